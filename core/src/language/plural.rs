//! Recognising a singular and its plural, in whichever language they are.

use super::pack::{Pack, Plural};
use super::packs;

/// Whether two normalised names are the same but for the number of their words.
pub(crate) fn same_thing(a: &str, b: &str) -> bool {
    if a.bytes().next() != b.bytes().next() {
        return false;
    }
    let mut others = b.split([' ', '-']);
    a.split([' ', '-']).all(|word| {
        let other = others.next();
        other.is_some_and(|other| word == other || is_plural(word, other) || is_plural(other, word))
    }) && others.next().is_none()
        && !(packs::ALL.iter()).any(|pack| pack.lookalike_names.contains(&(a.min(b), a.max(b))))
}

fn is_plural(one: &str, many: &str) -> bool {
    let fits = |rule: &Plural| {
        let stem = many
            .strip_suffix(rule.many)
            .filter(|stem| stem.len() >= rule.least);
        stem.is_some() && stem == one.strip_suffix(rule.one)
    };
    let only_looks_so = |pack: &&Pack| pack.lookalike_words.contains(&(one, many));
    many.len() > one.len()
        && one.as_bytes().get(..2) == many.as_bytes().get(..2)
        && packs::ALL.iter().flat_map(|pack| pack.plurals).any(fits)
        && !packs::ALL.iter().any(only_looks_so)
}
