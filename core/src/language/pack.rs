//! What a language pack holds.

use std::sync::OnceLock;

use super::grammar::Grammar;
use super::words::{self, Word};

/// The words and rules of one language.
pub(crate) struct Pack {
    pub(crate) code: &'static str,
    pub(crate) words: WordList,
    pub(crate) grammar: Grammar,
    pub(crate) plurals: &'static [Plural],
    /// The accents that a plural may have and its singular lack: "Wurst" and "Würste".
    pub(crate) plural_accents: &'static [char],
    pub(crate) amounts: AmountWords,
}

/// A file of `core/data/`. It is parsed when its words are first needed.
pub(crate) struct WordList {
    pub(crate) source: &'static str,
    parsed: OnceLock<Vec<Word>>,
}

impl WordList {
    pub(super) const fn new(source: &'static str) -> Self {
        Self {
            source,
            parsed: OnceLock::new(),
        }
    }

    /// The words, commonest first.
    pub(crate) fn all(&self) -> &[Word] {
        self.parsed.get_or_init(|| {
            words::parse(self.source).unwrap_or_else(|line| {
                log::error!("a word list has a bad line: {line}");
                Vec::new()
            })
        })
    }
}

/// One way to make a plural, in normalised letters.
pub(crate) struct Plural {
    pub(crate) one: &'static str,
    pub(crate) many: &'static str,
    /// The fewest letters that must come before the ending.
    pub(crate) least: usize,
}

impl Plural {
    pub(super) const fn new(one: &'static str, many: &'static str, least: usize) -> Self {
        Self { one, many, least }
    }
}

/// The words that amounts are written with, in lower case. A string holds several, with spaces
/// between them. The words of every language are understood, because people mix them.
pub(crate) struct AmountWords {
    /// Units such as grams and millilitres, which are bought by the hundred.
    pub(crate) small: &'static str,
    /// Units such as centilitres and ounces, which are bought by the ten.
    pub(crate) medium: &'static str,
    /// Units such as kilograms and litres, which are bought by the half.
    pub(crate) large: &'static str,
    /// Pieces and spoons, whose word is the same for one and for many.
    pub(crate) pieces: &'static str,
    /// Things that hold the item, each as `singular/plural`.
    pub(crate) containers: &'static str,
    /// The units that can be added to one another.
    pub(crate) scales: &'static [Scale],
    /// Words that make the number before them a description, as in "9 volt battery".
    pub(crate) descriptions: &'static str,
    /// What may stand before a number that need not be exact, without any full stop.
    pub(crate) roughly: &'static [&'static str],
    /// What may stand between an amount and the name, as in "2 kg of flour".
    pub(crate) links: &'static [&'static str],
    /// The starts of what no container holds. A "can opener" is not a can of openers.
    pub(crate) not_contents: &'static [&'static str],
    /// Names that open with a number.
    pub(crate) numbered_names: &'static [&'static str],
}

/// The names of one unit, and how many of the unit `base` it is. A `base` of `""` is a plain count.
pub(crate) struct Scale {
    pub(crate) names: &'static str,
    pub(crate) size: f64,
    pub(crate) base: &'static str,
}

impl Scale {
    pub(super) const fn new(names: &'static str, size: f64, base: &'static str) -> Self {
        Self { names, size, base }
    }
}
