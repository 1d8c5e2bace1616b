//! The price of each name. Two names that are one item on a list have one price.

use std::cell::LazyCell;
use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::money::Price;
use crate::error::{Error, Result};
use crate::item::same::{self, Likeness, Name};
use crate::item::{amount, entry};
use crate::language::{plural::Rooter, text};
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
    /// The price that it replaces.
    pub(crate) before: Option<Price>,
}

impl PriceChange {
    /// `text` is an item's whole text. Its amount is no part of its name.
    pub(crate) fn new(text: &str, price: Option<Price>, language: Language) -> Result<Self> {
        let text = text::clean(text);
        entry::check_text(&text)?;
        Ok(Self {
            name: amount::whole_name(&text, language).into_owned(),
            price,
            before: None,
        })
    }

    fn bytes(&self) -> usize {
        let escaped = self.name.bytes().filter(|it| matches!(it, b'"' | b'\\'));
        LINE_BYTES + self.name.len() + escaped.count()
    }
}

#[derive(Debug)]
pub(crate) struct Prices {
    language: Language,
    rooter: Rooter,
    /// A name whose price was forgotten keeps its place, so that the index stays right.
    lines: Vec<PriceChange>,
    /// Each line's [`same::roots`] and its place. Every start builds it, so it holds no more.
    index: BTreeSet<(u64, usize)>,
    bytes: usize,
}

impl Prices {
    pub(crate) fn new(language: Language) -> Self {
        Self {
            language,
            rooter: Rooter::new(language),
            lines: Vec::new(),
            index: BTreeSet::new(),
            bytes: 0,
        }
    }

    /// The price of the item with this whole text.
    pub(crate) fn of(&self, text: &str) -> Option<Price> {
        if self.lines.is_empty() {
            return None;
        }
        self.lines[*self
            .places(&amount::whole_name(text, self.language))
            .first()?]
        .price
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&str, Price)> {
        (self.lines.iter()).filter_map(|line| Some((line.name.as_str(), line.price?)))
    }

    /// Refuses a new name that the file has no room for. No other price makes way for it.
    pub(crate) fn check(&self, change: &PriceChange) -> Result<()> {
        let is_new = || self.places(&change.name).is_empty();
        match change.price.is_some() && self.bytes + change.bytes() > MOST_BYTES && is_new() {
            true => Err(Error::PricesFull),
            false => Ok(()),
        }
    }

    /// `change` with the price that it would replace, and with that price's spelling of the name.
    pub(crate) fn planned(&self, mut change: PriceChange) -> Result<PriceChange> {
        if let Some(&at) = self.places(&change.name).first() {
            (change.name, change.before) = (self.lines[at].name.clone(), self.lines[at].price);
        }
        self.check(&change).map(|()| change)
    }

    /// Makes the change, and gives the price that the name had.
    pub(crate) fn change(&mut self, change: &PriceChange) -> Option<Price> {
        let places = self.places(&change.name);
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
        let roots = same::roots(&text::normalise(&line.name), self.rooter);
        self.index.insert((roots, self.lines.len()));
        self.bytes += line.bytes();
        self.lines.push(line);
    }

    /// The lines that have a price for `name`, the closest first.
    fn places(&self, name: &str) -> Vec<usize> {
        let roots = same::roots(&text::normalise(name), self.rooter);
        let alike = self.index.range((roots, 0)..=(roots, usize::MAX));
        let parsed = LazyCell::new(|| Name::new(name, self.language));
        let mut found = Vec::from_iter(alike.filter_map(|&(_, at)| {
            let line = self.lines.get(at).filter(|line| line.price.is_some())?;
            let likeness = match line.name == name {
                true => Likeness::Exact,
                false => parsed.likeness(&Name::new(&line.name, self.language))?,
            };
            (likeness < Likeness::Unaccented).then_some((likeness, &line.name, at))
        }));
        found.sort_unstable();
        found.into_iter().map(|(.., at)| at).collect()
    }
}
