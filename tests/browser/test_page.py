"""The page as someone with a phone uses it."""

import base64
import json
import os
import urllib.request

import pytest
from playwright.sync_api import expect

WEEKLY = ["-Produce:6 Apples", "+Produce:Bananas", "-Produce:Tomatoes", "-Dairy:2 l Milk (semi-skimmed)"]
WEEKLY += ["+Dairy:Cheddar", "-Bakery:Sourdough", "-Pantry:2 Pasta", "-Drinks:Coffee", "-Birthday card"]


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_adding_ticking_editing_deleting_and_undoing(phone, serve):
    served = serve("-Dairy:Milk")

    phone.get_by_label("Add Item").fill("2 brocc")
    button(phone, "2 Broccoli").tap()
    expect(phone.get_by_role("heading", level=2)).to_have_text(["#1Produce", "#2Dairy"])
    phone.get_by_role("checkbox", name="Milk").tap()
    expect(phone.locator("#remaining")).to_have_text("1 left")
    button(phone, "Edit: 2 Broccoli").tap()
    phone.locator("#edit-text").fill("3 Broccoli")
    phone.get_by_label("Category").select_option("Frozen")
    button(phone, "Save").tap()
    button(phone, "Edit: 3 Broccoli").tap()
    button(phone, "Delete").tap()
    expect(phone.get_by_role("checkbox")).to_have_count(1)
    button(phone, "Undo").tap()

    expect(phone.get_by_role("checkbox")).to_have_count(2)
    assert served.lines() == ["+Dairy:Milk", "-Frozen:3 Broccoli"]


def test_the_keyboard_alone_will_do_and_keeps_its_place(phone, serve):
    served = serve("-Tea")
    for _ in range(2):
        phone.keyboard.press("Tab")
    phone.keyboard.type("Zqxv\n")
    expect(phone.get_by_role("checkbox")).to_have_count(2)
    tea = phone.get_by_role("checkbox", name="Tea")
    for _ in range(6):
        phone.keyboard.press("Tab")

    phone.keyboard.press("Space")
    expect(phone.locator("#remaining")).to_have_text("1 left")
    served.file.write_text("-Dairy:Milk\n+Tea\n")

    expect(phone.get_by_role("checkbox", name="Milk")).to_be_visible()
    expect(tea).to_be_focused()
    expect(tea).to_be_checked()


def test_making_and_switching_lists(phone, serve):
    served = serve("-Tea")

    button(phone, "Fresh Haul").tap()
    phone.locator("#create-name").fill("a/b")
    button(phone, "Save").tap()
    expect(phone.locator("#create .problem")).to_contain_text("/")
    phone.locator("#create-name").fill("Camping")
    button(phone, "Save").tap()
    expect(phone.get_by_text("This haul is empty.")).to_be_visible()
    phone.get_by_label("My Hauls").select_option("Weekly")

    expect(phone.get_by_role("checkbox", name="Tea")).to_be_visible()
    assert (served.folder / "Camping-shopper.txt").exists()


def test_a_recipe_a_message_and_a_file_are_shown_before_they_are_added(phone, serve):
    served = serve("-Dairy:6 eggs")
    recipe = "# Pancakes\n## Ingredients\n- 3 eggs\n- 250 g flour\n## Method\n1. Whisk it all together."
    sheet = {"name": "a.csv", "mimeType": "text/csv", "buffer": "Item\nCrème\n".encode("cp1252")}

    for given, count, shown in [
        (recipe, 2, ["Whisk it all", "6 eggs → 9 eggs"]),
        ("Hi! Can you get rice please?", 1, ["rice"]),
        (sheet, 1, ["Crème"]),
    ]:
        before = served.lines()
        button(phone, "Paste").tap()
        if given is sheet:
            phone.get_by_label("Or a file").set_input_files(given)
        else:
            phone.locator("#paste-text").fill(given)
        for text in shown:
            expect(phone.locator("#preview")).to_contain_text(text)
        assert served.lines() == before
        button(phone, f"Add these ({count})").tap()
        expect(phone.locator("#paste")).to_be_hidden()

    assert served.lines() == ["-Dairy:9 eggs", "-Dairy:Crème", "-Pantry:250 g flour", "-Pantry:rice"]


def test_two_phones_on_a_slow_network_each_take_back_their_own_recipe(phone, serve):
    served = serve("-Pantry:500 g flour")
    other = phone.context.new_page()
    other.goto(served.address)
    for page, amount in [(phone, 250), (other, 100)]:
        slow = {"offline": False, "latency": 800, "downloadThroughput": -1, "uploadThroughput": -1}
        network = page.context.new_cdp_session(page)
        network.send("Network.enable")
        network.send("Network.emulateNetworkConditions", slow)
        button(page, "Paste").tap()
        page.locator("#paste-text").fill(f"Ingredients:\n{amount} g flour")
        button(page, "Add these (1)").dblclick()
        expect(button(page, "Undo")).to_be_visible()
    assert served.lines() == ["-Pantry:850 g flour"]

    button(phone, "Undo").dblclick()
    expect(phone.get_by_role("status")).to_contain_text("Kept, as it changed since: 600 g flour")
    button(other, "Undo").tap()

    expect(phone.get_by_role("checkbox", name="500 g flour")).to_be_visible()
    assert served.lines() == ["-Pantry:500 g flour"]


def test_the_list_is_copied_with_no_secure_context(phone, serve):
    serve("-Dairy:2 l Milk", "+Jam", "-Tea")
    assert not phone.evaluate("isSecureContext")

    button(phone, "Copy").tap()
    phone.locator("#copy .main").tap()
    expect(phone.get_by_role("status")).to_have_text("CopiedUndo")
    phone.get_by_label("Add Item").press("Control+v")

    expect(phone.locator("#paste-text")).to_have_value("- 2 l Milk\n- Tea\n")


def test_markup_is_text_and_nothing_is_loaded_from_elsewhere(phone, serve):
    markup = "<img src=//203.0.113.5/x onerror=alert(1)></script>$&"
    asked = []
    phone.on("request", lambda request: asked.append(request))

    served = serve(f"-<b>Aisle</b>:{markup}")
    phone.get_by_label("Add Item").fill(markup + "2")
    button(phone, "Add").tap()

    expect(phone.get_by_role("status")).to_contain_text(markup + "2")
    expect(phone.locator("section label")).to_have_text([markup, markup + "2"])
    assert phone.locator("img").count() == 0
    assert all(it.url.startswith(served.address) and not it.headers.get("referer") for it in asked)


def test_a_lost_reply_adds_nothing_twice(phone, serve):
    served = serve("-Dairy:2 eggs")
    button(phone, "Paste").tap()
    phone.get_by_label("Add up the amounts").check()
    phone.locator("#paste-text").fill("3 eggs")
    expect(phone.locator("#preview")).to_contain_text("2 eggs → 5 eggs")

    def lose_reply(route):
        if '"change"' not in route.request.post_data:
            return route.continue_()
        route.fetch(headers={"Origin": served.address.rsplit("/", 1)[0]})
        route.abort()

    phone.route("**/api", lose_reply)
    button(phone, "Add these (1)").tap()
    expect(phone.locator("#paste .problem")).to_contain_text("does not answer")
    assert served.lines() == ["-Dairy:5 eggs"]
    phone.unroute("**/api")
    button(phone, "Add these (1)").tap()

    expect(phone.locator("#paste")).to_be_hidden()
    assert served.lines() == ["-Dairy:5 eggs"]


def test_if_the_watch_goes_away_the_page_says_so_and_keeps_what_was_typed(phone, serve):
    served = serve("-Tea")
    phone.get_by_label("Add Item").fill("Zqxv")

    served.process.kill()
    expect(phone.locator("#away")).to_contain_text("does not answer")
    button(phone, "Add").tap()
    phone.get_by_role("checkbox", name="Tea").tap()

    expect(phone.get_by_role("checkbox", name="Tea")).not_to_be_checked()
    expect(phone.get_by_label("Add Item")).to_have_value("Zqxv")


def test_a_list_is_linked_to_radicale_from_the_form(phone, serve):
    radicale = json.loads(os.environ["SHOPPER_TEST_SERVER"])
    login = base64.b64encode(f"{radicale['user']}:{radicale['password']}".encode()).decode()

    def ask_radicale(method, body=None):
        headers = {"Authorization": f"Basic {login}", "Content-Type": "text/calendar"}
        request = urllib.request.Request(radicale["home"] + "form/", body, headers, method=method)
        return urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request).read().decode()

    task = "BEGIN:VTODO\r\nUID:1\r\nDTSTAMP:20260101T000000Z\r\nSUMMARY:Milk\r\nEND:VTODO\r\n"
    head = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:phone\r\nX-WR-CALNAME:Household\r\n"
    ask_radicale("PUT", f"{head}{task}END:VCALENDAR\r\n".encode())
    served = serve("-Tea")
    phone.goto("about:blank")
    phone.goto(served.address + "#link")

    expect(phone.get_by_text("This page is plain http")).to_be_visible()
    phone.get_by_label("address").fill(radicale["home"])
    phone.get_by_label("User name").fill(radicale["user"])
    phone.get_by_label("password").fill("wrong")
    button(phone, "Find its lists").tap()
    expect(phone.locator("#link .problem")).to_contain_text("refused")
    phone.get_by_label("password").fill(radicale["password"])
    button(phone, "Find its lists").tap()
    phone.get_by_label("server's list").select_option(label="Household")
    button(phone, "Link").tap()

    expect(phone.get_by_role("checkbox", name="Milk")).to_be_visible()
    expect(phone.get_by_role("status")).to_contain_text("Linked")
    assert "SUMMARY:Tea" in ask_radicale("GET")
    button(phone, "Sharing").tap()
    expect(phone.locator("#standing")).to_contain_text("Household")
    expect(phone.get_by_label("password")).to_have_value("")
    button(phone, "Unlink").tap()
    expect(button(phone, "Unlink")).to_be_hidden()


@pytest.mark.parametrize("language", "en de es fr it nl pl pt ru sv".split())
def test_every_control_has_a_name_and_fits_from_320_pixels_to_a_laptop(phone, serve, language):
    serve(*WEEKLY, language=language)
    pictures = os.environ.get("SHOPPER_PICTURES")

    for width, scheme in [(320, "dark"), (390, "light"), (390, "dark"), (1280, "light"), (1280, "dark")]:
        phone.set_viewport_size({"width": width, "height": 760})
        phone.emulate_media(color_scheme=scheme)
        for name in ["list", "paste", "link", "copy"]:
            root = phone.locator("html" if name == "list" else f"#{name}")
            if name != "list":
                phone.locator(f"#open-{name}").click()
            if name == "paste":
                phone.locator("#paste-text").fill(
                    "Grocery list\n8 Apples\nTomatoes\nCheddar\nrice, lemons, bin bags"
                )
                expect(phone.locator("#paste-add")).to_be_enabled()
            assert root.evaluate("it => it.scrollWidth <= it.clientWidth"), (width, name)
            for role in ["button", "checkbox", "combobox", "textbox"]:
                assert f"- {role}\n" not in root.aria_snapshot().replace(":", "\n") + "\n", (role, name)
            if pictures:
                phone.evaluate("document.activeElement.blur()")
                phone.screenshot(path=f"{pictures}/{language}-{name}-{width}-{scheme}.png")
            phone.keyboard.press("Escape")
