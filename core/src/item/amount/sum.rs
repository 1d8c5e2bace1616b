//! Adding up two amounts of one item.

use super::quantity::Quantity;
use super::split::{find, with_name};
use super::step::{with_number, write};
use super::units::{self, Unit};
use crate::language::text;
use crate::Language;

/// The text `a` with the amount of `b` added to its own, in its own unit. Gives `None` unless
/// both have amounts in like units, and their sum can be written exactly.
pub(crate) fn sum(a: &str, b: &str, language: Language) -> Option<String> {
    plus(a, 1.0, b, language)
}

/// As [`sum`], with the smaller amount of `b` taken away.
pub(crate) fn difference(a: &str, b: &str, language: Language) -> Option<String> {
    plus(a, -1.0, b, language)
}

fn plus(a: &str, sign: f64, b: &str, language: Language) -> Option<String> {
    let ((name, first), (other_name, second)) = (find(a, language)?, find(b, language)?);
    let ((base, size), (other_base, other_size)) =
        (measure(&first, language)?, measure(&second, language)?);
    let exact = first.value + sign * second.value * other_size / size;
    let value = (exact * 1000.0).round() / 1000.0;
    if base != other_base || value <= 0.0 || (value - exact).abs() > 1e-9 {
        return None;
    }
    let number = match (value * 4.0).fract() == 0.0 && !first.number.contains(['.', ',']) {
        true if !second.number.contains(',') => write(value, first.number),
        _ if [first.number, second.number].concat().contains(',') => write(value, ","),
        _ => write(value, "."),
    };
    // Of "1 lemon" and "2 lemons", the longer name is the plural.
    let name = if other_name.len() > name.len() {
        other_name
    } else {
        name
    };
    let texts = with_number(a, first, value, &number).map(|text| with_name(&text, name, language));
    let reads_back =
        |text: &String| find(text, language).is_some_and(|it| it.0 == name && it.1.value == value);
    texts.into_iter().find(reads_back)
}

/// Whether the amount in `a` is larger than that in `b`. Gives `None` unless they are in like units.
pub(crate) fn is_more(a: &str, b: &str, language: Language) -> Option<bool> {
    let size = |text| {
        let (_, quantity) = find(text, language)?;
        measure(&quantity, language).map(|(base, size)| (base, quantity.value * size))
    };
    let (a, b) = (size(a)?, size(b)?);
    (a.0 == b.0).then_some(a.1 > b.1)
}

/// How many of the measure `per`, such as `kg` or `100 g`, the amount in `text` is.
pub(crate) fn ratio(text: &str, per: &str, language: Language) -> Option<f64> {
    let per = match per.starts_with(|c: char| c.is_ascii_digit()) {
        true => per.to_owned(),
        false => format!("1 {per}"),
    };
    let ((_, own), other) = (find(text, language)?, Quantity::read(&per, language)?);
    let ((base, size), (other_base, other_size)) =
        (measure(&own, language)?, measure(&other, language)?);
    (base == other_base).then(|| own.value * size / (other.value * other_size))
}

/// What a quantity counts, and how many of that each one of it is. A range has no sum.
fn measure(quantity: &Quantity, language: Language) -> Option<(String, f64)> {
    if quantity.is_range() {
        return None;
    }
    if quantity.multipack {
        let (_, each) = quantity.text.split_once(quantity.number)?;
        return Some((text::normalise(each).replace(' ', ""), 1.0));
    }
    Some(unit_size(quantity, language))
}

/// The base of a quantity's unit, and how many of that the unit is.
pub(super) fn unit_size(quantity: &Quantity, language: Language) -> (String, f64) {
    let Some((unit, word)) = quantity.unit else {
        return (String::new(), 1.0);
    };
    let word = word.to_lowercase();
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
