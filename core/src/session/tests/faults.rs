//! Each file operation of each kind of save fails in turn.

use std::collections::BTreeSet;

use super::*;

const CHANGES: [(&str, Action); 8] = [
    ("tick", |app| app.tap("Milk")),
    ("add", |app| app.enter("Tea", "")),
    ("move", |app| app.send("Milk", "Party")),
    ("move and undo", |app| {
        app.send("Milk", "Party");
        app.undo().unwrap();
    }),
    ("rename", |app| app.rename_list("Weekly", "Monday").unwrap()),
    ("category", |app| {
        app.save_category("Dairy", "Fridge", "", 2).unwrap();
    }),
    ("delete", |app| app.delete_list("Party").unwrap()),
    ("clear", |app| app.clear_checked().unwrap()),
];

/// With every list read, so that only the saving is left to fail. One list needs a backup.
fn ready() -> (Watch, App) {
    let watch = Watch::with(&[("Weekly", WEEKLY), ("Party", "Dairy:\n* Brie\n")]);
    let mut app = watch.open();
    app.lists();
    (watch, app)
}

/// Every list as the command shows it.
fn contents(watch: &Watch) -> Vec<(String, Vec<Entry>)> {
    let store = watch.store();
    let show = |list: crate::ListSummary| (list.name.clone(), store.show(&list.name).unwrap());
    store.lists().unwrap().into_iter().map(show).collect()
}

fn texts(lists: &[(String, Vec<Entry>)]) -> BTreeSet<String> {
    let entries = lists.iter().flat_map(|(_, entries)| entries);
    entries.map(|entry| entry.text.clone()).collect()
}

fn outcome_of(change: Action) -> Vec<(String, Vec<Entry>)> {
    let (watch, mut app) = ready();
    change(&mut app);
    drop(app);
    contents(&watch)
}

#[test]
fn after_one_failure_anywhere_the_change_is_made_exactly_once() {
    for (name, change) in CHANGES {
        let expected = outcome_of(change);
        for failing in 0.. {
            let (watch, mut app) = ready();
            app.faults.fail(failing..failing + 1);

            change(&mut app);
            app.flush();
            app.flush();
            let (operations, problem) = (app.faults.operations(), app.trouble());
            drop(app);

            let case = format!("{name}, {failing} of {operations:?}");
            assert_eq!(
                (contents(&watch), problem),
                (expected.clone(), None),
                "{case}"
            );
            assert!(!watch.data().join(".unsaved.json").exists(), "{case}");
            if operations.len() <= failing {
                break;
            }
        }
    }
}

#[test]
fn wherever_the_process_dies_no_item_is_lost_or_loses_its_category() {
    for (name, change) in CHANGES {
        let after = texts(&outcome_of(change));
        for last in 0.. {
            let (watch, mut app) = ready();
            let before = texts(&contents(&watch));
            app.faults.fail(last..usize::MAX);

            change(&mut app);
            let faults = app.faults.clone();
            drop(app);
            let dairy = watch.open().category_names().remove(1);

            let case = format!("{name}, {last} of {:?}", faults.operations());
            let lists = contents(&watch);
            let backups = String::from_utf8(watch.backups().concat()).unwrap();
            for gone in before.difference(&texts(&lists)) {
                assert!(
                    !after.contains(gone) && backups.contains(gone),
                    "{gone}: {case}"
                );
            }
            for entry in lists.iter().flat_map(|(_, entries)| entries) {
                let is_dairy = ["Brie", "Butter", "Milk"].contains(&entry.text.as_str());
                assert_eq!(entry.category.as_ref() == Some(&dairy), is_dairy, "{case}");
            }
            let files = [watch.data(), watch.data().join("backup")].map(|f| names_in(&f));
            assert!(
                !files.concat().iter().any(|f| f.ends_with(".tmp")),
                "{case}"
            );
            if faults.operations().len() <= last {
                assert_eq!(texts(&lists), after, "{case}");
                break;
            }
        }
    }
}

#[test]
fn on_a_full_disk_the_reason_and_the_change_are_shown_until_there_is_room() {
    for (name, change) in CHANGES {
        let (watch, mut app) = ready();
        let before = contents(&watch);
        app.faults.fail(FOR_EVER);

        change(&mut app);
        let shown = (app.screen(), app.hauls());
        app.wait_for(|app| app.trouble() == Some(ErrorKind::StorageFull));
        assert_eq!((app.screen(), app.hauls()), shown, "{name}");
        assert_eq!(contents(&watch), before, "{name}");
        app.faults.fail(0..0);

        app.wait_for(|app| app.save_problem().is_none());
        assert_eq!(contents(&watch), outcome_of(change), "{name}");
        assert_eq!((app.screen(), app.hauls()), shown, "{name}");
    }
}

#[test]
fn a_command_makes_its_change_whole_or_says_that_it_did_not() {
    for failing in 0.. {
        let watch = Watch::with(&[("Weekly", "* Milk\n")]);
        let mut store = watch.store();
        let faults = store.faults();
        faults.fail(failing..usize::MAX);

        let added = store.type_in("Weekly", &item("Tea"), Filing::Off);

        let file = if added.is_ok() {
            "-Milk\n-Tea\n"
        } else {
            "* Milk\n"
        };
        assert_eq!(watch.file("Weekly"), file, "{failing}");
        if faults.operations().len() <= failing {
            assert!(added.is_ok());
            break;
        }
    }
}

#[test]
fn stale_temporary_files_are_cleared_and_no_others() {
    let watch = Watch::with(&[]);
    for file in [".shopper-7-0.tmp", "backup/.shopper-7-0.tmp", ".mine.tmp"] {
        watch.put(file, "-Mil");
    }

    drop(watch.open());

    assert_eq!(
        names_in(&watch.data()),
        [".mine.tmp", "backup", "settings.json"]
    );
    assert_eq!(watch.backups().len(), 0);
}
