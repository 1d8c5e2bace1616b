//! Keeps changes that cannot be saved yet in a file of their own, for the next start.
//!
//! The launcher closes the app seconds after the display goes off, long before anyone has freed
//! a full disk or finished a copy.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::backup;
use super::folder::Folder;
use super::job::Job;
use super::json::Version;
use crate::error::{Error, Result};

const FILE: &str = ".unsaved.json";
const VERSION: Version = Version(1);

#[derive(Serialize, Deserialize)]
struct Unsaved {
    jobs: Vec<Job>,
}

#[derive(Debug)]
pub(crate) struct UnsavedFile {
    /// The folders to try, in order.
    folders: Vec<PathBuf>,
    /// The jobs in the file that are this session's to do.
    kept: Vec<Job>,
}

impl UnsavedFile {
    /// Takes on the jobs that an earlier run left.
    pub(crate) fn open(folders: Vec<PathBuf>) -> Self {
        let kept = load(&folders);
        Self { folders, kept }
    }

    pub(crate) fn jobs(&self) -> &[Job] {
        &self.kept
    }

    /// Makes `jobs` all that this session leaves in the file. Those of a second app stay.
    pub(super) fn record(&mut self, folder: &Folder, jobs: &[Job]) {
        if jobs == self.kept {
            return;
        }
        let mut all = load(&self.folders);
        all.retain(|job| !self.kept.contains(job));
        all.extend_from_slice(jobs);
        match self.store(folder, all) {
            Ok(()) => self.kept = jobs.to_vec(),
            Err(error) => log::warn!("the note of unsaved changes is out of date: {error}"),
        }
    }

    /// As [`UnsavedFile::record`], if there is a file already. Were it to fall behind, the next start
    /// would do again what is done, such as deleting a list whose name is in use again.
    pub(super) fn update(&mut self, folder: &Folder, jobs: &[Job]) {
        if !self.kept.is_empty() {
            self.record(folder, jobs);
        }
    }

    fn store(&self, folder: &Folder, jobs: Vec<Job>) -> Result<()> {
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

fn read(holder: &Path) -> Option<Vec<Job>> {
    let bytes = std::fs::read(holder.join(FILE)).ok()?;
    Some(VERSION.read::<Unsaved>(&bytes).current()?.jobs)
}

fn load(folders: &[PathBuf]) -> Vec<Job> {
    // A later folder is used only when the ones before it cannot be written, or cleared.
    let found = folders.iter().rev().find_map(|holder| read(holder));
    found.unwrap_or_default()
}

fn write(folder: &Folder, holder: &Path, bytes: &[u8]) -> Result<()> {
    let (files, path) = (&folder.files.another(), holder.join(FILE));
    files.make_folder(holder)?;
    if path.exists() && read(holder).is_none() {
        backup::take(files, &path)?;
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
