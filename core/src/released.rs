//! The public calls that are kept only because they were released. New code must not use them.
//!
//! Those that take no language use the one that a store or a session was last opened with on this
//! thread, or else in this process.

#![allow(deprecated, missing_docs)]

use crate::assist::catalogue;
use crate::format::{self, Export, Imported, ReadError, Vocabulary};
use crate::language::adopted::language;
use crate::language::words::Word;
use crate::list::category::Categories;
use crate::list::command::add::{self, Source};
use crate::{Added, Entry, Error, Filing, ItemChanges, ItemId, Language, Session, Store, Undoable};

type Known<'a> = &'a dyn Fn(&str) -> bool;
type Read<T = Vec<Entry>> = Result<T, ReadError>;

impl Vocabulary for Known<'_> {
    fn language(&self) -> Language {
        language()
    }

    fn is_category(&self, name: &str) -> bool {
        self(name)
    }

    fn belongs(&self, item: &str, category: &str) -> Option<bool> {
        Categories::builtin(language()).belongs(item, category)
    }

    fn entry(&self, name: &str, language: Language) -> Option<Word> {
        catalogue::entry(name, language)
    }
}

#[deprecated = "use Store::read_list"]
pub fn read(bytes: &[u8], known: Known) -> Read {
    format::read_list(bytes, &known)
}

#[deprecated = "use Store::read_item"]
pub fn read_item(item: &str, known: Known) -> Option<Entry> {
    format::read_typed(item, &known)
}

#[deprecated = "use Store::read_any"]
pub fn import(bytes: &[u8], file_name: Option<&str>, known: Known) -> Read {
    Imported::read(bytes, file_name, known).map(|file| file.entries)
}

#[deprecated = "use Store::export"]
pub fn export(name: &str, entries: &[Entry], format: Export) -> String {
    format::write_as(name, entries, format, &|_| None, language())
}

#[deprecated = "use Imported::is_export"]
pub fn is_export(bytes: &[u8], entries: &[Entry]) -> bool {
    format::decode(bytes, language()).is_ok_and(|text| format::is_own(&text, entries, &[]))
}

impl Imported {
    #[deprecated = "use Store::read_any"]
    pub fn read(bytes: &[u8], file_name: Option<&str>, known: Known) -> Read<Self> {
        format::read_any(bytes, file_name, &known)
    }
}

impl Store {
    #[deprecated = "the store's own calls for reading know its categories"]
    pub fn knows_category(&self, name: &str) -> bool {
        self.categories.is_category(name)
    }

    #[deprecated = "use Store::add_with"]
    pub fn add(&mut self, list: &str, entries: &[Entry], filing: Filing) -> Result<Added, Error> {
        Ok(self.add_with(list, entries, filing.into())?.counts)
    }

    #[deprecated = "use Store::import_with"]
    pub fn import(
        &mut self,
        list: &str,
        entries: &[Entry],
        filing: Filing,
    ) -> Result<Added, Error> {
        let entries = add::prepare(entries, &self.categories)?;
        let report = self.add_from(Source::List, list, &entries, filing.into())?;
        Ok(report.counts)
    }
}

impl Session {
    #[deprecated = "use Session::edit"]
    pub fn set_text(&mut self, id: ItemId, text: &str) -> Result<(), Error> {
        self.edit_one(id, |changes| &mut changes.text, text)
    }

    #[deprecated = "use Session::edit"]
    pub fn set_category(&mut self, id: ItemId, category: &str) -> Result<(), Error> {
        self.edit_one(id, |changes| &mut changes.category, category)
    }

    #[deprecated = "use Session::edit"]
    pub fn move_item(&mut self, id: ItemId, list: &str) -> Result<(), Error> {
        self.edit_one(id, |changes| &mut changes.list, list)
    }

    fn edit_one(&mut self, id: ItemId, part: Part, value: &str) -> Result<(), Error> {
        let mut changes = ItemChanges::default();
        *part(&mut changes) = Some(value.to_owned());
        self.edit(id, &changes)
    }

    #[deprecated = "use Session::clear_list"]
    pub fn clear(&mut self) -> Result<(), Error> {
        self.clear_list(&self.current().name, false)
    }

    #[deprecated = "use Session::last_change"]
    pub fn undoable(&self) -> Option<Undoable> {
        self.last_change().map(|change| change.kind)
    }

    #[deprecated = "use Language::note_of"]
    pub fn note_of(text: &str) -> Option<&str> {
        language().note_of(text)
    }

    #[deprecated = "use Language::with_note"]
    pub fn with_note(text: &str, note: &str) -> String {
        language().with_note(text, note)
    }

    #[deprecated = "use Language::amount_of"]
    pub fn amount_of(text: &str) -> Option<&str> {
        language().amount_of(text)
    }

    #[deprecated = "use Language::step_amount"]
    pub fn step_amount(text: &str, up: bool) -> String {
        language().step_amount(text, up)
    }
}

type Part = fn(&mut ItemChanges) -> &mut Option<String>;
