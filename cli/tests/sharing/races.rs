//! A phone or another watch that acts between two of the watch's requests.

use crate::support::household::Household;
use crate::support::watch::LIST;

fn with_an_add_an_untick_and_a_new_amount() -> Household {
    let home = Household::with(&["+Milk", "-2 eggs", "-Rice"]);
    home.watch.run(&["add", LIST, "Tea", "Milk", "6 eggs"]);
    home
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn what_the_server_has_acknowledged_and_a_phone_then_deletes_stays_deleted() {
    let home = with_an_add_an_untick_and_a_new_amount();

    home.sync_with_act_after_writes(|| {
        ["Tea", "Milk", "6 eggs"]
            .iter()
            .for_each(|it| home.phone.remove(it))
    });

    home.assert_syncs_to(&["-Rice"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn what_the_server_has_acknowledged_and_a_phone_then_buys_stays_bought() {
    let home = with_an_add_an_untick_and_a_new_amount();

    home.sync_with_act_after_writes(|| {
        for title in ["Tea", "Milk", "6 eggs"] {
            home.phone.change(title, |task| task.done = true);
        }
    });

    home.assert_syncs_to(&["+Tea", "+Milk", "+6 eggs", "-Rice"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn what_a_phone_deletes_or_buys_before_the_watchs_request_arrives_is_open() {
    let home = Household::with(&["+Milk", "-2 eggs", "-2 pears"]);
    home.watch.run(&["add", LIST, "Milk", "6 eggs", "6 pears"]);

    home.sync_with_act_before_write(|| {
        home.phone.remove("Milk");
        home.phone.remove("2 eggs");
        home.phone.change("2 pears", |task| task.done = true);
    });

    home.assert_syncs_to(&["-Milk", "-6 eggs", "-6 pears"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_rewording_just_before_the_watchs_tick_is_open_until_it_is_bought() {
    let home = Household::with(&["-2 eggs"]);
    home.watch.run(&["check", LIST, "2 eggs"]);

    home.sync_with_act_before_write(|| {
        home.phone
            .change("2 eggs", |task| task.title = "12 eggs".into())
    });

    assert_eq!(home.watch.items(), ["-12 eggs"]);
    home.phone.change("12 eggs", |task| task.done = true);
    home.assert_syncs_to(&["+12 eggs"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn two_watches_that_add_an_item_in_the_same_instant_make_one() {
    for (mine, theirs, both) in [
        ("Milk", "Milk", "-Milk"),
        ("6 eggs", "2 eggs", "-6 eggs"),
        ("2 eggs", "6 eggs", "-6 eggs"),
    ] {
        let home = Household::with(&[]);
        let other = home.other_watch();
        home.watch.run(&["add", LIST, mine]);
        other.run(&["add", LIST, theirs]);

        home.sync_with_act_before_write(|| drop(other.sync()));

        other.sync();
        home.assert_syncs_to(&[both]);
        assert_eq!(other.items(), [both]);
    }
}
