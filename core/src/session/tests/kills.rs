//! Two people change and undo by turns, and either may be killed at any file operation.

use std::collections::BTreeMap;

use proptest::{collection::vec, option, prelude::*};

use super::*;
use crate::{seeded, Price};

const NAMES: [&str; 4] = ["Zqa", "Zqb", "Zqc", "Zqd"];
const LISTS: [(&str, &str); 2] = [
    ("Weekly", "-500 g Zqa\n+Dairy:Zqb\n-Zqc\n"),
    ("Party", "-100 g Zqa\n-Zqd\n"),
];

#[derive(Clone, Copy, Debug)]
struct Turn {
    on_watch: bool,
    action: u8,
    name: usize,
    dies_at: Option<usize>,
}

/// The lists, the prices, the history without its times, and how many steps can be undone.
fn folder(
    watch: &Watch,
) -> (
    Vec<String>,
    Vec<Option<Price>>,
    BTreeMap<String, String>,
    usize,
) {
    let app = watch.open();
    let memory = |it: &serde_json::Value| {
        let (adds, bought) = (
            it["adds"].as_f64().unwrap().round(),
            it["bought"].as_array().map(Vec::len),
        );
        (
            it["name"].to_string(),
            format!("{adds} {} {bought:?}", it["category"]),
        )
    };
    (
        LISTS.iter().map(|it| watch.file(it.0)).collect(),
        NAMES.iter().map(|it| app.price_of(it)).collect(),
        watch
            .history()
            .as_array()
            .unwrap()
            .iter()
            .map(memory)
            .collect(),
        app.workspace.journal.steps().count(),
    )
}

/// Many of these are refused, which is as much a part of the test.
fn act(watch: &Watch, turn: Turn) {
    let (name, failing) = (
        NAMES[turn.name],
        turn.dies_at.map_or(0..0, |at| at..usize::MAX),
    );
    let amount = format!("250 g {name}");
    if !turn.on_watch {
        let mut store = watch.store();
        store.faults().fail(failing);
        let priced = store.read_text(&format!("{amount} - €2.00\n"));
        let _ = match turn.action {
            0 | 1 => store.add(
                "Weekly",
                Addition {
                    sums: true,
                    ..priced.into()
                },
            ),
            2 => store.type_in("Weekly", &item(name), Filing::Off),
            3 => store.set_checked("Weekly", &[name.into()], true),
            4 | 5 => store.remove("Weekly", &[name.into()]),
            _ => store.undo(None),
        };
        return;
    }
    let mut app = watch.open();
    app.open_list("Weekly").unwrap();
    app.lists();
    app.flush();
    app.faults.fail(failing);
    let id = app.find(name).unwrap_or(0);
    let [category, price, list] = ["Drinks", "3", "Party"].map(|it| Some(it.to_owned()));
    let _ = match turn.action {
        0 => app.add_from_list("Party"),
        1 => app.add_filed(&amount),
        2 => app.edit(
            id,
            &ItemChanges {
                refiles: false,
                price_is_for_all: false,
                text: None,
                category,
                price,
                list,
            },
        ),
        3 => app.toggle(id),
        4 => app.clear_checked(),
        5 => app.delete_category("Dairy"),
        _ => app.undo(),
    };
}

#[test]
fn each_change_is_made_whole_or_not_at_all_and_all_can_be_undone() {
    let turn = (
        any::<bool>(),
        0..8_u8,
        0..NAMES.len(),
        option::weighted(0.6, 0..45_usize),
    );
    let turn = turn.prop_map(|(on_watch, action, name, dies_at)| Turn {
        on_watch,
        action,
        name,
        dies_at,
    });
    seeded::check(60, vec(turn, 1..12), |turns| {
        // The twin lives through the changes that were made, and never sees the others.
        let [watch, twin] = [(); 2].map(|()| Watch::with(&LISTS));
        let start = folder(&watch);

        for turn in turns {
            let before = folder(&twin);
            act(&watch, turn);
            let after = folder(&watch);
            if after != before || turn.dies_at.is_none() {
                act(
                    &twin,
                    Turn {
                        dies_at: None,
                        ..turn
                    },
                );
            }
            assert_eq!(after, folder(&twin), "{turn:?}");
        }

        while watch.store().undo(None).is_ok() {}
        assert_eq!(folder(&watch), start);
    });
}

#[test]
fn whoever_comes_next_finishes_a_sum_that_was_cut_short_and_never_doubles_it() {
    for dies_at in 0..45 {
        let watch = Watch::with(&LISTS);
        let sum = |on_watch, dies_at| {
            act(
                &watch,
                Turn {
                    on_watch,
                    action: 0,
                    name: 0,
                    dies_at,
                },
            )
        };
        let mut app = watch.open();
        sum(false, Some(dies_at));

        app.add_from_list("Party").unwrap();
        drop(app);

        let (lists, prices, _, steps) = folder(&watch);
        let expected = if steps == 2 {
            ("-850 g", true)
        } else {
            ("-600 g", false)
        };
        assert_eq!((&lists[0][..6], prices[0].is_some()), expected, "{dies_at}");
    }
}

#[test]
fn a_deletion_that_was_cut_short_spares_a_file_that_is_copied_in_afterwards() {
    for dies_at in 0..30 {
        let watch = Watch::with(&LISTS);
        let mut app = watch.open();
        app.lists();
        app.faults.fail(dies_at..usize::MAX);
        app.delete_list("Party").unwrap();
        drop(app);

        watch.write("Party", "-Cake\n");
        drop(watch.open());

        assert_eq!(watch.file("Party"), "-Cake\n", "{dies_at}");
    }
}
