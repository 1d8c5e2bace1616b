//! The rules for putting an item on a list, which the app and the command share.

use crate::category::Categories;
use crate::error::{Error, Result};
use crate::history::History;
use crate::{amount, catalogue, limits, text, Entry, Language};

/// Whether new items that name no category are given one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filing {
    /// From the user's earlier choice, or else the catalogue.
    Automatic,
    /// They stay as they are.
    Off,
}

/// What two texts share when they mean the same item.
pub(crate) fn identity(text: &str) -> String {
    text::fold(amount::split(text).name)
}

pub(crate) fn check(entry: &Entry) -> Result<()> {
    check_text(&entry.text)?;
    entry.category.as_deref().map_or(Ok(()), check_text)
}

pub(crate) fn check_text(text: &str) -> Result<()> {
    match text.chars().count() {
        0 => Err(Error::NameEmpty),
        1..=limits::ITEM_CHARS => Ok(()),
        _ => Err(Error::TextTooLong),
    }
}

/// How much of the limits a list takes up.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Size {
    items: usize,
    bytes: usize,
}

impl Size {
    pub(crate) fn of<'a>(entries: impl IntoIterator<Item = &'a Entry>) -> Self {
        entries.into_iter().fold(Self::default(), Self::with)
    }

    pub(crate) fn with(self, entry: &Entry) -> Self {
        Self {
            items: self.items + 1,
            bytes: self.bytes + line_bytes(entry),
        }
    }

    pub(crate) fn without(self, entry: &Entry) -> Self {
        Self {
            items: self.items - 1,
            bytes: self.bytes - line_bytes(entry),
        }
    }

    /// Refuses a list that could not be read again once written.
    pub(crate) fn check(self) -> Result<()> {
        match self.items <= limits::ITEMS && self.bytes <= limits::FILE_BYTES {
            true => Ok(()),
            false => Err(Error::ListFull),
        }
    }
}

fn line_bytes(entry: &Entry) -> usize {
    // A marker, a colon, a space after it and the line's end.
    const MOST_PUNCTUATION: usize = 4;
    entry.text.len() + entry.category.as_ref().map_or(0, String::len) + MOST_PUNCTUATION
}

/// What an item on the list becomes when it is added again: needed, unless both are ticked, and
/// with the amount or category that the new one names.
pub(crate) fn added_again(present: &Entry, new: &Entry) -> Entry {
    let has_amount = amount::split(&new.text).amount.is_some();
    Entry {
        text: if has_amount { new } else { present }.text.clone(),
        category: new.category.clone().or_else(|| present.category.clone()),
        checked: present.checked && new.checked,
    }
}

/// The category for `text`, as files name it: the user's own choice, or else the catalogue's.
pub(crate) fn file(
    text: &str,
    history: &History,
    categories: &Categories,
    language: Language,
) -> Option<String> {
    match history.chosen(text) {
        Some(choice) => choice.map(|name| categories.stored(name).to_owned()),
        None => {
            let builtin = catalogue::file(text, language)?;
            let known = categories.iter().find(|c| c.builtin == Some(builtin))?;
            Some(known.stored.clone())
        }
    }
}
