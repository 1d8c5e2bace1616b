//! A link over plain http, at home and on networks where its address is someone else's device.

use std::fs;
use std::net::TcpListener;

use crate::support::machine::Machine;
use crate::support::phone::Phone;
use crate::support::relay::{Relay, Reply};
use crate::support::watch::{assert_says, success, Watch, LIST};

/// A router, and a device at 192.168.1.20 that passes requests on to the real server.
struct Place {
    router: Machine,
    device: Machine,
    relay: Relay,
}

impl Place {
    fn new(number: u8, phone: &Phone) -> Self {
        let (router, device) = (Machine::router(number), Machine::new());
        device.join(&router, 20);
        let listener = device.run(|| TcpListener::bind("192.168.1.20:8123").unwrap());
        let relay = Relay::on(listener, phone.url(), None);
        Self {
            router,
            device,
            relay,
        }
    }
}

struct Wearer {
    watch: Watch,
    wrist: Machine,
    phone: Phone,
    home: Place,
    friend: Place,
}

impl Wearer {
    /// Links the watch at home, and ticks an item.
    fn new() -> Self {
        let (watch, wrist, phone) = (Watch::with(&["-Milk"]), Machine::new(), Phone::with(&[]));
        let [home, friend] = [1, 2].map(|number| Place::new(number, &phone));
        wrist.join(&home.router, 7);
        success(wrist.run(|| watch.link(&phone.arguments(&home.relay.url), phone.secret())));
        watch.run(&["check", LIST, "Milk"]);
        home.relay.take_requests();
        Self {
            watch,
            wrist,
            phone,
            home,
            friend,
        }
    }

    /// As [`Self::new`], with a link from a release that noted no network.
    fn with_old_link() -> Self {
        let wearer = Self::new();
        fs::remove_file(wearer.watch.link_file("home.json")).unwrap();
        wearer
    }

    fn go_to(&self, place: &Place) {
        self.wrist.join(&place.router, 7);
    }

    /// The kind of error that a sync with these flags ends in, or else `""`.
    fn sync(&self, flags: &[&str]) -> String {
        let output = self
            .wrist
            .run(|| self.watch.command(&["sync"]).args(flags).output().unwrap());
        let kind = self.watch.links()[0]["error"]["kind"]
            .as_str()
            .unwrap_or_default()
            .to_owned();
        assert_eq!(output.status.success(), kind.is_empty(), "{output:?}");
        kind
    }

    #[track_caller]
    fn assert_syncs_at_home(&self) {
        self.go_to(&self.home);
        assert_eq!(self.sync(&["--background"]), "");
        assert_eq!(self.phone.items(), ["+Milk"]);
    }
}

fn refuse_the_secret(relay: &Relay) {
    relay.set(|request| request.has_secret().then(|| Reply::status(401)));
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn on_another_network_the_same_kind_of_server_at_the_same_address_is_sent_nothing() {
    let wearer = Wearer::new();
    wearer.go_to(&wearer.friend);

    assert_eq!(
        [wearer.sync(&["--background"]), wearer.sync(&[])],
        ["otherNetwork"; 2]
    );

    assert_eq!(wearer.friend.relay.take_requests().len(), 0);
    assert_says(&wearer.watch.run(&["links"]), "--trust-network");
    wearer.assert_syncs_at_home();
    assert!(!wearer.home.relay.take_requests()[0].has_secret());
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_watch_that_changes_networks_during_a_sync_sends_nothing_more() {
    let wearer = Wearer::new();
    let Wearer {
        watch, wrist, home, ..
    } = &wearer;
    let mut has_left = false;

    let output = wrist.run(|| {
        home.relay.step_through(watch.command(&["sync"]), |_| {
            // The same wires lead to another router, so that the reply still arrives.
            if !std::mem::replace(&mut has_left, true) {
                wrist.ip("neighbour replace 192.168.1.1 lladdr 02:00:00:00:00:03 dev wlan0");
            }
        })
    });

    assert!(!output.status.success());
    assert_eq!(home.relay.count_logins(), 0);
    wearer.assert_syncs_at_home();
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_new_router_is_trusted_on_request_and_a_new_device_for_the_server_needs_no_such_thing() {
    let wearer = Wearer::new();
    wearer.home.device.join(&wearer.home.router, 20);
    wearer.assert_syncs_at_home();
    let router = Machine::router(3);
    wearer.home.device.join(&router, 20);
    wearer.wrist.join(&router, 7);
    wearer.phone.add("-Tea");
    assert_eq!(wearer.sync(&["--background"]), "otherNetwork");

    assert_eq!(wearer.sync(&["--trust-network"]), "");

    assert_eq!(wearer.sync(&["--background"]), "");
    assert_eq!(wearer.watch.items(), ["+Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn trusting_a_strangers_network_by_mistake_does_not_last_or_stop_the_sharing() {
    let wearer = Wearer::new();
    wearer.go_to(&wearer.friend);
    let camera = || Reply::new(401, "WWW-Authenticate: Basic realm=\"Camera\"", "");
    wearer.friend.relay.set(move |_| Some(camera()));
    assert_eq!(wearer.sync(&["--trust-network"]), "unreachable");
    assert_eq!(wearer.friend.relay.count_logins(), 0);

    refuse_the_secret(&wearer.friend.relay);
    assert_eq!(wearer.sync(&["--trust-network"]), "unreachable");

    assert_eq!(wearer.sync(&["--background"]), "otherNetwork");
    assert_eq!(wearer.friend.relay.count_logins(), 1);
    wearer.assert_syncs_at_home();
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn on_a_cable_with_no_router_the_server_itself_tells_the_network() {
    let wearer = Wearer::new();
    wearer.wrist.ip("route delete default");
    assert_eq!(wearer.sync(&["--trust-network"]), "");
    assert_eq!(wearer.sync(&["--background"]), "");

    wearer.go_to(&wearer.friend);
    wearer.wrist.ip("route delete default");

    assert_eq!(wearer.sync(&["--background"]), "otherNetwork");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_old_link_learns_its_network_at_its_next_success_and_tells_no_other_device() {
    let wearer = Wearer::with_old_link();
    wearer.go_to(&wearer.friend);
    let strangers: [fn() -> Reply; 4] = [
        || Reply::new(401, "WWW-Authenticate: Basic realm=\"Camera\"", ""),
        || Reply::status(401),
        || Reply::status(404),
        Reply::login_page,
    ];
    for reply in strangers {
        wearer.friend.relay.set(move |_| Some(reply()));
        let kind = wearer.sync(&["--background"]);
        assert!(["unreachable", "otherNetwork"].contains(&&*kind), "{kind}");
    }
    assert_eq!(wearer.friend.relay.count_logins(), 0);

    wearer.assert_syncs_at_home();

    wearer.friend.relay.mend();
    wearer.go_to(&wearer.friend);
    assert_eq!(wearer.sync(&["--background"]), "otherNetwork");
    assert_eq!(wearer.friend.relay.take_requests().len(), 0);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_old_link_that_a_strangers_server_refuses_tries_once_there_and_goes_on_at_home() {
    let wearer = Wearer::with_old_link();
    wearer.go_to(&wearer.friend);
    refuse_the_secret(&wearer.friend.relay);

    for _ in 0..3 {
        assert_eq!(wearer.sync(&["--background"]), "wrongSecret");
    }

    assert_eq!(wearer.friend.relay.count_logins(), 1);
    wearer.assert_syncs_at_home();
}
