//! Reading, writing, importing and exporting, with the categories that each test chooses.

mod calendar;
mod chat;
mod csv;
mod encodings;
mod exporting;
mod foreign;
mod ingredients;
mod json;
mod languages;
mod left_out;
mod limits;
mod markdown;
mod org;
mod properties;
mod reading;
mod several;
mod text_formats;
mod variants;
mod writing;
mod written;
mod yaml;

use shopper_core::format::{self, Imported, ReadError, Vocabulary};
use shopper_core::language::words::Word;
use shopper_core::{Entry, Language, Store};

use crate::Export;

const EN: Language = Language::ENGLISH;

/// Says which names are categories.
type Known<'a> = &'a dyn Fn(&str) -> bool;

fn store(code: &str) -> Store {
    Store::open(
        Some("no such folder".into()),
        Language::from_locale(code).unwrap(),
    )
    .unwrap()
}

thread_local! {
    static BUILT_IN: Store = store("en");
}

struct Chosen<'a>(Known<'a>);

impl Vocabulary for Chosen<'_> {
    fn language(&self) -> Language {
        EN
    }

    fn is_category(&self, name: &str) -> bool {
        self.0(name)
    }

    fn belongs(&self, item: &str, category: &str) -> Option<bool> {
        BUILT_IN.with(|it| it.vocabulary().belongs(item, category))
    }

    fn entry(&self, name: &str, language: Language) -> Option<Word> {
        BUILT_IN.with(|it| it.vocabulary().entry(name, language))
    }
}

fn read_as(bytes: &[u8], known: Known) -> Result<Vec<Entry>, ReadError> {
    format::read_list(bytes, &Chosen(known))
}

fn read_item(item: &str, known: Known) -> Option<Entry> {
    format::read_typed(item, &Chosen(known))
}

fn imported(bytes: &[u8], name: Option<&str>, known: Known) -> Result<Imported, ReadError> {
    crate::import::read_any(bytes, name, &Chosen(known))
}

fn entries(bytes: &[u8], name: Option<&str>, known: Known) -> Result<Vec<Entry>, ReadError> {
    imported(bytes, name, known).map(|file| file.entries)
}

fn export(name: &str, entries: &[Entry], format: Export) -> String {
    crate::write_as(name, entries, format, &|_| None, EN)
}

fn is_export(bytes: &[u8], entries: &[Entry]) -> bool {
    let text = format::decode::decode(bytes, EN);
    text.is_ok_and(|text| crate::export::is_own(&text, entries, &[], EN))
}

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
    brief(read_as(file.as_ref(), &known).unwrap())
}

fn import_as(name: Option<&str>, file: impl AsRef<[u8]>) -> Result<Vec<String>, ReadError> {
    entries(file.as_ref(), name, &known).map(brief)
}

/// The name of the format that a file is read as, and then each thing that is left out.
#[track_caller]
fn report(file: &str) -> Vec<String> {
    let imported = imported(file.as_bytes(), None, &known).unwrap();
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
