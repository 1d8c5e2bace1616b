//! The words that make a chat message a request, or none. They are in the packs' `[messages]`.

use std::collections::HashMap;
use std::sync::{LazyLock, OnceLock};

use super::locale::Language;
use super::packs;
use super::text::{normalise, normalise_with_accents};

/// What a word or a phrase does in a message. docs/dev/languages.md describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cue {
    Buy,
    List,
    Ask,
    Forget,
    Lack,
    Left,
    Have,
    Done,
    Not,
    Remove,
    Chat,
    And,
    But,
    If,
    Aside,
    Within,
    Article,
    One,
    Number,
    Pair,
    Filler,
}

/// In the order of the keys in `build/pack.rs`. A word that is given twice is the earlier.
const ALL: [Cue; 21] = {
    use Cue::*;
    [
        Buy, List, Ask, Forget, Lack, Left, Have, Done, Not, Remove, Chat, And, But, If, Aside,
        Within, Article, One, Number, Pair, Filler,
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
pub fn find(words: &str, language: Language) -> Option<Cue> {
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
pub fn number(word: &str, language: Language) -> Option<&'static str> {
    let mut numbers = phrases(Cue::Number, language).filter_map(|it| it.split_once(':'));
    numbers
        .find(|(name, _)| normalise(name) == normalise(word))
        .map(|it| it.1)
}

/// What "&" stands for.
pub(crate) fn and(language: Language) -> &'static str {
    phrases(Cue::And, language).next().unwrap_or("&")
}

/// Whether `word` is the plainest "and" of a language in use. This needs no table to be made.
pub fn is_and(word: &str, language: Language) -> bool {
    word == "&"
        || language
            .packs()
            .any(|it| it.cues[Cue::And as usize].iter().next() == Some(word))
}

/// Whether `word` only links others, as "and", "or" and "of" do.
pub fn is_joint(word: &str, language: Language) -> bool {
    let is_in = |language| {
        matches!(
            find(&normalise_with_accents(word), language),
            Some(Cue::And | Cue::Within)
        )
    };
    !word.contains(char::is_alphanumeric) || is_in(language) || is_in(Language::ENGLISH)
}

/// The other names of the thing that is called `name`.
pub(crate) fn synonyms(name: &str, language: Language) -> impl Iterator<Item = &'static str> {
    let name = normalise(name);
    let groups = language.packs().flat_map(|it| it.synonyms.iter());
    (groups.filter(move |group| group.split('/').any(|it| normalise(it) == name)))
        .flat_map(|it| it.split('/'))
}

/// The endings that a verb gives to a name, each with the ending that it has on a list.
pub(crate) fn cases(language: Language) -> impl Iterator<Item = (&'static str, &'static str)> {
    language
        .pack()
        .cases
        .iter()
        .filter_map(|it| it.split_once('>'))
}

/// What `word` may be without its "the". That is an ending, unless the pack gives it with a hyphen after it.
pub(crate) fn without_the(word: &str, language: Language) -> impl Iterator<Item = &str> {
    language
        .pack()
        .definite
        .iter()
        .filter_map(move |the| match the.strip_suffix('-') {
            Some(start) => word.strip_prefix(start),
            None => word.strip_suffix(the),
        })
}
