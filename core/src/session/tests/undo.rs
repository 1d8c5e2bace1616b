//! Taking changes back.

use super::*;
use crate::Undoable;

#[test]
fn each_kind_of_change_is_undone_on_screen_and_on_disk() {
    let changes: [(_, Action); 8] = [
        (Undoable::Delete, |app| app.delete("Butter")),
        (Undoable::Move, |app| app.send("Butter", "Party")),
        (Undoable::Clear, |app| app.clear().unwrap()),
        (Undoable::Clear, |app| app.clear_checked().unwrap()),
        (Undoable::CheckAll, |a| a.set_all_checked(true).unwrap()),
        (Undoable::UncheckAll, |a| a.set_all_checked(false).unwrap()),
        (Undoable::File, |a| {
            assert_eq!(a.file_uncategorised(), Ok(1))
        }),
        (Undoable::DeleteList, |a| a.delete_list("Weekly").unwrap()),
    ];
    for (kind, change) in changes {
        for saved_first in [false, true] {
            let watch = Watch::weekly();
            watch.write("Weekly", "+Dairy:Butter\n-Dairy:Milk\n-Bananas\n");
            let mut app = watch.open();
            let before = (app.screen(), app.hauls());

            change(&mut app);
            assert_ne!(app.screen(), before.0);
            assert_eq!(app.undoable(), Some(kind));
            if saved_first {
                app.flush();
            }
            app.undo().unwrap();

            assert_eq!(app.undoable(), None);
            assert_eq!((app.screen(), app.hauls()), before, "{kind:?}");
            drop(app);
            let mut app = watch.open();
            assert_eq!((app.screen(), app.hauls()), before, "{kind:?}");
        }
    }
}

#[test]
fn the_last_thirty_changes_can_be_undone() {
    let watch = Watch::with(&[("Weekly", &numbered(32))]);
    let mut app = watch.open();
    (0..32).for_each(|n| app.delete(&format!("Item no{n}")));

    (0..32).for_each(|_| app.undo().unwrap());

    assert_eq!(app.current().total, 30);
    assert_eq!(app.rows()[0].text(), "Item no2");
}

#[test]
fn undoing_ticks_keeps_what_was_added_and_renamed_since() {
    let watch = Watch::with(&[("Weekly", "-Milk\n-Tea\n")]);
    let mut app = watch.open();
    app.set_all_checked(true).unwrap();
    let step = app.last_change().unwrap().id;
    let tea = app.id("Tea");
    app.set_text(tea, "Coffee").unwrap();
    app.enter("Soap", "");

    app.session.undo(step).unwrap();

    assert_eq!(app.screen(), "-Coffee, -Milk, -Soap");
}

#[test]
fn undoing_the_filing_keeps_a_category_chosen_since() {
    let watch = Watch::with(&[("Weekly", "-Milk\n-Bananas\n")]);
    let mut app = watch.open();
    app.file_uncategorised().unwrap();
    let step = app.last_change().unwrap().id;
    let milk = app.id("Milk");
    app.set_category(milk, "Drinks").unwrap();

    app.session.undo(step).unwrap();

    assert_eq!(app.screen(), "#7 Drinks, -Milk, -Bananas");
}

#[test]
fn undo_follows_renamed_lists_and_categories() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.send("Milk", "Party");
    app.rename_list("Weekly", "Monday").unwrap();
    app.rename_list("Party", "Feast").unwrap();
    app.save_category("Dairy", "Fridge", "", 2).unwrap();
    app.open_list("Feast").unwrap();

    app.undo().unwrap();

    assert_eq!(app.current().name, "Monday");
    assert_eq!(app.hauls(), "Feast 0/1, Monday 1/4");
    drop(app);
    assert_eq!(watch.file("Feast"), "-Fridge:Brie\n");
    assert_eq!(watch.file("Monday"), WEEKLY.replace("Dairy", "Fridge"));
}

#[test]
fn a_deleted_list_comes_back_as_it_was_shown() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.set_preference(crate::Preference::OwnAisleOrder, true);
    app.save_category("Dairy", "Dairy", "", 1).unwrap();
    app.set_folded("Dairy", true);

    app.delete_list("Weekly").unwrap();
    app.undo().unwrap();

    assert_eq!(app.screen(), "#1 Dairy, #2 Produce, -Apples, -Stamps");
}

#[test]
fn undoing_a_delete_after_adding_the_item_again_makes_no_double() {
    let watch = Watch::with(&[("Weekly", "+Dairy:12 eggs\n-Lemon\n")]);
    let mut app = watch.open();
    app.clear().unwrap();
    let step = app.last_change().unwrap().id;
    app.enter("egg", "");
    app.enter("3 lemons", "");

    app.session.undo(step).unwrap();

    assert_eq!(app.screen(), "#2 Dairy, -12 eggs, -3 lemons");
}

#[test]
fn undoing_the_delete_of_one_of_two_namesakes_brings_it_back() {
    for file in ["-Milk\n-Milk\n", "-Bags 30 l\n-Bags 60 l\n"] {
        let watch = Watch::with(&[("Weekly", file)]);
        let mut app = watch.open();
        let (before, first) = (app.screen(), app.rows()[0].item_id().unwrap());
        app.remove(first).unwrap();

        app.undo().unwrap();

        assert_eq!(app.screen(), before);
    }
}

#[test]
fn moving_an_item_to_a_list_that_has_it_makes_no_double_and_can_be_undone() {
    let watch = Watch::with(&[("Weekly", "-2 eggs\n"), ("Party", "+Dairy:12 eggs\n")]);
    let mut app = watch.open();

    app.send("eggs", "Party");
    app.flush();

    assert_eq!(
        [watch.file("Weekly"), watch.file("Party")],
        ["", "-Dairy:2 eggs\n"]
    );
    let replaced = app.last_change().unwrap().new_amount.unwrap();
    assert_eq!(replaced, ["12 eggs", "2 eggs"]);
    app.undo().unwrap();
    app.flush();
    assert_eq!(
        [watch.file("Weekly"), watch.file("Party")],
        ["-2 eggs\n", "+Dairy:12 eggs\n"]
    );
}

#[test]
fn a_list_that_is_not_open_is_cleared_and_loses_an_item_by_its_name() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.open_list("Party").unwrap();

    app.clear_list("Weekly", true).unwrap();
    app.remove_from("Weekly", "Stamps").unwrap();

    assert_eq!(app.remove_from("Weekly", "Brie"), Err(Error::ItemGone));
    assert_eq!(
        app.clear_list("Gone", false),
        Err(Error::NoSuchList("Gone".into()))
    );
    assert_eq!(app.hauls(), "Party 0/1, Weekly 0/2");
}
