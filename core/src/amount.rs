//! Telling an item's amount ("2", "x2", "0,5 l", "2 x 400g") from its name.

mod quantity;
mod step;
#[cfg(test)]
mod tests;
mod units;

use quantity::{is_fraction, Quantity};
pub(crate) use step::step;

/// An item's text, taken apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Parts<'a> {
    /// What is bought. Empty only if the text is.
    pub(crate) name: &'a str,
    /// How much of it, as written.
    pub(crate) amount: Option<&'a str>,
}

/// Finds the amount before or after the name. If there are both, the first is the amount.
pub(crate) fn split(text: &str) -> Parts<'_> {
    match find(text) {
        Some((name, quantity)) => Parts {
            name,
            amount: Some(quantity.text),
        },
        None => Parts {
            name: text,
            amount: None,
        },
    }
}

/// Names that open with a number.
const NUMBERED_NAMES: &[&str] = &[
    "3 musketeers",
    "3 glocken",
    "3 wetter",
    "3 monts",
    "3 bean",
    "3 cheese ",
    "4 cheese ",
    "3 fromages",
    "4 fromages",
    "4 épices",
    "4 epices",
    "4 saisons",
    "4 quarts",
    "5 spice",
    "5 baies",
    "5 épices",
    "5 gewürze",
    "7 spice",
    "7 kräuter",
];

/// Words that make the number before them a description, as in "9 volt battery".
const DESCRIPTIONS: &str =
    "% percent prozent up in en volt v watt w mm cm inch zoll ply lagig grain \
    korn minute minuten hour year month mois monate star";

/// No amount after a name is longer than this many bytes.
const LONGEST_AMOUNT: usize = 40;

fn find(text: &str) -> Option<(&str, Quantity<'_>)> {
    if !text.contains(|c: char| c.is_ascii_digit() || is_fraction(c)) {
        return None;
    }
    let text = text.trim();
    let first = Quantity::read(text);
    if first.is_some_and(|first| first.text == text && !first.is_container()) {
        return None;
    }
    first
        .and_then(|first| leading(text, first))
        .or_else(|| trailing(text))
}

fn leading<'a>(text: &'a str, mut quantity: Quantity<'a>) -> Option<(&'a str, Quantity<'a>)> {
    if quantity.is_container() && !units::is_content(text[quantity.text.len()..].trim_start()) {
        quantity = quantity.without_unit();
    }
    let rest = &text[quantity.text.len()..];
    let mut name = rest.strip_prefix(char::is_whitespace)?.trim_start();
    if quantity.unit.is_some() || !quantity.is_whole() {
        let linked = ["of ", "de ", "d'", "d’"]
            .iter()
            .find_map(|link| strip_word(name, link));
        name = linked.map_or(name, str::trim_start);
    } else if !quantity.times {
        let word = name.split([' ', '-']).next()?;
        let describes = |other| strip_word(word, other) == Some("");
        if quantity.value >= 1000.0
            || DESCRIPTIONS.split(' ').any(describes)
            || (NUMBERED_NAMES.iter()).any(|known| strip_word(text, known).is_some())
        {
            return None;
        }
    }
    let name = name.strip_prefix("- ").map_or(name, str::trim_start);
    is_name(name).then_some((name, quantity))
}

fn trailing(text: &str) -> Option<(&str, Quantity<'_>)> {
    let (body, bracketed) = match text.strip_suffix(')') {
        Some(body) => (body.trim_end(), true),
        None => (text, false),
    };
    let earliest = body.len().saturating_sub(LONGEST_AMOUNT);
    // An amount starts with a digit, a times sign or a fraction, never with another letter.
    let can_start = |&at: &usize| !matches!(body.as_bytes()[at], b'a'..=b'w' | b' ');
    (earliest..body.len()).filter(can_start).find_map(|start| {
        let (before, after) = body.split_at_checked(start)?;
        let name = match bracketed {
            true => before.trim_end().strip_suffix('(')?,
            false => before.strip_suffix(char::is_whitespace)?,
        };
        let quantity = Quantity::read(after).filter(|quantity| quantity.text == after)?;
        // A bare number is part of the name ("Omega 3") unless it is set apart.
        let set_apart = bracketed || name.ends_with([',', ':']) || name.ends_with(" -");
        let is_amount = match (quantity.unit, quantity.times) {
            (Some(_), _) => true,
            (None, true) => !quantity.multipack,
            (None, false) => set_apart && quantity.value < 1000.0,
        };
        let name = name.trim_end_matches(|c: char| c.is_whitespace() || ",:-–".contains(c));
        (is_amount && is_name(name)).then_some((name, quantity))
    })
}

/// Whether `text` has a letter or an emoji.
fn is_name(text: &str) -> bool {
    text.contains(|c: char| c.is_alphabetic() || c >= '\u{2600}')
}

/// `text` after the lower-case `word`, if it starts with that in any letter case.
fn strip_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let mut rest = text.chars();
    word.chars()
        .all(|wanted| rest.next().and_then(|c| c.to_lowercase().next()) == Some(wanted))
        .then_some(rest.as_str())
}
