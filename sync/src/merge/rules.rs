//! What becomes of each item that has a record. docs/dev/sync.md has the rules as a table.

use shopper_core::sharing::{Line, Part, Record, Sent, Unseen};

use super::finding::{find, is_overdue};
use super::parts::{one_line, Parts, PATIENCE};
use super::plan::{Fate, Merged, Notes, Plan};
use super::sides::{Listing, Sides};
use super::{copies, renewal, wording};
use crate::Item;

/// After this many reads, an add that never showed is no longer looked for.
const FORGOTTEN: u8 = 4 * PATIENCE;

pub(crate) fn merge(sides: &Sides, mut records: Vec<Record>) -> Merged {
    let (as_read, watch) = (sides.watch, copies::mend(sides, &mut records));
    let agreed = Vec::from_iter(records.iter().map(|it| it.agreed.clone()));
    // The history takes no part, unless someone has unticked a task in it.
    let is_history = |item: &&Item| item.checked && sides.memory.history.contains(&item.id);
    let (history, server): (Vec<&Item>, Vec<&Item>) =
        sides.server.iter().copied().partition(is_history);
    let sides = &Sides {
        watch: &watch,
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
    // Linking a watch asks for nothing anew.
    plan.new_items(agreed.is_empty() && sides.past.digests.is_empty());
    let mut merged = plan.finish();
    let after = Vec::from_iter(merged.outcome.lines.iter().flatten().cloned());
    merged.outcome.past = copies::past(sides.past, &agreed, as_read, &after);
    merged
}

impl Plan<'_> {
    fn on_server(&mut self, mut record: Record, at: usize) {
        let (item, line, language) = (self.sides.server[at], &self.theirs[at], self.sides.language);
        let theirs = self.parts(line);
        let is_tick = |write: &Sent| write.part == Part::Checked(true);
        let is_just_asked =
            record.unseen.is_some() || (!item.checked && !record.sent.iter().all(is_tick));
        // With no versions, a tick lands on whatever words the item has by then.
        let has_ticked_blindly =
            record.sent.iter().any(is_tick) && item.checked && item.version.is_empty();
        // Mealie gives a new item back in its own words, and a tick that came with it is for those.
        if record
            .unseen
            .is_some_and(|it| it.is_ticked && !self.sides.habits.adds_as_sent)
        {
            if let Some(mine) = record
                .mine
                .as_mut()
                .filter(|it| it.text == record.agreed.text)
            {
                mine.text.clone_from(&line.text);
                record.agreed.text.clone_from(&line.text);
            }
        }
        let mut base = self
            .parts(&record.agreed)
            .catch_up(&mut record.sent, item, &theirs);
        let is_tick_misplaced = has_ticked_blindly && !theirs.has_words_of(&base);
        let is_renewed = renewal::is_needed_again(&record, item);
        let they_ask =
            is_renewed || is_tick_misplaced || (!item.checked && theirs.is_wanted_since(&base));
        record.is_needed_again &=
            !(record.needed_by.is_none() && renewal::shows_own_request(&record, item));
        // What is needed again counts as having been ticked, so that being open is a change.
        base.checked |= record.is_needed() || is_renewed;

        self.fates[at] = match record.place {
            None if theirs.is_wanted_since(&base) => return,
            None if record.is_hidden && item.checked => return,
            None if record.is_hidden => Fate::Ticked,
            None => Fate::Removed {
                was_bought: record.was_bought,
            },
            Some(place) => {
                let mine = record.mine.as_ref().unwrap_or(&self.sides.watch[place]);
                let merged = base.merge(&self.parts(mine), &theirs);
                let merged = merged.map(|both| both.line(&[line, mine]));
                let Some(mut both) = merged.or_else(|| one_line(mine, line, language)) else {
                    self.is_new_here[place] = true;
                    return self.arrive(at);
                };
                both.checked &= !is_tick_misplaced;
                // A request has overruled our tick. Neither that tick nor the need that it ended may
                // count later, against whoever buys the item.
                if mine.checked && !both.checked {
                    record.sent.retain(|write| !is_tick(write));
                    record.is_needed_again = false;
                }
                self.lines()[place] = Some(both);
                Fate::Line(place)
            }
        };
        self.notes[at] = Notes {
            is_needed: record.is_needed_again,
            is_theirs_too: they_ask || (record.is_theirs_too && !item.checked),
            is_just_asked,
            sent: record.sent,
            stamp: record.stamp,
        };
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
        // Whoever removed the item has seen the changes that the server made to it.
        let made = record
            .sent
            .iter()
            .filter(|it| it.is_made)
            .map(|it| &it.part);
        let removed = made.fold(self.parts(&record.agreed), Parts::with);
        if record.is_needed() || self.parts(mine).is_wanted_since(&removed) {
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
        } else if unseen.is_made && self.sides.listing != Listing::Cut {
            return self.removed_on_server(&record);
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
