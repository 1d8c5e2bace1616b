//! What a plan can look at.

use std::collections::HashSet;
use std::ops::Deref;

use crate::assist::catalogue;
use crate::disk::settings::Settings;
use crate::error::Result;
use crate::item::price::Prices;
use crate::list::category::Categories;
use crate::list::items::{Entries, Items};

/// The data folder, as the app shows it or as its files have it.
pub(crate) trait World {
    fn settings(&self) -> &Settings;

    /// They carry the user's language.
    fn categories(&self) -> &Categories;

    /// Refuses if the prices cannot be changed.
    fn prices(&self) -> Result<&Prices>;

    fn list_names(&self) -> Vec<String>;

    /// A list that does not exist has no items.
    fn list(&self, name: &str) -> Result<List<'_>>;

    fn has_list(&self, name: &str) -> bool;

    /// The texts of a shared list's open items that someone has asked for through the server.
    fn asked_for_by_others(&self, list: &str) -> HashSet<String>;

    /// The category for `text`, as files name it: the user's own choice, or else the catalogue's.
    fn category_for(&self, text: &str) -> Option<String> {
        let (categories, language) = (self.categories(), self.categories().language);
        let stored = match self.settings().history.chosen(text, language) {
            Some(choice) => categories.stored(choice?),
            None => categories.stored_builtin(catalogue::categorise(text, language)?)?,
        };
        Some(stored.to_owned())
    }
}

pub(crate) enum List<'a> {
    Open(&'a dyn Items),
    Read(Entries),
}

impl<'a> Deref for List<'a> {
    type Target = dyn Items + 'a;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Open(items) => *items,
            Self::Read(entries) => entries,
        }
    }
}
