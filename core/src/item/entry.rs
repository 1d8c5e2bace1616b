//! An item as a value, and the limits on its text.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::language::text;
use crate::limits;

/// An item as a file holds it: a value with no identity.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Entry {
    /// What the user typed, amount included.
    pub text: String,
    /// The name of its category. Never empty, and never with a colon.
    pub category: Option<String>,
    /// Whether it is ticked.
    pub checked: bool,
}

impl Entry {
    /// Makes an entry that fits on a line of a list file: accents are composed, the ends are
    /// trimmed, and line breaks become spaces, as does a colon in the category.
    pub fn new(text: &str, category: Option<&str>, checked: bool) -> Self {
        let blank = Self {
            text: String::new(),
            category: None,
            checked,
        };
        blank.worded(text, category)
    }

    /// This entry with other words, which are cleaned as by [`Entry::new`]. Code that remakes an
    /// entry goes through here, so that it keeps every other field.
    pub fn worded(&self, text: &str, category: Option<&str>) -> Self {
        let category = category.map(|name| match name.contains(':') {
            true => text::clean(&name.replace(": ", " ").replace(':', " ")),
            false => text::clean(name),
        });
        Self {
            text: text::clean(text),
            category: category.filter(|name| !name.is_empty()),
            ..self.clone()
        }
    }

    pub(crate) fn ticked(&self, checked: bool) -> Self {
        Self {
            checked,
            ..self.clone()
        }
    }

    /// This entry with each part in which `to` differs from `from`.
    pub(crate) fn with_changes(&self, from: &Self, to: &Self) -> Self {
        let source = |is_changed| if is_changed { to } else { self };
        Self {
            text: source(from.text != to.text).text.clone(),
            category: source(from.category != to.category).category.clone(),
            checked: source(from.checked != to.checked).checked,
        }
    }

    /// Refuses an entry whose text or category is empty or too long.
    pub(crate) fn check(&self) -> Result<()> {
        check_text(&self.text)?;
        self.category.as_deref().map_or(Ok(()), check_text)
    }
}

pub(crate) fn check_text(text: &str) -> Result<()> {
    match text.chars().count() {
        0 => Err(Error::NameEmpty),
        1..=limits::ITEM_CHARS => Ok(()),
        _ => Err(Error::TextTooLong),
    }
}
