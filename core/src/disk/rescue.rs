//! Keeps changes that could not be saved by the time the app closed, for the next start.
//!
//! The launcher closes the app seconds after the display goes off, long before anyone has freed
//! a full disk or finished a copy.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::folder::Folder;
use super::queue::Job;
use crate::error::{Error, Result};

const FILE: &str = ".unsaved.json";
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Unsaved {
    version: u32,
    jobs: Vec<Job>,
}

/// The folders to try, in order.
#[derive(Clone, Debug)]
pub(crate) struct Rescue(pub(crate) Vec<PathBuf>);

impl Rescue {
    pub(super) fn load(&self, folder: &Folder) -> Vec<Job> {
        let read = |place: &PathBuf| {
            let bytes = std::fs::read(place.join(FILE)).ok()?;
            let unsaved: Unsaved = serde_json::from_slice(&bytes).ok()?;
            log::info!("resuming unsaved changes to {}", folder.path.display());
            (unsaved.version == VERSION).then_some(unsaved.jobs)
        };
        // A later place is used only when the ones before it cannot be written, or cleared.
        self.0.iter().rev().find_map(read).unwrap_or_default()
    }

    pub(super) fn store(&self, folder: &Folder, jobs: Vec<Job>) {
        let unsaved = Unsaved {
            version: VERSION,
            jobs,
        };
        let write = |place: &PathBuf| -> Result<()> {
            let path = place.join(FILE);
            let bytes = serde_json::to_vec(&unsaved).map_err(|e| Error::at(&path)(e.into()))?;
            folder.files.make_folder(place)?;
            let old = folder.files.read(&path).ok().flatten();
            if old.is_none() && path.exists() {
                folder.files.remove(&path)?;
            }
            folder.files.replace(&path, old.as_ref(), &bytes)
        };
        match self.0.iter().position(|place| write(place).is_ok()) {
            Some(used) => Self(self.0[used + 1..].to_vec()).clear(folder),
            None => log::error!("changes to {} could not be saved", folder.path.display()),
        }
    }

    pub(super) fn clear(&self, folder: &Folder) {
        for path in self.0.iter().map(|place| place.join(FILE)) {
            if let Some(Err(error)) = path.exists().then(|| folder.files.remove(&path)) {
                log::warn!("saved changes may be made again: {error}");
            }
        }
    }
}
