//! The ticks of one trip to the shop, and when that trip is over.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::list::board::Board;
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::Entry;

/// Seconds with no tick that end a trip.
const PAUSE: u64 = 3 * 60 * 60;
pub(super) const MOST_TICKS: usize = 200;

/// Why the open list is as it is now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    /// The user has ticked or unticked one item.
    Tap,
    /// The user has done anything else, such as opening the list or clearing it.
    User,
    /// Another program has changed its file.
    Outside,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Tick {
    /// See [`mark`].
    item: u32,
    aisle: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Trip {
    pub(super) ticks: Vec<Tick>,
    /// In seconds since 1970.
    last_tick: u64,
    /// Whether every item has been ticked. The ticks stay here until the user does something
    /// else, since the last one may be a slip.
    complete: bool,
    /// The one item that was unticked since. A second shows that the list is being made ready
    /// for next time, and that no tick is being taken back.
    #[serde(skip_serializing_if = "Option::is_none")]
    doubted: Option<u32>,
}

/// Stands for an item across restarts, in a fixed size. It is the FNV-1a hash of its text.
fn mark(entry: &Entry) -> u32 {
    let mix = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    entry.text.bytes().fold(0x811C_9DC5, mix)
}

/// The entry's aisle, unless it has none or one that only the file knows. Those have no place
/// in an aisle order.
fn aisle(entry: &Entry, list: &Board) -> Option<String> {
    let known = list.layout().categories.get(entry.category.as_deref()?)?;
    Some(known.stored.clone())
}

impl Trip {
    pub(super) fn is_empty(&self) -> bool {
        self.ticks.is_empty()
    }

    pub(super) fn is_blank(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn is_complete(&self) -> bool {
        self.complete && self.doubted.is_none()
    }

    /// The aisle of each tick.
    pub(super) fn aisles(&self) -> Vec<String> {
        self.ticks.iter().map(|tick| tick.aisle.clone()).collect()
    }

    pub(super) fn aisles_mut(&mut self) -> impl Iterator<Item = &mut String> {
        self.ticks.iter_mut().map(|tick| &mut tick.aisle)
    }

    /// Takes in a change that has left the open list as `list`, and gives the trip that it ended,
    /// if any. With the `lone` edit that made the change, this takes no longer on a long list.
    pub(super) fn follow(
        &mut self,
        cause: Cause,
        lone: Option<&Edit>,
        list: &Board,
        now: u64,
    ) -> Option<Vec<String>> {
        // A watch's clock can also jump back.
        let is_late = !self.is_empty() && now.abs_diff(self.last_tick) >= PAUSE;
        let timed_out = is_late.then(|| self.end());
        let is_all_ticked = list.checked() == list.len();
        let ended = match (cause, lone.and_then(Edit::both)) {
            (Cause::Tap, Some((_, to))) if to.checked => self.tick(to, list, now),
            (Cause::Tap, Some((_, to))) => self.untick(to),
            _ => self.catch_up(cause, lone, list),
        };
        self.complete |= is_all_ticked && !self.is_empty();
        timed_out.or(ended)
    }

    fn tick(&mut self, entry: &Entry, list: &Board, now: u64) -> Option<Vec<String>> {
        self.settle_doubt();
        let ended = self.complete.then(|| self.end());
        if let Some(aisle) = aisle(entry, list) {
            self.make_room();
            let item = mark(entry);
            self.ticks.push(Tick { item, aisle });
        }
        if !self.is_empty() {
            self.last_tick = now;
        }
        ended
    }

    fn untick(&mut self, entry: &Entry) -> Option<Vec<String>> {
        match (self.complete, self.doubted.take()) {
            (false, _) => self.take_back(mark(entry)),
            (true, None) => self.doubted = Some(mark(entry)),
            (true, Some(_)) => return Some(self.end()),
        }
        None
    }

    /// Follows a change that was no tap.
    fn catch_up(&mut self, cause: Cause, lone: Option<&Edit>, list: &Board) -> Option<Vec<String>> {
        self.settle_doubt();
        match lone.map(Edit::both) {
            _ if self.complete || self.is_empty() => {}
            Some(Some((from, to))) if from.checked => self.follow_item(from, to, list),
            Some(_) => {}
            None => self.drop_unticked(list),
        }
        let is_all_ticked = list.checked() == list.len();
        let is_over = match list.checked() {
            0 => true,
            // A sync follows the last tick by a moment, while that may still be taken back.
            _ if is_all_ticked => cause == Cause::User,
            _ => self.complete,
        };
        (is_over && !self.is_empty()).then(|| self.end())
    }

    /// A ticked item has been renamed, refiled or added again.
    fn follow_item(&mut self, from: &Entry, to: &Entry, list: &Board) {
        let item = mark(from);
        match aisle(to, list).filter(|_| to.checked) {
            Some(aisle) => {
                if let Some(tick) = self.ticks.iter_mut().rfind(|tick| tick.item == item) {
                    let item = mark(to);
                    *tick = Tick { item, aisle };
                }
            }
            None => self.take_back(item),
        }
    }

    /// The tick of an item that has left the list still tells where the shopper was.
    fn drop_unticked(&mut self, list: &Board) {
        let mut is_ticked: HashMap<u32, bool> = HashMap::new();
        for entry in list.entries() {
            *is_ticked.entry(mark(entry)).or_default() |= entry.checked;
        }
        (self.ticks).retain(|tick| is_ticked.get(&tick.item) != Some(&false));
    }

    fn settle_doubt(&mut self) {
        if let Some(item) = self.doubted.take() {
            self.complete = false;
            self.take_back(item);
        }
    }

    fn take_back(&mut self, item: u32) {
        if let Some(at) = self.ticks.iter().rposition(|tick| tick.item == item) {
            self.ticks.remove(at);
        }
    }

    /// A tick between two others in its aisle says the least.
    fn make_room(&mut self) {
        while self.ticks.len() >= MOST_TICKS {
            let is_run = |run: &[Tick]| run.iter().all(|tick| tick.aisle == run[0].aisle);
            let run = self.ticks.windows(3).position(is_run);
            self.ticks.remove(run.map_or(0, |start| start + 1));
        }
    }

    fn end(&mut self) -> Vec<String> {
        self.settle_doubt();
        std::mem::take(self).aisles()
    }
}
