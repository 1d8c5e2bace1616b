//! The prices of each name. Two names that are one item on a list have the same prices.
//!
//! A list can have a price of its own for a name. One that has none uses the latest.

use std::cell::LazyCell;
use std::cmp::Reverse;
use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::rate::{Quote, Rate};
use crate::error::{Error, Result};
use crate::item::same::{self, Likeness, Name};
use crate::item::{amount, entry};
use crate::language::{plural::Rooter, text};
use crate::{limits, Language};

/// What a name's line in the file takes at most, beside the name, and what an amount or an order adds.
const LINE_BYTES: usize = 23;
const DETAIL_BYTES: usize = 80;
/// The file must stay small enough to be read, with room for its other keys.
const MOST_BYTES: usize = limits::FILE_BYTES - 4096;

/// A new price for a name, or with `None`, the end of its price.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PriceChange {
    pub(crate) name: String,
    /// The list whose own price it is, or `""`.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) list: String,
    pub(crate) price: Option<Quote>,
    /// The price that it replaces.
    pub(crate) before: Option<Quote>,
}

impl PriceChange {
    /// `text` is an item's whole text. Its amount is no part of its name.
    pub(crate) fn new(
        text: &str,
        list: &str,
        rate: Option<Rate>,
        language: Language,
    ) -> Result<Self> {
        let text = text::clean(text);
        entry::check_text(&text)?;
        Ok(Self {
            name: amount::whole_name(&text, language).into_owned(),
            list: list.to_owned(),
            price: rate.map(Quote::from),
            before: None,
        })
    }

    /// The change from what this one has set to `price`.
    pub(crate) fn then(&self, price: Option<Quote>) -> Self {
        Self {
            before: self.price.clone(),
            price,
            ..self.clone()
        }
    }

    /// The rates before and after.
    pub(crate) fn rates(&self) -> [Option<Rate>; 2] {
        [&self.before, &self.price].map(|it| Some(it.as_ref()?.rate.clone()))
    }

    fn bytes(&self) -> usize {
        let escaped = self.name.bytes().filter(|it| matches!(it, b'"' | b'\\'));
        self.price.as_ref().map_or(0, |Quote { rate, order }| {
            let details = usize::from(rate.per.is_some() || *order > 0) * DETAIL_BYTES;
            let per = rate.per.as_ref().map_or(0, String::len);
            LINE_BYTES + self.name.len() + escaped.count() + details + per
        })
    }

    fn order(&self) -> u32 {
        self.price.as_ref().map_or(0, |it| it.order)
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

    /// What the item with this whole text costs on `list`.
    pub(crate) fn of(&self, text: &str, list: &str) -> Option<&Rate> {
        if self.lines.is_empty() {
            return None;
        }
        let lines = self.lines_for(&amount::whole_name(text, self.language));
        let line = lines.min_by_key(|it| (it.list != list || list.is_empty(), Reverse(it.order())));
        Some(&line?.price.as_ref()?.rate)
    }

    /// Every line that has a price.
    pub(crate) fn iter(&self) -> impl Iterator<Item = &PriceChange> {
        self.lines.iter().filter(|line| line.price.is_some())
    }

    /// The lines that have a price for `name`, on any list.
    pub(crate) fn lines_for(&self, name: &str) -> impl Iterator<Item = &PriceChange> {
        self.places(name).into_iter().map(|at| &self.lines[at])
    }

    /// The line that `change` would replace.
    pub(crate) fn line_of(&self, change: &PriceChange) -> Option<&PriceChange> {
        (self.lines_for(&change.name)).find(|it| it.list == change.list)
    }

    /// Refuses a new name that the file has no room for. No other price makes way for it.
    pub(crate) fn check(&self, change: &PriceChange) -> Result<()> {
        let is_new = || change.price.is_some() && self.line_of(change).is_none();
        match self.bytes + change.bytes() > MOST_BYTES && is_new() {
            true => Err(Error::PricesFull),
            false => Ok(()),
        }
    }

    /// `change` as the latest of its name, with the price that it would replace, and with the
    /// spelling that the name has so far.
    pub(crate) fn planned(&self, mut change: PriceChange) -> Result<PriceChange> {
        let lines = Vec::from_iter(self.lines_for(&change.name));
        let (own, others): (Vec<_>, Vec<_>) = lines.iter().partition(|it| it.list == change.list);
        let order = others
            .iter()
            .map(|it: &&PriceChange| it.order().saturating_add(1));
        if let Some(quote) = &mut change.price {
            quote.order = order.max().unwrap_or(quote.order);
        }
        if let Some(line) = own.first().or(others.first()) {
            change.name.clone_from(&line.name);
        }
        change.before = own.first().map_or(change.before, |it| it.price.clone());
        self.check(&change).map(|()| change)
    }

    /// Makes the change, and gives the price that it replaced.
    pub(crate) fn change(&mut self, change: &PriceChange) -> Option<Quote> {
        let mut places = self.places(&change.name);
        places.retain(|&at| self.lines[at].list == change.list);
        let before = places.first().and_then(|&at| self.lines[at].price.clone());
        if places.is_empty() && change.price.is_some() {
            self.push(change.clone());
        }
        for at in places {
            self.bytes -= self.lines[at].bytes();
            self.lines[at].price.clone_from(&change.price);
            self.bytes += self.lines[at].bytes();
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
