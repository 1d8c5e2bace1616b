//! What "last time" means for a list, on the watch and on the page.

use std::borrow::Cow;

use crate::assist::bought::Basket;
use crate::assist::history::History;
use crate::assist::suggest;
use crate::disk::settings::{self, Settings};
use crate::item::amount;
use crate::item::same::NameIndex;
use crate::language::order;
use crate::list::items::Items;
use crate::list::trolley::Trolley;
use crate::{Entry, Language};

/// A list, with what the settings remember of its trips.
pub(crate) struct Trips<'a> {
    pub(crate) settings: &'a Settings,
    pub(crate) name: &'a str,
    pub(crate) items: &'a dyn Items,
    /// In milliseconds.
    pub(crate) now: u64,
}

/// The lines that "Same as last time" offers.
pub(crate) struct LastTime {
    /// In the order of their names.
    pub(crate) bought: Vec<String>,
    /// What the user has dropped from it before, and has not bought after all.
    pub(crate) dropped: Vec<String>,
    /// Those of `dropped` that are not in `bought`. They are shown once more, as some things are
    /// bought every other week.
    pub(crate) extra: Vec<String>,
}

impl<'a> Trips<'a> {
    fn trolley(&self) -> &'a Trolley {
        self.settings.trolley(self.name)
    }

    /// Whether the item was ticked on the present trip.
    pub(crate) fn is_in_trolley(&self, entry: &Entry) -> bool {
        entry.checked && self.trolley().holds(&entry.text, self.now)
    }

    /// Whether the user is in the middle of a trip.
    pub(crate) fn is_shopping(&self) -> bool {
        !self.trolley().is_done() && self.items.entries().any(|it| self.is_in_trolley(it))
    }

    /// The history as it will be once the ticked items are cleared, with those in the trolley or without.
    pub(crate) fn history(&self, with_trolley: bool) -> Cow<'a, History> {
        let mut history = Cow::Borrowed(&self.settings.history);
        let counts = |it: &&Entry| it.checked && (with_trolley || !self.is_in_trolley(it));
        let ticked = self.items.entries().filter(counts);
        if let Some(mut basket) = Basket::new(self.name, ticked.map(|it| &*it.text)) {
            // Ticks that were there before a trip began belong to the trip that left them.
            basket.last_tick = match with_trolley {
                true => self.trolley().last_tick() / 1000,
                false => 1,
            };
            history
                .to_mut()
                .buy(&basket, settings::now(), self.items.language());
        }
        history
    }

    /// What was bought on the last trip. A trip that is under way is not that one.
    pub(crate) fn purchases(&self) -> Vec<String> {
        let history = self.history(!self.is_shopping());
        let bought = suggest::bought(&history, self.name, self.items.language(), settings::now());
        Vec::from_iter((bought.iter().filter(|it| it.is_recent)).map(|it| it.text.to_owned()))
    }

    pub(crate) fn last_time(&self) -> LastTime {
        let (mut bought, language) = (self.purchases(), self.items.language());
        bought.sort_by_cached_key(|it| order::sort_key(amount::split(it, language).name, language));
        let not_again = self.settings.reuse(self.name).not_again.clone();
        let (mut dropped, time) = not_again.unwrap_or_default();
        let is_bought_since = among(self.trolley().ticked_after(time), language);
        dropped.retain(|text| !is_bought_since(text));
        let is_bought = among(bought.iter().map(String::as_str), language);
        let extra = Vec::from_iter(dropped.iter().filter(|it| !is_bought(it)).cloned());
        drop(is_bought);
        LastTime {
            bought,
            dropped,
            extra,
        }
    }
}

/// A test of whether a text is one item with any of `texts`.
pub(crate) fn among<'a>(
    texts: impl Iterator<Item = &'a str>,
    language: Language,
) -> impl Fn(&str) -> bool {
    let names = NameIndex::new(texts.enumerate(), language);
    move |text| names.find(text).next().is_some()
}
