//! Keeps changes that cannot be saved yet in a file of their own, for the next start.
//!
//! The launcher closes the app seconds after the display goes off, long before anyone has freed
//! a full disk or finished a copy.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::old_forms::OldJob;
use crate::change::Change;
use crate::disk::{backup, folder::Folder, json::Version};
use crate::error::{Error, Result};

const FILE: &str = ".unsaved.json";
const VERSION: Version = Version(2);
/// An empty file, which even a full disk may take. It says that changes wait which a reboot would
/// lose. Its version is in its name.
const MARK: &str = ".unsaved-elsewhere-1";

#[derive(Serialize, Deserialize)]
struct Unsaved<T> {
    jobs: Vec<T>,
}

#[derive(Debug)]
pub(crate) struct UnsavedFile {
    /// The folders to try, in order.
    folders: Vec<PathBuf>,
    /// The jobs in the file that are this session's to do.
    kept: Vec<Change>,
    /// Whether an earlier run has left changes that are gone.
    pub(crate) has_lost: bool,
    is_marked: bool,
}

impl UnsavedFile {
    /// Takes on the jobs that an earlier run left.
    pub(crate) fn open(folders: Vec<PathBuf>) -> Self {
        let kept = load(&folders);
        let is_marked = folders.iter().any(|it| it.join(MARK).exists());
        let has_lost = is_marked && folders[1..].iter().all(|it| read(it).is_none());
        Self {
            folders,
            kept,
            has_lost,
            is_marked,
        }
    }

    pub(crate) fn jobs(&self) -> &[Change] {
        &self.kept
    }

    /// Makes `jobs` all that this session leaves in the file. Those of a second app stay.
    pub(super) fn record(&mut self, folder: &Folder, jobs: &[Change]) {
        if !jobs
            .iter()
            .map(|it| it.id)
            .eq(self.kept.iter().map(|it| it.id))
        {
            let mut all = load(&self.folders);
            all.retain(|job| self.kept.iter().all(|own| own.id != job.id));
            all.extend_from_slice(jobs);
            match self.store(folder, all) {
                Ok(()) => self.kept = jobs.to_vec(),
                Err(error) => log::warn!("the note of unsaved changes is out of date: {error}"),
            }
        }
        let newest = |jobs: &[Change]| jobs.last().map(|it| it.id);
        let is_at_risk =
            !jobs.is_empty() && read(&self.folders[0]).is_none_or(|it| newest(&it) != newest(jobs));
        let mut marks = self.folders.iter().map(|it| it.join(MARK));
        if is_at_risk && !self.is_marked {
            self.is_marked = marks.any(|mark| folder.files.append(&mark, b"").is_ok());
        } else if !is_at_risk && self.is_marked {
            self.is_marked = marks
                .filter(|it| it.exists())
                .any(|it| folder.files.remove(&it).is_err());
        }
    }

    /// As [`UnsavedFile::record`], if there is a file already. Were it to fall behind, the next start
    /// would do again what is done, such as deleting a list whose name is in use again.
    pub(super) fn update(&mut self, folder: &Folder, jobs: &[Change]) {
        if !self.kept.is_empty() {
            self.record(folder, jobs);
        }
    }

    fn store(&self, folder: &Folder, jobs: Vec<Change>) -> Result<()> {
        if jobs.is_empty() {
            return clear(folder, &self.folders);
        }
        let bytes = VERSION.write(Unsaved { jobs });
        let mut outcome = Ok(());
        for (at, holder) in self.folders.iter().enumerate() {
            outcome = write(folder, holder, &bytes);
            if outcome.is_ok() {
                return clear(folder, &self.folders[at + 1..]);
            }
        }
        outcome
    }
}

fn read(holder: &Path) -> Option<Vec<Change>> {
    let bytes = std::fs::read(holder.join(FILE)).ok()?;
    let upgrade = |old: Unsaved<OldJob>| {
        let jobs = old.jobs.into_iter().zip(0..).map(OldJob::into_change);
        Unsaved {
            jobs: jobs.collect(),
        }
    };
    Some(VERSION.read_or_upgrade(&bytes, upgrade)?.jobs)
}

fn load(folders: &[PathBuf]) -> Vec<Change> {
    // A later folder is used only when the ones before it cannot be written, or cleared.
    let found = folders.iter().rev().find_map(|holder| read(holder));
    found.unwrap_or_default()
}

fn write(folder: &Folder, holder: &Path, bytes: &[u8]) -> Result<()> {
    let (files, path) = (&folder.files.another(), holder.join(FILE));
    files.make_folder(holder)?;
    if path.exists() && read(holder).is_none() {
        backup::take(files, &path, backup::Kind::Routine)?;
    }
    let old = match files.read(&path) {
        // Past the size limit of a list.
        Err(Error::Unreadable { .. }) => files.remove(&path).map(|()| None),
        other => other,
    };
    files.replace(&path, old?.as_ref(), bytes)
}

/// A file that is damaged or from a newer version stays.
fn clear(folder: &Folder, folders: &[PathBuf]) -> Result<()> {
    let mut used = folders.iter().filter(|holder| read(holder).is_some());
    used.try_for_each(|holder| folder.files.remove(&holder.join(FILE)))
}
