//! The app's end of the writer thread.

use std::cell::Cell;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};

use super::message::{Listeners, Message, Report};
use super::worker::Worker;
use crate::change::Change;
use crate::disk::folder::Folder;
use crate::disk::settings::{Glance, Settings, SettingsChange, SettingsFile};
use crate::disk::watch::{Seen, Watcher};
use crate::error::{Error, Result};
use crate::saving::unsaved::UnsavedFile;

/// Dropping it saves what is left.
pub(crate) struct Writer {
    messages: Sender<Message>,
    /// Each with the number of changes that the thread had received by then.
    reports: Receiver<(u64, Report)>,
    sent: u64,
    /// Whether a reading was asked for since the last flush.
    asked: Cell<bool>,
    thread: Option<JoinHandle<()>>,
}

pub(crate) struct Started {
    pub(crate) writer: Writer,
    /// A copy for the app to read. The writer thread owns the file.
    pub(crate) settings: Settings,
    pub(crate) settings_problem: Option<Error>,
}

impl Writer {
    /// Starts to follow the folder, and only then reads the settings, so that no change falls
    /// between the two.
    pub(crate) fn start(
        folder: &Folder,
        unsaved: UnsavedFile,
        listeners: Listeners,
    ) -> Result<Started> {
        let (messages, inbox) = mpsc::channel();
        let (outbox, reports) = mpsc::channel();
        let events = messages.clone();
        let watcher = Watcher::start(folder, move |seen| drop(events.send(Message::Seen(seen))))
            .inspect_err(|error| log::warn!("changes from outside are not noticed: {error}"));

        let (settings, settings_problem) = SettingsFile::open(folder);
        let copy = settings.get().clone();
        let mut worker = Worker::new(folder, settings, unsaved, outbox, listeners);
        let thread = thread::Builder::new().name("shopper-writer".into());
        let thread = thread.spawn(move || {
            let _watcher = watcher;
            worker.run(&inbox);
        });
        let writer = Self {
            messages,
            reports,
            sent: 0,
            asked: Cell::new(false),
            thread: Some(thread.map_err(Error::at(&folder.path))?),
        };
        Ok(Started {
            writer,
            settings: copy,
            settings_problem,
        })
    }

    fn send(&self, message: Message) {
        if self.messages.send(message).is_err() {
            log::error!("the writer thread has ended");
        }
    }

    pub(crate) fn save(&mut self, change: Change) {
        self.sent += 1;
        self.send(Message::Change(change));
    }

    pub(crate) fn note(&mut self, glance: Glance) {
        self.sent += 1;
        self.send(Message::Glance(glance));
    }

    pub(crate) fn change_settings(&mut self, change: SettingsChange) {
        self.sent += 1;
        self.send(Message::Settings(change));
    }

    /// Has a file in the state folder written or removed. This takes the place of a write that still
    /// waits with the same `key`, unless that is `""`.
    pub(crate) fn save_state(
        &self,
        key: &'static str,
        write: impl Fn(&Folder) -> Result<()> + Send + 'static,
    ) {
        self.send(Message::State(key, Box::new(write)));
    }

    /// Has the app show that a change may not be saved, until the next one is.
    pub(crate) fn note_panic(&self) {
        self.send(Message::Panicked);
    }

    /// Has a file read again, as if another program had changed it.
    pub(crate) fn reread(&self, file: Seen) {
        self.asked.set(true);
        self.send(Message::Seen(file));
    }

    /// Whether another flush would bring more reports.
    pub(crate) fn is_reading(&self) -> bool {
        self.asked.get()
    }

    /// Has every change so far tried before any later one is taken in, and does not wait for that.
    pub(crate) fn save_now(&self) {
        self.send(Message::Flush(mpsc::channel().0));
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
                (seen, Report::List(list, _)) if seen < self.sent => self.reread(Seen::List(list)),
                (seen, Report::Settings(..)) if seen < self.sent => self.reread(Seen::Settings),
                (seen, Report::Prices(_)) if seen < self.sent => self.reread(Seen::Prices),
                (seen, Report::Journal(_)) if seen < self.sent => self.reread(Seen::Journal),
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
