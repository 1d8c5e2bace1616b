//! The core's rules for an item's text, for the merge.

pub use crate::item::same::are_one;
use crate::item::{amount, note};
pub use crate::language::text::{clean, normalise};
use crate::Language;

/// An item's text without its note, but with its amount.
pub fn title(text: &str, language: Language) -> String {
    match language.note_of(text) {
        Some(_) => note::with_note(text, "", language),
        None => text.to_owned(),
    }
}

/// `title` with `note`, which follows any note that it has of its own. An empty note is none.
pub fn join(title: &str, note: &str, language: Language) -> String {
    note::with_more(title, note, language)
}

/// Of two open texts for one item, the one that covers both: `first`, unless only `second` has an
/// amount or has a larger one. Gives `None` if their amounts are in unlike units.
pub fn larger<'a>(first: &'a str, second: &'a str, language: Language) -> Option<&'a str> {
    let is_second = match [first, second].map(|text| language.amount_of(text)) {
        [Some(a), Some(b)] if a != b => amount::is_more(second, first, language)?,
        [a, b] => a.is_none() && b.is_some(),
    };
    Some(if is_second { second } else { first })
}
