//! A list's name and counts.

use super::{diff::Keyed, name};
use crate::language::text;
use crate::{Entry, Error, Language};

/// A list as the list manager shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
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
    pub(crate) fn sort(lists: &mut [Self]) {
        #[derive(PartialEq, Eq, PartialOrd, Ord)]
        struct Order {
            is_starter: bool,
            sort_key: Vec<u8>,
            name: String,
        }

        lists.sort_by_cached_key(|list| Order {
            is_starter: list.name == name::STARTER,
            sort_key: text::sort_key(&list.name),
            name: list.name.clone(),
        });
    }
}

impl Keyed for ListSummary {
    type Key<'a> = &'a str;

    fn key(&self) -> &str {
        &self.name
    }
}
