//! The `.state` subfolder: small files that let the app go on where it was closed.
//!
//! No item depends on them. Each line of one is a JSON object with a version.

use std::fs;
use std::path::PathBuf;

use serde::{de::DeserializeOwned, Serialize};

use super::folder::Folder;
use super::json::Version;
use crate::error::Result;

const FOLDER: &str = ".state";
const VERSION: Version = Version(1);

pub(crate) fn path(folder: &Folder, name: &str) -> PathBuf {
    folder.path.join(FOLDER).join(name)
}

/// As [`path`], for a file that is about to be written.
pub(crate) fn prepare(folder: &Folder, name: &str) -> Result<PathBuf> {
    folder.files.make_own_folder(&folder.path.join(FOLDER))?;
    Ok(path(folder, name))
}

/// The names of the files.
pub(crate) fn names(folder: &Folder) -> impl Iterator<Item = String> {
    let files = fs::read_dir(folder.path.join(FOLDER)).into_iter().flatten();
    files.filter_map(|file| file.ok()?.file_name().into_string().ok())
}

/// The lines of a file, less those that are damaged or of another version.
pub(crate) fn lines<T: DeserializeOwned>(folder: &Folder, name: &str) -> Vec<T> {
    VERSION.read_lines(&fs::read(path(folder, name)).unwrap_or_default())
}

pub(crate) fn write(folder: &Folder, name: &str, content: impl Serialize) -> Result<()> {
    folder
        .files
        .overwrite(&prepare(folder, name)?, &VERSION.write(content))
}

pub(crate) fn append(folder: &Folder, name: &str, lines: &[impl Serialize]) -> Result<()> {
    folder
        .files
        .append(&prepare(folder, name)?, &VERSION.write_lines(lines))
}

pub(crate) fn remove(folder: &Folder, name: &str) -> Result<()> {
    let path = Some(path(folder, name)).filter(|it| it.exists());
    path.map_or(Ok(()), |it| folder.files.remove(&it))
}
