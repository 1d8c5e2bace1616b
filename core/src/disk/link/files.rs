//! The folder of one link, and the versioned files in it.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use serde::{de::DeserializeOwned, Serialize};

use crate::disk::file::Files;
use crate::disk::json::{Stored, Version};
use crate::error::{Error, Result};

/// The subfolder of the data folder that holds every link. The systemd units name it too.
pub(crate) const FOLDER: &str = "sharing";
const VERSION: Version = Version(1);
/// No list has a name that starts with a dot.
const TEMPORARY: &str = ".tmp";

/// A change to these files needs the data folder's lock.
#[derive(Clone, Debug)]
pub(crate) struct LinkFiles {
    pub(crate) path: PathBuf,
    files: Files,
}

impl LinkFiles {
    pub(crate) fn of(data_folder: &Path, list: &str, files: &Files) -> Self {
        let (path, files) = (
            data_folder.join(FOLDER).join(list),
            files.with_temporary(TEMPORARY),
        );
        Self { path, files }
    }

    pub(crate) fn exist(&self) -> bool {
        self.path.is_dir()
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.path.join(name).exists()
    }

    /// `None` if there is no such file. One from a newer version is an error of the kind
    /// `Unsupported`, and a damaged one of the kind `InvalidData`.
    pub(crate) fn read<T: DeserializeOwned>(&self, name: &str) -> Result<Option<T>> {
        let path = self.path.join(name);
        let bytes = match fs::read(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            other => other.map_err(Error::at(&path))?,
        };
        let refuse = |kind, message| Err(Error::at(&path)(io::Error::new(kind, message)));
        let newer = "it is from a newer Shopper; update this one, or unlink the list";
        match VERSION.read(&bytes) {
            Stored::Current(content) => Ok(Some(content)),
            Stored::Newer(_) => refuse(ErrorKind::Unsupported, newer),
            Stored::Damaged => refuse(ErrorKind::InvalidData, "it is damaged; link the list again"),
        }
    }

    /// As [`Self::read`], for a file that one can do without: a damaged one counts as missing.
    pub(crate) fn read_or_forget<T: DeserializeOwned>(&self, name: &str) -> Result<Option<T>> {
        self.read(name).or_else(|error| match error {
            Error::Io {
                kind: ErrorKind::InvalidData,
                path,
                ..
            } => {
                log::warn!("{} is damaged, and is made anew", path.display());
                Ok(None)
            }
            other => Err(other),
        })
    }

    /// Replaces a file, whole or not at all. The caller has read it, so it is not a newer one.
    pub(crate) fn write(&self, name: &str, value: &impl Serialize) -> Result<()> {
        self.files
            .overwrite(&self.path.join(name), &VERSION.write(value))
    }

    /// The lines of a file that is added to.
    pub(crate) fn lines<T: DeserializeOwned>(&self, name: &str) -> Vec<T> {
        VERSION.read_lines(&fs::read(self.path.join(name)).unwrap_or_default())
    }

    /// Adds lines to a file, which is made if need be. A crash may lose them.
    pub(crate) fn append(&self, name: &str, lines: &[impl Serialize]) -> Result<()> {
        self.files
            .append(&self.path.join(name), &VERSION.write_lines(lines))
    }

    /// Makes an empty file.
    pub(crate) fn touch(&self, name: &str) -> Result<()> {
        self.files.append(&self.path.join(name), &[])
    }

    pub(crate) fn rename(&self, from: &str, to: &str) -> Result<()> {
        self.files
            .rename_over(&self.path.join(from), &self.path.join(to))
    }

    /// Removes a file, if there is one.
    pub(crate) fn remove(&self, name: &str) -> Result<()> {
        match self.has(name) {
            true => self.files.remove(&self.path.join(name)),
            false => Ok(()),
        }
    }

    /// Makes the link's folder in the place of any other. It appears only once `fill` is done.
    pub(crate) fn create(&self, fill: impl FnOnce(&Self) -> Result<()>) -> Result<()> {
        self.delete()?;
        let new = self.temporary()?;
        self.files.make_folder(&new.path)?;
        fill(&new)?;
        self.files.rename_over(&new.path, &self.path)
    }

    /// Gives the link to another list, in the place of any that it has.
    pub(crate) fn move_to(&self, other: &Self) -> Result<()> {
        other.delete()?;
        self.files.rename_over(&self.path, &other.path)
    }

    /// Puts the link away at `place`, which is on the same disk.
    pub(crate) fn put_away(&self, place: &Path) -> Result<()> {
        self.files.rename_over(&self.path, place)
    }

    /// Brings back a link that was put away, unless the list has another by now.
    pub(crate) fn bring_back(&self, place: &Path) -> Result<()> {
        if self.exist() || !place.exists() {
            return Ok(());
        }
        self.files
            .make_folder(self.path.parent().unwrap_or(&self.path))?;
        self.files.rename_over(place, &self.path)
    }

    /// Removes the link, if there is one, in one step.
    pub(crate) fn delete(&self) -> Result<()> {
        if self.exist() {
            self.files
                .rename_over(&self.path, &self.temporary()?.path)?;
            self.temporary()?;
        }
        Ok(())
    }

    /// A free place beside this link. It removes whatever is there.
    fn temporary(&self) -> Result<Self> {
        let path = self.path.with_file_name(TEMPORARY);
        if path.exists() {
            self.files.remove_folder(&path)?;
        }
        Ok(Self {
            path,
            ..self.clone()
        })
    }
}
