//! The lists that are not open. Each is read when it is first needed.

use std::collections::BTreeMap;

use crate::error::{Error, Result};
use crate::{Entry, Language, ListSummary};

enum Cached {
    Unread,
    Read(Vec<Entry>, ListSummary),
    Unreadable(Error),
}

/// A list with unsaved changes is always read, so that its file is never consulted.
pub(super) struct Cache {
    lists: BTreeMap<String, Cached>,
    language: Language,
}

impl Cache {
    pub(super) fn new(language: Language) -> Self {
        Self {
            lists: BTreeMap::new(),
            language,
        }
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &String> {
        self.lists.keys()
    }

    pub(super) fn has(&self, list: &str) -> bool {
        self.lists.contains_key(list)
    }

    pub(super) fn is_unread(&self, list: &str) -> bool {
        matches!(self.lists.get(list), Some(Cached::Unread))
    }

    /// Notes that there is a list of this name, without reading it.
    pub(super) fn note(&mut self, list: String) {
        self.lists.entry(list).or_insert(Cached::Unread);
    }

    pub(super) fn set(&mut self, list: &str, content: Result<Vec<Entry>>) {
        let cached = content.map_or_else(Cached::Unreadable, |entries| {
            let summary = ListSummary::new(list, self.language, Ok(&entries));
            Cached::Read(entries, summary)
        });
        self.lists.insert(list.to_owned(), cached);
    }

    /// A list that is unread or missing has no entries here.
    pub(super) fn entries(&self, list: &str) -> Result<&[Entry]> {
        match self.lists.get(list) {
            Some(Cached::Read(entries, _)) => Ok(entries),
            Some(Cached::Unreadable(error)) => Err(error.clone()),
            Some(Cached::Unread) | None => Ok(&[]),
        }
    }

    /// Takes a list out, and gives what it held.
    pub(super) fn remove(&mut self, list: &str) -> Option<Result<Vec<Entry>>> {
        Some(match self.lists.remove(list)? {
            Cached::Read(entries, _) => Ok(entries),
            Cached::Unreadable(error) => Err(error),
            Cached::Unread => Ok(Vec::new()),
        })
    }

    /// The summaries of the lists that have been read.
    pub(super) fn summaries(&self) -> impl Iterator<Item = ListSummary> + '_ {
        self.lists.iter().filter_map(|(list, cached)| match cached {
            Cached::Read(_, summary) => Some(summary.clone()),
            Cached::Unreadable(error) => Some(ListSummary::new(list, self.language, Err(error))),
            Cached::Unread => None,
        })
    }
}
