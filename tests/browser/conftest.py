import os
import shutil
import subprocess
import time
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

PROGRAMS = Path(os.environ["SHOPPER_TEST_PROGRAMS"])
# Each worker has an address of its own, so that its server gets the usual port.
WATCH = f"192.168.100.{101 + int(os.environ.get('PYTEST_XDIST_WORKER', 'gw0')[2:])}"
# Only a failure waits this long.
expect.set_options(timeout=30_000)

# A change can be lost on its way there or back, and any call can be late. `window.network` says when.
NETWORK = """
const send = fetch;
window.network = { delay: () => 0, fate: () => "arrives" };
window.fetch = async (url, options) => {
  const wait = () => new Promise(resolve => setTimeout(resolve, network.delay()));
  const fate = options.body.startsWith('{"change"') ? network.fate() : "arrives";
  await wait();
  if (fate === "lost") throw new TypeError("lost");
  const reply = await send(url, options);
  await wait();
  if (fate === "unanswered") throw new TypeError("lost");
  return reply;
};
"""

# Whether a tap on its middle would hit it. If not, it is scrolled into sight.
IS_IN_SIGHT = """it => {
  const { x, y, width, height } = it.getBoundingClientRect();
  return it.contains(document.elementFromPoint(x + width / 2, y + height / 2)) || void it.scrollIntoView({ block: "center" });
}"""


class Phone:
    """A page that is used with a finger. A tap goes to a place on the screen, whatever is there by then."""

    def __init__(self, page):
        self.page, self.last = page, (0, 0)

    def __getattr__(self, name):
        return getattr(self.page, name)

    def button(self, name):
        within = self.page.locator("dialog") if self.page.locator("dialog").count() else self.page
        return within.get_by_role("button", name=name, exact=True)

    def row(self, name):
        return self.page.locator("main").get_by_role("checkbox", name=name)

    def middle(self, target):
        """Where it is once it has come to rest, as someone who looks before they tap finds it."""
        target = self.button(target) if isinstance(target, str) else target
        expect(target).to_be_enabled()
        box, deadline = None, time.monotonic() + 30
        while box != (box := target.bounding_box()) or not box or not target.evaluate(IS_IN_SIGHT):
            assert time.monotonic() < deadline, target
            self.page.wait_for_timeout(420 if box and self.is_near(box) else 320)
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def is_near(self, box):
        return abs(box["y"] + box["height"] / 2 - self.last[1]) < 30

    def tap(self, target, times=1):
        screen = self.page.context.new_cdp_session(self.page)
        self.last = target if isinstance(target, tuple) else self.middle(target)
        # The events carry their own times, so a busy machine cannot make a double tap into two.
        start = time.time() - 0.15 * (times - 1)
        for turn in range(times):
            for kind, points in [("touchStart", [{"x": self.last[0], "y": self.last[1]}]), ("touchEnd", [])]:
                event = {"type": kind, "touchPoints": points, "timestamp": start + 0.15 * turn}
                screen.send("Input.dispatchTouchEvent", event)
            self.page.wait_for_timeout(40)
        screen.detach()

    def add(self, *texts):
        self.page.locator("#new-item").focus()
        self.page.keyboard.type("".join(text + "\n" for text in texts))

    def paste(self, text):
        self.tap("Paste")
        self.page.locator("#paste textarea").fill(text)

    def choose(self, name):
        self.tap(self.page.locator("#open-menu"))
        self.tap(name)

    def slow(self, latency):
        self.network = self.page.context.new_cdp_session(self.page)
        self.network.send("Network.enable")
        slow = {"offline": False, "latency": latency, "downloadThroughput": -1, "uploadThroughput": -1}
        self.network.send("Network.emulateNetworkConditions", slow)

    def lose(self, fate):
        self.page.evaluate("fate => { network.fate = () => fate }", fate)

    def settle(self):
        """Waits until the watch has every change, and the page shows what it says."""
        expect(self.page.locator("#status")).not_to_contain_text("Changes waiting")
        expect(self.page.locator("main [aria-busy]")).to_have_count(0)

    def visit(self, address):
        self.page.goto("about:blank")
        self.page.goto(address)
        expect(self.page.locator("#lists")).not_to_have_value("")


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def phones(browser):
    """Makes a phone, or another tab on one. An error of a script or a breach of the policy fails the test."""
    contexts, faults = [], []

    def make(beside=None):
        if not beside:
            contexts.append(browser.new_context(viewport={"width": 390, "height": 760}, has_touch=True))
            contexts[-1].add_init_script(NETWORK)
        page = (beside.context if beside else contexts[-1]).new_page()
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda line: faults.append(line.text) if "Content Security" in line.text else None)
        return Phone(page)

    yield make
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def phone(phones):
    return phones()


class Served:
    """`shopper serve` on a folder that has the list Weekly."""

    def __init__(self, folder, language):
        self.folder, self.language, self.process = folder, language, None

    def start(self, *flags):
        self.stop()
        self.process = subprocess.Popen(
            [PROGRAMS / "shopper", "--data-dir", self.folder, "serve", "--list", "Weekly"]
            + [*flags, *([] if "--address" in flags else ["--address", WATCH])],
            stdout=subprocess.PIPE,
            text=True,
            env=os.environ | {"LANGUAGE": self.language},
        )
        self.address = self.process.stdout.readline().strip()
        return self.address

    def stop(self):
        if self.process:
            self.process.kill()
            self.process.wait()

    def run(self, *arguments, given=""):
        command = [PROGRAMS / "shopper", "--data-dir", self.folder, *arguments]
        return subprocess.check_output(command, input=given, text=True, env=os.environ | {"LANGUAGE": "en"})

    def write(self, *lines, name="Weekly"):
        (self.folder / f"{name}-shopper.txt").write_text("".join(line + "\n" for line in lines))

    def lines(self, name="Weekly"):
        return sorted((self.folder / f"{name}-shopper.txt").read_text().splitlines())


@pytest.fixture
def serve(phone, tmp_path):
    served = Served(tmp_path, "en")

    def start(*lines, language="en", flags=()):
        served.language = language
        served.write(*lines)
        phone.visit(served.start(*flags))
        return served

    yield start
    served.stop()
