//! Renaming, colouring, ordering, adding and deleting categories.

use super::*;
use crate::Preference;

#[test]
fn a_new_name_applies_to_every_list_and_to_a_file_copied_in_later() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.save_category("Dairy", "Fridge", "", 2).unwrap();
    app.save_category("Fridge", "Cold", "", 2).unwrap();
    app.open_list("Party").unwrap();
    assert_eq!(app.screen(), "#2 Cold, -Brie");
    drop(app);

    assert_eq!(watch.file("Weekly"), WEEKLY.replace("Dairy", "Cold"));
    assert_eq!(watch.file("Party"), "-Cold:Brie\n");
    watch.write("Party", "-Dairy:Brie\n-Fridge:Feta\n");
    assert_eq!(watch.open().screen(), "#2 Cold, -Brie, -Feta");
}

#[test]
fn a_renamed_category_stays_folded_and_still_gets_its_items() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.enter("Zqxv", "Dairy");
    app.set_folded("Dairy", true);

    app.save_category("Dairy", "Fridge", "", 2).unwrap();

    assert_eq!(app.screen(), "#1 Produce, -Apples, #2 Fridge, -Stamps");
    app.open_list("Party").unwrap();
    assert_eq!(app.category_for("Yoghurt"), "Fridge");
    assert_eq!(app.category_for("Zqxv"), "Fridge");
}

#[test]
fn two_categories_can_swap_names_before_anything_is_saved() {
    let watch = Watch::with(&[("Weekly", "-A:Nails\n-B:Ball\n")]);
    let mut app = watch.open();
    app.save_category("A", "A", "", 1).unwrap();
    app.save_category("B", "B", "", 2).unwrap();
    app.faults.fail(FOR_EVER);

    for (old, name, place) in [("A", "C", 1), ("B", "A", 2), ("C", "B", 1)] {
        app.save_category(old, name, "", place).unwrap();
        app.flush();
    }
    app.faults.fail(0..0);
    drop(app);

    assert_eq!(watch.open().screen(), "#1 B, -Nails, #2 A, -Ball");
}

#[test]
fn a_name_that_is_empty_taken_or_has_a_colon_is_refused() {
    let watch = Watch::with(&[("Weekly", "-Hardware:Nails\n")]);
    let mut app = watch.open();
    let before = app.category_names();

    for (name, reason) in [
        (" ", Error::NameEmpty),
        ("a:b", Error::CategoryColon),
        ("PRODUCE", Error::NameTaken),
        ("Boissons", Error::NameTaken),
        ("hardware", Error::NameTaken),
    ] {
        assert_eq!(app.save_category("Dairy", name, "", 1), Err(reason));
    }

    assert_eq!(app.category_names(), before);
}

#[test]
fn a_colour_and_a_place_are_kept_and_the_name_stays_translated() {
    let mut watch = Watch::weekly();

    let saved = watch.open().save_category("Dairy", "Dairy", "#4FD1C5", 1);
    watch.language = language("de");
    let app = watch.open();

    assert_eq!(saved, Ok(()));
    let screen = "#1 Milchprodukte, +Butter, -Milk, #2 Obst & Gemüse, -Apples, -Stamps";
    assert_eq!(app.screen(), screen);
    assert_eq!(app.rows()[1].color(), "#4FD1C5");
    assert_eq!(watch.file("Weekly"), WEEKLY);
}

#[test]
fn a_list_with_its_own_aisle_order_leaves_the_others_alone() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.set_preference(Preference::OwnAisleOrder, true);
    app.save_category("Dairy", "Fridge", "", 1).unwrap();
    drop(app);
    let mut app = watch.open();

    assert_eq!(app.category_names()[..2], ["Fridge", "Produce"]);
    assert_eq!(watch.store().show("Weekly").unwrap()[0].text, "Butter");
    app.open_list("Party").unwrap();
    assert_eq!(app.screen(), "#2 Fridge, -Brie");
    app.open_list("Weekly").unwrap();
    app.set_preference(Preference::OwnAisleOrder, false);
    assert_eq!(app.category_names()[..2], ["Produce", "Fridge"]);
}

#[test]
fn a_category_that_only_a_file_knew_becomes_the_users_own() {
    let watch = Watch::with(&[("Weekly", "-hardware:Nails\n-Dairy:Milk\n")]);

    (watch.open().save_category("hardware", "DIY", "#F2606A", 1)).unwrap();

    let app = watch.open();
    assert_eq!(app.screen(), "#1 DIY, -Nails, #3 Dairy, -Milk");
    assert_eq!(app.category_color("DIY"), "#F2606A");
}

#[test]
fn deleting_a_category_keeps_its_items_in_every_list() {
    let watch = Watch::weekly();
    watch.write("Party", "-Produits laitiers:Brie\n");
    let mut app = watch.open();

    app.delete_category("Dairy").unwrap();
    app.add("Yoghurt", "", Filing::Automatic).unwrap();
    drop(app);

    let mut app = watch.open();
    let screen = "#1 Produce, -Apples, +Butter, -Milk, -Stamps, -Yoghurt";
    assert_eq!(app.screen(), screen);
    assert_eq!(watch.file("Party"), "-Brie\n");
    let again = app.delete_category("Dairy");
    assert_eq!(again, Err(Error::NoSuchCategory("Dairy".into())));
}

#[test]
fn adding_a_deleted_built_in_category_brings_its_filing_back() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.delete_category("Dairy").unwrap();

    app.save_category("", "Dairy", "", 99).unwrap();

    assert_eq!(app.category_names()[9], "Dairy");
    assert_eq!(app.category_for("Yoghurt"), "Dairy");
}

#[test]
fn two_apps_that_add_the_same_category_do_not_damage_the_settings() {
    let watch = Watch::weekly();
    let (mut first, mut second) = (watch.open(), watch.open());

    first.save_category("", "Toys", "", 1).unwrap();
    drop(first);
    second.save_category("", "Toys", "", 1).unwrap();
    drop(second);

    let app = watch.open();
    assert_eq!(app.settings_problem(), None);
    assert_eq!(app.category_names()[..2], ["Toys", "Produce"]);
}

#[test]
fn an_own_category_with_another_languages_name_keeps_its_items_and_its_colour() {
    let drinks = crate::language::builtin::Builtin::Drinks.name(language("es"));
    let list = format!("-Drinks:Cola\n-{drinks}:Sangria\n");
    let mut watch = Watch::with(&[("Weekly", &list)]);
    let saved = watch.open().save_category(drinks, drinks, "#4FD1C5", 1);
    assert_eq!(saved, Ok(()));

    for code in ["en", "es", "pt"] {
        watch.language = language(code);
        let mut app = watch.open();

        let screen = format!("#1 {drinks}, -Sangria, #8 Drinks, -Cola");
        assert_eq!(app.screen(), screen, "{code}");
        assert_eq!(app.rows()[1].color(), "#4FD1C5");
        assert_ne!(app.rows()[3].color(), "#4FD1C5");
        assert_eq!(app.save_category(drinks, drinks, "#4FD1C5", 1), Ok(()));
        assert_eq!(app.save_category("Drinks", "Drinks", "", 8), Ok(()));
        drop(app);
        assert_eq!(watch.file("Weekly"), list);
    }
}
