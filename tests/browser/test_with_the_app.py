"""From the code on the watch's screen to a list that both sides show."""

import json
import os
import random
import re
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

    def app(self):
        command = [Path(os.environ["SHOPPER_TEST_PROGRAMS"], "asteroid-shopper"), "--data-dir", self.folder]
        command += ["--screen", str(self.size), "--qml", Path(__file__).with_name("Reporter.qml")]
        return running(*command, env=self.env, stderr=(self.folder / "app.log").open("w"))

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


@contextmanager
def screen(folder, size):
    """An X server. Gives the watch that is shown on it."""
    xvfb = ["Xvfb", "-displayfd", "1", "-nocursor", "-noreset", "-fbdir", folder]
    with running(*xvfb, "-screen", "0", f"{size}x{size}x24", stdout=subprocess.PIPE) as server:
        env = os.environ | {"DISPLAY": ":" + server.stdout.readline().strip(), "LANGUAGE": "en"}
        env |= {"QT_QPA_PLATFORM": "xcb", "QT_QUICK_BACKEND": "software", "QT_FORCE_STDERR_LOGGING": "1"}
        yield Watch(folder, size, env)


@pytest.mark.parametrize("size", [240, 400])
def test_thirty_pasted_items_reach_the_app_and_its_tick_reaches_the_page(phone, tmp_path, size):
    (tmp_path / "Weekly-shopper.txt").touch()
    with screen(tmp_path, size) as watch, watch.app() as process:
        watch.click(*watch.shows("editOnPhone"), "1")
        watch.shows("address")
        address = watch.scan()
        assert re.fullmatch(r"http://192.168.100.100:\d+/\w{12}#\w{32}", address)

        phone.visit(address)
        watch.shows("standing", "Connected")
        phone.paste("\n".join(THIRTY))
        phone.tap("Add these (30)")
        watch.shows("standing", "Changes: 30", items=30)

        watch.click(size / 2, size / 2, "--repeat", "3", "5")
        watch.click(*watch.shows("item", "Apples"), "1")
        expect(phone.row("Apples")).to_be_checked()

        process.kill()
        expect(phone.locator("#away")).to_contain_text("does not answer")


class User:
    """Someone with a phone. They note what they do to their own items, and how many eggs they ask for."""

    def __init__(self, phone, letter, rng):
        self.phone, self.letter, self.rng = phone, letter, rng
        self.items, self.earlier, self.eggs, self.count = {}, [], 0, 0
        phone.on("request", lambda it: '{"change"' in (it.post_data or "") and print("   ", it.post_data))

    def worsen_network(self):
        self.phone.evaluate(
            """seed => {
                const random = () => (seed = seed * 48271 % 2147483647) / 2147483647;
                network.delay = () => 400 * random();
                network.fate = () => ["lost", "unanswered"][Math.floor(8 * random())] ?? "arrives";
            }""",
            self.rng.randrange(1, 2**30),
        )

    def tap_until(self, target, has_worked):
        """A row that has just moved takes no tap, and its user sees that and taps again."""
        while not has_worked():
            self.phone.tap(target, times=self.rng.choice([1, 2]))
            self.phone.wait_for_timeout(200)

    def act(self):
        phone, rng, before = self.phone, self.rng, dict(self.items)
        self.count += 1
        new, old = f"Zq{self.letter}{self.count:02}x", rng.choice([*self.items] or [None])
        what = rng.choice(
            ["add", "add", "recipe", "undo", *(["tick", "tick", "edit", "delete"] if old else [])]
        )
        print(self.letter, what, old, new)
        if what == "undo":
            if self.earlier:
                self.items = self.earlier.pop()
                phone.locator("#new-item").press("Control+z")
            return
        if what == "recipe":
            phone.paste("Ingredients:\n2 eggs")
            phone.locator("#paste .main:enabled").press("Enter")
            self.eggs, self.earlier = self.eggs + 2, []
            return
        if what == "add":
            phone.add(new)
            self.items[new] = False
        elif what == "tick":
            self.items[old] = not self.items[old]
            self.tap_until(phone.row(old), lambda: phone.row(old).is_checked() == self.items[old])
        else:
            self.tap_until(f"Edit: {old}", phone.locator("#edit").count)
            checked = self.items.pop(old)
            if what == "edit":
                phone.get_by_label("Name", exact=True).fill(new)
                self.items[new] = checked
            phone.button("Save" if what == "edit" else "Delete").press("Enter")
        self.earlier.append(before)


@pytest.mark.parametrize("seed", range(int(os.environ.get("SHOPPER_SEEDS", 1))))
def test_two_phones_and_the_app_end_with_what_each_user_did(phone, phones, serve, tmp_path, seed):
    rng, served, is_bought = random.Random(seed), serve("-Produce:Apples"), False
    users = [User(phone, "a", rng), User(phones(), "b", rng)]
    users[1].phone.visit(served.address)

    with screen(tmp_path, 400) as watch:
        for _ in range(4):
            for user in users:
                user.worsen_network()
            with watch.app():
                tick_turn = rng.randrange(12)
                for turn in range(12):
                    rng.choice(users).act()
                    if turn == tick_turn:
                        watch.click(*watch.shows("item", "Apples"), "1")
                        is_bought = not is_bought
                expect(phone.row("Apples")).to_be_checked(checked=is_bought)
                # The server ends with changes on their way, and more are made while it is gone.
                users[0].phone.add(name := f"Zqc{rng.randrange(10**6)}x")
                served.stop()
            users[0].earlier.append(dict(users[0].items))
            users[0].items[name] = False
            served.start()
            for user in users:
                user.phone.goto(served.address)

    for user in users:
        user.phone.settle()
        expect(user.phone.get_by_role("alert")).to_have_text([])
    eggs, items = sum(user.eggs for user in users), users[0].items | users[1].items
    ledger = ["-+"[checked] + text for text, checked in (items | {"Produce:Apples": is_bought}).items()]
    assert "\n".join(served.lines()) == "\n".join(sorted(ledger + [f"-Dairy:{eggs} eggs"] * bool(eggs)))
    for user in users:
        expect(user.phone.locator(".tick")).to_have_count(len(served.lines()))
