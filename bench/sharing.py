"""Counts a sync's requests, writes and bytes, and measures its CPU and memory. See scripts/bench-sharing."""

import base64
import json
import os
import re
import resource
import select
import socket
import subprocess
import sys
import tempfile
import threading
from dataclasses import dataclass, replace
from http.client import HTTPConnection
from pathlib import Path
from statistics import median

SIZES = [200, 2_000]
# The last rows are for a list of so many open items, beside so many completed ones.
OPEN, COMPLETED = 20, 2_000
RUNS = 5
LIST = "Weekly"
KINDS = ["Crème", "Fresh", "Green", "Large", "Mild", "Organic", "Smoked", "Sweet"]
GOODS = ["beans", "bread", "cheese", "juice", "olives", "pasta", "peppers", "tea"]
# The line that the command logs for each request.
REQUEST = re.compile(r"\] ([A-Z]+) (http\S+): \d+$", re.MULTILINE)


@dataclass
class Cost:
    requests: int
    writes: int
    received: int
    wrote_list: bool
    milliseconds: float
    megabytes: float


class Meter:
    """Passes connections on to the server, and counts the bytes that come back, headers and all."""

    def __init__(self, url: str) -> None:
        host, port = url.removeprefix("http://").split(":")
        self.server = (host, int(port))
        self.listener = socket.create_server((host, 0))
        self.url = f"http://{host}:{self.listener.getsockname()[1]}"
        self.received = 0
        threading.Thread(target=self.listen, daemon=True).start()

    def listen(self) -> None:
        while True:
            threading.Thread(target=self.relay, args=[self.listener.accept()[0]], daemon=True).start()

    def relay(self, client: socket.socket) -> None:
        with client, socket.create_connection(self.server) as server:
            while True:
                source = select.select([client, server], [], [])[0][0]
                if not (data := source.recv(65536)):
                    return
                self.received += len(data) if source is server else 0
                (client if source is server else server).sendall(data)


def name(number: int) -> str:
    return f"{KINDS[number % 8]} {GOODS[number // 8 % 8]} no{number}"


def cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def tasks(size: int, completed: int) -> list[tuple[str, bool]]:
    """So many open items, and a history in which 64 things were bought again and again."""
    history = [(name(number).rpartition(" ")[0], True) for number in range(completed)]
    return [(name(number), False) for number in range(size)] + history


def replace_shopping_list(server: dict[str, str], size: int, completed: int) -> None:
    connection = HTTPConnection(server["url"].removeprefix("http://"))

    def call(service: str, **data: object) -> None:
        headers = {"Authorization": f"Bearer {server['token']}", "Content-Type": "application/json"}
        connection.request("POST", f"/api/services/{service}", json.dumps(data), headers)
        reply = connection.getresponse()
        reply.read()
        if reply.status != 200:
            raise SystemExit(f"The server refused {service}.")

    call("shopping_list/complete_all")
    call("shopping_list/clear_completed_items")
    for is_done in (True, False):
        for title in [title for title, done in tasks(size, completed) if done == is_done]:
            call("todo/add_item", entity_id="todo.shopping_list", item=title)
        if is_done:
            call("shopping_list/complete_all")


def replace_calendar(server: dict[str, str], size: int, completed: int = 0) -> None:
    """Radicale reads every task for each one that is added, so it gets them all in one request."""
    stamp = "20260101T000000Z"
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:bench", "X-WR-CALNAME:Groceries"]
    for number, (title, is_done) in enumerate(tasks(size, completed)):
        status = "COMPLETED" if is_done else "NEEDS-ACTION"
        lines += ["BEGIN:VTODO", f"UID:{number:036}", f"SUMMARY:{title}", f"STATUS:{status}"]
        lines += [f"DTSTAMP:{stamp}", f"CREATED:{stamp}", f"LAST-MODIFIED:{stamp}", "END:VTODO"]
    login = base64.b64encode(f"{server['user']}:{server['password']}".encode()).decode()
    headers = {"Authorization": f"Basic {login}", "Content-Type": "text/calendar"}
    connection = HTTPConnection(server["url"].removeprefix("http://"))
    body = "\r\n".join([*lines, "END:VCALENDAR", ""]).encode()
    connection.request("PUT", server["collection"].removeprefix(server["url"]), body, headers)
    if connection.getresponse().status not in (201, 204):
        raise SystemExit("The server did not take the calendar.")


@dataclass
class Watch:
    program: str
    server: dict[str, str]
    meter: Meter
    folder: Path

    def run(self, *arguments: str, text: str = "") -> Cost:
        file = self.folder / f"{LIST}-shopper.txt"
        written = file.exists() and file.stat().st_mtime_ns
        # A child of Python would count Python's memory as its own, so GNU time starts it.
        command = ["time", "--format=%M", self.program, "--data-dir", str(self.folder), *arguments]
        variables = os.environ | {"RUST_LOG": "shopper_sync=debug", "LANGUAGE": "en"}
        before, self.meter.received = cpu_of_children(), 0
        done = subprocess.run(command, input=text, env=variables, text=True, capture_output=True, check=False)
        seconds = cpu_of_children() - before
        if done.returncode != 0:
            raise SystemExit(done.stderr[-1000:])
        requests = REQUEST.findall(done.stderr)
        return Cost(
            requests=len(requests),
            writes=sum(method in ("PUT", "DELETE") or url.endswith("_item") for method, url in requests),
            received=self.meter.received,
            wrote_list=file.stat().st_mtime_ns != written,
            milliseconds=seconds * 1000,
            megabytes=int(done.stderr.split()[-1]) * 1024 / 1e6,
        )

    def link(self) -> Cost:
        if "token" in self.server:
            login, secret = ["--remote", "todo.shopping_list"], self.server["token"]
        else:
            login, secret = ["--remote", "Groceries", "--user", self.server["user"]], self.server["password"]
        return self.run("link", LIST, self.meter.url, *login, text=secret)

    def grow(self, earlier: int, size: int) -> None:
        """Brings both sides from `earlier` items to `size`."""
        if "token" in self.server:
            self.run("import", "-", "--into", LIST, text="\n".join(map(name, range(earlier, size))))
        else:
            replace_calendar(self.server, size)
        self.run("sync")

    def tick(self, number: int) -> Cost:
        self.run("check", LIST, name(number))
        return self.run("sync")

    def receive_tick(self, other: "Watch", number: int) -> Cost:
        other.tick(number)
        return self.run("sync")


def measure(watch: Watch, items: str, first: int, smallest: dict[str, float]) -> None:
    """Prints the rows for one list. The ticks start at the item with the number `first`."""
    others = [replace(watch, folder=watch.folder.with_name(f"{items}-{run}")) for run in range(RUNS)]
    for case, costs in {
        "Nothing to do": [watch.run("sync") for _ in range(RUNS)],
        "One tick": [watch.tick(first + run) for run in range(RUNS)],
        "Linking a new watch": [other.link() for other in others],
        "A partner's tick": [watch.receive_tick(others[0], first + RUNS + run) for run in range(RUNS)],
    }.items():
        times = [cost.milliseconds for cost in costs]
        ratio = median(times) / smallest.setdefault(case, median(times))
        print(
            f"| {case} | {items} | {max(cost.requests for cost in costs)} "
            f"| {max(cost.writes for cost in costs)} | {max(cost.received for cost in costs):,} "
            f"| {'yes' if any(cost.wrote_list for cost in costs) else 'no'} "
            f"| {median(times):.1f}, {max(times):.1f} | {ratio:.1f} "
            f"| {max(cost.megabytes for cost in costs):.1f} |"
        )


def main() -> None:
    program, server = sys.argv[1], json.loads(sys.argv[2])
    with tempfile.TemporaryDirectory() as scratch:
        watch = Watch(program, server, Meter(server["url"]), Path(scratch, "watch"))
        watch.link()
        smallest: dict[str, float] = {}
        print(
            "| Sync | Items | Requests | Writes | Bytes received | List written "
            "| CPU ms: median, worst | Ratio | Worst MB |"
        )
        for size, earlier in zip(SIZES, [0, *SIZES], strict=False):
            watch.grow(earlier, size)
            measure(watch, str(size), earlier, smallest)

        (replace_shopping_list if "token" in server else replace_calendar)(server, OPEN, COMPLETED)
        watch = replace(watch, folder=Path(scratch, "history"))
        watch.link()
        measure(watch, f"{OPEN} and {COMPLETED} completed", 0, smallest)


if __name__ == "__main__":
    main()
