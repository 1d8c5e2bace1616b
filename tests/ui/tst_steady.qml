import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// The view never jumps. Sixty items in three categories, seen around item 30.
AppCase {
    readonly property var sixty: Array.from({ length: 60 }, (_, i) =>
        "-" + ["Produce", "Dairy", "Drinks"][Math.floor(i / 20)] + ":Item n" + (i + 10))

    function launchInTheMiddle() {
        launch({ Big: sixty, Other: [] });
        row("Item n40");
        swipe(0.5, 0.6, 0.5, 0.53);
    }

    // The top of each row that is on screen, by name.
    function places() {
        wait(30);
        const seen = {};
        for (const item of all("item").concat(all("header"))) {
            if (rect(item).y + item.height > rect(the("list")).y && rect(item).y < height)
                seen[item.name] = Math.round(rect(item).y);
        }
        return seen;
    }

    // Every row is where it was, except that those from `first` on are `by` rows lower.
    function compareShifted(before, first, by) {
        const after = places();
        const stayed = Object.keys(before).filter(name => name in after);
        verify(stayed.length >= Object.keys(before).length - 2, "the same rows are on screen: " + Object.keys(after));
        for (const name of stayed)
            compare(name + " " + after[name], name + " " + (before[name] + (name >= first ? by * all("item")[0].height : 0)));
    }

    name: "Steady"

    function test_a_change_from_outside_data() {
        const without = name => sixty.filter(line => !line.endsWith(name));
        return [
            { tag: "add above", lines: sixty.concat(["-Produce:Apples"]), by: 0 },
            { tag: "add above with a header", lines: sixty.concat(["-Bakery:Rolls", "-Produce:A", "-Dairy:A"]), by: 0 },
            { tag: "add inside", lines: sixty.concat(["-Dairy:Item n40b"]), by: 1 },
            { tag: "add below", lines: sixty.concat(["-Zips"]), by: 0 },
            { tag: "remove above", lines: without("n12"), by: 0 },
            { tag: "remove a group above", lines: sixty.slice(20), by: 0 },
            { tag: "remove inside", lines: without("n40"), by: -1 },
            { tag: "remove below", lines: without("n60"), by: 0 },
            { tag: "move from above to below", lines: without("n12").concat(["-Drinks:Item n12"]), by: 0 },
            { tag: "move from below to above", lines: without("n60").concat(["-Produce:Item n60"]), by: 0 }
        ];
    }

    function test_a_change_from_outside(data) {
        launchInTheMiddle();
        const [before, old] = [places(), rows().join()];

        put("Big", data.lines);
        eventually(() => rows().join() !== old, true);

        compareShifted(before, "Item n41", data.by);
    }

    function test_adding_data() {
        return [{ tag: "above", text: "Apples" }, { tag: "below", text: "Zzz" }];
    }

    function test_adding(data) {
        launchInTheMiddle();
        const before = places();

        addItem(data.text);

        verify(rows().includes(data.text));
        compare(places(), before);
    }

    function test_renaming_data() {
        return [{ tag: "to above", text: "Aaa", by: -1 }, { tag: "in place", text: "Item n40 too", by: 0 },
                { tag: "to below", text: "Zzz", by: -1 }];
    }

    function test_renaming(data) {
        launchInTheMiddle();
        const before = places();

        hold(row("Item n40"));
        writeName(data.text);
        tap("confirm");

        verify(rows().includes(data.text));
        compareShifted(before, "Item n41", data.by);
    }

    function test_moving_to_another_list_and_undoing_it() {
        launchInTheMiddle();
        const before = places();

        moveItem("Item n40", "Other");

        compareShifted(before, "Item n41", -1);
        tap("notice");
        compare(places(), before);
    }

    function test_deleting() {
        launchInTheMiddle();
        const before = places();

        remove("Item n40");

        compare(CurrentList.itemCount, 59);
        compareShifted(before, "Item n41", -1);
    }

    function test_checking_all() {
        launch({ Big: sixty });
        const button = control("checkAll");
        const before = [places(), rect(button).y];

        tap(button);

        compare(CurrentList.checkedCount, 60);
        // Clear Checked Items has come in above the button.
        compare([places(), rect(button).y - the("clearChecked").height], before);
    }

    function test_reloading() {
        launchInTheMiddle();
        const before = places();

        CurrentList.reload();
        Fixture.flush();

        compare(places(), before);
    }

    function test_moving_a_category_that_is_above() {
        launchInTheMiddle();
        const before = places();

        verify(Categories.save("Produce", "Produce", "#7BC67E", 10));

        compare(rows()[0], "#1 Dairy");
        compare(places(), before);
    }

    function test_folding_a_group_leaves_its_header_under_the_finger() {
        launch({ Big: sixty });
        const top = rect(row("Dairy")).y;

        tap(row("Dairy"));
        compare(places().Dairy, top);
        tap(row("Dairy"));

        compare(places().Dairy, top);
    }

    function test_the_list_reopens_where_it_was_left_data() {
        return [{ tag: "start", notches: 0 }, { tag: "middle", notches: 25 }, { tag: "end", notches: 100 }];
    }

    function test_the_list_reopens_where_it_was_left(data) {
        launch({ Big: sixty });
        crown(data.notches);
        const before = places();

        restart();

        compare(places(), before);
    }

    function test_a_list_never_reopens_on_nothing_but_ticked_rows_data() {
        return [{ tag: "the next below", notches: 10, wanted: ["n12", "n50", "n66"], shown: "Item n50" },
                { tag: "from the start", notches: 0, wanted: ["n30"], shown: "Item n30" },
                { tag: "one that was missed", notches: 100, wanted: ["n25", "n40"], shown: "Item n25" }];
    }

    function test_a_list_never_reopens_on_nothing_but_ticked_rows(data) {
        launch({ Big: sixty.map(line => data.wanted.includes(line.slice(-3)) ? line : "+" + line.slice(1)) });
        crown(-1000);
        crown(data.notches);
        verify(!(data.shown in places()));

        restart();

        const y = places()[data.shown];
        verify(y >= the("title").height && y < height / 2, "it is at " + y);
    }

    function test_a_list_that_is_all_done_reopens_where_it_was_left() {
        launch({ Big: sixty.map(line => "+" + line.slice(1)) });
        crown(25);
        const before = places();

        restart();

        compare(places(), before);
    }

    function test_each_list_keeps_its_own_position() {
        launchInTheMiddle();
        const before = places();

        openManager();
        tap(row("Starter Pack"));
        verify(the("list").atYBeginning && places().Produce >= the("title").height);
        openManager();
        tap(row("Big"));

        compare(places(), before);
    }
}
