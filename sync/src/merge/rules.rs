//! What becomes of each item that has a record. docs/sharing-rules.md has the rules as a table.

use shopper_core::sharing::{Line, Part, Record, Unseen};

use super::finding::{find, is_overdue};
use super::parts::PATIENCE;
use super::plan::{Fate, Merged, Plan};
use super::sides::{Listing, Sides};
use super::{renewal, wording};
use crate::Item;

/// After this many reads, an add that never showed is no longer looked for.
const FORGOTTEN: u8 = 4 * PATIENCE;

pub(crate) fn merge(sides: &Sides, records: Vec<Record>) -> Merged {
    // The history takes no part, unless someone has unticked a task in it.
    let is_history = |item: &&Item| item.checked && sides.memory.history.contains(&item.id);
    let (history, server): (Vec<&Item>, Vec<&Item>) =
        sides.server.iter().copied().partition(is_history);
    let sides = &Sides {
        server: &server,
        ..*sides
    };
    let line = |item: &&Item| wording::line(item, sides.language);
    let theirs: Vec<Line> = server.iter().map(line).collect();

    let mut plan = Plan::new(sides, &theirs);
    plan.merged.outcome.memory.history = match sides.listing {
        Listing::Whole => history.iter().map(|item| item.id.clone()).collect(),
        _ => sides.memory.history.clone(),
    };
    let found = find(sides, &records, &theirs);
    for (record, found) in records.into_iter().zip(found) {
        if let Some(place) = record.place {
            plan.is_new_here[place] = false;
        }
        match (found, record.unseen) {
            (Some(at), _) => plan.on_server(record, at),
            (None, Some(unseen)) => plan.not_there_yet(record, unseen),
            (None, None) => plan.not_listed(record),
        }
    }
    plan.new_items();
    plan.finish()
}

impl Plan<'_> {
    fn on_server(&mut self, mut record: Record, at: usize) {
        let (item, line) = (self.sides.server[at], &self.theirs[at]);
        let theirs = self.parts(line);
        let mut base = self
            .parts(&record.agreed)
            .catch_up(&mut record.sent, item, &theirs);
        // What is needed again counts as having been ticked, so that being open is a change.
        base.checked |= record.is_needed_again;
        if renewal::is_needed_again(&record, item) {
            record
                .sent
                .retain(|write| write.part != Part::Checked(true));
            base.checked = true;
        }

        self.fates[at] = match record.place {
            None if theirs.is_wanted_since(&base) => return,
            None if record.is_hidden && item.checked => return,
            None if record.is_hidden => Fate::Ticked,
            None => Fate::Removed {
                was_bought: record.was_bought,
            },
            Some(place) => {
                let mine = &self.sides.watch[place];
                let Some(both) = base.merge(&self.parts(mine), &theirs) else {
                    self.is_new_here[place] = true;
                    return self.arrive(at);
                };
                self.lines()[place] = Some(both.line(&[line, mine]));
                Fate::Line(place)
            }
        };
        self.sent[at] = record.sent;
    }

    fn not_listed(&mut self, record: Record) {
        let was_sent = record.sent.iter().any(|it| it.accepted_over.is_some());
        let was_open = !record.agreed.checked && !was_sent;
        let is_ticked = record.mine.as_ref().is_some_and(|mine| mine.checked);
        match self.sides.listing {
            Listing::EmptyOnce if !record.is_hidden => {
                self.merged.awaited.push(record.agreed.text.clone());
                self.merged.outcome.records.push(record);
            }
            Listing::Cut if was_open && record.place.is_some() => {
                let text = record.is_waiting().then(|| record.agreed.text.clone());
                self.merged.unlisted.extend(text);
                self.merged.outcome.records.push(record);
            }
            Listing::Cut if was_open => self.tick_if_it_returns(&record),
            Listing::EmptyOnce | Listing::EmptyAgain
                if was_open && (is_ticked || record.is_hidden) =>
            {
                self.tick_if_it_returns(&record);
                self.removed_on_server(&record);
            }
            _ => self.removed_on_server(&record),
        }
    }

    fn tick_if_it_returns(&mut self, record: &Record) {
        self.merged.outcome.records.push(Record {
            is_hidden: true,
            ..Record::new(record.id.clone(), record.agreed.clone())
        });
    }

    fn removed_on_server(&mut self, record: &Record) {
        let Some(place) = record.place else { return };
        let mine = &self.sides.watch[place];
        if record.is_needed_again
            || self
                .parts(mine)
                .is_wanted_since(&self.parts(&record.agreed))
        {
            self.is_new_here[place] = true;
        } else {
            self.lines()[place] = None;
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
            if unseen.is_accepted && self.sides.listing == Listing::Cut {
                self.merged.unlisted.push(record.agreed.text.clone());
            } else if unseen.is_accepted && unseen.is_repeat && is_as_sent && !self.sides.insists {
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
}
