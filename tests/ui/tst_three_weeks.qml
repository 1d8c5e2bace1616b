import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// Three weeks at two shops with a recipe. The app closes between glances, and taps are doubled at random.
AppCase {
    property int seed: 1

    function chance(share) {
        seed = seed * 16807 % 2147483647;
        return seed / 2147483647 < share;
    }

    function jolt(target) {
        if (chance(0.5))
            doubleTap(target, 0);
        else
            tap(target);
    }

    function open(list) {
        openManager();
        jolt(row(list));
    }

    function needed() {
        return toArray(Suggestions.needed()).sort();
    }

    // What the top of the screen says is in the basket.
    function till() {
        return the("total").text.split(" / ")[0];
    }

    function price(name, digits, button) {
        hold(row(name));
        jolt("priceField");
        Array.from(digits).forEach(key => tap("priceKey" + key));
        jolt(button);
    }

    function buy(names) {
        for (const name of names) {
            if (chance(0.4))
                comeBackAfter(0.1);
            // Rows that are about to close up are worth waiting for.
            eventually(() => topPage().lingering, false);
            jolt(row(name));
        }
    }

    function sameAsLastTime(dropped) {
        jolt("addButton");
        jolt("lastTrip");
        dropped.forEach(text => jolt(row(text)));
        jolt("accept");
    }

    function addRecipe(dropped) {
        openManager();
        hold(row("Ragu"));
        jolt("addToCurrent");
        dropped.forEach(text => jolt(row(text)));
        jolt("accept");
    }

    function takeOffer(text) {
        eventually(() => all("notice").map(button => button.parent.text), [text]);
        jolt("notice");
        jolt("accept");
    }

    function clearChecked() {
        jolt("clearChecked");
        sitOutRemorse();
    }

    name: "ThreeWeeks"

    function test_each_weeks_list_and_total_are_those_on_paper_data() {
        return [{ tag: "ticks shown", seed: 4711, hides: false }, { tag: "ticks hidden", seed: 99991, hides: true }];
    }

    function test_each_weeks_list_and_total_are_those_on_paper(data) {
        const ragu = ["-1 tsp Salt", "-2 carrots", "-500 g mince", "-Olive oil", "-Red wine"];
        const usual = ["6 Bananas", "6 Eggs", "750 g Mince", "Carrots", "Leeks", "Milk"];
        seed = data.seed;
        launch({
            Weekly: ["-Produce:6 Bananas", "-Dairy:6 Eggs", "-Meat & Fish:250 g Mince", "-Produce:Carrots", "-Produce:Leeks", "-Dairy:Milk"],
            Market: ["-Dairy:Milk", "-Produce:3 Lemons"], Ragu: ragu
        });
        Preferences.hideChecked = data.hides;
        Preferences.markRouteOffered();

        // In the first week the prices are typed in, and the supermarket has no leeks.
        price("Mince", "1.80", "confirm");
        addRecipe(["Red wine"]);
        compare(needed(), usual);
        price("Bananas", "0.95", "all");
        price("Eggs", "2.10", "confirm");
        compare(Fixture.shopper(["price", "carrots", "0.60"], "") + Fixture.shopper(["price", "leeks", "1.00"], ""), "");
        price("Milk", "1.20", "confirm");
        buy(["Bananas", "Carrots", "Eggs", "Milk", "Mince"]);
        compare(till(), "$10.25");
        touches = 0;
        jolt("menuButton");
        jolt(the("moveRest"));
        jolt(all("target").find(target => target.text === "Market"));
        compare([touches, noticeText()], [3, "1 moved to Market"]);
        takeOffer("Check off on Market too?");
        comeBackAfter(1);
        open("Market");
        compare(needed(), ["3 Lemons", "Leeks"]);
        price("Lemons", "0.40", "each");
        buy(["Leeks", "Lemons"]);
        compare(till(), "$2.20");

        // In the second, last week's ticks are still there. The market comes first, and has dearer milk.
        comeBackAfter(7 * 24);
        verify(!shows("total"));
        sameAsLastTime(["Leeks"]);
        open("Weekly");
        addRecipe([]);
        comeBackAfter(20);
        sameAsLastTime([]);
        compare([needed(), till()], [usual, "$0.00"]);
        open("Market");
        price("Milk", "1.50", "confirm");
        buy(["Milk"]);
        compare(the("total").text.startsWith("$1.50") && CurrentList.tripTotal, "2.70");
        open("Weekly");
        takeOffer("Check off what was bought elsewhere?");
        buy(["Bananas", "Carrots", "Leeks", "Eggs", "Mince"]);
        compare(till(), "$10.05");
        clearChecked();

        // In the third, the same steps give the same list, and the supermarket's milk has its own price.
        comeBackAfter(7 * 24);
        sameAsLastTime([]);
        addRecipe([]);
        compare(needed(), usual);
        buy(["Bananas", "Carrots", "Leeks", "Eggs", "Milk", "Mince"]);

        compare([till(), saved("Market"), saved("Ragu")], ["$11.25", ["+Dairy:Milk", "+Produce:Leeks", "-Produce:3 Lemons"], ragu]);
    }
}
