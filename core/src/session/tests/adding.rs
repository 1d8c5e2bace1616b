//! Adds that can be taken back, the spelling that is offered, and where a list reopens.

use super::Watch;
use crate::{Error, Language, Undoable};

#[test]
fn taking_back_an_add_leaves_what_was_there_before() {
    let before = "+Dairy:Butter\n-Dairy:12 eggs\n-Dairy:Milk\n";
    for text in ["Tea", "butter", "2 eggs", "milk"] {
        let watch = Watch::with(&[("Weekly", before)]);
        let mut app = watch.open();
        app.add_filed(text).unwrap();
        app.add_filed("Jam").unwrap();

        app.take_back(text).unwrap();
        assert_eq!(app.last_change().unwrap().items, "Jam");
        app.undo().unwrap();

        app.flush();
        assert_eq!(watch.file("Weekly"), before, "{text}");
        assert!(!app.remembers(text) && app.last_change().is_none());
    }
}

#[test]
fn a_habit_outlasts_one_add_that_is_taken_back() {
    let watch = Watch::with(&[("Weekly", "")]);
    let mut app = watch.open();
    app.add_filed("Kefir").unwrap();
    app.clear_list("Weekly", false).unwrap();
    app.add_filed("Kefir").unwrap();
    drop(app);

    let mut app = watch.open();
    app.undo().unwrap();

    assert_eq!((app.rows().len(), &*app.usual()[0]), (0, "Kefir"));
}

#[test]
fn many_adds_push_out_no_other_step_and_the_first_can_still_be_taken_back() {
    let watch = Watch::with(&[("Weekly", "-Stamps\n")]);
    let mut app = watch.open();
    app.clear_list("Weekly", false).unwrap();
    (0..40).for_each(|n| app.add_filed(&format!("Zq n{n}")).unwrap());

    app.take_back("Zq n0").unwrap();

    assert_eq!(app.find("Zq n0"), None);
    assert!(matches!(app.take_back("Zq n0"), Err(Error::ItemGone)));
    (0..31).for_each(|_| app.undo().unwrap());
    assert_eq!(app.last_change().unwrap().kind, Undoable::Clear);
}

#[test]
fn an_add_to_another_list_is_not_the_one_that_is_taken_back() {
    let watch = Watch::with(&[("Weekly", ""), ("Party", "")]);
    let mut app = watch.open();
    for list in ["Weekly", "Party"] {
        app.open_list(list).unwrap();
        app.add_filed("Tea").unwrap();
    }
    app.open_list("Weekly").unwrap();

    app.take_back("Tea").unwrap();

    app.flush();
    let files = [watch.file("Weekly"), watch.file("Party")];
    assert_eq!(files, ["", "-Drinks:Tea\n"]);
}

#[test]
fn a_spelling_is_offered_for_a_slip_and_for_nothing_else() {
    for (locale, typed, meant) in [
        ("en", "Brocoli", Some("Broccoli")),
        ("en", "2 kg Potatos (waxy)", Some("2 kg Potatoes (waxy)")),
        ("en", "Mikl", Some("Milk")),
        ("de", "Zuchini", Some("Zucchini")),
        ("ru", "Малоко", Some("Молоко")),
        ("en", "Broccoli", None),
        ("en", "banana", None),
        ("en", "Choc", None),
        ("en", "Qwzx", None),
        ("en", "Tee", None),
        ("en", "Present for Ann", None),
        ("fr", "Brocoli", None),
    ] {
        let mut watch = Watch::with(&[("Weekly", "")]);
        watch.language = Language::from_locale(locale).unwrap();

        let offered = watch.open().spelling(typed, &[]);

        assert_eq!(offered.as_deref(), meant, "{typed}");
    }
}

#[test]
fn a_spelling_that_the_user_has_kept_is_not_questioned_again() {
    let watch = Watch::with(&[("Weekly", "")]);
    let mut app = watch.open();
    app.add_filed("Brocoli").unwrap();
    app.clear_list("Weekly", false).unwrap();

    assert_eq!(app.spelling("Brocoli", &[]), None);
}

#[test]
fn the_next_row_to_buy_can_be_a_folded_group_or_one_that_was_passed() {
    let watch = Watch::with(&[("Weekly", "-Produce:Figs\n-Dairy:Milk\n+Drinks:Tea\n")]);
    let mut app = watch.open();
    app.set_folded("Dairy", true);

    let found = [0, 2, 3, 99].map(|from| app.next_to_buy(from));

    assert_eq!(found, [1, 2, 1, 1].map(Some));
    app.set_all_checked(true).unwrap();
    assert_eq!(app.next_to_buy(0), None);
}
