//! The changes that are not on disk yet, and when to try them.

use std::collections::BTreeSet;
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::time::{Duration, Instant};

use super::message::StateWrite;
use super::others::OtherWriters;
use crate::change::Change;
use crate::disk::folder::{Folder, LOCK_PATIENCE};
use crate::disk::settings::SettingsFile;
use crate::disk::watch::Seen;
use crate::error::{Error, Result};
use crate::saving::{commit::Clerk, queue::Queue, unsaved::UnsavedFile};

/// Half-typed text changes with every key, and is not worth a write each time.
const STATE_DELAY: Duration = Duration::from_millis(500);
const FIRST_RETRY: Duration = Duration::from_millis(50);
const LAST_RETRY: Duration = Duration::from_secs(4);
/// A copy that takes less than this is not worth a notice.
const BUSY_UNTOLD: Duration = Duration::from_secs(1);

pub(super) struct Saver {
    folder: Folder,
    pub(super) settings: SettingsFile,
    pub(super) queue: Queue,
    state: Vec<(&'static str, StateWrite)>,
    state_due: Option<Instant>,
    unsaved: UnsavedFile,
    /// Whether a change has been cut short, by us or by a writer that died.
    is_unfinished: bool,
    /// The files that may be other than the app expects, with no event to tell of it.
    surprises: Vec<Seen>,
    /// The next try after a failure.
    pub(super) not_before: Instant,
    /// Nothing is saved until then, because another program is about to write.
    pub(super) held_until: Instant,
    retry: Duration,
    /// Why changes are not being saved, as far as the user should know.
    pub(super) failure: Option<Error>,
}

impl Saver {
    pub(super) fn new(folder: &Folder, settings: SettingsFile, unsaved: UnsavedFile) -> Self {
        let queue = Queue {
            changes: unsaved.jobs().to_vec(),
        };
        queue.lists().for_each(|list| folder.trail.lose(&list));
        Self {
            folder: folder.clone(),
            settings,
            queue,
            state: Vec::new(),
            state_due: unsaved.has_lost.then(Instant::now),
            unsaved,
            is_unfinished: folder.change_path().exists(),
            surprises: Vec::new(),
            not_before: Instant::now(),
            held_until: Instant::now(),
            retry: FIRST_RETRY,
            failure: None,
        }
    }

    /// When to save next, if there is anything to save.
    pub(super) fn due(&self) -> Option<Instant> {
        let due = self
            .has_changes()
            .then(|| self.not_before.max(self.held_until));
        due.or(self.state_due)
    }

    fn has_changes(&self) -> bool {
        !self.queue.changes.is_empty() || self.settings.has_unsaved() || self.is_unfinished
    }

    pub(super) fn push(&mut self, change: Change) {
        self.queue.changes.push(change);
        // It need not wait for the next try at a list that is stuck.
        self.not_before = Instant::now();
    }

    pub(super) fn push_state(&mut self, key: &'static str, write: StateWrite) {
        self.state.retain(|it| key.is_empty() || it.0 != key);
        self.state.push((key, write));
        self.state_due.get_or_insert(Instant::now() + STATE_DELAY);
    }

    /// Saves what can be saved, tells `saved` of each such list, and returns the files that must
    /// now be read again.
    pub(super) fn save(&mut self, others: &OtherWriters, saved: &dyn Fn(&str)) -> Vec<Seen> {
        if self.due().is_none() {
            return Vec::new();
        }
        let (had_changes, changed) = (self.has_changes(), BTreeSet::from_iter(self.queue.lists()));
        self.state_due = None;
        // A change leaves the queue only when it is made, so a panic is a failure like any other.
        let attempt = catch_unwind(AssertUnwindSafe(|| self.try_save(others)));
        // With only the state to save there is no next try, which would take the notice away.
        let failure = attempt
            .unwrap_or(Err(Error::Internal))
            .err()
            .filter(|_| had_changes);
        let wait = failure.as_ref().map_or(Duration::ZERO, |_| self.retry);
        self.not_before = Instant::now() + wait;
        self.retry = (wait * 2).clamp(FIRST_RETRY, LAST_RETRY);
        self.is_unfinished = failure.is_some() && self.folder.change_path().exists();
        // This was done under the lock already, unless the lock could not be had.
        self.record_unsaved();
        let stuck = BTreeSet::from_iter(self.queue.lists());
        changed.difference(&stuck).for_each(|list| saved(list));

        let is_brief = matches!(failure, Some(Error::Busy(_))) && wait < BUSY_UNTOLD;
        if !is_brief && failure != self.failure {
            failure.iter().for_each(|e| log::warn!("not saved: {e}"));
            self.failure = failure;
        }
        std::mem::take(&mut self.surprises)
    }

    fn try_save(&mut self, others: &OtherWriters) -> Result<()> {
        let (folder, lock) = (&self.folder, self.folder.lock(LOCK_PATIENCE)?);
        let is_retry = self.retry > FIRST_RETRY;
        let (mut clerk, quiet) = (
            Clerk::new(folder, &lock, &mut self.settings),
            |list: &str| Some(others.quiet_time(list)),
        );
        clerk.quiet = &quiet;
        let commit = |planned: &Change| {
            let made = clerk.catch_up(planned)?;
            if is_retry || !made.is_as(planned) {
                let lists = planned
                    .lists()
                    .chain(made.lists())
                    .filter(|it| !it.is_empty());
                self.surprises
                    .extend(lists.map(|list| Seen::List(list.to_owned())));
                self.surprises
                    .extend([Seen::Settings, Seen::Prices, Seen::Journal]);
            }
            Ok(())
        };
        self.unsaved.update(folder, &self.queue.changes);
        let mut failure = self
            .queue
            .run(commit, |left| self.unsaved.update(folder, left));
        failure = failure.or(clerk.recover().err());
        // Unless the file has changed, the screen showed something that it never held.
        if !clerk.unplaced.iter().all(|it| folder.trail.is_lost(it)) {
            failure.get_or_insert(Error::Internal);
        }
        self.surprises
            .extend(clerk.recovered.map(|_| Seen::Everything));
        self.unsaved.record(folder, &self.queue.changes);
        let settings_saved = self.settings.save(&lock);
        // They are kept in their order, since a later one may be for the same file.
        let written = self
            .state
            .iter()
            .take_while(|(_, write)| write(folder).inspect_err(|e| log::warn!("{e}")).is_ok());
        self.state.drain(..written.count());
        failure.map_or(settings_saved, Err)
    }

    fn record_unsaved(&mut self) {
        let record = || self.unsaved.record(&self.folder, &self.queue.changes);
        if catch_unwind(AssertUnwindSafe(record)).is_err() {
            log::warn!("the note of unsaved changes is out of date");
        }
    }

    /// Saves for the last time, and leaves what still fails for the next start.
    pub(super) fn finish(&mut self, others: &OtherWriters, saved: &dyn Fn(&str)) {
        self.state_due = (!self.state.is_empty())
            .then(Instant::now)
            .or(self.state_due);
        self.save(others, saved);
        // A second try gets past a file that changed under the first.
        self.save(others, saved);
        if self.unsaved.jobs().len() != self.queue.changes.len() && !self.queue.changes.is_empty() {
            log::error!("changes to {} are lost", self.folder.path.display());
        }
    }
}
