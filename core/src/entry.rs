use serde::{Deserialize, Serialize};

use crate::text;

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
        let category = category.map(|name| match name.contains(':') {
            true => text::clean(&name.replace(": ", " ").replace(':', " ")),
            false => text::clean(name),
        });
        Self {
            text: text::clean(text),
            category: category.filter(|name| !name.is_empty()),
            checked,
        }
    }
}
