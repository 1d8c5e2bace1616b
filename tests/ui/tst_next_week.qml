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

    function test_twenty_five_items_are_back_in_two_touches_week_after_week() {
        launch({ Weekly: shop });

        for (const clears of [true, false, true]) {
            finishShopping(clears);
            tap("addButton");
            tap("lastTrip");

            compare([touches, saved("Weekly")], [2, shop.slice().sort()]);
            verify(all("usual").every(row => row.added) && !the("lastTrip").enabled);
            swipeBack();
        }
    }

    function test_one_tap_drops_an_item_of_the_last_trip_and_one_undoes_them_all() {
        launch({ Weekly: shop });
        finishShopping(true);
        tap("addButton");
        tap("lastTrip");
        tap("notice");
        compare([saved("Weekly"), all("usual").some(row => row.added)], [[], false]);

        tap("lastTrip");
        tap(row("12 Eggs"));

        compare([saved("Weekly"), row("12 Eggs").added], [shop.filter(line => !line.endsWith("Eggs")).sort(), false]);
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
        const recipe = ["+Salt", "-250 g Flour", "-3 Eggs"];
        launch({ Weekly: ["-Dairy:6 Eggs"], Pancakes: recipe });
        restart();

        openManager();
        hold(row("Pancakes"));
        tap("addToCurrent");
        compare([pageName(), noticeText()], ["ShoppingListPage", "Items added"]);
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

        compare([pageName(), topPage().refusal], ["EditDialog", "Nothing new to add"]);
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
