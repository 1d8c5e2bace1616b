import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// AllListsPage, EditDialog for lists, and the Starter Pack.
AppCase {
    readonly property var lists: ({ Weekly: ["+Milk", "-Apples", "-Eggs", "-Tea"], Party: ["-Crisps"] })

    function titles() {
        return Fixture.rows(ListsModel).map(list => list.title).sort();
    }

    name: "Manager"

    function test_each_row_has_a_name_a_count_and_a_progress_bar() {
        launch(lists);

        openManager();

        compare(the("title").text, "My Hauls");
        const weekly = row("Weekly");
        compare([part(weekly, "count").text, part(weekly, "progress").width], ["1/4", part(weekly, "progress").parent.width / 4]);
        verify(part(weekly, "current"));
        verify(!part(row("Party"), "current"));
    }

    function test_a_tap_switches_and_returns_and_the_next_start_shows_that_list() {
        launch(lists);
        openManager();

        tap(row("Party"));
        compare([pageName(), the("title").text, rows()], ["ShoppingListPage", "Party", ["Crisps"]]);
        restart();

        compare(the("title").text, "Party");
    }

    function test_the_left_edge_leads_back() {
        launch(lists);
        openManager();
        verify(middle(the("leftIndicator")).x < 0.1 * width);

        swipeBack();

        compare([pageName(), the("title").text], ["ShoppingListPage", "Weekly"]);
    }

    function test_fresh_haul_makes_a_list_and_opens_it() {
        launch(lists);
        openManager();
        compare(control("freshHaul").text, "Fresh Haul");

        tap("freshHaul");
        compare(the("prompt").text, "Name your haul");
        writeName("Market");

        compare([pageName(), the("title").text], ["ShoppingListPage", "Market"]);
        verify(listFiles().includes("Market-shopper.txt"));
    }

    function test_the_demo_says_what_it_is_and_ones_own_list_takes_two_touches_and_its_name() {
        launch();
        Preferences.useKeys = true;
        compare(the("title").detail, "Demo · 20 left");
        touches = 0;

        tap(the("startOwn"));
        type("Weekly");
        tapDone();

        compare([touches, pageName(), the("title").text, rows(), shows("startOwn")], [2, "ShoppingListPage", "Weekly", [], false]);
        openMenu();
        tap("myHauls");
        tap(row("Starter Pack"));
        compare([pageName(), the("title").text, shows("startOwn")], ["ShoppingListPage", "Starter Pack", false]);
    }

    function test_a_name_is_refused_with_the_reason_data() {
        return [{ tag: " ", why: "Write a name first." }, { tag: "party", why: "That name is taken." },
                { tag: "default", why: "That name is reserved." }, { tag: "Starter Pack", why: "That name is reserved." }];
    }

    function test_a_name_is_refused_with_the_reason(data) {
        launch(lists);
        openManager();
        hold(row("Weekly"));
        writeName(data.tag);

        tap("confirm");

        compare([pageName(), the("refusal").text], ["EditDialog", data.why]);
        compare(saved("Weekly"), lists.Weekly);
    }

    function test_a_long_press_renames_a_list() {
        launch(lists);
        openManager();
        hold(row("Weekly"));
        compare(the("pages").count, 2);

        writeName("Monday");
        tap("confirm");

        verify(part(row("Monday"), "current"));
        compare(listFiles(), ["Monday-shopper.txt", "Party-shopper.txt", "default-shopper.txt"]);
        compare(saved("Monday"), lists.Weekly);
    }

    function test_a_deleted_list_goes_to_the_backups_and_can_be_brought_back() {
        launch(lists);
        openManager();

        remove("Weekly");

        compare([pageName(), titles()], ["AllListsPage", ["Party", "Starter Pack"]]);
        compare(listFiles(), ["Party-shopper.txt", "default-shopper.txt"]);
        verify(Fixture.read("backup/" + Fixture.files("backup")[0]).includes("+Milk"));
        tap("notice");
        compare(saved("Weekly"), lists.Weekly);
    }

    function test_the_first_start_shows_the_starter_pack_data() {
        return [{ tag: "en", title: "Starter Pack", first: ["#1 Produce", "Apples"] },
                { tag: "de", title: "Startzettel", first: ["#1 Obst & Gemüse", "Äpfel"] },
                { tag: "fr", title: "Liste d'essai", first: ["#1 Fruits et légumes", "Carottes"] }];
    }

    function test_the_first_start_shows_the_starter_pack(data) {
        language = data.tag;

        launch();

        compare([the("title").text, rows().slice(0, 2)], [data.title, data.first]);
        compare(rows().map(text => text[0] === "#" ? "#" : "i").join(""), "#ii".repeat(10));
        compare(control("demoNote").text, qsTrId("id-demo-note"));
        compare(saved("default").length, 20);
    }

    function test_a_cleared_starter_pack_stays_empty() {
        launch();
        openMenu();

        tap("clearList");
        sitOutRemorse();
        restart();

        compare([the("title").text, rows()], ["Starter Pack", []]);
    }

    function test_a_deleted_starter_pack_stays_away_until_its_file_is_copied_in() {
        launch(lists);
        openManager();
        remove("Starter Pack");
        restart();
        compare(titles(), ["Party", "Weekly"]);

        put("default", ["-Figs"]);

        eventually(titles, ["Party", "Starter Pack", "Weekly"]);
    }

    function test_a_reinstall_brings_the_starter_pack_back_but_replaces_no_item() {
        const reinstall = () => {
            quit();
            const settings = Object.assign(JSON.parse(Fixture.read("settings.json")), { starterFrom: "another" });
            verify(Fixture.write("settings.json", JSON.stringify(settings)));
            launch();
        };
        launch({ default: ["-Figs"] });

        reinstall();
        compare(saved("default"), ["-Figs"]);
        verify(ListsModel.remove("default"));
        reinstall();

        compare(saved("default").length, 20);
    }

    function test_with_every_list_deleted_an_item_can_still_be_added() {
        launch();
        openManager();
        remove("Starter Pack");
        swipeBack();

        addItem("Tea");

        compare(saved("Shopping"), ["-Drinks:Tea"]);
    }
}
