import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// Files that change from outside, cannot be read, or cannot be saved.
AppCase {
    name: "Trouble"

    function test_an_outside_edit_updates_the_rows_in_place() {
        launch({ Weekly: ["-Figs", "-Milk"] });
        const figs = row("Figs");

        put("Weekly", ["+Figs", "-Tea"]);

        eventually(rows, ["+Figs", "Tea"]);
        verify(row("Figs") === figs && figs.checked);
    }

    function test_a_list_that_is_removed_leaves_the_manager() {
        launch({ Weekly: ["-Milk"], Party: ["-Crisps"] });
        openManager();

        verify(Fixture.remove("Party-shopper.txt"));

        eventually(() => all("haul").map(haul => haul.title).sort(), ["Starter Pack", "Weekly"]);
    }

    function test_a_failed_save_says_why_and_is_made_once_it_can_be() {
        launch({ Weekly: ["-Milk"] });
        Fixture.flush();
        verify(Fixture.setWritable("", false));

        tap(row("Milk"));

        compare(the("reason").text, "Not saved yet. Permission was denied.");
        dismissProblem();
        compare([the("title").detail, rows(), saved("Weekly")], ["Not saved yet", ["+Milk"], ["-Milk"]]);
        verify(Fixture.setWritable("", true));
        eventually(() => Fixture.read("Weekly-shopper.txt"), "+Milk\n");
        eventually(() => the("title").detail, "All done");
    }

    function test_the_card_of_a_failed_save_lets_the_next_tap_through() {
        launch({ Weekly: ["-Milk", "-Tea"] });
        Fixture.flush();
        verify(Fixture.setWritable("", false));
        const milk = middle(row("Milk"));
        verify(FlatModel.toggle(FlatModel.find("Tea")));

        Fixture.flush();
        verify(rect(the("problem")).bottom > milk.y);
        mouseClick(app, milk.x, milk.y);

        compare([rows(), shows("problem")], [["+Milk", "+Tea"], true]);
    }

    function test_a_failed_save_is_shown_on_whichever_page_is_open() {
        launch({ Weekly: [] });
        Fixture.flush();
        verify(Fixture.setWritable("", false));
        tap("addItem");

        tap(all("usual")[0]);

        compare([the("reason").text, pageName()], ["Not saved yet. Permission was denied.", "AddItemPage"]);
        verify(Fixture.setWritable("", true));
        eventually(() => shows("problem"), false);
    }

    function test_an_unreadable_file_shows_its_reason_and_is_never_written() {
        const picture = "\u0089PNG\r\n\u001a\n\u0000\u0000\u0000\rIHDR\u0000\u0001\u0002";
        verify(Fixture.writeBytes("Photo-shopper.txt", picture));
        launch({ Weekly: ["-Milk"] });
        openManager();

        compare(part(row("Photo"), "problem").text, "The file is not UTF-8 text.");
        tap(row("Photo"));

        compare([the("message").text, shows("addItem")], ["The file is not UTF-8 text.", false]);
        verify(!FlatModel.add("Tea", ""));
        Fixture.flush();
        compare(Fixture.readBytes("Photo-shopper.txt"), picture);
    }

    function test_the_open_list_says_so_when_its_file_becomes_unreadable() {
        launch({ Weekly: ["-Milk"] });

        put("Weekly", ["-" + "x".repeat(2001)]);

        eventually(() => shows("message") && the("message").text, "An item is over 2,000 characters.");
        verify(!shows("addItem") && !shows("addButton"));
    }

    function test_damaged_settings_are_reported_and_the_list_still_opens() {
        verify(Fixture.write("settings.json", "{ oops"));
        put("Weekly", ["-Milk"]);

        launch();

        compare([the("reason").text, rows()], [qsTrId("id-error-settings-damaged"), ["Milk"]]);
    }

    function test_without_the_watchs_modules_old_lists_arrive_and_nothing_warns() {
        asUser = true;
        put("../../Old", ["-Dairy:Milk"]);

        launch();
        flip("keepDisplayOn");
        tap(row("Milk"));

        compare([saved("Old"), saved("../../Old")], [["+Dairy:Milk"], ["-Dairy:Milk"]]);
    }
}
