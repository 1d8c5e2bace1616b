import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// Shopping in another language than the watch's, and in those that are read from the right.
AppCase {
    function chooseLanguage(name) {
        openSettings();
        tap("language");
        tap(scrollTo(() => all("languageChoice").find(choice => choice.text === name)));
        compare(pageName(), "SettingsPage");
        swipeBack();
        swipeBack();
    }

    function isLeftOf(left, right) {
        return left.right <= right.left + 1;
    }

    name: "Languages"

    function test_an_english_watch_shops_in_czech_and_goes_back_with_nothing_lost() {
        launch({ Weekly: ["-Dairy:2 l Milk", "+Bakery:Bread", "-Garden:Seeds"] });
        verify(FlatModel.setPrice("2 l Milk", "1.20"));
        tap(row("Seeds"));
        const [before, total] = [saved("Weekly"), CurrentList.total];

        chooseLanguage("Čeština");
        compare([saved("Weekly"), CurrentList.total, Categories.names[0]], [before, total, "Produce"]);
        restart();
        openNewItem();
        compare(the("layerKey").text, "áčď");
        type("zubni pas");
        tap(all("suggestion").find(chip => chip.text === "Zubní pasta"));
        tap("doneKey");
        chooseLanguage("Same as the watch");

        compare(saved("Weekly"), before.concat(["-Household:Zubní pasta"]).sort());
        compare([CurrentList.total, Suggestions.matching("mil")[0], Suggestions.matching("zub")[0]], [total, "Milk", "Zubní pasta"]);
        verify(CurrentList.undoChange(CurrentList.lastChangeId));
        compare(saved("Weekly"), before);
    }

    function test_an_item_keeps_its_cost_when_its_amount_is_read_anew() {
        launch({ Weekly: ["-2 láhve piva", "-6 vajec"], Market: ["-2 кг картопля"] });
        verify(FlatModel.setPrice("2 láhve piva", "1.50") && FlatModel.setPrice("6 vajec", "0.30"));
        verify(FlatModel.setPrice("2 кг картопля", "1.10"));

        for (const code of ["cs", "uk", ""]) {
            Preferences.language = code;
            for (const [list, total] of [["Market", "2.20"], ["Weekly", "4.80"]]) {
                verify(CurrentList.open(list));
                compare([Preferences.language, CurrentList.total, CurrentList.unpriced], [code, total, 0]);
            }
        }
    }

    function test_a_choice_that_cannot_be_saved_is_told_and_changes_nothing() {
        launch({ Weekly: ["-Milk"] });
        openSettings();
        tap("language");
        Fixture.flush();
        verify(Fixture.setWritable("", false));

        tap(scrollTo(() => all("languageChoice").find(choice => choice.text === "Asturianu")));

        compare([noticeText(), Preferences.language, pageName()], [qsTrId("id-error-permission"), "", "LanguagePage"]);
        verify(Fixture.setWritable("", true));
    }

    function test_handwriting_gives_way_to_keys_for_letters_that_it_lacks() {
        launch({ Weekly: [] });
        Preferences.useKeys = true;
        Preferences.useKeys = false;

        for (const [code, useKeys] of [["el", true], ["tr", true], ["id", false], ["", false]]) {
            Preferences.language = code;
            compare([code, Preferences.useKeys], [Preferences.language, useKeys]);
        }
    }

    function test_a_row_is_read_from_the_right_data() {
        return [{ tag: "he", name: "חלב 3%", note: "בלי לקטוז" }, { tag: "ar", name: "حليب 3%", note: "خالي من اللاكتوز" }];
    }

    function test_a_row_is_read_from_the_right(data) {
        const text = `${data.name} (${data.note})`;
        language = data.tag;
        launch({ Weekly: ["-Dairy:2 " + text, "-Dairy:Tofu"] });

        const [amount, name, note] = ["amount", "name", "note"].map(name => ink(part(row(text), name)));
        const tick = rect(part(row(text), "tick"));
        verify(isLeftOf(name, amount) && amount.left - name.right < 0.04 * width && isLeftOf(amount, tick));
        verify(isLeftOf(tick, rect(the("addButton"))));
        fuzzyCompare(note.right, amount.right, 1);
        fuzzyCompare(ink(part(row("Tofu"), "name")).right, amount.right, 0.03 * width);
        hold(row(text));
        verify(isLeftOf(rect(the("confirm")), rect(the("cancel"))) && isLeftOf(rect(the("priceField")), rect(the("amountField"))));
        swipeBack();
        openManager();
        swipeBack();

        compare([pageName(), closings], ["ShoppingListPage", 0]);
    }

    function test_a_hebrew_name_on_an_english_watch_stays_beside_its_amount_until_hebrew_mirrors_it() {
        launch({ Weekly: ["-2 חלב"] });
        const places = () => ["amount", "name"].map(name => ink(part(row("חלב"), name)));
        verify(isLeftOf(places()[0], places()[1]) && places()[1].left - places()[0].right < 0.04 * width);

        Preferences.language = "he";
        settle();

        verify(isLeftOf(places()[1], places()[0]));
        verify(FlatModel.remove(FlatModel.find("חלב")));
        compare(CurrentList.lastChange, "Deleted: \u20682 חלב\u2069");
    }

    // With SHOPPER_PICTURES set, this leaves a picture of each.
    function test_names_in_other_scripts_are_whole_and_apart_data() {
        return [{ tag: "el", items: ["2 κιλά Ντομάτες", "Γάλα (χωρίς λακτόζη)", "Ψωμί"] },
                { tag: "uk", items: ["2 кг Картопля", "Молоко (без лактози)", "Хліб"] },
                { tag: "he", items: ["2 ק\"ג עגבניות", "חלב 3% (בלי לקטוז)", "Nutella ממרח"] },
                { tag: "ar", items: ["2 kg طماطم", "حليب 3% (خالي من اللاكتوز)", "خبز"] },
                { tag: "hi", items: ["2 kg टमाटर", "दूध (बिना लैक्टोज़)", "मूँगफली का तेल"] },
                { tag: "th", items: ["2 kg มะเขือเทศ", "นมสด (ไม่มีแลคโตส)", "น้ำผึ้ง"] }];
    }

    function test_names_in_other_scripts_are_whole_and_apart(data) {
        language = data.tag;
        launch({ Weekly: ["-Produce:" + data.items[0], "-Dairy:" + data.items[1], "-Dairy:" + data.items[2]] });
        wait(350);
        Fixture.photograph(app, data.tag + "-script");

        for (const text of Fixture.rows(FlatModel).filter(it => it.type === "item").map(it => it.name)) {
            const labels = labelsOf(row(text));
            verify(labels.every(label => !label.truncated && isOnGlass(ink(label))), text);
        }
    }
}
