"""What the packaging tests share: the checkout, and ways to run things."""

import os
import re
import subprocess
import tomllib
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
PACKAGE = tomllib.loads((ROOT / "Cargo.toml").read_text())["workspace"]["package"]


def run(*command: str | Path, cwd: Path = ROOT, **env: str | Path) -> str:
    """Runs a command that must succeed, with more variables, and returns its standard output."""
    done = attempt(*command, cwd=cwd, **env)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def attempt(*command: str | Path, cwd: Path = ROOT, **env: str | Path) -> subprocess.CompletedProcess[str]:
    variables = os.environ | {name: str(value) for name, value in env.items()}
    return subprocess.run(
        command, cwd=cwd, env=variables, capture_output=True, text=True, timeout=3600, check=False
    )


def shown_in_german(scratch: Path, *app: str | Path, **env: str | Path) -> list[str]:
    """Starts the app on a German watch with no lists yet, and returns the texts that it shows."""
    page = scratch / "PrintShown.qml"
    page.write_text((HERE / page.name).read_text())
    (scratch / "run").mkdir(mode=0o700, exist_ok=True)
    env |= {"LANGUAGE": "de", "QT_QPA_PLATFORM": "offscreen", "QT_FORCE_STDERR_LOGGING": "1"}
    env |= {"LC_ALL": "C.UTF-8", "XDG_RUNTIME_DIR": scratch / "run", "XDG_CACHE_HOME": scratch}
    flags = ["--data-dir", scratch / "lists", "--qml", page]
    done = attempt("timeout", "60", *app, *flags, cwd=scratch, **env)
    assert done.returncode == 0, done.stderr
    return re.findall(r"shown: (.*)", done.stderr)
