//! One journal for the watch and for everyone else, and two people who undo.

use super::*;
use crate::disk::file::Lock;

fn last(app: &App) -> String {
    app.last_change().unwrap().sentence(|id| format!("{id} %1"))
}

/// Keeps the app from saving, as a slow write would.
fn hold(watch: &Watch) -> Lock {
    Folder::at(&watch.data(), watch.language)
        .lock(DEADLINE)
        .unwrap()
}

#[test]
fn two_sums_are_taken_back_in_either_order() {
    for (start, both) in [("-Pantry:500 g flour\n", "850"), ("", "350")] {
        for first in [0, 1] {
            let watch = Watch::with(&[("Weekly", start)]);
            let steps = ["250 g flour", "100 g flour"].map(|it| watch.store().sum(it));
            assert_eq!(watch.file("Weekly"), format!("-Pantry:{both} g flour\n"));

            watch.store().undo(Some(steps[first])).unwrap();
            let left = both.parse::<usize>().unwrap() - [250, 100][first];
            assert_eq!(watch.file("Weekly"), format!("-Pantry:{left} g flour\n"));
            let review = watch.store().undo(Some(steps[1 - first])).unwrap();

            assert_eq!((watch.file("Weekly"), review.kept), (start.into(), vec![]));
        }
    }
}

#[test]
fn milk_that_two_have_asked_for_stays_until_both_have_taken_it_back() {
    for before in ["", "+Dairy:Milk\n"] {
        let watch = Watch::with(&[("Weekly", before)]);
        let mut app = watch.open();
        app.add_filed("Milk").unwrap();
        app.flush();
        (watch
            .store()
            .type_in("Weekly", &item("milk"), Filing::Automatic))
        .unwrap();
        app.reload();
        app.flush();

        app.take_back("Milk").unwrap();
        app.flush();
        assert_eq!(
            watch.file("Weekly"),
            "-Dairy:Milk\n".replace("Milk", if before.is_empty() { "milk" } else { "Milk" })
        );
        assert_eq!(app.kept_message().unwrap().0, "id-undo-kept");

        watch.store().undo(None).unwrap();
        assert_eq!(
            (watch.file("Weekly"), watch.history()),
            (before.into(), serde_json::json!([]))
        );
    }
}

#[test]
fn an_undo_that_the_screen_planned_too_early_still_keeps_what_was_asked_for() {
    let watch = Watch::with(&[("Weekly", "")]);
    let mut app = watch.open();
    app.add_filed("Milk").unwrap();
    app.flush();
    watch.store().paste("Milk");

    app.undo().unwrap();

    app.wait_for_screen("#2 Dairy, -Milk");
    assert_eq!(watch.file("Weekly"), "-Dairy:Milk\n");
}

#[test]
fn what_the_watch_and_a_phone_add_at_once_is_one_row_and_sums_add_up() {
    let watch = Watch::with(&[("Weekly", "-500 g flour\n"), ("Cake", "-250 g flour\n")]);
    let mut app = watch.open();
    watch.store().paste("eggs");
    watch.store().sum("100 g flour");

    app.add_filed("6 Eggs").unwrap();
    app.add_from_list("Cake").unwrap();

    app.wait_for_screen("#2 Dairy, -6 Eggs, -850 g flour");
    app.undo().unwrap();
    app.undo().unwrap();
    app.flush();
    assert_eq!(watch.file("Weekly"), "-600 g flour\n-Dairy:eggs\n");
}

#[test]
fn the_watch_names_and_takes_back_what_others_have_done_and_they_take_back_its_edit() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    let changes = ItemChanges {
        refiles: false,
        price_is_for_all: false,
        text: Some("Oat milk".into()),
        category: Some("Drinks".into()),
        price: Some("2".into()),
        list: None,
    };
    let milk = app.id("Milk");
    app.edit(milk, &changes).unwrap();
    assert_eq!(last(&app), "id-done-edit Oat milk");
    app.flush();

    watch.store().remove("Party", &["Brie".into()]).unwrap();
    app.wait_for(|app| last(app) == "id-done-delete Brie");
    app.undo().unwrap();
    assert_eq!(app.screen(), "#2 Dairy, -Brie");
    drop(app);
    watch.store().undo(None).unwrap();

    let app = watch.open();
    assert_eq!(watch.file("Weekly"), WEEKLY);
    assert!(
        app.price_of("Oat milk").is_none()
            && !app.remembers("Oat milk")
            && app.last_change().is_none()
    );
    assert_eq!(watch.store().undo(None), Err(Error::NothingToUndo));
}

#[test]
fn an_undone_paste_gives_back_the_prices_but_not_one_that_was_set_since() {
    let watch = Watch::weekly();
    let mut store = watch.store();
    for name in ["Milk", "Rice"] {
        store.set_price(None, name, "1".parse().ok()).unwrap();
    }
    let prices = watch.get("prices.json");
    let paste = store.paste("milk - 2.00\nTea - 3.00\nRice - 4.00\n");
    store
        .set_price(Some("Weekly"), "Rice", "5".parse().ok())
        .unwrap();

    assert_eq!(store.undo(Some(paste)).unwrap().kept, ["Rice"]);
    let app = watch.open();
    let left = ["Milk", "Tea", "Rice"].map(|it| app.price_of(it).map(|it| it.to_string()));
    assert_eq!(left, [Some("1.00".into()), None, Some("5.00".into())]);
    drop(app);
    store.undo(None).unwrap();

    assert_eq!(
        (watch.get("prices.json"), watch.file("Weekly")),
        (prices, WEEKLY.into())
    );
}

#[test]
fn an_undone_clear_is_no_purchase_even_after_other_adds_and_a_rename() {
    let watch = Watch::with(&[("Weekly", "+Zqa\n-Tea\n")]);
    let mut app = watch.open();
    app.clear_checked().unwrap();
    let clear = app.last_change().unwrap().id;
    app.add_filed("Zqb").unwrap();
    app.rename_list("Weekly", "Monday").unwrap();
    drop(app);

    watch.store().undo(Some(clear)).unwrap();

    assert_eq!(watch.file("Monday"), "+Zqa\n-Tea\n-Zqb\n");
    let app = watch.open();
    assert!(!app.remembers("Zqa") && app.remembers("Zqb"));
}

#[test]
fn another_phones_ticks_push_out_no_other_step() {
    let watch = Watch::with(&[("Weekly", "-Tea\n")]);
    let mut store = watch.store();
    let paste = store.paste("Rice");
    for turn in 0..70 {
        store
            .set_checked("Weekly", &["Tea".into()], turn % 2 == 0)
            .unwrap();
    }

    store.undo(Some(paste)).unwrap();

    assert_eq!(
        (
            watch.file("Weekly"),
            names_in(&watch.data().join(".state")).len()
        ),
        ("-Tea\n".into(), 30)
    );
}

#[test]
fn an_add_that_was_ticked_since_stays_but_not_after_a_double_tap() {
    for (taps, left) in [(1, "+Zqa"), (2, "")] {
        let watch = Watch::with(&[("Weekly", "")]);
        let mut app = watch.open();
        app.add_filed("Zqa").unwrap();
        (0..taps).for_each(|_| app.tap("Zqa"));

        app.undo().unwrap();

        assert_eq!(
            (&*app.screen(), app.kept_message().is_some()),
            (left, taps == 1)
        );
        drop(app);
        while watch.store().undo(None).is_ok() {}
        assert_eq!(watch.file("Weekly"), "");
    }
}

#[test]
fn taking_back_an_add_takes_the_category_that_was_then_chosen_for_it() {
    let watch = Watch::with(&[("Weekly", "")]);
    let mut app = watch.open();
    app.add_filed("Zqa").unwrap();
    let id = app.id("Zqa");
    app.set_category(id, "Drinks").unwrap();

    app.take_back("Zqa").unwrap();

    assert!(app.rows().is_empty() && !app.remembers("Zqa") && app.last_change().is_none());
}

#[test]
fn a_step_that_two_take_back_at_once_is_taken_back_once() {
    let watch = Watch::with(&[("Weekly", "-500 g flour\n")]);
    let step = watch.store().sum("250 g flour");
    let mut app = watch.open();
    assert!(app.workspace.journal.change(step).is_some());
    watch.store().undo(None).unwrap();
    watch.store().sum("250 g flour");

    app.undo().unwrap();

    app.wait_for_screen("-750 g flour");
    assert_eq!(watch.file("Weekly"), "-750 g flour\n");
}

#[test]
fn an_undo_that_waits_behind_its_own_step_leaves_nothing() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    let lock = hold(&watch);

    app.clear_checked().unwrap();
    app.add_filed("Zqa").unwrap();
    app.undo().unwrap();
    app.undo().unwrap();
    drop((lock, app));

    assert_eq!(
        (watch.file("Weekly"), watch.history()),
        (WEEKLY.into(), serde_json::json!([]))
    );
}

#[test]
fn a_replaced_file_is_a_step_like_any_other() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.write_file("Weekly", "* 2 Apples\n* Stamps\n").unwrap();
    app.write_file("Camp", "-Tent\n").unwrap();
    app.wait_for(|app| app.remembers("Butter"));
    app.undo().unwrap();
    app.undo().unwrap();
    app.flush();

    assert_eq!(
        (watch.file("Weekly"), app.hauls()),
        (WEEKLY.into(), "Party 0/1, Weekly 1/4".into())
    );
    assert!(!app.remembers("Butter"));
}

#[test]
fn undoing_the_add_that_made_a_list_removes_it_unless_it_has_more_by_now() {
    for has_more in [false, true] {
        let watch = Watch::weekly();
        let mut store = watch.store();
        let made = store.type_in("Camp", &item("Tent"), Filing::Off).unwrap();
        if has_more {
            store.type_in("Camp", &item("Pegs"), Filing::Off).unwrap();
        }

        store.undo(made.step.map(|it| it.id)).unwrap();

        assert_eq!(watch.path("Camp").exists(), has_more);
    }
}

#[test]
fn undoing_an_add_spares_the_item_that_another_added_after_it_had_gone() {
    let ways: [fn(&Watch); 2] = [
        |watch| drop(watch.store().remove("Weekly", &["Milk".into()])),
        |watch| watch.write("Weekly", ""),
    ];
    for remove in ways {
        let watch = Watch::with(&[("Weekly", "")]);
        let first = watch.store().paste("Milk");
        remove(&watch);
        watch.store().paste("Milk");

        let review = watch.store().undo(Some(first)).unwrap();

        assert_eq!(
            (watch.file("Weekly"), review.kept),
            ("-Dairy:Milk\n".into(), vec!["Milk".into()])
        );
    }
}

#[test]
fn choosing_the_category_that_an_item_has_is_named_and_unlearnt() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    let milk = app.id("Milk");

    app.set_category(milk, "Dairy").unwrap();
    assert_eq!(last(&app), "id-done-edit Milk");
    app.undo().unwrap();

    assert!(!app.remembers("Milk"));
}
