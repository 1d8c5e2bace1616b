//! A list means the same to the screen, the writer and the command, in every language.

use proptest::{collection::vec, prelude::*, sample::select, sample::Index};

use super::*;
use crate::change::{Change, Edits, Effect};
use crate::list::{category::Categories, edit::Edit, starter};
use crate::{seeded, ItemChanges, Preference};

fn watch_in(language: Language, lists: &[(&str, &str)]) -> Watch {
    Watch {
        language,
        ..Watch::with(lists)
    }
}

/// The shapes of lines, where `C` is a category's name and `I` one of its items.
#[rustfmt::skip]
const LINES: [&str; 16] = [
    "C\nI", "C", "I", "\nC\n- I", "## C", "C:", "-C:I", "+C:I", "C: I", "- C: 2 I", "- [x] I",
    "* C\n  * I", "-I", "+I (2 kg)", "**C**\n- ~~I~~", "-Toys:I",
];

/// A file as a speaker of `language` might type it.
fn untidy(language: Language, lines: &[(&str, Index, bool)]) -> String {
    let items = starter::entries(&Categories::builtin(language), language);
    let line = |&(shape, item, is_lower): &(&str, Index, bool)| {
        let item = item.get(&items);
        let category = Categories::builtin(language)
            .shown(item.category.as_ref().unwrap())
            .to_owned();
        let piece = |c: char| match c {
            'C' if is_lower => category.to_lowercase(),
            'C' => category.clone(),
            'I' => item.text.clone(),
            other => other.to_string(),
        };
        shape.chars().map(piece).collect::<String>() + "\n"
    };
    lines.iter().map(line).collect()
}

/// Does one of the things that a user can, to the item and the category that are picked. Some
/// are refused, as a taken name is.
fn act(app: &mut App, (kind, item, category): (u8, Index, Index)) {
    let category = category.get(&app.category_names()).clone();
    let ids = Vec::from_iter(app.rows().iter().filter_map(Row::item_id));
    let id = if ids.is_empty() { 0 } else { *item.get(&ids) };
    let text = app
        .item(id)
        .map_or("Zqxv".into(), |row| row.name().to_owned());
    let other = ["Weekly", "Party"][usize::from(app.current().name == "Weekly")];
    let mut changes = ItemChanges::default();
    let _ = match kind {
        0..=2 => app.toggle(id),
        3 | 4 => app.remove(id),
        5 => app.clear_checked(),
        6 => app.set_all_checked(item.index(2) == 0),
        7 => app.add(&format!("3 {text}"), "", Filing::Automatic),
        8 => app.add(&format!("{text} (x)"), &category, Filing::Off),
        9 | 10 => app.undo(),
        11 => app.open_list(other),
        12 => app.file_uncategorised().map(drop),
        13 => app.save_category(&category, &format!("{category}s"), "", 1),
        14 => app.delete_category(&category),
        15 => return app.set_preference(Preference::HideChecked, item.index(2) == 0),
        16 => return app.flush(),
        _ => {
            match kind {
                17 => changes.text = Some(format!("{text} z")),
                18 => changes.category = Some(category),
                _ => changes.list = Some(other.to_owned()),
            }
            app.edit(id, &changes)
        }
    };
}

/// The rows on the screen. Two with one text may stand in either order, so the ticked one is put first.
fn rows(app: &App) -> Vec<String> {
    let mut rows = app.rows().to_vec();
    let twins = rows.chunk_by_mut(|a, b| a.text() == b.text() && a.number() == b.number());
    twins.for_each(|twins| twins.sort_by_key(label));
    rows.iter().map(label).collect()
}

#[test]
fn after_any_commands_on_untidy_files_a_restart_shows_what_the_screen_showed() {
    for language in Language::all() {
        let file = || vec((select(&LINES[..]), any::<Index>(), any::<bool>()), 1..8);
        let actions = vec((0..20_u8, any::<Index>(), any::<Index>()), 1..10);
        seeded::check(24, (file(), file(), actions), |(weekly, party, actions)| {
            let [weekly, party] = [weekly, party].map(|lines| untidy(language, &lines));
            let watch = watch_in(language, &[("Weekly", &weekly), ("Party", &party)]);
            let mut app = watch.open();

            actions.into_iter().for_each(|it| act(&mut app, it));
            let shown = (rows(&app), app.hauls());
            app.flush();

            let case = format!("{language:?}\n{weekly}\n{party}");
            assert_eq!(app.save_problem(), None, "{case}");
            drop(app);
            let mut app = watch.open();
            assert_eq!((rows(&app), app.hauls()), shown, "{case}");
        });
    }
}

#[test]
fn changes_to_a_spanish_file_are_saved_as_they_are_shown() {
    let cases: [(&str, Action, &str); 3] = [
        ("-Bebidas:agua\n-pan\n", |app| app.delete("agua"), "-pan\n"),
        (
            "+Bebidas:agua\n-pan\n",
            |app| app.clear_checked().unwrap(),
            "-pan\n",
        ),
        ("Lácteos\nleche\n", |app| app.tap("leche"), "+Dairy:leche\n"),
    ];
    for (before, change, after) in cases {
        let watch = watch_in(language("es"), &[("Weekly", before)]);
        change(&mut watch.open());
        assert_eq!(watch.file("Weekly"), after);
    }
}

#[test]
fn an_edit_that_finds_no_item_is_a_fault_unless_the_file_has_changed() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.tap("Apples");
    app.flush();
    let edits = vec![Edit::new(
        Some(&Entry::new("Milk", Some("Drinks"), false)),
        None,
    )];
    let effects = vec![Effect::Edit(Edits::new("Weekly", edits))];

    (app.workspace.writer).save(Change {
        effects,
        ..Change::default()
    });
    app.flush();
    assert_eq!(app.save_problem(), Some(&Error::Internal));

    watch.replace("Weekly", "-Drinks:Milk\n");
    app.delete("Milk");
    app.flush();
    assert_eq!(app.save_problem(), None);
    assert_eq!(app.screen(), "#7 Drinks, -Milk");
}

#[test]
fn two_stores_on_one_thread_each_keep_their_language() {
    let watch = watch_in(language("ru"), &[("Weekly", "-молоко\n")]);
    let mut russian = watch.store();
    let _english = Watch::new().store();

    (russian.type_in("Weekly", &item("2 бутылки молоко"), Filing::Off)).unwrap();

    assert_eq!(watch.file("Weekly"), "-2 бутылки молоко\n");
}
