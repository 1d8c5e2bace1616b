//! Shoppers in simulated shops. `session/tests/route.rs` has the rules of a trip.

use proptest::prelude::RngCore;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::learning::MOST_TRIPS;
use super::trip::MOST_TICKS;
use super::{Cause, Route};
use crate::language::builtin::Builtin;
use crate::list::category::{Categories, Category};
use crate::list::edit::Edit;
use crate::list::{board::Board, items::Items, layout::Layout};
use crate::{Entry, Language};

struct Shopper {
    route: Route,
    categories: Categories,
}

impl Shopper {
    fn new() -> Self {
        let categories = Categories::new(&Builtin::ALL.map(Category::builtin), Language::ENGLISH);
        let mut route = Route::default();
        route.start(&categories);
        Self { route, categories }
    }

    fn order(&self) -> Vec<String> {
        self.route.order().unwrap().to_vec()
    }

    /// Ticks an item in each of these aisles in turn, which is all that the list has.
    fn tick(&mut self, aisles: &[String]) -> Board {
        let entry =
            |(n, aisle): (usize, &String)| Entry::new(&format!("n{n:04}"), Some(aisle), false);
        let layout = Layout::new(
            "",
            self.categories.clone().in_order(&self.order()),
            &[],
            false,
        );
        let mut list = Board::new(aisles.iter().enumerate().map(entry).collect(), layout);
        for id in list.all().map(|(id, _)| id).collect::<Vec<_>>() {
            let from = list.get(id).unwrap();
            let edit = Edit::of_row((id, from), Some(from.ticked(true)));
            assert!(list.apply(&edit));
            self.route.follow(Cause::Tap, Some(&edit), &list, 0);
        }
        list
    }

    fn shop(&mut self, aisles: &[String]) {
        let list = self.tick(aisles);
        self.route.follow(Cause::User, None, &list, 0);
    }

    /// The share of the pairs of aisles that stand as in `walk`.
    fn agreement(&self, walk: &[String]) -> f64 {
        let place = |aisle| walk.iter().position(|it| it == aisle);
        let order = self.route.order().unwrap();
        let pairs = (0..order.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
        let right = pairs
            .clone()
            .filter(|&(a, b)| place(&order[a]) < place(&order[b]));
        right.count() as f64 / pairs.count() as f64
    }
}

fn below(rng: &mut TestRng, end: usize) -> usize {
    rng.next_u32() as usize % end
}

fn shuffled(rng: &mut TestRng, mut aisles: Vec<String>) -> Vec<String> {
    for last in (1..aisles.len()).rev() {
        aisles.swap(last, below(rng, last + 1));
    }
    aisles
}

/// Seven of the ten aisles, with up to `most` items in each. One tick in ten comes at any moment.
fn trip(rng: &mut TestRng, walk: &[String], most: usize) -> Vec<String> {
    let visited = &shuffled(rng, walk.to_vec())[..7];
    let (mut ticks, mut strays) = (Vec::new(), Vec::new());
    for aisle in walk.iter().filter(|aisle| visited.contains(aisle)) {
        for _ in 0..=below(rng, most) {
            match below(rng, 10) {
                0 => strays.push(aisle.clone()),
                _ => ticks.push(aisle.clone()),
            }
        }
    }
    for stray in strays {
        ticks.insert(below(rng, ticks.len() + 1), stray);
    }
    ticks
}

/// `--nocapture` prints the figures that the docs give.
#[test]
fn five_trips_teach_a_shop_and_five_more_its_new_order() {
    const SHOPS: usize = 200;
    for most in [1, 3] {
        let mut rng = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
        let mut scores = [("new", Vec::new()), ("rearranged", Vec::new())];
        for _ in 0..SHOPS {
            let mut shopper = Shopper::new();
            for (_, scores) in &mut scores {
                let walk = shuffled(&mut rng, shopper.order());
                assert_eq!(walk.len(), 10);
                (0..5).for_each(|_| shopper.shop(&trip(&mut rng, &walk, most)));
                scores.push(shopper.agreement(&walk));
            }
        }

        for (shop, scores) in scores {
            let mean = scores.iter().sum::<f64>() / SHOPS as f64;
            let worst = scores.iter().copied().fold(1.0, f64::min);
            let good = scores.iter().filter(|&&score| score >= 0.95).count();
            println!("up to {most} items, {shop}: mean {mean:.3}, worst {worst:.3}, {good} of {SHOPS} reach 0.95");
            assert!(mean >= 0.95, "up to {most} items, {shop}: {mean}");
        }
    }
}

#[test]
fn a_newer_trip_outweighs_an_older_one_but_not_a_habit() {
    let mut shopper = Shopper::new();
    let forwards = shopper.order();
    let backwards: Vec<_> = forwards.iter().rev().cloned().collect();

    shopper.shop(&forwards);
    shopper.shop(&backwards);
    assert_eq!(shopper.order(), backwards);

    shopper.shop(&backwards);
    shopper.shop(&backwards);
    shopper.shop(&forwards);
    assert_eq!(shopper.order(), backwards);
}

#[test]
fn trips_to_one_aisle_forget_nothing_and_unvisited_aisles_keep_their_places() {
    let mut shopper = Shopper::new();
    let mut expected = shopper.order();
    expected.swap(1, 8);

    shopper.shop(&[expected[1].clone(), expected[8].clone()]);
    let before = shopper.route.clone();
    (0..9).for_each(|_| shopper.shop(&[expected[8].clone(), expected[8].clone()]));

    assert_eq!((shopper.order(), shopper.route), (expected, before));
}

#[test]
fn what_is_stored_is_bounded_and_a_long_trip_keeps_its_first_aisles() {
    let mut shopper = Shopper::new();
    let backwards: Vec<_> = shopper.order().into_iter().rev().collect();
    let long: Vec<_> = backwards
        .iter()
        .flat_map(|it| vec![it.clone(); 50])
        .collect();

    (0..MOST_TRIPS + 2).for_each(|_| shopper.shop(&long));
    shopper.tick(&long);

    let stored = serde_json::to_value(&shopper.route).unwrap();
    let length = |list: &serde_json::Value| list.as_array().unwrap().len();
    assert_eq!(length(&stored["trips"]), MOST_TRIPS);
    assert_eq!(
        [&stored["trips"][0], &stored["trip"]["ticks"]].map(length),
        [MOST_TICKS; 2]
    );
    assert_eq!(shopper.order(), backwards);
}
