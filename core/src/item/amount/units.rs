//! The units that amounts are written in.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::language::pack::AmountWords;
use crate::language::packs;
use crate::language::text::strip_word;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    /// Grams and millilitres, bought by the hundred.
    Small,
    /// Centilitres, decagrams and ounces, bought by the ten.
    Medium,
    /// Kilograms, litres and pounds, bought by the half.
    Large,
    /// Pieces and spoons, whose word is the same for one and for many.
    Piece,
    /// Something that holds the item, in the singular and the plural.
    Container(&'static str, &'static str),
}

/// The words for amounts in every language.
pub(super) fn words() -> impl Iterator<Item = &'static AmountWords> {
    packs::ALL.iter().map(|pack| &pack.amounts)
}

static BY_NAME: LazyLock<HashMap<&str, Unit>> = LazyLock::new(|| {
    let mut units = HashMap::new();
    for words in words() {
        for (one, many) in words
            .containers
            .split(' ')
            .filter_map(|pair| pair.split_once('/'))
        {
            units.extend([one, many].map(|name| (name, Unit::Container(one, many))));
        }
        for (unit, names) in [
            (Unit::Small, words.small),
            (Unit::Medium, words.medium),
            (Unit::Large, words.large),
            (Unit::Piece, words.pieces),
        ] {
            units.extend(names.split_whitespace().map(|name| (name, unit)));
        }
    }
    units
});

impl Unit {
    pub(super) fn named(word: &str) -> Option<Self> {
        BY_NAME.get(word.to_lowercase().as_str()).copied()
    }
}

/// Whether `name` can be what a container holds. A "can opener" is not a can of openers.
pub(super) fn is_content(name: &str) -> bool {
    let mut others = words().flat_map(|words| words.not_contents);
    !name.is_empty() && !others.any(|word| strip_word(name, word).is_some())
}
