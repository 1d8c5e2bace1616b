//! The first start on a watch that had the C++ Shopper.

use super::*;

const CATEGORIES: &str = r##"[
    {"name": "Produits", "color": "#7BC67E", "sortOrder": 2},
    {"name": "Fridge", "color": "#f5e642", "sortOrder": 1}
]"##;

fn in_home(watch: &Watch, list: &str) -> PathBuf {
    watch.home.path().join(format!("{list}-shopper.txt"))
}

fn old_watch(data: &[(&str, &str)], home: &[(&str, &str)]) -> Watch {
    let watch = Watch::new();
    data.iter().for_each(|(list, text)| watch.write(list, text));
    for (list, text) in home {
        fs::write(in_home(&watch, list), text).unwrap();
    }
    watch
}

#[test]
fn lists_arrive_from_both_places_and_nothing_is_changed_or_deleted() {
    let data = [("Weekly", WEEKLY), ("Same", "-Jam\n"), ("Gone", "")];
    let home = [
        ("Weekly", "-Tea\n"),
        ("Same", "-Jam\n"),
        ("Camp", "+Tent\n"),
        ("Old", ""),
    ];
    let watch = old_watch(&data, &home);

    let mut app = watch.open();
    app.finish_upgrade("", "", "");
    app.flush();

    let hauls = "Camp 1/1, Same 0/1, Weekly 1/4, Weekly 2 0/1, Starter Pack 0/20";
    assert_eq!(app.hauls(), hauls);
    assert_eq!(app.category_names().len(), 10);
    assert!(data.iter().all(|(list, text)| watch.file(list) == *text));
    for (list, text) in home {
        assert_eq!(fs::read_to_string(in_home(&watch, list)).unwrap(), text);
    }
}

#[test]
fn category_names_their_order_and_the_last_list_are_taken_over() {
    let weekly = "-Fridge:Milk\n-Produits:Poires\n";
    let watch = old_watch(&[("Weekly", weekly)], &[("Camp", "-Tent\n")]);

    (watch.open()).finish_upgrade(r#"["Camp","Weekly"]"#, "Weekly", CATEGORIES);

    let app = watch.open();
    assert_eq!(app.screen(), "#1 Fridge, -Milk, #2 Produce, -Poires");
    assert_eq!(app.category_for("Yoghurt"), "Fridge");
    assert_eq!(watch.file("Weekly"), weekly);
}

#[test]
fn a_category_that_was_given_anothers_name_can_be_changed_but_not_doubled() {
    let mut watch = old_watch(&[("Weekly", "-Dairy:Pears\n")], &[]);
    watch.language = language("de");
    let mut app = watch.open();
    app.finish_upgrade("", "", &CATEGORIES.replace("Produits", "Dairy"));

    let moved = app.save_category("Dairy", "Dairy", "", 1);
    let doubled = app.save_category("Fridge", "Milchprodukte", "", 2);
    drop(app);

    assert_eq!((moved, doubled), (Ok(()), Err(Error::NameTaken)));
    assert_eq!(watch.open().screen(), "#1 Dairy, -Pears");
}

#[test]
fn an_empty_file_is_a_list_only_if_the_old_app_still_listed_it() {
    let watch = old_watch(&[("Empty", ""), ("Gone", "")], &[]);
    let mut app = watch.open();

    app.finish_upgrade(r#"["Empty"]"#, "Gone", "");

    assert_eq!(app.hauls(), "Empty 0/0, Starter Pack 0/20");
    drop(app);
    assert_eq!(watch.open().hauls(), "Empty 0/0, Starter Pack 0/20");
    assert_eq!(watch.store().lists().unwrap().len(), 2);
}

#[test]
fn the_name_of_a_leftover_is_free() {
    let data = [("A", ""), ("B", ""), ("C", ""), ("Typed", "* Tea\r\n")];
    let watch = old_watch(&data, &[]);
    let mut app = watch.open();

    app.create_list("A").unwrap();
    app.rename_list("Typed", "B").unwrap();
    watch.write("C", "-Jam\n");
    drop(app);

    assert_eq!(
        watch.open().hauls(),
        "A 0/0, B 0/1, C 0/1, Starter Pack 0/20"
    );
    assert_eq!(watch.file("B"), "* Tea\r\n");
}

#[test]
fn it_happens_once_even_if_the_settings_are_damaged_later() {
    let watch = old_watch(&[], &[("Camp", "-Tent\n")]);
    let mut app = watch.open();
    assert!(app.upgrade_pending());
    app.finish_upgrade("junk", "../x", "[7]");
    app.delete_list("Camp").unwrap();
    drop(app);

    let mut app = watch.open();
    app.finish_upgrade("", "", CATEGORIES);

    assert!(!app.upgrade_pending() && !app.has_list("Camp"));
    assert_eq!(app.category_names()[..2], ["Produce", "Dairy"]);
    drop(app);
    watch.put("settings.json", "{");
    assert!(!watch.open().has_list("Camp"));
}

#[test]
fn wherever_the_first_start_dies_the_next_brings_each_list_once() {
    for last in 1.. {
        let watch = old_watch(&[("Weekly", WEEKLY), ("Gone", "")], &[("Weekly", "-Tea\n")]);
        let places = watch.places();
        let faults = places.folder.files.faults.clone();
        faults.fail(last..usize::MAX);

        drop(watch.open_in(places));

        let hauls = watch.open().hauls().replace(", Starter Pack 0/20", "");
        assert_eq!(hauls, "Weekly 1/4, Weekly 2 0/1", "{last}");
        if faults.operations().len() <= last {
            break;
        }
    }
}

#[test]
fn a_given_data_folder_has_no_other_place_and_no_upgrade() {
    let watch = old_watch(&[("Empty", "")], &[("Camp", "-Tent\n")]);
    let places = Places::find("app".as_ref(), Some(watch.data()), watch.language).unwrap();
    assert!(places.home.is_none() && places.spare_folders.is_empty());

    let mut app = watch.open_in(places);
    app.finish_upgrade("", "", CATEGORIES);

    assert_eq!(app.hauls(), "Empty 0/0, Starter Pack 0/20");
    assert_eq!(app.category_names()[..2], ["Produce", "Dairy"]);
}
