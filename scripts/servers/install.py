"""Installs the test servers, each with a Python environment of its own in target/servers."""

import fcntl
import shutil
import subprocess
import sys
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
FOLDER = (HERE.parent.parent / "target/servers").resolve()
REQUIREMENTS = {
    # ical is what the manifest of Local To-do asks for.
    "home-assistant": ["homeassistant==2026.12.2", "ical==14.3.1"],
    "radicale": ["radicale==3.9.0"],
    "xandikos": ["xandikos==0.4.10"],
    "rattler": ["py-rattler==0.28.0"],
}
# Home Assistant needs a newer Python than Debian has. py-rattler gets it from conda-forge.
NEWER_PYTHON = """
import asyncio, os, sys, rattler

async def main(prefix):
    system = rattler.VirtualPackage.detect()
    records = await rattler.solve(["conda-forge"], ["python=3.14", "pip"], virtual_packages=system)
    await rattler.install(records, prefix, show_progress=False)

asyncio.run(main(sys.argv[1]))
os._exit(0)  # Its threads sometimes crash a Python that is shutting down.
"""


def python_with(name: str) -> Path:
    """Installs one of REQUIREMENTS unless it is there, and returns the Python that has it."""
    prefix = FOLDER / name
    python, stamp = prefix / "bin/python", prefix / "installed"
    wanted = " ".join([str(prefix), *REQUIREMENTS[name]])
    FOLDER.mkdir(parents=True, exist_ok=True)
    with (FOLDER / f"{name}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if stamp.exists() and stamp.read_text() == wanted and python.exists():
            return python
        print(f"Installing {name} in {prefix}", file=sys.stderr)
        shutil.rmtree(prefix, ignore_errors=True)
        if name == "home-assistant":
            run(python_with("rattler"), "-c", NEWER_PYTHON, str(prefix))
        else:
            venv.create(prefix, symlinks=True, with_pip=True)
        quiet = ["--quiet", "--disable-pip-version-check", "--root-user-action=ignore"]
        run(python, "-m", "pip", "install", "--no-compile", *quiet, *REQUIREMENTS[name])
        stamp.write_text(wanted)
    return python


def run(python: Path, *arguments: str) -> None:
    subprocess.run([python, "-I", *arguments], check=True, stdout=sys.stderr)
