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
    one.as_bytes().first() == many.as_bytes().first()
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

/// Where a plural's ending that has accents starts in `word`, which has its accents. With no such
/// ending, that is the end of the word.
pub(crate) fn accented_ending(word: &str, language: Language) -> usize {
    let mut endings = rules(language).flat_map(|rules| rules.accented_endings.iter());
    endings
        .find_map(|it| word.strip_suffix(it))
        .unwrap_or(word)
        .len()
}

/// Takes the letters that a plural could change off the end of a normalised word. A singular and
/// its plural always have the same root, and so do some unrelated words.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rooter {
    language: Language,
    /// A bit for each of those letters that is ASCII, which spares most words a search of the rules.
    ascii: u128,
}

impl Rooter {
    pub(crate) fn new(language: Language) -> Self {
        let changing = rules(language).flat_map(|rules| rules.changing);
        let bits = changing.filter_map(|&letter| 1_u128.checked_shl(letter.into()));
        Self {
            language,
            ascii: bits.fold(0, |all, bit| all | bit),
        }
    }

    pub(crate) fn root(self, word: &str) -> &str {
        word.trim_end_matches(|letter: char| match self.ascii.checked_shr(letter.into()) {
            Some(bits) => bits & 1 == 1,
            None => rules(self.language).any(|rules| rules.changing.contains(&letter)),
        })
    }
}
