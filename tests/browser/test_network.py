"""The page on a slow or broken network."""

import time

from playwright.sync_api import expect


def test_quick_typing_shows_at_once_and_is_saved_in_order(phone, serve):
    served = serve()
    phone.slow(800)

    phone.add("milk", "eggs", "tea", "ham", "bread")

    assert len(phone.locator(".tick").all()) == 5
    expect(phone.locator("#status")).to_contain_text("Changes waiting")
    phone.settle()
    saved = (served.folder / "Weekly-shopper.txt").read_text().splitlines()
    assert [line.split(":")[1] for line in saved] == ["milk", "eggs", "tea", "ham", "bread"]


def test_typing_before_the_list_has_arrived_gives_the_same_items(phone, serve):
    served = serve()
    phone.add_init_script("network.delay = () => 1500")
    phone.goto(served.start())

    phone.add("Zqa", "Zqb")

    phone.settle()
    assert served.lines() == ["-Zqa", "-Zqb"]


def test_ticks_never_flicker(phone, serve):
    served = serve("-A", "-B", "-C", "-D")
    places = [phone.middle(phone.row(name)) for name in "ABCD"]
    phone.slow(150)
    phone.evaluate("""() => {
        window.flips = [];
        const note = records => flips.push(...records.map(it => it.target.textContent));
        new MutationObserver(note).observe(document.body, { subtree: true, attributeFilter: ["aria-checked"] });
    }""")

    for place in places:
        phone.tap(place)

    phone.settle()
    assert (phone.evaluate("flips"), served.lines()) == (list("ABCD"), ["+A", "+B", "+C", "+D"])


def test_an_item_that_still_waits_can_be_ticked_edited_and_taken_back(phone, serve):
    served = serve("+Dairy:2 l Milk")
    phone.lose("lost")

    phone.add("milk", "aples", "Zqxv")
    phone.tap("Undo")
    phone.tap(phone.locator("#tick-milk"))
    phone.tap("Edit: aples")
    phone.get_by_label("Name", exact=True).fill("apples")
    phone.tap("Save")
    phone.tap(phone.row("apples"))
    phone.lose("arrives")

    phone.settle()
    assert served.lines() == ["+Dairy:2 l Milk", "+Produce:apples"]


def test_an_item_goes_to_the_chosen_list_on_a_slow_link_and_after_a_reload(phone, serve):
    served = serve()
    served.write(name="Party")
    expect(phone.locator("#lists option")).to_have_count(2)
    phone.slow(800)

    phone.get_by_label("My Hauls").select_option("Party")
    phone.add("Zqa", "Zqb")
    phone.keyboard.type("Zq")
    phone.reload()
    phone.locator("#new-item").press("End")
    phone.add("c")

    phone.settle()
    assert (served.lines(), served.lines("Party")) == ([], ["-Zqa", "-Zqb", "-Zqc"])


def test_after_a_rename_on_the_watch_no_item_goes_elsewhere_unasked(phone, serve):
    served = serve()
    served.write(name="Chores")
    (served.folder / "Weekly-shopper.txt").rename(served.folder / "Food-shopper.txt")
    expect(phone.locator("#empty")).to_have_text("That haul is gone.")

    phone.add("Zqxv")
    expect(phone.get_by_role("alert")).to_contain_text("Zqxv That haul is gone.")
    phone.get_by_label("My Hauls").select_option("Food")
    phone.tap("Add to Food")

    phone.settle()
    assert (served.lines("Chores"), served.lines("Food")) == ([], ["-Zqxv"])


def test_after_a_lost_answer_a_change_is_made_once_and_can_be_made_anew(phone, serve):
    served = serve("-Dairy:2 eggs")
    phone.lose("unanswered")
    phone.paste("Ingredients:\n3 eggs")
    phone.tap("Add these (1)")
    phone.add("Zqxv")
    expect(phone.locator("#status")).to_contain_text("Changes waiting: 2")
    while served.lines() != ["-Dairy:5 eggs"]:
        phone.wait_for_timeout(50)
    phone.lose("arrives")
    phone.settle()
    assert served.lines() == ["-Dairy:5 eggs", "-Zqxv"]

    served.run("remove", "Weekly", "Zqxv")
    phone.add("Zqxv")

    phone.settle()
    assert served.lines() == ["-Dairy:5 eggs", "-Zqxv"]


def strand(phone, served):
    """Leaves a paste whose answer was lost, an item that was never sent, and half a word."""
    phone.lose("unanswered")
    phone.paste("Ingredients:\n3 eggs")
    phone.tap("Add these (1)")
    while served.lines() != ["-Dairy:5 eggs"]:
        phone.wait_for_timeout(50)
    served.stop()
    phone.add("Zqxv")
    phone.keyboard.type("brea")


def assert_carried_on(phone, served):
    expect(phone.get_by_label("Add Item")).to_have_value("brea")
    phone.settle()
    assert served.lines() == ["-Dairy:5 eggs", "-Zqxv"]


def test_a_new_scan_offers_what_the_old_tab_has_left(phone, phones, serve):
    served = serve("-Dairy:2 eggs")
    strand(phone, served)
    address = served.start()
    # An old tab that went on asking would use up this phone's ten guesses.
    asked = []
    phone.on("response", lambda reply: asked.append(reply.status))
    phone.wait_for_timeout(4000)
    assert len(asked) <= 3

    tab = phones(beside=phone)
    tab.visit(address)
    expect(tab.locator("#leftovers")).to_contain_text("Added: Zqxv, brea")
    tab.tap("Carry On")

    assert_carried_on(tab, served)
    expect(phone.get_by_label("Add Item")).to_have_value("")


def test_what_waits_is_carried_to_another_address(phone, serve):
    served = serve("-Dairy:2 eggs")
    strand(phone, served)
    address = served.start("--address", "127.0.0.1")

    phone.tap("New address")
    phone.get_by_role("textbox", name="New address").fill("javascript:alert(1)")
    phone.tap("Carry On")
    expect(phone.locator("dialog .problem")).to_contain_text("not the address")
    phone.get_by_role("textbox", name="New address").fill(address.removeprefix("http://"))
    phone.tap("Carry On")

    phone.wait_for_url(address)
    assert_carried_on(phone, served)


def test_a_paste_that_is_still_in_its_box_comes_along(phone, serve):
    served = serve()
    served.stop()
    phone.paste("milk\ntea")

    phone.goto(served.start())
    phone.tap("Add these (2)")

    phone.settle()
    assert served.lines() == ["-Dairy:milk", "-Drinks:tea"]


def test_typing_in_a_dialog_keeps_the_server_going(phone, serve):
    served = serve("-Tea", flags=["--idle", "6"])
    phone.tap("Edit: Tea")

    end = time.monotonic() + 9
    while time.monotonic() < end:
        phone.get_by_label("Name", exact=True).press_sequentially("a", delay=300)

    assert served.process.poll() is None
    assert served.process.wait(timeout=60) == 0
