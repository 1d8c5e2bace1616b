import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// What only a watch has, through the stand-ins in watch/.
AppCase {
    id: test

    function singleton(module, name) {
        return createTemporaryQmlObject(`import QtQuick 2.15; import ${module}; QtObject { property var it: ${name} }`, test).it;
    }

    function initTestCase() {
        Fixture.addImportPath(Qt.resolvedUrl("watch"));
    }

    name: "Watch"

    function test_a_tick_vibrates() {
        launch({ Weekly: ["-Milk"] });
        const motor = singleton("Nemo.Ngf 1.0", "Motor");
        motor.played = [];

        tap(row("Milk"));

        compare(motor.played, ["press"]);
    }

    function test_the_crown_scrolls_one_row_for_a_notch() {
        launch();
        const apples = row("Apples");
        const top = rect(apples).y;

        crown(1);

        compare(rect(apples).y, top - apples.height);
    }

    function test_the_display_stays_on_while_items_remain() {
        launch({ Weekly: ["-Milk"] });
        const display = singleton("Nemo.KeepAlive 1.1", "DisplayBlanking");
        verify(!display.preventBlanking);

        openSettings();
        tap("keepDisplayOn");
        restart();

        verify(display.preventBlanking);
        tap(row("Milk"));
        eventually(() => display.preventBlanking, false);
    }

    function test_the_display_is_let_go_after_ten_idle_minutes() {
        launch({ Weekly: ["-Milk", "-Tea"] });
        const display = singleton("Nemo.KeepAlive 1.1", "DisplayBlanking");
        Preferences.keepDisplayOn = true;
        const awake = findChild(app, "stayAwake");
        compare([awake.idleMs, display.preventBlanking], [600000, true]);

        awake.idleMs = 50;

        eventually(() => display.preventBlanking, false);
        awake.idleMs = 600000;
        tap(row("Milk"));
        verify(display.preventBlanking);
    }

    function test_the_upgrade_takes_over_lists_categories_and_the_last_list_once() {
        const dconf = singleton("Nemo.Configuration 1.0", "Dconf");
        dconf.values = {
            "/asteroid/apps/shopper/lists": '["Weekly", "Older", "Empty"]',
            "/asteroid/apps/shopper/lastList": "Older",
            "/asteroid/apps/shopper/categories": JSON.stringify([
                { name: "Fridge", color: "#F5E642", sortOrder: 0 }, { name: "Produce", color: "#7BC67E", sortOrder: 1 }])
        };
        put("../../Older", ["-Produce:Figs", "+Fridge:Milk"]);
        put("Weekly", ["-Tea"]);
        put("Empty", []);
        put("Deleted", []);
        asUser = true;

        launch();

        compare([the("title").text, rows()], ["Older", ["#1 Fridge", "+Milk", "#2 Produce", "Figs"]]);
        compare(Fixture.rows(ListsModel).map(list => list.name).sort(), ["Empty", "Older", "Weekly", "default"]);
        openManager();
        tap(row("Weekly"));
        restart();
        compare(the("title").text, "Weekly");
    }
}
