//! Recognising a singular and its plural, in any language that is in use.

use super::pack::{Plural, Plurals};
use super::Language;

fn rules(language: Language) -> impl Iterator<Item = &'static Plurals> + Clone {
    language.packs().map(|pack| &pack.plurals)
}

/// Whether the normalised word `many` is formed like a plural of `one`.
pub(crate) fn is_plural(one: &str, many: &str, language: Language) -> bool {
    let fits = |rule: &Plural| {
        many.strip_suffix(rule.many).is_some_and(|stem| {
            Some(stem) == one.strip_suffix(rule.one) && stem.chars().count() >= rule.least
        })
    };
    one.as_bytes().get(..2) == many.as_bytes().get(..2)
        && one != many
        && rules(language).flat_map(|rules| rules.forms).any(fits)
}

/// Whether a plural may have this accent where its singular has none.
pub(crate) fn may_add_accent(accent: char, language: Language) -> bool {
    rules(language).any(|rules| rules.added_accents.contains(accent))
}

/// Whether a singular may have this accent where its plural has none.
pub(crate) fn may_lose_accent(accent: char, language: Language) -> bool {
    rules(language).any(|rules| rules.lost_accents.contains(accent))
}

/// Gives a normalised word without the letters that a plural could change. A singular and its plural
/// always have the same root, and so do some unrelated words.
pub(crate) fn rooter(language: Language) -> impl Fn(&str) -> &str {
    let rules = rules(language);
    move |word| {
        word.trim_end_matches(|letter| rules.clone().any(|it| it.changing.contains(&letter)))
    }
}
