"""CMake builds and installs something that works away from the checkout."""

import os
import re
from pathlib import Path

import pytest
import recipe
from support import ROOT, attempt, run, shown_in_german

LANGUAGES = [path.suffixes[-2][1:] for path in ROOT.glob("translations/*.ts")]
MODULE = "lib/qml/org/asteroid/shopper"
ENTRY = "share/applications/asteroid-shopper.desktop"
MAN_PAGE = "share/man/man1/shopper.1"
COMPLETIONS = {
    "bash": "share/bash-completion/completions/shopper",
    "fish": "share/fish/vendor_completions.d/shopper.fish",
    "zsh": "share/zsh/site-functions/_shopper",
}
INSTALLED = {
    "bin/asteroid-shopper",
    "bin/asteroid-shopper-launch",
    "bin/shopper",
    "lib/asteroid-shopper.so",
    ENTRY,
    MAN_PAGE,
    *COMPLETIONS.values(),
    f"{MODULE}/plugin.qmltypes",
    f"{MODULE}/qmldir",
    "lib/systemd/user/asteroid-shopper-sync.path",
    "lib/systemd/user/asteroid-shopper-sync.service",
    "lib/systemd/user/default.target.wants/asteroid-shopper-sync.path",
    *(f"share/translations/asteroid-shopper.{language}.qm" for language in LANGUAGES),
}


def files(root: Path) -> set[str]:
    return {str(path.relative_to(root)) for path in root.rglob("*") if path.is_file()}


def lrelease() -> Path:
    return Path(run(os.environ["QMAKE"], "-query", "QT_HOST_BINS").strip()) / "lrelease"


def translate(sources: Path, into: Path) -> None:
    paths = [f"-DLRELEASE={lrelease()}", f"-DTRANSLATIONS={sources}", f"-DGENERATED={into}"]
    run("cmake", *paths, "-P", "cmake/translate.cmake")


def test_every_file_goes_into_the_prefix_and_the_manifest(build: Path, prefix: Path) -> None:
    manifest = (build / "install_manifest.txt").read_text().splitlines()

    assert files(prefix) == INSTALLED
    assert set(manifest) == {str(prefix / name) for name in INSTALLED}


def test_destdir_stands_before_the_prefix(build: Path, tmp_path: Path) -> None:
    run("cmake", "--install", build, "--strip", DESTDIR=tmp_path)

    assert files(tmp_path) == {f"usr/{name}" for name in INSTALLED}
    assert ".symtab" not in run("readelf", "--sections", tmp_path / "usr/bin/asteroid-shopper")


def test_the_recipe_installs_the_same_files(build: Path, tmp_path: Path) -> None:
    tasks = recipe.value("do_compile:append") + recipe.value("do_install")
    folders = {"S": ROOT, "B": tmp_path / "build", "D": tmp_path / "image", "prefix": "/usr"}
    qt = {"LRELEASE": lrelease(), "OE_QMAKE_PATH_QML": "/usr/lib/qml"}

    run("sh", "-euc", tasks, cwd=build, CARGO_TARGET_SUBDIR="debug", **folders, **qt)

    assert files(tmp_path / "image") == {f"usr/{name}" for name in INSTALLED}


def test_the_app_opens_a_list_in_german_with_its_module_on_the_import_path(
    prefix: Path, tmp_path: Path
) -> None:
    app = prefix / "bin/asteroid-shopper"

    shown = shown_in_german(tmp_path, app, QML2_IMPORT_PATH=prefix / "lib/qml")

    assert {"Startzettel", "Äpfel"} <= set(shown)
    assert "Äpfel" in run(prefix / "bin/shopper", "--data-dir", tmp_path / "lists", "show", "default")


def test_the_app_needs_nothing_from_the_checkout(prefix: Path, tmp_path: Path) -> None:
    unshare = ["unshare", "--map-root-user", "--mount"]
    if attempt(*unshare, "true").returncode != 0:
        pytest.skip("hiding the checkout needs a mount namespace")
    # Qt itself can be in target/, so that folder stays, less what was built.
    hide = """for folder in "$CARGO_TARGET_DIR" "$CHECKOUT"/*/; do
        [ "$folder" = "$CHECKOUT/target/" ] || mount -t tmpfs none "$folder" || exit
    done; exec "$@\""""
    app = [*unshare, "sh", "-c", hide, "sh", prefix / "bin/asteroid-shopper"]

    shown = shown_in_german(tmp_path, *app, CHECKOUT=ROOT)

    assert {"Startzettel", "Äpfel"} <= set(shown)


def test_the_installed_translations_are_the_ones_in_use(prefix: Path, tmp_path: Path) -> None:
    source = tmp_path / "asteroid-shopper.de.ts"
    german = (ROOT / "translations" / source.name).read_text()
    source.write_text(german.replace("<translation>", "<translation>Neu: "))

    translate(tmp_path, prefix / "share")

    shown = shown_in_german(tmp_path, prefix / "bin/asteroid-shopper")
    assert any(text.startswith("Neu: ") for text in shown)


def test_the_man_page_has_every_command_with_its_flags(prefix: Path) -> None:
    shopper = prefix / "bin/shopper"
    commands = set(re.findall(r"^  (\w+)  ", run(shopper, "--help"), re.MULTILINE)) - {"help"}

    shown = attempt("groff", "-man", "-Tascii", "-P-cbou", "-ww", prefix / MAN_PAGE)

    assert shown.stderr == "" and "import" in commands
    for command in commands:
        assert f"Usage: shopper {command}" in shown.stdout
        assert set(re.findall(r"--[\w-]+", run(shopper, command, "--help"))) <= set(
            re.findall(r"--[\w-]+", shown.stdout)
        )


def test_each_shell_completes_a_flag(prefix: Path) -> None:
    bash, fish, zsh = (prefix / COMPLETIONS[shell] for shell in ("bash", "fish", "zsh"))
    words = "COMP_WORDS=(shopper import --in) COMP_CWORD=2"

    in_bash = run("bash", "-c", f'. "{bash}"; {words}; _shopper shopper --in import; echo $COMPREPLY')
    in_fish = run("fish", "--no-config", "-c", f'source "{fish}"; complete -C "shopper import --in"')

    assert in_bash.split() == ["--into"] and in_fish.startswith("--into")
    # zsh completes only at a terminal, so its file is just parsed.
    run("zsh", "-n", zsh)
    assert "--into=" in zsh.read_text()


def test_the_type_information_describes_the_public_singletons(prefix: Path) -> None:
    types = (prefix / MODULE / "plugin.qmltypes").read_text()

    exported = re.findall(r'"org\.asteroid\.shopper/(\w+) 1\.0"', types)

    assert {"FileHelper", "FlatModel", "ListsModel"} <= set(exported)


def test_the_launcher_entry_is_valid_and_has_the_names_and_colours_of_the_app(prefix: Path) -> None:
    style = (ROOT / "qml/AppStyle.qml").read_text()

    run("desktop-file-validate", prefix / ENTRY)

    entry = dict(re.findall(r"(.+?)=(.*)", (prefix / ENTRY).read_text()))
    assert (entry["Name"], entry["Name[de]"]) == ("Shopper", "Einkaufszettel")
    assert len([key for key in entry if key.startswith("Name")]) == len(LANGUAGES)
    assert f'centerColor: "{entry["X-Asteroid-Center-Color"]}"' in style
    assert f'outerColor: "{entry["X-Asteroid-Outer-Color"]}"' in style


def test_a_wrong_qmake_is_refused_with_advice(tmp_path: Path) -> None:
    done = attempt("cmake", "-B", tmp_path, f"-DQMAKE={tmp_path / 'qmake'}")

    assert done.returncode != 0
    assert "-DQMAKE=PATH" in done.stderr
