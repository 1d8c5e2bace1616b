//! The words that make a chat message a request, or none. They are in the packs' `[messages]`.

use std::collections::HashMap;
use std::sync::{LazyLock, OnceLock};

use super::locale::Language;
use super::packs;
use super::text::{normalise, normalise_with_accents};

/// What a word or a phrase does in a message. docs/languages.md describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cue {
    Buy,
    Ask,
    Forget,
    Lack,
    Left,
    Have,
    Done,
    Not,
    Chat,
    And,
    But,
    Aside,
    Within,
    Article,
    One,
    Number,
    Pair,
    Filler,
}

/// In the order of the keys in `build/pack.rs`. A word that is given twice is the earlier.
const ALL: [Cue; 18] = {
    use Cue::*;
    [
        Buy, Ask, Forget, Lack, Left, Have, Done, Not, Chat, And, But, Aside, Within, Article, One,
        Number, Pair, Filler,
    ]
};

impl Cue {
    /// Whether it bears on whether the names around it are wanted.
    pub(crate) fn is_verb(self) -> bool {
        (self as usize) < Self::And as usize
    }
}

/// For each pack, made when a message is first read.
static TABLES: LazyLock<Vec<OnceLock<HashMap<String, Cue>>>> =
    LazyLock::new(|| packs::ALL.iter().map(|_| OnceLock::new()).collect());

fn phrases(cue: Cue, language: Language) -> impl Iterator<Item = &'static str> {
    language.pack().cues[cue as usize].iter()
}

/// The cue for words that are normalised with their accents, and have spaces between them. They may
/// lack the pack's accents, but have no others: "maïs" is not "mais".
pub(crate) fn find(words: &str, language: Language) -> Option<Cue> {
    let table = TABLES[language.pack_position().unwrap_or(0)].get_or_init(|| {
        let mut table = HashMap::new();
        for spell in [normalise_with_accents, normalise] {
            for cue in ALL {
                for phrase in phrases(cue, language) {
                    let phrase = phrase.split(':').next().unwrap_or(phrase);
                    table
                        .entry(spell(&phrase.replace(['\'', '-'], " ")))
                        .or_insert(cue);
                }
            }
        }
        table
    });
    table.get(words).copied()
}

/// The digits for a word such as "two".
pub(crate) fn number(word: &str, language: Language) -> Option<&'static str> {
    let mut numbers = phrases(Cue::Number, language).filter_map(|it| it.split_once(':'));
    numbers
        .find(|(name, _)| normalise(name) == normalise(word))
        .map(|it| it.1)
}

/// What "&" stands for.
pub(crate) fn and(language: Language) -> &'static str {
    phrases(Cue::And, language).next().unwrap_or("&")
}

/// The endings that a verb gives to a name, each with the ending that it has on a list.
pub(crate) fn cases(language: Language) -> impl Iterator<Item = (&'static str, &'static str)> {
    language
        .pack()
        .cases
        .iter()
        .filter_map(|it| it.split_once('>'))
}
