//! The `.state` subfolder: small files that let the app go on where it was closed.
//!
//! They hold the steps to undo and half-typed text. No item depends on them, so a failure to
//! write one is only logged, and is tried again with the next save.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use serde::{de::DeserializeOwned, Serialize};

use super::file::Lock;
use super::folder::Folder;
use super::json::Version;
use crate::error::Result;

pub(super) const FOLDER: &str = ".state";
const VERSION: Version = Version(1);

fn path(folder: &Folder, name: &str) -> PathBuf {
    folder.path.join(FOLDER).join(name)
}

/// The names of the files.
pub(crate) fn names(folder: &Folder) -> impl Iterator<Item = String> {
    let files = fs::read_dir(folder.path.join(FOLDER)).into_iter().flatten();
    files.filter_map(|file| file.ok()?.file_name().into_string().ok())
}

/// What a file holds, unless it is missing, damaged or of another version.
pub(crate) fn read<T: DeserializeOwned>(folder: &Folder, name: &str) -> Option<T> {
    VERSION.read(&fs::read(path(folder, name)).ok()?).current()
}

/// What a file is to hold. It becomes bytes on the writer thread, since it can be large.
pub(crate) struct Content(Box<dyn Fn() -> Vec<u8> + Send>);

impl Content {
    pub(crate) fn new(content: impl Serialize + Send + 'static) -> Self {
        Self(Box::new(move || VERSION.write(&content)))
    }
}

/// The files that wait to be written or, where there is no content, removed.
#[derive(Default)]
pub(super) struct Waiting {
    files: BTreeMap<String, Option<Content>>,
    /// Whether one has come since the last try.
    pub(super) is_due: bool,
}

impl Waiting {
    pub(super) fn push(&mut self, name: String, content: Option<Content>) {
        self.files.insert(name, content);
        self.is_due = true;
    }

    pub(super) fn is_empty(&self) -> bool {
        self.files.is_empty()
    }

    pub(super) fn save(&mut self, folder: &Folder, _lock: &Lock) {
        self.files.retain(|name, content| {
            let saved = save(folder, name, content.as_ref());
            saved
                .inspect_err(|error| log::warn!("not saved: {error}"))
                .is_err()
        });
    }
}

fn save(folder: &Folder, name: &str, content: Option<&Content>) -> Result<()> {
    let (files, path) = (&folder.files, path(folder, name));
    let Some(Content(content)) = content else {
        return if path.exists() {
            files.remove(&path)
        } else {
            Ok(())
        };
    };
    files.make_folder(&folder.path.join(FOLDER))?;
    files.overwrite(&path, &content())
}
