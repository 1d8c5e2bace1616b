//! `shopper sync --watch`, which the systemd service runs.

use crate::support::fake::Fake;
use crate::support::relay::Reply;
use crate::support::watch::{wait_until, Running, Watch, LIST};

fn start(watch: &Watch, every: &str) -> Running {
    let args = ["sync", "--watch", "--background", "--every", every];
    Running(watch.command(&args).spawn().unwrap())
}

#[test]
fn a_change_to_the_list_leaves_without_waiting_for_the_interval() {
    let watch = Watch::with(&[]);
    let fake = Fake::link(&watch, |_| {});
    fake.service().add("Milk", "");
    let _running = start(&watch, "900");
    wait_until(|| watch.items() == ["-Milk"]);

    watch.run(&["check", LIST, "Milk"]);
    wait_until(|| fake.service().lines() == ["+Milk"]);
    watch.write(&["+Milk", "-Tea"]);
    wait_until(|| fake.service().lines() == ["+Milk", "-Tea"]);
}

#[test]
fn the_servers_changes_arrive_at_the_interval() {
    let watch = Watch::with(&[]);
    let fake = Fake::link(&watch, |_| {});
    let _running = start(&watch, "1");

    for (count, item) in (1..).zip(["Milk", "Tea"]) {
        fake.service().add(item, "");
        wait_until(|| watch.items().len() == count);
    }
}

#[test]
fn a_refused_secret_is_tried_once_while_other_lists_go_on() {
    let watch = Watch::with(&[]);
    let refusing = Fake::link(&watch, |_| {});
    watch.in_app(|app| app.rename_list(LIST, "A").unwrap());
    refusing.relay.set(|request| match request.has_secret() {
        true => Some(Reply::status(401)),
        false => Some(Reply::new(200, "Server: fake", r#"{"providers":[]}"#)),
    });
    refusing.relay.take_requests();
    let fake = Fake::link(&watch, |_| {});
    let _running = start(&watch, "1");

    for (count, item) in (1..).zip(["Milk", "Tea", "Rice"]) {
        fake.service().add(item, "");
        wait_until(|| watch.items().len() == count);
    }

    assert_eq!(refusing.relay.count_logins(), 1);
}

#[test]
fn it_ends_when_no_list_is_linked() {
    let watch = Watch::with(&[]);
    assert_eq!(watch.run(&["sync", "--watch"]), "No list is linked\n");
    let fake = Fake::link(&watch, |_| {});
    fake.service().add("Milk", "");
    let mut running = start(&watch, "900");
    wait_until(|| watch.items() == ["-Milk"]);

    watch.run(&["unlink", LIST]);

    wait_until(|| running.0.try_wait().unwrap().is_some());
    assert!(running.0.wait().unwrap().success());
}
