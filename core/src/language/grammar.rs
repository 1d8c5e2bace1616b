//! How each language builds the names of products.

use super::table::Phrases;

/// Where in a name the noun stands that names the product.
#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(dead_code, reason = "it is up to the packs which of these are used")]
pub(crate) enum Head {
    /// "Apple juice".
    Last,
    /// "Jus de pomme".
    First,
    /// Before other nouns, but on either side of a flavour: "sok jabłkowy" or "jabłkowy sok".
    Either,
}

pub(crate) struct Grammar {
    pub(crate) head: Head,
    /// Whether nouns are written together: "Apfelsaft".
    pub(crate) compounds: bool,
    /// The endings of words that look like compounds and are not, and the exceptions to them.
    pub(super) adjectives: Phrases,
    pub(super) not_adjectives: Phrases,
    /// The steps from a word to its stem, in order.
    pub(super) endings: &'static [Endings],
    /// Other ways to write a letter, each with that letter normalised: "ae" for "ä".
    pub(super) spellings: &'static [(&'static str, &'static str)],
}

/// One step towards a stem. The first ending that fits is replaced.
pub(super) struct Endings {
    /// Each ending, and what takes its place.
    pub(super) swaps: &'static [(&'static str, &'static str)],
    /// The fewest letters that the word may be left with.
    pub(super) least: usize,
}

impl Grammar {
    /// Whether a normalised word only looks like a compound.
    pub(crate) fn is_adjective(&self, word: &str) -> bool {
        let has = |endings: Phrases| endings.iter().any(|ending| word.ends_with(ending));
        has(self.adjectives) && !has(self.not_adjectives)
    }

    /// What a normalised word shares with its plural and its common misspellings.
    pub(crate) fn stem(&self, word: &str) -> String {
        let mut stem = word.to_owned();
        for step in self.endings {
            let found = step.swaps.iter().find_map(|&(ending, new)| {
                let kept = stem.strip_suffix(ending)?;
                let letters = kept.chars().count() + new.chars().count();
                (letters >= step.least).then_some((kept.len(), new))
            });
            if let Some((kept, new)) = found {
                stem.replace_range(kept.., new);
            }
        }
        for (spelled, letter) in self.spellings {
            if stem.contains(spelled) {
                stem = stem.replace(spelled, letter);
            }
        }
        single_consonants(stem)
    }
}

/// Makes "brocolli" and "broccoli" one word. Short words keep theirs: "mousse" is not "mouse".
fn single_consonants(word: String) -> String {
    let doubled = |a: u8, b: u8| a == b && a.is_ascii_lowercase() && !b"aeiou".contains(&a);
    if word.len() < 7 || !word.as_bytes().windows(2).any(|it| doubled(it[0], it[1])) {
        return word;
    }
    let mut bytes = word.into_bytes();
    bytes.dedup_by(|a, b| doubled(*a, *b));
    String::from_utf8(bytes).unwrap_or_default()
}
