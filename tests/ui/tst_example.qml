import QtQuick 2.15
import Shopper.Tests 1.0

// The page in examples/.
WatchCase {
    function shown() {
        return findChild(app, "next").text;
    }

    name: "Example"
    page: Qt.resolvedUrl("../../examples/NextItem.qml")

    function test_it_shows_one_item_after_another_in_aisle_order() {
        launch({ Weekly: ["-Dairy:2 l Milk", "+Produce:Apples", "-Produce:Figs"] });
        eventually(shown, "Figs");

        mouseClick(app);
        eventually(shown, "2 l Milk");
        Fixture.photograph(app, "example");
        mouseClick(app);

        eventually(shown, "All done");
        compare(saved("Weekly"), ["+Dairy:2 l Milk", "+Produce:Apples", "+Produce:Figs"]);
    }

    function test_it_follows_a_change_from_outside() {
        launch({ Weekly: ["-Dairy:Milk", "-Produce:Figs"] });

        put("Weekly", ["-Dairy:Milk", "-Snacks:Figs"]);

        eventually(shown, "Milk");
    }
}
