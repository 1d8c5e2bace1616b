//! Whether a list's file has changed in a way that this process's own saves do not explain.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hasher};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// For each list, a digest of the bytes that were last read or saved, or `None` once it has been
/// found with others. Clones share it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Trail(Arc<Mutex<HashMap<String, Option<u64>>>>);

impl Trail {
    pub(super) fn read(&self, list: &str, bytes: &[u8]) {
        let (mut lists, now) = (self.lists(), digest(bytes));
        let last = lists.entry(list.to_owned()).or_insert(Some(now));
        last.take_if(|last| *last != now);
    }

    pub(super) fn saved(&self, list: &str, bytes: &[u8]) {
        if let Some(Some(last)) = self.lists().get_mut(list) {
            *last = digest(bytes);
        }
    }

    /// For a list whose edits were made for bytes that this process has not seen under its name.
    pub(crate) fn lose(&self, list: &str) {
        self.lists().insert(list.to_owned(), None);
    }

    pub(crate) fn is_lost(&self, list: &str) -> bool {
        self.lists().get(list) == Some(&None)
    }

    fn lists(&self) -> MutexGuard<'_, HashMap<String, Option<u64>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub(crate) fn digest(bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    hasher.finish()
}
