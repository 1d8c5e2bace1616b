"""Checks with readelf that the programs ask for nothing that a watch lacks."""

import os
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

APP = ["usr/bin/asteroid-shopper", "usr/lib/asteroid-shopper.so"]
APP_BYTES = 5_000_000
LOADER = "ld-linux-armhf.so.3"
LIBRARIES = {LOADER, "libc.so.6", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6"}
QT_MODULES = ["Core", "DBus", "Gui", "Qml", "Quick"]
# The newest symbol version of each family that a watch has.
NEWEST = {
    "GLIBC": (2, 41),
    "GLIBCXX": (3, 4, 33),
    "CXXABI": (1, 3, 15),
    "CXXABI_ARM": (1, 3, 3),
    "GCC": (14, 0, 0),
}
# The oldest Qt that each package accepts.
OLDEST_QT = {5: (5, 15), 6: (6, 8)}


def faults(stage: Path, qt: int) -> list[str]:
    """What is wrong with the installation in `stage`, a line for each fault."""
    found = []
    for name in [*APP, "usr/bin/shopper"]:
        found += [f"{name} {fault}" for fault in faults_of(stage / name, qt)]
        size = (stage / name).stat().st_size
        if name in APP and size >= APP_BYTES:
            found.append(f"{name} has {size:,} bytes, and must stay under {APP_BYTES:,}")
    return found


def faults_of(program: Path, qt: int) -> Iterator[str]:
    parts = ["--file-header", "--dynamic", "--dyn-syms", "--version-info"]
    environment = os.environ | {"LC_ALL": "C"}
    elf = subprocess.check_output(["readelf", "--wide", *parts, program], text=True, env=environment)

    if not re.search(r"Machine: +ARM\n", elf) or "hard-float ABI" not in elf:
        yield "is not for 32-bit ARM with hard floats"
    for path in re.findall(r"\((?:RUNPATH|RPATH)\).*\[(.*)\]", elf):
        yield f"looks for libraries in {path}"

    libraries = LIBRARIES | {f"libQt{qt}{module}.so.{qt}" for module in QT_MODULES}
    for library in re.findall(r"\(NEEDED\).*\[(.*)\]", elf):
        if library not in libraries:
            yield f"needs the library {library}, which a watch may lack"

    for version in re.findall(r"Name: (\S+) +Flags: \S+ +Version:", elf):
        if not is_on_a_watch(version, qt):
            symbols = re.findall(rf" (\S+)@{re.escape(version)}\s", elf) or ["the version"]
            yield from (f"needs {symbol} of {version}, which a watch may lack" for symbol in symbols)
    # Each of the libraries above gives all its symbols a version.
    for symbol in re.findall(r" GLOBAL +\w+ +UND ([^@\s]+)$", elf, re.MULTILINE):
        yield f"needs {symbol}, which is in none of a watch's libraries"


def is_on_a_watch(version: str, qt: int) -> bool:
    """Whether a watch has a symbol version such as GLIBC_2.34. No private one counts."""
    family, _, number = version.rpartition("_")
    newest = (NEWEST | {"Qt": OLDEST_QT[qt]}).get(family)
    if newest is None or not re.fullmatch(r"\d+(\.\d+)*", number):
        return False
    return tuple(map(int, number.split("."))) <= newest
