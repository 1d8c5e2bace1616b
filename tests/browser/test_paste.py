"""The review of a paste, and copying."""

from playwright.sync_api import expect


def line(phone, name):
    return phone.locator("#preview").get_by_role("checkbox", name=name, exact=True)


def test_the_review_is_exactly_what_changes_and_is_kept_fresh(phone, serve):
    served = serve("-Dairy:Milk", "+Drinks:Tea")

    phone.paste("Grocery list\nmilk\ntea\nMlik chocolate\nrice\njam\nham")
    fates = [
        "On the list already",
        "Checked already, and needed again",
        "Snacks",
        "Pantry",
        "Pantry",
        "Meat & Fish",
    ]
    expect(phone.locator(".line small")).to_have_text(fates)
    expect(phone.button("Add these (5)")).to_be_enabled()
    served.run("add", "Weekly", "ham")
    expect(phone.button("Add these (4)")).to_be_enabled()
    phone.tap(line(phone, "rice"))
    phone.get_by_label("Edit: Mlik chocolate").fill("Butter")
    phone.tap(line(phone, "Grocery list"))
    phone.get_by_label("Edit: Grocery list").fill("Zqxv")
    phone.tap("Add these (4)")

    phone.settle()
    expect(phone.locator("#last")).to_have_text("4 added to Weekly")
    assert [it.split(":")[-1] for it in served.lines()] == ["Butter", "Milk", "Tea", "ham", "jam", "-Zqxv"]


def test_a_sum_is_shown_and_can_be_declined(phone, serve):
    served = serve("-Dairy:6 eggs")

    phone.paste(
        "# Pancakes\n## Ingredients\n- 3 large eggs\n- 250 g flour\n## Method\n1. Whisk it all together."
    )
    expect(phone.locator("#preview")).to_contain_text("6 eggs → 9 eggs")
    phone.tap(phone.get_by_label("Add up the amounts"))
    phone.tap("Add these (1)")

    phone.settle()
    assert served.lines() == ["-Dairy:6 eggs", "-Pantry:250 g flour"]


def test_a_paste_that_changes_only_prices_says_so(phone, serve):
    served = serve("-Dairy:Milk")
    served.run("price", "Milk", "1.00")

    phone.paste("Item,Price\nMilk,1.29")
    expect(phone.locator("#preview")).to_contain_text("Milk: 1.00 → 1.29")
    phone.tap("Change these (1)")

    expect(phone.locator("#last")).to_have_text("Price: Milk")
    expect(phone.locator("#total")).to_have_text("Total 1.29")


def test_a_message_stays_a_message_and_nothing_in_it_vanishes(phone, serve):
    served = serve("-Produce:Carrots")
    phone.paste("Quibbles?")

    phone.tap(phone.get_by_label("Read it as a chat message"))
    expect(phone.locator("dialog")).to_contain_text("Nothing to buy was found")
    phone.locator("#paste textarea").fill("Quibbles? Take the carrots off")
    phone.tap(line(phone, "Remove: Carrots"))
    phone.tap(line(phone, "Quibbles"))
    expect(phone.get_by_label("Read it as a chat message")).to_be_checked()
    phone.tap("Change these (2)")

    phone.settle()
    assert served.lines() == ["-Quibbles"]


def test_the_box_opens_empty_and_a_file_can_be_removed(phone, serve):
    served = serve()
    sheet = {"name": "a.csv", "mimeType": "text/csv", "buffer": "Item\nCrème fraîche\n".encode("cp1252")}
    phone.paste("milk")
    phone.tap("Close")

    phone.tap("Paste")
    expect(phone.locator("#paste textarea")).to_have_value("")
    phone.get_by_label("Or choose a file").set_input_files(sheet | {"buffer": b"a" * 300_001})
    expect(phone.locator("dialog .problem")).to_contain_text("300 kB")
    phone.get_by_label("Or choose a file").set_input_files(sheet)
    expect(line(phone, "Crème fraîche")).to_be_checked()
    phone.tap("Remove")
    expect(phone.locator("#preview")).to_have_count(0)
    phone.get_by_label("Or choose a file").set_input_files(sheet)
    phone.tap("Add these (1)")

    phone.settle()
    assert served.lines() == ["-Dairy:Crème fraîche"]


def test_a_copy_pastes_back_as_the_same_open_items_in_the_same_aisles(phone, serve):
    odd = [
        "-Dairy:Yoghurt: Greek",
        "-Gift card £25",
        "-Frozen:milk, eggs and tea",
        "-Shed:2 *pegs*",
        "-Bread",
    ]
    for lines in [odd, odd[:1], ["-Shed:Gift card £25", "-Shed:2 tbsp oil, cold", "-Shed:1 tsp salt"]]:
        served = serve(*lines, "+Jam")
        served.write(name="Copy")
        assert not phone.evaluate("isSecureContext")

        phone.tap("Copy")
        phone.tap("Copy")
        expect(phone.locator("#status")).to_contain_text("Copied")
        phone.get_by_label("My Hauls").select_option("Copy")
        phone.get_by_label("Add Item").press("Control+v")
        phone.tap(f"Add these ({len(lines)})")

        phone.settle()
        assert served.lines("Copy") == sorted(lines)
        assert not (served.folder / "prices.json").exists()


def test_two_phones_on_a_slow_network_each_take_back_their_own_recipe(phone, phones, serve):
    served, other = serve("-Pantry:500 g flour"), phones()
    other.visit(served.address)
    for page, amount in [(phone, 250), (other, 100)]:
        page.slow(800)
        page.paste(f"Ingredients:\n{amount} g flour")
        page.tap("Add these (1)", times=2)
        page.settle()
    assert served.lines() == ["-Pantry:850 g flour"]

    phone.tap("Undo", times=2)
    expect(phone.locator("#status")).to_contain_text("Kept, as it changed since: 600 g flour")
    other.tap("Undo")

    expect(phone.row("500 g flour")).to_be_visible()
    assert served.lines() == ["-Pantry:500 g flour"]
