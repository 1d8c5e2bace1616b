import os
import shutil
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

PROGRAMS = Path(os.environ["SHOPPER_TEST_PROGRAMS"])
# Only a failure waits this long.
expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def phone(browser):
    """A page at a phone's size. An error of a script or a breach of the policy fails the test."""
    context = browser.new_context(viewport={"width": 390, "height": 760}, has_touch=True)
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("console", lambda line: faults.append(line.text) if "Content Security" in line.text else None)
    yield page
    context.close()
    assert faults == []


class Served:
    """`shopper serve` on a folder that has the list Weekly."""

    def __init__(self, folder, lines, language):
        self.folder, self.file = folder, folder / "Weekly-shopper.txt"
        self.file.write_text("".join(line + "\n" for line in lines))
        self.process = subprocess.Popen(
            [PROGRAMS / "shopper", "--data-dir", folder, "serve", "--address", "192.168.100.100"],
            stdout=subprocess.PIPE,
            text=True,
            env=os.environ | {"LANGUAGE": language},
        )
        self.address = self.process.stdout.readline().strip()

    def lines(self):
        return sorted(self.file.read_text().splitlines())


@pytest.fixture
def serve(phone, tmp_path):
    started = []

    def start(*lines, language="en"):
        started.append(Served(tmp_path, lines, language))
        phone.goto(started[-1].address)
        expect(phone.locator("#lists")).to_have_value("Weekly")
        return started[-1]

    yield start
    for served in started:
        served.process.kill()
        served.process.wait()
