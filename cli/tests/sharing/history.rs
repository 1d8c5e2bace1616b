//! The completed tasks that phone apps hide and never delete.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::support::household::Household;
use crate::support::phone::Phone;
use crate::support::relay::{Relay, Request};
use crate::support::watch::{success, Watch, LIST};

/// A word of its own for each number, with no digit that could be an amount.
fn name(number: u8) -> String {
    let letter = |at: u8| b"bcdfgkmpqt"[usize::from(at % 10)] as char;
    format!("Item {}a{}", letter(number / 10), letter(number))
}

/// Links to a list with these lines and `history`.
fn link(on_watch: &[&str], on_phone: &[&str], history: &[String]) -> Household {
    let (watch, phone) = (Watch::with(on_watch), Phone::with(on_phone));
    phone.add_history(history);
    let relay = Relay::to(phone.url());
    success(watch.link(&phone.arguments(&relay.url), phone.secret()));
    Household {
        watch,
        phone,
        relay,
    }
}

fn open(items: Vec<String>) -> Vec<String> {
    items.into_iter().filter(|it| it.starts_with('-')).collect()
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn the_watch_takes_a_little_of_the_history_and_deletes_none_of_the_rest() {
    let twice = (0..60).chain(30..60).map(name);
    let history = Vec::from_iter(twice.chain(["Milk".into(), "2 milk".into()]));
    let home = link(&[], &["-Milk"], &history);

    let mut rows = home.watch.items();
    assert_eq!(rows.len(), 51);
    rows.dedup();
    assert_eq!(rows.pop().unwrap(), "-Milk");
    assert!(rows.len() == 50 && rows.iter().all(|row| row.starts_with("+Item")));

    home.watch.in_app(|app| app.clear_list(LIST, true).unwrap());
    home.watch.sync();
    home.phone.add("-Tea");
    home.watch.sync();

    assert_eq!(home.watch.items(), ["-Milk", "-Tea"]);
    assert_eq!(home.phone.tasks().len(), history.len() - 50 + 2);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_sync_with_nothing_to_do_receives_under_4_kb_and_misses_no_change() {
    let needed = Vec::from_iter((60..100).map(|number| format!("-{}", name(number))));
    let needed = Vec::from_iter(needed.iter().map(String::as_str));
    let home = link(&[], &needed, &Vec::from_iter((0..60).map(name)));
    let assert_is_cheap = || {
        home.relay.take_bytes();
        home.assert_at_rest();
        let bytes = home.relay.take_bytes();
        assert!((1..4000).contains(&bytes), "{bytes} bytes");
    };
    assert_is_cheap();

    let changes: [&dyn Fn(); 5] = [
        &|| home.phone.add("-Milk"),
        &|| home.phone.change("Milk", |task| task.title = "Tea".into()),
        &|| home.phone.change("Tea", |task| task.done = true),
        &|| drop(home.watch.run(&["uncheck", LIST, "Tea"])),
        &|| home.watch.write(&[]),
    ];
    for change in changes {
        change();
        home.watch.sync();
        assert_eq!(open(home.watch.items()), open(home.phone.items()));
        assert_is_cheap();
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn the_bytes_for_a_tick_do_not_grow_with_the_history() {
    let history = Vec::from_iter((0..100).chain(0..100).map(name));
    let home = link(&[], &["-Milk", "-Tea"], &history);
    for change in [
        ["check", LIST, "Milk"],
        ["add", LIST, "Rice"],
        ["uncheck", LIST, "Milk"],
        ["remove", LIST, "Tea"],
    ] {
        home.watch.run(&change);
        home.relay.take_requests();
        home.relay.take_bytes();

        home.watch.sync();

        let (requests, bytes) = (home.relay.take_requests(), home.relay.take_bytes());
        let asks_for_all = |it: &Request| {
            it.is_listing() && (it.body.contains("completed") || it.body.contains("<sync-token></"))
        };
        assert!(
            bytes < 10_000 && !requests.iter().any(asks_for_all),
            "{change:?}: {bytes} bytes"
        );
    }
    assert_eq!(open(home.phone.items()), ["-Milk", "-Rice"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn beside_a_long_history_a_phones_tick_is_told_from_its_removal() {
    let home = link(
        &[],
        &["-Milk", "-Tea", "-Rice"],
        &Vec::from_iter((0..60).map(name)),
    );
    home.watch.run(&["check", LIST, "Rice"]);
    home.watch.sync();
    home.phone.remove("Rice");
    home.watch.run(&["add", LIST, "Rice"]);
    home.watch.sync();
    home.phone.change("Milk", |task| task.done = true);
    home.phone.remove("Tea");
    home.watch.run(&["add", LIST, "Jam"]);

    home.sync_with_act_after_writes(|| home.phone.change("Jam", |task| task.done = true));

    let mut rows = home.watch.items();
    rows.retain(|row| !row.starts_with("+Item"));
    assert_eq!(rows, ["+Jam", "+Milk", "-Rice"]);
    assert_eq!(open(home.phone.items()), ["-Rice"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_new_item_pairs_with_an_open_one_and_never_takes_a_completed_ones_amount() {
    let history = ["12 eggs", "Milk", "Milk", "2 kg rice"].map(String::from);
    let home = link(&["-6 eggs", "-Milk"], &["-2 milk"], &history);
    assert_eq!(home.watch.items(), ["+2 kg rice", "-2 milk", "-6 eggs"]);
    assert_eq!(open(home.phone.items()), ["-2 milk", "-6 eggs"]);

    home.watch.run(&["remove", LIST, "6 eggs"]);
    home.watch.sync();
    home.watch.run(&["add", LIST, "4 eggs"]);
    home.watch.sync();

    assert_eq!(open(home.watch.items()), ["-2 milk", "-4 eggs"]);
    let completed = ["+12 eggs", "+2 kg rice", "+Milk", "+Milk"];
    assert_eq!(home.phone.items()[..4], completed);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_ticked_row_gives_way_to_an_open_item_and_its_task_stays() {
    let home = Household::link(&["+Shed:Milk", "-Tea"], &[]);
    home.watch.run(&["check", LIST, "Tea"]);
    home.phone.add("-2 milk");
    home.phone.add("-tea");

    home.watch.sync();

    assert_eq!(home.watch.file(), "-Shed:2 milk\n-tea\n");
    assert_eq!(home.phone.items(), ["+Milk", "+Tea", "-2 milk", "-tea"]);
    home.assert_at_rest();
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn if_both_sides_add_what_was_bought_there_is_one_open_item() {
    let home = Household::with(&["+Milk", "-Tea"]);
    home.phone.change("Tea", |task| task.done = true);
    home.watch.run(&["add", LIST, "Milk", "Tea"]);
    home.phone.add("-Milk");
    home.phone.add("-Tea");

    home.watch.sync();

    assert_eq!(home.watch.items(), ["-Milk", "-Tea"]);
    assert_eq!(home.phone.items(), ["+Milk", "+Tea", "-Milk", "-Tea"]);
    home.assert_at_rest();
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_task_from_the_history_arrives_when_it_is_unticked() {
    let home = link(&[], &["-Milk"], &["2 milk".into()]);
    home.phone.change("Milk", |task| task.done = true);
    home.phone.change("2 milk", |task| task.done = false);

    home.watch.sync();

    assert_eq!(home.watch.items(), ["-2 milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn ticks_and_adds_go_before_deletions_which_are_batched_where_the_server_allows() {
    let home = link(&["-Milk"], &[], &Vec::from_iter((0..12).map(name)));
    home.watch.in_app(|app| app.clear_list(LIST, true).unwrap());
    home.watch.run(&["check", LIST, "Milk"]);
    home.watch.run(&["add", LIST, "Tea"]);
    home.relay.take_requests();

    home.watch.sync();

    let writes = home
        .relay
        .take_requests()
        .into_iter()
        .filter(Request::is_write);
    let removals = if home.phone.is_home_assistant() {
        1
    } else {
        12
    };
    assert_eq!(
        Vec::from_iter(writes.map(|write| write.is_removal())),
        [vec![false; 2], vec![true; removals]].concat()
    );
    assert_eq!(home.phone.items(), ["+Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_tick_that_is_made_during_the_deletions_goes_before_the_rest() {
    let home = link(&["-Milk"], &[], &Vec::from_iter((0..12).map(name)));
    home.watch.in_app(|app| app.clear_list(LIST, true).unwrap());
    let Household {
        watch,
        phone,
        relay,
    } = home;
    let (watch, phone) = (std::sync::Arc::new(watch), std::sync::Arc::new(phone));
    let (shopper, tidier, is_first) = (watch.clone(), phone.clone(), AtomicBool::new(true));
    relay.set(move |request| {
        if request.is_removal() && is_first.swap(false, Ordering::SeqCst) {
            shopper.run(&["check", LIST, "Milk"]);
            // Home Assistant now refuses the whole batch.
            tidier.remove(&name(5));
        }
        None
    });
    relay.take_requests();

    watch.sync();

    let mut writes = relay.take_requests().into_iter().filter(Request::is_write);
    assert_eq!(writes.position(|write| !write.is_removal()), Some(1));
    assert_eq!([watch.items(), phone.items()], [["+Milk"]; 2]);
}
