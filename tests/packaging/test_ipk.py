"""The .ipk has the form that opkg takes, and a build that a watch could not run is refused."""

import io
import os
import subprocess
import tarfile
from pathlib import Path

import archive
import check
import pack
import pytest
import recipe
from support import attempt, run
from test_install import INSTALLED, MODULE
from version import version_and_time


def member(package: Path, name: str) -> tarfile.TarFile:
    return tarfile.open(fileobj=io.BytesIO(subprocess.check_output(["ar", "p", package, name])))


@pytest.fixture(scope="module")
def stage(build: Path, tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("stage")
    run("cmake", "--install", build, DESTDIR=folder)
    # The debug programs would be slow to compress.
    for name in [*check.APP, "usr/bin/shopper"]:
        os.truncate(folder / name, 1000)
    return folder


@pytest.fixture
def package(stage: Path, tmp_path: Path) -> Path:
    (tmp_path / "a.ipk").write_bytes(archive.ipk(stage, "2.0.0+git7+abc", 5, 1_700_000_000))
    return tmp_path / "a.ipk"


def test_it_holds_the_installed_files_less_the_type_information(package: Path) -> None:
    entries = {entry.name: entry for entry in member(package, "data.tar.gz")}

    assert run("ar", "t", package).split() == ["debian-binary", "control.tar.gz", "data.tar.gz"]
    files = {name for name, entry in entries.items() if not entry.isdir()}
    assert files == {f"./usr/{name}" for name in INSTALLED if not name.startswith(MODULE)}
    assert all(name.startswith("./usr") and entry.uid == 0 for name, entry in entries.items())
    assert entries["./usr/lib/asteroid-shopper.so"].mode == 0o755
    assert entries["./usr/lib/systemd/user/default.target.wants/asteroid-shopper-sync.path"].issym()


def test_it_has_the_recipes_scripts_and_dependencies(package: Path) -> None:
    control = member(package, "control.tar.gz")

    for name in archive.SCRIPTS:
        assert control.extractfile(f"./{name}").read().decode() == recipe.script(name)
        assert control.getmember(f"./{name}").mode == 0o755
    assert run("dpkg-deb", "--field", package, "Version") == "1:2.0.0+git7+abc\n"
    depends = run("dpkg-deb", "--field", package, "Depends").strip().split(", ")
    assert {"qtbase (>= 5.15)", "qtbase (<< 6)", *recipe.value("RDEPENDS:${PN}").split()} <= set(depends)
    assert "qtbase (>= 6.8), qtbase (<< 7)" in archive.control("1", 6, 1)


def test_its_bytes_do_not_depend_on_times_or_the_umask(stage: Path, package: Path) -> None:
    for path in stage.rglob("*"):
        os.utime(path, (5, 5))
        path.chmod(path.stat().st_mode & 0o700)

    assert archive.ipk(stage, "2.0.0+git7+abc", 5, 1_700_000_000) == package.read_bytes()


def test_the_version_rises_with_each_change_and_commit(tmp_path: Path) -> None:
    git = ["git", "-C", tmp_path, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    run(*git, "init")
    versions = ["0+0000000000-r0"]
    for number in range(11):
        (tmp_path / "file").write_text(str(number))
        if number:
            versions.append(version_and_time(tmp_path)[0])
        run(*git, "add", "file")
        run(*git, "commit", "--no-gpg-sign", "--message=Change", GIT_COMMITTER_DATE="1700000000 +0000")
        versions.append(version_and_time(tmp_path)[0])

    assert version_and_time(tmp_path) == (versions[-1], 1_700_000_000)
    for older, newer in zip(versions, versions[1:]):
        assert attempt("dpkg", "--compare-versions", older, "lt", newer).returncode == 0


@pytest.mark.parametrize(
    ("library", "version", "fault"),
    [
        ("libQt5Core.so.5", "Qt_5.15", None),
        ("libstdc++.so.6", "GLIBCXX_3.4.33", None),
        ("libGLX.so.0", "GLIBC_2.4", "needs the library libGLX.so.0"),
        ("libQt6Core.so.6", "Qt_5", "needs the library libQt6Core.so.6"),
        ("libm.so.6", "GLIBC_2.42", "needs novel of GLIBC_2.42"),
        ("libm.so.6", "GLIBC_PRIVATE", "needs novel of GLIBC_PRIVATE"),
        ("libstdc++.so.6", "GLIBCXX_3.4.34", "needs novel of GLIBCXX_3.4.34"),
        ("libstdc++.so.6", "CXXABI_1.3.16", "needs novel of CXXABI_1.3.16"),
        ("libQt5Core.so.5", "Qt_5_PRIVATE_API", "needs novel of Qt_5_PRIVATE_API"),
        ("libQt5Core.so.5", "", "needs novel, which is in none"),
    ],
)
def test_the_check_names_the_library_or_symbol(
    tmp_path: Path, library: str, version: str, fault: str
) -> None:
    (tmp_path / "library.c").write_text("void novel(void) {}")
    (tmp_path / "app.c").write_text("void novel(void); void app(void) { novel(); }")
    (tmp_path / "versions").write_text(version + " { global: novel; };")
    shared = ["gcc", "-shared", "-fPIC", "-nostdlib"]
    run(*shared, "library.c", f"-Wl,-soname={library},--version-script=versions", "-o", "l.so", cwd=tmp_path)
    run(*shared, "app.c", "l.so", "-o", "app.so", cwd=tmp_path)

    processor, *others = check.faults_of(tmp_path / "app.so", 5)

    assert "ARM" in processor
    assert [found[: len(fault or "")] for found in others] == ([fault] if fault else [])


def test_a_build_that_fails_the_check_leaves_no_package(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    (tmp_path / "app.c").write_text("char padding[5000000] = {1};")
    for name in [*check.APP, "usr/bin/shopper"]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        run("gcc", "-shared", "app.c", "-Wl,-rpath,/opt/qt", "-o", name, cwd=tmp_path)
    monkeypatch.setattr(pack, "FOLDER", tmp_path)
    folder = tmp_path / pack.RELEASES[5]
    folder.mkdir()
    for name in [f"asteroid-shopper_1_{pack.RELEASES[5]}.ipk", "Packages.gz"]:
        (folder / name).touch()

    with pytest.raises(SystemExit) as refusal:
        pack.main(tmp_path, 5, "2", 1)

    assert "usr/bin/asteroid-shopper looks for libraries in /opt/qt" in str(refusal.value)
    assert str(refusal.value).count("must stay under 5,000,000") == 2
    assert list(folder.iterdir()) == []
