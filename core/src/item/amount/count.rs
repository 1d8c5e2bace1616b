//! How many times an item's price is paid.

use super::quantity::{Quantity, PLUS};
use super::scale::unit_size;
use super::split::find;
use super::units::{self, Unit};
use crate::language::pack::AmountWords;
use crate::language::{table::Phrases, text};
use crate::Language;

/// A number below this counts packs, where it could also tell what is in one.
const LEAST_IN_PACK: f64 = 4.0;

/// What the number of an amount stands for.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// Things that are paid for one by one, as in "3 lemons" or "2 boxes of eggs".
    Things,
    /// What is inside a pack, as in "6 eggs" or "2 cloves of garlic".
    Contents,
    /// A weight or a volume.
    Measure,
    /// A pack's size, or spoons.
    Other,
}

fn kind(name: &str, quantity: &Quantity, language: Language) -> Kind {
    match quantity.unit.filter(|_| !quantity.times) {
        _ if quantity.text.contains(PLUS) => Kind::Other,
        Some((Unit::Small | Unit::Medium | Unit::Large, _)) => Kind::Measure,
        Some((_, word)) if is_measure(word, language) => Kind::Other,
        Some((_, word)) if is_size(name, word, quantity.value, language) => Kind::Other,
        Some((_, word)) if is_packed(word, language) => Kind::Contents,
        _ if quantity.times && quantity.value < LEAST_IN_PACK => Kind::Things,
        _ if !is_packed(name, language) => Kind::Things,
        _ if size(quantity, language) == Some((String::new(), quantity.value)) => Kind::Contents,
        _ => Kind::Things,
    }
}

/// The number of things that `text` asks for, each at its price. A range counts as its top, and half
/// a thing as a whole one. Any other amount is one, and so is none.
pub(crate) fn count(text: &str, language: Language) -> u32 {
    counted(text, &[Kind::Things], language)
}

/// As [`count`], but "6 eggs" are six.
pub(crate) fn pieces(text: &str, language: Language) -> u32 {
    counted(text, &[Kind::Things, Kind::Contents], language)
}

fn counted(text: &str, kinds: &[Kind], language: Language) -> u32 {
    let found = find(text, language).filter(|(name, it)| kinds.contains(&kind(name, it, language)));
    found.map_or(1, |(_, it)| it.value.ceil() as u32)
}

/// The amount in `text`, if a price for it says what another amount costs.
pub(crate) fn priced_amount(text: &str, language: Language) -> Option<&str> {
    let (name, quantity) = find(text, language)?;
    let scales = match kind(name, &quantity, language) {
        Kind::Things => quantity.value > 1.0,
        // A recipe's two eggs were not what the box held.
        Kind::Contents => quantity.value >= LEAST_IN_PACK,
        Kind::Measure => true,
        Kind::Other => false,
    };
    scales.then_some(quantity.text)
}

/// How many times the item `text` costs a price that is for the amount `per`.
pub(crate) fn multiple(text: &str, per: &str, language: Language) -> f64 {
    let Some(((name, own), per)) = find(text, language).zip(Quantity::read(per, language)) else {
        return count(text, language).into();
    };
    let ratio = (size(&own, language).zip(size(&per, language)))
        .and_then(|(own, per)| (own.0 == per.0).then_some(own.1 / per.1));
    let (own_kind, things) = (kind(name, &own, language), own.value.ceil());
    match (kind(name, &per, language), ratio) {
        (Kind::Contents, Some(ratio)) => ratio.ceil(),
        (Kind::Things, _) if own_kind == Kind::Things && !(own.multipack && per.multipack) => {
            things / per.value.ceil()
        }
        (_, Some(ratio)) => ratio,
        _ if own_kind == Kind::Things => things,
        _ => 1.0,
    }
}

/// The whole of an amount in its base unit, with a range as its top and "2 x 400g" as 800 grams.
fn size(quantity: &Quantity, language: Language) -> Option<(String, f64)> {
    let (_, after) = quantity.text.split_once(quantity.number)?;
    let (packs, each) = match quantity.multipack {
        true => (
            quantity.value,
            Quantity::read(
                after.trim_start_matches(|c: char| !c.is_numeric()),
                language,
            )?,
        ),
        false => (1.0, *quantity),
    };
    let (base, size) = unit_size(&each, language);
    Some((base, packs * each.value * size))
}

/// Whether the unit `word` tells how large one pack is, as in "Cola (6 pack)". Before the name, a
/// small number counts the packs: "2 pk bacon".
fn is_size(name: &str, word: &str, value: f64, language: Language) -> bool {
    let mut sizes = units::words(language).flat_map(|words| words.sizes.iter());
    (name.as_ptr() < word.as_ptr() || value >= LEAST_IN_PACK)
        && sizes.any(|size| word.eq_ignore_ascii_case(size))
}

/// Whether `name` has a word for what is sold by the pack, and none that says otherwise.
fn is_packed(name: &str, language: Language) -> bool {
    let name = text::normalise(name);
    let words = Vec::from_iter(name.split([' ', '-', '(', ')', ',']));
    let has = |list: fn(&AmountWords) -> Phrases| {
        let is_at = |phrase: &str, at: usize| {
            let mut rest = words[at..].iter();
            phrase.split(' ').all(|word| rest.next() == Some(&word))
        };
        (units::words(language).flat_map(|it| list(it).iter())).any(|phrase| {
            (0..words.len()).any(|at| phrase.starts_with(words[at]) && is_at(phrase, at))
        })
    };
    has(|it| it.packed) && !has(|it| it.loose)
}

/// Whether a kitchen has the item `text` anyway, whatever its amount and note.
pub(crate) fn is_staple(text: &str, language: Language) -> bool {
    let name = text::normalise(find(text, language).map_or(text, |it| it.0));
    let name = name.split(['(', ',']).next().unwrap_or_default().trim_end();
    units::words(language).any(|words| words.staples.iter().any(|it| it == name))
}

/// Whether `word` is a unit of weight or volume.
pub(crate) fn is_measure(word: &str, language: Language) -> bool {
    let word = units::letters(word);
    // Spoons and cups are written like things, and differ from them in having a scale.
    let mut scales = units::words(language).flat_map(|words| words.scales);
    matches!(Unit::named(&word, language), Some(Unit::Small | Unit::Medium | Unit::Large))
        // The first word of "fl oz".
        || word == "fl"
        || scales.any(|it| !it.base.is_empty() && it.names.split('/').any(|name| name == word))
}
