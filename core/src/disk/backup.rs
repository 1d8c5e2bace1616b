//! The `backup` subfolder: numbered copies of what Shopper rewrites or deletes.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};

use super::file::Files;
use crate::error::Result;

pub(super) const FOLDER: &str = "backup";
const MOST_FILES: usize = 100;
const MOST_BYTES: u64 = 16 * 1024 * 1024;

/// Why a file is kept. Each kind has the limits to itself, and so pushes out only its own.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Routine,
    DeletedList,
}

/// It follows the number in the name of a deleted list's backup.
const DELETED: &str = "-deleted";

/// Keeps `bytes` as an earlier state of the file `original`.
pub(super) fn copy(files: &Files, original: &Path, bytes: &[u8]) -> Result<()> {
    // A save that keeps failing must not push every other backup out.
    if let Some((_, _, newest)) = backups(original).first() {
        let same = matches!(files.read(newest), Ok(Some(kept)) if kept.bytes == bytes);
        if same && split(newest).map(|it| it.2) == original.file_name().and_then(OsStr::to_str) {
            return Ok(());
        }
    }
    keep(files, original, Kind::Routine, |path| {
        files.replace(path, None, bytes)
    })
}

/// Moves the file `original` here.
pub(crate) fn take(files: &Files, original: &Path, kind: Kind) -> Result<()> {
    keep(files, original, kind, |path| files.rename(original, path))
}

fn keep(
    files: &Files,
    original: &Path,
    kind: Kind,
    put: impl FnOnce(&Path) -> Result<()>,
) -> Result<()> {
    let folder = original.with_file_name(FOLDER);
    files.make_own_folder(&folder)?;
    // Numbered and not dated, because a watch's clock can be anywhere.
    let older = backups(original);
    let number = older.first().map_or(1, |(n, ..)| n.saturating_add(1));
    let name = original.file_name().unwrap_or_default().to_string_lossy();
    let mark = if kind == Kind::Routine { "" } else { DELETED };
    let path = folder.join(format!("{number:06}{mark}~{name}"));
    put(&path)?;

    let size = |path: &Path| fs::symlink_metadata(path).map_or(0, |file| file.len());
    let mut bytes = size(&path);
    for (count, (_, _, path)) in (2..).zip(older.iter().filter(|it| it.1 == kind)) {
        bytes += size(path);
        if count > MOST_FILES || bytes > MOST_BYTES {
            if let Err(error) = files.remove(path) {
                log::warn!("an old backup stays: {error}");
            }
        }
    }
    Ok(())
}

/// The backups beside `original` with their numbers and kinds, newest first.
fn backups(original: &Path) -> Vec<(u64, Kind, PathBuf)> {
    let files = fs::read_dir(original.with_file_name(FOLDER));
    let describe = |file: fs::DirEntry| split(&file.path()).map(|it| (it.0, it.1, file.path()));
    let mut numbered = Vec::from_iter(files.into_iter().flatten().flatten().filter_map(describe));
    numbered.sort_unstable_by(|a, b| b.cmp(a));
    numbered
}

/// A backup's number, its kind and the name of its original.
fn split(backup: &Path) -> Option<(u64, Kind, &str)> {
    let (head, name) = backup.file_name()?.to_str()?.split_once('~')?;
    let deleted = head.strip_suffix(DELETED).map(|it| (it, Kind::DeletedList));
    let (number, kind) = deleted.unwrap_or((head, Kind::Routine));
    Some((number.parse().ok()?, kind, name))
}
