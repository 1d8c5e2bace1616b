//! The usual items over months of shopping.

use std::collections::{BTreeMap, BTreeSet};

use super::bought::Basket;
use super::history::History;
use super::suggest;
use crate::Language;

const EN: Language = Language::ENGLISH;
const HOUR: u64 = 3600;
const WEEK: u64 = 7 * 24 * HOUR;

fn buy(history: &mut History, list: &str, texts: &str, is_partial: bool, now: u64) {
    let mut basket = Basket::new(list, texts.split(", ")).unwrap();
    basket.leaves_open = is_partial;
    history.buy(&basket, now, EN);
}

fn usual(history: &History, list: &str, now: u64, count: usize) -> Vec<String> {
    let found = suggest::usual(history, list, EN, now, &|_| false, count);
    found.into_iter().map(|it| it.text).collect()
}

fn last_trip(history: &History, now: u64) -> BTreeSet<&str> {
    let bought = history.bought_on("Weekly", now).into_iter();
    bought.filter(|it| it.is_recent).map(|it| it.text).collect()
}

#[test]
fn a_lists_own_purchases_come_first_with_their_last_amounts() {
    let mut history = History::default();
    for week in 0..30 {
        let eggs = if week < 29 { "6 Eggs" } else { "12 Eggs" };
        buy(&mut history, "Weekly", eggs, false, week * WEEK);
        buy(&mut history, "Chemist", "Plasters", false, week * WEEK);
    }
    buy(&mut history, "Weekly", "Anchovies, Milk", false, 30 * WEEK);

    let found = usual(&history, "Weekly", 31 * WEEK, 5);

    assert_eq!(
        found,
        ["12 Eggs", "Milk", "Anchovies", "Plasters", "Bananas"]
    );
    assert_eq!(
        usual(&history, "Chemist", 31 * WEEK, 2),
        ["Plasters", "Eggs"]
    );
}

#[test]
fn last_summers_habit_gives_way() {
    let mut history = History::default();
    (0..10).for_each(|week| buy(&mut history, "Weekly", "Charcoal", false, week * WEEK));
    (36..40).for_each(|week| buy(&mut history, "Weekly", "Soup", false, week * WEEK));

    assert_eq!(
        usual(&history, "Weekly", 40 * WEEK, 2),
        ["Soup", "Charcoal"]
    );
}

#[test]
fn a_trip_goes_on_for_three_hours_while_items_are_open() {
    for (is_partial, later, expected) in [
        (true, HOUR, vec!["Jam", "Tea"]),
        (true, 4 * HOUR, vec!["Tea"]),
        (false, 0, vec!["Tea"]),
    ] {
        let mut history = History::default();
        buy(&mut history, "Weekly", "Jam", is_partial, WEEK);
        buy(&mut history, "Weekly", "Tea", false, WEEK + later);

        assert_eq!(Vec::from_iter(last_trip(&history, 2 * WEEK)), expected);
    }
}

#[test]
fn fetching_milk_does_not_take_the_place_of_the_weekly_shop() {
    let mut history = History::default();
    buy(
        &mut history,
        "Weekly",
        "Soap, Rice, Oil, Salt, Figs, Leeks",
        false,
        0,
    );
    buy(
        &mut history,
        "Weekly",
        "Jam, Tea, Ham, Peas, Rice, Eggs",
        false,
        WEEK,
    );
    buy(&mut history, "Weekly", "Milk", false, WEEK + 48 * HOUR);

    let expected = ["Jam", "Tea", "Ham", "Peas", "Rice", "Eggs", "Milk"];
    assert_eq!(last_trip(&history, 2 * WEEK), expected.into());
}

#[test]
fn years_of_shopping_on_many_lists_stay_bounded_and_keep_the_staples() {
    let mut history = History::default();
    for week in 0..150 {
        let rare = Vec::from_iter((0..8).map(|n| format!("3 Thing no{week}x{n}"))).join(", ");
        buy(
            &mut history,
            "Weekly",
            &(rare + ", 2 l Milk"),
            false,
            week * WEEK,
        );
        buy(
            &mut history,
            &format!("Party {week}"),
            "Milk",
            false,
            week * WEEK,
        );
    }
    let stored = serde_json::to_string(&history).unwrap();

    assert!(stored.len() < 90_000, "{}", stored.len());
    assert_eq!(serde_json::from_str::<History>(&stored).unwrap(), history);
    assert_eq!(usual(&history, "Weekly", 150 * WEEK, 1), ["2 l Milk"]);
}

/// Each line of the file is a household, a Unix time and a basket's names, with tabs between them.
#[test]
#[ignore = "it needs the baskets that docs/dev/figures.md tells how to get"]
fn on_real_baskets_the_fading_count_beats_a_plain_one() {
    let file = std::fs::read_to_string(std::env::var("SHOPPER_BASKETS").unwrap()).unwrap();
    let mut households: BTreeMap<&str, Vec<(u64, Vec<&str>)>> = BTreeMap::new();
    for line in file.lines() {
        let cells = Vec::from_iter(line.split('\t'));
        let basket = (cells[1].parse().unwrap(), cells[2..].to_vec());
        households.entry(cells[0]).or_default().push(basket);
    }
    let (mut offered, mut ours, mut plain) = (0, 0, 0);
    for baskets in households.values() {
        let (mut history, mut counts) = (History::default(), BTreeMap::<&str, usize>::new());
        for (at, (now, names)) in baskets.iter().enumerate() {
            if at + 3 >= baskets.len() {
                let mut commonest = Vec::from_iter(counts.keys().copied());
                commonest.sort_by_key(|name| std::cmp::Reverse(counts[name]));
                let top = usual(&history, "Weekly", *now, 10);
                ours += top.iter().filter(|it| names.contains(&it.as_str())).count();
                plain += commonest[..10]
                    .iter()
                    .filter(|it| names.contains(it))
                    .count();
                offered += 10;
            }
            let basket = Basket::new("Weekly", names.iter().copied()).unwrap();
            history.buy(&basket, *now, EN);
            names
                .iter()
                .for_each(|it| *counts.entry(it).or_default() += 1);
        }
    }
    let [ours, plain] = [ours, plain].map(|hits| 100.0 * hits as f64 / f64::from(offered));
    println!(
        "{} households: {ours:.1}%, and {plain:.1}% with plain counts",
        households.len()
    );
    assert!(ours > plain);
}
