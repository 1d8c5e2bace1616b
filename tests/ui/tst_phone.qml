import QtQuick 2.15
import Shopper.Tests 1.0

// The watch's side of editing on a phone, with the real server on loopback.
AppCase {
    id: test

    function server() {
        return findChild(topPage(), "phoneServer");
    }

    function openCode() {
        openMenu();
        tap("editOnPhone");
        eventually(() => server().state, "waiting");
        return server().address;
    }

    // The status of a visit, or 0 if nothing listens.
    function visit(address) {
        const http = new XMLHttpRequest();
        http.open("GET", address);
        http.send();
        eventually(() => http.readyState, XMLHttpRequest.DONE);
        return http.status;
    }

    function initTestCase() {
        Fixture.addImportPath(Qt.resolvedUrl("watch"));
    }

    name: "Phone"

    function test_the_page_serves_and_keeps_the_display_on_until_it_is_left() {
        const display = createTemporaryQmlObject("import QtQuick 2.15; import Nemo.KeepAlive 1.1; QtObject { property var it: DisplayBlanking }", test).it;
        launch({ Weekly: ["-Milk"] });

        const address = openCode();
        compare(labelsOf(the("address")).map(label => label.text).join(""), address.replace("http://", ""));
        compare([the("standing").text, display.preventBlanking], ["Scan with a phone", true]);
        compare(visit(address), 200);
        eventually(() => the("standing").text, "Connected");
        swipeBack();

        eventually(() => [visit(address), display.preventBlanking], [0, false]);
    }

    function test_closing_the_app_ends_the_server_and_each_run_has_a_new_address() {
        launch({ Weekly: ["-Milk"] });
        const first = openCode();

        restart();

        eventually(() => visit(first), 0);
        verify(openCode().split("/")[3] !== first.split("/")[3]);
    }

    function test_the_code_stays_in_place_while_items_arrive_below_it() {
        launch({ Weekly: [] });
        tap("editOnPhone");
        const y = rect(the("address")).y;

        put("Weekly", ["-Dairy:Milk", "-Tea"]);
        eventually(rows, ["#2 Dairy", "Milk", "Tea"]);
        settle();
        compare(rect(the("address")).y, y);
        tap(row("Tea"));

        compare(saved("Weekly"), ["+Tea", "-Dairy:Milk"]);
    }

    function test_with_no_network_it_says_what_to_do_and_starts_when_one_comes() {
        Fixture.setAddresses("none");
        launch({ Weekly: [] });

        tap("editOnPhone");
        compare([the("why").text, shows("address")], [qsTrId("id-phone-no-network"), false]);
        Fixture.setAddresses("127.0.0.1");

        the("address");
    }

    function test_a_tap_on_the_address_goes_to_the_other_network() {
        Fixture.setAddresses("127.0.0.1,127.0.0.2");
        launch({ Weekly: [] });
        const first = openCode();

        tap(the("address"));

        eventually(() => server().address.startsWith("http://127.0.0.2:"), true);
        eventually(() => visit(first), 0);
    }

    function test_a_usb_address_is_for_a_computer_and_gives_way_to_wi_fi() {
        Fixture.setAddresses("rndis0=127.0.0.2");
        launch({ Weekly: [] });
        verify(openCode().startsWith("http://127.0.0.2:"));
        compare([the("usb").text, shows("qrCode"), shows("address")], [qsTrId("id-phone-usb"), false, true]);

        Fixture.setAddresses("rndis0=127.0.0.2,wlan0=127.0.0.1");

        eventually(() => [server().address.startsWith("http://127.0.0.1:"), shows("usb"), shows("qrCode")], [true, false, true]);
        Fixture.setAddresses("none");
        eventually(() => server().state, "noNetwork");
    }

    function test_a_server_that_ends_says_why_and_can_be_started_again() {
        Fixture.setAddresses("0.0.0.0");
        launch({ Weekly: [] });

        tap("editOnPhone");
        verify(the("why").text.includes("not a private address"));
        Fixture.setAddresses("127.0.0.1");
        tap("again");

        the("address");
    }

    function test_the_sharing_page_leads_to_the_form() {
        launch({ Weekly: [] });
        openSettings();
        tap("sharing");

        tap("linkOnPhone");

        compare([pageName(), topPage().forLinking], ["PhonePage", true]);
    }
}
