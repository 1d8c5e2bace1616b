"""Checks an installation, packs it into its release's feed in target/package, and says how to install it.

pack.py STAGE QT VERSION TIME
"""

import os
import sys
from pathlib import Path

import archive
import check
import feed
import ways

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "target/package"
# The two packages have one name, version and architecture, which one index cannot tell apart.
# So each release has a folder of its own.
RELEASES = {5: "asteroidos-2.0-2.1", 6: "asteroidos-nightly"}


def packages(qt: int) -> list[Path]:
    return list((FOLDER / RELEASES[qt]).glob(f"{archive.NAME}_*.ipk"))


def main(stage: Path, qt: int, version: str, time: int) -> None:
    folder = FOLDER / RELEASES[qt]
    # An earlier package must not be taken for this one, whether or not this one passes.
    for earlier in [folder / feed.INDEX, *packages(qt)]:
        earlier.unlink(missing_ok=True)
    if faults := check.faults(stage, qt):
        sys.exit("\n".join(["This build is not fit for a watch:", *faults]))

    package = folder / f"{archive.NAME}_{version}_{RELEASES[qt]}.ipk"
    folder.mkdir(parents=True, exist_ok=True)
    size = package.write_bytes(archive.ipk(stage, version, qt, time))
    feed.write_index(package)

    print(f"\nThe package is ready, and has {size / 1e6:.1f} MB.")
    print(ways.to_install(os.path.relpath(package), qt))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3], int(sys.argv[4]))
