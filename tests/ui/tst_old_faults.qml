import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// One test for each known fault of the C++ Shopper.
AppCase {
    name: "OldFaults"

    function test_01_an_item_shows_however_its_category_is_spelled() {
        launch({ Weekly: ["-Hardware:Nails", "-dairy:Milk"] });

        compare(rows(), ["#2 Dairy", "Milk", "#11 Hardware", "Nails"]);
        verify(row("Nails").visible);
    }

    function test_01_every_item_shows_after_a_change_of_language() {
        language = "de";
        launch();

        language = "fr";
        restart();

        compare([CurrentList.itemCount, rows().length, rows()[0]], [20, 30, "#1 Fruits et légumes"]);
    }

    function test_02_a_name_with_a_colon_survives_a_restart() {
        launch({ Weekly: [] });

        addItem("Meet at 10:30");
        restart();

        compare([rows(), saved("Weekly")], [["Meet at 10:30"], ["-:Meet at 10:30"]]);
    }

    function test_03_a_list_that_is_copied_in_is_listed() {
        launch();
        openManager();

        put("Copied", ["+Tea", "-Milk"]);

        eventually(() => all("haul").map(haul => haul.title).includes("Copied"), true);
        compare(part(row("Copied"), "count").text, "1/2");
    }

    function test_04_making_a_list_whose_file_exists_leaves_that_file() {
        launch();
        openManager();
        tap("freshHaul");
        type("Copied");

        put("Copied", ["-Tea"]);
        closeEntry();

        compare([the("refusal").text, saved("Copied")], ["That name is taken.", ["-Tea"]]);
    }

    function test_05_a_renamed_category_keeps_its_items_in_every_list() {
        launch({ Weekly: ["-Dairy:Milk"], Party: ["+Dairy:Cream"] });

        hold(row("Dairy"));
        writeName("Fridge");
        tap("confirm");
        openManager();
        tap(row("Party"));
        compare(rows(), ["#2 Fridge", "+Cream"]);
        openManager();
        tap(row("Weekly"));

        compare(rows(), ["#2 Fridge", "Milk"]);
        compare([saved("Weekly"), saved("Party")], [["-Fridge:Milk"], ["+Fridge:Cream"]]);
    }

    function test_06_an_edited_item_is_sorted_again_and_changes_header() {
        launch({ Weekly: ["-Produce:Apples", "-Produce:Figs", "-Dairy:Milk"] });

        hold(row("Apples"));
        writeName("Pears");
        tap("confirm");
        compare(rows(), ["#1 Produce", "Figs", "Pears", "#2 Dairy", "Milk"]);
        hold(row("Figs"));
        turnTo("Category");
        choose("Dairy");
        tap("confirm");

        compare(rows(), ["#1 Produce", "Pears", "#2 Dairy", "Figs", "Milk"]);
    }

    function test_07_the_list_manager_is_reached_with_only_the_starter_pack() {
        launch();

        openManager();
        swipeBack();
        tap("allHauls");

        compare([pageName(), all("haul").length], ["AllListsPage", 1]);
    }

    function test_08_a_list_name_cannot_be_a_path_data() {
        return [{ tag: "../x" }, { tag: "a/b" }];
    }

    function test_08_a_list_name_cannot_be_a_path(data) {
        launch();
        openManager();
        tap("freshHaul");
        writeName(data.tag);

        tap("confirm");

        compare(the("refusal").text, "The name cannot have a /.");
        compare([listFiles(), toArray(Fixture.files(".."))], [["default-shopper.txt"], ["asteroid-shopper"]]);
    }

    function test_09_opening_a_file_leaves_its_bytes_and_a_rewrite_keeps_them() {
        const bytes = "-Caf\u00e9\r-\u00c4pfel\r";
        verify(Fixture.writeBytes("Old-shopper.txt", bytes));

        launch();
        restart();
        compare([rows(), Fixture.readBytes("Old-shopper.txt")], [["Äpfel", "Café"], bytes]);
        tap(row("Café"));

        compare(saved("Old"), ["+Café", "-Äpfel"]);
        compare(Fixture.readBytes("backup/" + Fixture.files("backup")[0]), bytes);
    }

    function test_10_markup_in_a_name_is_drawn_as_text() {
        const markup = "<h1>x</h1>";
        const check = () => {
            const labels = descendants(app, item => item.textFormat !== undefined && item.text.includes("<"));
            verify(labels.length > 0);
            labels.forEach(label => compare(label.textFormat, Text.PlainText, label.text));
        };
        launch({ "<b>list": ["-<i>aisle:" + markup], "<u>other": [] });

        compare(part(row(markup), "name").text, markup);
        check();
        hold(row(markup));
        for (const title of ["Category", "Move to Haul", "Delete"]) {
            turnTo(title);
            check();
        }
        tap("cancel");
        openManager();
        check();
    }

    function test_11_the_view_stays_where_it_is() {
        launch({ Big: Array.from({ length: 60 }, (_, i) => "-Item n" + i) });
        const top = rect(row("Item n30")).y;

        addItem("Apples");

        compare(rect(all("item").find(item => item.name === "Item n30")).y, top);
    }

    function test_12_a_change_from_outside_survives_the_next_tap() {
        launch({ Weekly: ["-Milk"] });
        const milk = row("Milk");

        put("Weekly", ["-Milk", "-Tea"]);
        tap(milk);

        compare(saved("Weekly"), ["+Milk", "-Tea"]);
        eventually(rows, ["+Milk", "Tea"]);
    }

    function test_13_a_save_replaces_the_file_and_never_writes_into_it() {
        launch({ Weekly: ["-Milk"] });
        verify(Fixture.link("Weekly-shopper.txt", "../same-file"));

        tap(row("Milk"));

        compare([saved("Weekly"), Fixture.read("../same-file")], [["+Milk"], "-Milk\n"]);
    }

    function test_14_a_moved_item_keeps_its_tick_and_the_starter_pack_has_its_title() {
        launch({ default: ["+Dairy:Milk"], Weekly: [] });
        hold(row("Milk"));
        turnTo("Move to Haul");
        compare(the("chooser").text, "Starter Pack");

        choose("Weekly");
        tap("confirm");

        compare([saved("default"), saved("Weekly")], [[], ["+Dairy:Milk"]]);
    }

    function test_15_a_double_tap_on_confirm_does_not_reach_the_list_data() {
        return Array.of(0, 100, 230).map(gap => ({ tag: gap + " ms", gap: gap }));
    }

    function test_15_a_double_tap_on_confirm_does_not_reach_the_list(data) {
        launch({ Weekly: ["-Figs", "-Milk"] });
        hold(row("Figs"));
        writeName("Dates");
        const at = middle(the("confirm"));
        // A timer on the same clock as the app's own, so that a slow machine delays both.
        const second = createTemporaryQmlObject("import QtQuick 2.15; Timer {}", app);
        second.interval = data.gap;
        second.triggered.connect(() => mouseClick(app, at.x, at.y));

        mouseClick(app, at.x, at.y);
        second.start();
        settle();

        compare([pageName(), saved("Weekly")], ["ShoppingListPage", ["-Dates", "-Milk"]]);
    }
}
