"""From the code on the watch's screen to a list that both sides show."""

import json
import os
import struct
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect

THIRTY = """Milk Bread Eggs Butter Cheese Yoghurt Apples Bananas Tomatoes Cucumber Onions Carrots Potatoes Chicken
Salmon Ham Pasta Rice Coffee Tea Juice Chocolate Soap Shampoo Broccoli Peppers Lemons Fuses Twine Pegs""".split()


@contextmanager
def running(*command, **options):
    process = subprocess.Popen(command, text=True, **options)
    try:
        yield process
    finally:
        process.terminate()
        process.wait()


class Watch:
    def __init__(self, folder, size, env):
        self.folder, self.size, self.env = folder, size, env

    def shows(self, name, text="", items=None):
        """Waits for a part of the app, and returns its middle."""
        log = self.folder / "app.log"
        seen, deadline = log.read_text().count("\n"), time.monotonic() + 60
        while time.monotonic() < deadline:
            for line in log.read_text().split("\n")[seen:-1]:
                shown = json.loads(line.partition("shown: ")[2] or '{"items": 0, "parts": []}')
                found = [part[2:] for part in shown["parts"] if part[0] == name and text in part[1]]
                if found and items in [None, shown["items"]]:
                    return found[0]
            time.sleep(0.1)
        pytest.fail(f"no {name} {text}: {log.read_text()[-2000:]}")

    def click(self, x, y, *button):
        command = ["xdotool", "mousemove", str(round(x)), str(round(y)), "click", *button]
        subprocess.run(command, env=self.env, check=True)

    def scan(self):
        pixels = (self.folder / "Xvfb_screen0").read_bytes()[-4 * self.size**2 :]
        # A bitmap has the same bytes as the X server's screen. A negative height puts its first row on top.
        head = struct.pack("<2sIIIIiiHH24x", b"BM", 54 + len(pixels), 0, 54, 40, self.size, -self.size, 1, 32)
        (self.folder / "screen.bmp").write_bytes(head + pixels)
        zbar = ["zbarimg", "--quiet", "--raw", "--nodbus", self.folder / "screen.bmp"]
        return subprocess.check_output(zbar, text=True).strip()


@pytest.mark.parametrize("size", [240, 400])
def test_thirty_pasted_items_reach_the_app_and_its_tick_reaches_the_page(phone, tmp_path, size):
    (tmp_path / "data").mkdir()
    (tmp_path / "data/Weekly-shopper.txt").touch()
    xvfb = ["Xvfb", "-displayfd", "1", "-nocursor", "-noreset", "-fbdir", tmp_path]
    app = [Path(os.environ["SHOPPER_TEST_PROGRAMS"], "asteroid-shopper"), "--data-dir", tmp_path / "data"]
    app += ["--screen", str(size), "--qml", Path(__file__).with_name("Reporter.qml")]
    with running(*xvfb, "-screen", "0", f"{size}x{size}x24", stdout=subprocess.PIPE) as screen:
        env = os.environ | {"DISPLAY": ":" + screen.stdout.readline().strip(), "LANGUAGE": "en"}
        env |= {"QT_QPA_PLATFORM": "xcb", "QT_QUICK_BACKEND": "software", "QT_FORCE_STDERR_LOGGING": "1"}
        watch = Watch(tmp_path, size, env)
        with running(*app, env=env, stderr=(tmp_path / "app.log").open("w")) as process:
            watch.click(*watch.shows("editOnPhone"), "1")
            watch.shows("address")
            address = watch.scan()
            assert address.startswith("http://192.168.100.100:")

            phone.goto(address)
            watch.shows("standing", "Connected")
            phone.get_by_role("button", name="Paste").tap()
            phone.locator("#paste-text").fill("\n".join(THIRTY))
            phone.get_by_role("button", name="Add these (30)").tap()
            watch.shows("standing", "Changes: 30", items=30)

            watch.click(size / 2, size / 2, "--repeat", "3", "5")
            watch.click(*watch.shows("item", "Apples"), "1")
            expect(phone.get_by_role("checkbox", name="Apples")).to_be_checked()

            process.kill()
            expect(phone.locator("#away")).to_contain_text("does not answer")
