//! Finding the catalogue's words from their first few letters.

use super::data::{Word, RAREST};
use super::Catalogue;
use crate::text::fold;

/// Where typed letters stand in a name, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Place {
    Start,
    LaterWord,
    /// The end of the name, where a German compound has its noun.
    End,
    Inside,
}

impl Place {
    /// The best place of `typed` in `name`. Both are folded.
    pub(crate) fn of(typed: &str, name: &str) -> Option<Self> {
        let (typed, name) = (typed.as_bytes(), name.as_bytes());
        let last = name.len().checked_sub(typed.len())?;
        let first = typed.first()?;
        (0..=last)
            .filter(|&at| name[at] == *first && name[at..].starts_with(typed))
            .map(|at| match at {
                0 => Self::Start,
                _ if matches!(name[at - 1], b' ' | b'-' | b'\'') => Self::LaterWord,
                _ if at == last => Self::End,
                _ => Self::Inside,
            })
            .min()
    }

    /// How many ranks rarer a word seems when it matches here. The fewer letters are typed, the
    /// likelier they are the start of what is meant.
    fn handicap(self, typed: &str) -> u8 {
        match (self, typed.len()) {
            (Self::Start, _) => 0,
            (Self::LaterWord | Self::End, 4..) => 1,
            (Self::LaterWord | Self::End, 2..) => 3,
            (Self::Inside, 4..) => 3,
            _ => RAREST,
        }
    }
}

/// `name` folded with "ae", "oe" and "ue" for its umlauts, if it has any.
pub(crate) fn spell_umlauts(name: &str) -> Option<String> {
    name.contains(['ä', 'ö', 'ü', 'Ä', 'Ö', 'Ü']).then(|| {
        let name = name.to_lowercase();
        fold(
            &name
                .replace('ä', "ae")
                .replace('ö', "oe")
                .replace('ü', "ue"),
        )
    })
}

impl Catalogue {
    /// The words that can be suggested, commonest first.
    pub(crate) fn commonest(&self) -> impl Iterator<Item = &Word> {
        self.words.iter().take_while(|word| word.rank <= RAREST)
    }

    /// The words that contain the folded letters `typed`, best first.
    pub(crate) fn search(&self, typed: &str) -> impl Iterator<Item = &Word> {
        let may_spell_umlaut = ["ae", "oe", "ue"].iter().any(|pair| typed.contains(pair));
        let mut found = Vec::new();
        for word in self.commonest() {
            let spelled = word.spelled.as_deref().filter(|_| may_spell_umlaut);
            let place = Place::of(typed, &word.folded).or_else(|| Place::of(typed, spelled?));
            if let Some(place) = place {
                let score = match *word.folded == *typed || spelled.is_some_and(|it| it == typed) {
                    true => word.rank.saturating_sub(2),
                    false => word.rank + place.handicap(typed),
                };
                found.push(((score, place), word));
            }
        }
        found.sort_by_key(|&(order, _)| order);
        found.into_iter().map(|(_, word)| word)
    }
}
