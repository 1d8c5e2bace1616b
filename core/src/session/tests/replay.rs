//! After any actions, the row changes, the session and the files all tell the same story.

use proptest::{collection::vec, prelude::*, sample::select, sample::Index};

use super::*;
use crate::list::{board::Board, items::Items};
use crate::{seeded, ListSummary, Preference};

const TEXTS: [&str; 10] = [
    "Milk",
    "milk",
    "2 milk",
    "Éclair",
    "🍌 Bananas",
    "B2",
    "B10",
    "At 10:30",
    "Tea",
    "Zqxv",
];
const CATEGORIES: [&str; 8] = [
    "", "", "Dairy", "produce", "Boissons", "Toys", "toys", "DIY",
];
const LISTS: [&str; 4] = ["Weekly", "Party", "Camp", "Shopping"];

/// One action, and values for whichever arguments it takes.
#[derive(Clone, Debug)]
struct Turn {
    action: u8,
    row: Index,
    text: &'static str,
    categories: [&'static str; 2],
    lists: [&'static str; 2],
    on: bool,
    place: usize,
    entries: Vec<Entry>,
}

prop_compose! {
    fn entry()(text in select(&TEXTS[..]), category in select(&CATEGORIES[..]), checked: bool) -> Entry {
        Entry::new(text, Some(category), checked)
    }
}

prop_compose! {
    fn turn()(
        action in 0..36_u8,
        row: Index,
        text in select(&TEXTS[..]),
        categories in [select(&CATEGORIES[..]), select(&CATEGORIES[..])],
        lists in [select(&LISTS[..]), select(&LISTS[..])],
        on: bool,
        place in 0..13_usize,
        entries in vec(entry(), 0..=12),
    ) -> Turn {
        Turn { action, row, text, categories, lists, on, place, entries }
    }
}

/// Some actions are refused, which is as much a part of the test.
fn act(app: &mut App, watch: &Watch, turn: &Turn) -> Result<(), Error> {
    let Turn { text, on, .. } = *turn;
    let ([category, other_category], [list, other_list]) = (turn.categories, turn.lists);
    let ids: Vec<_> = app.rows().iter().filter_map(Row::item_id).collect();
    let id = if ids.is_empty() {
        0
    } else {
        *turn.row.get(&ids)
    };
    match turn.action {
        0..6 => app.toggle(id)?,
        6..12 => app.add(text, category, Filing::Off)?,
        12..14 => app.set_text(id, text)?,
        14..16 => app.set_category(id, category)?,
        16..18 => app.remove(id)?,
        18 => app.move_item(id, list)?,
        19 => app.set_all_checked(on)?,
        20 => app.clear_checked()?,
        21..23 => app.undo()?,
        23 => app.set_folded(category, on),
        24 => app.set_preference(Preference::HideChecked, on),
        25 => app.set_preference(Preference::OwnAisleOrder, on),
        26 => app.save_category(category, other_category, "", turn.place)?,
        27 => app.delete_category(category)?,
        28 => app.open_list(list).or_else(|_| app.create_list(list))?,
        29 => app.rename_list(list, other_list)?,
        30 => app.delete_list(list)?,
        31 => watch.replace(list, &crate::format::write(&turn.entries)),
        32 => {
            let few = &turn.entries[..turn.entries.len() / 4];
            watch.store().import(list, few, Filing::Off)?;
        }
        33 => drop(fs::remove_file(watch.path(list))),
        _ => {
            app.reload();
            app.flush();
        }
    }
    Ok(())
}

/// All that a row shows. The same item twice may be in either order.
fn looks(rows: &[Row]) -> Vec<String> {
    let mut rows = rows.to_vec();
    for same in rows.chunk_by_mut(|a, b| a.text() == b.text() && a.number() == b.number()) {
        same.sort_by_key(Row::checked);
    }
    let look = |r: &Row| format!("{} {:?} {:?}", label(r), r.remaining(), r.aisle);
    rows.iter().map(look).collect()
}

#[test]
fn replaying_the_changes_gives_what_a_fresh_build_gives() {
    seeded::check(30, vec(turn(), 60), |turns| {
        let watch = Watch::weekly();
        let mut app = watch.open();
        let (mut rows, mut lists) = (app.rows().to_vec(), Vec::<ListSummary>::new());

        for (step, turn) in turns.iter().enumerate() {
            let _ = act(&mut app, &watch, turn);

            (app.take_row_changes().into_iter()).for_each(|change| change.apply(&mut rows));
            (app.take_list_changes().into_iter()).for_each(|change| change.apply(&mut lists));
            let entries: Vec<_> = app.workspace.open.board.entries().cloned().collect();
            let checked = entries.iter().filter(|entry| entry.checked).count();
            let fresh = Board::new(entries, app.workspace.layout(&app.current().name));
            let case = format!("step {step}");
            assert_eq!(rows, app.rows(), "{case}");
            assert_eq!(looks(&rows), looks(fresh.rows()), "{case}");
            assert_eq!(app.current().checked, checked, "{case}");
            assert_eq!(lists, app.lists(), "{case}");
        }

        // A second session knows only the files. The first must get there with no reload.
        app.flush();
        let mut fresh = watch.open();
        let (rows, hauls) = (looks(fresh.rows()), fresh.hauls());
        let list = fresh.current().name;
        eprintln!("expecting {hauls}; {list}: {}", fresh.screen());
        app.wait_for(|app| app.hauls() == hauls && looks(app.rows()) == rows);
    });
}
