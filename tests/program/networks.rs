//! Which of the machine's links the page for a phone is served on. They are in a network of their own.

use std::process::Command;

use crate::Home;

const PAGE: &str = r#"import QtQuick 2.15
import org.asteroid.shopper 1.0
Item {
    PhoneServer {
        onStateChanged: {
            if (state !== "starting") {
                console.warn("served", state, address.split(":")[1], overUsb);
                Qt.quit();
            }
        }
        Component.onCompleted: start()
    }
}"#;

/// What the page says once `ip` has been given these commands.
fn served_after(commands: &str) -> String {
    let home = Home::new();
    home.write("Page.qml", PAGE);
    let links =
        "link add rndis0 type veth peer name computer\naddress add 10.0.1.2/24 dev rndis0\n\
                 link add wlan0 type veth peer name router\naddress add 10.0.2.2/24 dev wlan0\n";
    home.write("links", &(links.to_owned() + commands));
    let app = home.app(&["--data-dir", "lists", "--qml", "Page.qml"]);
    // Linux takes up to a second to mark a link as running.
    let script = r#"ip -batch links && sleep 1.5 && exec "$@""#;
    let mut apart = Command::new("unshare");
    apart
        .args(["--net", "sh", "-c", script, "sh"])
        .arg(app.get_program())
        .args(app.get_args());
    apart.envs(
        app.get_envs()
            .filter_map(|(name, value)| Some((name, value?))),
    );
    let output = apart
        .env("QT_QPA_PLATFORM", "offscreen")
        .current_dir(&home.0)
        .output()
        .unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    said.lines()
        .find_map(|it| it.split("served ").nth(1))
        .unwrap_or(&said)
        .to_owned()
}

#[test]
#[ignore = "it needs root"]
fn as_root_a_link_that_is_down_is_passed_over_and_usb_is_known() {
    let (cable, wi_fi) = (
        "link set rndis0 up\nlink set computer up\n",
        "link set wlan0 up\nlink set router up\n",
    );

    // Wi-Fi is on, and has joined no network.
    assert_eq!(
        served_after("link set wlan0 up\n"),
        "noNetwork undefined false"
    );
    assert_eq!(served_after(cable), "waiting //10.0.1.2 true");
    assert_eq!(
        served_after(&[cable, wi_fi].concat()),
        "waiting //10.0.2.2 false"
    );
}
