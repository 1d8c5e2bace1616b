//! Adding up two amounts of one item.

use super::quantity::{Quantity, PLUS};
use super::scale::unit_size;
use super::split::{find, place, with_name};
use super::step::{with_number, write};
use crate::language::text;
use crate::Language;

/// The text `a` with the amount of `b` added to its own, in its own unit. Gives `None` unless
/// both have amounts in like units, and their sum can be written exactly.
pub(crate) fn sum(a: &str, b: &str, language: Language) -> Option<String> {
    let has_parts = |text| find(text, language).is_some_and(|(_, it)| it.text.contains(PLUS));
    match has_parts(a) || has_parts(b) {
        true => join(a, b, language),
        false => plus(a, 1.0, b, language),
    }
}

/// As [`sum`], but amounts in unlike units stand side by side: "200 g + 2 tbsp butter".
pub(crate) fn join(a: &str, b: &str, language: Language) -> Option<String> {
    let ((name, first), (other_name, second)) = (find(a, language)?, find(b, language)?);
    if let Some(sum) = plus(a, 1.0, b, language) {
        return Some(sum);
    }
    let mut parts = Vec::from_iter(first.text.split(PLUS).map(str::to_owned));
    for new in second.text.split(PLUS) {
        let added = parts.iter().enumerate().find_map(|(at, old)| {
            let sum = plus(
                &format!("{old} {name}"),
                1.0,
                &format!("{new} {name}"),
                language,
            );
            // One tin and another of its size are two of them.
            let twice = (old == new && !old.contains(" x ")).then(|| format!("2 x {old} {name}"));
            Some((at, find(&sum.or(twice)?, language)?.1.text.to_owned()))
        });
        match added {
            Some((at, sum)) => parts[at] = sum,
            None => parts.push(new.to_owned()),
        }
    }
    let (amount, mut joined) = (parts.join(PLUS), a.to_owned());
    joined.replace_range(place(a, first.text), &amount);
    let joined = with_name(
        &joined,
        if other_name.len() > name.len() {
            other_name
        } else {
            name
        },
        language,
    );
    find(&joined, language)
        .is_some_and(|it| it.1.text == amount)
        .then_some(joined)
}

/// As [`sum`], with the smaller amount of `b` taken away.
pub(crate) fn difference(a: &str, b: &str, language: Language) -> Option<String> {
    plus(a, -1.0, b, language)
}

fn plus(a: &str, sign: f64, b: &str, language: Language) -> Option<String> {
    let a = &*in_one_unit(a, language);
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

/// `text` without the second unit of "250g/9oz", which a sum would leave wrong.
fn in_one_unit(text: &str, language: Language) -> String {
    let mut plain = text.to_owned();
    if let Some((_, it)) =
        find(text, language).filter(|(_, it)| it.text[it.first.len()..].starts_with('/'))
    {
        plain.replace_range(place(text, it.text), it.first);
    }
    plain
}

/// Whether the amount in `a` is larger than that in `b`. Gives `None` unless they are in like units.
pub(crate) fn is_more(a: &str, b: &str, language: Language) -> Option<bool> {
    if find(a, language)?.1.text == find(b, language)?.1.text {
        return Some(false);
    }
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

/// What a quantity counts, and how many of that each one of it is. A range has no sum, and
/// nor has an amount of several parts.
fn measure(quantity: &Quantity, language: Language) -> Option<(String, f64)> {
    let more = &quantity.text[quantity.first.len()..];
    if quantity.is_range() || more.contains(PLUS) || (more.starts_with(' ') && !quantity.multipack)
    {
        return None;
    }
    if quantity.multipack {
        let (_, each) = quantity.text.split_once(quantity.number)?;
        return Some((text::normalise(each).replace(' ', ""), 1.0));
    }
    Some(unit_size(quantity, language))
}
