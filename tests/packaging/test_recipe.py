"""The recipe agrees with the source that it builds."""

import hashlib
import re
import textwrap
import tomllib
from types import SimpleNamespace

import pytest
import recipe
from recipe import RECIPE
from support import PACKAGE, ROOT, attempt, run

# The AsteroidOS package that holds each QML module. A new import needs a line here.
PROVIDERS = {
    "Nemo.Configuration": "nemo-qml-plugin-configuration",
    "Nemo.KeepAlive": "nemo-keepalive",
    "Nemo.Ngf": "libngf-qt",
    "Qt.labs.qmlmodels": "qtdeclarative-qmlplugins",
    "QtQml": "qtdeclarative-qmlplugins",
    "QtQuick": "qtdeclarative-qmlplugins",
    "org.asteroid.controls": "qml-asteroid",
    "org.asteroid.utils": "qml-asteroid",
}


@pytest.mark.parametrize("release", ["walnascar", "whinlatter"])
def test_the_recipe_passes_oelint(release: str) -> None:
    run("oelint-adv", "--quiet", "--jobs=1", f"--release={release}", RECIPE)


@pytest.mark.parametrize(
    ("variables", "folder"),
    [({}, "git"), ({"BB_GIT_DEFAULT_DESTSUFFIX": "asteroid-shopper-2"}, "asteroid-shopper-2")],
    ids=["walnascar", "whinlatter"],
)
def test_the_source_is_where_the_release_unpacks_it(variables: dict[str, str], folder: str) -> None:
    names = {"d": SimpleNamespace(getVar=variables.get)}

    source = re.sub(r"\$\{@(.*?)\}", lambda code: eval(code[1], names), recipe.value("S"))

    assert source == f"${{UNPACKDIR}}/{folder}"
    # Whinlatter stops at these, which it looks for in the unexpanded text.
    assert recipe.value("S") != "${UNPACKDIR}/git"
    assert "${WORKDIR}" not in recipe.value("S")


def test_the_crate_list_is_that_of_cargo_lock() -> None:
    packages = tomllib.loads((ROOT / "Cargo.lock").read_text())["package"]
    locked = [package for package in packages if "source" in package]
    listing = RECIPE.with_name("asteroid-shopper-crates.inc").read_text()

    crates = re.findall(r"crate://crates\.io/(\S+)/(\S+)", listing)
    checksums = re.findall(r'SRC_URI\[(.+)\.sha256sum\] = "(.*)"', listing)

    advice = "run scripts/update-crates"
    assert sorted(crates) == sorted((p["name"], p["version"]) for p in locked), advice
    assert dict(checksums) == {f"{p['name']}-{p['version']}": p["checksum"] for p in locked}, advice


def test_the_licence_is_ours_and_its_checksum_is_right() -> None:
    checksum = hashlib.md5((ROOT / "LICENSE").read_bytes(), usedforsecurity=False).hexdigest()

    assert recipe.value("LICENSE") == PACKAGE["license"]
    assert recipe.value("LIC_FILES_CHKSUM") == f"file://LICENSE;md5={checksum}"


def test_the_version_is_ours() -> None:
    assert recipe.value("PV") == f"{PACKAGE['version']}+git"


def test_the_version_outranks_that_of_the_cpp_shopper() -> None:
    ours = f"{recipe.value('PE')}:{recipe.value('PV')}0+0000000000-r0"

    # opkg orders versions by dpkg's rules.
    compared = attempt("dpkg", "--compare-versions", ours, "gt", "+git0+c0eea7e655-r2")

    assert compared.returncode == 0


def imported_modules() -> set[str]:
    pages = [p for p in ROOT.glob("qml/**/*.qml") if not p.is_relative_to(ROOT / "qml/desktop")]
    text = "\n".join(page.read_text() for page in pages)
    return set(re.findall(r"^\s*import\s+([\w.]+)", text, re.MULTILINE)) - {"org.asteroid.shopper"}


def test_the_doctor_tries_every_module_that_a_page_imports() -> None:
    probe = (ROOT / "cli/src/doctor/probe.qml").read_text()

    assert set(re.findall(r"([\w.]+) \d+\.\d+", probe)) == imported_modules()


def test_the_run_time_dependencies_are_those_of_the_qml_imports_of_https_and_of_the_launch() -> None:
    imports = imported_modules()

    assert imports <= PROVIDERS.keys()
    needed = {"mapplauncherd", *(PROVIDERS[name] for name in imports if not name.startswith("Nemo."))}
    assert set(recipe.value("RDEPENDS:${PN}").split()) == needed
    assert recipe.value("RRECOMMENDS:${PN}") == "ca-certificates"


def test_the_nemo_modules_are_recommended_only_once_the_package_is_made() -> None:
    variables = {"PN": "shopper", "SHOPPER_OPTIONAL": recipe.value("SHOPPER_OPTIONAL")}
    appended: dict[str, str] = {}
    store = SimpleNamespace(getVar=variables.get, appendVar=appended.__setitem__)
    function = recipe.value("PACKAGESPLITFUNCS:append")

    exec(textwrap.dedent(recipe.value(f"python {function}")), {"d": store})

    optional = {PROVIDERS[name] for name in imported_modules() if name.startswith("Nemo.")}
    assert set(appended["RRECOMMENDS:shopper"].split()) == optional
    assert appended["RRECOMMENDS:shopper"].startswith(" ")
    # BitBake wants a recipe for every name that it sees while parsing.
    assert optional.isdisjoint(recipe.value("DEPENDS").split() + recipe.value("RRECOMMENDS:${PN}").split())
