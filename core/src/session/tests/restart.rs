//! What outlasts the app beside the lists: the steps to undo, and half-typed text.

use super::*;
use crate::{Preference, Undoable};

#[test]
fn each_kind_of_change_is_undone_after_a_restart() {
    let changes: [(_, Action); 8] = [
        (Undoable::Delete, |app| app.delete("Butter")),
        (Undoable::Move, |app| app.send("eggs", "Party")),
        (Undoable::Clear, |app| app.clear().unwrap()),
        (Undoable::CheckAll, |a| a.set_all_checked(true).unwrap()),
        (Undoable::DeleteList, |a| a.delete_list("Weekly").unwrap()),
        (Undoable::DeleteCategory, |a| {
            a.delete_category("Dairy").unwrap()
        }),
        (Undoable::Check, |app| app.tap("eggs")),
        (Undoable::Add, |app| app.enter("2 eggs", "")),
    ];
    for (kind, change) in changes {
        let watch = Watch::weekly();
        watch.write("Weekly", "+Dairy:Butter\n-Dairy:12 eggs\n");
        let lists = || ["Weekly", "Party"].map(|list| watch.store().show(list).ok());
        let (mut app, before) = (watch.open(), lists());
        app.set_preference(Preference::HideChecked, true);
        change(&mut app);
        drop(app);
        assert_ne!(lists(), before);

        let mut app = watch.open();
        assert_eq!(app.undoable(), Some(kind));
        app.undo().unwrap();
        drop(app);

        assert_eq!(lists(), before, "{kind:?}");
        assert_eq!(watch.open().undoable(), None);
    }
}

#[test]
fn a_deleted_category_comes_back_with_its_colour_places_and_choices() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.save_category("Dairy", "Fridge", "#4FD1C5", 5).unwrap();
    app.enter("Zqa", "Fridge");
    app.delete("Zqa");
    app.set_preference(Preference::OwnAisleOrder, true);
    app.save_category("Fridge", "Fridge", "", 1).unwrap();
    app.set_folded("Fridge", true);
    let looks = |app: &App| {
        (
            app.screen(),
            app.category_names(),
            app.category_color("Fridge").to_owned(),
        )
    };
    let before = looks(&app);
    app.delete_category("Fridge").unwrap();
    app.rename_list("Weekly", "Monday").unwrap();
    drop(app);

    let mut app = watch.open();
    app.undo().unwrap();

    assert_eq!(looks(&app), before);
    assert_eq!(app.category_for("Zqa"), "Fridge");
    app.open_list("Party").unwrap();
    assert_eq!(app.screen(), "#5 Fridge, -Brie");
}

#[test]
fn a_trips_ticks_do_not_push_out_a_deletion_and_the_files_are_bounded() {
    let watch = Watch::with(&[("Weekly", &numbered(50))]);
    let mut app = watch.open();
    app.delete("Item no0");
    app.tap("Item no1");
    assert_eq!(app.undoable(), Some(Undoable::Delete));
    app.set_preference(Preference::HideChecked, true);
    (2..50).for_each(|n| app.tap(&format!("Item no{n}")));
    drop(app);
    let files = names_in(&watch.data().join(".state"));
    assert_eq!(
        files.iter().filter(|it| it.starts_with("undo-")).count(),
        31
    );

    let mut app = watch.open();
    assert_eq!(app.last_change().unwrap().items, "Item no49");
    (0..31).for_each(|_| app.undo().unwrap());

    assert_eq!((app.current().total, app.current().checked), (50, 19));
}

#[test]
fn a_step_that_cannot_be_read_is_refused_once_and_the_one_before_it_still_works() {
    for bytes in ["{", r#"{"version":2}"#] {
        let watch = Watch::weekly();
        watch.open().delete("Milk");
        watch.put(".state/undo-7-clear.json", bytes);
        let mut app = watch.open();

        assert_eq!([app.undo(), app.undo()], [Err(Error::UndoLost), Ok(())]);

        assert!(app.find("Milk").is_some());
    }
}

/// Users have files like these. They are never edited; a later version gets samples of its own.
#[test]
fn the_state_files_of_version_1_are_read() {
    let watch = Watch::weekly();
    watch.put(
        ".state/undo-3-move.json",
        include_str!("samples/undo-1.json"),
    );
    watch.put(
        ".state/draft.json",
        r#"{"version":1,"field":"item","text":"Tom"}"#,
    );
    let mut app = watch.open();

    app.undo().unwrap();

    assert_eq!(app.hauls(), "Party 0/0, Weekly 1/5");
    assert_eq!(app.draft("item"), "Tom");
}

#[test]
fn half_typed_text_is_kept_until_it_is_finished() {
    let watch = Watch::weekly();
    watch.open().set_draft("item", "Tom");

    let mut app = watch.open();
    app.set_draft("list", "");
    assert_eq!([app.draft("item"), app.draft("list")], ["Tom", ""]);
    app.set_draft("item", "");
    drop(app);

    assert_eq!(watch.open().draft("item"), "");
}
