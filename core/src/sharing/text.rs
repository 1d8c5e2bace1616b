//! The core's rules for an item's text, for the merge.

use crate::item::note;
pub use crate::item::same::are_one;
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
