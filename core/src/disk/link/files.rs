//! The folder of one link, and the versioned files in it. Only their owner can read them.

use std::fs::{self, DirBuilder, File, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::{chown, DirBuilderExt, MetadataExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

/// The subfolder of the data folder that holds every link. The systemd units name it too.
pub(crate) const FOLDER: &str = "sharing";
const VERSION: u32 = 1;
/// No list has a name that starts with a dot.
const TEMPORARY: &str = ".tmp";

#[derive(Deserialize)]
struct Head {
    version: u32,
}

#[derive(Serialize)]
struct Versioned<'a, T> {
    version: u32,
    #[serde(flatten)]
    value: &'a T,
}

/// A change to these files needs the data folder's lock.
#[derive(Clone, Debug)]
pub(crate) struct LinkFiles {
    pub(crate) path: PathBuf,
}

impl LinkFiles {
    /// The files of `list`, which need not exist. The name must have been checked.
    pub(crate) fn of(data_folder: &Path, list: &str) -> Self {
        let path = data_folder.join(FOLDER).join(list);
        Self { path }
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
        let refuse = |kind, message| Error::at(&path)(io::Error::new(kind, message));
        // The parser's own message could quote a secret.
        let damaged = |_| refuse(ErrorKind::InvalidData, "it is damaged; link the list again");
        let Head { version } = serde_json::from_slice(&bytes).map_err(damaged)?;
        if version > VERSION {
            let message = "it is from a newer Shopper; update this one, or unlink the list";
            return Err(refuse(ErrorKind::Unsupported, message));
        }
        serde_json::from_slice(&bytes).map(Some).map_err(damaged)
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
        let temporary = self.path.join(TEMPORARY);
        run("create", &temporary, || {
            let version = VERSION;
            let bytes = serde_json::to_vec(&Versioned { version, value })?;
            let mut options = OpenOptions::new();
            options.write(true).create(true).truncate(true).mode(0o600);
            let mut file = options.open(&temporary)?;
            hand_over(&temporary);
            file.write_all(&bytes)?;
            file.sync_all()
        })?;
        self.rename(TEMPORARY, name)
    }

    pub(crate) fn rename(&self, from: &str, to: &str) -> Result<()> {
        rename(&self.path.join(from), &self.path.join(to))
    }

    pub(crate) fn remove(&self, name: &str) -> Result<()> {
        let path = self.path.join(name);
        run("remove", &path, || fs::remove_file(&path))
    }

    /// Makes the link's folder in the place of any other. It appears only once `fill` is done.
    pub(crate) fn create(&self, fill: impl FnOnce(&Self) -> Result<()>) -> Result<()> {
        self.delete()?;
        let new = self.temporary()?;
        for path in [self.path.parent().unwrap_or(&self.path), &new.path] {
            let make = || DirBuilder::new().recursive(true).mode(0o700).create(path);
            run("make folder", path, make)?;
            hand_over(path);
        }
        fill(&new)?;
        rename(&new.path, &self.path)
    }

    /// Gives the link to another list, in the place of any that it has.
    pub(crate) fn move_to(&self, other: &Self) -> Result<()> {
        other.delete()?;
        rename(&self.path, &other.path)
    }

    /// Removes the link, if there is one, in one step.
    pub(crate) fn delete(&self) -> Result<()> {
        if self.exist() {
            rename(&self.path, &self.temporary()?.path)?;
            self.temporary()?;
        }
        Ok(())
    }

    /// A free place beside this link. It removes whatever is there.
    fn temporary(&self) -> Result<Self> {
        let path = self.path.with_file_name(TEMPORARY);
        if path.exists() {
            run("remove", &path, || fs::remove_dir_all(&path))?;
        }
        Ok(Self { path })
    }
}

fn run(name: &str, path: &Path, action: impl FnOnce() -> io::Result<()>) -> Result<()> {
    log::trace!("file operation: {name}");
    action().map_err(Error::at(path))
}

fn rename(from: &Path, to: &Path) -> Result<()> {
    run("rename", to, || fs::rename(from, to))?;
    let folder = to.parent().unwrap_or(to);
    if let Err(error) = run("sync folder", folder, || File::open(folder)?.sync_all()) {
        log::warn!("a rename may not be on the disk yet: {error}");
    }
    Ok(())
}

/// Gives what root makes to the owner of the folder above, so that the watch's user can sync.
fn hand_over(path: &Path) {
    if let Some(Ok(owner)) = path.parent().map(fs::metadata) {
        // This fails for everyone but root, whose files alone need it.
        let _ = chown(path, Some(owner.uid()), Some(owner.gid()));
    }
}
