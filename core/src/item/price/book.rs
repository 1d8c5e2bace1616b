//! The price of each name. Two names that are one item on a list have one price.

use serde::{Deserialize, Serialize};

use super::money::Price;
use crate::error::{Error, Result};
use crate::item::same::{Likeness, Name, NameIndex};
use crate::item::{amount, entry};
use crate::language::text;
use crate::{limits, Language};

/// What a name's line in the file takes at most, beside the name.
const LINE_BYTES: usize = 21;
/// The file must stay small enough to be read, with room for its other keys.
const MOST_BYTES: usize = limits::FILE_BYTES - 4096;

/// A new price for a name, or with `None`, the end of its price.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PriceChange {
    pub(crate) name: String,
    pub(crate) price: Option<Price>,
}

impl PriceChange {
    /// `text` is an item's whole text. Its amount is no part of its name.
    pub(crate) fn new(text: &str, price: Option<Price>, language: Language) -> Result<Self> {
        let text = text::clean(text);
        entry::check_text(&text)?;
        Ok(Self {
            name: amount::split(&text, language).name.to_owned(),
            price,
        })
    }

    fn bytes(&self) -> usize {
        LINE_BYTES + self.name.len() + self.name.matches(['"', '\\']).count()
    }
}

#[derive(Debug)]
pub(crate) struct Prices {
    language: Language,
    /// A name whose price was forgotten keeps its place, so that the index stays right.
    lines: Vec<PriceChange>,
    index: NameIndex<usize>,
    bytes: usize,
}

impl Prices {
    pub(crate) fn new(language: Language) -> Self {
        Self {
            language,
            lines: Vec::new(),
            index: NameIndex::new([], language),
            bytes: 0,
        }
    }

    /// The price of the item with this whole text.
    pub(crate) fn of(&self, text: &str) -> Option<Price> {
        if self.lines.is_empty() {
            return None;
        }
        self.lines[self.places(Name::of(text, self.language)).next()?].price
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&str, Price)> {
        (self.lines.iter()).filter_map(|line| Some((line.name.as_str(), line.price?)))
    }

    /// Refuses a new name that the file has no room for. No other price makes way for it.
    pub(crate) fn check(&self, change: &PriceChange) -> Result<()> {
        let is_new = || {
            self.places(Name::new(&change.name, self.language))
                .next()
                .is_none()
        };
        match change.price.is_some() && self.bytes + change.bytes() > MOST_BYTES && is_new() {
            true => Err(Error::PricesFull),
            false => Ok(()),
        }
    }

    /// Makes the change, and gives the price that the name had.
    pub(crate) fn change(&mut self, change: &PriceChange) -> Option<Price> {
        let places: Vec<usize> = self
            .places(Name::new(&change.name, self.language))
            .collect();
        let before = places.first().and_then(|&at| self.lines[at].price);
        if places.is_empty() && change.price.is_some() {
            self.push(change.clone());
        }
        for at in places {
            self.lines[at].price = change.price;
            if change.price.is_none() {
                self.bytes -= self.lines[at].bytes();
            }
        }
        before
    }

    /// Takes in a line of the file, without looking for its namesakes.
    pub(crate) fn push(&mut self, line: PriceChange) {
        (self.index).insert_name(self.lines.len(), Name::new(&line.name, self.language));
        self.bytes += line.bytes();
        self.lines.push(line);
    }

    /// The lines that have a price for `name`, the closest first.
    fn places(&self, name: Name) -> impl Iterator<Item = usize> + '_ {
        (self.index.find_name(name))
            .filter(|namesakes| namesakes.likeness < Likeness::Unaccented)
            .flat_map(|namesakes| namesakes.ids.iter().copied())
            .filter(|&at| self.lines[at].price.is_some())
    }
}
