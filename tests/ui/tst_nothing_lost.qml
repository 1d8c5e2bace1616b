import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// What a slip, a closed app or a fault must not cost.
AppCase {
    function undoFromMenu(change) {
        openMenu();
        compare(control("undo").detail, change);
        tap("undo");
    }

    name: "NothingLost"

    function test_a_replaced_amount_is_shown_and_can_be_undone() {
        launch({ Weekly: ["-Dairy:12 eggs"] });
        openNewItem();
        type("2 eggs");
        press(Qt.Key_Return);
        compare([the("lastAdded").text, saved("Weekly")], ["12 eggs → 2 eggs", ["-Dairy:2 eggs"]]);

        tap("takeBack");

        compare(saved("Weekly"), ["-Dairy:12 eggs"]);
    }

    function test_an_edit_is_undone_from_the_menu_with_its_category_and_its_price() {
        launch({ Weekly: ["-Dairy:Milk"] });
        verify(FlatModel.save(FlatModel.find("Milk"), { text: "Zqxv", category: "Drinks", price: "2" }));
        restart();

        undoFromMenu("Changed: Zqxv");

        compare([saved("Weekly"), FlatModel.priceOf("Zqxv"), Categories.guess("Zqxv")], [["-Dairy:Milk"], "", ""]);
    }

    function test_the_notice_takes_back_its_own_change_when_another_has_followed() {
        launch({ Weekly: ["-Dairy:Milk", "-Tea"] });
        remove("Milk");
        verify(FlatModel.addAndFile("Zqxv"));

        tap("notice");

        compare(saved("Weekly"), ["-Dairy:Milk", "-Tea", "-Zqxv"]);
        compare(CurrentList.lastChange, "Added: Zqxv");
    }

    function test_an_undo_says_what_it_has_left_as_it_is() {
        launch({ Weekly: ["-Tea"] });
        verify(FlatModel.addAll(["6 Zqa", "Zqb"]));
        compare(saved("Weekly").length, 3);
        put("Weekly", ["-Tea", "-12 Zqa", "-Zqb"]);
        eventually(() => FlatModel.itemText(FlatModel.find("Zqa")), "12 Zqa");

        undoFromMenu("2 added to Weekly");

        compare(noticeText(), "Kept, as it changed since: 12 Zqa");
        compare(saved("Weekly"), ["-12 Zqa", "-Tea"]);
    }

    function test_a_tick_that_hides_its_row_can_be_undone_at_once_or_after_a_restart() {
        launch({ Weekly: ["-Jam", "-Milk", "-Tea"] });
        tap(row("Tea"));
        verify(!shows("notice"));
        Preferences.setHideChecked(true);

        tap(row("Jam"));
        compare(the("notice").parent.text, "Checked: Jam");
        eventually(rows, ["Milk"]);
        tap("notice");
        compare(rows(), ["Jam", "Milk"]);

        tap(row("Milk"));
        restart();
        verify(!shows("notice"));
        undoFromMenu("Checked: Milk");
        compare(saved("Weekly"), ["+Tea", "-Jam", "-Milk"]);
    }

    function test_a_deleted_category_comes_back_in_every_list_after_a_restart() {
        launch({ Weekly: ["-Dairy:Milk"], Party: ["-Dairy:Brie"] });
        remove("Dairy");
        compare([noticeText(), saved("Party")], ["Category deleted", ["-Brie"]]);
        restart();

        undoFromMenu("Category deleted");

        compare([rows(), saved("Party")], [["#2 Dairy", "Milk"], ["-Dairy:Brie"]]);
    }

    function test_a_half_typed_item_is_offered_again_after_the_app_closed() {
        launch({ Weekly: ["-Milk"] });
        openNewItem();
        type("Tomat");
        restart();

        tap("addButton");
        compare(the("write").text, "Tomat");
        tap("write");
        compare(the("input").text, "Tomat");
        type("Tomatoes");
        press(Qt.Key_Return);
        restart();

        tap("addButton");
        compare([the("write").text, saved("Weekly")], ["", ["-Milk", "-Produce:Tomatoes"]]);
    }

    function test_a_half_typed_note_comes_back_with_its_item_until_it_is_cancelled() {
        launch({ Weekly: ["-Milk", "-Tea"] });
        hold(row("Milk"));
        tap("noteField");
        type("lact");
        restart();

        hold(row("Tea"));
        verify(!shows("textEntry"));
        tap("cancel");
        hold(row("Milk"));
        compare(the("input").text, "Milk (lact)");
        closeEntry();
        swipeBack();
        restart();

        hold(row("Milk"));
        compare([shows("textEntry"), the("nameField").text], [false, "Milk"]);
    }

    function test_a_half_typed_price_comes_back_with_its_item_and_a_changed_name() {
        launch({ Weekly: ["-Milk", "-Tea"] });
        hold(row("Milk"));
        writeName("Cream");
        tap("priceField");
        Array.of("1", ".", "2").forEach(key => tap("priceKey" + key));
        restart();

        hold(row("Milk"));
        compare(the("price").text, "$1.2");
        tap("priceKey9");
        tap("confirm");
        restart();

        hold(row("Cream"));
        compare([shows("pricePad"), the("priceField").text], [false, "$1.29"]);
    }

    function test_a_countdown_clears_the_list_that_it_was_started_for_data() {
        return [{ tag: "clearChecked", left: ["-Milk"] }, { tag: "clearList", left: [] }];
    }

    function test_a_countdown_clears_the_list_that_it_was_started_for(data) {
        launch({ Weekly: ["-Milk", "+Tea"], Party: ["-Brie", "+Tea"] });
        openMenu();
        tap(data.tag);

        verify(CurrentList.open("Party"));
        sitOutRemorse();

        compare([saved("Weekly"), saved("Party")], [data.left, ["+Tea", "-Brie"]]);
    }

    function test_a_countdown_deletes_the_item_from_the_list_that_it_was_on() {
        launch({ Weekly: ["-Milk", "-Tea"], Party: ["-Milk"] });
        hold(row("Milk"));
        turnTo(qsTrId("id-delete"));
        tap("delete");

        verify(CurrentList.open("Party"));
        sitOutRemorse();

        compare([saved("Weekly"), saved("Party")], [["-Tea"], ["-Milk"]]);
    }

    function test_after_a_panic_the_app_says_not_saved_and_goes_on() {
        launch({ Weekly: ["-Milk", "-Tea"] });
        tap(row("Milk"));

        verify(!Fixture.panic());

        compare([the("title").detail, rows()], [qsTrId("id-not-saved"), ["+Milk", "Tea"]]);
        dismissProblem();
        tap(row("Tea"));
        eventually(() => the("title").detail, qsTrId("id-all-done"));
        compare(saved("Weekly"), ["+Milk", "+Tea"]);
    }

    function test_a_bad_setting_is_named_and_costs_nothing_else() {
        const categories = [{ name: "Shed", color: "#f00" }, { builtin: "dairy" }];
        verify(Fixture.write("settings.json", JSON.stringify({ version: 1, categories: categories })));

        launch({ Weekly: ["-Dairy:Milk"] });

        verify(the("reason").text.endsWith("categories.1.color"));
        compare(toArray(Categories.names), ["Shed", "Dairy"]);
    }

    function test_a_file_in_another_format_shows_a_reason_and_no_rows() {
        launch({ Weekly: ['{"items": [', '{"name": "Milk"}', "]}"] });

        compare([rows(), the("message").text], [[], qsTrId("id-error-file-import")]);
    }
}
