//! The thread that saves changes and reads what others change, so that the screen never waits.

use std::cell::Cell;
use std::collections::{BTreeSet, HashMap};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::folder::{Folder, QUIET};
use super::queue::{Desk, Job, Queue};
use super::rescue::Rescue;
use super::watch::{Seen, Watcher};
use crate::category::Categories;
use crate::error::{Error, Result};
use crate::settings::{Condition, Settings};
use crate::{Entry, Language};

/// The first change is saved at once, and those that follow at most this often.
const SAVE_EVERY: Duration = Duration::from_millis(500);
/// Lets an editor finish removing and writing a file before it is read.
const SETTLE: Duration = Duration::from_millis(60);
const FIRST_RETRY: Duration = Duration::from_millis(50);
const LAST_RETRY: Duration = Duration::from_secs(4);
/// A copy that takes less than this is not worth a notice.
const BUSY_UNTOLD: Duration = Duration::from_secs(1);
/// How long a copy by another user may stall before it counts as abandoned.
const STALLED: Duration = Duration::from_secs(60);
/// The launcher does not wait long for an app to close.
pub(crate) const LOCK_PATIENCE: Duration = Duration::from_secs(2);

/// A change that can be made again to the settings as the file holds them by then.
pub(crate) type SettingsChange = Box<dyn Fn(&mut Settings) + Send>;

enum Message {
    Job(Job),
    Settings(SettingsChange),
    Seen(Seen),
    Flush(Sender<()>),
    Stop,
}

pub(crate) enum Report {
    /// What a list holds, unsaved changes included; `None` if it is gone.
    List(String, Result<Option<Vec<Entry>>>),
    Settings(Box<Settings>),
    /// Any file may have changed.
    Everything,
    /// Why changes are not being saved, or `None` once they are again.
    Saving(Option<Error>),
}

/// The app's end. Dropping it saves what is left.
pub(crate) struct Writer {
    messages: Sender<Message>,
    /// Each with the number of changes that the thread had received by then.
    reports: Receiver<(u64, Report)>,
    sent: u64,
    /// Whether a reading was asked for since the last flush.
    asked: Cell<bool>,
    thread: Option<JoinHandle<()>>,
}

impl Writer {
    /// `wake` is called on the writer thread whenever there is a report.
    pub(crate) fn start(
        folder: &Folder,
        rescue: Rescue,
        wake: Box<dyn Fn() + Send>,
    ) -> Result<Self> {
        let (messages, inbox) = mpsc::channel();
        let (outbox, reports) = mpsc::channel();
        let events = messages.clone();
        let watcher = Watcher::start(folder, move |seen| drop(events.send(Message::Seen(seen))))
            .inspect_err(|error| log::warn!("changes from outside are not noticed: {error}"));

        let jobs = rescue.jobs().to_vec();
        let queue = Queue { jobs };
        let mut worker = Worker {
            folder: folder.clone(),
            settings: None,
            settings_changes: Vec::new(),
            stale_lists: queue.lists().collect(),
            stale_settings: false,
            queue,
            rescue,
            unsure: BTreeSet::new(),
            closed: HashMap::new(),
            received: 0,
            save_after: Instant::now(),
            read_after: None,
            retry: FIRST_RETRY,
            failure: None,
            outbox,
            wake,
        };
        let thread = thread::Builder::new().name("shopper-writer".into());
        let thread = thread.spawn(move || {
            let _watcher = watcher;
            worker.run(&inbox);
        });
        Ok(Self {
            messages,
            reports,
            sent: 0,
            asked: Cell::new(false),
            thread: Some(thread.map_err(Error::at(&folder.path))?),
        })
    }

    fn send(&self, message: Message) {
        if self.messages.send(message).is_err() {
            log::error!("the writer thread has ended");
        }
    }

    pub(crate) fn save(&mut self, job: Job) {
        self.sent += 1;
        self.send(Message::Job(job));
    }

    pub(crate) fn change_settings(&mut self, change: SettingsChange) {
        self.sent += 1;
        self.send(Message::Settings(change));
    }

    pub(crate) fn reread(&self, list: &str) {
        self.asked.set(true);
        self.send(Message::Seen(Seen::List(list.to_owned())));
    }

    pub(crate) fn reread_settings(&self) {
        self.asked.set(true);
        self.send(Message::Seen(Seen::Settings));
    }

    /// Whether another flush would bring more reports.
    pub(crate) fn is_reading(&self) -> bool {
        self.asked.get()
    }

    /// Waits until every change so far has been tried, and every reading reported.
    pub(crate) fn flush(&self) {
        self.asked.set(false);
        let (done, wait) = mpsc::channel();
        self.send(Message::Flush(done));
        let _ = wait.recv();
    }

    /// The next report. One that misses a change made since would undo it on the screen, so it
    /// is asked for again.
    pub(crate) fn report(&self) -> Option<Report> {
        loop {
            match self.reports.try_recv().ok()? {
                (seen, Report::List(list, _)) if seen < self.sent => self.reread(&list),
                (seen, Report::Settings(_)) if seen < self.sent => self.reread_settings(),
                (_, report) => return Some(report),
            }
        }
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        self.send(Message::Stop);
        let _ = self.thread.take().map(JoinHandle::join);
    }
}

struct Worker {
    folder: Folder,
    /// As last read, with every change since. Read when first needed.
    settings: Option<Settings>,
    settings_changes: Vec<SettingsChange>,
    queue: Queue,
    rescue: Rescue,
    /// Lists to read once they are saved, since others may have changed them with no event
    /// under that name: those that were renamed, and those whose save failed.
    unsure: BTreeSet<String>,
    stale_lists: BTreeSet<String>,
    stale_settings: bool,
    /// For each list that others changed, when they closed it, or `None` until they have.
    closed: HashMap<String, Option<Instant>>,
    received: u64,
    save_after: Instant,
    read_after: Option<Instant>,
    retry: Duration,
    failure: Option<Error>,
    outbox: Sender<(u64, Report)>,
    wake: Box<dyn Fn() + Send>,
}

impl Worker {
    fn run(&mut self, inbox: &Receiver<Message>) {
        if let Some(Ok(lock)) =
            (self.folder.path.is_dir()).then(|| self.folder.lock(Duration::ZERO))
        {
            self.folder.clear_stale(&lock);
        }
        loop {
            let save_at = self.has_unsaved().then_some(self.save_after);
            // With nothing due there is no timer, so an idle app never wakes.
            let first = match save_at.into_iter().chain(self.read_after).min() {
                Some(due) => inbox.recv_timeout(due.saturating_duration_since(Instant::now())),
                None => inbox.recv().map_err(|_| RecvTimeoutError::Disconnected),
            };
            let first = match first {
                Err(RecvTimeoutError::Disconnected) => Some(Message::Stop),
                other => other.ok(),
            };
            for message in first.into_iter().chain(inbox.try_iter()) {
                if !self.handle(message) {
                    return self.finish();
                }
            }
            if self.has_unsaved() && self.save_after <= Instant::now() {
                self.save();
            }
            if self.read_after.is_some_and(|due| due <= Instant::now()) {
                self.read();
            }
        }
    }

    fn has_unsaved(&self) -> bool {
        !self.queue.jobs.is_empty() || !self.settings_changes.is_empty()
    }

    /// Returns whether to go on.
    fn handle(&mut self, message: Message) -> bool {
        match message {
            Message::Job(job) => {
                self.received += 1;
                if let Job::Rename { to, .. } = &job {
                    self.unsure.insert(to.clone());
                }
                self.queue.push(job);
                // It need not wait for the next try at a list that is stuck.
                self.save_after = self.save_after.min(Instant::now() + SAVE_EVERY);
            }
            Message::Settings(change) => {
                self.received += 1;
                change(self.settings());
                self.settings_changes.push(change);
            }
            Message::Seen(seen) => self.notice(seen),
            Message::Flush(done) => {
                self.save();
                self.read();
                let _ = done.send(());
            }
            Message::Stop => return false,
        }
        true
    }

    fn notice(&mut self, seen: Seen) {
        match seen {
            Seen::Writing(list, open) => {
                self.closed.insert(list, (!open).then(Instant::now));
                return;
            }
            Seen::List(list) => drop(self.stale_lists.insert(list)),
            Seen::Settings => self.stale_settings = true,
            Seen::Everything => self.report(Report::Everything),
        }
        let soon = Instant::now() + SETTLE;
        // Nor is a save made in the moment that an editor leaves the list with no file.
        if self.read_after.is_none() {
            self.read_after = Some(soon);
            self.save_after = self.save_after.max(soon);
        }
        // Whatever was in the way of a save may be gone now.
        if self.retry > FIRST_RETRY {
            self.save_after = self.save_after.min(soon + SAVE_EVERY);
        }
    }

    fn report(&self, report: Report) {
        let _ = self.outbox.send((self.received, report));
        (self.wake)();
    }

    fn settings(&mut self) -> &mut Settings {
        let read = || self.folder.settings().map(|(settings, _)| settings);
        (self.settings).get_or_insert_with(|| read().unwrap_or_else(|_| Settings::fallback()))
    }

    fn categories(&mut self) -> Categories {
        Categories::new(&self.settings().categories, Language::ENGLISH)
    }

    fn save(&mut self) {
        if !self.has_unsaved() {
            return;
        }
        let failure = self.try_save().err();
        let wait = match &failure {
            None => SAVE_EVERY,
            Some(_) => self.retry,
        };
        self.save_after = Instant::now() + wait;
        self.retry = (failure.as_ref()).map_or(FIRST_RETRY, |_| LAST_RETRY.min(wait * 2));
        // Done already under the lock, if that could be had.
        self.rescue.keep(&self.folder, &self.queue.jobs);
        let unsure = std::mem::replace(&mut self.unsure, self.queue.lists().collect());
        for list in unsure.difference(&self.unsure) {
            self.stale_lists.insert(list.clone());
            self.read_after.get_or_insert_with(Instant::now);
        }

        let brief = matches!(failure, Some(Error::Busy(_))) && wait < BUSY_UNTOLD;
        if !brief && failure != self.failure {
            failure.iter().for_each(|e| log::warn!("not saved: {e}"));
            self.failure.clone_from(&failure);
            self.report(Report::Saving(failure));
        }
    }

    fn try_save(&mut self) -> Result<()> {
        let lock = self.folder.lock(LOCK_PATIENCE)?;
        // Settings go first: they hold the former name of a renamed category.
        let mut settings_saved = Ok(());
        if !self.settings_changes.is_empty() {
            let remembered = self.settings().clone();
            settings_saved =
                self.folder
                    .change_settings(&lock, |settings, condition| match condition {
                        Condition::Sound => self.settings_changes.iter().for_each(|c| c(settings)),
                        _ => *settings = remembered,
                    });
            if matches!(settings_saved, Ok(()) | Err(Error::SettingsNewer)) {
                self.settings_changes.clear();
                settings_saved = Ok(());
            }
        }
        let categories = self.categories();
        let quiet = |list: &str| match self.closed.get(list) {
            Some(None) => STALLED,
            // A change since then is the next copy, whose events are still on their way.
            Some(Some(closed)) => closed.elapsed().min(QUIET),
            None => QUIET,
        };
        let desk = Desk {
            folder: &self.folder,
            lock: &lock,
            categories: &categories,
            quiet: &quiet,
        };
        let mut follow = |jobs: &[Job]| self.rescue.follow(&self.folder, jobs);
        follow(&self.queue.jobs);
        let failure = self.queue.run(&desk, follow);
        self.rescue.keep(&self.folder, &self.queue.jobs);
        failure.map_or(settings_saved, Err)
    }

    /// Reports what others have changed.
    fn read(&mut self) {
        self.read_after = None;
        if std::mem::take(&mut self.stale_settings) {
            if let Ok((mut settings, Condition::Sound)) = self.folder.settings() {
                self.settings_changes.iter().for_each(|c| c(&mut settings));
                self.settings = Some(settings.clone());
                self.report(Report::Settings(Box::new(settings)));
            }
        }
        for list in std::mem::take(&mut self.stale_lists) {
            // Half a file is not shown. Closing it brings it here again.
            if self.closed.get(&list) == Some(&None) && self.folder.is_open(&list) {
                continue;
            }
            let categories = self.categories();
            let folder = self.folder.clone();
            let unsaved = self.queue.touches(&list);
            let content = match !unsaved && folder.is_leftover(&list, self.settings()) {
                true => Ok(None),
                false => self.queue.foresee(&folder, &list, &categories),
            };
            // Unsaved changes stay on the screen; the failed save gives the reason.
            if content.is_ok() || !unsaved {
                self.report(Report::List(list, content));
            }
        }
    }

    fn finish(&mut self) {
        self.save();
        // A second try gets past a file that changed under the first.
        self.save();
        self.rescue.keep(&self.folder, &self.queue.jobs);
        if self.rescue.jobs() != self.queue.jobs && !self.queue.jobs.is_empty() {
            log::error!("changes to {} are lost", self.folder.path.display());
        }
    }
}
