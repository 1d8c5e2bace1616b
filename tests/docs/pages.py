"""The project's Markdown pages, and ways to take them apart."""

import os
import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted(ROOT.glob("docs/**/*.md"))]
PROGRAMS = Path(os.environ["CARGO_TARGET_DIR"]) / "debug"
FENCE = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.MULTILINE | re.DOTALL)


def prose(page):
    return FENCE.sub("", page.read_text())


def blocks(page, *kinds):
    return [text for kind, text in FENCE.findall(page.read_text()) if kind in kinds]


def code(page):
    """Each line of the page's commands, and all that stands between backticks."""
    lines = "".join(blocks(page, "sh", "console")).splitlines()
    return [line.split("  #")[0] for line in lines] + re.findall(r"`([^`]+)`", prose(page))


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False, **options)
    assert done.returncode == 0, (command, done.stderr)
    return done
