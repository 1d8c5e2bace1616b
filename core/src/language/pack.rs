//! What a language pack holds. `build/pack.rs` fills it in from a `.rules` file.

use super::grammar::Grammar;
use super::table::{Phrases, Table};
use super::words::WordList;

/// The words and rules of one language.
pub(crate) struct Pack {
    /// Whether it applies on every watch, and not only on those set to its language.
    pub(crate) everywhere: bool,
    pub(crate) words: WordList,
    pub(crate) grammar: Grammar,
    pub(super) plurals: Plurals,
    pub(crate) amounts: AmountWords,
    pub(super) labels: Table,
    /// The phrases of each [`Cue`](super::cues::Cue).
    pub(super) cues: &'static [Phrases],
    pub(super) cases: Phrases,
    /// The endings or starts that stand for "the", as in "kaffet".
    pub(super) definite: Phrases,
    /// An "and" that is written as one with the next word.
    pub(crate) joined_and: Phrases,
    /// Names of one thing, with `/` between them.
    pub(crate) synonyms: Phrases,
}

pub(super) struct Plurals {
    pub(super) forms: &'static [Plural],
    /// The letters in which a singular and its plural can differ.
    pub(super) changing: &'static [char],
    /// The accents that a plural may have and its singular lack: "Wurst" and "Würste".
    pub(super) added_accents: &'static str,
    /// The other way round: "limón" and "limones".
    pub(super) lost_accents: &'static str,
    /// Endings whose accents belong to the plural and tell no two things apart: "bananów".
    pub(super) accented_endings: Phrases,
}

/// One way to make a plural, in normalised letters.
pub(super) struct Plural {
    pub(super) one: &'static str,
    pub(super) many: &'static str,
    /// The fewest letters that must come before the ending.
    pub(super) least: usize,
}

/// The words that amounts are written with, in lower case.
pub(crate) struct AmountWords {
    /// 0 to 3 for small, medium and large units and pieces, and from 4 on for `containers`.
    pub(crate) units: Table,
    /// Things that hold the item, each as `one/many` or `one/few/many`.
    pub(crate) containers: Phrases,
    /// The units that can be added to one another.
    pub(crate) scales: &'static [Scale],
    /// Words that make the number before them a description, as in "9 volt battery".
    pub(crate) descriptions: Phrases,
    /// What may stand before a number that need not be exact, without any full stop.
    pub(crate) roughly: Phrases,
    /// What may stand between the ends of a range, as in "3 to 4".
    pub(crate) ranges: Phrases,
    /// Units that tell how many are in one pack, as in "Cola (6 pack)".
    pub(crate) sizes: Phrases,
    /// What is counted but sold by the pack, such as eggs or slices. Like the next three, it is normalised.
    pub(crate) packed: Phrases,
    /// What shows that such things are sold singly after all, as in "Easter eggs".
    pub(crate) loose: Phrases,
    /// What a recipe asks for and a kitchen has, such as salt.
    pub(crate) staples: Phrases,
    /// The containers that make fresh food preserved.
    pub(crate) tins: Phrases,
    /// What may stand between an amount and the name, as in "2 kg of flour".
    pub(crate) links: Phrases,
    /// The starts of what no container holds. A "can opener" is not a can of openers.
    pub(crate) not_contents: Phrases,
    /// Names that open with a number.
    pub(crate) numbered_names: Phrases,
}

/// The names of one unit, with `/` between them, and how many of the unit `base` it is. A `base`
/// of `""` is a plain count.
pub(crate) struct Scale {
    pub(crate) names: &'static str,
    pub(crate) size: f64,
    pub(crate) base: &'static str,
}
