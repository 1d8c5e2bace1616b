"""Checks an installation, packs it into target/package, and says how to install it.

pack.py STAGE QT VERSION TIME
"""

import os
import shlex
import sys
from pathlib import Path

import archive
import check

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "target/package"
RELEASES = {5: "asteroidos-2.0-2.1", 6: "asteroidos-nightly"}
# These are only printed. Nothing in this project contacts a watch.
INSTALL = {
    5: ["scp {} root@192.168.2.15:/tmp/shopper.ipk", "ssh root@192.168.2.15 opkg install /tmp/shopper.ipk"],
    6: ["adb push {} /tmp/shopper.ipk", "adb shell opkg install /tmp/shopper.ipk"],
}


def packages(qt: int) -> list[Path]:
    return list(FOLDER.glob(f"{archive.NAME}_*_{RELEASES[qt]}.ipk"))


def main(stage: Path, qt: int, version: str, time: int) -> None:
    # An earlier package must not be taken for this one, whether or not this one passes.
    for earlier in packages(qt):
        earlier.unlink()
    if faults := check.faults(stage, qt):
        sys.exit("\n".join(["This build is not fit for a watch:", *faults]))

    package = FOLDER / f"{archive.NAME}_{version}_{RELEASES[qt]}.ipk"
    FOLDER.mkdir(parents=True, exist_ok=True)
    size = package.write_bytes(archive.ipk(stage, version, qt, time))

    path = shlex.quote(os.path.relpath(package))
    print(f"\nThe package is ready, and has {size / 1e6:.1f} MB. Plug in the watch, and run:\n")
    for command in INSTALL[qt]:
        print("    " + command.format(path))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3], int(sys.argv[4]))
