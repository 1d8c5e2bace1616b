"""The systemd units are sound, and their command does what they expect of it."""

import os
import re
import shlex
from pathlib import Path

import pytest
from support import attempt, run

UNIT = "asteroid-shopper-sync"


@pytest.fixture
def units(tmp_path: Path) -> Path:
    """Installs the units and the command alone, and returns the units' folder."""
    prefix = tmp_path / "a prefix"
    (prefix / "bin").mkdir(parents=True)
    (prefix / "bin/shopper").symlink_to(Path(os.environ["CARGO_TARGET_DIR"]) / "debug/shopper")
    run("cmake", f"-DCMAKE_INSTALL_PREFIX={prefix}", f"-DGENERATED={tmp_path}", "-P", "cmake/units.cmake")
    return prefix / "lib/systemd/user"


def setting(unit: Path, name: str, home: Path) -> str:
    [value] = re.findall(rf"^{name}=(.*)", unit.read_text(), re.MULTILINE)
    return str(value).replace("%h", str(home))


def test_systemd_finds_no_fault(units: Path, tmp_path: Path) -> None:
    verify = ["systemd-analyze", "--user", "--man=no", "verify"]

    done = attempt(*verify, units / f"{UNIT}.path", units / f"{UNIT}.service", XDG_RUNTIME_DIR=tmp_path)

    # It only warns of a setting that it does not know.
    assert done.returncode == 0 and UNIT not in done.stderr, done.stderr


def test_only_the_path_unit_is_enabled(units: Path) -> None:
    assert [link.resolve() for link in units.glob("*.wants/*")] == [units / f"{UNIT}.path"]


def test_the_path_unit_watches_the_folder_of_links(units: Path, tmp_path: Path) -> None:
    watched = Path(setting(units / f"{UNIT}.path", "DirectoryNotEmpty", tmp_path))
    (watched / "Weekly").mkdir(parents=True)

    links = run(units / "../../../bin/shopper", "links", HOME=tmp_path, XDG_DATA_HOME="")

    assert links.startswith("Weekly")


def test_the_service_ends_at_once_with_no_link(units: Path, tmp_path: Path) -> None:
    command = shlex.split(setting(units / f"{UNIT}.service", "ExecStart", tmp_path))

    assert run("timeout", "60", *command) == ""
    assert not (tmp_path / ".local").exists()
