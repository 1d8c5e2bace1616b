//! What the watch, the command, the page and a sync ask for.

use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasher, RandomState};

use super::add::{Filing, Mode, Source};
use super::select::Which;
use super::value::Change;
use crate::disk::settings::{self, CategoryChange};
use crate::error::Result;
use crate::format::{Format, Imported, LeftOut};
use crate::list::edit::Edit;
use crate::{Entry, Language, Price, Rate};

pub(crate) struct Request {
    /// The id that the change gets.
    pub(super) id: u64,
    pub(super) now: u64,
    /// The list's name as it is stored, or `""` if the action is for none.
    pub(super) list: String,
    pub(super) action: Action,
}

impl Request {
    pub(crate) fn new(list: &str, action: Action) -> Self {
        Self {
            id: RandomState::new().hash_one(list) >> 11,
            now: settings::now(),
            list: list.to_owned(),
            action,
        }
    }

    /// For one who chooses the id, so as to find the change in the journal.
    pub(crate) fn with_id(self, id: u64) -> Self {
        Self { id, ..self }
    }
}

#[derive(Clone)]
pub(crate) enum Action {
    /// Makes the list if needed.
    Add(Addition),
    Tick(Which, bool),
    Edit(Which, ItemChanges),
    /// Ticks the open items with these texts, which were bought on another list.
    TickBought(Vec<String>),
    /// Moves every open item to this list.
    MoveRest(String),
    Remove(Which),
    /// Gives the items with no category one, as far as that is sure.
    File,
    /// The price of the item with this text.
    Price(String, Option<Rate>),
    /// Takes a name out of the history.
    Forget(String),
    /// Replaces the list's file with this text, which holds these entries.
    Replace(String, Vec<Entry>),
    /// What a sync has made of the list: its edits, its new file, and whether the old one is backed up.
    Merge(Vec<Edit>, String, bool),
    /// Makes the list if needed, and puts these items on it as they are.
    Create(Vec<Entry>),
    Rename(String),
    Delete,
    SaveCategory(CategoryChange),
    DeleteCategory(String),
    /// Takes back a step, which these others have followed. One that cannot be read has no kind.
    Undo(Change, Vec<Change>),
}

/// Items to put on a list.
#[derive(Clone, Debug, Default)]
pub struct Addition {
    /// What becomes of items that name no category. An export's are never filed, since the copy would
    /// then differ from the list that was exported.
    pub filing: Filing,
    /// Whether amounts in like units are added up.
    pub sums: bool,
    /// For the number of a line, counted from 0, its corrected text, or `None` to drop it.
    pub corrections: BTreeMap<usize, Option<String>>,
    pub(crate) entries: Vec<Entry>,
    pub(crate) source: Source,
    /// The text of each item that has a price with it.
    pub(crate) prices: Vec<(String, Option<Rate>)>,
    pub(crate) left_out: Vec<LeftOut>,
    pub(crate) is_export: bool,
    /// The texts of open items that go, because the message says that they are not needed.
    pub(crate) removals: Vec<String>,
    /// If the user has reviewed them, the list that they come from, and the lines to start dropped next time.
    pub(crate) dropped: Option<(String, Vec<String>)>,
    /// The categories that have been looked up already, by text.
    pub(crate) filed: HashMap<String, Option<String>>,
}

impl Addition {
    /// Items that the user has typed. They count towards the suggestions.
    pub fn typed(entries: Vec<Entry>) -> Self {
        Self::of(entries, Source::Typed)
    }

    pub(crate) fn of(entries: Vec<Entry>, source: Source) -> Self {
        Self {
            entries,
            source,
            ..Self::default()
        }
    }

    pub(crate) fn mode(&self) -> Mode {
        let filing = if self.is_export {
            Filing::Off
        } else {
            self.filing
        };
        Mode {
            source: self.source,
            sums: self.sums,
            filing,
        }
    }
}

impl From<Imported> for Addition {
    fn from(file: Imported) -> Self {
        let source = match file.format {
            Format::Message => Source::Message,
            _ if file.is_recipe => Source::Recipe,
            _ if file.is_export => Source::List,
            _ => Source::File,
        };
        Self {
            sums: file.is_recipe,
            prices: (file.prices.into_iter().map(|(text, it)| (text, Some(it)))).collect(),
            left_out: file.left_out,
            is_export: file.is_export,
            ..Self::of(file.entries, source)
        }
    }
}

/// What the user has changed in an item's dialog. `None` leaves that part as it is, so that a
/// change from outside in the meantime is not undone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ItemChanges {
    /// The whole text, with its amount.
    pub text: Option<String>,
    /// The category as it is shown, or `""` for none. It is remembered as the user's choice.
    pub category: Option<String>,
    /// The list to move the item to.
    pub list: Option<String>,
    /// The price of the name that the item ends up with, such as `1.29` or `1,29 €`, or `""` for none.
    pub price: Option<String>,
    /// Whether that is the price of all that a count asks for, and not of each.
    pub price_is_for_all: bool,
    /// Whether a new text is filed again, unless the user chose the category that the item has.
    pub refiles: bool,
}

impl ItemChanges {
    /// The new rate, if there is one, of the item that ends up with `text`.
    pub(crate) fn rate(
        &self,
        text: &str,
        language: Language,
    ) -> Result<Option<(String, Option<Rate>)>> {
        let rate = |price| match self.price_is_for_all {
            true => Rate::for_all(text, price, language),
            false => Rate::for_each(text, price, language),
        };
        let price = self.price.as_deref().map(Price::typed).transpose()?;
        Ok(price.map(|price| (text.to_owned(), price.map(rate))))
    }
}
