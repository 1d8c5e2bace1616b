"""The recipe's package scripts keep the list that the C++ Shopper's package owns."""

from pathlib import Path

import archive
import pytest
import recipe
from support import run

ITEMS = "-Milk\n+Bread\n"


@pytest.fixture(params=["home/ceres", "home/ceres/.local/share/asteroid-shopper"])
def old_list(request: pytest.FixtureRequest, tmp_path: Path) -> Path:
    """The default list, where the package of the release or of the nightly put it."""
    path = tmp_path / request.param / "default-shopper.txt"
    path.parent.mkdir(parents=True)
    path.write_text(ITEMS)
    return path


def run_script(name: str, root: Path) -> None:
    run("busybox", "sh", "-c", recipe.script(name), D=root)


def files(root: Path) -> dict[str, str]:
    return {path.name: path.read_text() for path in root.rglob("*") if path.is_file()}


def test_the_list_outlives_the_old_package(old_list: Path, tmp_path: Path) -> None:
    before = old_list.stat()

    run_script("preinst", tmp_path)
    old_list.unlink()
    run_script("postinst", tmp_path)

    assert files(tmp_path) == {old_list.name: ITEMS}
    assert old_list.stat().st_ino == before.st_ino


def test_a_later_upgrade_changes_nothing(old_list: Path, tmp_path: Path) -> None:
    run_script("preinst", tmp_path)
    run_script("postinst", tmp_path)

    assert files(tmp_path) == {old_list.name: ITEMS}


def test_an_upgrade_that_is_begun_again_keeps_the_list(old_list: Path, tmp_path: Path) -> None:
    run_script("preinst", tmp_path)
    run_script("preinst", tmp_path)
    old_list.unlink()

    run_script("preinst", tmp_path)
    run_script("postinst", tmp_path)

    assert files(tmp_path) == {old_list.name: ITEMS}


@pytest.mark.parametrize("begun_again", [False, True])
def test_a_list_written_halfway_replaces_nothing(old_list: Path, tmp_path: Path, begun_again: bool) -> None:
    run_script("preinst", tmp_path)
    old_list.unlink()
    old_list.write_text("-Apples\n")
    old_list.with_name("default 2-shopper.txt").write_text("-Tea\n")

    if begun_again:
        run_script("preinst", tmp_path)
        old_list.unlink()
    run_script("postinst", tmp_path)

    assert files(tmp_path) == {
        old_list.name: "-Apples\n",
        "default 2-shopper.txt": "-Tea\n",
        "default 3-shopper.txt": ITEMS,
    }


def test_a_first_installation_makes_nothing_in_the_home(tmp_path: Path) -> None:
    run_script("preinst", tmp_path)
    run_script("postinst", tmp_path)

    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", archive.SCRIPTS)
def test_shellcheck_finds_no_fault(name: str, tmp_path: Path) -> None:
    (tmp_path / name).write_text(recipe.script(name))

    # The scripts count with expr, because BitBake cannot parse the shell's own arithmetic.
    run("shellcheck", "--exclude=SC2003", tmp_path / name)
