import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// Building next week's list, and seeing what others have added.
AppCase {
    readonly property var shop: [
        "-Dairy:2 l Milk", "-Dairy:12 Eggs", "-Dairy:Butter", "-Dairy:Cheddar", "-Dairy:4 Yoghurt", "-Bakery:Bread", "-Bakery:Rolls",
        "-Produce:6 Apples", "-Produce:Bananas", "-Produce:Carrots", "-Produce:Onions", "-Produce:Tomatoes", "-Produce:Lemons",
        "-Meat & Fish:Ham", "-Meat & Fish:Chicken", "-Pantry:Pasta", "-Pantry:Rice", "-Pantry:Flour", "-Drinks:Coffee", "-Drinks:Tea",
        "-Snacks:Chocolate", "-Snacks:Crisps", "-Household:Toilet paper", "-Household:Shampoo", "-Zqxv"]

    function finishShopping(clears) {
        verify(CurrentList.setAllChecked(true));
        if (clears) {
            openMenu();
            tap("clearChecked");
            sitOutRemorse();
        }
        restart();
        touches = 0;
    }

    function initTestCase() {
        Fixture.addImportPath(Qt.resolvedUrl("watch"));
    }

    name: "NextWeek"

    function test_twenty_five_items_are_back_in_three_touches_week_after_week() {
        launch({ Weekly: shop });

        for (const clears of [true, false, true]) {
            finishShopping(clears);
            tap(the("addButton"));
            tap(the("lastTrip"));
            tap(the("accept"));

            compare([touches, pageName(), saved("Weekly")], [3, "ShoppingListPage", shop.slice().sort()]);
            compare(noticeText(), "25 added to Weekly");
        }
    }

    function test_one_tap_drops_a_line_of_the_last_trip_and_one_undoes_them_all() {
        launch({ Weekly: shop });
        finishShopping(true);
        tap("addButton");
        tap("lastTrip");

        tap(row("12 Eggs"));
        compare([saved("Weekly"), control("accept").text, control("accept").detail], [[], "Add these (24)", "1 left out"]);
        tap("accept");
        compare(saved("Weekly"), shop.filter(line => !line.endsWith("Eggs")).sort());
        tap("notice");

        compare(saved("Weekly"), []);
    }

    function test_in_mid_shop_the_rows_keep_their_places_and_the_trolley_stays_ticked() {
        verify(Fixture.serveMessages(["Home|Get tea"]));
        launch({ Weekly: ["-Milk", "-Jam"] });
        const openAdding = () => {
            tap("addButton");
            return [rect(the("fromMessage")).y, shows("lastTrip")];
        };
        const [y] = openAdding();
        swipeBack();
        tap(row("Milk"));
        compare(openAdding(), [y, false]);
        swipeBack();
        finishShopping(true);
        verify(FlatModel.addAll(["Milk", "Ham"]));
        tap(row("Milk"));

        compare(openAdding(), [y, true]);
        tap("lastTrip");
        compare(all("usual").map(row => [row.text, row.added, row.detail]), [["Jam", true, ""], ["Milk", false, "In the trolley"]]);
        tap("accept");

        compare(saved("Weekly"), ["+Dairy:Milk", "-Meat & Fish:Ham", "-Pantry:Jam"]);
    }

    function test_a_tap_drops_what_is_open_after_a_restart_and_another_brings_it_back_whole() {
        launch({ Weekly: ["-Shed:2 Zqa (long)", "-Zqb"] });
        restart();
        tap("addButton");
        const item = row("2 Zqa (long)");
        verify(item.added && !part(item, "tick"));

        tap(item);
        compare([saved("Weekly"), item.added], [["-Zqb"], false]);
        tap(item);
        tap(row("Zqb"));
        swipeBack();

        compare([saved("Weekly"), noticeText()], [["-Shed:2 Zqa (long)"], "Deleted: Zqb"]);
    }

    function test_no_notice_lies_on_the_suggestions() {
        launch({ Weekly: [] });
        openNewItem();

        navigator.notices.show({ text: qsTrId("id-error-list-full") });

        verify(shows("suggestion") && all("suggestion").every(chip => !overlap(rect(chip), rect(the("noticePanel")))));
    }

    function test_a_ticked_item_is_on_offer_and_a_tap_unticks_it() {
        launch({ Weekly: ["+Dairy:12 Eggs", "-Dairy:Milk"] });
        tap("addButton");
        compare([toArray(Suggestions.usual())[0], all("usual")[0].added], ["12 Eggs", false]);

        tap(all("usual")[0]);
        compare([saved("Weekly"), all("usual")[0].added], [["-Dairy:12 Eggs", "-Dairy:Milk"], true]);
        tap(all("usual")[0]);

        compare([saved("Weekly"), all("usual")[0].text], [["+Dairy:12 Eggs", "-Dairy:Milk"], "12 Eggs"]);
    }

    function test_a_recipe_is_added_to_the_open_list() {
        const recipe = ["+Sugar", "-250 g Flour", "-3 Eggs", "-Salt"];
        launch({ Weekly: ["-Dairy:6 Eggs"], Pancakes: recipe });
        restart();

        openManager();
        hold(row("Pancakes"));
        tap("addToCurrent");
        compare(all("usual").map(row => [row.text, row.added, row.detail]),
                [["250 g Flour", true, ""], ["9 Eggs", true, "Was 6"], ["Salt", false, ""]]);
        tap("accept");
        compare([pageName(), noticeText()], ["ShoppingListPage", "2 added to Weekly"]);
        restart();

        compare([saved("Weekly"), saved("Pancakes")], [["-Dairy:9 Eggs", "-Pantry:250 g Flour"], recipe]);
        compare(CurrentList.newCount, 0);
    }

    function test_a_list_with_nothing_to_add_says_so_and_the_open_one_does_not_offer() {
        launch({ Weekly: ["-Eggs"], Done: ["+Salt"] });
        openManager();
        hold(row("Weekly"));
        verify(!shows("addToCurrent"));
        tap("cancel");

        hold(row("Done"));
        tap("addToCurrent");

        compare([the("why").text, shows("accept")], ["Nothing new to add", false]);
    }

    function test_arrivals_vibrate_once_move_nothing_and_stay_new_until_they_are_seen() {
        const motor = createTemporaryQmlObject("import QtQuick 2.15; import Nemo.Ngf 1.0; QtObject { property var it: Motor }", this).it;
        launch({ Weekly: shop });
        const y = rect(row("Pasta")).y;
        motor.played = [];

        put("Weekly", shop.concat(["-Produce:Avocados", "-Zzz"]));
        eventually(() => the("title").detail, "2 new");
        wait(2500);
        compare([motor.played.length, rect(row("Pasta")).y, CurrentList.newCount], [1, y, 2]);
        restart();
        compare(Fixture.rows(FlatModel).filter(row => row.isNew).map(row => row.name), ["Avocados", "Zzz"]);

        for (const name of ["Avocados", "Zzz"]) {
            tap("newsButton");
            const item = all("item").find(item => item.name === name);
            verify(item.isNew && isOnGlass(ink(part(item, "name"))));
            eventually(() => item.isNew, false);
        }
        restart();

        compare([motor.played.length, shows("newsButton"), the("title").detail], [1, false, "27 left"]);
    }
}
