import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// The shopping list page.
AppCase {
    readonly property var weekly: ["-Coffee", "-Dairy:Milk", "+Dairy:Butter", "-Produce:Apples"]

    name: "List"

    function test_the_header_names_the_list_and_counts_what_remains() {
        launch({ Weekly: weekly });
        compare([the("title").text, the("title").detail], ["Weekly", "3 left"]);

        tap(row("Apples"));

        compare(the("title").detail, "2 left");
    }

    function test_items_sit_under_numbered_headers_and_loose_ones_come_last() {
        launch({ Weekly: weekly.concat(["-Drinks:Water"]) });

        compare(rows(), ["#1 Produce", "Apples", "#2 Dairy", "+Butter", "Milk", "#7 Drinks", "Water", "Coffee"]);
        compare(part(row("Drinks"), "name").text, "#7 Drinks");
    }

    function test_only_the_first_loose_item_after_an_aisle_is_set_apart() {
        const setApart = () => rows().filter(text => text[0] !== "#" && part(row(text), "divider"));
        launch({ Weekly: ["-Dairy:Milk", "-Stamps", "-Twine"] });
        compare(setApart(), ["Stamps"]);

        verify(FlatModel.add("Nails", ""));
        compare(setApart(), ["Nails"]);
        verify(FlatModel.remove(FlatModel.find("Milk")));

        eventually(setApart, []);
    }

    function test_each_built_in_category_has_its_place_and_colour() {
        launch();

        const headers = Fixture.rows(FlatModel).filter(row => row.type === "categoryHeader");

        compare(headers.map(row => row.sortNum + " " + row.name + " " + row.categoryColor), [
            "1 Produce #7BC67E", "2 Dairy #F5E642", "3 Meat & Fish #E07A5F", "4 Bakery #C4A35A",
            "5 Frozen #8ECAE6", "6 Pantry #B0B0B0", "7 Drinks #6A9EC4", "8 Household #9B72CF",
            "9 Snacks #E8A838", "10 Baby & Pet #F4A8C0"]);
    }

    function test_a_header_is_drawn_in_its_colour() {
        launch({ Weekly: weekly });
        const rule = part(row("Dairy"), "rule");

        const drawn = Fixture.colorAt(rule, rule.width / 2, rule.height / 2);

        fuzzyCompare(drawn.hslHue, Qt.lighter("#F5E642", 1).hslHue, 0.02);
        verify(drawn.hslLightness > 0.15, "the rule can be told from black");
    }

    function test_a_group_is_alphabetical_whatever_the_case_accents_numbers_and_emoji() {
        launch({ Weekly: ["-Zucchini", "-🍌 Bananas", "-éclair", "-Size 10", "-apples", "-Size 9", "-Figs"] });

        compare(rows(), ["apples", "🍌 Bananas", "éclair", "Figs", "Size 9", "Size 10", "Zucchini"]);
    }

    function test_a_tap_ticks_an_item_where_it_is_and_a_second_unticks_it() {
        launch({ Weekly: weekly });
        const milk = row("Milk");
        const label = part(milk, "name");
        const [place, brightness] = [rect(milk), label.color.hslLightness];

        tap(milk);

        verify(label.font.strikeout);
        verify(label.color.hslLightness < brightness);
        compare(rect(row("Milk")), place);
        verify(saved("Weekly").includes("+Dairy:Milk"));
        tap(milk);
        verify(!label.font.strikeout);
        compare(saved("Weekly"), weekly.slice().sort());
    }

    function test_ticking_the_last_item_dims_its_header() {
        launch({ Weekly: weekly });
        const lightness = () => row("Dairy").textColor.hslLightness;
        const bright = lightness();

        tap(row("Milk"));

        verify(lightness() < bright);
        tap(row("Butter"));
        compare(lightness(), bright);
    }

    function test_a_long_press_opens_the_dialog_for_the_row_and_ticks_nothing() {
        launch({ Weekly: weekly });

        hold(row("Apples"));
        compare([pageName(), the("nameField").text], ["EditDialog", "Apples"]);
        tap("cancel");
        hold(row("Produce"));

        compare([pageName(), the("nameField").text], ["CategoryEditDialog", "Produce"]);
        compare(saved("Weekly"), weekly.slice().sort());
    }

    function test_a_deep_overscroll_reloads_data() {
        return [{ tag: "top", notches: 0, from: 0.25, to: 0.95 }, { tag: "bottom", notches: 50, from: 0.78, to: 0.02 }];
    }

    function test_a_deep_overscroll_reloads(data) {
        launch({ Weekly: weekly });
        // The folder's watch cannot see a change that is made through another name.
        verify(Fixture.link("Weekly-shopper.txt", "../unseen.txt"));
        verify(Fixture.write("../unseen.txt", weekly.concat(["-Tea"]).join("\n")));
        crown(data.notches);
        verify(!rows().includes("Tea"));

        drag(0.5, data.from, 0.5, data.to);
        mouseRelease(app, width / 2, data.to * height);

        verify(rect(the("refreshBadge")).y >= the("title").height);
        eventually(() => rows().includes("Tea"), true);
        eventually(() => shows("refreshBadge"), false);
    }

    function test_a_slight_overscroll_does_not_reload() {
        launch({ Weekly: weekly });

        drag(0.5, 0.3, 0.5, 0.45);
        mouseRelease(app, width / 2, 0.45 * height);

        verify(!shows("refreshBadge"));
    }

    function test_a_swipe_scrolls_and_ticks_nothing() {
        launch();
        const before = the("list").contentY;

        swipe(0.5, 0.7, 0.5, 0.3);

        verify(the("list").contentY > before + 0.2 * height);
        compare(CurrentList.checkedCount, 0);
    }

    function test_scrolling_reuses_rows_that_have_no_icon() {
        launch({ Big: Array.from({ length: 100 }, (_, i) => "-Item n" + i) });
        const seen = new Set();

        while (!all("item").some(item => item.name === "Item n80")) {
            all("item").forEach(item => seen.add(item));
            crown(2);
        }

        verify(seen.size < 15, seen.size + " rows were made");
        compare(descendants(the("item"), item => item.name !== undefined).length, 0);
    }

    function test_a_long_list_starts_without_making_the_rows_of_its_footer() {
        launch();

        compare(findChild(app, "allHauls"), null);
        verify(control("allHauls"));
    }

    function test_the_footer_checks_and_unchecks_everything() {
        launch({ Weekly: ["-Milk", "-Tea"] });
        compare(control("checkAll").text, "Check All Items");

        tap("checkAll");
        compare(saved("Weekly"), ["+Milk", "+Tea"]);
        tap(row("Tea"));
        compare(control("checkAll").text, "Uncheck All Items");
        tap("checkAll");
        sitOutRemorse();

        compare(saved("Weekly"), ["-Milk", "-Tea"]);
    }

    function test_the_footer_leads_on_data() {
        return [
            { tag: "addItem", text: "Add Item", page: "AddItemPage" },
            { tag: "allHauls", text: "All My Hauls", page: "AllListsPage" }
        ];
    }

    function test_the_footer_leads_on(data) {
        launch({ Weekly: weekly });
        compare(control(data.tag).text, data.text);

        tap(data.tag);

        compare(pageName(), data.page);
    }

    function test_an_empty_list_says_so_and_offers_add_item() {
        launch({ Weekly: [] });

        compare(the("message").text, "This haul is empty.");
        verify(!shows("checkAll"));
        tap(the("addItem"));

        compare(pageName(), "AddItemPage");
    }

    function test_a_swipe_from_the_right_edge_opens_the_list_manager() {
        launch({ Weekly: weekly });
        verify(middle(the("rightIndicator")).x > 0.9 * width);

        swipe(0.98, 0.5, 0.95, 0.5);
        compare(pageName(), "ShoppingListPage");
        openManager();

        compare(CurrentList.checkedCount, 1);
    }

    function test_rows_and_headers_take_their_share_of_the_screen() {
        launch({ Weekly: weekly });

        fuzzyCompare(row("Apples").height / height, 0.17, 0.02);
        fuzzyCompare(row("Produce").height / height, 0.065, 0.01);
        compare([app.centerColor, app.outerColor].map(String), ["#0a3538", "#050a0b"]);
    }

    function test_a_file_from_a_french_watch_shows_under_english_headers() {
        const french = ["Produits", "Produits laitiers", "Viande et poisson", "Boulangerie", "Surgelés",
                        "Conserves", "Boissons", "Ménage", "Grignotage", "Bébés et animaux"];

        launch({ Courses: Array.from(french, (category, i) => "-" + category + ":Article " + i) });

        compare(rows().filter(text => text.startsWith("#")), toArray(Categories.names).map((name, i) => "#" + (i + 1) + " " + name));
        compare(Categories.names[5], "Pantry");
    }

    function test_an_amount_shows_beside_the_name_and_is_stored_as_typed() {
        const lines = ["-2 x 400g chickpeas", "-7up", "-milk x2"];

        launch({ Weekly: lines });

        compare(rows(), ["7up", "chickpeas", "milk"]);
        compare(Array.of("7up", "chickpeas", "milk").map(name => (part(row(name), "amount") || { text: "" }).text), ["", "2 x 400g", "x2"]);
        tap(row("milk"));
        compare(saved("Weekly"), ["+milk x2", lines[0], lines[1]]);
    }
}
