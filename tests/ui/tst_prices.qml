import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// Typing a price, and the running total.
AppCase {
    readonly property var weekly: ["-Dairy:2 l Milk", "-Produce:3 Lemons", "-Stamps"]

    function openPrice(name) {
        hold(row(name));
        tap("priceField");
    }

    function dial(keys) {
        for (const key of keys)
            tap("priceKey" + key);
    }

    // With plain spaces in place of those that do not break.
    function textOf(item) {
        return item.text.replace(/[\u00A0\u202F]/g, " ");
    }

    function totals() {
        return [CurrentList.checkedTotal, CurrentList.total, CurrentList.unpriced];
    }

    name: "Prices"

    function test_a_price_takes_five_touches_and_the_total_follows_ticks_across_a_restart() {
        launch({ Weekly: weekly, Party: ["-lemon"] });
        verify(!shows("total"));
        openPrice("Lemons");
        touches = 0;

        dial("1.29");
        tap("each");

        compare([touches, pageName(), textOf(the("total"))], [5, "ShoppingListPage", "$0.00 / $3.87+"]);
        compare(Array.of("amount", "cost").map(name => part(row("Lemons"), name).text), ["3", "$3.87"]);
        tap(row("Lemons"));
        compare(textOf(the("total")), "$3.87 / $3.87+");
        restart();
        compare([textOf(the("total")), totals()], ["$3.87 / $3.87+", ["3.87", "3.87", 2]]);
        compare(saved("Weekly"), ["+Produce:3 Lemons", "-Dairy:2 l Milk", "-Stamps"]);
        openManager();
        tap(row("Party"));
        compare(textOf(the("total")), "$0.00 / $1.29");
    }

    function test_the_pad_says_what_each_and_all_come_to_and_the_tap_chooses() {
        launch({ Weekly: ["-6 Bananas", "-6 Eggs"] });
        openPrice("Bananas");
        dial("0.95");
        compare(Array.of("each", "all").map(name => the(name).caption + " " + the(name).text), ["each $5.70", "all 6 $0.95"]);

        tap("each");
        compare(CurrentList.total, "5.70");
        openPrice("Bananas");
        tap("all");
        compare(CurrentList.total, "0.95");
        restart();
        openPrice("Bananas");
        compare(the("price").text, "$0.95");
        tap("back");
        tap("cancel");
        openPrice("Eggs");
        dial("2.10");
        verify(!shows("each"));
        tap("confirm");

        compare([CurrentList.total, FlatModel.priceOfAll("3 bananas")], ["3.05", "0.48"]);
    }

    function test_the_pad_data() {
        return [
            { tag: "the first digit replaces", keys: "2", shown: "$2", price: "2.00" },
            { tag: "backspace corrects", keys: "⌫5", shown: "$1.25", price: "1.25" },
            { tag: "the mark comes first", keys: ".5", shown: "$0.5", price: "0.50" },
            { tag: "the mark comes last", keys: "007.", shown: "$7.", price: "7.00" },
            { tag: "no second mark or third decimal", keys: "1..999", shown: "$1.99", price: "1.99" },
            { tag: "no seventh digit", keys: "1234567", shown: "$123456", price: "123456.00" },
            { tag: "nothing forgets the price", keys: "⌫⌫⌫⌫⌫", shown: "$–", price: "" }
        ];
    }

    function test_the_pad(data) {
        launch({ Weekly: weekly });
        verify(FlatModel.setPrice("milk", "1,29 €"));
        openPrice("Milk");
        compare(the("price").text, "$1.29");

        dial(data.keys);
        compare(the("price").text, data.shown);
        tap("confirm");

        compare([pageName(), FlatModel.priceOf("Milk"), shows("total")], ["ShoppingListPage", data.price, data.price !== ""]);
    }

    function test_holding_backspace_erases_and_cancelling_keeps_the_price() {
        launch({ Weekly: weekly });
        verify(FlatModel.setPrice("milk", "1.29"));
        openPrice("Milk");

        hold("priceKey⌫");
        compare(the("price").text, "$–");
        tap("back");
        tap("cancel");

        compare(FlatModel.priceOf("Milk"), "1.29");
    }

    function test_a_swipe_across_the_keys_types_nothing() {
        launch({ Weekly: weekly });
        openPrice("Milk");

        swipe(0.83, 0.5, 0.13, 0.5);
        compare(the("price").text, "$–");
        tap("confirm");

        compare(totals(), ["0.00", "0.00", 3]);
    }

    function test_a_new_item_shows_the_price_of_its_name_and_can_get_another() {
        launch({ Weekly: weekly });
        verify(FlatModel.setPrice("Tea", "2"));
        openNewItem();
        type("2 tea");
        tapDone();
        tap("category");
        swipe(0.2, 0.3, 0.9, 0.3);
        tap("priceField");
        compare(the("price").text, "$2.00");

        dial("3");
        tap("each");

        compare(totals(), ["0.00", "6.00", 3]);
    }

    function test_numbers_and_the_sign_follow_the_locale_data() {
        return [{ tag: "de", typed: "1234,5 €", total: "0,00 € / 1.234,50 €" },
                { tag: "fr", typed: "1234,5 €", total: "0,00 € / 1 234,50 €" },
                { tag: "en_GB", typed: "£1234.5", total: "£0.00 / £1,234.50" }];
    }

    function test_numbers_and_the_sign_follow_the_locale(data) {
        language = data.tag;
        launch({ Weekly: ["-Milk"] });
        openPrice("Milk");

        dial("1234.5");
        compare(textOf(the("price")), data.typed);
        tap("confirm");

        compare([textOf(the("total")), CurrentList.total], [data.total, "1234.50"]);
    }

    function test_a_price_from_the_command_shows_by_itself_and_hides_no_row() {
        launch({ Weekly: weekly });

        compare(Fixture.shopper(["price", "lemon", "0,45"], ""), "");

        compare(textOf(the("total")), "$0.00 / $1.35+");
        eventually(() => rect(all("header")[0]).y >= rect(the("total")).bottom, true);
        compare(Fixture.rows(FlatModel).map(row => row.price + " " + row.cost), [" ", "0.45 1.35", " ", " ", " "]);
    }

    function test_trouble_with_prices_is_told() {
        verify(Fixture.write("prices.json", '{"version": 3, "prices": {"Milk": "1.29"}}'));
        launch({ Weekly: weekly });
        const reason = "The prices are from a newer Shopper and cannot be changed.";
        compare([the("reason").text, CurrentList.total], [reason, "1.29"]);
        dismissProblem();

        openPrice("Milk");
        dial("2");
        tap("confirm");

        compare(the("refusal").text, reason);
        compare([FlatModel.setPrice("Milk", "-1"), Status.refusal], [false, "That is not a price."]);
    }
}
