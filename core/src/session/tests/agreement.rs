//! The command's `Store` and the app's `Session` follow the same rules.

use proptest::{collection::vec, prelude::*, sample::select};

use super::*;
use crate::item::same::Name;
use crate::{format, seeded, ItemChanges};

const TEXTS: [&str; 18] = [
    "Milk",
    "milk",
    "2 milk",
    "MILK x3",
    "Éclair",
    "eclairs",
    "Lemon",
    "3 lemons",
    "Tea (green)",
    "Tea",
    "At 10:30",
    "Zqxv",
    "limón",
    "2 latas de limones",
    "молоко",
    "молоко (2 бутылки)",
    "2 st mjölk",
    "mjölk",
];
const CATEGORIES: [&str; 9] = [
    "",
    "",
    "",
    "",
    "Dairy",
    "Boissons",
    "Toys",
    "Bebidas",
    "Молочное",
];

#[derive(Clone, Debug)]
enum Command {
    Add(Entry, Filing),
    Tick(&'static str, bool),
    Remove(&'static str),
}

fn entry(checked: impl Strategy<Value = bool>) -> impl Strategy<Value = Entry> {
    (select(&TEXTS[..]), select(&CATEGORIES[..]), checked)
        .prop_map(|(text, category, checked)| Entry::new(text, Some(category), checked))
}

fn command() -> impl Strategy<Value = Command> {
    let filing = select(&[Filing::Automatic, Filing::Off][..]);
    prop_oneof![
        3 => (entry(Just(false)), filing).prop_map(|(entry, filing)| Command::Add(entry, filing)),
        2 => (select(&TEXTS[..]), any::<bool>()).prop_map(|(name, on)| Command::Tick(name, on)),
        1 => select(&TEXTS[..]).prop_map(Command::Remove),
    ]
}

/// The one item that `name` can mean. A command acts on all of several, which no tap can.
fn only_item(app: &App, name: &str) -> Option<Row> {
    let of = |text: &str| Name::of(text, app.language());
    let is_meant =
        |row: &&Row| row.item_id().is_some() && of(name).likeness(&of(row.text())).is_some();
    match app.rows().iter().filter(is_meant).collect::<Vec<_>>()[..] {
        [row] => Some(row.clone()),
        _ => None,
    }
}

/// The history, less the times.
fn history(watch: &Watch) -> serde_json::Value {
    let settings: serde_json::Value = serde_json::from_str(&watch.get("settings.json")).unwrap();
    let memories = settings["history"].as_array().into_iter().flatten();
    let timeless = |it: &serde_json::Value| {
        serde_json::json!([
            it["name"],
            it["category"],
            it["adds"].as_f64().unwrap().round()
        ])
    };
    memories.map(timeless).collect()
}

#[test]
fn the_same_commands_give_the_same_files() {
    let languages = select(Vec::from_iter(Language::all()));
    let cases = (
        vec(entry(any::<bool>()), 0..8),
        vec(command(), 1..16),
        languages,
    );
    seeded::check(150, cases, |(mut start, commands, language)| {
        crate::disk::settings::Settings::default()
            .categories(language)
            .respell(&mut start);
        let [typed, tapped] = [(); 2].map(|()| Watch {
            language,
            ..Watch::with(&[("Weekly", &format::write(&start))])
        });
        let (mut store, mut app) = (typed.store(), tapped.open());

        for command in commands {
            match command {
                Command::Add(entry, filing) => {
                    let category = entry.category.as_deref().unwrap_or("");
                    app.add(&entry.text, category, filing).unwrap();
                    store.type_in("Weekly", &[entry], filing).unwrap();
                }
                Command::Tick(name, on) => {
                    let Some(row) = only_item(&app, name) else {
                        continue;
                    };
                    if row.checked() != on {
                        app.toggle(row.item_id().unwrap()).unwrap();
                    }
                    store.set_checked("Weekly", &[name.into()], on).unwrap();
                }
                Command::Remove(name) => {
                    let Some(row) = only_item(&app, name) else {
                        continue;
                    };
                    app.remove(row.item_id().unwrap()).unwrap();
                    store.remove("Weekly", &[name.into()]).unwrap();
                }
            }
        }
        app.flush();

        assert_eq!(typed.file("Weekly"), tapped.file("Weekly"));
        assert_eq!(history(&typed), history(&tapped));
    });
}

#[test]
fn adding_what_is_needed_already_leaves_its_ticked_namesake_alone() {
    for file in ["+Milk\n-Milk\n", "-Milk\n+Milk\n"] {
        let watch = Watch::with(&[("Weekly", file)]);

        watch
            .store()
            .type_in("Weekly", &item("Milk"), Filing::Off)
            .unwrap();
        watch
            .store()
            .import("Weekly", &item("Milk"), Filing::Off)
            .unwrap();
        watch.open().enter("Milk", "");

        assert_eq!(watch.file("Weekly"), file);
    }
}

#[test]
fn an_edit_that_is_refused_in_any_part_changes_nothing() {
    let watch = Watch::weekly();
    watch.write("Broken", b"\x89PNG\0\0");
    let mut app = watch.open();
    let before = app.screen();

    for [text, category, list] in [
        ["Butter", "Pantry", "Weekly"],
        ["", "Pantry", "Party"],
        ["Cream", "A:B", "Party"],
        ["Cream", "Pantry", "Gone"],
        ["Cream", "Pantry", "Broken"],
    ] {
        let [text, category, list] = [text, category, list].map(|it| Some(it.to_owned()));
        let milk = app.id("Milk");
        assert!(app
            .edit(
                milk,
                &ItemChanges {
                    refiles: false,
                    text,
                    category,
                    list,
                    price: None,
                    price_is_for_all: false,
                }
            )
            .is_err());
    }
    app.flush();

    assert_eq!(app.screen(), before);
    assert_eq!(
        (watch.file("Weekly"), watch.file("Party")),
        (WEEKLY.into(), "-Dairy:Brie\n".into())
    );
    assert!(!app.remembers("Cream") && app.undoable().is_none());
}

#[test]
fn one_edit_renames_refiles_and_moves_and_one_undo_takes_it_back() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    let [text, category, list] = ["Oat milk", "Drinks", "Party"].map(|it| Some(it.to_owned()));
    let (milk, before) = (app.id("Milk"), app.screen());

    app.edit(
        milk,
        &ItemChanges {
            refiles: false,
            text,
            category,
            list,
            price: None,
            price_is_for_all: false,
        },
    )
    .unwrap();
    app.flush();
    assert_eq!(watch.file("Party"), "-Dairy:Brie\n-Drinks:Oat milk\n");
    assert_eq!(app.find("Milk"), None);

    app.undo().unwrap();
    app.flush();
    assert_eq!(
        (app.screen(), watch.file("Party")),
        (before, "-Dairy:Brie\n".into())
    );
}
