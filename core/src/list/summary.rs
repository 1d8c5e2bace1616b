//! A list's name and counts.

use super::{diff::Keyed, name};
use crate::language::order;
use crate::{Entry, Error, Language};

/// A list as the list manager shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListSummary {
    /// The file's name without `-shopper.txt`.
    pub name: String,
    /// The name to show: the same, except for the Starter Pack.
    pub title: String,
    /// How many items it has.
    pub total: usize,
    /// How many of them are ticked.
    pub checked: usize,
    /// Why the file cannot be read, if it cannot.
    pub problem: Option<Error>,
}

impl ListSummary {
    pub(crate) fn new(list: &str, language: Language, read: Result<&[Entry], &Error>) -> Self {
        let entries = read.unwrap_or_default();
        Self {
            name: list.to_owned(),
            title: name::title(list, language).to_owned(),
            total: entries.len(),
            checked: entries.iter().filter(|entry| entry.checked).count(),
            problem: read.err().cloned(),
        }
    }

    /// The user's lists alphabetically, then the Starter Pack.
    pub(crate) fn sort(lists: &mut [Self], language: Language) {
        lists.sort_by_cached_key(|Self { name, .. }| {
            (
                name == name::STARTER,
                order::sort_key(name, language),
                name.clone(),
            )
        });
    }
}

impl Keyed for ListSummary {
    type Key<'a> = &'a str;

    fn key(&self) -> &str {
        &self.name
    }
}
