//! Simulates a finger that slips, and compares what it finds with what a steady one does.
//!
//! ```text
//! cargo run --release -p shopper-core --example slips -- LANGUAGE [FILE [SCATTER]]
//! ```
//!
//! The finger aims at the first five letters of a name and corrects nothing. It scatters normally
//! on both axes, by 0.28 of a key unless `SCATTER` says otherwise, and types the nearest letter. A
//! name is found if it is among the suggestions after the last touch. The names are the first
//! column of `FILE`, or else a sample of the catalogue. There is no history.

use std::error::Error;
use std::f32::consts::TAU;
use std::{env, fs};

use fastrand::Rng;
use shopper_core::{Language, Preference, Session};
use unicode_normalization::UnicodeNormalization;

const LETTERS: usize = 5;
const SCATTER: f32 = 0.28;

/// A letter, and the middle of its key.
type Key = (char, f32, f32);

/// How many tries found their name.
#[derive(Debug, Default)]
struct Found {
    steady: usize,
    slipping: usize,
    /// With the slipping finger's letters alone, as if each touch had been in the middle.
    by_letters: usize,
}

fn main() -> Result<(), Box<dyn Error>> {
    let args = Vec::from_iter(env::args().skip(1));
    let language = args.first().and_then(|code| Language::from_locale(code));
    let language = language.ok_or("usage: slips LANGUAGE [FILE [SCATTER]]")?;
    let scatter = args.get(2).map_or(Ok(SCATTER), |text| text.parse())?;
    let folder = tempfile::tempdir()?;
    let mut session = Session::open(Some(folder.path().into()), language, || {})?;
    let names = match args.get(1) {
        Some(path) => (fs::read_to_string(path)?.lines())
            .filter_map(|line| Some(line.split('\t').next()?.to_owned()))
            .collect(),
        None => sample(&session, 1000),
    };
    for (layout, familiar) in [("alphabetical", false), ("familiar", true)] {
        session.set_preference(Preference::FamiliarKeys, familiar);
        let found = simulate(&session, &names, scatter, 5);
        let [slipping, by_letters] =
            [found.slipping, found.by_letters].map(|n| 100.0 * n as f64 / found.steady as f64);
        println!(
            "{layout}: {slipping:.1}% of the {} that a steady finger finds, \
            {by_letters:.1}% without the touches' places",
            found.steady
        );
    }
    Ok(())
}

/// Names that two or three letters bring up, from all over the alphabet.
fn sample(session: &Session, count: usize) -> Vec<String> {
    let mut random = Rng::with_seed(1);
    let letters = Vec::from_iter(keys(session).iter().map(|key| key.0));
    let mut names = Vec::new();
    for _ in 0..3 * count {
        let typed = (0..random.usize(2..=3)).filter_map(|_| random.choice(&letters));
        for name in session.suggest(&String::from_iter(typed)) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        if names.len() >= count {
            break;
        }
    }
    names
}

fn keys(session: &Session) -> Vec<Key> {
    let familiar = session.preference(Preference::FamiliarKeys);
    let layer = session.key_layers(familiar).swap_remove(0) + "⌫";
    let mut keys = Vec::new();
    for (y, row) in layer.split(' ').enumerate() {
        let left = row.chars().count() as f32 / -2.0;
        keys.extend((row.chars().enumerate()).map(|(x, key)| (key, left + x as f32, y as f32)));
    }
    keys.pop();
    keys
}

fn simulate(session: &Session, names: &[String], scatter: f32, tries: usize) -> Found {
    let (keys, mut random, mut found) = (keys(session), Rng::with_seed(15), Found::default());
    for name in names.iter().map(|name| name.to_lowercase()) {
        let finds = |(typed, touches): &(String, Vec<_>)| {
            let offered = session.suggest_touched(typed, touches);
            usize::from(offered.iter().any(|it| it.to_lowercase() == name))
        };
        found.steady += tries * finds(&touch(&name, &keys, 0.0, &mut random));
        for _ in 0..tries {
            let slipped = touch(&name, &keys, scatter, &mut random);
            found.slipping += finds(&slipped);
            found.by_letters += finds(&(slipped.0, Vec::new()));
        }
    }
    found
}

/// What a finger types for `name`, and where it lands on each key. It leaves accents out, and
/// never misses a space or a sign.
fn touch(name: &str, keys: &[Key], scatter: f32, random: &mut Rng) -> (String, Vec<(f32, f32)>) {
    let touch = |letter: char| {
        let key_for = |letter| keys.iter().find(|key| key.0 == letter);
        let Some(&(_, x, y)) = key_for(letter).or_else(|| key_for(letter.nfd().next()?)) else {
            return (letter, (0.0, 0.0));
        };
        let (far, angle) = (
            (-2.0 * (1.0 - random.f32()).ln()).sqrt(),
            TAU * random.f32(),
        );
        let (x, y) = (
            x + scatter * far * angle.cos(),
            y + scatter * far * angle.sin(),
        );
        let away = |key: &Key| (key.1 - x).abs().max((key.2 - y).abs());
        let hit = keys.iter().min_by(|a, b| away(a).total_cmp(&away(b)));
        hit.map_or((letter, (0.0, 0.0)), |key| (key.0, (x - key.1, y - key.2)))
    };
    name.chars().take(LETTERS).map(touch).unzip()
}

#[test]
fn a_slipping_finger_finds_nearly_all_that_a_steady_one_does() {
    let folder = tempfile::tempdir().unwrap();
    let mut session = Session::open(Some(folder.path().into()), Language::ENGLISH, || {}).unwrap();
    let names = sample(&session, 200);
    for familiar in [false, true] {
        session.set_preference(Preference::FamiliarKeys, familiar);
        let found = simulate(&session, &names, SCATTER, 1);
        assert!(found.steady >= 150, "{found:?}");
        assert!(found.slipping * 100 >= found.steady * 97, "{found:?}");
    }
}
