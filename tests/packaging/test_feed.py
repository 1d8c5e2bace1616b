"""Each release gets a folder that opkg can install from, and the commands that install its package."""

import gzip
import os
import shlex
import time
from pathlib import Path

import check
import pack
import pytest
from support import ROOT, run


@pytest.fixture
def stage(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    """An installation of one file. It has no ARM programs, so the readelf check is left out."""
    (tmp_path / "stage/usr").mkdir(parents=True)
    (tmp_path / "stage/usr/file").write_text("content")
    monkeypatch.setattr(check, "faults", lambda stage, qt: [])
    monkeypatch.setattr(pack, "FOLDER", tmp_path / "my feeds")
    monkeypatch.chdir(tmp_path)
    return tmp_path / "stage"


def index(qt: int) -> Path:
    return pack.FOLDER / pack.RELEASES[qt] / "Packages.gz"


def fields(text: str) -> dict[str, str]:
    lines = [line.split(": ", 1) for line in text.strip().split("\n")]
    assert len(dict(lines)) == len(lines)
    return dict(lines)


def entry(qt: int) -> dict[str, str]:
    return fields(gzip.decompress(index(qt).read_bytes()).decode())


def test_the_index_has_the_packages_fields_size_and_checksums(stage: Path) -> None:
    pack.main(stage, 5, "2.0.0+git7+abc", 1)

    [package] = pack.packages(5)
    assert package.parent == index(5).parent
    assert entry(5) == fields(run("dpkg-deb", "--field", package)) | {
        "Filename": package.name,
        "Size": str(package.stat().st_size),
        "MD5Sum": run("md5sum", package).split()[0],
        "SHA256sum": run("sha256sum", package).split()[0],
    }


def test_each_release_has_a_feed_with_only_its_latest_package(stage: Path) -> None:
    for qt, version in [(5, "1"), (6, "1"), (5, "2")]:
        pack.main(stage, qt, version, 1)

    for qt, version in [(5, "1:2"), (6, "1:1")]:
        assert entry(qt)["Version"] == version
        assert f"qtbase (<< {qt + 1})" in entry(qt)["Depends"]
        assert set(os.listdir(index(qt).parent)) == {"Packages.gz", entry(qt)["Filename"]}


def test_the_index_does_not_depend_on_the_time_or_the_folder(
    stage: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    pack.main(stage, 5, "1", 1)
    first = index(5).read_bytes()
    monkeypatch.setattr(pack, "FOLDER", stage.with_name("elsewhere"))
    monkeypatch.setattr(time, "time", lambda: 2_000_000_000.0)

    pack.main(stage, 5, "1", 1)

    assert index(5).read_bytes() == first


def test_the_nemo_modules_are_recommended_and_not_needed(stage: Path) -> None:
    pack.main(stage, 5, "1", 1)

    optional = {"ca-certificates", "libngf-qt", "nemo-keepalive", "nemo-qml-plugin-configuration"}
    assert set(entry(5)["Recommends"].split(", ")) == optional
    assert optional.isdisjoint(entry(5)["Depends"].split(", "))


def printed_commands(output: str) -> list[str]:
    return [line.strip() for line in output.splitlines() if line.startswith("    ")]


@pytest.mark.parametrize(("qt", "user", "mode"), [(5, "root", "SSH Mode"), (6, "ceres", "ADB Mode")])
def test_it_prints_the_way_for_ssh_adb_and_wifi(
    stage: Path, capsys: pytest.CaptureFixture[str], qt: int, user: str, mode: str
) -> None:
    pack.main(stage, qt, "1", 1)

    output = capsys.readouterr().out
    commands = [shlex.split(command) for command in printed_commands(output)]
    file = os.path.relpath(pack.packages(qt)[0])
    assert commands[::2] == [
        ["scp", file, f"{user}@192.168.2.15:/tmp/shopper.ipk"],
        ["adb", "push", file, "/tmp/shopper.ipk"],
        ["scp", file, f"{user}@ADDRESS:/tmp/shopper.ipk"],
    ]
    assert [command[-3:] for command in commands[1::2]] == [["opkg", "install", "/tmp/shopper.ipk"]] * 3
    assert ["sudo" in command for command in commands[1::2]] == [qt == 6, False, qt == 6]
    assert ("root@" in output) == (qt == 5)
    for advice in [f"a Qt version that starts with {qt}", f"starts in {mode}", "no password"]:
        assert advice in output


@pytest.mark.parametrize("qt", [5, 6])
def test_the_install_page_has_every_printed_command(
    stage: Path, capsys: pytest.CaptureFixture[str], qt: int
) -> None:
    pack.main(stage, qt, "1", 1)

    file = shlex.quote(os.path.relpath(pack.packages(qt)[0]))
    commands = printed_commands(capsys.readouterr().out.replace(file, "FILE"))
    page = (ROOT / "docs/user/install.md").read_text()
    assert len(commands) == 6
    assert [command for command in commands if command.replace("ADDRESS", "192.168.2.15") not in page] == []
    assert f"target/package/{pack.RELEASES[qt]}/" in page


def test_the_doctor_is_given_for_ssh_and_adb() -> None:
    text = (ROOT / "docs/user/trouble.md").read_text()

    assert "ssh ceres@192.168.2.15 shopper doctor" in text
    assert "adb shell \"su ceres -c 'shopper doctor'\"" in text
