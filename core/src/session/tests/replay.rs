//! After any actions, the row changes, the session and the files all tell the same story.

use fastrand::Rng;

use super::*;
use crate::list::board::Board;
use crate::{ListSummary, Preference};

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

fn pick(rng: &mut Rng, from: &[&'static str]) -> &'static str {
    from[rng.usize(..from.len())]
}

fn some_entries(rng: &mut Rng, most: usize) -> Vec<Entry> {
    let count = rng.usize(..=most);
    let entry = |_| Entry::new(pick(rng, &TEXTS), Some(pick(rng, &CATEGORIES)), rng.bool());
    (0..count).map(entry).collect()
}

/// Some actions are refused, which is as much a part of the test.
fn act(app: &mut App, watch: &Watch, rng: &mut Rng) -> Result<(), Error> {
    let (text, category, list) = (pick(rng, &TEXTS), pick(rng, &CATEGORIES), pick(rng, &LISTS));
    let ids: Vec<_> = app.rows().iter().filter_map(Row::item_id).collect();
    let id = rng.choice(ids).unwrap_or(0);
    match rng.u8(..36) {
        0..6 => app.toggle(id)?,
        6..12 => app.add(text, category, Filing::Off)?,
        12..14 => app.set_text(id, text)?,
        14..16 => app.set_category(id, category)?,
        16..18 => app.remove(id)?,
        18 => app.move_item(id, list)?,
        19 => app.set_all_checked(rng.bool())?,
        20 => app.clear_checked()?,
        21..23 => app.undo()?,
        23 => app.set_folded(category, rng.bool()),
        24 => app.set_preference(Preference::HideChecked, rng.bool()),
        25 => app.set_preference(Preference::OwnAisleOrder, rng.bool()),
        26 => app.save_category(category, pick(rng, &CATEGORIES), "", rng.usize(..13))?,
        27 => app.delete_category(category)?,
        28 => app.open_list(list).or_else(|_| app.create_list(list))?,
        29 => app.rename_list(list, pick(rng, &LISTS))?,
        30 => app.delete_list(list)?,
        31 => watch.replace(list, &crate::format::write(&some_entries(rng, 12))),
        32 => drop(
            watch
                .store()
                .import(list, &some_entries(rng, 3), Filing::Off)?,
        ),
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
    for seed in 0..30 {
        let mut rng = Rng::with_seed(seed);
        let watch = Watch::weekly();
        let mut app = watch.open();
        let (mut rows, mut lists) = (app.rows().to_vec(), Vec::<ListSummary>::new());

        for step in 0..60 {
            let _ = act(&mut app, &watch, &mut rng);

            (app.take_row_changes().into_iter()).for_each(|change| change.apply(&mut rows));
            (app.take_list_changes().into_iter()).for_each(|change| change.apply(&mut lists));
            let entries: Vec<_> = app.board.entries().cloned().collect();
            let checked = entries.iter().filter(|entry| entry.checked).count();
            let fresh = Board::new(entries, app.layout(&app.current));
            let case = format!("seed {seed}, step {step}");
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
        eprintln!("seed {seed} expects {hauls}; {list}: {}", fresh.screen());
        app.wait_for(|app| app.hauls() == hauls && looks(app.rows()) == rows);
    }
}
