"""`shopper doctor` tells a sound installation from a broken one."""

import os
import shutil
import subprocess
from pathlib import Path

from support import ROOT, attempt


def doctor(prefix: Path, home: Path, **env: str | Path) -> subprocess.CompletedProcess[str]:
    return attempt(prefix / "bin/shopper", "doctor", "--data-dir", home / "lists", HOME=home, **env)


def test_a_sound_installation_has_no_problem_and_nothing_is_written(prefix: Path, tmp_path: Path) -> None:
    (tmp_path / "home").mkdir()

    done = doctor(prefix, tmp_path / "home")

    assert done.returncode == 0, done.stdout
    assert "all load" in done.stdout and "the pages and their modules load" in done.stdout
    assert list((tmp_path / "home").iterdir()) == []


def test_a_missing_library_is_named(prefix: Path, tmp_path: Path) -> None:
    app = prefix / "bin/asteroid-shopper"
    app.write_bytes(app.read_bytes().replace(b"libstdc++.so.6\0", b"libstdc++.so.9\0"))

    done = doctor(prefix, tmp_path)

    assert done.returncode == 1
    assert "Libraries  PROBLEM" in done.stdout and "libstdc++.so.9" in done.stdout


def test_a_control_that_the_system_lacks_is_named(prefix: Path, tmp_path: Path) -> None:
    modules = shutil.copytree(ROOT / "qml/desktop", tmp_path / "qml")
    (modules / "org/asteroid/controls/Application.qml").unlink()

    done = doctor(prefix, tmp_path, QML2_IMPORT_PATH=modules)

    assert done.returncode == 1
    assert "QML        PROBLEM" in done.stdout and "Application.qml" in done.stdout


def test_the_modules_of_a_watch_are_missed_on_a_watch_and_are_no_problem(
    prefix: Path, tmp_path: Path
) -> None:
    (tmp_path / "invoker").touch()
    path = f"{tmp_path}:{os.environ['PATH']}"

    without = doctor(prefix, tmp_path, PATH=path)
    with_them = doctor(prefix, tmp_path, PATH=path, QML2_IMPORT_PATH=ROOT / "tests/ui/watch")

    assert 'module "Nemo.Ngf" is not installed' in without.stdout
    assert "QML        PROBLEM" not in without.stdout
    assert "Nemo" not in with_them.stdout
