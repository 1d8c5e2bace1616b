"""Runs the benchmark's pages in the app, and prints medians and ratios. See scripts/bench."""

import argparse
import json
import os
import random
import subprocess
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from statistics import median

HERE = Path(__file__).resolve().parent
PAGES = {
    "Shopper": "qrc:/qml/main.qml",
    "Bare list": (HERE / "BareList.qml").as_uri(),
    "Baseline": (HERE / "Baseline.qml").as_uri(),
}
SIZES = [20, 200, 2_000, 10_000]
AISLES = "Produce,Dairy,Meat & Fish,Bakery,Frozen,Pantry,Drinks,Household,Snacks,Baby & Pet"
KINDS = ["Crème", "Fresh", "Green", "Large", "Mild", "Organic", "Smoked", "Sweet"]
GOODS = ["beans", "bread", "cheese", "juice", "olives", "pasta", "peppers", "tea"]

Figures = dict[str, list[float]]


def write_list(path: Path, size: int) -> None:
    """Writes distinct items in no order. A third are ticked, and a fifth have an amount."""
    chance = random.Random(size)
    aisles = AISLES.split(",")
    lines = [
        f"{'+' if n % 3 == 0 else '-'}{aisles[n % 10]}:{'2 x ' if chance.random() < 0.2 else ''}"
        f"{chance.choice(KINDS)} {chance.choice(GOODS)} no{n}\n"
        for n in range(size)
    ]
    chance.shuffle(lines)
    path.write_text("".join(lines), encoding="utf-8")


def launch(app: Path, script: str, page: str, folder: str, samples: int = 0) -> subprocess.Popen[str]:
    settings = {"BENCH_PAGE": PAGES[page], "BENCH_FOLDER": folder, "BENCH_SAMPLES": str(samples)}
    command = [str(app), "--data-dir", folder, "--qml", str(HERE / f"{script}.qml")]
    return subprocess.Popen(command, env=os.environ | settings, stdout=subprocess.PIPE, text=True)


def collect(process: subprocess.Popen[str], figures: Figures) -> Figures:
    """Adds what the process reports to `figures`."""
    output, _ = process.communicate(timeout=600)
    if process.returncode != 0:
        raise SystemExit(f"{process.args!r} failed")
    for line in output.splitlines():
        name, value = line.split()
        figures[name].append(float(value))
    return figures


def start(app: Path, runs: int) -> float:
    """Prints the cost of a start, and returns the bare list's CPU time."""
    figures: dict[str, Figures] = {"Shopper": defaultdict(list), "Bare list": defaultdict(list)}
    with tempfile.TemporaryDirectory() as folder:
        write_list(Path(folder, "Weekly-shopper.txt"), 200)
        # The first start of each fills Qt's cache of compiled QML, and does not count.
        for run in range(runs + 1):
            for page, own in figures.items():
                collect(launch(app, "Start", page, folder), own if run else defaultdict(list))
    print(f"\n{'Start, 200 items':<22}{'Shopper':>10}{'Bare list':>11}")
    for name, title in [("cpu", "CPU, ms"), ("thread", "UI thread alone, ms")]:
        ours, bare = (median(own[name]) for own in figures.values())
        print(f"{title:<22}{ours:10.1f}{bare:11.1f}{ours / bare:8.2f} times")
    ours, bare = (median(own["memory"]) for own in figures.values())
    print(f"{'Private memory, MB':<22}{ours:10.1f}{bare:11.1f}{ours - bare:+8.1f} MB")
    return median(figures["Bare list"]["cpu"])


def start_linked(app: Path, runs: int) -> None:
    """Prints what a link adds to a start. The list is linked to the server of scripts/bench."""
    server = json.loads(os.environ["SHOPPER_TEST_SERVER"])
    with tempfile.TemporaryDirectory() as linked, tempfile.TemporaryDirectory() as plain:
        figures: dict[str, Figures] = {linked: defaultdict(list), plain: defaultdict(list)}
        for folder in figures:
            write_list(Path(folder, "Weekly-shopper.txt"), 200)
        link = ["--data-dir", linked, "link", "Weekly", server["collection"], "--user", server["user"]]
        shopper = str(app.with_name("shopper"))
        subprocess.run([shopper, *link], input=server["password"], text=True, check=True, capture_output=True)
        for run in range(runs + 1):
            for folder, own in figures.items():
                collect(launch(app, "Start", "Shopper", folder), own if run else defaultdict(list))
    print(f"\n{'Start, 200 items':<22}{'Linked':>10}{'Not linked':>11}")
    for name, title in [("cpu", "CPU, ms"), ("thread", "UI thread alone, ms")]:
        ours, other = (median(own[name]) for own in figures.values())
        print(f"{title:<22}{ours:10.1f}{other:11.1f}{ours / other - 1:+8.1%}")


def act(app: Path, page: str, size: int, samples: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        for turn in range(samples):
            write_list(Path(folder, f"List {turn}-shopper.txt"), size)
        write_list(Path(folder, "Newest-shopper.txt"), 20)
        figures = collect(launch(app, "Actions", page, folder, samples), defaultdict(list))
        saved = Path(folder, f"List {samples - 1}-shopper.txt").read_text(encoding="utf-8")
    if len(saved.splitlines()) != size + samples:
        raise SystemExit(f"{page} did not save what was added")
    return {name: median(values) for name, values in figures.items()}


def actions(app: Path, samples: int, bare_start: float) -> None:
    print(f"\n{'UI thread, ms':<22}{'Shopper':>10}{'Baseline':>11}")
    ours = {}
    for size in SIZES:
        ours[size], theirs = (act(app, page, size, samples) for page in ["Shopper", "Baseline"])
        for name, cost in theirs.items():
            title, own = f"{name.capitalize()}, {size:,} items", ours[size][name]
            print(f"{title:<22}{own:10.2f}{cost:11.2f}{cost / own:8.1f} times faster")
    print(f"\nA tick at 10,000 items: {ours[10_000]['tick'] / ours[200]['tick']:.2f} of one at 200")
    letter = ours[200]["letter"]
    print(f"One more letter: {letter:.2f} ms, {letter / bare_start:.2%} of the bare list's start")


def counters(pid: int) -> tuple[int, int]:
    """How often the process's threads have woken, and how often it has written."""

    def field(path: Path, name: str) -> int:
        return int(path.read_text().split(f"\n{name}:")[1].split()[0])

    threads = Path(f"/proc/{pid}/task").glob("*/status")
    wakes = sum(field(status, "voluntary_ctxt_switches") for status in threads)
    return wakes, field(Path(f"/proc/{pid}/io"), "syscw")


def idle(app: Path) -> None:
    """Always on the stand-ins, because the background of qml-asteroid never rests."""
    probe = os.environ["QML2_IMPORT_PATH"].split(":")[0]
    os.environ.update(QML2_IMPORT_PATH=probe, QT_QPA_PLATFORM="offscreen")
    print(f"\n{'Idle':<12}{'Wake-ups in 3 s':>16}{'Writes':>8}{'Frames in 5 s':>15}")
    for page in ["Shopper", "Bare list"]:
        with tempfile.TemporaryDirectory() as folder:
            write_list(Path(folder, "Weekly-shopper.txt"), 200)
            process = launch(app, "Idle", page, folder)
            assert process.stdout
            process.stdout.readline()
            time.sleep(0.5)
            before = counters(process.pid)
            time.sleep(3)
            wakes, writes = (now - then for now, then in zip(counters(process.pid), before))
            frames = collect(process, defaultdict(list))["frames"][0]
        print(f"{page:<12}{wakes:16}{writes:8}{frames:15.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("app", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--starts", type=int, default=41, help="starts of each page")
    parser.add_argument("--samples", type=int, default=9, help="samples of each action")
    arguments = parser.parse_args()
    bare_start = start(arguments.app, arguments.starts)
    start_linked(arguments.app, arguments.starts)
    actions(arguments.app, arguments.samples, bare_start)
    idle(arguments.app)


if __name__ == "__main__":
    main()
