//! Entries from arguments, files and standard input.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use shopper_core::format::Imported;
use shopper_core::{limits, Entry, Store};
use shopper_formats::Formats;

use crate::Result;

const STDIN: &str = "standard input";

/// The items that `add`'s arguments stand for.
pub fn items(arguments: &[String], store: &Store) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    for argument in arguments {
        if argument == "-" {
            let bytes = from(STDIN, bounded(io::stdin()))?;
            entries.extend(from(STDIN, store.read_list(&bytes))?);
        } else {
            entries.push(store.read_item(argument).ok_or("an item cannot be empty")?);
        }
    }
    Ok(entries)
}

/// A file to import, where `-` is standard input.
pub fn file(path: &Path, is_message: bool, store: &Store) -> Result<Imported> {
    let (source, bytes, name) = match path.as_os_str() == "-" {
        true => (STDIN.into(), bounded(io::stdin()), None),
        false => {
            let name = path.file_name().map(|name| name.to_string_lossy());
            (
                path.to_string_lossy(),
                File::open(path).and_then(bounded),
                name,
            )
        }
    };
    let bytes = from(&source, bytes)?;
    match is_message {
        true => from(&source, store.read_message(&bytes)),
        false => from(&source, store.read_any(&bytes, name.as_deref())),
    }
}

/// Reads one byte past the limit at most, which is enough for the readers to refuse it.
fn bounded(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source
        .take(limits::FILE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Names `source` in an error.
fn from<T>(source: impl Display, result: std::result::Result<T, impl Display>) -> Result<T> {
    result.map_err(|error| format!("{source}: {error}").into())
}
