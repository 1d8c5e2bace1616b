//! The writer thread's loop: it takes messages, and saves and reads when each is due.

use std::panic::{catch_unwind, AssertUnwindSafe};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use super::message::{Listeners, Message, Report};
use super::others::{OtherWriters, Stale, SETTLE};
use super::saver::Saver;
use crate::change::{self, World};
use crate::disk::folder::Folder;
use crate::disk::settings::SettingsFile;
use crate::disk::watch::Seen;
use crate::error::Error;
use crate::saving::{desk::Desk, journal::Journal, unsaved::UnsavedFile};

const RETRY_AFTER_EVENT: Duration = Duration::from_millis(500);

pub(super) struct Worker {
    folder: Folder,
    saver: Saver,
    stale: Stale,
    others: OtherWriters,
    /// How many changes the app has sent so far.
    received: u64,
    /// What the app was last told about saving.
    told_failure: Option<Error>,
    outbox: Sender<(u64, Report)>,
    listeners: Listeners,
}

impl Worker {
    pub(super) fn new(
        folder: &Folder,
        settings: SettingsFile,
        unsaved: UnsavedFile,
        outbox: Sender<(u64, Report)>,
        listeners: Listeners,
    ) -> Self {
        let is_resuming = !unsaved.jobs().is_empty();
        let saver = Saver::new(folder, settings, unsaved);
        Self {
            folder: folder.clone(),
            stale: Stale {
                lists: saver.queue.lists().collect(),
                prices: is_resuming,
                settings: is_resuming,
                journal: is_resuming,
                ..Stale::default()
            },
            saver,
            others: OtherWriters::default(),
            received: 0,
            told_failure: None,
            outbox,
            listeners,
        }
    }

    /// Works until it is told to stop. A panic does not end the thread, as every later change
    /// would then look saved and be lost.
    pub(super) fn run(&mut self, inbox: &Receiver<Message>) {
        self.survive(|worker| {
            let folder = &worker.folder;
            if let Some(Ok(lock)) = folder.path.is_dir().then(|| folder.lock(Duration::ZERO)) {
                folder.clear_stale(&lock);
            }
        });
        while !self.survive(|worker| worker.serve(inbox)) {
            // This pause keeps a panic that comes every time from using up the battery.
            std::thread::sleep(SETTLE);
        }
        self.survive(|worker| worker.saver.finish(&worker.others, &worker.listeners.saved));
    }

    /// Returns whether `work` came to its end.
    fn survive(&mut self, work: impl FnOnce(&mut Self)) -> bool {
        catch_unwind(AssertUnwindSafe(|| work(self))).is_ok()
    }

    fn serve(&mut self, inbox: &Receiver<Message>) {
        loop {
            self.report_failure();
            // With nothing due there is no timer, so an idle app never wakes.
            let first = match self.saver.due().into_iter().chain(self.stale.due).min() {
                Some(due) => inbox.recv_timeout(due.saturating_duration_since(Instant::now())),
                None => inbox.recv().map_err(|_| RecvTimeoutError::Disconnected),
            };
            let first = match first {
                Err(RecvTimeoutError::Disconnected) => Some(Message::Stop),
                other => other.ok(),
            };
            for message in first.into_iter().chain(inbox.try_iter()) {
                if !self.handle(message) {
                    return;
                }
            }
            if self.saver.due().is_some_and(|due| due <= Instant::now()) {
                self.save();
            }
            if self.stale.due.is_some_and(|due| due <= Instant::now()) {
                self.read();
            }
        }
    }

    /// Returns whether to go on.
    fn handle(&mut self, message: Message) -> bool {
        match message {
            Message::Change(change) => {
                self.received += 1;
                self.saver.push(change);
            }
            Message::Glance(glance) => {
                self.received += 1;
                self.saver.settings.note(glance);
            }
            Message::Settings(change) => {
                self.received += 1;
                self.saver.settings.change(change);
            }
            Message::State(key, write) => self.saver.push_state(key, write),
            Message::Panicked => self.saver.failure = Some(Error::Internal),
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
        let settled = Instant::now() + SETTLE;
        match seen {
            Seen::Writing(list, is_open) => return self.others.note(list, is_open),
            Seen::List(list) => {
                // An editor can leave a list with no file for a moment, so neither read nor save then.
                if !self.folder.has_file(&list) {
                    self.saver.held_until = settled;
                }
                self.stale.lists.insert(list);
            }
            Seen::Settings => self.stale.settings = true,
            Seen::Prices => self.stale.prices = true,
            Seen::Journal => self.stale.journal = true,
            Seen::Everything => self.report(Report::Everything),
        }
        self.stale.due.get_or_insert(settled);
        // Whatever was in the way of a save may be gone by then.
        self.saver.not_before = self.saver.not_before.min(settled + RETRY_AFTER_EVENT);
    }

    fn report(&self, report: Report) {
        let _ = self.outbox.send((self.received, report));
        (self.listeners.wake)();
    }

    fn save(&mut self) {
        for surprise in self.saver.save(&self.others, &self.listeners.saved) {
            self.notice(surprise);
        }
        self.report_failure();
    }

    fn report_failure(&mut self) {
        if self.saver.failure != self.told_failure {
            self.told_failure.clone_from(&self.saver.failure);
            self.report(Report::Saving(self.saver.failure.clone()));
        }
    }

    /// Reports what others have changed, with the changes that still wait on top of it.
    fn read(&mut self) {
        let stale = std::mem::take(&mut self.stale);
        let problem = stale
            .settings
            .then(|| self.saver.settings.reread())
            .flatten();
        let mut desk = Desk::new(&self.folder, self.saver.settings.get(), &|_| None);
        let (mut journal, mut unreadable) = (
            stale.journal.then(|| Journal::open(&self.folder)),
            Vec::new(),
        );
        for mut change in self.saver.queue.changes.clone() {
            if change::renew(&desk, &mut change)
                .and_then(|()| desk.try_out(&mut change))
                .is_err()
            {
                unreadable.extend(change.lists().map(str::to_owned));
            }
            journal.iter_mut().for_each(|it| it.record(&change));
        }
        if let Some(problem) = problem {
            self.report(Report::Settings(Box::new(desk.settings().clone()), problem));
        }
        if stale.prices {
            self.report(Report::Prices(Box::new(desk.take_prices())));
        }
        // Unsaved changes stay on the screen, and the failed save gives the reason.
        for list in stale
            .lists
            .into_iter()
            .filter(|it| !unreadable.contains(it))
        {
            // Half a file is not shown. Closing it brings it here again.
            if !(self.others.are_writing(&list) && self.folder.is_open(&list)) {
                let content = desk
                    .entries(&list)
                    .map(|it| desk.has_list(&list).then_some(it));
                self.report(Report::List(list, content));
            }
        }
        if let Some(journal) = journal {
            // This reads the step that the screen names, so that the UI thread need not.
            journal.last_step();
            self.report(Report::Journal(journal));
        }
    }
}
