//! A merge under way, and how its decisions become lines, records and writes.

use shopper_core::sharing::{Arrival, Line, Outcome, Record, Sent, Stamp, Unseen};

use super::parts::Parts;
use super::sides::Sides;
use super::{renewal, undo, wording};
use crate::{Change, Item, Write};

#[derive(Debug, Default)]
pub(crate) struct Merged {
    /// What the watch is to hold.
    pub(crate) outcome: Outcome,
    /// What the server is to be sent. The records already tell of these.
    pub(crate) writes: Vec<Write>,
    /// The items whose earlier writes have yet to show on the server.
    pub(crate) awaited: Vec<String>,
    /// The items that the server has accepted twice and never shown.
    pub(crate) dropped: Vec<String>,
    /// The items whose changes cannot be sent, as the server's listing stops short of them.
    pub(crate) unlisted: Vec<String>,
}

/// What is to become of one of the server's items.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fate {
    /// No record stands for it. If it is completed and stays so, it is history.
    Unknown,
    /// It is to be as the watch's line at this place.
    Line(usize),
    /// It is to be ticked, and has no line.
    Ticked,
    /// It is to go. Its line was ticked, or else it was deleted while it was open.
    Removed { was_bought: bool },
}

/// What is known of one of the server's items, besides its fate.
#[derive(Clone, Default)]
pub(super) struct Notes {
    /// Our writes that it does not show yet.
    pub(super) sent: Vec<Sent>,
    /// Its record's.
    pub(super) stamp: Option<Stamp>,
    /// Whether the watch has asked for it anew.
    pub(super) is_needed: bool,
    /// Whether someone else has asked for it.
    pub(super) is_theirs_too: bool,
    /// Whether this read is the first to show that the watch has added, unticked or reworded it.
    pub(super) is_just_asked: bool,
}

pub(super) struct Plan<'a> {
    pub(super) sides: &'a Sides<'a>,
    /// The server's items as the watch would show them.
    pub(super) theirs: &'a [Line],
    pub(super) merged: Merged,
    /// For each of the server's items.
    pub(super) fates: Vec<Fate>,
    /// For each of them too.
    pub(super) notes: Vec<Notes>,
    /// For each of the watch's lines, whether no record stands for it.
    pub(super) is_new_here: Vec<bool>,
    /// For each of the watch's lines, whether the server has accepted it before and not shown it.
    pub(super) is_repeat: Vec<bool>,
}

impl<'a> Plan<'a> {
    pub(super) fn new(sides: &'a Sides<'a>, theirs: &'a [Line]) -> Self {
        let mut merged = Merged::default();
        merged.outcome.lines = sides.watch.iter().cloned().map(Some).collect();
        merged.outcome.memory.removed = undo::recent(sides);
        Self {
            sides,
            theirs,
            merged,
            fates: vec![Fate::Unknown; theirs.len()],
            notes: vec![Notes::default(); theirs.len()],
            is_new_here: vec![true; sides.watch.len()],
            is_repeat: vec![false; sides.watch.len()],
        }
    }

    pub(super) fn parts(&self, line: &Line) -> Parts {
        Parts::of(line, self.sides.language)
    }

    /// The watch's lines as they are to be.
    pub(super) fn lines(&mut self) -> &mut Vec<Option<Line>> {
        &mut self.merged.outcome.lines
    }

    /// Adds the watch's line at `place` to the server.
    pub(super) fn add(&mut self, place: usize) {
        let Sides {
            habits, language, ..
        } = *self.sides;
        let line = &self.sides.watch[place];
        let mut item = wording::new_item((self.sides.new_id)(), line, habits, language);
        undo::restore(&mut item, line, &self.merged.outcome.memory.removed);
        self.merged.outcome.records.push(Record {
            place: Some(place),
            unseen: Some(Unseen {
                is_repeat: self.is_repeat[place],
                is_ticked: line.checked,
                ..Unseen::default()
            }),
            ..Record::new(item.id.clone(), wording::line(&item, language))
        });
        self.merged.writes.push(Write::Add(item));
    }

    /// Gives the server's item a new line on the watch.
    pub(super) fn arrive(&mut self, at: usize) {
        let Outcome {
            lines, arrivals, ..
        } = &mut self.merged.outcome;
        let place = lines.len();
        lines.push(Some(self.theirs[at].clone()));
        let categories = self.sides.server[at].categories.clone();
        arrivals.push(Arrival { place, categories });
        self.give_line(at, place);
    }

    /// Ties a line to an item that someone else has put on the server.
    pub(super) fn give_line(&mut self, at: usize, place: usize) {
        self.fates[at] = Fate::Line(place);
        self.notes[at].is_theirs_too = !self.theirs[at].checked;
    }

    /// Carries out the fate of each of the server's items.
    pub(super) fn finish(mut self) -> Merged {
        (0..self.theirs.len()).for_each(|at| self.agree(at));
        let loses_open_item = |write: &Write| matches!(write, Write::Remove(item) if !item.checked);
        if self.merged.writes.iter().any(loses_open_item) {
            self.merged.outcome.server_backup = self.theirs.to_vec();
        }
        self.merged
    }

    /// Records the server's item as read, and sends it whatever its fate has more.
    fn agree(&mut self, at: usize) {
        let (item, theirs, fate) = (self.sides.server[at], &self.theirs[at], self.fates[at]);
        let mut notes = std::mem::take(&mut self.notes[at]);
        // A stamp lasts through a tick, which may be taken back, and through a stale read.
        let earlier = notes.stamp.take();
        let is_unchanged = |old: &Stamp| !old.version.is_empty() && old.version == item.version;
        notes.stamp = (earlier.filter(|old| item.checked || is_unchanged(old)))
            .or_else(|| renewal::stamp(item));
        let (place, wanted) = match fate {
            Fate::Line(place) => (Some(place), self.lines()[place].clone()),
            Fate::Removed { .. } => (None, None),
            Fate::Ticked if !item.checked => {
                let (text, checked) = (theirs.text.clone(), true);
                (None, Some(Line { text, checked }))
            }
            Fate::Ticked | Fate::Unknown => {
                self.merged.outcome.memory.history.insert(item.id.clone());
                return;
            }
        };
        // Completing or deleting a task that repeats would end its series, so neither is sent.
        let occurrence = item.occurrence.clone().filter(|_| !item.checked);
        let was_bought = fate == Fate::Removed { was_bought: true };
        match wanted {
            Some(mut wanted) => {
                let is_ticked = wanted.checked;
                wanted.checked &= occurrence.is_none();
                if wanted != *theirs {
                    self.send(item, theirs, &wanted, &mut notes);
                    notes.is_needed &= is_ticked;
                } else if notes.is_needed && !is_ticked {
                    notes.is_needed = self.ask_again(item, &mut notes.stamp);
                }
            }
            None if occurrence.is_some() => {}
            None => {
                let removed = &mut self.merged.outcome.memory.removed;
                let (text, checked) = (theirs.text.clone(), was_bought);
                undo::remember(removed, item, &Line { text, checked }, self.sides);
                self.merged.writes.push(Write::Remove(item.clone()));
            }
        }
        if notes.sent.iter().any(|write| write.accepted_over.is_some()) {
            self.merged.awaited.push(theirs.text.clone());
        }
        self.merged.outcome.records.push(Record {
            place,
            sent: notes.sent,
            occurrence,
            stamp: notes.stamp,
            is_needed_again: notes.is_needed,
            is_theirs_too: notes.is_theirs_too,
            was_bought,
            is_hidden: fate == Fate::Ticked,
            ..Record::new(item.id.clone(), theirs.clone())
        });
    }

    fn send(&mut self, item: &Item, theirs: &Line, wanted: &Line, notes: &mut Notes) {
        for part in self.parts(wanted).beyond(&self.parts(theirs)) {
            let earlier = notes.sent.iter().position(|write| write.part == part);
            let earlier = earlier.map(|at| notes.sent.remove(at));
            notes.sent.push(Sent {
                part,
                // With no versions, a read that lacks the change may be the truth.
                is_made: earlier.as_ref().is_some_and(|it| it.is_made) && !item.version.is_empty(),
                accepted_over: earlier.and_then(|it| it.accepted_over),
                misses: 0,
            });
        }
        let mut change = wording::change(item, wanted, self.sides.habits, self.sides.language);
        if change.checked == Some(false) && !notes.is_needed {
            change.label = notes.stamp.as_ref().map(|it| it.version.clone());
        }
        self.merged.writes.push(Write::Change(item.clone(), change));
    }

    /// Writes an open item as it is, so that its new version tells other watches that it is needed
    /// again. Returns whether the server has versions to tell that with.
    fn ask_again(&mut self, item: &Item, stamp: &mut Option<Stamp>) -> bool {
        let Some(stamp) = stamp.as_mut().filter(|it| !it.version.is_empty()) else {
            return false;
        };
        let change = Change {
            label: Some(stamp.label.get_or_insert_with(self.sides.new_id).clone()),
            ..Change::default()
        };
        self.merged.writes.push(Write::Change(item.clone(), change));
        true
    }
}
