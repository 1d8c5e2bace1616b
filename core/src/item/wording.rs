//! The amount and the note in an item's text, for the app's pages and for a sync.

use super::{amount, note};
use crate::language::text;
use crate::Language;

/// The language decides which words are units, and so what is an amount and what is a note.
impl Language {
    /// The amount in `text`, as written.
    pub fn amount_of(self, text: &str) -> Option<&str> {
        amount::split(text, self).amount
    }

    /// `text` with its amount one step larger or smaller.
    pub fn step_amount(self, text: &str, up: bool) -> String {
        match text::clean(text) {
            text if text.is_empty() => text,
            text => amount::step(&text, up, self),
        }
    }

    /// The note in `text`.
    pub fn note_of(self, text: &str) -> Option<&str> {
        note::split(text, self).note
    }

    /// `text` with this note in place of its own, or with none for `""`.
    pub fn with_note(self, text: &str, note: &str) -> String {
        match text::clean(text) {
            text if text.is_empty() => text,
            text => note::with_note(&text, note, self),
        }
    }
}
