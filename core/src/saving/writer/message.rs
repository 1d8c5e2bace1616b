//! What the app and the writer thread tell each other.

use std::sync::mpsc::Sender;

use crate::change::Change;
use crate::disk::folder::Folder;
use crate::disk::prices::PricesFile;
use crate::disk::settings::{Glance, Settings, SettingsChange};
use crate::disk::watch::Seen;
use crate::error::{Error, Result};
use crate::saving::journal::Journal;
use crate::Entry;

/// Writes or removes a file in the state folder.
pub(super) type StateWrite = Box<dyn Fn(&Folder) -> Result<()> + Send>;

pub(super) enum Message {
    Change(Change),
    Settings(SettingsChange),
    Glance(Glance),
    State(&'static str, StateWrite),
    /// A call on the app's thread has panicked.
    Panicked,
    Seen(Seen),
    Flush(Sender<()>),
    Stop,
}

/// What the writer thread calls.
pub(crate) struct Listeners {
    /// Called whenever there is a report.
    pub(crate) wake: Box<dyn Fn() + Send>,
    /// Called with the name of each list that has been saved.
    pub(crate) saved: Box<dyn Fn(&str) + Send>,
}

pub(crate) enum Report {
    /// What a list holds, unsaved changes included; `None` if it is gone.
    List(String, Result<Option<Vec<Entry>>>),
    /// The settings as another program has left them, and what was wrong with them.
    Settings(Box<Settings>, Option<Error>),
    /// The prices, unsaved changes included.
    Prices(Box<PricesFile>),
    /// The steps, unsaved ones included.
    Journal(Journal),
    /// Any file may have changed.
    Everything,
    /// Why changes are not being saved, or `None` once they are again.
    Saving(Option<Error>),
}
