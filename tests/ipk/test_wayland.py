"""The package's own files run on ARM, with runtime libraries alone, as a client of a Wayland compositor."""

import os
import re
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import pack
import pytest

HERE = Path(__file__).resolve().parent
QT = int(os.environ["QT"])
BUILD_ROOT = pack.ROOT / f"target/roots/build-qt{QT}"
LIST = "home/ceres/.local/share/asteroid-shopper/Weekly-shopper.txt"
# With no category there is no header, so rows of items fill the screen.
ITEMS = "".join(f"-Zzz {letter}\n" for letter in "abcdefghijklmnopqrst")
STARTS = {"cold": ["/usr/bin/asteroid-shopper"], "warm": ["/test/booster", "/usr/lib/asteroid-shopper.so"]}
# Only a failure waits this long.
PATIENCE = 180


@pytest.fixture(scope="module")
def unpacked() -> Iterator[Path]:
    """A copy of a runtime root with the package in it, and in /test what stands in for the rest of a watch."""
    [package] = pack.packages(QT)
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder) / "root"
        runtime = Path(os.environ["RUNTIME_ROOT"])
        for name in ["dev", "proc", "run", "test", "tmp"]:
            (root / name).mkdir(parents=True)
        subprocess.run(["cp", "-R", "--reflink=auto", runtime / "etc", runtime / "usr", root], check=True)
        (root / "lib").symlink_to("usr/lib")
        data = subprocess.check_output(["ar", "p", package, "data.tar.gz"])
        subprocess.run(["tar", "-xz", "-C", root], input=data, check=True)

        shutil.copy(BUILD_ROOT / "usr/bin/qemu-arm", root / "test")
        shutil.copy(BUILD_ROOT / "build/booster", root / "test")
        shutil.copytree(pack.ROOT / "qml/desktop", root / "test/qml")
        shutil.copy(pack.ROOT / "tests/packaging/PrintShown.qml", root / "test")
        assert not list(root.glob("usr/lib/*/libQt*.so")), "this root has development files"
        yield root


@pytest.fixture
def root(unpacked: Path) -> Path:
    for name in ["home", "run"]:
        shutil.rmtree(unpacked / name, ignore_errors=True)
    (unpacked / "run").mkdir(mode=0o700)
    (unpacked / LIST).parent.mkdir(parents=True)
    (unpacked / LIST).write_text(ITEMS)
    return unpacked


def inside(root: Path, *command: str, **env: str) -> list[str | Path]:
    """The command line that runs an ARM program in `root`, with no network."""
    enter = 'mount --rbind /dev "$0/dev" && mount --rbind /proc "$0/proc" && exec unshare --root="$0" "$@"'
    variables = ["HOME=/home/ceres", "LANG=C.UTF-8", "XDG_RUNTIME_DIR=/run", "WAYLAND_DISPLAY=watch"]
    variables += ["QT_QPA_PLATFORM=wayland-egl", "QML2_IMPORT_PATH=/test/qml", "QT_FORCE_STDERR_LOGGING=1"]
    # Qt's own ways to draw and to run scripts are kept. Only Mesa's compiler is left out, for speed.
    variables += ["LD_BIND_NOW=1", "LIBGL_ALWAYS_SOFTWARE=1", "GALLIUM_DRIVER=softpipe"]
    variables += [f"{name}={value}" for name, value in env.items()]
    unshare = ["unshare", "--map-root-user", "--mount", "--net", "sh", "-c", enter, root]
    return ["env", "-i", "PATH=/usr/bin", *variables, *unshare, "/test/qemu-arm", *command]


@contextmanager
def running(command: list[str | Path], log: Path, **env: str) -> Iterator[subprocess.Popen[bytes]]:
    with log.open("w") as output:
        streams = {"stdin": subprocess.DEVNULL, "stdout": output, "stderr": output}
        process = subprocess.Popen(
            command, cwd=log.parent, env=os.environ | env, start_new_session=True, **streams
        )
    try:
        yield process
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGTERM)
        process.wait(PATIENCE)
        print(f"{log.name}:\n{log.read_text()}")


def wait_until(is_true: Callable[[], bool], needed: subprocess.Popen[bytes]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not is_true():
        is_hopeless = time.monotonic() > deadline or needed.poll() is not None
        time.sleep(0.1)
        assert not is_hopeless or is_true()


@contextmanager
def compositor(root: Path, folder: Path) -> Iterator[subprocess.Popen[bytes]]:
    """Runs Compositor.qml in `folder`, where it finds the list and leaves a picture."""
    (folder / "list.txt").symlink_to(root / LIST)
    runner = ["/usr/lib/qt5/bin/qmltestrunner", "-input", shutil.copy(HERE / "Compositor.qml", folder)]
    xvfb = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 400x400x24"]
    env = {"QT_QPA_PLATFORM": "xcb", "QT_XCB_GL_INTEGRATION": "xcb_egl", "QT_QUICK_BACKEND": ""}
    env |= {"XDG_RUNTIME_DIR": f"{root}/run", "QML_XHR_ALLOW_FILE_READ": "1"}
    with running([*xvfb, *runner], folder / "compositor.log", **env) as process:
        wait_until((root / "run/watch").exists, process)
        yield process


@pytest.mark.parametrize("start", STARTS)
def test_a_touch_ticks_an_item_and_closing_saves_the_last_tap(root: Path, start: str, tmp_path: Path) -> None:
    with (
        compositor(root, tmp_path) as screen,
        running(inside(root, *STARTS[start]), tmp_path / "app.log") as app,
    ):
        assert app.wait(2 * PATIENCE) == 0
        assert screen.wait(PATIENCE) == 0
    shutil.copy(tmp_path / "screen.png", BUILD_ROOT.with_name(f"qt{QT}.png"))

    # The first touch ticked an item, as the compositor saw. The last one ticked another.
    assert re.search(r"after the first touch: \+Zzz \w\n", (tmp_path / "compositor.log").read_text())
    saved = (root / LIST).read_text()
    assert (saved.count("+"), saved.replace("+", "-")) == (2, ITEMS)
    assert "qrc:/" not in (tmp_path / "app.log").read_text(), "a page gave a warning"


def test_a_first_start_in_german_makes_a_list_that_the_command_reads(root: Path) -> None:
    (root / LIST).unlink()
    page = ["--screen", "400", "--qml", "/test/PrintShown.qml"]
    app = inside(
        root, *STARTS["cold"], *page, LANGUAGE="de", QT_QPA_PLATFORM="offscreen", QT_QUICK_BACKEND="software"
    )

    assert "shown: Äpfel\n" in subprocess.check_output(
        app, stderr=subprocess.STDOUT, text=True, timeout=PATIENCE
    )
    assert "Äpfel" in subprocess.check_output(inside(root, "/usr/bin/shopper", "show", "default"), text=True)
