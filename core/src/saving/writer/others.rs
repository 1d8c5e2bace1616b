//! What other programs are doing to the list files, and what must be read again because of it.

use std::collections::{BTreeSet, HashMap};
use std::time::{Duration, Instant};

use crate::disk::folder::QUIET;

/// Lets an editor finish removing and writing a file before it is read.
pub(super) const SETTLE: Duration = Duration::from_millis(60);
/// How long a copy by another user may stall before it counts as abandoned.
const STALLED: Duration = Duration::from_secs(60);

/// The files to read again.
#[derive(Default)]
pub(super) struct Stale {
    pub(super) lists: BTreeSet<String>,
    pub(super) settings: bool,
    pub(super) prices: bool,
    pub(super) journal: bool,
    /// When to read them.
    pub(super) due: Option<Instant>,
}

/// For each list that another program has written to, when it closed the file, or `None` until
/// it has.
#[derive(Default)]
pub(super) struct OtherWriters(HashMap<String, Option<Instant>>);

impl OtherWriters {
    pub(super) fn note(&mut self, list: String, is_open: bool) {
        self.0.insert(list, (!is_open).then(Instant::now));
    }

    pub(super) fn are_writing(&self, list: &str) -> bool {
        self.0.get(list) == Some(&None)
    }

    /// How long the list's file must have been left alone before we replace it.
    pub(super) fn quiet_time(&self, list: &str) -> Duration {
        match self.0.get(list) {
            Some(None) => STALLED,
            // A change since then is the next copy, whose events are still on their way.
            Some(Some(closed)) => closed.elapsed().min(QUIET),
            None => QUIET,
        }
    }
}
