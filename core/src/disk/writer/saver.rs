//! The changes that are not on disk yet, and when to try them.

use std::collections::BTreeSet;
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::time::{Duration, Instant};

use super::others::OtherWriters;
use crate::disk::folder::{Folder, LOCK_PATIENCE};
use crate::disk::job::{Job, JobRunner};
use crate::disk::queue::Queue;
use crate::disk::settings::SettingsFile;
use crate::disk::state;
use crate::disk::unsaved::UnsavedFile;
use crate::error::{Error, Result};

/// The first change is saved at once, and those that follow at most this often.
const SAVE_EVERY: Duration = Duration::from_millis(500);
const FIRST_RETRY: Duration = Duration::from_millis(50);
const LAST_RETRY: Duration = Duration::from_secs(4);
/// A copy that takes less than this is not worth a notice.
const BUSY_UNTOLD: Duration = Duration::from_secs(1);

pub(super) struct Saver {
    folder: Folder,
    pub(super) settings: SettingsFile,
    pub(super) queue: Queue,
    pub(super) state: state::Waiting,
    unsaved: UnsavedFile,
    /// Lists to read once they are saved, since others may have changed them with no event
    /// under that name: those that were renamed, and those whose save failed or missed an item.
    read_when_saved: BTreeSet<String>,
    not_before: Instant,
    retry: Duration,
    /// Why changes are not being saved, as far as the user should know.
    pub(super) failure: Option<Error>,
}

impl Saver {
    pub(super) fn new(folder: &Folder, settings: SettingsFile, unsaved: UnsavedFile) -> Self {
        let resumed = unsaved.jobs().iter().flat_map(Job::lists);
        resumed.for_each(|list| folder.trail.lose(list));
        Self {
            folder: folder.clone(),
            settings,
            queue: Queue {
                jobs: unsaved.jobs().to_vec(),
            },
            state: state::Waiting::default(),
            unsaved,
            read_when_saved: BTreeSet::new(),
            not_before: Instant::now(),
            retry: FIRST_RETRY,
            failure: None,
        }
    }

    /// When to save next, if there is anything to save.
    pub(super) fn due(&self) -> Option<Instant> {
        (self.has_changes() || self.state.is_due).then_some(self.not_before)
    }

    fn has_changes(&self) -> bool {
        !self.queue.jobs.is_empty() || self.settings.has_unsaved()
    }

    pub(super) fn push(&mut self, job: Job) {
        if let Job::Rename { to, .. } = &job {
            self.read_when_saved.insert(to.clone());
        }
        self.queue.push(job);
        // A new job need not wait for the next try at a list that is stuck.
        self.not_before = self.not_before.min(Instant::now() + SAVE_EVERY);
    }

    pub(super) fn wait_until(&mut self, time: Instant) {
        self.not_before = self.not_before.max(time);
    }

    /// Brings the next try forward, because whatever was in the way may be gone by `time`.
    pub(super) fn retry_soon_after(&mut self, time: Instant) {
        if self.retry > FIRST_RETRY {
            self.not_before = self.not_before.min(time + SAVE_EVERY);
        }
    }

    /// Saves what can be saved, tells `saved` of each such list, and returns the lists that must
    /// now be read again.
    pub(super) fn save(&mut self, others: &OtherWriters, saved: &dyn Fn(&str)) -> Vec<String> {
        if self.due().is_none() {
            return Vec::new();
        }
        self.state.is_due = false;
        let had_changes = self.has_changes();
        let changed: BTreeSet<String> = self.queue.lists().collect();
        // A job leaves the queue only when it is done, so a panic is a failure like any other.
        let attempt = catch_unwind(AssertUnwindSafe(|| self.try_save(others)));
        let failure = attempt.unwrap_or(Err(Error::Internal)).err();
        // With only the state to save there is no next try, which would take the notice away.
        let failure = failure.filter(|_| had_changes);
        let wait = failure.as_ref().map_or(SAVE_EVERY, |_| self.retry);
        self.not_before = Instant::now() + wait;
        self.retry = (failure.as_ref()).map_or(FIRST_RETRY, |_| LAST_RETRY.min(wait * 2));
        // This was done under the lock already, unless the lock could not be had.
        self.record_unsaved();

        changed
            .iter()
            .filter(|list| !self.queue.touches(list))
            .for_each(|list| saved(list));

        let is_brief = matches!(failure, Some(Error::Busy(_))) && wait < BUSY_UNTOLD;
        if !is_brief && failure != self.failure {
            failure.iter().for_each(|e| log::warn!("not saved: {e}"));
            self.failure = failure;
        }
        let waited = std::mem::replace(&mut self.read_when_saved, self.queue.lists().collect());
        waited.difference(&self.read_when_saved).cloned().collect()
    }

    fn try_save(&mut self, others: &OtherWriters) -> Result<()> {
        let lock = self.folder.lock(LOCK_PATIENCE)?;
        // Settings go first: they hold the former name of a renamed category.
        let settings_saved = self.settings.save(&lock);
        let mut runner = JobRunner {
            folder: &self.folder,
            lock: &lock,
            categories: &self.settings.categories(),
            quiet: &|list| others.quiet_time(list),
            unplaced: Vec::new(),
        };
        let mut note_progress = |jobs: &[Job]| self.unsaved.update(&self.folder, jobs);
        note_progress(&self.queue.jobs);
        let mut failure = self.queue.run(&mut runner, note_progress);
        // Unless the file has changed, the screen showed something that it never held.
        if !runner
            .unplaced
            .iter()
            .all(|it| self.folder.trail.is_lost(it))
        {
            failure.get_or_insert(Error::Internal);
        }
        self.read_when_saved.extend(runner.unplaced);
        self.unsaved.record(&self.folder, &self.queue.jobs);
        self.state.save(&self.folder, &lock);
        failure.map_or(settings_saved, Err)
    }

    fn record_unsaved(&mut self) {
        let record = || self.unsaved.record(&self.folder, &self.queue.jobs);
        if catch_unwind(AssertUnwindSafe(record)).is_err() {
            log::warn!("the note of unsaved changes is out of date");
        }
    }

    /// Saves for the last time, and leaves what still fails for the next start.
    pub(super) fn finish(&mut self, others: &OtherWriters, saved: &dyn Fn(&str)) {
        self.state.is_due = !self.state.is_empty();
        self.save(others, saved);
        // A second try gets past a file that changed under the first.
        self.save(others, saved);
        self.record_unsaved();
        if self.unsaved.jobs() != self.queue.jobs && !self.queue.jobs.is_empty() {
            log::error!("changes to {} are lost", self.folder.path.display());
        }
    }
}
