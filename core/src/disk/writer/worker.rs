//! The writer thread's loop: it takes messages, and saves and reads when each is due.

use std::panic::{catch_unwind, AssertUnwindSafe};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use super::message::{Listeners, Message, Report};
use super::others::{OtherWriters, Stale, SETTLE};
use super::saver::Saver;
use crate::disk::folder::Folder;
use crate::disk::prices::PricesFile;
use crate::disk::settings::SettingsFile;
use crate::disk::unsaved::UnsavedFile;
use crate::disk::watch::Seen;
use crate::error::Error;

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
        let saver = Saver::new(folder, settings, unsaved);
        Self {
            folder: folder.clone(),
            stale: Stale {
                lists: saver.queue.lists().collect(),
                prices: saver.queue.price_changes().count() > 0,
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
            Message::Job(job) => {
                self.received += 1;
                self.saver.push(job);
            }
            Message::Settings(change) => {
                self.received += 1;
                self.saver.settings.change(change);
            }
            Message::State(name, content) => self.saver.state.push(name, content),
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
        match seen {
            Seen::Writing(list, is_open) => return self.others.note(list, is_open),
            Seen::List(list) => drop(self.stale.lists.insert(list)),
            Seen::Settings => self.stale.settings = true,
            Seen::Prices => self.stale.prices = true,
            Seen::Everything => self.report(Report::Everything),
        }
        // An editor can leave a list with no file for a moment, so neither read nor save then.
        let settled = Instant::now() + SETTLE;
        if self.stale.due.is_none() {
            self.stale.due = Some(settled);
            self.saver.wait_until(settled);
        }
        self.saver.retry_soon_after(settled);
    }

    fn report(&self, report: Report) {
        let _ = self.outbox.send((self.received, report));
        (self.listeners.wake)();
    }

    fn save(&mut self) {
        for list in self.saver.save(&self.others, &self.listeners.saved) {
            self.stale.lists.insert(list);
            self.stale.due.get_or_insert_with(Instant::now);
        }
        self.report_failure();
    }

    fn report_failure(&mut self) {
        if self.saver.failure != self.told_failure {
            self.told_failure.clone_from(&self.saver.failure);
            self.report(Report::Saving(self.saver.failure.clone()));
        }
    }

    /// Reports what others have changed.
    fn read(&mut self) {
        let stale = std::mem::take(&mut self.stale);
        if let Some(problem) = stale
            .settings
            .then(|| self.saver.settings.reread())
            .flatten()
        {
            let settings = Box::new(self.saver.settings.get().clone());
            self.report(Report::Settings(settings, problem));
        }
        let (queue, settings) = (&self.saver.queue, self.saver.settings.get());
        if stale.prices {
            let mut file = PricesFile::read(&self.folder);
            for change in queue.price_changes() {
                file.prices.change(change);
            }
            self.report(Report::Prices(Box::new(file)));
        }
        for list in stale.lists {
            // Half a file is not shown. Closing it brings it here again.
            if self.others.are_writing(&list) && self.folder.is_open(&list) {
                continue;
            }
            let categories = self.saver.settings.categories();
            let has_unsaved = queue.touches(&list);
            let content = match !has_unsaved && self.folder.is_leftover(&list, settings) {
                true => Ok(None),
                false => queue.read_as_if_saved(&self.folder, &list, &categories),
            };
            // Unsaved changes stay on the screen, and the failed save gives the reason.
            if content.is_ok() || !has_unsaved {
                self.report(Report::List(list, content));
            }
        }
    }
}
