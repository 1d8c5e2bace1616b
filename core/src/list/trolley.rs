//! What was ticked on a list's latest trip, and when. A list's file says only what is ticked.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// A trip is over after this many milliseconds with no tick.
const PAUSE: u64 = 3 * 3600 * 1000;
/// For this long, an item counts as just bought.
const RECENT: u64 = 3 * 24 * 3600 * 1000;
/// These bound the settings. On a trip with more ticks, every ticked item counts.
pub(crate) const MOST_TICKS: usize = 300;
const MOST_CHARS: usize = 80;

/// Every time is in milliseconds since 1970.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Trolley {
    /// The time of each text's tick. It stays when the item is cleared or needed again.
    ticks: BTreeMap<String, u64>,
    last: u64,
    /// Whether all was ticked at some moment since the last tap.
    is_done: bool,
    /// Whether the other lists have been searched for these items since then.
    is_passed_on: bool,
    /// When this list was last searched for what was bought on the others.
    compared: u64,
}

/// A change to a trolley. It stays small however full that is.
#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Event {
    /// A new trip begins.
    Emptied,
    Ticked(Vec<String>, u64),
    /// The ticks were slips.
    Unticked(Vec<String>),
    Reworded(String, String),
    Done,
    PassedOn,
    Compared(u64),
}

/// As much of an item's text as a trolley keeps.
pub(crate) fn key(text: &str) -> &str {
    (text.char_indices().nth(MOST_CHARS)).map_or(text, |(end, _)| &text[..end])
}

impl Trolley {
    pub(crate) fn follow(&mut self, event: &Event) {
        match event {
            Event::Emptied => self.ticks.clear(),
            Event::Ticked(texts, time) => {
                for text in texts {
                    if self.ticks.len() < MOST_TICKS {
                        self.ticks.insert(key(text).to_owned(), *time);
                    }
                }
                (self.last, self.is_done, self.is_passed_on) = (*time, false, false);
            }
            Event::Unticked(texts) => {
                self.ticks
                    .retain(|it, _| !texts.iter().any(|text| key(text) == it));
                self.is_done = false;
            }
            Event::Reworded(from, to) => {
                let time = self.ticks.remove(key(from));
                self.ticks
                    .extend(time.map(|time| (key(to).to_owned(), time)));
            }
            Event::Done => self.is_done = true,
            Event::PassedOn => self.is_passed_on = true,
            Event::Compared(time) => self.compared = *time,
        }
    }

    pub(crate) fn is_blank(&self) -> bool {
        *self == Self::default()
    }

    pub(crate) fn last_tick(&self) -> u64 {
        self.last
    }

    /// Whether its trip is still the present one. A watch's clock can also jump back.
    pub(crate) fn is_fresh(&self, now: u64) -> bool {
        !self.ticks.is_empty() && now.abs_diff(self.last) < PAUSE
    }

    pub(crate) fn is_done(&self) -> bool {
        self.is_done
    }

    /// Whether a ticked item with this text was ticked on the present trip.
    pub(crate) fn holds(&self, text: &str, now: u64) -> bool {
        self.is_fresh(now) && (self.ticks.len() >= MOST_TICKS || self.ticks.contains_key(key(text)))
    }

    /// Whether the trip has just ended, and the other lists have yet to be searched.
    pub(crate) fn is_to_pass_on(&self, now: u64) -> bool {
        self.is_fresh(now) && self.is_done && !self.is_passed_on
    }

    pub(crate) fn ticked_after(&self, time: u64) -> impl Iterator<Item = &str> {
        let ticks = (self.last > time)
            .then_some(&self.ticks)
            .into_iter()
            .flatten();
        ticks
            .filter(move |(_, tick)| **tick > time)
            .map(|(text, _)| text.as_str())
    }

    /// What was ticked on other lists after this time is news to this one.
    pub(crate) fn knows_until(&self, now: u64) -> u64 {
        let compared = Some(self.compared).filter(|time| *time <= now);
        now.saturating_sub(RECENT).max(compared.unwrap_or(0))
    }
}
