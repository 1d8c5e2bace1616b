"""What the page can do, and how it looks."""

import os

import pytest
from playwright.sync_api import expect

WEEKLY = ["-Produce:6 Apples", "+Produce:Bananas", "-Produce:Tomatoes", "-Dairy:2 l Milk (semi-skimmed)"]
WEEKLY += ["+Dairy:Cheddar", "-Bakery:Sourdough", "-Pantry:2 Pasta", "-Drinks:Coffee", "-Birthday card"]


def test_adding_ticking_editing_deleting_and_undoing(phone, serve):
    served = serve("-Dairy:Milk", "-Zqxv")

    phone.get_by_label("Add Item").fill("2 brocc")
    phone.tap("2 Broccoli")
    expect(phone.get_by_role("heading", level=2)).to_have_text(["#1Produce", "#2Dairy", "No aisle"])
    phone.tap(phone.row("Milk"))
    expect(phone.locator("#remaining")).to_have_text("2 left")
    phone.tap("Edit: 2 Broccoli")
    phone.get_by_label("Name", exact=True).fill("3 Broccoli")
    phone.get_by_label("Category").select_option("Frozen")
    phone.tap("Save")
    phone.tap("Edit: 3 Broccoli")
    phone.tap("Delete")
    expect(phone.row("Broccoli")).to_have_count(0)
    phone.tap("Undo")

    phone.settle()
    assert served.lines() == ["+Dairy:Milk", "-Frozen:3 Broccoli", "-Zqxv"]


def test_prices_are_shown_edited_and_added_up(phone, serve):
    served = serve("-Produce:6 Bananas", "-Produce:3 Lemons", "-Tea")
    served.run("price", "lemon", "0.40")

    phone.tap("Edit: 6 Bananas")
    phone.get_by_label("Price").fill("cheap")
    phone.get_by_label("Amount").select_option(label="all 6")
    phone.tap("Save")
    expect(phone.get_by_role("alert")).to_contain_text("That is not a price")
    phone.tap("Edit")
    phone.get_by_label("Price").fill("0,95")
    phone.tap("Save")

    expect(phone.locator("#total")).to_have_text("Total 2.15With no price: 1")
    phone.tap("Edit: 6 Bananas")
    expect(phone.get_by_label("Price")).to_have_value("0.95")
    expect(phone.get_by_label("Amount")).to_have_value("all")


def test_lists_are_made_renamed_and_deleted_and_a_taken_name_is_refused(phone, serve):
    served = serve("-Tea")

    phone.choose("Fresh Haul")
    for name, why in [("a/b", "/"), ("WEEKLY", "That name is taken")]:
        phone.get_by_label("Name", exact=True).fill(name)
        phone.tap("Save")
        expect(phone.locator("dialog .problem")).to_contain_text(why)
    phone.get_by_label("Name", exact=True).fill("Camping")
    phone.tap("Save")
    expect(phone.get_by_text("This haul is empty.")).to_be_visible()
    phone.add("Zqxv")
    phone.choose("Rename")
    phone.get_by_label("Name", exact=True).fill("weekly")
    phone.tap("Save")
    expect(phone.locator("dialog .problem")).to_contain_text("That name is taken")
    phone.get_by_label("Name", exact=True).fill("Tent")
    phone.tap("Save")
    expect(phone.locator("#lists")).to_have_value("Tent")
    phone.choose("Delete This Haul")
    expect(phone.row("Tea")).to_be_visible()
    phone.settle()
    assert [it.name for it in served.folder.glob("*-shopper.txt")] == ["Weekly-shopper.txt"]
    phone.tap("Undo")

    expect(phone.row("Zqxv")).to_be_visible()
    phone.settle()
    assert served.lines("Tent") == ["-Zqxv"]


def test_unchecking_all_and_last_time_which_remembers_what_was_dropped(phone, serve):
    served = serve("+Dairy:Milk", "+Drinks:Tea", "+Pantry:Jam")

    phone.choose("Uncheck All Items")
    expect(phone.locator("#remaining")).to_have_text("3 left")
    phone.tap("Undo")
    phone.tap("Clear Checked Items")
    phone.choose("Same as last time")
    phone.tap(phone.get_by_role("checkbox", name="Jam"))
    phone.tap("Add these (2)")
    phone.settle()
    assert served.lines() == ["-Dairy:Milk", "-Drinks:Tea"]

    phone.choose("Same as last time")
    expect(phone.locator("#preview").get_by_role("checkbox", name="Jam")).not_to_be_checked()


def test_a_corrected_slip_is_filed_and_can_be_forgotten(phone, serve):
    served = serve()
    phone.add("Zqmlk")
    phone.tap("Edit: Zqmlk")
    phone.get_by_label("Name", exact=True).fill("Milk")
    phone.tap("Save")
    phone.add("Zqxv")
    phone.settle()
    assert served.lines() == ["-Dairy:Milk", "-Zqxv"]

    phone.get_by_label("Add Item").fill("zqx")
    phone.tap("Forget: Zqxv")

    phone.settle()
    expect(phone.button("Zqxv")).to_have_count(0)
    assert "Zqxv" not in served.run("suggest", "zqx")


def test_markup_is_text_and_nothing_is_loaded_from_elsewhere(phone, serve):
    markup = "<img src=//203.0.113.5/x onerror=alert(1)></script>$&%2"
    asked = []
    phone.on("request", lambda request: asked.append(request))

    served = serve(f"-<b>Aisle</b>:{markup}")
    phone.get_by_label("Add Item").fill(markup + "x")
    phone.tap("Add")

    expect(phone.locator("#last")).to_have_text(f"Added: {markup}x")
    expect(phone.locator(".tick")).to_have_text([markup, markup + "x"])
    assert phone.locator("img").count() == 0
    assert all(
        it.url.startswith(served.address.split("#")[0]) and not it.headers.get("referer") for it in asked
    )


@pytest.mark.parametrize("language", "en cs da de el es fi fr he hu it nb nl pl pt ro ru sv tr uk".split())
def test_every_control_has_a_name_and_fits_from_320_pixels_to_a_laptop(phone, serve, language):
    served = serve(*WEEKLY, language=language)
    for name, price in [("Apples", "0.45"), ("Coffee", "4.79"), ("Sourdough", "3.20")]:
        served.run("price", name, price)
    expect(phone.locator("#total")).to_contain_text("69")
    pictures = os.environ.get("SHOPPER_PICTURES")
    openers = {"list": "", "edit": "edit-6_Apples"} | {
        it: f"open-{it}" for it in ["paste", "link", "copy", "menu"]
    }

    wider = [(390, "light"), (1280, "light")] if language in ["en", "de", "he"] else []
    for width, scheme in [(320, "dark"), *wider]:
        phone.set_viewport_size({"width": width, "height": 760})
        phone.emulate_media(color_scheme=scheme)
        for name, opener in openers.items():
            root = phone.locator(f"#{name}" if opener else "body")
            if opener:
                phone.locator(f"#{opener}").press("Enter")
            if name == "paste":
                root.locator("textarea").fill("Grocery list\n8 Apples\nTomatoes\nCheddar\nrice, lemons")
            if name in ["paste", "copy"]:
                expect(root.locator(".main")).to_be_enabled()
            for part in [root, *root.locator("#tools, main, .body").all()]:
                assert part.evaluate("it => it.scrollWidth <= it.clientWidth"), (width, name)
            for role in ["button", "checkbox", "combobox", "textbox"]:
                assert f"- {role}\n" not in root.aria_snapshot().replace(":", "\n") + "\n", (role, name)
            if pictures:
                phone.evaluate("document.activeElement.blur()")
                phone.screenshot(path=f"{pictures}/{language}-{name}-{width}-{scheme}.png")
            phone.keyboard.press("Escape")


def left_of(phone, text):
    """Where the first piece of an item's row with this text begins on the screen."""
    find = """(row, text) => {
      const walk = document.createTreeWalker(row, NodeFilter.SHOW_TEXT), range = new Range();
      while (walk.nextNode() && !walk.currentNode.data.includes(text));
      range.setStart(walk.currentNode, walk.currentNode.data.indexOf(text));
      range.setEnd(walk.currentNode, range.startOffset + text.length);
      return range.getBoundingClientRect().left;
    }"""
    return phone.row(text).first.evaluate(find, text)


def test_the_page_follows_the_shopping_language_and_is_read_from_the_right(phone, serve):
    served = serve("-Dairy:Tofu")
    (served.folder / "language.json").write_text('{"version": 1, "language": "he"}')
    phone.visit(served.address)

    phone.add("2 ליטר חלב 3%", "Nutella ממרח")
    phone.settle()

    assert served.lines() == ["-Dairy:2 ליטר חלב 3%", "-Dairy:Tofu", "-Pantry:Nutella ממרח"]
    assert left_of(phone, "3%") < left_of(phone, "חלב") < left_of(phone, "ליטר") < left_of(phone, "2")
    assert left_of(phone, "ממרח") < left_of(phone, "Nutella")
    assert phone.locator(".more").first.bounding_box()["x"] < 195 < left_of(phone, "Tofu")
    phone.locator("#new-item").fill("עגב")
    expect(phone.locator("#suggestions")).to_contain_text("עגבניות")
    if pictures := os.environ.get("SHOPPER_PICTURES"):
        phone.screenshot(path=f"{pictures}/shopping-in-hebrew.png")
