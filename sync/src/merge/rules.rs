//! What becomes of each item. docs/sharing-rules.md has the same rules as a table.

use shopper_core::sharing::{Arrival, Line, Outcome, Pairs, Record, Sent, Unseen};

use super::finding::{find, is_overdue};
use super::parts::{Parts, PATIENCE};
use super::sides::Sides;
use super::wording;
use crate::{Item, Write};

/// After this many reads, an add that never showed is no longer looked for.
const FORGOTTEN: u8 = 4 * PATIENCE;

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
}

pub(crate) fn merge(sides: &Sides, records: Vec<Record>) -> Merged {
    let line = |item| wording::line(item, sides.language);
    let theirs: Vec<Line> = sides.server.iter().map(line).collect();
    let found = find(sides, &records, &theirs);
    let mut merge = Merge {
        sides,
        theirs: &theirs,
        merged: Merged::default(),
        is_new_here: vec![true; sides.watch.len()],
        is_new_there: vec![true; theirs.len()],
        is_repeat: vec![false; sides.watch.len()],
    };
    merge.merged.outcome.lines = sides.watch.iter().cloned().map(Some).collect();
    for (record, found) in records.into_iter().zip(found) {
        record
            .place
            .iter()
            .for_each(|&at| merge.is_new_here[at] = false);
        match (found, record.unseen) {
            (Some(at), _) => merge.on_server(record, at),
            (None, Some(unseen)) => merge.not_there_yet(record, unseen),
            (None, None) => merge.removed_on_server(&record),
        }
    }
    merge.new_items();
    let Merged {
        outcome, writes, ..
    } = &mut merge.merged;
    if (writes.iter()).any(|write| matches!(write, Write::Remove(item) if !item.checked)) {
        outcome.server_backup = theirs.clone();
    }
    merge.merged
}

struct Merge<'a> {
    sides: &'a Sides<'a>,
    /// The server's items as the watch would show them.
    theirs: &'a [Line],
    merged: Merged,
    /// For each of the watch's lines, whether no record stands for it.
    is_new_here: Vec<bool>,
    /// The same for each of the server's items.
    is_new_there: Vec<bool>,
    /// For each of the watch's lines, whether the server has accepted it before and not shown it.
    is_repeat: Vec<bool>,
}

impl Merge<'_> {
    fn on_server(&mut self, mut record: Record, at: usize) {
        let (item, line) = (&self.sides.server[at], &self.theirs[at]);
        let theirs = Parts::of(line, self.sides.language);
        let mut base = Parts::of(&record.agreed, self.sides.language).catch_up(
            &mut record.sent,
            item,
            &theirs,
        );
        // A repeating task that has come round again is needed again.
        base.checked |=
            record.occurrence.is_some() && record.occurrence != item.occurrence && !item.checked;
        let Some(place) = record.place else {
            match theirs.is_wanted_since(&base) {
                true => self.arrive(at),
                false => self.agree(at, None, record.sent),
            }
            return;
        };
        let mine = &self.sides.watch[place];
        match base.merge(&Parts::of(mine, self.sides.language), &theirs) {
            Some(both) => {
                self.merged.outcome.lines[place] = Some(both.line(&[line, mine]));
                self.agree(at, Some(place), record.sent);
            }
            None => {
                self.is_new_here[place] = true;
                self.arrive(at);
            }
        }
    }

    fn removed_on_server(&mut self, record: &Record) {
        let Some(place) = record.place else { return };
        let mine = &self.sides.watch[place];
        if Parts::of(mine, self.sides.language)
            .is_wanted_since(&Parts::of(&record.agreed, self.sides.language))
        {
            self.is_new_here[place] = true;
        } else {
            self.merged.outcome.lines[place] = None;
            self.merged.outcome.backs_up_watch |= !mine.checked;
        }
    }

    /// An add is never repeated at once, as the read may be stale.
    fn not_there_yet(&mut self, mut record: Record, mut unseen: Unseen) {
        unseen.misses = unseen.misses.saturating_add(1);
        if !is_overdue(&unseen) {
            self.merged.awaited.push(record.agreed.text.clone());
        } else if let Some(place) = record.place {
            // The server may have turned it into something unknown to us. Adding it at every
            // sync would then fill the list.
            let is_as_sent = self.sides.watch[place].text == record.agreed.text;
            if unseen.is_accepted && unseen.is_repeat && is_as_sent && !self.sides.insists {
                self.merged.dropped.push(record.agreed.text.clone());
            } else {
                self.is_new_here[place] = true;
                self.is_repeat[place] = is_as_sent && (unseen.is_accepted || unseen.is_repeat);
                record.place = None;
            }
        }
        if record.place.is_some() || unseen.misses < FORGOTTEN {
            record.unseen = Some(unseen);
            self.merged.outcome.records.push(record);
        }
    }

    fn new_items(&mut self) {
        let places = |is_new: &[bool]| Vec::from_iter((0..is_new.len()).filter(|&at| is_new[at]));
        let (here, there) = (places(&self.is_new_here), places(&self.is_new_there));
        let mut pairs = Pairs::new(
            here.iter().map(|&place| &self.sides.watch[place]),
            there.iter().map(|&at| &self.theirs[at]),
            self.sides.language,
        );
        pairs.by_text(|_| true);
        pairs.by_name(|_| true);
        for (place, partner) in here.into_iter().zip(pairs.partners()) {
            match partner {
                Some(partner) => self.added_on_both(place, there[partner]),
                None => self.add(place),
            }
        }
        for at in there {
            if self.is_new_there[at] {
                self.arrive(at);
            }
        }
    }

    /// The server's wording wins, unless only the watch says how much.
    fn added_on_both(&mut self, place: usize, at: usize) {
        let (mine, theirs) = (&self.sides.watch[place], &self.theirs[at]);
        let language = self.sides.language;
        let worded = match (
            language.amount_of(&mine.text),
            language.amount_of(&theirs.text),
        ) {
            (Some(_), None) => mine,
            (my_amount, their_amount) => {
                self.merged.outcome.backs_up_watch |=
                    my_amount.is_some() && my_amount != their_amount;
                theirs
            }
        };
        self.merged.outcome.lines[place] = Some(Line {
            text: worded.text.clone(),
            checked: mine.checked && theirs.checked,
        });
        self.agree(at, Some(place), Vec::new());
    }

    fn add(&mut self, place: usize) {
        let id = (self.sides.new_id)();
        let item = wording::new_item(
            id,
            &self.sides.watch[place],
            self.sides.habits,
            self.sides.language,
        );
        self.merged.outcome.records.push(Record {
            place: Some(place),
            unseen: Some(Unseen {
                is_repeat: self.is_repeat[place],
                ..Unseen::default()
            }),
            ..Record::new(item.id.clone(), wording::line(&item, self.sides.language))
        });
        self.merged.writes.push(Write::Add(item));
    }

    fn arrive(&mut self, at: usize) {
        let Outcome {
            lines, arrivals, ..
        } = &mut self.merged.outcome;
        let place = lines.len();
        lines.push(Some(self.theirs[at].clone()));
        let categories = self.sides.server[at].categories.clone();
        arrivals.push(Arrival { place, categories });
        self.agree(at, Some(place), Vec::new());
    }

    /// Records the server's item as read, and sends it whatever the line at `place` has more.
    fn agree(&mut self, at: usize, place: Option<usize>, mut sent: Vec<Sent>) {
        let (item, theirs) = (&self.sides.server[at], &self.theirs[at]);
        self.is_new_there[at] = false;
        // Completing or deleting a task that repeats would end its series, so neither is sent.
        let occurrence = item.occurrence.clone().filter(|_| !item.checked);
        match place.and_then(|place| self.merged.outcome.lines[place].clone()) {
            Some(mut wanted) => {
                wanted.checked &= occurrence.is_none();
                self.send(item, theirs, &wanted, &mut sent);
            }
            None if occurrence.is_some() => {}
            None => self.merged.writes.push(Write::Remove(item.clone())),
        }
        if sent.iter().any(|write| write.accepted_over.is_some()) {
            self.merged.awaited.push(theirs.text.clone());
        }
        self.merged.outcome.records.push(Record {
            place,
            sent,
            occurrence,
            ..Record::new(item.id.clone(), theirs.clone())
        });
    }

    fn send(&mut self, item: &Item, theirs: &Line, wanted: &Line, sent: &mut Vec<Sent>) {
        if wanted == theirs {
            return;
        }
        for part in
            Parts::of(wanted, self.sides.language).beyond(&Parts::of(theirs, self.sides.language))
        {
            let earlier = sent.iter().position(|write| write.part == part);
            let accepted_over = earlier.and_then(|at| sent.remove(at).accepted_over);
            sent.push(Sent {
                part,
                accepted_over,
                misses: 0,
            });
        }
        let change = wording::change(item, wanted, self.sides.habits, self.sides.language);
        self.merged.writes.push(Write::Change(item.clone(), change));
    }
}
