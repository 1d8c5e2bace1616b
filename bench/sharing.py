"""Counts a sync's requests and writes, and measures its CPU time and memory. See scripts/bench-sharing."""

import base64
import json
import os
import re
import resource
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from statistics import median

SIZES = [200, 2_000]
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
    wrote_list: bool
    milliseconds: float
    megabytes: float


def name(number: int) -> str:
    return f"{KINDS[number % 8]} {GOODS[number // 8 % 8]} no{number}"


def cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def replace_calendar(server: dict[str, str], size: int) -> None:
    """Radicale reads every task for each one that is added, so it gets them all in one request."""
    stamp = "20260101T000000Z"
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:bench", "X-WR-CALNAME:Groceries"]
    for number in range(size):
        lines += ["BEGIN:VTODO", f"UID:{number:036}", f"SUMMARY:{name(number)}", "STATUS:NEEDS-ACTION"]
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
    folder: Path

    def run(self, *arguments: str, text: str = "") -> Cost:
        file = self.folder / f"{LIST}-shopper.txt"
        written = file.exists() and file.stat().st_mtime_ns
        # A child of Python would count Python's memory as its own, so GNU time starts it.
        command = ["time", "--format=%M", self.program, "--data-dir", str(self.folder), *arguments]
        variables = os.environ | {"RUST_LOG": "shopper_sync=debug", "LANGUAGE": "en"}
        before = cpu_of_children()
        done = subprocess.run(command, input=text, env=variables, text=True, capture_output=True, check=False)
        seconds = cpu_of_children() - before
        if done.returncode != 0:
            raise SystemExit(done.stderr[-1000:])
        requests = REQUEST.findall(done.stderr)
        return Cost(
            requests=len(requests),
            writes=sum(method in ("PUT", "DELETE") or url.endswith("_item") for method, url in requests),
            wrote_list=file.stat().st_mtime_ns != written,
            milliseconds=seconds * 1000,
            megabytes=int(done.stderr.split()[-1]) * 1024 / 1e6,
        )

    def link(self) -> Cost:
        if "token" in self.server:
            login, secret = ["--remote", "todo.shopping_list"], self.server["token"]
        else:
            login, secret = ["--remote", "Groceries", "--user", self.server["user"]], self.server["password"]
        return self.run("link", LIST, self.server["url"], *login, text=secret)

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


def main() -> None:
    program, server = sys.argv[1], json.loads(sys.argv[2])
    with tempfile.TemporaryDirectory() as scratch:
        watch = Watch(program, server, Path(scratch, "watch"))
        watch.link()
        smallest: dict[str, float] = {}
        print(
            "| Sync | Items | Requests | Writes | List written | CPU ms: median, worst | Ratio | Worst MB |"
        )
        for size, earlier in zip(SIZES, [0, *SIZES], strict=False):
            watch.grow(earlier, size)
            others = [Watch(program, server, Path(scratch, f"{size}-{run}")) for run in range(RUNS)]
            for case, costs in {
                "Nothing to do": [watch.run("sync") for _ in range(RUNS)],
                "One tick": [watch.tick(earlier + run) for run in range(RUNS)],
                "Linking a new watch": [other.link() for other in others],
            }.items():
                times = [cost.milliseconds for cost in costs]
                ratio = median(times) / smallest.setdefault(case, median(times))
                print(
                    f"| {case} | {size} | {max(cost.requests for cost in costs)} "
                    f"| {max(cost.writes for cost in costs)} "
                    f"| {'yes' if any(cost.wrote_list for cost in costs) else 'no'} "
                    f"| {median(times):.1f}, {max(times):.1f} | {ratio:.1f} "
                    f"| {max(cost.megabytes for cost in costs):.1f} |"
                )


if __name__ == "__main__":
    main()
