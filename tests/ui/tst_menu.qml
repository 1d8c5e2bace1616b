import QtQuick 2.15

// In the shop: folding, the list menu, and undo.
AppCase {
    readonly property var weekly: ["+Dairy:Butter", "+Produce:Apples", "-Dairy:Cream", "-Dairy:Milk"]

    function clear(action) {
        openMenu();
        tap(action);
        sitOutRemorse();
    }

    name: "Menu"

    function test_a_tap_folds_a_group_and_shows_how_many_remain() {
        launch({ Weekly: weekly });

        tap(row("Dairy"));
        restart();

        compare([rows(), part(row("Dairy"), "remaining").text], [["#1 Produce", "+Apples", "#2 Dairy"], "2"]);
        tap(row("Dairy"));
        compare([rows().length, saved("Weekly")], [6, weekly]);
    }

    function test_ticked_items_can_be_hidden() {
        launch({ Weekly: weekly });
        openSettings();

        tap("hideChecked");
        restart();

        compare(rows(), ["#2 Dairy", "Cream", "Milk"]);
        tap(row("Cream"));
        tap(row("Milk"));
        eventually(rows, []);
        compare(the("message").text, "Everything is checked off.");
        compare(saved("Weekly").length, 4);
    }

    function test_clearing_waits_for_the_remorse_timer_data() {
        return [{ tag: "clearChecked", left: weekly.slice(2) }, { tag: "clearList", left: [] }];
    }

    function test_clearing_waits_for_the_remorse_timer(data) {
        launch({ Weekly: weekly });
        openMenu();
        tap(data.tag);
        tap(the("remorse"));
        eventually(() => shows("remorse"), false);
        compare(saved("Weekly"), weekly);

        tap(data.tag);
        sitOutRemorse();

        compare([pageName(), saved("Weekly")], ["ShoppingListPage", data.left]);
    }

    function test_the_menu_has_the_actions_and_the_settings_are_one_level_down() {
        const names = () => descendants(the("list"), item => item.icon !== undefined).map(item => item.objectName);
        launch({ Weekly: weekly });
        openMenu();
        compare(names(), ["clearChecked", "uncheckAll", "myHauls", "editOnPhone", "clearList", "settings"]);

        tap("uncheckAll");
        sitOutRemorse();

        compare([pageName(), noticeText(), saved("Weekly").filter(line => line[0] === "+")], ["ShoppingListPage", "2 unchecked on Weekly", []]);
    }

    function test_loose_items_are_filed() {
        launch({ Weekly: ["+Bananas", "-Drinks:Milk", "-Qwzx"] });
        openMenu();

        tap("fileItems");

        compare(saved("Weekly"), ["+Produce:Bananas", "-Drinks:Milk", "-Qwzx"]);
        openMenu();
        tap("fileItems");
        compare(noticeText(), "Nothing more could be filed.");
    }

    function test_a_change_is_undone_from_its_notice_data() {
        return [
            { tag: "Deleted: Butter", change: () => remove("Butter") },
            { tag: "2 cleared from Weekly", change: () => clear("clearChecked") },
            { tag: "Butter moved to Party", change: () => moveItem("Butter", "Party") },
            { tag: "2 unchecked on Weekly", change: () => { tap("checkAll"); sitOutRemorse(); } }
        ];
    }

    function test_a_change_is_undone_from_its_notice(data) {
        launch({ Weekly: weekly, Party: [] });
        data.change();
        compare(noticeText(), data.tag);

        tap("notice");

        compare([saved("Weekly"), saved("Party"), shows("notice")], [weekly, [], false]);
    }

    function test_the_menu_undoes_one_change_after_another() {
        launch({ Weekly: ["-Milk", "-Tea"] });
        tap("checkAll");
        clear("clearList");

        openMenu();
        tap("undo");
        compare(saved("Weekly"), ["+Milk", "+Tea"]);
        openMenu();
        compare(control("undo").detail, "2 checked on Weekly");
        tap("undo");

        compare(saved("Weekly"), ["-Milk", "-Tea"]);
        openMenu();
        verify(!shows("undo"));
    }
}
