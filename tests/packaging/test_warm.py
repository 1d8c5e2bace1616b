"""The installed library runs in a booster, and the launcher's script finds the way to start."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

import pytest
from support import ROOT, run, shown_in_german

LIBRARY = "lib/asteroid-shopper.so"
LAUNCH = "bin/asteroid-shopper-launch"
# The second tap comes while the first is being saved, so it waits to be saved.
TAPS = """
import QtQuick 2.15
import QtQuick.Window 2.15
import org.asteroid.shopper 1.0
Item {
    Timer { interval: 1; running: true; onTriggered: { FlatModel.toggle(FlatModel.find("Milk")); last.start() } }
    Timer {
        id: last
        interval: 100
        onTriggered: { FlatModel.toggle(FlatModel.find("Tea")); console.warn("tapped"); %s }
    }
}
"""


@pytest.fixture(scope="module")
def booster(tmp_path_factory: pytest.TempPathFactory) -> Path:
    program = tmp_path_factory.mktemp("booster") / "booster"
    run(ROOT / "tests/booster/build", program)
    return program


@pytest.fixture
def runtime() -> Iterator[Path]:
    """A runtime folder whose path is short enough for a socket."""
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder)


def start(folder: Path, *command: str | Path) -> subprocess.Popen[str]:
    """Starts the app on the lists in `folder`."""
    env = os.environ | {"QT_QPA_PLATFORM": "offscreen", "QT_QUICK_BACKEND": "software"}
    env |= {"QT_FORCE_STDERR_LOGGING": "1", "XDG_CACHE_HOME": str(folder)}
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen([*command, "--data-dir", folder / "lists"], env=env, text=True, **pipes)


def finish(app: subprocess.Popen[str]) -> tuple[int, str]:
    output, errors = app.communicate(timeout=60)
    return app.returncode, output + errors


def test_a_warm_start_shows_what_a_cold_one_does(prefix: Path, booster: Path, tmp_path: Path) -> None:
    warm, cold = tmp_path / "warm.png", tmp_path / "cold.png"

    in_booster = finish(start(tmp_path, booster, prefix / LIBRARY, "--screenshot", warm))
    alone = finish(start(tmp_path, prefix / "bin/asteroid-shopper", "--screenshot", cold))

    assert in_booster == (0, "ready\nbooster: the view was taken\n") and alone == (0, "")
    assert warm.read_bytes() == cold.read_bytes()


@pytest.mark.parametrize(
    "ending", ["Qt.quit()", "parent.Window.window.close()", signal.SIGTERM, signal.SIGHUP, signal.SIGINT]
)
def test_the_last_tap_is_saved_however_it_ends(
    prefix: Path, booster: Path, tmp_path: Path, ending: str | int
) -> None:
    (tmp_path / "lists").mkdir()
    (tmp_path / "lists/Weekly-shopper.txt").write_text("-Milk\n-Tea\n")
    (tmp_path / "Taps.qml").write_text(TAPS % (ending if isinstance(ending, str) else ""))

    app = start(tmp_path, booster, prefix / LIBRARY, "--qml", tmp_path / "Taps.qml")
    if isinstance(ending, int):
        assert any("tapped" in line for line in app.stderr)
        app.send_signal(ending)

    assert finish(app)[0] == 0
    assert (tmp_path / "lists/Weekly-shopper.txt").read_text() == "+Milk\n+Tea\n"


def test_a_warm_start_does_not_bring_back_a_deleted_starter_pack(
    prefix: Path, booster: Path, tmp_path: Path
) -> None:
    picture = ["--screenshot", tmp_path / "list.png"]
    assert finish(start(tmp_path, prefix / "bin/asteroid-shopper", *picture))[0] == 0
    (tmp_path / "lists/default-shopper.txt").unlink()

    assert finish(start(tmp_path, booster, prefix / LIBRARY, *picture))[0] == 0

    assert not (tmp_path / "lists/default-shopper.txt").exists()


def test_the_library_answers_to_flags(prefix: Path, booster: Path, tmp_path: Path) -> None:
    helped = finish(start(tmp_path, booster, prefix / LIBRARY, "--help"))
    refused = finish(start(tmp_path, booster, prefix / LIBRARY, "--colour"))

    assert helped[0] == 0 and "--screenshot" in helped[1]
    assert refused[0] == 2 and "--colour" in refused[1]


@pytest.mark.parametrize(
    ("name", "kind", "file"),
    [
        ("qtcomponents-qt5", "qtcomponents-qt5", LIBRARY),
        ("_default/asteroid-qt6/socket", "asteroid-qt6", LIBRARY),
        ("generic", "generic", "bin/asteroid-shopper"),
    ],
)
def test_the_library_goes_only_to_a_booster_that_is_waiting(
    prefix: Path, runtime: Path, name: str, kind: str, file: str
) -> None:
    (runtime / "invoker").write_text('#!/bin/sh\nprintf "%s\\n" "$@"\n')
    (runtime / "invoker").chmod(0o755)
    path = runtime / "mapplauncherd" / name
    path.parent.mkdir(parents=True)

    with socket.socket(socket.AF_UNIX) as waiting:
        waiting.bind(str(path))
        waiting.listen()
        asked = run(prefix / LAUNCH, "a flag", XDG_RUNTIME_DIR=runtime, PATH=f"{runtime}:/usr/bin:/bin")

    single, booster_type, target, flag = asked.splitlines()
    assert (single, booster_type, flag) == ("--single-instance", f"--type={kind}", "a flag")
    assert Path(target).samefile(prefix / file)


@pytest.mark.parametrize(("name", "is_open"), [("qtcomponents-qt5", False), ("qt5", True)])
def test_with_no_fit_booster_the_app_starts_cold_and_only_once(
    runtime: Path, name: str, is_open: bool
) -> None:
    (runtime / "bin").mkdir()
    launch = shutil.copy(ROOT / "warm/asteroid-shopper-launch", runtime / "bin")
    # This app runs until its input ends, and leaves a child behind, as one that syncs does.
    scripts = {"invoker": "exit 1", "asteroid-shopper": 'echo "$1"; sleep 20 >/dev/null 2>&1 & cat'}
    for program, script in scripts.items():
        (runtime / "bin" / program).write_text(f"#!/bin/sh\n{script}\n")
        (runtime / "bin" / program).chmod(0o755)
    (runtime / "mapplauncherd").mkdir()
    env = {"XDG_RUNTIME_DIR": str(runtime), "PATH": f"{runtime}/bin:/usr/bin:/bin"}

    def tap(flag: str) -> subprocess.Popen[str]:
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        return subprocess.Popen(["busybox", "sh", launch, flag], env=env, text=True, **pipes)

    with socket.socket(socket.AF_UNIX) as waiting:
        waiting.bind(str(runtime / "mapplauncherd" / name))
        waiting.listen() if is_open else waiting.close()
        first = tap("first")
        assert first.stdout.readline() == "first\n"
        assert tap("second").communicate()[0] == ""
        first.communicate()
        assert tap("third").communicate()[0] == "third\n"


def test_the_launcher_entry_starts_the_app_where_there_is_no_invoker(prefix: Path, tmp_path: Path) -> None:
    entry = (prefix / "share/applications/asteroid-shopper.desktop").read_text()
    [command] = [line.removeprefix("Exec=") for line in entry.splitlines() if line.startswith("Exec=")]

    shown = shown_in_german(tmp_path, command, PATH=f"{prefix / 'bin'}:/usr/bin:/bin")

    assert "Äpfel" in shown
