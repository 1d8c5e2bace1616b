//! Reading, writing, importing and exporting, through the public interface.

// The calls that take their categories as an argument let a test choose those.
#![allow(deprecated)]

mod calendar;
mod chat;
mod csv;
mod encodings;
mod exporting;
mod foreign;
mod json;
mod left_out;
mod limits;
mod markdown;
mod org;
mod properties;
mod reading;
#[path = "../support/seeded.rs"]
mod seeded;
mod text_formats;
mod variants;
mod writing;
mod written;
mod yaml;

use shopper_core::format::{self, Imported, ReadError};
use shopper_core::Entry;

fn known(name: &str) -> bool {
    ["produce", "dairy", "bakery", "aisle 7"].contains(&name.to_lowercase().as_str())
}

/// Entries in a form that is short to write down: `-category|text`, with `+` if ticked.
fn brief(entries: Vec<Entry>) -> Vec<String> {
    let brief = |entry: Entry| {
        let marker = if entry.checked { '+' } else { '-' };
        match entry.category {
            Some(category) => format!("{marker}{category}|{}", entry.text),
            None => format!("{marker}{}", entry.text),
        }
    };
    entries.into_iter().map(brief).collect()
}

#[track_caller]
fn read(file: impl AsRef<[u8]>) -> Vec<String> {
    brief(format::read(file.as_ref(), &known).unwrap())
}

fn import_as(name: Option<&str>, file: impl AsRef<[u8]>) -> Result<Vec<String>, ReadError> {
    format::import(file.as_ref(), name, &known).map(brief)
}

/// The name of the format that a file is read as, and then each thing that is left out.
#[track_caller]
fn report(file: &str) -> Vec<String> {
    let imported = Imported::read(file.as_bytes(), None, &known).unwrap();
    let left_out = imported.left_out.iter().map(ToString::to_string);
    [imported.format.to_string()]
        .into_iter()
        .chain(left_out)
        .collect()
}

/// Imports a file, which must give the same result with its name and without.
#[track_caller]
fn import(name: &str, file: impl AsRef<[u8]>) -> Result<Vec<String>, ReadError> {
    let named = import_as(Some(name), &file);
    assert_eq!(import_as(None, &file), named, "without and with a name");
    named
}
