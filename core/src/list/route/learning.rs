//! What one list has learnt, and when its order may change.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::order;
use super::trip::{Cause, Trip};
use crate::list::board::Board;
use crate::list::category::Categories;
use crate::list::edit::Edit;

/// So five trips after a shop is rearranged, nothing of its old order has a vote.
pub(super) const MOST_TRIPS: usize = 5;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Route {
    /// While the list learns, this is its aisle order. Its earlier order is left as it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    order: Option<Vec<String>>,
    /// The aisles that the user has moved since. They keep their places in `order`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    moved: Vec<String>,
    /// The aisle of each tick of the last trips. The newest trip is last.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    trips: Vec<Vec<String>>,
    /// Whether a trip has ended that `order` has not followed yet.
    due: bool,
    #[serde(skip_serializing_if = "Trip::is_blank")]
    trip: Trip,
    /// Keys that this version does not know. They are written back as they are.
    #[serde(flatten)]
    unknown: serde_json::Map<String, serde_json::Value>,
}

/// A route, less the trips and ticks that it has kept from its state before. It stays small however
/// many those are.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Progress {
    trips: Range<usize>,
    ticks: Range<usize>,
    rest: Route,
}

/// Takes off the start of `new` what it has kept from `old`, and gives that part of `old`. The
/// oldest element may have made way.
fn strip_kept<T: PartialEq>(old: &[T], new: &mut Vec<T>) -> Range<usize> {
    let start = usize::from(old.first() != new.first());
    let kept = old
        .iter()
        .skip(start)
        .zip(&*new)
        .take_while(|(a, b)| a == b)
        .count();
    new.drain(..kept);
    start..start + kept
}

/// Puts that part of `old` in front of `new` again.
fn restore_kept<T>(old: Vec<T>, kept: &Range<usize>, new: &mut Vec<T>) {
    new.splice(..0, old.into_iter().take(kept.end).skip(kept.start));
}

fn names(categories: &Categories) -> Vec<String> {
    categories.iter().map(|it| it.stored.clone()).collect()
}

impl Route {
    pub(crate) fn progress_since(mut self, before: &Self) -> Progress {
        Progress {
            trips: strip_kept(&before.trips, &mut self.trips),
            ticks: strip_kept(&before.trip.ticks, &mut self.trip.ticks),
            rest: self,
        }
    }

    pub(crate) fn advance(&mut self, Progress { trips, ticks, rest }: &Progress) {
        let before = std::mem::replace(self, rest.clone());
        restore_kept(before.trips, trips, &mut self.trips);
        restore_kept(before.trip.ticks, ticks, &mut self.trip.ticks);
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.order.is_none() && self.trips.is_empty() && self.trip.is_empty()
    }

    /// The aisle order, if the list is learning.
    pub(crate) fn order(&self) -> Option<&[String]> {
        self.order.as_deref()
    }

    pub(crate) fn has_ticks(&self) -> bool {
        !self.trip.is_empty()
    }

    /// Starts to learn, from the order that the list has.
    pub(crate) fn start(&mut self, categories: &Categories) {
        self.order = Some(names(categories));
        self.due = !self.trips.is_empty();
    }

    /// Forgets all that was learnt. A trip that is under way goes on.
    pub(crate) fn stop(&mut self) {
        (self.order, self.due) = (None, false);
        self.moved.clear();
        self.trips.clear();
    }

    /// Takes in a change to the open list, as [`Trip::follow`] does. The order changes only while
    /// no trip is under way, and never with a tap.
    pub(crate) fn follow(&mut self, cause: Cause, lone: Option<&Edit>, list: &Board, now: u64) {
        let was_complete = self.trip.is_complete();
        let ended = self.trip.follow(cause, lone, list, now);
        // A single aisle says nothing, and must not push out a trip that does.
        if let Some(trip) = ended.filter(|trip| trip.iter().any(|aisle| *aisle != trip[0])) {
            self.trips.push(trip);
            let kept = if self.order.is_some() { MOST_TRIPS } else { 1 };
            self.trips.drain(..self.trips.len().saturating_sub(kept));
            self.due = self.order.is_some();
        }
        let may_move = match cause {
            Cause::Tap => false,
            Cause::User => true,
            // Someone at home may clear the list while the shopper is still in the shop.
            Cause::Outside => was_complete,
        };
        if let (Some(order), true) = (
            &mut self.order,
            may_move && self.due && self.trip.is_empty(),
        ) {
            *order = names(&list.layout().categories);
            order::improve(order, &self.trips, &self.moved);
            self.due = false;
        }
    }

    /// Whether the last trip is over, and went against the order of `categories`.
    pub(crate) fn went_against(&self, categories: &Categories) -> bool {
        let last = match self.trip.is_empty() {
            true => self.trips.last().cloned(),
            false => self.trip.is_complete().then(|| self.trip.aisles()),
        };
        last.is_some_and(|trip| order::goes_against(&names(categories), trip))
    }

    /// Puts an aisle at `place`, counted from 0, for good. `categories` are in any order.
    pub(crate) fn place(&mut self, aisle: &str, place: usize, categories: Categories) {
        let Some(order) = &mut self.order else {
            return;
        };
        *order = names(&categories.in_order(order));
        if let Some(from) = (order.iter().position(|it| it == aisle)).filter(|&at| at != place) {
            let aisle = order.remove(from);
            order.insert(place.min(order.len()), aisle.clone());
            self.moved.retain(|it| *it != aisle && order.contains(it));
            self.moved.push(aisle);
        }
    }

    /// Follows a category's new name. A deleted one stays until the next order is learnt, so
    /// that undoing its deletion brings it back to its place.
    pub(crate) fn rename_aisle(&mut self, from: &str, to: &str) {
        let lists = self.order.iter_mut().chain(&mut self.trips);
        let names = lists.chain([&mut self.moved]).flatten();
        for name in names.chain(self.trip.aisles_mut()) {
            if name == from {
                to.clone_into(name);
            }
        }
    }
}
