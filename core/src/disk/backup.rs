//! The `backup` subfolder: numbered copies of what Shopper rewrites or deletes.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};

use super::file::Files;
use crate::error::Result;

pub(super) const FOLDER: &str = "backup";
const MOST_FILES: usize = 100;
const MOST_BYTES: u64 = 16 * 1024 * 1024;

/// Keeps `bytes` as an earlier state of the file `original`.
pub(super) fn copy(files: &Files, original: &Path, bytes: &[u8]) -> Result<()> {
    // A save that keeps failing must not push every other backup out.
    if let Some((_, newest)) = backups(original).first() {
        let same = matches!(files.read(newest), Ok(Some(kept)) if kept.bytes == bytes);
        if same
            && split(newest).map(|(_, name)| name) == original.file_name().and_then(OsStr::to_str)
        {
            return Ok(());
        }
    }
    keep(files, original, |path| files.replace(path, None, bytes))
}

/// Moves the file `original` here.
pub(crate) fn take(files: &Files, original: &Path) -> Result<()> {
    keep(files, original, |path| files.rename(original, path))
}

fn keep(files: &Files, original: &Path, put: impl FnOnce(&Path) -> Result<()>) -> Result<()> {
    let folder = original.with_file_name(FOLDER);
    files.make_folder(&folder)?;
    // Numbered and not dated, because a watch's clock can be anywhere.
    let older = backups(original);
    let number = older.first().map_or(1, |(n, _)| n.saturating_add(1));
    let name = original.file_name().unwrap_or_default().to_string_lossy();
    let path = folder.join(format!("{number:06}~{name}"));
    put(&path)?;

    let size = |path: &Path| fs::symlink_metadata(path).map_or(0, |file| file.len());
    let mut bytes = size(&path);
    for (count, (_, path)) in (2..).zip(&older) {
        bytes += size(path);
        if count > MOST_FILES || bytes > MOST_BYTES {
            if let Err(error) = files.remove(path) {
                log::warn!("an old backup stays: {error}");
            }
        }
    }
    Ok(())
}

/// The backups beside `original` with their numbers, newest first.
fn backups(original: &Path) -> Vec<(u64, PathBuf)> {
    let files = fs::read_dir(original.with_file_name(FOLDER));
    let mut numbered: Vec<_> = (files.into_iter().flatten().flatten())
        .filter_map(|file| Some((split(&file.path())?.0, file.path())))
        .collect();
    numbered.sort_unstable_by(|a, b| b.cmp(a));
    numbered
}

fn split(backup: &Path) -> Option<(u64, &str)> {
    let (number, name) = backup.file_name()?.to_str()?.split_once('~')?;
    Some((number.parse().ok()?, name))
}
