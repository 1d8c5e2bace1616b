//! Finding the catalogue's words from their first few letters.

use super::words::Catalogue;
use crate::language::text::{is_accented, may_spell_umlaut, normalise, spell_umlauts};
use crate::language::words::{Word, RAREST};

/// How many ranks rarer a word seems when it lacks an accent that was typed.
const OTHER_ACCENT: u8 = 3;

pub(crate) const WORD_BREAKS: [char; 3] = [' ', '-', '\''];

/// Where typed letters stand in a name, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Place {
    Start,
    LaterWord,
    /// Each of several typed words starts one of the name's: "hui ol" for "huile d'olive".
    Shortened,
    /// The end of the name, where a German compound has its noun.
    End,
    Inside,
}

impl Place {
    /// The best place of `typed` in `name`. Both are normalised. A space matches a hyphen.
    pub(crate) fn of(typed: &str, name: &str) -> Option<Self> {
        let unbroken = Self::unbroken(typed, name);
        let shortened = shortens(typed, name).then_some(Self::Shortened);
        unbroken.into_iter().chain(shortened).min()
    }

    fn unbroken(typed: &str, name: &str) -> Option<Self> {
        let (typed, name) = (typed.as_bytes(), name.as_bytes());
        let last = name.len().checked_sub(typed.len())?;
        let first = typed.first()?;
        let alike = |(a, b): (&u8, &u8)| a == b || matches!((a, b), (b' ', b'-') | (b'-', b' '));
        (0..=last)
            .filter(|&at| name[at] == *first && typed.iter().zip(&name[at..]).all(alike))
            .map(|at| match at {
                0 => Self::Start,
                _ if WORD_BREAKS.contains(&name[at - 1].into()) => Self::LaterWord,
                _ if at == last => Self::End,
                _ => Self::Inside,
            })
            .min()
    }

    /// How many ranks rarer a word seems when it matches here. The fewer letters are typed, the
    /// likelier they are the start of what is meant.
    pub(crate) fn handicap(self, typed: &str) -> u8 {
        match (self, typed.chars().count()) {
            (Self::Start, _) => 0,
            (Self::Shortened, _) | (Self::LaterWord | Self::End, 4..) => 1,
            (Self::LaterWord | Self::End, 2..) => 3,
            (Self::Inside, 4..) => 3,
            _ => RAREST,
        }
    }
}

/// Whether the words of `typed` start the first word of `name` and then later ones, in order.
fn shortens(typed: &str, name: &str) -> bool {
    if typed.bytes().next() != name.bytes().next() {
        return false;
    }
    let Some((first, others)) = typed.split_once(WORD_BREAKS) else {
        return false;
    };
    let mut words = name.split(WORD_BREAKS);
    words.next().is_some_and(|word| word.starts_with(first))
        && (others.split(WORD_BREAKS).filter(|start| !start.is_empty()))
            .all(|start| words.any(|word| word.starts_with(start)))
}

/// Whether `name` has each of the lower-case `letters`, in either case.
fn has_letters(name: &str, letters: &[char]) -> bool {
    let has = |letter: &char| {
        name.chars()
            .flat_map(char::to_lowercase)
            .any(|c| c == *letter)
    };
    letters.iter().all(has)
}

/// How well a word answers to typed letters. Less is better, and the score counts first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    /// The word's rank, made worse by a poor match.
    score: u8,
    place: Place,
}

impl Catalogue {
    /// The words that can be suggested, commonest first.
    pub(crate) fn commonest(&self) -> impl Iterator<Item = Word> {
        self.words().all().take_while(|word| word.rank <= RAREST)
    }

    /// The words that contain the letters `typed`, best first, each with the rank that it seems to
    /// have. An accent may be left out, but one that is typed is meant: "crè" is not the start of
    /// "Crevettes".
    pub(crate) fn search(&self, typed: &str) -> impl Iterator<Item = (Word, u8)> {
        let letters = typed.chars().flat_map(char::to_lowercase);
        let accented: Vec<_> = letters.filter(|&c| is_accented(c)).collect();
        let typed = &*normalise(typed);
        let may_spell_umlaut = may_spell_umlaut(typed);
        let mut found = Vec::new();
        for word in self.commonest() {
            let spelled = may_spell_umlaut.then(|| spell_umlauts(word.name)).flatten();
            let spelled = spelled.as_deref();
            let place = Place::of(typed, word.normalised).or_else(|| Place::of(typed, spelled?));
            if let Some(place) = place {
                let score =
                    match *word.normalised == *typed || spelled.is_some_and(|it| it == typed) {
                        true => word.rank.saturating_sub(2),
                        false => word.rank + place.handicap(typed),
                    };
                let score = match has_letters(word.name, &accented) {
                    true => score,
                    false => score + OTHER_ACCENT,
                };
                found.push((Fit { score, place }, word));
            }
        }
        found.sort_by_key(|&(fit, _)| fit);
        found.into_iter().map(|(fit, word)| (word, fit.score))
    }
}
