//! How large a unit is.

use super::quantity::Quantity;
use super::units::{self, Unit};
use crate::Language;

/// The base of a quantity's unit, and how many of that the unit is.
pub(super) fn unit_size(quantity: &Quantity, language: Language) -> (String, f64) {
    let Some((unit, word)) = quantity.unit else {
        return (String::new(), 1.0);
    };
    let word = units::letters(word);
    let mut scales = units::words(language).flat_map(|words| words.scales);
    match (
        scales.find(|scale| scale.names.split('/').any(|name| name == word)),
        unit,
    ) {
        (Some(scale), _) => (scale.base.to_owned(), scale.size),
        (None, Unit::Container(forms)) => (forms.agreeing(1.0).to_owned(), 1.0),
        (None, _) => (word, 1.0),
    }
}
