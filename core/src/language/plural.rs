//! Recognising a singular and its plural, in whichever language they are.

use std::sync::LazyLock;

use super::pack::Plural;
use super::packs;

fn rules() -> impl Iterator<Item = &'static Plural> {
    packs::ALL.iter().flat_map(|pack| pack.plurals)
}

/// Whether the normalised word `many` is formed like a plural of `one`.
pub(crate) fn is_plural(one: &str, many: &str) -> bool {
    let fits = |rule: &Plural| {
        let stem = many
            .strip_suffix(rule.many)
            .filter(|stem| stem.len() >= rule.least);
        stem.is_some() && stem == one.strip_suffix(rule.one)
    };
    many.len() > one.len()
        && one.as_bytes().get(..2) == many.as_bytes().get(..2)
        && rules().any(fits)
}

/// Whether a plural may have this accent where its singular has none.
pub(crate) fn may_add_accent(accent: char) -> bool {
    packs::ALL
        .iter()
        .any(|pack| pack.plural_accents.contains(&accent))
}

/// A normalised word without the letters that a plural could change. A singular and its plural
/// always have the same root, and so do some unrelated words.
pub(crate) fn root(word: &str) -> &str {
    static CHANGING: LazyLock<Vec<char>> = LazyLock::new(|| {
        let mut letters = Vec::new();
        for rule in rules() {
            let shared = rule
                .one
                .chars()
                .zip(rule.many.chars())
                .take_while(|(a, b)| a == b)
                .count();
            letters.extend(
                rule.one
                    .chars()
                    .skip(shared)
                    .chain(rule.many.chars().skip(shared)),
            );
        }
        letters.sort_unstable();
        letters.dedup();
        letters
    });
    word.trim_end_matches(&CHANGING[..])
}
