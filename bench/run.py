"""Runs the benchmark's pages in the app, and prints medians and ratios. See scripts/bench."""

import argparse
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable
from pathlib import Path
from statistics import median

import serving
import starts
from pages import Figures, collect, launch, write_list

SIZES = [20, 200, 2_000, 10_000]
OTHER_PAGES = [
    "AddItemPage",
    "AllListsPage",
    "CategoriesPage",
    "CategoryEditDialog",
    "EditDialog",
    "LanguagePage",
    "ListMenuPage",
    "MessagesPage",
    "PhonePage",
    "ReviewPage",
    "SettingsPage",
    "SharingPage",
]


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


def actions(app: Path, samples: int) -> None:
    print(f"\n{'UI thread, ms':<22}{'Shopper':>10}{'Baseline':>11}")
    ours = {}
    for size in SIZES:
        ours[size], theirs = (act(app, page, size, samples) for page in ["Shopper", "Baseline"])
        for name, cost in theirs.items():
            title, own = f"{name.capitalize()}, {size:,} items", ours[size][name]
            print(f"{title:<22}{own:10.2f}{cost:11.2f}{cost / own:8.1f} times faster")
    print(f"\nA tick at 10,000 items: {ours[10_000]['tick'] / ours[200]['tick']:.2f} of one at 200")
    print(f"One more letter: {ours[200]['letter']:.2f} ms")


def first_actions(app: Path, samples: int) -> None:
    """Each sample is a run of its own, among twenty lists of 200 items."""
    figures: Figures = defaultdict(list)
    for _ in range(samples):
        for script in ["FirstAdd", "FirstLetter", "FirstPress"]:
            with tempfile.TemporaryDirectory() as folder:
                for number in range(20):
                    write_list(Path(folder, f"List {number}-shopper.txt"), 200)
                collect(launch(app, script, "Shopper", folder), figures)
    print(f"\n{'First of a run, ms':<28}{'Median':>8}{'Worst':>8}")
    for name, values in figures.items():
        print(f"{name.replace('-', ' ').capitalize():<28}{median(values):8.2f}{max(values):8.2f}")


def first_openings(app: Path, samples: int) -> None:
    """Each sample is a run of its own, in which that page is the first to open."""
    print(f"\n{'Opening, ms':<28}{'Median':>8}{'Worst':>8}")
    for page in OTHER_PAGES:
        times = []
        for _ in range(samples + 1):
            with tempfile.TemporaryDirectory() as folder:
                for number in range(20):
                    write_list(Path(folder, f"List {number}-shopper.txt"), 200)
                process = launch(app, "FirstOpening", "Shopper", folder, OPEN=page)
                times += collect(process, defaultdict(list))["opening"]
        # The first run fills Qt's cache of compiled QML.
        print(f"{page:<28}{median(times[1:]):8.2f}{max(times[1:]):8.2f}")


def counters(pid: int) -> tuple[Counter[Path], int]:
    """How often each of the process's threads has woken, and how often it has written."""

    def field(path: Path, name: str) -> int:
        return int(path.read_text().split(f"\n{name}:")[1].split()[0])

    threads = Path(f"/proc/{pid}/task").glob("*/status")
    wakes = Counter({status: field(status, "voluntary_ctxt_switches") for status in threads})
    return wakes, field(Path(f"/proc/{pid}/io"), "syscw")


def idle(app: Path) -> None:
    """On qml-asteroid the bare list shows what the background costs if it is left to move."""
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
            after = counters(process.pid)
            # A thread that has ended meanwhile is left out.
            wakes, writes = (after[0] - before[0]).total(), after[1] - before[1]
            frames = collect(process, defaultdict(list))["frames"][0]
        print(f"{page:<12}{wakes:16}{writes:8}{frames:15.0f}")


def main() -> None:
    parts: dict[str, Callable[[], None]] = {
        "cold": lambda: starts.start_cold(given.app, given.starts),
        "one-core": lambda: starts.start_on_one_core(given.app, given.starts),
        "stored": lambda: starts.start_with_much_stored(given.app, given.starts),
        "instructions": lambda: starts.count_instructions(given.app),
        "warm": lambda: starts.start_warm(given.app, given.starts),
        "linked": lambda: starts.start_linked(given.app, given.starts),
        "actions": lambda: actions(given.app, given.samples),
        "first": lambda: first_actions(given.app, given.samples),
        "pages": lambda: first_openings(given.app, given.samples),
        "exits": lambda: starts.start_often(given.app),
        "serve": lambda: serving.measure(given.app.with_name("shopper"), given.samples),
        "idle": lambda: idle(given.app),
    }
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("app", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--only", nargs="+", choices=parts, default=parts, help="run just these parts")
    parser.add_argument("--starts", type=int, default=41, help="starts of each page")
    parser.add_argument("--samples", type=int, default=9, help="samples of each action")
    given = parser.parse_args()
    for name, part in parts.items():
        if name in given.only:
            part()


if __name__ == "__main__":
    main()
