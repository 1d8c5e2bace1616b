//! The core's rules for an item's text, for the merge.

use crate::item::{amount, note, same};
use crate::language::text;

/// `text` as a list file holds it.
pub fn clean(text: &str) -> String {
    text::clean(text)
}

/// `text` as it is compared.
pub fn normalise(text: &str) -> String {
    text::normalise(text)
}

/// Whether two texts name the same item.
pub fn are_one(a: &str, b: &str) -> bool {
    same::are_one(a, b)
}

/// An item's text without its note, but with its amount.
pub fn title(text: &str) -> String {
    match note(text) {
        Some(_) => note::with_note(text, ""),
        None => text.to_owned(),
    }
}

/// The note in an item's text.
pub fn note(text: &str) -> Option<&str> {
    note::split(text).note
}

/// `title` with `note`, which follows any note that it has of its own. An empty note is none.
pub fn join(title: &str, note: &str) -> String {
    note::with_more(title, note)
}

/// The amount in an item's text, as it is written.
pub fn amount(text: &str) -> Option<&str> {
    amount::split(text).amount
}
