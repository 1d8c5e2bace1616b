//! Keeps the open list's trolley in step with its ticks, whoever makes them.

use std::collections::HashSet;
use std::time::SystemTime;

use super::workspace::Workspace;
use crate::change::{Trips, Undoable, World};
use crate::disk::settings::{millis, Glance};
use crate::list::trolley::{self, Event, Trolley, MOST_TICKS};
use crate::list::{edit::Edit, items::Items};
use crate::{Entry, Totals};

pub(super) fn now() -> u64 {
    millis(SystemTime::now())
}

/// As much of these items as an event holds.
fn keys<'a>(entries: impl Iterator<Item = &'a Entry>) -> Vec<String> {
    let keys = entries.map(|it| trolley::key(&it.text).to_owned());
    keys.take(MOST_TICKS).collect()
}

impl Workspace {
    pub(super) fn trolley(&self) -> &Trolley {
        self.settings().trolley(&self.open.name)
    }

    pub(super) fn trips(&self) -> Trips<'_> {
        Trips {
            settings: self.settings(),
            name: &self.open.name,
            items: &self.open.board,
            now: now(),
        }
    }

    /// What the open items and those in the trolley cost, unless none of them has a price.
    pub(super) fn trip_totals(&self) -> Option<Totals> {
        let (board, trolley, now) = (&self.open.board, self.trolley(), now());
        let (mut totals, mut count) = (board.totals(), board.len());
        if board.checked() > 0 && totals.unpriced < count {
            for item in board.items().filter(|it| it.entry.checked) {
                if !trolley.holds(&item.entry.text, now) {
                    totals.remove(item.cost, true);
                    count -= 1;
                }
            }
        }
        (totals.unpriced < count).then_some(totals)
    }

    /// Comes after the user's own `edits` to the open list. They are a step of this `kind`, or undo one.
    pub(super) fn fill_trolley(&mut self, edits: &[Edit], kind: Option<Undoable>, is_undo: bool) {
        let pairs = || edits.iter().filter_map(Edit::both);
        // Any other untick asks for an item that has been bought, and its undo buys nothing.
        if kind.is_some_and(|it| it.is_tick() || it == Undoable::CheckAll) {
            let now_are = |checked| {
                let flipped = pairs().filter(|(from, to)| from.checked != to.checked);
                keys(flipped.map(|it| it.1).filter(|it| it.checked == checked))
            };
            self.take_out(now_are(false));
            self.put_in(now_are(true), now());
        } else if kind == Some(Undoable::MoveRest) && is_undo {
            // The trip goes on after all.
            self.note_trolley(Event::Unticked(Vec::new()));
        }
        for (from, to) in pairs().filter(|(from, to)| to.checked && from.text != to.text) {
            if self.trips().is_in_trolley(from) {
                self.note_trolley(Event::Reworded(from.text.clone(), to.text.clone()));
            }
        }
        self.note_if_done();
    }

    /// The texts of the open list's open items, for [`Self::follow_others`].
    pub(super) fn open_texts(&self) -> HashSet<String> {
        let open = self.open.board.entries().filter(|it| !it.checked);
        open.map(|it| it.text.clone()).collect()
    }

    /// Comes after another program has changed the open list, on which `were_open` were open.
    pub(super) fn follow_others(&mut self, were_open: &HashSet<String>) {
        let (board, trolley, now) = (&self.open.board, self.trolley(), now());
        let flipped = || {
            board
                .entries()
                .filter(|it| it.checked == were_open.contains(&it.text))
        };
        let ticked = keys(flipped().filter(|it| it.checked));
        let slips = keys(flipped().filter(|it| !it.checked && trolley.holds(&it.text, now)));
        // With no tick left, the list has been made ready for next time.
        if board.checked() > 0 && !trolley.is_done() {
            self.take_out(slips);
        }
        self.put_in(ticked, now);
        self.note_if_done();
    }

    /// Takes in the ticks that a list has got while it was not open. Its file tells their time.
    pub(super) fn catch_up_trolley(&mut self) {
        if self.open.board.checked() == 0 {
            return;
        }
        let ticked = match self.trolley().is_blank() {
            true => keys(self.open.board.entries().filter(|it| it.checked)),
            false => keys(self.ticked_unseen().iter()),
        };
        let time = self.folder.modified(&self.open.name).map_or(now(), millis);
        self.put_in(ticked, time.min(now()));
        self.note_if_done();
    }

    fn put_in(&mut self, texts: Vec<String>, time: u64) {
        if texts.is_empty() {
            return;
        }
        let trips = Trips {
            now: time,
            ..self.trips()
        };
        let is_from_before = |it: &Entry| {
            trips.is_in_trolley(it) && !texts.iter().any(|new| new == trolley::key(&it.text))
        };
        let is_put_away = || !self.open.board.entries().any(is_from_before);
        if !self.trolley().is_fresh(time) || (self.trolley().is_done() && is_put_away()) {
            self.note_trolley(Event::Emptied);
        }
        self.note_trolley(Event::Ticked(texts, time));
    }

    fn take_out(&mut self, mut texts: Vec<String>) {
        texts.retain(|text| self.trolley().holds(text, now()));
        if !texts.is_empty() {
            self.note_trolley(Event::Unticked(texts));
        }
    }

    fn note_if_done(&mut self) {
        let (board, trolley) = (&self.open.board, self.trolley());
        if board.checked() == board.len() && trolley.is_fresh(now()) && !trolley.is_done() {
            self.note_trolley(Event::Done);
        }
    }

    pub(super) fn note_trolley(&mut self, event: Event) {
        self.note(Glance::Trolley(self.open.name.clone(), event));
    }
}
