//! What can go wrong between the watch and a real server.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Sender};
use std::sync::Mutex;

use crate::support::household::Household;
use crate::support::relay::{Relay, Reply, Request};
use crate::support::watch::{assert_says, success, LIST};

/// With changes waiting on both sides, spoils every request, and then only the writes. Nothing
/// may change, the error must be clear, and all must arrive once the relay is mended.
#[track_caller]
fn assert_harmless(
    spoil: impl Fn(&Request, &str) -> Reply + Clone + Send + Sync + 'static,
    kind: &str,
    words: &str,
) {
    let home = Household::with(&["-Milk", "-Tea", "-Salt"]);
    home.watch.run(&["check", LIST, "Milk"]);
    home.watch.run(&["add", LIST, "Rice"]);
    home.watch.run(&["remove", LIST, "Salt"]);
    let before = (home.watch.file(), home.phone.items());

    for spoils_reads in [true, false] {
        let (spoil, server) = (spoil.clone(), home.phone.url().to_owned());
        let is_spoiled = move |request: &Request| spoils_reads || request.is_write();
        home.relay
            .set(move |request| is_spoiled(request).then(|| spoil(request, &server)));

        assert_says(&home.watch.fail_to_sync(kind), words);

        assert_eq!((home.watch.file(), home.phone.items()), before);
        assert_eq!(home.watch.links()[0]["waiting"], 3);
    }
    home.relay.mend();
    home.assert_syncs_to(&["+Milk", "-Rice", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_login_page_with_status_200_changes_nothing() {
    assert_harmless(|_, _| Reply::login_page(), "badReply", "a login page");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_cut_reply_changes_nothing() {
    let cut = |request: &Request, server: &str| {
        let mut reply = if request.is_write() {
            b"HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n[          ".into()
        } else {
            request.pass_to(server)
        };
        reply.truncate(reply.len() - 10);
        Reply::Bytes(reply)
    };
    assert_harmless(cut, "badReply", "cut its reply short");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_endless_reply_changes_nothing() {
    assert_harmless(|_, _| Reply::Endless, "badReply", "more than 16 MiB");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_500_changes_nothing() {
    assert_harmless(|_, _| Reply::status(500), "serverFault", "HTTP 500");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_redirect_to_another_origin_changes_nothing_and_is_not_followed() {
    let other = Relay::to("no server");
    let url = other.url.clone();

    assert_harmless(move |_, _| Reply::redirect(&url), "redirected", &other.url);

    assert_eq!(other.take_requests().len(), 0);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn half_a_list_with_a_true_length_changes_nothing() {
    let home = Household::with(&["-Milk", "-Tea"]);
    let server = home.phone.url().to_owned();
    home.relay
        .set(move |request| request.pass_edited(&server, |body| body[..body.len() / 2].into()));

    home.watch.fail_to_sync("badReply");

    assert_eq!(home.watch.items(), ["-Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_redirect_within_the_origin_is_followed() {
    let home = Household::with(&["-Milk"]);
    home.phone.add("-Tea");
    let is_first = AtomicBool::new(true);
    let once = move |request: &Request| {
        is_first
            .swap(false, Ordering::SeqCst)
            .then(|| Reply::redirect(&request.path))
    };
    home.relay.set(once);

    home.assert_syncs_to(&["-Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_write_whose_reply_is_lost_is_not_doubled_and_does_not_undo_later_changes() {
    let home = Household::with(&["-Milk"]);
    let server = home.phone.url().to_owned();
    let lose_reply = move |request: &Request| {
        request.is_write().then(|| request.pass_to(&server))?;
        Some(Reply::Bytes(Vec::new()))
    };
    home.relay.set(lose_reply);
    home.watch.run(&["check", LIST, "Milk"]);
    home.watch.refuse(&["sync"]);
    home.watch.run(&["add", LIST, "Tea"]);
    home.watch.refuse(&["sync"]);
    home.watch.reword("Tea", "Coffee");
    home.watch.refuse(&["sync"]);
    home.watch.reword("Coffee", "Cocoa");
    home.watch.run(&["uncheck", LIST, "Milk"]);

    home.relay.mend();

    home.assert_syncs_to(&["-Cocoa", "-Milk"]);
}

/// Starts a sync, and holds back the reply to its first write until the sender is dropped.
fn start_held_sync(home: &Household) -> (std::process::Child, Sender<()>) {
    let (arrived, has_arrived) = mpsc::channel();
    let (release, is_released) = mpsc::channel();
    let (is_released, server) = (Mutex::new(is_released), home.phone.url().to_owned());
    home.relay.set(move |request| {
        let reply = request.pass_to(&server);
        if request.is_write() && arrived.send(()).is_ok() {
            let _: Result<(), _> = is_released.lock().unwrap().recv();
        }
        Some(Reply::Bytes(reply))
    });
    let sync = home.watch.command(&["sync"]).spawn().unwrap();
    has_arrived.recv().unwrap();
    (sync, release)
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_sync_that_is_killed_between_two_adds_doubles_neither() {
    let home = Household::with(&[]);
    home.watch.run(&["add", LIST, "Milk", "Tea"]);
    let (mut sync, release) = start_held_sync(&home);

    sync.kill().unwrap();
    sync.wait().unwrap();
    drop(release);

    home.assert_syncs_to(&["-Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn the_list_can_be_changed_and_renamed_while_a_sync_waits_for_the_server() {
    let home = Household::with(&["-Rice"]);
    home.watch.run(&["add", LIST, "Milk"]);
    let (sync, release) = start_held_sync(&home);

    home.watch.reword("Milk", "Cream");
    home.watch.run(&["remove", LIST, "Rice"]);
    home.watch
        .in_app(|app| app.rename_list(LIST, "Market").unwrap());
    drop(release);

    success(sync.wait_with_output().unwrap());
    assert_eq!(home.phone.items(), ["-Cream"]);
    assert!(!home.watch.path().exists());
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_list_that_is_deleted_during_a_sync_stays_deleted_and_the_servers_stays() {
    let home = Household::with(&["-Rice"]);
    home.watch.run(&["add", LIST, "Milk"]);
    let (mut sync, release) = start_held_sync(&home);

    home.watch.in_app(|app| app.delete_list(LIST).unwrap());
    drop(release);

    assert!(!sync.wait().unwrap().success());
    assert_eq!(home.phone.items(), ["-Milk", "-Rice"]);
    assert!(!home.watch.path().exists() && home.watch.links().is_empty());
}
