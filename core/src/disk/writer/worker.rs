//! The writer thread's loop: it takes messages, and saves and reads when each is due.

use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use super::message::{Message, Report};
use super::others::{OtherWriters, Stale, SETTLE};
use super::saver::Saver;
use crate::disk::folder::Folder;
use crate::disk::settings::SettingsFile;
use crate::disk::unsaved::UnsavedFile;
use crate::disk::watch::Seen;
use crate::Language;

pub(super) struct Worker {
    folder: Folder,
    saver: Saver,
    stale: Stale,
    others: OtherWriters,
    /// How many changes the app has sent so far.
    received: u64,
    outbox: Sender<(u64, Report)>,
    wake: Box<dyn Fn() + Send>,
}

impl Worker {
    pub(super) fn new(
        folder: &Folder,
        settings: SettingsFile,
        unsaved: UnsavedFile,
        outbox: Sender<(u64, Report)>,
        wake: Box<dyn Fn() + Send>,
    ) -> Self {
        let saver = Saver::new(folder, settings, unsaved);
        Self {
            folder: folder.clone(),
            stale: Stale {
                lists: saver.queue.lists().collect(),
                ..Stale::default()
            },
            saver,
            others: OtherWriters::default(),
            received: 0,
            outbox,
            wake,
        }
    }

    pub(super) fn run(&mut self, inbox: &Receiver<Message>) {
        if let Some(Ok(lock)) =
            (self.folder.path.is_dir()).then(|| self.folder.lock(Duration::ZERO))
        {
            self.folder.clear_stale(&lock);
        }
        loop {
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
                    return self.saver.finish(&self.others);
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
        (self.wake)();
    }

    fn save(&mut self) {
        let failure = self.saver.failure.clone();
        for list in self.saver.save(&self.others) {
            self.stale.lists.insert(list);
            self.stale.due.get_or_insert_with(Instant::now);
        }
        if self.saver.failure != failure {
            self.report(Report::Saving(self.saver.failure.clone()));
        }
    }

    /// Reports what others have changed.
    fn read(&mut self) {
        let stale = std::mem::take(&mut self.stale);
        if stale.settings && self.saver.settings.reread() {
            self.report(Report::Settings(Box::new(
                self.saver.settings.get().clone(),
            )));
        }
        let (queue, settings) = (&self.saver.queue, self.saver.settings.get());
        for list in stale.lists {
            // Half a file is not shown. Closing it brings it here again.
            if self.others.are_writing(&list) && self.folder.is_open(&list) {
                continue;
            }
            let categories = settings.categories(Language::ENGLISH);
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
