//! Taking back edits and prices, where the folder may have changed since.
//!
//! Each row becomes what it would be had the edits never been made. The later steps are worked out
//! again from there, so that they can be taken back in their turn.

use std::cell::LazyCell;
use std::collections::{HashMap, HashSet};

use super::add::{self, Mode};
use super::edits::Edits;
use super::pairing;
use crate::item::price::{PriceChange, Prices};
use crate::item::same::Likeness;
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::{Entry, ItemId, Language};

/// A row that an edit has added or changed, as it is followed through the later steps.
struct Row<'a> {
    edit: &'a Edit,
    /// As the last of them left it.
    seen: Entry,
    is_gone: bool,
    /// The later step and its edit that first changed a row which would not be there at all.
    heir: Option<(usize, usize)>,
    /// One state of it with the edit, and the same without.
    with: Entry,
    without: Option<Entry>,
}

impl Row<'_> {
    /// What `now` would be without the edit. A part that someone has changed since stays.
    fn undone(&self, now: &Entry) -> Option<Entry> {
        match &self.without {
            Some(without) => Some(without.with_changes(&self.with, now)),
            None => (*now != self.with).then(|| now.clone()),
        }
    }

    /// Makes a `later` edit of this row into what it would have been.
    fn follow(&mut self, later: &mut Edit, mode: Mode, language: Language) {
        let (Some(old), Some(new)) = (later.from.clone(), later.to.clone()) else {
            // It was removed, so an item of its name is someone else's.
            later.from = later
                .from
                .take()
                .map(|old| self.undone(&old).unwrap_or(old));
            self.is_gone = true;
            return;
        };
        self.seen.clone_from(&new);
        let from = self.undone(&old);
        let to = match (&from, &later.asked) {
            (Some(from), Some(asked)) => {
                add::combined(from, asked, mode, language).unwrap_or(new.clone())
            }
            (None, Some(asked)) => asked.worded(&asked.text, new.category.as_deref()),
            (Some(from), None) if self.without.is_some() => from.with_changes(&old, &new),
            _ => return,
        };
        (self.with, self.without) = (new, Some(to.clone()));
        (later.from, later.to) = (from, Some(to));
    }

    /// Whether something of the edit is left in a row that ends up as `end`.
    fn is_kept(&self, end: &Entry) -> bool {
        (self.edit.both()).is_none_or(|(from, to)| end.with_changes(to, from) != *end)
    }
}

/// The edits that take back `done`, which the steps `later` have followed. Adds to `kept` the text
/// of each item that does not go back to how it was. `wanted` gives the texts that others have asked
/// for, which `done` is not the only reason for.
pub(super) fn edits(
    list: &dyn Items,
    done: &Edits,
    mut later: Vec<&mut Edits>,
    wanted: &dyn Fn() -> HashSet<String>,
    kept: &mut Vec<String>,
) -> Vec<Edit> {
    let mut rows = Vec::from_iter(done.edits.iter().filter_map(|edit| {
        let (with, without) = (edit.to.clone()?, edit.from.clone());
        let seen = with.clone();
        Some(Row {
            edit,
            seen,
            is_gone: false,
            heir: None,
            with,
            without,
        })
    }));
    let find = |rows: &[Row], among: Vec<&Entry>| {
        pairing::by_text(&Vec::from_iter(rows.iter().map(|it| &it.seen)), &among)
    };
    for (step, Edits { edits, mode, .. }) in later.iter_mut().enumerate() {
        let touched = edits
            .iter()
            .filter_map(|it| it.from.as_ref().or(it.to.as_ref()));
        let places = find(&rows, touched.collect());
        for (row, at) in rows.iter_mut().zip(places).filter(|(row, _)| !row.is_gone) {
            let Some(at) = at else { continue };
            if row.without.is_none() && edits[at].asked.is_none() && edits[at].both().is_some() {
                row.heir.get_or_insert((step, at));
            }
            row.follow(&mut edits[at], *mode, list.language());
        }
    }

    let (present, mut edits, mut taken) = (Vec::from_iter(list.all()), Vec::new(), HashSet::new());
    let wanted = LazyCell::new(wanted);
    for (row, at) in rows.iter().zip(find(&rows, list.entries().collect())) {
        let found = at.filter(|_| !row.is_gone).map(|at| present[at]);
        // An added row that stays for a later edit's sake goes when that is undone too.
        if let Some((step, at)) = row
            .heir
            .filter(|_| found.is_none_or(|(_, now)| row.undone(now).is_some()))
        {
            later[step].edits[at].from = None;
        }
        let Some((id, now)) = found else {
            let namesake = add::partner(list, &row.seen).and_then(|id| list.get(id));
            let named = namesake
                .or(row.edit.from.as_ref())
                .filter(|_| row.edit.has_effect());
            kept.extend(named.map(|it| it.text.clone()));
            continue;
        };
        let end = match row.undone(now) {
            Some(end) if now.checked || !end.checked => Some(end),
            _ if !now.checked && wanted.contains(&now.text) => Some(now.clone()),
            end => end,
        };
        kept.extend(
            end.iter()
                .filter(|it| row.is_kept(it))
                .map(|it| it.text.clone()),
        );
        taken.insert(id);
        edits.push(Edit {
            at,
            ..Edit::of_row((id, now), end)
        });
    }
    edits.extend(restored(list, done, &mut taken));
    edits.retain(Edit::has_effect);
    edits
}

/// Brings back the items that `done` removed. One that was added again is not doubled.
fn restored(list: &dyn Items, done: &Edits, taken: &mut HashSet<ItemId>) -> Vec<Edit> {
    let removals = || done.edits.iter().filter(|it| it.to.is_none());
    let removed = Vec::from_iter(removals().flat_map(|it| it.from.clone()));
    let [_, partners] = [&done.namesakes_left, &removed].map(|wanted| {
        let twins = pairing::twins(list, wanted, &|_| None, taken);
        pairing::pair_up(
            list,
            wanted,
            twins,
            Likeness::Equivalent,
            &|_, _| true,
            taken,
        )
    });
    let restore = |((removal, entry), partner): ((&Edit, Entry), Option<ItemId>)| {
        let Some((id, new)) = partner.and_then(|id| Some((id, list.get(id)?))) else {
            let at = removal.at;
            return Edit {
                at,
                ..Edit::new(None, Some(entry))
            };
        };
        // The new one gets back only what it does not say itself.
        let both = add::added_again(&entry, new, list.language());
        Edit::of_row((id, new), Some(both.ticked(new.checked)))
    };
    removals().zip(removed).zip(partners).map(restore).collect()
}

/// The changes that bring back the prices before `done`, less those that have been set since.
pub(super) fn prices(
    now: &Prices,
    done: &[PriceChange],
    later: Vec<&mut PriceChange>,
    kept: &mut Vec<String>,
) -> Vec<PriceChange> {
    let key = |it: &PriceChange| (it.name.clone(), it.list.clone());
    let mut next = HashMap::<_, _>::from_iter(later.into_iter().rev().map(|it| (key(it), it)));
    let mut changes = Vec::new();
    for change in done.iter().filter(|it| it.price != it.before) {
        let next = next
            .get_mut(&key(change))
            .filter(|it| it.before == change.price);
        match next.map(|it| it.before.clone_from(&change.before)) {
            None if now.line_of(change).and_then(|it| it.price.as_ref())
                == change.price.as_ref() =>
            {
                changes.push(change.then(change.before.clone()))
            }
            _ => kept.push(change.name.clone()),
        }
    }
    changes
}
