import QtQuick 2.15
import org.asteroid.shopper 1.0

// How many touches common jobs take from the list, and which touches must do nothing.
AppCase {
    readonly property var weekly: ["-Dairy:Milk", "-Produce:Apples"]
    // A first week's shopping, with no history to help. The last three are in no catalogue.
    readonly property var thirty: [
        "Milk", "Bread", "Eggs", "Butter", "Cheese", "Yoghurt", "Apples", "Bananas", "Tomatoes", "Cucumber",
        "Onions", "Carrots", "Potatoes", "Chicken", "Salmon", "Ham", "Pasta", "Rice", "Coffee", "Tea",
        "Orange juice", "Chocolate", "Toilet paper", "Shampoo", "Broccoli", "Peppers", "Lemons", "Fuse", "Twine", "Pegs"]

    function begin(lists) {
        launch(lists);
        touches = 0;
    }

    function isOnScreen(item) {
        return item && middle(item).y < rect(the("confirm")).y && middle(item).y > rect(the("chooser")).y;
    }

    // Moves a finger across the middle of `item`, and never leaves it.
    function dragAcross(item, rightwards) {
        const at = middle(item);
        const half = (rightwards ? 1 : -1) * Math.min(0.4 * item.width, 0.15 * width);
        swipe((at.x - half) / width, at.y / height, (at.x + half) / width, at.y / height);
    }

    name: "Touches"

    function test_a_price_takes_seven() {
        begin({ Weekly: weekly });

        hold(row("Apples"));
        Array.of("priceField", "priceKey1", "priceKey.", "priceKey2", "priceKey9", "confirm").forEach(name => tap(name));

        compare([touches, pageName(), FlatModel.priceOf("Apples")], [7, "ShoppingListPage", "1.29"]);
    }

    function test_a_move_takes_five() {
        begin({ Weekly: weekly, Camp: [], Market: [], Party: [] });

        hold(row("Apples"));
        turnTo("Move to Haul");
        tap(all("choice").find(choice => choice.text === "Party"));
        tap("confirm");

        compare([touches, pageName(), saved("Party")], [5, "ShoppingListPage", ["-Produce:Apples"]]);
    }

    function test_a_delete_takes_five() {
        begin({ Weekly: weekly, Party: [] });

        remove("Apples");

        compare([touches, pageName(), saved("Weekly")], [5, "ShoppingListPage", ["-Dairy:Milk"]]);
    }

    function test_any_category_is_chosen_in_two() {
        launch({ Weekly: weekly });
        const names = toArray(Categories.names);
        hold(row("Apples"));
        touches = 0;

        nextPage();
        for (const name of names) {
            const choice = all("choice").find(choice => choice.text === name);
            verify(isOnScreen(choice), name);
            verify(choice.height >= 0.125 * height);
            tap(choice);
            compare(the("chooser").text, name);
        }

        compare(touches, 1 + names.length);
    }

    function test_one_swipe_brings_up_categories_of_the_users_own() {
        launch({ Weekly: weekly });
        for (let number = 11; number <= 18; number++)
            verify(Categories.save("", "Shelf " + number, Categories.palette[0], number));
        hold(row("Apples"));
        nextPage();

        swipe(0.5, 0.75, 0.5, 0.15);

        verify(all("choice").slice(10, 16).every(isOnScreen));
    }

    function test_a_wrong_add_is_taken_back_in_one_data() {
        const byRow = () => { tap("addButton"); tap(all("usual")[0]); };
        const byKeys = () => { openNewItem(); type("Qwzx"); tapDone(); };
        return [{ tag: "on its row", add: byRow, target: "usual" }, { tag: "on the keys", add: byKeys, target: "takeBack" },
                { tag: "on the list", add: () => { byRow(); swipeBack(); }, target: "notice" },
                { tag: "on the list, after the keys", add: () => { byKeys(); tapDone(); }, target: "notice" }];
    }

    function test_a_wrong_add_is_taken_back_in_one(data) {
        launch({ Weekly: weekly });
        data.add();
        compare(CurrentList.itemCount, 3);
        touches = 0;

        tap(the(data.target));

        compare([touches, saved("Weekly")], [1, weekly]);
    }

    // The finger types letters until it sees the item among the suggestions.
    function test_thirty_new_items() {
        begin({ Weekly: [] });
        Preferences.useKeys = true;

        openNewItem();
        for (const item of thirty) {
            const offered = () => all("suggestion").find(chip => chip.text === item);
            for (let at = 0; at < item.length && !offered(); at++)
                tap(item[at] === " " ? "spaceKey" : all("key").find(key => key.text === item[at]));
            tap(offered() || "doneKey");
        }
        tap("doneKey");

        compare([pageName(), rows().filter(text => text[0] !== "#").sort()], ["ShoppingListPage", thirty.slice().sort()]);
        console.info("touches:", touches);
        verify(touches <= 81, touches + " touches");
    }

    function test_a_drag_is_never_a_tap_data() {
        const inDialog = then => () => { hold(row("Apples")); then(); };
        return [
            { tag: "item" }, { tag: "header" }, { tag: "addButton" }, { tag: "checkAll" },
            { tag: "usual", open: () => tap("addButton") },
            { tag: "suggestion", open: openNewItem },
            { tag: "doneKey", open: openNewItem },
            { tag: "haul", open: openManager },
            { tag: "myHauls", open: openMenu },
            { tag: "hideChecked", open: openSettings },
            { tag: "cancel", open: inDialog(() => {}) },
            { tag: "plus", open: inDialog(() => tap("amountField")) },
            { tag: "priceKey5", open: inDialog(() => tap("priceField")) }
        ];
    }

    function test_a_drag_is_never_a_tap(data) {
        launch({ Weekly: weekly });
        Preferences.useKeys = true;
        if (data.open)
            data.open();
        const target = control(data.tag);
        const texts = () => descendants(app, item => item.truncated !== undefined).map(label => label.text).sort();
        const before = [pageName(), rows(), Preferences.hideChecked, texts()];

        dragAcross(target, true);
        dragAcross(target, false);

        compare([pageName(), rows(), Preferences.hideChecked, texts()], before);
    }

    function test_a_finger_that_rolls_a_little_still_taps_and_one_that_drags_opens_no_dialog() {
        launch({ Weekly: weekly });
        const y = middle(row("Apples")).y / height;

        swipe(0.5, y, 0.53, y);
        drag(0.7, y, 0.5, y);
        wait(700);
        mouseRelease(app, 0.5 * width, y * height);
        settle();

        compare([pageName(), saved("Weekly")], ["ShoppingListPage", ["+Produce:Apples", "-Dairy:Milk"]]);
    }

    function test_the_swipe_from_the_right_edge_can_begin_on_a_button() {
        launch({ Weekly: weekly });

        swipe(0.96, middle(the("addButton")).y / height, 0.4, 0.5);

        compare(pageName(), "AllListsPage");
    }

    function test_no_notice_takes_a_tap_that_was_meant_for_a_row_data() {
        return Array.of(0.3, 0.5, 0.75, 0.9).map(y => ({ tag: "at " + y, y: y }));
    }

    function test_no_notice_takes_a_tap_that_was_meant_for_a_row(data) {
        launch({ Weekly: Array.from({ length: 20 }, (_, n) => "-Cheese n" + n) });
        Preferences.hideChecked = true;
        crown(3);

        for (const x of [0.5, 0.3, 0.78]) {
            const before = rows().length;
            mouseClick(app, x * width, data.y * height);
            the("notice");
            eventually(() => rows().length, before - 1);
            awaitRest();
        }

        compare(CurrentList.checkedCount, 3);
    }
}
