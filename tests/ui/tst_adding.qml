import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// AddItemPage, suggestions, filing and the app's own keys.
AppCase {
    // Leaves the history as if these had been bought in turn, and the list empty.
    function bought(texts) {
        for (const text of texts) {
            verify(FlatModel.addAndFile(text));
            verify(CurrentList.clear());
        }
    }

    function offered() {
        return all("usual").map(usual => usual.text);
    }

    // Best first.
    function suggested() {
        return all("suggestion").sort((a, b) => a.index - b.index).map(chip => chip.text);
    }

    function suggestion(text) {
        verify(suggested().includes(text), text + " is among " + suggested());
        return all("suggestion").find(chip => chip.text === text);
    }

    function openKeys() {
        Preferences.useKeys = true;
        openNewItem();
    }

    function tapKeys(text) {
        const key = letter => all("key").find(key => key.text === letter);
        const find = test => {
            for (let turns = 0; turns < 3 && !test(); turns++)
                tap("layerKey");
            return test();
        };
        for (const letter of text) {
            if (letter === " ") {
                tap("spaceKey");
                continue;
            }
            if (!find(() => key(letter)))
                tap(find(() => key("⇧")));
            verify(find(() => key(letter)), "there is a key for " + letter);
            tap(key(letter));
        }
    }

    name: "Adding"

    function test_add_item_is_one_tap_away_from_anywhere_in_the_list_data() {
        return Array.from({ length: 18 }, (_, i) => ({ tag: "after " + 2 * i + " notches", notches: 2 * i }));
    }

    function test_add_item_is_one_tap_away_from_anywhere_in_the_list(data) {
        launch();
        crown(data.notches);

        tap(the(shows("addButton") ? "addButton" : "addItem"));

        compare(pageName(), "AddItemPage");
    }

    function test_a_usual_item_is_added_and_filed_in_two_touches() {
        launch({ Weekly: [] });
        bought(["Milk"]);
        put("Weekly", ["-Nails"]);
        restart();
        touches = 0;

        tap("addItem");
        tap(all("usual")[0]);

        compare([touches, saved("Weekly")], [2, ["-Dairy:Milk", "-Nails"]]);
    }

    function test_usual_items_are_the_commonest_less_those_on_the_list_and_the_page_stays() {
        launch({ Weekly: [] });
        bought(["Tea", "Figs", "Tea", "Rice", "Figs", "Tea"]);
        verify(FlatModel.add("figs", ""));

        tap("addItem");
        compare(offered().slice(0, 2), ["Tea", "Rice"]);
        tap(row("Tea"));
        tap(row("Rice"));

        compare([pageName(), row("Tea").added], ["AddItemPage", true]);
        compare(saved("Weekly"), ["-Drinks:Tea", "-Pantry:Rice", "-figs"]);
    }

    function test_a_catalogue_item_is_added_in_at_most_six_touches_data() {
        return [{ tag: "en", keys: "Cuc", item: "Cucumber" }, { tag: "de", keys: "Gur", item: "Gurke" },
                { tag: "fr", keys: "Con", item: "Concombre" }];
    }

    function test_a_catalogue_item_is_added_in_at_most_six_touches(data) {
        language = data.tag;
        launch({ Weekly: [] });
        touches = 0;

        openKeys();
        tapKeys(data.keys);
        tap(suggestion(data.item));

        compare([touches, saved("Weekly")], [6, ["-Produce:" + data.item]]);
    }

    function test_shortened_words_find_a_name_that_many_others_start_like() {
        language = "fr";
        launch({ Weekly: [] });

        openKeys();
        tapKeys("Vin ba");
        tap(suggestion("Vinaigre balsamique"));

        compare(saved("Weekly"), ["-Pantry:Vinaigre balsamique"]);
    }

    function test_the_keys_alone_enter_any_name_data() {
        return [{ tag: "Zyx 90 Größe-B (ÄÖÜ äü)" }, { tag: "L'œuf à Noël, ça & éèêâîïôûùÿ 1/2" },
                { tag: "abcdefghijklmnopqrstuvwxyz 345678%" }];
    }

    function test_the_keys_alone_enter_any_name(data) {
        launch({ Weekly: [] });
        openKeys();

        tapKeys(data.tag + "x");
        tap(all("key").find(key => key.text === "⌫"));
        tap("doneKey");

        compare(saved("Weekly").map(line => line.replace(/^-(\w+:)?/, "")), [data.tag]);
    }

    function test_a_long_press_on_backspace_clears_the_text() {
        launch({ Weekly: [] });
        openKeys();
        tapKeys("Tea");

        hold(all("key").find(key => key.text === "⌫"));

        compare(the("input").text, "");
    }

    // Debian's virtual keyboard has no recogniser, so the real pad has to be told that it has.
    function setRecogniser(present) {
        findChild(app, "handWritingKeyboard").enabled = present;
        eventually(() => shows("handWritingKeyboard"), present);
    }

    function test_the_keys_take_over_where_nothing_recognises_handwriting() {
        launch({ Weekly: [] });
        openNewItem();

        if (Status.hasHandwriting)
            setRecogniser(false);

        tapKeys("Tea");
        tapDone();
        compare(saved("Weekly"), ["-Drinks:Tea"]);
    }

    function test_the_tick_of_the_writing_pad_adds_one_item_after_another() {
        if (!Status.hasHandwriting)
            skip("Qt 6 has no handwriting");
        launch({ Weekly: [] });
        openNewItem();
        setRecogniser(true);

        type("Teas");
        tap("erase");
        tapDone();
        type("Jam");
        tapDone();

        compare(saved("Weekly"), ["-Drinks:Tea", "-Pantry:Jam"]);
    }

    function test_handwriting_is_the_default_where_it_works_and_the_choice_is_kept() {
        launch({ Weekly: [] });
        openNewItem();
        if (Status.hasHandwriting)
            setRecogniser(true);
        compare([shows("handWritingKeyboard"), shows("keyPad")], [Status.hasHandwriting, !Status.hasHandwriting]);
        if (!Status.hasHandwriting)
            return;

        type("Te");
        tap("useKeys");
        tapKeys("a");
        compare(the("input").text, "Tea");
        restart();
        openNewItem();
        verify(shows("keyPad"));
        tapKeys("✎");
        setRecogniser(true);

        compare([shows("handWritingKeyboard"), Preferences.useKeys], [true, false]);
    }

    function test_the_keys_are_the_default_where_handwriting_cannot_write_the_language() {
        language = "ru";
        // Every release has written this, whether or not the user had chosen.
        Fixture.write("settings.json", '{"version": 1, "useKeys": false}');
        launch({ Weekly: [] });
        openNewItem();
        compare([shows("keyPad"), Preferences.useKeys, findChild(app, "handWritingKeyboard")], [true, true, null]);

        Preferences.useKeys = false;
        restart();

        verify(!Preferences.useKeys);
    }

    function test_suggestions_come_from_the_first_letter_and_history_first() {
        launch({ Weekly: [] });
        bought(["Mulch"]);
        openNewItem();

        type("m");

        compare([suggested().length, suggested().slice(0, 2)], [4, ["Mulch", "Milk"]]);
    }

    function test_suggestions_match_inside_words() {
        language = "de";
        launch({ Weekly: [] });
        openKeys();

        tapKeys("Öl");
        tap(suggestion("Olivenöl"));

        compare(saved("Weekly"), ["-Pantry:Olivenöl"]);
    }

    function test_a_long_press_forgets_a_usual_item() {
        launch({ Weekly: [] });
        bought(["Mulch"]);
        tap("addItem");

        hold(row("Mulch"));
        sitOutRemorse();

        verify(!offered().includes("Mulch"));
        restart();
        verify(!Suggestions.remembers("Mulch"));
    }

    function test_a_long_press_forgets_a_suggestion() {
        launch({ Weekly: [] });
        bought(["Mulch"]);
        openNewItem();
        type("mu");

        hold(suggestion("Mulch"));
        sitOutRemorse();

        verify(!suggested().includes("Mulch"));
        compare(saved("Weekly"), []);
    }

    function test_a_new_item_is_filed_when_that_is_sure() {
        launch({ Weekly: [] });

        addItem("2 l apple juice");
        addItem("Qwzx");

        compare(saved("Weekly"), ["-Drinks:2 l apple juice", "-Qwzx"]);
    }

    function test_the_users_own_category_wins_and_is_remembered() {
        launch({ Weekly: [] });
        openNewItem();
        type("Milk");
        tapDone();
        compare(the("category").text, "Dairy");
        tap("category");
        compare([the("title").text, the("chooser").text], ["Category", "Dairy"]);
        choose("Drinks");
        tap("confirm");
        compare([saved("Weekly"), the("category").text, the("input").text], [["-Drinks:Milk"], "Drinks", ""]);
        verify(CurrentList.clear());
        restart();

        addItem("milk");

        compare(saved("Weekly"), ["-Drinks:milk"]);
    }

    function test_adding_what_is_there_unticks_it() {
        launch({ Weekly: ["+Drinks:Café noir"] });

        addItem(" CAFE  noir ");

        compare(saved("Weekly"), ["-Drinks:Café noir"]);
    }

    function test_a_typed_item_is_seen_to_have_been_added() {
        launch({ Weekly: [] });
        openNewItem();
        type("Qwzx");

        press(Qt.Key_Return);

        compare([the("lastAdded").text, the("input").text], ["+ Qwzx", ""]);
        press(Qt.Key_Escape);
        compare([pageName(), all("usual")[0].text, all("usual")[0].added], ["AddItemPage", "Qwzx", true]);
    }

    function test_a_slip_is_added_as_typed_and_its_spelling_is_offered_data() {
        return [{ tag: "en", typed: "2 Brocoli (small)", meant: "2 Broccoli (small)" }, { tag: "de", typed: "Tomatn", meant: "Tomaten" }];
    }

    function test_a_slip_is_added_as_typed_and_its_spelling_is_offered(data) {
        language = data.tag;
        launch({ Weekly: [] });
        openKeys();
        type(data.typed);
        tapDone();
        compare([FlatModel.itemText(FlatModel.find(data.typed)), the("spelling").text], [data.typed, data.meant + "?"]);

        tap("spelling");

        compare([saved("Weekly"), shows("spelling"), Suggestions.remembers(data.typed)], [["-Produce:" + data.meant], false, false]);
    }

    function test_a_new_item_can_be_taken_back_after_its_category_was_chosen() {
        launch({ Weekly: [] });
        openKeys();
        type("Qwzx");
        tapDone();
        tap("category");
        choose("Frozen");
        tap("confirm");
        compare(saved("Weekly"), ["-Frozen:Qwzx"]);

        tap("takeBack");

        compare([saved("Weekly"), shows("takeBack")], [[], false]);
    }

    function test_any_added_row_is_taken_back_and_is_no_habit() {
        launch({ Weekly: [] });
        tap("addItem");
        const [first, second] = offered();
        tap(row(first));
        tap(row(second));

        tap(row(first));

        compare([rows().slice(1), row(first).added, row(second).added], [[second], false, true]);
        compare([Suggestions.remembers(first), Suggestions.remembers(second)], [false, true]);
    }

    function test_taking_back_never_deletes_an_item_that_was_there_before() {
        launch({ Weekly: ["+Dairy:Milk"] });
        openKeys();
        type("Milk");
        tapDone();
        press(Qt.Key_Escape);

        tap(row("Milk"));

        compare([saved("Weekly"), row("Milk").added], [["+Dairy:Milk"], false]);
    }

    function test_an_add_is_undone_from_the_menu_after_a_restart_and_a_bought_item_stays() {
        launch({ Weekly: ["+Dairy:Milk"] });
        addItem("Tea");
        addItem("milk");
        restart();

        for (const change of ["Added: Milk", "Added: Tea"]) {
            openMenu();
            compare(control("undo").detail, change);
            tap("undo");
        }

        compare(saved("Weekly"), ["+Dairy:Milk"]);
    }

    function test_no_suggestion_is_broken_inside_a_word() {
        language = "de";
        launch({ Weekly: [] });
        bought(["Geschirrspültabs", "Gemüse", "Gelee"]);
        openKeys();

        for (const typed of ["Ge", "Geschirr"]) {
            type(typed);
            const label = descendants(suggestion("Geschirrspültabs"), item => item.lineCount !== undefined)[0];
            compare([label.lineCount, label.truncated], [1, false]);
        }
    }
}
