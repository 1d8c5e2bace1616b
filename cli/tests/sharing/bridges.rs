//! The habits of the services that Home Assistant bridges, against a fake.

use crate::support::fake::Fake;
use crate::support::watch::{assert_says, Watch, LIST};

#[track_caller]
fn assert_at_rest(watch: &Watch, fake: &Fake) {
    let before = (watch.file(), fake.service().writes);
    watch.sync();
    assert_eq!((watch.file(), fake.service().writes), before);
}

#[test]
fn bring_keeps_the_amount_in_the_description() {
    let watch = Watch::with(&[]);
    let fake = Fake::link(&watch, |service| service.add("Milk", "2 l"));
    assert_eq!(watch.items(), ["-2 l Milk"]);

    for (text, line) in [
        ("3 l Milk", "-Milk/3 l"),
        ("3 l Oat milk", "-Oat milk/3 l"),
        ("1 l Milk", "-Milk/1 l"),
        ("Milk", "-Milk"),
    ] {
        watch.reword(&watch.items()[0][1..], text);
        watch.sync();
        assert_eq!(fake.service().lines(), [line]);
    }
}

#[test]
fn bring_changes_the_uid_of_a_renamed_item() {
    let watch = Watch::with(&["-Shed:Pegs"]);
    let fake = Fake::link(&watch, |service| service.renaming_changes_uid = true);
    watch.reword("Pegs", "Nails");
    watch.run(&["check", LIST, "Nails"]);

    watch.sync();

    assert_eq!(watch.file(), "+Shed:Nails\n");
    assert_eq!(fake.service().lines(), ["+Nails"]);
    assert_at_rest(&watch, &fake);
}

#[test]
fn mealie_rewords_what_is_added() {
    let watch = Watch::with(&["-2 lb apples", "+tomatoes, ripe"]);

    let fake = Fake::link(&watch, |service| {
        service.rewords = Some(|text| {
            text.replace("lb", "pounds")
                .replace("tomatoes, ripe", "Ripe tomato")
        })
    });

    assert_eq!(fake.service().lines(), ["-2 pounds apples", "+Ripe tomato"]);
    assert_eq!(watch.items(), ["+Ripe tomato", "-2 pounds apples"]);
    assert_at_rest(&watch, &fake);
}

#[test]
fn an_item_that_never_shows_is_not_added_for_ever() {
    let watch = Watch::with(&[]);
    let fake = Fake::link(&watch, |service| service.drops = usize::MAX);
    watch.run(&["add", LIST, "Milk"]);

    let errors = [(); 4].map(|()| watch.refuse(&["sync", "--background"]));

    assert_says(&errors[3], "\"Milk\"; reword or remove it");
    assert_eq!(fake.service().writes, 2);
    fake.service().drops = 0;
    watch.sync();
    assert_eq!([watch.items(), fake.service().lines()], [["-Milk"]; 2]);
}

#[test]
fn todoist_loses_an_item_once_it_is_ticked() {
    let watch = Watch::with(&["-Milk", "-Tea", "+Rice"]);
    let fake = Fake::link(&watch, |service| service.ticked_items_vanish = true);
    watch.run(&["check", LIST, "Milk"]);

    watch.sync();

    assert_eq!([watch.items(), fake.service().lines()], [["-Tea"]; 2]);
    assert_at_rest(&watch, &fake);
}

#[test]
fn a_stale_read_after_a_write_repeats_and_undoes_nothing() {
    let watch = Watch::with(&["-Milk", "-Tea"]);
    let fake = Fake::link(&watch, |_| {});
    fake.service().stale_reads = 3;
    watch.run(&["check", LIST, "Milk"]);
    watch.run(&["remove", LIST, "Tea"]);
    watch.run(&["add", LIST, "Rice"]);
    fake.service().writes = 0;

    assert_eq!(
        watch.sync(),
        "Weekly is in step: 0 changes received, 3 sent\n"
    );

    assert_eq!(fake.service().writes, 3);
    assert_eq!(
        [watch.items(), fake.service().lines()],
        [["+Milk", "-Rice"]; 2]
    );
}

#[test]
fn a_write_that_is_answered_with_200_and_dropped_is_sent_again() {
    let watch = Watch::with(&["-Milk"]);
    let fake = Fake::link(&watch, |_| {});
    fake.service().drops = 2;
    watch.run(&["check", LIST, "Milk"]);
    watch.run(&["add", LIST, "Tea"]);

    watch.fail_to_sync("notKept");
    assert_eq!(watch.links()[0]["waiting"], 2);
    watch.sync();

    assert_eq!(
        [watch.items(), fake.service().lines()],
        [["+Milk", "-Tea"]; 2]
    );
}

#[test]
fn a_dropped_rewording_is_not_lost_to_a_later_one() {
    let watch = Watch::with(&["-Milk"]);
    let fake = Fake::link(&watch, |_| {});
    fake.service().drops = 1;
    watch.reword("Milk", "Oat milk");
    watch.fail_to_sync("notKept");
    fake.service().items[0].summary = "Soy milk".into();

    watch.sync();

    assert_eq!(watch.items(), ["-Oat milk", "-Soy milk"]);
}

#[test]
fn a_list_that_has_not_loaded_is_not_an_empty_list() {
    let watch = Watch::with(&["-Milk"]);
    let fake = Fake::link(&watch, |_| {});
    fake.service().is_loading = true;

    assert_says(&watch.fail_to_sync("serverFault"), "unavailable");

    assert_eq!(watch.items(), ["-Milk"]);
}

#[test]
fn a_repeating_todoist_task_is_completed_once_even_if_the_reply_is_lost() {
    for loses_reply in [false, true] {
        let watch = Watch::with(&[]);
        let fake = Fake::link(&watch, |service| {
            service.add("Milk", "");
            service.items[0].due = Some(2030);
        });
        watch.run(&["check", LIST, "Milk"]);
        if loses_reply {
            fake.service().loses_replies = 1;
            watch.refuse(&["sync"]);
        }

        watch.sync();

        assert_at_rest(&watch, &fake);
        assert_eq!(fake.service().items[0].due, Some(2031));
        assert_eq!(watch.items(), ["-Milk"]);
    }
}

#[test]
fn an_item_beyond_the_100_that_google_tasks_lists_stays_and_its_tick_waits() {
    let watch = Watch::with(&["-Milk", "-Tea"]);
    let fake = Fake::link(&watch, |service| service.cap = Some(100));
    for _ in 0..100 {
        let mut service = fake.service();
        service.add("Rice", "");
        service.items.rotate_right(1);
        service.items[0].done = true;
    }
    watch.sync();
    assert_eq!(watch.items(), ["+Rice", "-Milk", "-Tea"]);

    watch.run(&["check", LIST, "Milk"]);
    watch.run(&["remove", LIST, "Tea"]);
    assert_says(&watch.fail_to_sync("notKept"), "completed tasks");
    fake.service().items.drain(..100);
    watch.sync();

    assert_eq!(fake.service().lines(), ["+Milk", "+Tea"]);
}

#[test]
fn one_false_empty_listing_changes_nothing() {
    let watch = Watch::with(&["-Shed:Milk", "-Shed:Tea", "-Rice"]);
    let fake = Fake::link(&watch, |_| {});
    watch.run(&["check", LIST, "Milk"]);
    watch.run(&["remove", LIST, "Rice"]);
    fake.service().false_empties = 1;

    watch.sync();

    assert_eq!(watch.file(), "+Shed:Milk\n-Shed:Tea\n");
    assert_eq!(fake.service().lines(), ["+Milk", "-Tea"]);
}

#[test]
fn a_tick_outlasts_a_list_that_looks_empty_for_a_whole_sync() {
    let watch = Watch::with(&["-Milk", "-Tea"]);
    let fake = Fake::link(&watch, |_| {});
    watch.run(&["check", LIST, "Milk"]);
    fake.service().false_empties = usize::MAX;
    watch.sync();

    fake.service().false_empties = 0;
    watch.sync();

    let expected = [["+Milk", "-Tea"]; 2];
    assert_eq!([watch.items(), fake.service().lines()], expected);
}
