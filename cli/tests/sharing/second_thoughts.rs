//! Slips and undos, beside a partner who asks for the same things and buys them.

use std::fs;

use crate::support::household::Household;
use crate::support::watch::{Watch, LIST};

fn tap(watch: &Watch, text: &str) {
    watch.in_app(|app| app.toggle(app.find(text).unwrap()).unwrap());
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_slip_that_is_taken_back_at_once_does_not_reopen_what_a_partner_buys() {
    let home = Household::with(&["-Milk", "-Tea", "-Rice", "-Jam"]);
    tap(&home.watch, "Milk");
    tap(&home.watch, "Milk");
    for slip in [["check", LIST, "Tea"], ["remove", LIST, "Rice"]] {
        home.watch.run(&slip);
        home.watch.run(&["undo"]);
    }
    // A slip takes nothing away from a request either.
    home.watch.run(&["add", LIST, "Jam"]);
    tap(&home.watch, "Jam");
    tap(&home.watch, "Jam");
    assert_eq!(home.watch.links()[0]["waiting"], 1);
    for title in ["Milk", "Tea", "Rice", "Jam"] {
        home.phone.change(title, |task| task.done = true);
    }

    home.assert_syncs_to(&["+Milk", "+Tea", "+Rice", "-Jam"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_untick_long_after_the_tick_asks_for_the_item_again() {
    let home = Household::with(&["-Milk"]);
    tap(&home.watch, "Milk");
    let ticks = home.watch.link_file("ticks.json");
    let years_ago = fs::read_to_string(&ticks)
        .unwrap()
        .replace("\"time\":1", "\"time\":");
    fs::write(ticks, years_ago).unwrap();
    tap(&home.watch, "Milk");
    home.phone.change("Milk", |task| task.done = true);

    home.assert_syncs_to(&["-Milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_slip_that_reached_the_server_does_not_reopen_what_another_watch_buys() {
    let home = Household::with(&["-Milk"]);
    let in_the_shop = home.other_watch();
    for _ in 0..2 {
        tap(&home.watch, "Milk");
        home.watch.sync();
    }
    tap(&in_the_shop, "Milk");

    in_the_shop.sync();

    home.assert_syncs_to(&["+Milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_undone_add_leaves_what_a_partner_has_asked_for_too() {
    let home = Household::with(&["+Tea", "+Rice", "+Salt"]);
    home.watch
        .run(&["add", LIST, "Milk", "Tea", "Rice", "Jam", "Salt"]);
    home.phone.add("-Milk");
    home.phone.change("Tea", |task| task.done = false);
    home.phone.remove("Rice");
    home.phone.add("-Rice");
    home.watch.sync();

    let said = home.watch.run(&["undo"]);

    assert_eq!(
        ["Milk", "Tea", "Rice"].map(|it| said.matches(it).count() > 0),
        [true; 3]
    );
    home.assert_syncs_to(&["-Milk", "-Tea", "-Rice", "+Salt"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn the_watch_says_at_once_which_item_an_undo_leaves_for_a_partner() {
    let home = Household::with(&[]);
    home.watch.run(&["add", LIST, "Milk", "Jam"]);
    home.phone.add("-Milk");
    home.watch.sync();

    home.watch.in_app(|app| {
        app.undo(app.last_change().unwrap().id).unwrap();
        assert_eq!(app.kept_message().unwrap().1, "Milk");
        assert!(app.find("Milk").is_some() && app.find("Jam").is_none());
    });

    home.assert_syncs_to(&["-Milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn two_watches_that_both_need_last_weeks_row_again_make_one_row() {
    let needs = [
        ("Milk", "Milk", "-2 l Milk"),
        ("3 l Milk", "Milk", "-3 l Milk"),
        ("4 l Milk", "3 l Milk", "-4 l Milk"),
    ];
    for ((mine, theirs, both), is_cleared) in
        needs.into_iter().flat_map(|it| [(it, false), (it, true)])
    {
        let home = Household::with(&["+2 l Milk"]);
        let other = home.other_watch();
        if is_cleared {
            home.phone.remove("2 l Milk");
        }
        home.watch.run(&["add", LIST, mine]);
        other.run(&["add", LIST, theirs]);

        other.sync();
        home.assert_syncs_to(&[both]);

        other.sync();
        assert_eq!(other.items(), [both]);
    }
}
