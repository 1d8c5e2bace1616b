"""Prints the version of the package that the checkout would make, and the Unix time for its files."""

import subprocess
import sys
import time
from pathlib import Path

import recipe


def git(checkout: Path, *arguments: str) -> str:
    return subprocess.check_output(["git", "-C", checkout, *arguments], text=True).strip()


def version_and_time(checkout: Path) -> tuple[str, int]:
    """opkg refuses a version that it has already, so this rises with each commit and each changed build."""
    commits, commit = git(checkout, "rev-list", "--count", "HEAD"), git(checkout, "rev-parse", "HEAD")
    version = f"{recipe.value('PV')}{commits}+{commit[:10]}"
    if git(checkout, "rev-parse", "--is-shallow-repository") == "true":
        print("This clone is shallow, so the version is too low. Run git fetch --unshallow.", file=sys.stderr)
    if git(checkout, "status", "--porcelain", "--untracked-files=normal"):
        now = int(time.time())
        return f"{version}+changed{now}", now
    return version, int(git(checkout, "log", "-1", "--no-show-signature", "--format=%ct"))


if __name__ == "__main__":
    print(*version_and_time(Path(__file__).parent))
