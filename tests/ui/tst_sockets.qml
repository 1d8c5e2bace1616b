import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// A watch whose kernel refuses IP sockets. That cannot be taken back, so these tests have a file of their own.
AppCase {
    function checkAdvice(label, name) {
        verify(label.text.includes("Gruppe inet") && label.text.includes("usermod -aG 3003 ceres"), label.text);
        wait(350);
        Fixture.photograph(app, "de-no-sockets-" + name);
    }

    function initTestCase() {
        verify(Fixture.refuseSockets());
    }

    name: "Sockets"

    function test_edit_on_phone_names_the_cause_and_the_command() {
        language = "de";
        launch({ Weekly: [] });

        tap("editOnPhone");

        checkAdvice(the("why"), "phone");
        verify(isOnGlass(ink(the("why"))));
    }

    function test_a_sync_names_them_too_and_has_failed() {
        language = "de";
        const server = { kind: "caldav", user: "me" };
        Fixture.write("sharing/Weekly/link.json", JSON.stringify({ version: 1, remote: { name: "Home", address: "http://127.0.0.1:1/", server: server } }));
        Fixture.write("sharing/Weekly/secret.json", '{"version": 1, "secret": "x"}');
        launch({ Weekly: ["-Brot"] });
        eventually(() => Sharing.state, "failed");

        openSettings();
        tap("sharing");

        checkAdvice(the("syncProblem"), "sharing");
    }
}
