"""The commands in the docs exist with their flags, and those that need no watch or server do what is shown."""

import json
import os
import re
import shlex
import shutil
from functools import cache

from pages import PAGES, PROGRAMS, ROOT, blocks, code, run

COMMAND_PAGE = ROOT / "docs/reference/command.md"


@cache
def help_of(program, *command):
    return run(PROGRAMS / program, *command, "--help").stdout


def flags(text):
    return set(re.findall(r"(?<![\w-])--[a-z][\w-]*", text))


def uses(pattern):
    return [found for page in PAGES for text in code(page) for found in re.findall(pattern, text)]


def shopper(folder, *arguments):
    return run(
        PROGRAMS / "shopper", "--data-dir", folder, *arguments, env=os.environ | {"LANGUAGE": "en"}
    ).stdout


def test_every_block_is_valid_shell_or_json():
    scripts = [text for page in PAGES for text in blocks(page, "sh")]

    assert len(scripts) > 10
    for text in scripts:
        run("bash", "-n", input=text)
    assert all(json.loads(text) for page in PAGES for text in blocks(page, "json"))


def test_the_commands_and_flags_in_the_docs_are_those_of_the_program():
    commands = set(re.findall(r"^  (\w+)  ", help_of("shopper"), re.MULTILINE)) - {"help"}
    in_tables = re.findall(
        r"`(\w+)\b([^`]*)`", "".join(re.findall(r"^\| [^|]*", COMMAND_PAGE.read_text(), re.MULTILINE))
    )
    in_text = [use for use in uses(r"(?<![\w-])shopper (\w+)(.*)") if use[0] != "https"]

    assert {command for command, _ in in_tables} == commands
    for command, rest in in_tables + in_text:
        assert flags(rest) <= flags(help_of("shopper", command)), (command, rest)
    for command in commands:
        assert flags(help_of("shopper", command)) - flags(COMMAND_PAGE.read_text()) == {"--help"}, command


def test_the_apps_flags_are_there():
    named = flags(" ".join(uses(r"(?:scripts/run|debug/asteroid-shopper) .*")))

    assert named and named <= flags(help_of("asteroid-shopper"))


def test_scripts_can_be_run_and_cargo_has_what_is_named():
    packages = json.loads(run("cargo", "metadata", "--no-deps", "--format-version=1", cwd=ROOT).stdout)[
        "packages"
    ]
    targets = {
        it["name"]: {(target["kind"][0], target["name"]) for target in it["targets"]} for it in packages
    }

    assert all(os.access(ROOT / script, os.X_OK) for script in uses(r"scripts/[a-z-]+(?![\w/.-])"))
    for command in uses(r"cargo (?:run|test) .*-p .*"):
        known = set().union(*(targets[name] for name in re.findall(r"-p (\S+)", command)))
        assert set(re.findall(r"--(example|test) (\S+)", command)) <= known, command


def test_the_example_prints_what_is_shown(tmp_path):
    [session] = blocks(COMMAND_PAGE, "console")
    shown, lists = (json.loads(text) for text in blocks(COMMAND_PAGE, "json")[:2])

    for step in session.split("$ shopper ")[1:]:
        command, output = step.split("\n", 1)
        assert shopper(tmp_path, *shlex.split(command)) == output
    shopper(tmp_path, "remove", "Weekly", "Nails")
    shopper(tmp_path, "price", "2 l milk", "1.29")

    assert json.loads(shopper(tmp_path, "show", "Weekly", "--json")) == shown
    assert json.loads(shopper(tmp_path, "lists", "--json")) == lists


def test_the_page_of_ones_own_opens_in_the_app(tmp_path):
    page, row = blocks(ROOT / "docs/reference/own-page.md", "qml")
    qml = shutil.copytree(ROOT / "qml", tmp_path / "qml")
    (qml / "CountPage.qml").write_text(
        page.replace("id: page", 'id: page; Component.onCompleted: console.warn("opened")')
    )
    tapped = row.replace(
        "onClicked", "Timer { running: true; interval: 1; onTriggered: parent.clicked() }\nonClicked"
    )
    menu = (qml / "ListMenuPage.qml").read_text()
    (qml / "ListMenuPage.qml").write_text(menu.replace("BackHint {", tapped + "BackHint {"))
    opener = 'Timer { running: true; interval: 1; onTriggered: navigation.open("ListMenuPage", {}) }\n'
    opener += "Timer { running: true; interval: 3000; onTriggered: Qt.quit() }\n"
    (qml / "Pages.qml").write_text(
        (qml / "Pages.qml").read_text().replace("OnDemand {", opener + "OnDemand {")
    )

    app = [PROGRAMS / "asteroid-shopper", "--data-dir", tmp_path, "--qml", qml / "main.qml"]
    log = run(*app, env=os.environ | {"QT_FORCE_STDERR_LOGGING": "1"}).stderr

    assert "opened" in log and ".qml:" not in log
