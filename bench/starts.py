"""Measures the way from a launch to the first frame, in time and in instructions."""

import json
import os
import shutil
import subprocess
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import product
from pathlib import Path
from statistics import median

from pages import Figures, collect, flags, launch, settings, write_list

# Starts a page on a folder, and gives the process and the clock's reading at the launch.
Launcher = Callable[[str, str], tuple[subprocess.Popen[str], float]]
Start = Callable[[], tuple[subprocess.Popen[str], float]]
TITLES = {
    "time": "Time, ms",
    "cpu": "CPU, ms",
    "thread": "UI thread alone, ms",
    "memory": "Private memory, MB",
}


def cold(app: Path, page: str, folder: str) -> tuple[subprocess.Popen[str], float]:
    launched = time.monotonic()
    return launch(app, "Start", page, folder), launched


def in_stand_in(library: Path, page: str, folder: str) -> tuple[subprocess.Popen[str], float]:
    """Starts in the booster of tests/booster, once that is ready."""
    command = [os.environ["BENCH_STAND_IN"], str(library), *flags("Start", folder)]
    pipe, env = subprocess.PIPE, settings(page, folder)
    process = subprocess.Popen(command, env=env, stdin=pipe, stdout=pipe, stderr=pipe, text=True)
    assert process.stdin and process.stdout
    process.stdout.readline()
    launched = time.monotonic()
    print(file=process.stdin, flush=True)
    return process, launched


def in_booster(
    daemon: int, kind: str, library: Path, page: str, folder: str
) -> tuple[subprocess.Popen[str], float]:
    """Starts through invoker, once the daemon has a child that is named as a waiting booster is."""
    waiting = ["pgrep", "--parent", str(daemon), "--full", r"^booster \["]
    deadline = time.monotonic() + 60
    while subprocess.run(waiting, stdout=subprocess.DEVNULL, check=False).returncode != 0:
        if time.monotonic() > deadline:
            raise SystemExit("the booster did not get ready")
        time.sleep(0.05)
    time.sleep(0.1)
    command = ["invoker", "--single-instance", f"--type={kind}", str(library), *flags("Start", folder)]
    launched = time.monotonic()
    return subprocess.Popen(command, env=settings(page, folder), stdout=subprocess.PIPE, text=True), launched


@contextmanager
def booster(library: Path) -> Iterator[Launcher]:
    """The real booster that SHOPPER_BOOSTER names, or else the stand-in."""
    program = os.environ.get("SHOPPER_BOOSTER")
    if not program:
        yield partial(in_stand_in, library)
        return
    if not shutil.which("invoker"):
        raise SystemExit("SHOPPER_BOOSTER needs invoker on the PATH")
    with subprocess.Popen([program]) as daemon:
        try:
            yield partial(in_booster, daemon.pid, Path(program).name.removeprefix("booster-"), library)
        finally:
            daemon.terminate()


@contextmanager
def weekly() -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        write_list(Path(folder, "Weekly-shopper.txt"), 200)
        yield folder


def take_turns(starts: dict[str, Start], runs: int) -> dict[str, dict[str, float]]:
    """The medians of each kind of start. Any start that fails or crashes ends the benchmark."""
    figures: dict[str, Figures] = {name: defaultdict(list) for name in starts}
    for run in range(runs + 1):
        for name, start in starts.items():
            process, launched = start()
            # The first start of each fills Qt's cache of compiled QML, and does not count.
            own = collect(process, figures[name] if run else defaultdict(list))
            own["time"].append(own["clock"][-1] - 1000 * launched)
    return {name: {key: median(values) for key, values in own.items()} for name, own in figures.items()}


def compare(medians: dict[str, dict[str, float]], one: str, other: str, *keys: str) -> None:
    print(f"\n{'Start, 200 items':<22}{one:>12}{other:>12}")
    for key in keys:
        ours, theirs = medians[one][key], medians[other][key]
        print(f"{TITLES[key]:<22}{ours:12.1f}{theirs:12.1f}{ours / theirs:8.2f} times")


def start_cold(app: Path, runs: int) -> None:
    with weekly() as folder:
        medians = take_turns(
            {page: partial(cold, app, page, folder) for page in ["Shopper", "Bare list"]}, runs
        )
    compare(medians, "Shopper", "Bare list", *TITLES)


def start_on_one_core(app: Path, runs: int) -> None:
    """Many watches have one core, where no thread can work beside the UI thread."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {max(cores)})
    try:
        print("\nOn one core:", end="")
        start_cold(app, runs)
    finally:
        os.sched_setaffinity(0, cores)


@contextmanager
def stores(app: Path) -> Iterator[dict[str, str]]:
    """Folders that have 100 other lists and 5,000 prices beside the weekly list, and one that has not.

    None of those prices is for the weekly list, so it draws the same page in each. The prices come
    as a file, or by importing a sheet. In the last folder, the sheet's own list is the open one.
    """
    with weekly() as plain, weekly() as prices, weekly() as sheet, weekly() as open_sheet:
        priced = {f"Article no{number}": f"{number % 20}.99" for number in range(5000)}
        Path(prices, "prices.json").write_text(json.dumps({"version": 1, "prices": priced}, indent=2))
        rows = "Item,Price\n" + "".join(f"{name},{price}\n" for name, price in priced.items())
        for folder in [sheet, open_sheet]:
            command = [str(app.with_name("shopper")), "--data-dir", folder, "import", "-", "--into", "Sheet"]
            subprocess.run(command, input=rows, text=True, check=True, capture_output=True)
        # With no settings yet, the app opens the newest list.
        older = [Path(sheet, "Sheet-shopper.txt"), Path(open_sheet, "Weekly-shopper.txt")]
        for folder, number in product([prices, sheet, open_sheet], range(100)):
            older.append(Path(folder, f"List {number}-shopper.txt"))
            write_list(older[-1], 200)
        for path in older:
            os.utime(path, (0, 0))
        yield {"Plain": plain, "Prices": prices, "A sheet": sheet, "Sheet open": open_sheet}


def start_with_much_stored(app: Path, runs: int) -> None:
    with stores(app) as folders:
        medians = take_turns({name: partial(cold, app, "Shopper", at) for name, at in folders.items()}, runs)
    for name in list(folders)[1:]:
        compare(medians, name, "Plain", "time", "cpu")


def instructions(app: Path, page: str, folder: str) -> float:
    """Millions of them, in all threads, from the launch to the first frame."""
    take_turns({page: partial(cold, app, page, folder)}, 1)
    with tempfile.NamedTemporaryFile("r") as counts:
        callgrind = ["valgrind", "--quiet", "--tool=callgrind", f"--callgrind-out-file={counts.name}"]
        subprocess.run([*callgrind, app, *flags("Count", folder)], env=settings(page, folder), check=True)
        return next(int(line.split()[1]) for line in counts if line.startswith("summary:")) / 1e6


def count_instructions(app: Path) -> None:
    """Unlike times, these counts repeat, so they show what a small change costs."""
    print(f"\n{'Start':<22}{'Million instructions':>22}")
    with stores(app) as folders:
        print(f"{'Bare list':<22}{instructions(app, 'Bare list', folders['Plain']):22.1f}")
        for name, folder in folders.items():
            print(f"{'Shopper, ' + name.lower():<22}{instructions(app, 'Shopper', folder):22.1f}")


def start_warm(app: Path, runs: int) -> None:
    with weekly() as folder, booster(app.with_name("libshopper_warm.so")) as warm:
        starts: dict[str, Start] = {
            "Warm": partial(warm, "Shopper", folder),
            "Warm, bare": partial(warm, "Bare list", folder),
            "Cold": partial(cold, app, "Shopper", folder),
        }
        medians = take_turns(starts, runs)
    compare(medians, "Warm", "Cold", "time")
    compare(medians, "Warm", "Warm, bare", "time")


def start_often(app: Path) -> None:
    runs = 500
    with weekly() as folder, booster(app.with_name("libshopper_warm.so")) as warm:
        take_turns({"Warm": partial(warm, "Shopper", folder)}, runs)
    print(f"\n{runs} warm starts have ended with status 0.")


def start_linked(app: Path, runs: int) -> None:
    """The list is linked to the server of scripts/bench."""
    server = json.loads(os.environ["SHOPPER_TEST_SERVER"])
    with weekly() as linked, weekly() as plain:
        link = ["--data-dir", linked, "link", "Weekly", server["collection"], "--user", server["user"]]
        shopper = str(app.with_name("shopper"))
        subprocess.run([shopper, *link], input=server["password"], text=True, check=True, capture_output=True)
        folders = {"Linked": linked, "Not linked": plain}
        medians = take_turns({name: partial(cold, app, "Shopper", at) for name, at in folders.items()}, runs)
    compare(medians, "Linked", "Not linked", "time", "cpu")
