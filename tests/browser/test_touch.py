"""Fingers and keys: nothing moves by itself, and a jolt changes nothing."""

from playwright.sync_api import expect

LONG = [f"-Pantry:Item {number:02}" for number in range(40)]


def tops(phone):
    return phone.evaluate(
        "[...document.querySelectorAll('li[id^=row-Item]')].map(it => it.getBoundingClientRect().top)"
    )


def test_taps_at_the_edges_typing_and_a_partners_item_move_no_row(phone, serve):
    served = serve(*LONG)
    phone.locator("main").evaluate("it => it.scrollTop = 700")
    before, main = tops(phone), phone.locator("main").bounding_box()
    top, bottom = main["y"] + 4, main["y"] + main["height"] - 4
    touched = [max(at for at, it in enumerate(before) if it <= y) for y in (top, bottom)]

    for y in (top, bottom):
        phone.tap((150, y))
    phone.tap(phone.get_by_label("Add Item"))
    phone.keyboard.type("app")
    expect(phone.button("Apples")).to_be_visible()
    assert tops(phone) == before
    phone.keyboard.type("les\n")
    served.run("add", "Weekly", "Milk")
    expect(phone.row("Milk")).to_have_count(1)

    phone.settle()
    assert all(abs(now - then) <= 1 for now, then in zip(tops(phone), before))
    assert [line for line in served.lines() if line[0] == "+"] == [f"+Pantry:Item {at:02}" for at in touched]


def test_a_double_tap_does_what_one_tap_does(phone, serve):
    served = serve(*LONG[:9], "+Pantry:Item 09", "+Pantry:Item 10")

    phone.tap(phone.row("Item 00"), times=2)
    phone.tap("Edit: Item 01", times=2)
    phone.tap("Delete", times=2)
    phone.tap("Edit: Item 02")
    phone.get_by_label("Name", exact=True).fill("Item 02b")
    phone.tap("Save", times=2)
    phone.tap(phone.locator("#open-menu"), times=2)
    phone.tap("Clear Checked Items", times=2)
    phone.add("Zqa", "Zqb")
    phone.tap("Undo", times=2)

    phone.settle()
    assert served.lines() == ["-Pantry:Item 02b", *LONG[3:9], "-Zqa"]
    expect(phone.locator("dialog")).to_have_count(0)


def test_a_row_that_has_just_moved_under_the_finger_takes_no_tap(phone, serve):
    served = serve(*LONG[:3])
    x, y = phone.middle(phone.row("Item 01"))
    # The finger comes down as the rows move, which no timer outside the page could be sure of.
    phone.evaluate(
        """([x, y]) => new MutationObserver((_, observer) => {
            observer.disconnect();
            for (const name of ["pointerdown", "click"])
                document.elementFromPoint(x, y).dispatchEvent(new PointerEvent(name, { bubbles: true, detail: 1, clientX: x, clientY: y }));
        }).observe(document.querySelector("main ul"), { childList: true })""",
        [x, y],
    )

    served.run("remove", "Weekly", "Item 00")
    expect(phone.locator(".tick")).to_have_count(2)
    phone.tap(phone.row("Item 01"))

    phone.settle()
    assert served.lines() == ["+Pantry:Item 01", "-Pantry:Item 02"]


def test_undo_stays_in_reach_says_what_it_undoes_and_has_its_keys(phone, serve):
    served = serve(*LONG[:2])
    phone.clock.install()
    phone.add("Zqa")
    phone.row("Item 00").press("Space")
    phone.settle()
    phone.clock.fast_forward(11_000)
    expect(phone.button("Undo")).to_have_accessible_description("Checked: Item 00")

    phone.reload()
    phone.get_by_label("Add Item").press("Control+z")
    expect(phone.locator("#status")).to_contain_text("Undone: Checked: Item 00")
    for _ in range(5):
        phone.keyboard.press("Tab")
    expect(phone.button("Undo")).to_be_focused()
    phone.keyboard.press("Enter")

    phone.settle()
    assert served.lines() == LONG[:2]


def test_the_focus_goes_back_to_where_it_was(phone, serve):
    served = serve("-Pantry:Jam", "-Pantry:Rice", "-Pantry:Salt")

    phone.button("Edit: Jam").press("Enter")
    phone.get_by_label("Name", exact=True).fill("Apples")
    phone.keyboard.press("Enter")
    phone.settle()
    expect(phone.button("Edit: Apples")).to_be_focused()
    phone.button("Edit: Rice").press("Enter")
    phone.button("Delete").press("Enter")
    expect(phone.button("Edit: Salt")).to_be_focused()
    phone.button("Paste").press("Enter")
    phone.keyboard.press("Escape")
    expect(phone.button("Paste")).to_be_focused()
    phone.row("Salt").press("Space")
    phone.settle()
    served.write("-Dairy:Milk", "+Frozen:Salt")

    expect(phone.row("Milk")).to_be_visible()
    expect(phone.row("Salt")).to_be_focused()


def test_the_edit_dialog_survives_a_change_to_its_item(phone, serve):
    served = serve("-Dairy:2 Milk")
    phone.tap("Edit: 2 Milk")
    phone.get_by_label("Category").select_option("Frozen")

    served.run("add", "Weekly", "3 Milk")
    served.run("check", "Weekly", "Milk")
    expect(phone.locator("#remaining")).to_have_text("All done")
    phone.tap("Save")

    phone.settle()
    assert served.lines() == ["+Frozen:3 Milk"]


def test_lines_from_a_keyboards_clipboard_stay_several_items(phone, serve):
    served = serve()
    phone.tap(phone.get_by_label("Add Item"))

    phone.keyboard.insert_text("milk\neggs\ntea")
    phone.tap("Add these (3)")

    phone.settle()
    assert served.lines() == ["-Dairy:eggs", "-Dairy:milk", "-Drinks:tea"]
