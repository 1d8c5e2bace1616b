import QtQuick 2.15
import org.asteroid.shopper 1.0

// CategoryEditDialog and CategoriesPage.
AppCase {
    readonly property var weekly: ["-Dairy:Milk", "-Produce:Apples"]

    function moveDown(category) {
        hold(row(category));
        turnTo("Aisle Order");
        tap("plus");
        tap("confirm");
    }

    name: "Categories"

    function test_minus_and_plus_move_a_category_in_the_aisle_order() {
        launch({ Weekly: weekly });
        hold(row("Produce"));
        turnTo("Aisle Order");
        compare([the("stepper").text, the("minus").enabled], ["1 / 10", false]);

        Array.of("plus", "plus", "plus", "minus").forEach(button => tap(button));
        compare(the("stepper").text, "3 / 10");
        tap("confirm");
        restart();

        compare(rows(), ["#1 Dairy", "Milk", "#3 Produce", "Apples"]);
    }

    function test_a_name_is_refused_with_the_reason_data() {
        return [{ tag: "dairy", why: "That name is taken." }, { tag: "a:b", why: "The name cannot have a colon." },
                { tag: " ", why: "Write a name first." }];
    }

    function test_a_name_is_refused_with_the_reason(data) {
        launch({ Weekly: weekly });
        hold(row("Produce"));
        writeName(data.tag);

        tap("confirm");

        compare([pageName(), the("refusal").text], ["CategoryEditDialog", data.why]);
        compare(saved("Weekly"), weekly);
    }

    function test_a_list_can_have_its_own_aisle_order() {
        launch({ Weekly: weekly, Market: weekly });
        flip("ownAisleOrder");

        moveDown("Produce");
        restart();

        compare(rows(), ["#1 Dairy", "Milk", "#2 Produce", "Apples"]);
        openManager();
        tap(row("Market"));
        compare(rows(), ["#1 Produce", "Apples", "#2 Dairy", "Milk"]);
    }

    function test_a_new_category_can_be_given_to_an_item() {
        launch({ Weekly: ["-Nails"] });
        openSettings();
        tap("categories");

        tap("newCategory");
        writeName("Hardware");
        tap("confirm");
        compare(row("Hardware").sortNum, 11);
        swipeBack();
        swipeBack();
        swipeBack();
        hold(row("Nails"));
        turnTo("Category");
        choose("Hardware");
        tap("confirm");

        compare([rows(), saved("Weekly")], [["#11 Hardware", "Nails"], ["-Hardware:Nails"]]);
    }

    function test_a_category_keeps_a_new_colour() {
        launch({ Weekly: weekly });
        hold(row("Produce"));
        turnTo("Colour");

        tap("next");
        tap("confirm");
        restart();

        compare(row("Produce").categoryColor, Categories.palette[1]);
        compare(row("Apples").categoryColor, Categories.palette[1]);
    }

    function test_deleting_a_category_keeps_its_items() {
        launch({ Weekly: weekly, Market: ["+Produce:Figs"] });

        remove("Produce");

        compare(rows(), ["#1 Dairy", "Milk", "Apples"]);
        compare([saved("Weekly"), saved("Market")], [["-Apples", "-Dairy:Milk"], ["+Figs"]]);
    }

    function test_an_empty_category_is_reached_from_the_menu() {
        launch({ Weekly: weekly });
        openSettings();
        tap("categories");

        tap(row("Snacks"));

        compare([pageName(), the("nameField").text], ["CategoryEditDialog", "Snacks"]);
    }
}
