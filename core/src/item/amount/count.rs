//! How many times an item's price is paid.

use super::quantity::Quantity;
use super::split::find;
use super::units::{self, Unit};
use crate::Language;

/// The number of things that `text` asks for. A weight or a volume is one, and so is no amount.
/// A range counts as its top, and half a thing as a whole one.
pub(crate) fn count(text: &str, language: Language) -> u32 {
    match find(text, language) {
        Some((name, it)) if is_size(name, &it, language) => 1,
        Some((_, it))
            if it.times || !it.unit.is_some_and(|(_, word)| is_measure(word, language)) =>
        {
            it.value.ceil() as u32
        }
        _ => 1,
    }
}

/// Whether `quantity` tells how large one pack is, as in "Cola (6 pack)". Before the name, a small
/// number counts the packs: "2 pk bacon".
fn is_size(name: &str, quantity: &Quantity, language: Language) -> bool {
    let Some((_, word)) = quantity.unit.filter(|_| !quantity.times) else {
        return false;
    };
    let mut sizes = units::words(language).flat_map(|words| words.sizes.iter());
    (name.as_ptr() < word.as_ptr() || quantity.value >= 4.0)
        && sizes.any(|size| word.eq_ignore_ascii_case(size))
}

/// Whether `word` is a unit of weight or volume.
pub(crate) fn is_measure(word: &str, language: Language) -> bool {
    let word = word.to_lowercase();
    // Spoons and cups are written like things, and differ from them in having a scale.
    let mut scales = units::words(language).flat_map(|words| words.scales);
    matches!(Unit::named(&word, language), Some(Unit::Small | Unit::Medium | Unit::Large))
        // The first word of "fl oz".
        || word == "fl"
        || scales.any(|it| !it.base.is_empty() && it.names.split('/').any(|name| name == word))
}
