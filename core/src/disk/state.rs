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
    folder.files.make_folder(&folder.path.join(FOLDER))?;
    Ok(path(folder, name))
}

/// The names of the files.
pub(crate) fn names(folder: &Folder) -> impl Iterator<Item = String> {
    let files = fs::read_dir(folder.path.join(FOLDER)).into_iter().flatten();
    files.filter_map(|file| file.ok()?.file_name().into_string().ok())
}

/// The lines of a file, less those that are damaged or of another version.
pub(crate) fn lines<T: DeserializeOwned>(folder: &Folder, name: &str) -> Vec<T> {
    #[derive(serde::Deserialize)]
    struct Line<T> {
        #[serde(flatten)]
        content: T,
    }

    let bytes = fs::read(path(folder, name)).unwrap_or_default();
    let read = |line| VERSION.read(line).current().map(|Line { content }| content);
    bytes
        .split(|&byte| byte == b'\n')
        .filter_map(read)
        .collect()
}

pub(crate) fn write(folder: &Folder, name: &str, content: impl Serialize) -> Result<()> {
    folder
        .files
        .overwrite(&prepare(folder, name)?, &VERSION.write(content))
}

/// Each line starts with its line break, so that one which was cut short spoils no other.
pub(crate) fn append(folder: &Folder, name: &str, lines: &[impl Serialize]) -> Result<()> {
    let bytes = lines
        .iter()
        .flat_map(|line| [vec![b'\n'], VERSION.write(line)])
        .flatten();
    folder
        .files
        .append(&prepare(folder, name)?, &Vec::from_iter(bytes))
}

pub(crate) fn remove(folder: &Folder, name: &str) -> Result<()> {
    let path = Some(path(folder, name)).filter(|it| it.exists());
    path.map_or(Ok(()), |it| folder.files.remove(&it))
}
