//! Changes that wait to be saved, and the order that makes them safe.

use std::collections::HashSet;
use std::io::ErrorKind;

use crate::change::{Change, Effect};
use crate::error::{Error, Result};

#[derive(Debug, Default)]
pub(super) struct Queue {
    pub(super) changes: Vec<Change>,
}

impl Queue {
    /// Makes every change that can be made, and after each gives `progress` those that are left. One
    /// that fails holds up only the later ones that share a list with it. Returns the first failure.
    pub(super) fn run(
        &mut self,
        mut commit: impl FnMut(&Change) -> Result<()>,
        mut progress: impl FnMut(&[Change]),
    ) -> Option<Error> {
        let (mut failure, mut stuck, mut at) = (None, HashSet::new(), 0);
        while let Some(change) = self.changes.get(at) {
            if !change.lists().any(|list| stuck.contains(list)) {
                match commit(change) {
                    Err(error) if !self.is_pointless(at, &error) => {
                        failure = failure.or(Some(error))
                    }
                    _ => {
                        self.changes.remove(at);
                        progress(&self.changes);
                        continue;
                    }
                }
            }
            stuck.extend(change.lists().map(str::to_owned));
            at += 1;
        }
        failure
    }

    /// Whether a change edits a file that will never take it, and that the user has deleted since.
    fn is_pointless(&self, at: usize, error: &Error) -> bool {
        let lasting = match error {
            Error::Io { kind, .. } => *kind == ErrorKind::PermissionDenied,
            other => matches!(other, Error::Unreadable { .. } | Error::ListFull),
        };
        let is_edited = |list: &str| self.changes[at].edits().any(|it| it.list == list);
        let mut later = self.changes[at..].iter().flat_map(|it| &it.effects);
        lasting && later.any(|it| matches!(it, Effect::DeleteList(it, _) if is_edited(&it.list)))
    }

    pub(super) fn lists(&self) -> impl Iterator<Item = String> + '_ {
        let lists = self.changes.iter().flat_map(Change::lists);
        lists.filter(|it| !it.is_empty()).map(str::to_owned)
    }
}
