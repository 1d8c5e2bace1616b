import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// A list that is linked to a real Radicale, which scripts/test-ui starts. The test is the phone.
AppCase {
    readonly property var server: JSON.parse(Fixture.server || "null")
    property string calendar: ""

    function request(method, address, body) {
        const http = new XMLHttpRequest();
        http.open(method, address, true, server.user, server.password);
        http.setRequestHeader("Content-Type", "text/calendar");
        http.send(body);
        eventually(() => http.readyState, XMLHttpRequest.DONE);
        verify(http.status >= 200 && http.status < 300, method + " gave " + http.status);
        return http.responseText;
    }

    function tasks(summary) {
        const task = summary ? `BEGIN:VTODO\r\nUID:${summary}\r\nDTSTAMP:20260101T000000Z\r\nSUMMARY:${summary}\r\nEND:VTODO\r\n` : "";
        return `BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:phone\r\nX-WR-CALNAME:Household\r\n${task}END:VCALENDAR\r\n`;
    }

    function addOnPhone(summary) {
        request("PUT", calendar + summary + ".ics", tasks(summary));
    }

    // The server's items, sorted, with a plus before those that are done.
    function onPhone() {
        const found = request("GET", calendar, "").split("BEGIN:VTODO").slice(1);
        return found.map(task => (task.includes("STATUS:COMPLETED") ? "+" : "") + /SUMMARY:(.*)/.exec(task)[1].trim()).sort();
    }

    // Links the list Weekly, which is made if needed, to a new calendar.
    function link() {
        verify(server, "scripts/test-ui starts the server that this test needs");
        calendar = server.home + "ui-" + Date.now() + "-" + Math.floor(Math.random() * 1e9) + "/";
        request("PUT", calendar, tasks(""));
        compare(Fixture.shopper(["link", "Weekly", calendar, "--user", server.user], server.password + "\n"), "");
    }

    function launchLinked(lines) {
        put("Weekly", lines);
        link();
        launch();
        verify(CurrentList.open("Weekly"));
        eventually(() => Sharing.state, "inStep");
    }

    function openSharing() {
        openSettings();
        tap("sharing");
        compare(pageName(), "SharingPage");
    }

    function photograph(name) {
        wait(350);
        Fixture.photograph(app, language + "-" + name);
    }

    // Changes a stored file of the link, as time would: a password expires, or the watch leaves home.
    function alter(file, from, to) {
        const path = "sharing/Weekly/" + file;
        verify(Fixture.read(path).includes(from));
        verify(Fixture.write(path, Fixture.read(path).split(from).join(to)));
    }

    name: "Sharing"

    function test_an_item_from_the_phone_appears_and_a_tap_arrives_although_the_app_quits() {
        launchLinked(["-Bread"]);
        // The sync of the start is over by now, so only the timer can bring this.
        wait(2000);

        addOnPhone("Milk");
        eventually(rows, ["#2 Dairy", "Milk", "Bread"]);
        // The first change is saved at once, and so this one is still unsaved when the app quits.
        tap(row("Bread"));
        const at = touch(row("Milk"));
        mouseRelease(app, at.x, at.y);
        quit();

        eventually(onPhone, ["+Bread", "+Milk"]);
    }

    function test_the_start_and_a_pull_each_sync() {
        put("Weekly", ["-Bread"]);
        link();
        addOnPhone("Zqa");
        launch();
        verify(CurrentList.open("Weekly"));
        eventually(rows, ["Bread", "Zqa"]);

        addOnPhone("Zqb");
        swipe(0.5, 0.3, 0.5, 0.95);

        eventually(rows, ["Bread", "Zqa", "Zqb"]);
    }

    function test_rows_arrive_in_place_and_the_view_holds_still() {
        launchLinked(Array.from({ length: 20 }, (_, n) => "-Zq n" + (10 + n)));
        const y = rect(row("Zq n22")).y;

        addOnPhone("Milk");
        Sharing.syncNow();
        eventually(() => rows()[1], "Milk");
        nextFrame();

        compare(rect(all("item").find(item => item.name === "Zq n22")).y, y);
    }

    function test_an_item_that_came_to_a_finished_aisle_while_the_app_was_closed_is_one_touch_away() {
        launchLinked(Array.of("+Dairy:Butter").concat(Array.from({ length: 20 }, (_, n) => "-Zq n" + (10 + n))));
        row("Zq n25");
        quit();
        addOnPhone("Milk");
        compare(Fixture.shopper(["sync", "Weekly"], ""), "");
        launch();
        compare([the("title").detail, all("item").some(item => item.name === "Milk")], ["1 new", false]);
        touches = 0;

        tap("newsButton");

        const milk = all("item").find(item => item.name === "Milk");
        compare([touches, milk.isNew, isOnGlass(ink(part(milk, "name")))], [1, true, true]);
    }

    function test_what_a_phone_bought_and_cleared_is_a_usual_item() {
        launchLinked(["+2 Zqa", "-Bread"]);
        quit();
        const hrefs = request("GET", calendar, "").split("BEGIN:VTODO").filter(task => task.includes("Zqa"));
        request("DELETE", calendar + /UID:(.*)/.exec(hrefs[0])[1].trim() + ".ics", "");
        compare(Fixture.shopper(["sync", "Weekly"], ""), "");

        launch();

        compare([rows(), Suggestions.usual()[0]], [["Bread"], "2 Zqa"]);
    }

    function test_a_change_to_a_linked_list_that_is_not_open_is_sent() {
        launchLinked([]);
        put("Party", ["-Crisps"]);
        eventually(() => CurrentList.open("Party"), true);
        compare([Sharing.linked, Sharing.state, shows("syncMark")], [false, "", false]);

        moveItem("Crisps", "Weekly");

        eventually(onPhone, ["Crisps"]);
    }

    function test_offline_a_change_waits_and_nothing_has_failed() {
        launchLinked(["-Bread", "-Milk"]);
        photograph("in-step");
        // Nothing listens on this port of the machine itself.
        const port = /:\d+\//.exec(calendar)[0];
        alter("link.json", port, ":1/");

        tap(row("Milk"));
        eventually(() => [Sharing.state, Sharing.waiting, Sharing.problem], ["waiting", 1, qsTrId("id-sync-offline")]);
        verify(!the("syncMark").failed && !shows("problem") && !shows("notice"));
        photograph("waiting");
        openSharing();
        photograph("sharing-offline");

        alter("link.json", ":1/", port);
        tap("syncNow");
        eventually(() => the("standing").text, "In step");
        compare(onPhone(), ["+Milk", "Bread"]);
    }

    function test_a_refused_secret_is_shown_and_is_tried_again_only_on_request() {
        language = "de";
        launchLinked(["-Brot"]);
        alter("secret.json", server.password, "expired");
        tap(row("Brot"));
        eventually(() => the("syncMark").failed, true);
        photograph("failed");
        openSharing();
        compare(the("syncProblem").text, qsTrId("id-sync-secret"));
        photograph("sharing-failed");

        alter("secret.json", "expired", server.password);
        CurrentList.reload();
        wait(1500);
        compare([Sharing.state, onPhone()], ["failed", ["Brot"]]);
        tap("syncNow");

        eventually(() => [Sharing.state, onPhone()], ["inStep", ["+Brot"]]);
    }

    function test_after_a_new_router_one_tap_trusts_the_network() {
        launchLinked(["-Bread"]);
        alter("home.json", "this machine", "the old router");
        tap(row("Bread"));
        eventually(() => [Sharing.state, Sharing.onOtherNetwork], ["waiting", true]);
        verify(!the("syncMark").failed);
        openSharing();
        compare(the("syncProblem").text, qsTrId("id-sync-other-network"));
        photograph("sharing-other-network");
        tap("syncNow");
        wait(1500);
        compare(onPhone(), ["Bread"]);
        photograph("sharing-trust");

        tap("trustNetwork");

        eventually(() => [Sharing.state, onPhone(), shows("trustNetwork")], ["inStep", ["+Bread"], false]);
    }

    function test_undoing_the_deletion_of_a_shared_list_shares_it_again() {
        launchLinked(["-Bread"]);
        ListsModel.remove("Weekly");
        eventually(() => toArray(Fixture.files("sharing")), []);
        addOnPhone("Zqa");

        CurrentList.undo();
        verify(CurrentList.open("Weekly"));

        eventually(() => [Sharing.state, rows()], ["inStep", ["Bread", "Zqa"]]);
    }

    function test_the_page_tells_how_to_link_then_shows_the_link_and_unlinks() {
        launch({ Weekly: ["-Bread"] });
        verify(!shows("syncMark"));
        openSharing();
        compare([shows("linkOnPhone"), shows("syncNow")], [true, false]);

        link();
        eventually(() => Sharing.state, "inStep");
        compare(the("server").text, "Household\n" + calendar.split("/")[2]);
        verify(Math.abs(Sharing.lastSuccess - Date.now()) < 600000 && shows("lastSuccess"));
        photograph("sharing");
        crown(10);
        photograph("sharing-end");

        tap("unlink");
        sitOutRemorse();
        the("howToLink");
        compare([toArray(Fixture.files("sharing")), onPhone(), saved("Weekly")], [[], ["Bread"], ["-Bread"]]);
    }

    function test_the_link_follows_a_renamed_list() {
        launchLinked(["-Bread"]);

        verify(ListsModel.rename("Weekly", "Monday"));
        tap(row("Bread"));

        eventually(() => [Sharing.state, onPhone()], ["inStep", ["+Bread"]]);
    }
}
