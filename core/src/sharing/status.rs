//! What the app and `shopper links` show of a link.

use std::fs::File;

use rustix::fs::{flock, FlockOperation};

use super::failure::Failure;
use super::link::{self, LastSync, Link, LINK, SYNCING};
use crate::disk::folder::{Folder, LOCK_PATIENCE};
use crate::disk::link::files::LinkFiles;
use crate::disk::link::ledger::Ledger;
use crate::disk::link::placing;
use crate::disk::link::record::Line;
use crate::disk::link::ticks::Ticks;
use crate::disk::settings::SettingsFile;
use crate::{Entry, Error};

/// How a linked list stands.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Status {
    /// The server's address with no path, such as `https://cloud.example.org`.
    pub server: String,
    /// The name of the list there.
    pub remote: String,
    /// When a sync last left both sides in step, in Unix time.
    pub last_success: Option<u64>,
    /// How many of the watch's items have changes that the server has yet to show.
    pub waiting: usize,
    /// Why the last sync failed, or why the link cannot be read.
    pub failure: Option<Failure>,
}

/// A [`Status`] in short, as the app's mark shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// The server has every change that was made on the watch.
    InStep,
    /// It does not yet.
    Waiting,
    /// Something needs the user's attention. Being offline does not.
    Failed,
}

impl Status {
    /// The status in short.
    pub fn standing(&self) -> Standing {
        match &self.failure {
            Some(failure) if !failure.kind.is_offline() => Standing::Failed,
            _ if self.waiting > 0 || self.last_success.is_none() => Standing::Waiting,
            _ => Standing::InStep,
        }
    }
}

/// Costs one `stat`.
pub(crate) fn is_linked(folder: &Folder, list: &str) -> bool {
    folder.link_files(list).is_some()
}

/// What the list holds, which is nothing if it has no file.
pub(crate) fn entries(folder: &Folder, list: &str) -> Result<Vec<Entry>, Error> {
    let categories = SettingsFile::open(folder).0.categories();
    Ok(folder.read(list, &categories)?.unwrap_or_default())
}

/// The status of a list that holds `entries`, or `None` if it is not linked. It reads three files
/// and takes no lock. A rewording is counted once only if `entries` are in the file's order.
pub(crate) fn status(folder: &Folder, list: &str, entries: &[Entry]) -> Option<Status> {
    let files = folder.link_files(list)?;
    let mut status = Status::default();
    let fill = || {
        let Link { remote, .. } = link::require(&files, LINK)?;
        let parts = remote.address.split('/').take(3);
        status.server = parts.collect::<Vec<_>>().join("/");
        status.remote = remote.name;
        let last = LastSync::read(&files)?;
        (status.last_success, status.failure) = (last.last_success, last.failure);
        if status.standing() != Standing::Failed && was_cut_short(&files) {
            status.failure = Some(Failure::unfinished());
        }
        status.waiting = count_waiting(folder, files, entries)?;
        Ok(())
    };
    if let Err(failure) = fill() {
        status.failure = Some(failure);
    }
    Some(status)
}

/// How many of the watch's changes the server has yet to show.
pub(super) fn count_waiting(
    folder: &Folder,
    files: LinkFiles,
    entries: &[Entry],
) -> Result<usize, Error> {
    let lines = Line::all(entries);
    let ledger = Ledger { files, lines };
    let mut records = ledger.read()?;
    // Who made a tick does not matter for the count.
    let ticks = Ticks::default();
    placing::place(&mut records, &ledger.lines, None, &ticks, folder.language);
    Ok(placing::count_waiting(&records, &ledger.lines))
}

/// Whether a sync has begun, is no longer running, and has stored no outcome.
fn was_cut_short(files: &LinkFiles) -> bool {
    let is_over = |link: File| {
        flock(&link, FlockOperation::NonBlockingLockShared).is_ok() && files.has(SYNCING)
    };
    files.has(SYNCING) && File::open(&files.path).is_ok_and(is_over)
}

/// Forgets a list's link and its secret, and says whether it had one. It waits for the folder's
/// lock, but not for a sync, which stops at its next step.
pub(crate) fn unlink(folder: &Folder, list: &str) -> Result<bool, Error> {
    let Some(files) = folder.link_files(list) else {
        return Ok(false);
    };
    let _lock = folder.lock(LOCK_PATIENCE)?;
    files.delete().map(|()| true)
}
