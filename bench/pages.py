"""Lists to measure with, and running one of the benchmark's pages in the app."""

import os
import random
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
PAGES = {
    "Shopper": "qrc:/qml/main.qml",
    "Bare list": (HERE / "BareList.qml").as_uri(),
    "Baseline": (HERE / "Baseline.qml").as_uri(),
}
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


def settings(page: str, folder: str, samples: int = 0) -> dict[str, str]:
    """The environment from which the pages learn what to do."""
    return os.environ | {
        "BENCH_PAGE": PAGES[page],
        "BENCH_FOLDER": folder,
        "BENCH_SAMPLES": str(samples),
        "SHOPPER_ADDRESS": "127.0.0.1",
    }


def flags(script: str, folder: str) -> list[str]:
    return ["--data-dir", folder, "--qml", str(HERE / f"{script}.qml")]


def launch(
    app: Path, script: str, page: str, folder: str, samples: int = 0, **more: str
) -> subprocess.Popen[str]:
    command = [str(app), *flags(script, folder)]
    env = settings(page, folder, samples) | {f"BENCH_{name}": value for name, value in more.items()}
    return subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True)


def collect(process: subprocess.Popen[str], figures: Figures) -> Figures:
    """Adds what the process reports to `figures`."""
    output, errors = process.communicate(timeout=600)
    if process.returncode != 0:
        raise SystemExit(f"{process.args!r} failed\n{errors or ''}")
    for line in output.splitlines():
        if not line.startswith("invoker:"):
            name, value = line.split()
            figures[name].append(float(value))
    return figures
