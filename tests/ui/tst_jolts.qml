import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// A jolt changes nothing else.
AppCase {
    readonly property var weekly: ["-Ham", "-Jam", "-Milk", "-Tea"]

    function ticked() {
        return saved("Weekly").filter(line => line[0] === "+");
    }

    function clickAt(point) {
        mouseClick(app, point.x, point.y);
    }

    function hidingOrNot() {
        return [{ tag: "shown", hides: false }, { tag: "hidden", hides: true }];
    }

    name: "Jolts"

    function test_a_double_tap_on_a_row_is_one_tick_data() {
        return hidingOrNot();
    }

    function test_a_double_tap_on_a_row_is_one_tick(data) {
        launch({ Weekly: weekly });
        Preferences.hideChecked = data.hides;

        for (const name of ["Ham", "Jam", "Milk", "Tea"]) {
            doubleTap(row(name), name === "Jam" ? 0 : 100);
            eventually(() => rows().includes("+" + name), !data.hides);

            compare([pageName(), shows("remorse"), ticked().pop()], ["ShoppingListPage", false, "+" + name]);
        }
        compare(ticked().length, 4);
    }

    function test_quick_ticks_on_different_rows_all_count_data() {
        return hidingOrNot();
    }

    function test_quick_ticks_on_different_rows_all_count(data) {
        launch({ Weekly: weekly });
        Preferences.hideChecked = data.hides;
        awaitRest();

        for (const point of Array.of("Ham", "Milk", "Jam").map(name => middle(all("item").find(item => item.name === name)))) {
            clickAt(point);
            wait(50);
        }

        compare(ticked(), ["+Ham", "+Jam", "+Milk"]);
    }

    function test_a_row_that_a_partner_has_just_moved_takes_no_tap_and_one_that_stayed_does() {
        launch({ Weekly: weekly });
        const [above, below] = all("item").slice(0, 3).filter(item => item.name !== "Jam").map(middle);

        verify(FileHelper.writeFile("Weekly", weekly.concat(["-Ice"]).join("\n")));
        clickAt(below);
        clickAt(above);

        compare(ticked(), ["+Ham"]);
        awaitRest();
        clickAt(below);
        compare(ticked(), ["+Ham", "+Jam"]);
    }

    function test_a_double_tap_does_what_one_tap_does_data() {
        const inDialog = then => () => { hold(row("Ham")); then(); };
        const onKeys = text => () => { openNewItem(); type(text); };
        return [
            { tag: "header" }, { tag: "addButton" }, { tag: "checkAll" }, { tag: "allHauls" },
            { tag: "usual", open: () => tap("addButton") },
            { tag: "suggestion", open: onKeys("Bre") },
            { tag: "doneKey", open: onKeys("Zqxv") },
            { tag: "haul", open: openManager },
            { tag: "clearList", open: openMenu },
            { tag: "target", open: () => { openMenu(); tap("moveRest"); } },
            { tag: "hideChecked", open: openSettings },
            { tag: "priceField", open: inDialog(() => {}) },
            { tag: "notice", open: () => tap("checkAll") }
        ];
    }

    function test_a_double_tap_does_what_one_tap_does(data) {
        const outcome = gesture => {
            launch({ Weekly: ["-Dairy:Ham", "-Dairy:Tea"], Market: [] });
            Preferences.useKeys = true;
            if (data.open)
                data.open();
            gesture(control(data.tag));
            const state = [pageName(), rows(), saved("Weekly"), saved("Market"), Preferences.hideChecked,
                           Array.of("remorse", "textEntry", "price").map(name => all(name).map(item => item.text || ""))];
            quit();
            Fixture.reset();
            return state;
        };

        compare(outcome(target => doubleTap(target, 0)), outcome(tap));
    }

    function test_keys_take_two_quick_taps() {
        launch({ Weekly: weekly });
        hold(row("Ham"));
        tap("priceField");

        doubleTap("priceKey1", 0);
        clickAt(middle(the("priceKey2")));

        compare(the("price").text, "$112");
    }

    function test_the_footer_has_buttons_and_a_trip_is_wiped_only_after_the_countdown() {
        const buttons = () => descendants(the("list").footerItem, item => item.isLikely !== undefined).map(item => item.objectName);
        launch({ Weekly: ["+Ham", "-Jam"] });
        verify(part(control("checkAll"), "plate") && !part(control("checkAll"), "tick"));
        tap("checkAll");
        tap(the("remorse"));
        eventually(() => shows("remorse"), false);
        compare([ticked(), buttons()], [["+Ham"], ["addItem", "checkAll", "allHauls"]]);

        tap(row("Jam"));
        compare(buttons(), ["clearChecked", "addItem", "checkAll", "allHauls"]);
        tap("checkAll");

        compare([ticked(), shows("remorse")], [[], false]);
    }

    function test_a_notice_leaves_the_count_in_view() {
        launch({ Weekly: weekly });
        tap("checkAll");
        const count = labelsOf(the("title")).find(label => label.text === "All done");

        verify(the("title").opacity === 1 && !overlap(ink(count), rect(the("noticePanel"))));
        tap("notice");
        Preferences.hideChecked = true;
        tap(row("Ham"));
        eventually(() => the("title").opacity, 1);
        compare([shows("noticePanel"), the("title").detail], [false, "3 left"]);
    }
}
