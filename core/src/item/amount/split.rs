//! Telling an item's amount from its name.

use std::borrow::Cow;
use std::ops::Range;

use super::quantity::{first_number, Quantity};
use super::units::{self, Unit};
use crate::language::text::strip_word;
use crate::Language;

/// An item's text, taken apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parts<'a> {
    /// What is bought. Empty only if the text is.
    pub name: &'a str,
    /// How much of it, as written.
    pub amount: Option<&'a str>,
}

/// Finds the amount before or after the name. If there are both, the first is the amount.
pub fn split(text: &str, language: Language) -> Parts<'_> {
    match find(text, language) {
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

/// The name in `text` with its note, even if the amount stands between the two.
pub fn whole_name(text: &str, language: Language) -> Cow<'_, str> {
    let parts = split(text, language);
    match parts.bracket_after(text) {
        Some(bracket) => format!("{} {bracket}", parts.name).into(),
        None => parts.name.into(),
    }
}

impl Parts<'_> {
    /// The bracket at the end of `text`, whose parts these are, as in "Plums: 1 kg (ripe)".
    pub(crate) fn bracket_after(self, text: &str) -> Option<&str> {
        let end = place(text, self.amount?)
            .end
            .max(place(text, self.name).end);
        Some(text[end..].trim()).filter(|rest| rest.starts_with('('))
    }
}

/// The amount that a text opens with.
#[derive(Clone, Copy)]
pub struct Opening<'a> {
    /// As written.
    pub text: &'a str,
    /// Its first number, or the top of a range.
    pub value: f64,
    pub has_unit: bool,
    /// Whether it is a weight or a volume.
    pub is_measure: bool,
}

/// The amount at the start of `text`, whether or not a name follows.
pub fn opening(text: &str, language: Language) -> Option<Opening<'_>> {
    let it = Quantity::read(text, language)?;
    let rest = &text[it.text.len()..];
    (!rest.starts_with(|c: char| c.is_alphanumeric() || c == '%')).then_some(Opening {
        text: it.text,
        value: it.value,
        has_unit: it.unit.is_some(),
        is_measure: matches!(it.unit, Some((Unit::Small | Unit::Medium | Unit::Large, _))),
    })
}

/// `text` without the "of" that it may open with.
pub fn unlinked(text: &str, language: Language) -> &str {
    let mut links = units::words(language).flat_map(|words| words.links.iter());
    links
        .find_map(|link| strip_word(text, link))
        .map_or(text, str::trim_start)
}

/// Whether the amount in `text` is in tins or jars.
pub fn is_tinned(text: &str, language: Language) -> bool {
    find(text, language)
        .is_some_and(|(_, it)| it.text.split(' ').any(|word| units::is_tin(word, language)))
}

/// Whether the amount in `text` is in spoons, cups or pinches, as only a recipe has it.
pub(crate) fn is_for_cooking(text: &str, language: Language) -> bool {
    let is_small =
        |(base, _): (String, f64)| ["tsp", "tbsp", "cup", "pinch"].contains(&base.as_str());
    find(text, language).is_some_and(|(_, it)| is_small(super::scale::unit_size(&it, language)))
}

/// Whether `word` is a unit or a container.
pub fn is_unit(word: &str, language: Language) -> bool {
    Unit::named(word, language).is_some()
}

/// `text` with another name, and its amount as it is.
pub fn with_name(text: &str, name: &str, language: Language) -> String {
    let mut new = text.to_owned();
    new.replace_range(place(text, split(text, language).name), name);
    new
}

/// Where `part`, a slice of `text`, lies in it.
pub(super) fn place(text: &str, part: &str) -> Range<usize> {
    let start = part.as_ptr() as usize - text.as_ptr() as usize;
    start..start + part.len()
}

/// Whether `text` would be an amount if it stood in brackets after a name.
pub fn is_amount(text: &str, language: Language) -> bool {
    text.len() <= LONGEST_AMOUNT && split(&format!("item ({text})"), language).amount == Some(text)
}

const DASHES: [char; 4] = ['-', '–', '—', '−'];

/// No amount after a name is longer than this many bytes.
const LONGEST_AMOUNT: usize = 48;

pub(super) fn find(text: &str, language: Language) -> Option<(&str, Quantity<'_>)> {
    first_number(text)?;
    let text = text.trim();
    let first = Quantity::read(text, language);
    if first.is_some_and(|first| first.text == text && !first.is_container()) {
        return None;
    }
    first
        .and_then(|first| leading(text, first, language))
        .or_else(|| trailing(text, language))
        .or_else(|| before_note(text, language))
}

fn before_note(text: &str, language: Language) -> Option<(&str, Quantity<'_>)> {
    let (before, note) = text.strip_suffix(')')?.rsplit_once(" (")?;
    let before = before.trim_end();
    let is_note = !note.trim().is_empty() && !note.contains(['(', ')']) && !before.ends_with(')');
    trailing(before, language).filter(|(name, _)| is_note && !name.ends_with(')'))
}

fn leading<'a>(
    text: &'a str,
    mut quantity: Quantity<'a>,
    language: Language,
) -> Option<(&'a str, Quantity<'a>)> {
    if quantity.is_container()
        && !units::is_content(text[quantity.text.len()..].trim_start(), language)
    {
        quantity = quantity.without_unit();
    }
    let rest = &text[quantity.text.len()..];
    let mut name = rest.strip_prefix(char::is_whitespace)?.trim_start();
    if quantity.unit.is_some() || !quantity.is_whole() {
        name = unlinked(name, language);
    } else if !quantity.times {
        let word = name.split([' ', '-']).next()?;
        let describes = |other| strip_word(word, other) == Some("");
        if quantity.value >= 1000.0
            || units::words(language)
                .flat_map(|words| words.descriptions.iter())
                .any(describes)
            || units::words(language)
                .flat_map(|words| words.numbered_names.iter())
                .any(|known| strip_word(text, known).is_some())
        {
            return None;
        }
    }
    let name = (name
        .strip_prefix(DASHES)
        .filter(|rest| rest.starts_with(' ')))
    .map_or(name, str::trim_start);
    is_name(name).then_some((name, quantity))
}

fn trailing(text: &str, language: Language) -> Option<(&str, Quantity<'_>)> {
    let (body, bracketed) = match text.strip_suffix(')') {
        Some(body) => (body.trim_end(), true),
        None => (text, false),
    };
    let earliest = body.len().saturating_sub(LONGEST_AMOUNT);
    let can_start = |&at: &usize| at > 0 && !body.as_bytes()[at - 1].is_ascii_alphanumeric();
    (earliest..body.len()).filter(can_start).find_map(|start| {
        let (before, after) = body.split_at_checked(start)?;
        let name = match bracketed {
            true => before.trim_end().strip_suffix('(')?,
            false if before.ends_with('—') && first_number(before).is_none() => before,
            false => before.strip_suffix(char::is_whitespace)?,
        };
        let quantity = Quantity::read(after, language).filter(|quantity| quantity.text == after)?;
        // A bare number is part of the name ("Omega 3") unless it is set apart.
        let set_apart = bracketed
            || quantity.is_rough
            || name.ends_with([',', ':', '='])
            || name
                .strip_suffix(DASHES)
                .is_some_and(|it| it.ends_with(char::is_whitespace));
        let is_amount = match (quantity.unit, quantity.times) {
            (Some(_), _) => true,
            (None, true) => !quantity.multipack,
            (None, false) => set_apart && quantity.value < 1000.0,
        };
        let name = name.trim_end_matches(|c: char| {
            c.is_whitespace() || ",:=".contains(c) || DASHES.contains(&c)
        });
        (is_amount && is_name(name)).then_some((name, quantity))
    })
}

/// Whether `text` has a letter or an emoji.
fn is_name(text: &str) -> bool {
    text.contains(|c: char| c.is_alphabetic() || c >= '\u{2600}')
}
