//! What has been bought on each list, and on which trip. The history stores it with each name.
//!
//! A tick alone costs no write, and may be a slip. So an item counts as bought when its tick is
//! done with: it is cleared, deleted, or needed again.

use serde::{Deserialize, Serialize};

/// A purchase or an add counts half as much after this many seconds. See docs/dev/figures.md.
const HALF_LIFE: f64 = 90.0 * 24.0 * 3600.0;
/// A trip that has left items open goes on for this many seconds.
const PAUSE: u64 = 3 * 3600;
/// No more of one basket is remembered, which bounds the work.
const MOST_ITEMS: usize = 200;
/// A trip is a top-up if one of the last `TRIPS_COMPARED` was over this many times as large.
const TOP_UP: usize = 4;
const TRIPS_COMPARED: u32 = 8;

/// What is left at `now` of a count that was made at `then`.
pub(super) fn fading(then: u64, now: u64) -> f64 {
    (-(now.saturating_sub(then) as f64) / HALF_LIFE).exp2()
}

/// Ticked items that are done with at one moment.
#[derive(Clone, Debug, Default)]
pub(crate) struct Basket {
    pub(super) list: String,
    pub(super) texts: Vec<String>,
    /// Whether other items were still to buy.
    pub(crate) leaves_open: bool,
    /// Whether other items stay ticked.
    pub(crate) leaves_ticks: bool,
    /// Whether the items are those that a trip has left over, and go to another list.
    pub(crate) is_rest: bool,
    /// When the app last saw a tick on the list, in seconds, or 0.
    pub(crate) last_tick: u64,
}

impl Basket {
    /// One that leaves nothing on the list. Gives `None` if there are no `texts`.
    pub(crate) fn new<'a>(list: &str, texts: impl Iterator<Item = &'a str>) -> Option<Self> {
        let texts = Vec::from_iter(texts.take(MOST_ITEMS).map(str::to_owned));
        (!texts.is_empty()).then(|| Self {
            list: list.to_owned(),
            texts,
            ..Self::default()
        })
    }

    /// The number of its trip, given all of its list's purchases.
    pub(super) fn trip<'a>(&self, all: impl Iterator<Item = &'a Purchases>, now: u64) -> u32 {
        let goes_on = |it: &Purchases| {
            // With no tick since, this is more of the same trip, however many days have passed.
            let is_same_ticks = (1..=it.last).contains(&self.last_tick);
            (it.partial && it.last.abs_diff(now) < PAUSE)
                || (is_same_ticks && (it.held || (it.partial && self.is_rest)))
        };
        let (last, goes_on) = all
            .map(|it| (it.trip, goes_on(it)))
            .max()
            .unwrap_or_default();
        last.saturating_add(u32::from(!goes_on))
    }
}

/// The purchases of one name on one list.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Purchases {
    pub(super) list: String,
    /// The number of trips, each faded by its age at the time `last`.
    count: f32,
    last: u64,
    /// The number of the last trip, counted on this list from 1.
    pub(super) trip: u32,
    /// Whether that trip may still go on.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(super) partial: bool,
    /// Whether some of its ticks were still on the list.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(super) held: bool,
    /// The item's last text, if that had an amount.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) text: Option<String>,
}

impl Purchases {
    pub(super) fn on(list: &str) -> Self {
        Self {
            list: list.to_owned(),
            ..Self::default()
        }
    }

    pub(super) fn weight(&self, now: u64) -> f64 {
        f64::from(self.count.clamp(0.0, 1000.0)) * fading(self.last, now)
    }

    /// A name counts once on a trip.
    pub(super) fn add(&mut self, trip: u32, now: u64) {
        let count = self.weight(now) + f64::from(u8::from(trip != self.trip));
        (self.count, self.last, self.trip) = (((count * 100.0).round() / 100.0) as f32, now, trip);
    }

    /// A later basket ends an earlier trip, which makes it no other purchase.
    pub(super) fn identity(&self) -> (f32, u64, u32) {
        (self.count, self.last, self.trip)
    }

    pub(super) fn bytes(&self) -> usize {
        self.list.len() + self.text.as_ref().map_or(0, String::len)
    }
}

/// The number of the last whole shop. Those who have fetched milk since still mean that one by
/// "last time". `trips` has the last trip of each name.
pub(super) fn last_shop(trips: &[u32]) -> u32 {
    let last = trips.iter().copied().max().unwrap_or(0);
    let recent = || (last.saturating_sub(TRIPS_COMPARED - 1)..=last).rev();
    let size = |trip: u32| trips.iter().filter(|it| **it == trip).count();
    let largest = recent().map(size).max().unwrap_or(0);
    (recent().find(|&trip| TOP_UP * size(trip) >= largest)).unwrap_or(last)
}
