//! A full disk and a killed sync, after which the status must not say that all is well.

use std::process::{Command, Output};
use std::sync::mpsc;

use shopper_core::sharing::Standing;

use crate::support::fake::Fake;
use crate::support::household::Household;
use crate::support::relay::Reply;
use crate::support::watch::{assert_says, program, refusal, wait_until, Running, Watch, LIST};

/// Runs the command where, as on a full disk, a file can be made but cannot take a byte.
fn with_no_room(watch: &Watch, args: &[&str]) -> Output {
    let script = r#"trap '' XFSZ; ulimit -f 0; exec "$@""#;
    let mut command = Command::new("sh");
    command.args(["-c", script, "sh", &program(), "--data-dir"]);
    command.arg(watch.folder()).args(args).output().unwrap()
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn with_no_room_a_list_is_not_cleared_only_to_come_back() {
    let home = Household::with(&["-Milk"]);

    refusal(with_no_room(&home.watch, &["remove", LIST, "Milk"]));
    assert_eq!(home.watch.items(), ["-Milk"]);

    home.watch.run(&["remove", LIST, "Milk"]);
    home.assert_syncs_to(&[]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_sync_with_no_room_shows_in_the_status() {
    let home = Household::with(&["-Milk"]);
    home.phone.add("-Tea");

    refusal(with_no_room(&home.watch, &["sync"]));

    assert_eq!(home.watch.links()[0]["error"]["kind"], "local");
    home.assert_syncs_to(&["-Milk", "-Tea"]);
    assert!(home.watch.links()[0]["error"].is_null());
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_sync_that_was_killed_shows_in_the_status_and_one_that_runs_does_not() {
    let home = Household::with(&["-Milk"]);
    let (arrived, has_arrived) = mpsc::channel();
    (home.relay).set(move |_| arrived.send(()).ok().map(|()| Reply::Stall));
    let sync = Running(home.watch.command(&["sync"]).spawn().unwrap());
    has_arrived.recv().unwrap();
    assert!(home.watch.links()[0]["error"].is_null());

    drop(sync);

    assert_says(&home.watch.run(&["links"]), "did not finish");
    home.relay.mend();
    home.watch.run(&["sync", "--background"]);
    assert!(home.watch.links()[0]["error"].is_null());
}

#[test]
fn the_app_shows_a_sync_that_is_killed_before_it_can_note_anything() {
    let watch = Watch::with(&["-Milk"]);
    let _fake = Fake::link(&watch, |_| {});
    let killed = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/sharing/support/killed");

    watch.in_app(|app| {
        app.sync_with(killed.into());
        wait_until(|| app.sharing().unwrap().standing() == Standing::Failed);

        app.sync_with(program().into());
        app.sync_now();
        wait_until(|| app.sharing().unwrap().standing() == Standing::InStep);
    });
}
