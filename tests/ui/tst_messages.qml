import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// Adding from the phone's messages, which tests/notifications.py serves on a private bus.
AppCase {
    readonly property var chats: [
        "Bank|Your code is 482913", "Sam|Can you get milk, eggs and 2 avocados please?", "Kim|running late", "Kim|we're out of coffee"]

    function openMessages(serving) {
        verify(Fixture.serveMessages(serving));
        launch({ Weekly: ["-Bakery:Bread"] });
        touches = 0;
        tap("addButton");
        the("fromMessage");
        tap("fromMessage");
        compare(pageName(), "MessagesPage");
    }

    function listed() {
        return all("chat").map(chat => chat.text);
    }

    function allStored(folder) {
        Fixture.flush();
        return toArray(Fixture.files(folder)).map(name => Fixture.read(folder + name)).join();
    }

    name: "Messages"

    function test_three_items_take_four_touches_and_one_undoes_them() {
        openMessages(chats);
        eventually(listed, ["milk, eggs, 2 avocados", "coffee"]);

        tap(all("chat")[0]);
        compare(saved("Weekly"), ["-Bakery:Bread"]);
        tap("accept");

        compare([touches, pageName()], [4, "ShoppingListPage"]);
        compare(saved("Weekly"), ["-Bakery:Bread", "-Dairy:eggs", "-Dairy:milk", "-Produce:2 avocados"]);
        tap("notice");
        compare(saved("Weekly"), ["-Bakery:Bread"]);
    }

    function test_a_dropped_item_is_not_added_and_no_message_is_stored() {
        openMessages(chats);
        tap(the("chat"));

        tap(row("eggs"));
        tap("accept");
        restart();

        compare(saved("Weekly"), ["-Bakery:Bread", "-Dairy:milk", "-Produce:2 avocados"]);
        const stored = allStored("") + allStored(".state/");
        verify(/avocados/.test(stored) && !/482913|Sam|\beggs|running|out of|please/.test(stored), stored);
    }

    function test_messages_are_read_only_on_their_page() {
        verify(Fixture.serveMessages(chats));
        launch({ Weekly: ["-Bread"] });
        tap(row("Bread"));
        compare(toArray(Fixture.messageCalls()), []);

        tap("addButton");
        the("fromMessage");
        compare(toArray(Fixture.messageCalls()), ["GetCapabilities"]);
        tap("fromMessage");
        the("chat");
        swipeBack();
        swipeBack();

        compare(toArray(Fixture.messageCalls()), ["GetNotifications"]);
    }

    function test_the_others_are_one_tap_away_and_say_why_they_have_no_items() {
        openMessages(["Sam|", "Bank|Your code is 482913"]);
        compare([the("why").text, listed()], [qsTrId("id-messages-missing"), []]);

        tap("otherMessages");
        compare(listed(), ["", "Your code is 482913"]);
        for (const [at, id] of [[0, "id-message-empty"], [1, "id-message-asks-nothing"]]) {
            tap(all("chat")[at]);
            compare([the("why").text, shows("accept")], [qsTrId(id), false]);
            swipeBack();
        }
    }

    function test_a_part_that_gave_no_item_is_one_tap_from_being_one() {
        openMessages(["Sam|Get milk. Zorblax was lovely", "Kim|Quibbles?"]);
        tap(the("chat"));
        compare(all("usual").map(row => [row.text, row.added]), [["milk", true], ["lovely", false], ["Zorblax", false]]);
        tap(row("Zorblax"));
        tap("accept");
        compare(saved("Weekly"), ["-Bakery:Bread", "-Dairy:milk", "-Zorblax"]);

        tap("addButton");
        tap("fromMessage");
        tap("otherMessages");
        tap(all("chat")[1]);
        tap(row("Quibbles"));
        tap("accept");

        compare(saved("Weekly"), ["-Bakery:Bread", "-Dairy:milk", "-Quibbles", "-Zorblax"]);
    }

    function test_what_is_no_longer_needed_is_offered_for_removal_and_undone() {
        openMessages(["Sam|Take the bread off the list"]);

        tap(the("chat"));
        compare(all("usual").map(row => row.text), ["Bread"]);
        tap(row("Bread"));
        tap("accept");

        compare(saved("Weekly"), []);
        tap("notice");
        compare(saved("Weekly"), ["-Bakery:Bread"]);
    }

    function test_another_name_for_an_open_item_adds_no_second_row() {
        verify(Fixture.serveMessages(["Sam|we need loo roll and rice"]));
        launch({ Weekly: ["-Toilet paper"] });
        tap("addButton");
        tap("fromMessage");

        tap(the("chat"));
        tap("accept");

        compare(saved("Weekly"), ["-Pantry:rice", "-Toilet paper"]);
    }

    function test_a_last_item_that_an_iphone_may_have_cut_is_flagged() {
        const whole = "Hi love, when you are on your way home tonight could you please get some bread, 2 lemons and mozzarella";
        openMessages(["Sam|" + whole.slice(0, 100)]);

        tap(the("chat"));

        compare([all("usual").map(row => row.text), the("why").text], [["2 lemons", "mozzare…", "Bread"], qsTrId("id-message-cut")]);
    }

    function test_markup_stays_text() {
        openMessages(["<h1>Sam</h1>|get milk <img src='file:///none.png'>"]);
        const isPlain = () => labelsOf(topPage()).every(label => label.textFormat === Text.PlainText);

        verify(the("chat") && isPlain());
        tap(the("chat"));

        verify(isPlain() && the("title").text === "<h1>Sam</h1>");
    }

    function test_a_message_in_the_watchs_language_and_one_in_english() {
        language = "pl";
        openMessages(["Kasia|Kup proszę śmietanę i 2 cytryny", "Sam|Can you get rice and bin bags please?"]);

        eventually(listed, ["śmietana, 2 cytryny", "rice, bin bags"]);
    }

    function test_nothing_is_offered_without_the_call_data() {
        return [{ tag: "no service" }, { tag: "a desktop's service", serving: ["--plain"] }];
    }

    function test_nothing_is_offered_without_the_call(data) {
        verify(!data.serving || Fixture.serveMessages(data.serving));
        launch({ Weekly: [] });

        tap("addButton");
        wait(500);

        verify(!shows("fromMessage") && shows("usual"));
    }

    function test_an_odd_answer_is_told() {
        openMessages(["--odd"]);

        compare([the("why").text, listed()], [qsTrId("id-messages-failed"), []]);
    }

    function test_a_service_that_hangs_holds_nothing_up() {
        verify(Fixture.serveMessages(["--delay", "3600"]));
        launch({ Weekly: [] });

        tap("addButton");
        tap(all("usual")[0]);
        navigator.open("MessagesPage", {});
        settle();
        compare([CurrentList.itemCount, shows("why")], [1, false]);
        swipeBack();
        navigator.open("MessagesPage", {});

        compare(the("why").text, qsTrId("id-messages-failed"));
    }

    function test_a_late_answer_moves_no_row() {
        verify(Fixture.serveMessages(["--delay", "2"]));
        launch({ Weekly: [] });
        tap("addButton");
        const y = rect(all("usual")[0]).y;

        the("fromMessage");

        compare(rect(all("usual")[0]).y, y);
    }

    function test_of_a_flood_the_newest_are_listed() {
        openMessages(Array.from({ length: 200 }, (_, n) => `Sam|get ${n + 2} lemons. ` + "Blah blah. ".repeat(n % 10 ? 1 : 900)));

        eventually(() => [the("list").count, listed()[0]], [30, "2 lemons"]);
    }
}
