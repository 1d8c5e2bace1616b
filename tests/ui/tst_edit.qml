import QtQuick 2.15
import org.asteroid.shopper 1.0

// EditDialog, for items.
AppCase {
    readonly property var weekly: ["+Dairy:Milk", "-Produce:Apples"]

    function titles() {
        const seen = [the("title").text];
        while (seen.length < the("dots").dotNumber) {
            nextPage();
            compare(the("dots").currentIndex, seen.length);
            seen.push(the("title").text);
        }
        return seen;
    }

    name: "Edit"

    function test_the_first_page_shows_amount_price_and_note_and_every_page_names_the_item() {
        launch({ Weekly: ["-Dairy:2 l Milk (oat)"], Party: [] });
        verify(FlatModel.setPrice("Milk (oat)", "1.29"));
        hold(row("Milk (oat)"));
        compare(Array.of("nameField", "amountField", "priceField", "noteField").map(name => the(name).text), ["2 L Milk", "2 L", "$1.29", "oat"]);

        for (const field of ["amountField", "priceField"]) {
            tap(field);
            compare(the("title").detail, "2 L Milk");
            tap("back");
        }
        for (const title of ["Category", "Move to Haul", "Delete"]) {
            turnTo(title);
            compare(the("title").detail, "2 L Milk");
        }
    }

    function test_the_tick_on_the_delete_page_deletes() {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        turnTo("Delete");

        tap("confirm");
        sitOutRemorse();

        compare([pageName(), saved("Weekly")], ["ShoppingListPage", ["+Dairy:Milk"]]);
    }

    function test_an_item_has_a_move_page_only_with_somewhere_to_move_to() {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        compare(titles(), ["Name", "Category", "Delete"]);
        tap("cancel");

        put("Party", ["-Crisps"]);
        eventually(() => ListsModel.rowCount(), 3);
        hold(row("Apples"));

        compare(titles(), ["Name", "Category", "Move to Haul", "Delete"]);
    }

    function test_a_slow_tap_ticks_and_opens_no_dialog() {
        launch({ Weekly: weekly });
        const apples = row("Apples");
        apples.pressAndHoldInterval = patience;

        mousePress(apples);
        eventually(() => topPage().editDialog !== null, true);
        mouseRelease(apples);
        settle();

        compare([rows().includes("+Apples"), shows("nameField"), shows("confirm")], [true, false, false]);
        hold(row("Milk"));
        compare([the("nameField").text, the("title").text], ["Milk", "Name"]);
    }

    function test_each_dialog_opens_at_its_name_and_leaves_nothing_behind() {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        turnTo("Category");
        let gone = false;
        the("pages").Component.destruction.connect(() => gone = true);

        tap("cancel");
        hold(row("Milk"));

        compare([the("nameField").text, the("title").text, gone], ["Milk", "Name", true]);
    }

    function test_the_arrow_keys_stop_at_the_first_and_the_last_page() {
        launch({ Weekly: weekly });
        hold(row("Apples"));

        press(Qt.Key_Left);
        compare(the("title").text, "Name");
        for (let turns = 0; turns < 7; turns++)
            press(Qt.Key_Right);
        compare(the("title").text, "Delete");
        press(Qt.Key_Left);
        compare(the("title").text, "Category");
    }

    function test_dragging_past_either_end_springs_back() {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        const view = the("pages");

        swipe(0.2, 0.3, 0.9, 0.3);
        eventually(() => [the("title").text, view.contentX - view.originX], ["Name", 0]);
        turnTo("Delete");
        nextPage();

        compare([the("title").text, view.contentX - view.originX], ["Delete", 2 * width]);
    }

    function test_confirm_on_any_page_saves_everything() {
        launch({ Weekly: weekly, Party: [] });
        hold(row("Apples"));
        writeName("Apple pie");
        tap("amountField");
        tap("plus");
        tap("back");
        turnTo("Category");
        choose("Bakery");
        turnTo("Move to Haul");

        tap("confirm");

        compare(pageName(), "ShoppingListPage");
        compare(saved("Weekly"), ["+Dairy:Milk", "-Bakery:2 Apple pie"]);
    }

    function test_leaving_saves_nothing_data() {
        return [{ tag: "cancel", leave: () => tap("cancel") }, { tag: "swipe", leave: swipeBack },
                { tag: "escape", leave: () => press(Qt.Key_Escape) }];
    }

    function test_leaving_saves_nothing(data) {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        writeName("Pears");

        data.leave();

        compare(pageName(), "ShoppingListPage");
        compare(saved("Weekly"), weekly);
    }

    function test_a_swipe_from_the_left_edge_leaves_text_entry_data() {
        return [{ tag: "keys", useKeys: true }, { tag: "default", useKeys: false }];
    }

    function test_a_swipe_from_the_left_edge_leaves_text_entry(data) {
        launch({ Weekly: weekly });
        Preferences.useKeys = data.useKeys;
        openNewItem();
        type("Tea");

        swipe(0.02, 0.5, 0.7, 0.5);

        eventually(() => [pageName(), shows("textEntry")], ["AddItemPage", false]);
        compare(saved("Weekly"), weekly);
    }

    function test_a_keyboard_turns_pages_and_return_confirms() {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        press(Qt.Key_Right);
        eventually(() => Math.round(rect(the("chooser")).x), 0);
        choose("Dairy");

        press(Qt.Key_Return);

        compare(saved("Weekly"), ["+Dairy:Milk", "-Dairy:Apples"]);
    }

    function test_the_category_can_be_none_and_previews_its_colour() {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        turnTo("Category");

        choose("Dairy");
        fuzzyCompare(app.centerColor.hslHue, Qt.lighter("#F5E642", 1).hslHue, 0.03);
        choose("None");
        compare([the("chooser").text, String(app.centerColor)], ["None", "#0a3538"]);
        tap("confirm");

        compare(saved("Weekly"), ["+Dairy:Milk", "-Apples"]);
    }

    function test_a_category_that_only_the_file_knows_is_kept() {
        launch({ Weekly: ["-Hardware:Nails"] });
        hold(row("Nails"));
        turnTo("Category");
        choose("Dairy");

        choose("Hardware");
        tap("confirm");

        compare(saved("Weekly"), ["-Hardware:Nails"]);
    }

    function test_minus_and_plus_change_the_amount() {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        tap("amountField");
        verify(!the("minus").enabled);

        Array.of("plus", "plus", "plus", "minus").forEach(button => tap(button));
        compare(the("stepper").text, "3");
        tap("confirm");

        compare(part(row("Apples"), "amount").text, "3");
        compare(saved("Weekly"), ["+Dairy:Milk", "-Produce:3 Apples"]);
    }

    function test_move_starts_on_the_current_list_where_confirming_moves_nothing() {
        launch({ Weekly: weekly, Party: [] });
        hold(row("Apples"));
        turnTo("Move to Haul");
        compare(the("chooser").text, "Weekly");

        tap("confirm");

        compare([saved("Weekly"), saved("Party")], [weekly, []]);
    }

    function test_the_starter_pack_is_no_target_from_another_list() {
        launch({ Weekly: weekly, Party: [] });
        hold(row("Apples"));
        turnTo("Move to Haul");

        compare(all("choice").map(choice => choice.text), ["Weekly", "Party"]);
    }

    function test_delete_waits_three_seconds() {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        turnTo("Delete");

        tap("delete");
        compare(the("remorse").duration, 3000);
        compare(saved("Weekly"), weekly);
        sitOutRemorse();

        compare([pageName(), saved("Weekly")], ["ShoppingListPage", ["+Dairy:Milk"]]);
    }

    function test_delete_is_cancelled_data() {
        const tapAt = (x, y) => () => mouseClick(app, x * width, y * height);
        return [{ tag: "centre", cancel: tapAt(0.5, 0.5) }, { tag: "left edge", cancel: tapAt(0.03, 0.5) },
                { tag: "over confirm", cancel: tapAt(0.64, 0.8) }, { tag: "escape", cancel: () => keyClick(Qt.Key_Escape) }];
    }

    function test_delete_is_cancelled(data) {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        turnTo("Delete");
        tap("delete");
        the("remorse");

        data.cancel();
        eventually(() => shows("remorse"), false);
        settle();

        compare([pageName(), saved("Weekly")], ["EditDialog", weekly]);
    }

    function test_a_name_that_cannot_be_used_keeps_the_dialog_open_data() {
        return [{ tag: "empty", text: "  ", why: "Write a name first." }, { tag: "taken", text: "milk", why: "That name is taken." }];
    }

    function test_a_name_that_cannot_be_used_keeps_the_dialog_open(data) {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        writeName(data.text);
        turnTo("Category");

        tap("confirm");

        compare([pageName(), the("title").text, the("refusal").text], ["EditDialog", "Name", data.why]);
        compare(saved("Weekly"), weekly);
    }

    function test_the_dialog_holds_its_item_while_the_file_changes_under_it() {
        launch({ Weekly: weekly });
        hold(row("Milk"));
        turnTo("Delete");
        tap("delete");

        put("Weekly", weekly.concat(["-Dairy:Butter", "-Produce:Figs"]));
        sitOutRemorse();

        compare(saved("Weekly"), ["-Dairy:Butter", "-Produce:Apples", "-Produce:Figs"]);
    }

    function test_editing_an_item_that_was_removed_meanwhile_says_so() {
        launch({ Weekly: weekly });
        hold(row("Apples"));
        writeName("Pears");
        put("Weekly", [weekly[0]]);
        eventually(() => CurrentList.itemCount, 1);

        tap("confirm");

        compare(the("refusal").text, "That item is no longer here.");
    }
}
