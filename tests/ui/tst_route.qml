import QtQuick 2.15
import org.asteroid.shopper 1.0

// A list that learns its aisle order.
AppCase {
    readonly property var shop: ["-Produce:Apples", "-Dairy:Milk", "-Bakery:Bread"]
    readonly property var usual: ["#1 Produce", "#2 Dairy", "#4 Bakery"]
    readonly property var backwards: ["#1 Bakery", "#2 Dairy", "#4 Produce"]

    function headers() {
        return rows().filter(text => text.startsWith("#"));
    }

    function walkBackwards() {
        for (const item of ["Bread", "Milk", "Apples"])
            tap(row(item));
    }

    function switchLearning() {
        flip("learnRoute");
    }

    // Longer than the offer waits.
    function verifyNoOffer() {
        wait(1600);
        verify(!Preferences.offersRoute && !all("notice").some(button => button.parent.text === qsTrId("id-route-offer")));
    }

    name: "Route"

    function test_a_trip_across_restarts_gives_its_order_until_the_option_is_turned_off() {
        launch({ Weekly: shop, Party: shop });
        switchLearning();

        for (const item of ["Bread", "Milk", "Apples"]) {
            restart();
            const place = middle(row(item)).y;
            tap(row(item));
            compare([headers(), middle(row(item)).y], [usual, place]);
        }
        verifyNoOffer();
        restart();

        compare([headers(), Categories.names[0], Preferences.learnRoute], [backwards, "Bakery", true]);
        openManager();
        tap(row("Party"));
        compare([headers(), Preferences.learnRoute], [usual, false]);
        openManager();
        tap(row("Weekly"));
        switchLearning();
        compare(headers(), usual);
    }

    function test_the_offer_turns_it_on_and_the_trip_counts() {
        launch({ Weekly: shop });

        walkBackwards();
        compare([noticeText(), headers()], ["Sort aisles as you walk?", usual]);
        tap("notice");

        compare([Preferences.learnRoute, headers(), shows("notice")], [true, backwards, false]);
    }

    function test_an_offer_that_is_ignored_goes_and_never_comes_back() {
        launch({ Weekly: shop });
        walkBackwards();
        the("notice");
        eventually(() => shows("notice"), false);

        restart();
        verifyNoOffer();
        verify(CurrentList.setAllChecked(false));
        walkBackwards();

        verifyNoOffer();
        compare([Preferences.learnRoute, headers()], [false, usual]);
    }

    function test_the_offer_waits_for_undo() {
        launch({ Weekly: shop.concat(["-Stamps"]) });
        walkBackwards();
        openMenu();
        tap("clearChecked");
        sitOutRemorse();

        compare([noticeText(), Preferences.offersRoute], ["3 cleared from Weekly", true]);

        eventually(() => navigator.notices.showing, false);

        compare([Preferences.offersRoute, noticeText()], [true, "Sort aisles as you walk?"]);
    }

    function test_a_category_that_is_moved_by_hand_stays_there() {
        launch({ Weekly: shop });
        switchLearning();
        hold(row("Dairy"));
        turnTo("Aisle Order");
        tap("minus");
        tap("confirm");

        walkBackwards();
        tap("checkAll");

        compare(headers(), ["#1 Dairy", "#2 Bakery", "#4 Produce"]);
    }
}
