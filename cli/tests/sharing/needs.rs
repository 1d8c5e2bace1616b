//! What someone needs is on the list, whatever the other side did meanwhile.

use shopper_core::{Filing, ItemChanges};

use crate::support::household::Household;
use crate::support::relay::Relay;
use crate::support::watch::{assert_says, success, LIST};

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn ticking_all_and_unchecking_all_outlasts_a_phone_that_clears_what_was_bought() {
    for saves_between in [true, false] {
        let home = Household::with(&["-Milk", "-Tea"]);
        home.watch.in_app(|app| {
            app.set_all_checked(true).unwrap();
            if saves_between {
                app.flush();
            }
            app.set_all_checked(false).unwrap();
        });
        home.phone.remove("Milk");
        home.phone.remove("Tea");

        assert_eq!(home.watch.links()[0]["waiting"], 2);
        home.assert_syncs_to(&["-Milk", "-Tea"]);
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_item_that_is_added_again_outlasts_the_phones_tick() {
    let names = ["Milk", "Tea", "Rice", "6 eggs", "Salt"];
    let home = Household::with(&["-Milk", "-Tea", "-Rice", "-6 eggs", "-Salt"]);
    home.watch.run(&["check", LIST, "Milk"]);
    home.watch.run(&["add", LIST, "Milk"]);
    home.watch.run(&["add", LIST, "Tea"]);
    home.watch.run(&["add", LIST, "12 eggs"]);
    home.watch.in_app(|app| {
        app.add("rice", "", Filing::Off).unwrap();
        app.edit(
            app.find("Salt").unwrap(),
            &ItemChanges {
                category: Some("Frozen".into()),
                ..ItemChanges::default()
            },
        )
        .unwrap();
    });
    for title in names {
        home.phone.change(title, |task| task.done = true);
    }

    home.assert_syncs_to(&["-Milk", "-Tea", "-Rice", "-12 eggs", "+Salt"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_need_counts_once_and_not_after_a_later_tick_or_removal() {
    let home = Household::with(&["-Milk", "-Tea", "-Rice"]);
    home.watch.run(&["check", LIST, "Milk", "Tea", "Rice"]);
    home.watch.run(&["add", LIST, "Milk", "Tea", "Rice"]);
    home.watch.run(&["check", LIST, "Tea"]);
    home.watch.run(&["remove", LIST, "Rice"]);
    home.assert_syncs_to(&["-Milk", "+Tea"]);

    home.phone.change("Milk", |task| task.done = true);

    home.assert_syncs_to(&["+Milk", "+Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_undo_after_the_removal_was_sent_brings_back_the_due_date_and_the_long_note() {
    let home = Household::with(&["-Flour"]);
    let recipe = "Sift it\n".repeat(400) + "Bake";
    home.phone.plan("Flour", &recipe);
    home.watch.sync();
    let row = home.watch.items().remove(0);
    (home.watch).in_app(|app| app.remove(app.find(&row[1..]).unwrap()).unwrap());
    home.assert_syncs_to(&[]);

    home.watch
        .in_app(|app| app.undo(app.last_change().unwrap().id).unwrap());
    home.watch.sync();

    let task = home.phone.task("Flour");
    assert_eq!(task.description, recipe);
    assert_says(&task.text.replace('-', ""), "20300101");
    assert_eq!(home.watch.items(), [row]);
    home.assert_at_rest();
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_item_that_was_bought_and_cleared_is_new_when_it_is_added_again() {
    let home = Household::with(&["-Flour"]);
    home.phone.plan("Flour", "fine");
    home.watch.sync();
    home.watch.run(&["check", LIST, "Flour (fine)"]);
    home.watch.in_app(|app| app.clear_list(LIST, true).unwrap());
    home.assert_syncs_to(&[]);

    home.watch.run(&["add", LIST, "Flour (fine)"]);

    home.assert_syncs_to(&["-Flour (fine)"]);
    let text = home.phone.task("Flour").text.replace('-', "");
    assert!(!text.contains("20300101"));
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_removal_and_an_addition_in_one_save_are_not_a_rewording() {
    for (old, new) in [("Tea", "Nappies"), ("Red wine", "Red onions")] {
        let home = Household::with(&["-Milk", &format!("-{old}")]);
        home.watch.in_app(|app| {
            // The edits that follow a save gather into the next one.
            app.edit(
                app.find("Milk").unwrap(),
                &ItemChanges {
                    category: Some("Dairy".into()),
                    ..ItemChanges::default()
                },
            )
            .unwrap();
            app.flush();
            app.remove(app.find(old).unwrap()).unwrap();
            app.add(new, "", Filing::Off).unwrap();
        });
        home.phone.change(old, |task| task.done = true);

        home.assert_syncs_to(&["-Milk", &format!("-{new}")]);
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_line_that_an_editor_replaces_never_gets_the_old_ones_tick() {
    for (new, old) in [("-Nappies", &["+Tea"][..]), ("-Tea towels", &[])] {
        let home = Household::with(&["-Tea", "-Milk"]);
        home.watch.write(&[new, "-Milk"]);
        home.phone.change("Tea", |task| task.done = true);

        home.assert_syncs_to(&[&["-Milk", new], old].concat());
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn linking_the_same_list_at_a_new_address_keeps_both_sides_changes() {
    let home = Household::with(&["-Milk", "-Tea", "-Eggs", "-Bread"]);
    home.watch.run(&["check", LIST, "Milk"]);
    home.watch.run(&["remove", LIST, "Tea"]);
    home.phone.change("Eggs", |task| task.done = true);
    home.phone.remove("Bread");
    let moved = Relay::to(home.phone.url());

    success((home.watch).link(&home.phone.arguments(&moved.url), home.phone.secret()));

    let expected = [["+Eggs", "+Milk"]; 2];
    assert_eq!([home.watch.items(), home.phone.items()], expected);
    assert_eq!(home.watch.links()[0]["server"], moved.url);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_new_address_does_not_bring_back_a_list_that_a_phone_has_bought_and_cleared() {
    let home = Household::with(&["-Milk", "-Tea"]);
    home.watch.run(&["add", LIST, "Rice"]);
    home.phone.remove("Milk");
    home.phone.remove("Tea");
    let moved = Relay::to(home.phone.url());

    success((home.watch).link(&home.phone.arguments(&moved.url), home.phone.secret()));

    assert_eq!([home.watch.items(), home.phone.items()], [["-Rice"]; 2]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn however_an_item_is_asked_for_it_outlasts_the_phones_tick_unless_that_was_undone() {
    let names = ["Milk", "Tea", "Rice", "Salt", "Jam"];
    let home = Household::with(&["-Milk", "-Tea", "-Rice", "-Salt", "-Jam"]);
    let file = tempfile::NamedTempFile::new().unwrap();
    let import = |text: &str, flags: &[&str]| {
        std::fs::write(&file, text).unwrap();
        (home.watch).run(
            &[
                &["import", file.path().to_str().unwrap(), "--into", LIST],
                flags,
            ]
            .concat(),
        );
    };
    import("* Milk", &[]);
    import("Can you get tea?", &["--message"]);
    home.watch
        .in_app(|app| app.add_all(&["rice".into(), "jam".into()]).unwrap());
    import("* Salt\n* Jam", &[]);
    home.watch.run(&["undo"]);
    for title in names {
        home.phone.change(title, |task| task.done = true);
    }

    home.assert_syncs_to(&["-Milk", "-Tea", "-Rice", "+Salt", "-Jam"]);
}
