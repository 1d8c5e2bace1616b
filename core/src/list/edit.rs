//! Changes to a list, as values that can be replayed on whatever the file holds by then.
//!
//! That replay is the merge with an outside edit. Where both sides touched one item, the
//! outcome that keeps the item on the list wins.

use std::collections::{BTreeSet, HashSet};

use serde::{Deserialize, Serialize};

use crate::{Entry, ItemId};

/// One item that comes, goes or changes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Edit {
    /// `None` for a new item.
    pub(crate) from: Option<Entry>,
    /// `None` for an item that is removed.
    pub(crate) to: Option<Entry>,
    /// What someone asked for, if that is the reason. The item is then needed again, even if it
    /// stays as it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) asked: Option<Entry>,
    /// The item's line in its file, counted from 0, so that a removed one can go back there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) at: Option<usize>,
    /// Which of two equal rows on the screen was touched.
    #[serde(skip)]
    pub(crate) id: Option<ItemId>,
}

impl Edit {
    pub(crate) fn new(from: Option<&Entry>, to: Option<Entry>) -> Self {
        let from = from.cloned();
        Self {
            from,
            to,
            ..Self::default()
        }
    }

    pub(crate) fn of_row((id, from): (ItemId, &Entry), to: Option<Entry>) -> Self {
        let id = Some(id);
        Self {
            id,
            ..Self::new(Some(from), to)
        }
    }

    /// The item before and after, unless it is new or removed.
    pub(crate) fn both(&self) -> Option<(&Entry, &Entry)> {
        self.from.as_ref().zip(self.to.as_ref())
    }

    pub(crate) fn has_effect(&self) -> bool {
        self.from != self.to
    }

    pub(crate) fn entries_mut(&mut self) -> impl Iterator<Item = &mut Entry> {
        [&mut self.from, &mut self.to, &mut self.asked]
            .into_iter()
            .flatten()
    }
}

/// Replays `edits` on `entries`, which keep their order; new ones go last unless they name a line.
/// Returns the edits as they turned out, and whether each found the item that it was made for.
pub(crate) fn apply(entries: &mut Vec<Entry>, edits: &[Edit]) -> (Vec<Edit>, bool) {
    let mut list = Indexed::new(std::mem::take(entries), edits);
    let (mut made, mut returning, mut are_placed) = (Vec::new(), Vec::new(), true);
    for edit in edits {
        let found = list.find(edit);
        let from = found.and_then(|at| list.take(at));
        are_placed &= from.is_some() == edit.from.is_some();
        let to = edit
            .both()
            .map_or(edit.to.clone(), |(old, new)| match &from {
                Some(now) => Some(now.with_changes(old, new)),
                // Ticked here and removed there: both sides are done with it.
                None => (!new.checked || *new != old.ticked(true)).then(|| new.clone()),
            });
        match (to.clone(), found, edit.at) {
            (Some(to), Some(at), _) => list.put(at, to),
            (Some(to), None, Some(at)) => returning.push((at, to)),
            (Some(to), None, None) => list.push(to),
            (None, ..) => {}
        }
        if from.is_some() || to.is_some() {
            let (at, asked) = (found.or(edit.at), edit.asked.clone());
            made.push(Edit {
                from,
                to,
                asked,
                at,
                id: None,
            });
        }
    }
    returning.sort_by_key(|(at, _)| *at);
    let mut rest = list.slots.into_iter().flatten();
    for (at, entry) in returning {
        entries.extend(rest.by_ref().take(at.saturating_sub(entries.len())));
        entries.push(entry);
    }
    entries.extend(rest);
    (made, are_placed)
}

/// A list with an index of the entries that some edit looks for.
struct Indexed<'a> {
    slots: Vec<Option<Entry>>,
    wanted: HashSet<&'a str>,
    index: BTreeSet<(Entry, usize)>,
}

impl<'a> Indexed<'a> {
    fn new(entries: Vec<Entry>, edits: &'a [Edit]) -> Self {
        let wanted = edits
            .iter()
            .filter_map(|edit| Some(edit.from.as_ref()?.text.as_str()));
        let mut list = Self {
            slots: Vec::with_capacity(entries.len()),
            wanted: wanted.collect(),
            index: BTreeSet::new(),
        };
        entries.into_iter().for_each(|entry| list.push(entry));
        list
    }

    fn push(&mut self, entry: Entry) {
        self.slots.push(None);
        self.put(self.slots.len() - 1, entry);
    }

    fn put(&mut self, at: usize, entry: Entry) {
        if self.wanted.contains(entry.text.as_str()) {
            self.index.insert((entry.clone(), at));
        }
        self.slots[at] = Some(entry);
    }

    fn take(&mut self, at: usize) -> Option<Entry> {
        let indexed = (self.slots[at].take()?, at);
        self.index.remove(&indexed);
        Some(indexed.0)
    }

    fn first_from(&self, start: Entry, fits: impl Fn(&Entry) -> bool) -> Option<usize> {
        let (entry, at) = self.index.range((start, 0)..).next()?;
        fits(entry).then_some(*at)
    }

    fn exactly(&self, wanted: &Entry) -> Option<usize> {
        self.first_from(wanted.clone(), |entry| entry == wanted)
    }

    /// The item that `edit` is for, perhaps with another tick or category by now.
    fn find(&self, edit: &Edit) -> Option<usize> {
        let from = edit.from.as_ref()?;
        let named = (edit.at).filter(|&at| self.slots.get(at) == Some(&edit.from));
        let same = named.or_else(|| self.exactly(from));
        if edit.to.is_none() {
            // An item that was unticked or refiled meanwhile is wanted again, and stays.
            return same.or_else(|| self.exactly(&from.ticked(true)));
        }
        let anywhere = || {
            self.first_from(Entry::new(&from.text, None, false), |it| {
                it.text == from.text
            })
        };
        (same.or_else(|| self.exactly(&from.ticked(!from.checked)))).or_else(anywhere)
    }
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*};

    use super::*;
    use crate::list::category::Categories;
    use crate::{format, seeded, Language};

    fn list(text: &str) -> Vec<Entry> {
        format::read_list(text.as_bytes(), &Categories::builtin(Language::ENGLISH)).unwrap()
    }

    fn one(line: &str) -> Entry {
        list(line).remove(0)
    }

    fn ticking(entry: &Entry, checked: bool) -> Edit {
        Edit::new(Some(entry), Some(entry.ticked(checked)))
    }

    fn merged(outside: &str, edit: Edit) -> String {
        let mut entries = list(outside);
        apply(&mut entries, &[edit]);
        format::write(&entries)
    }

    #[test]
    fn a_tick_follows_an_item_that_was_refiled_outside() {
        let tick = ticking(&one("-Milk"), true);
        assert_eq!(merged("-Dairy:Milk\n", tick), "+Dairy:Milk\n");
    }

    #[test]
    fn a_tick_does_not_bring_back_a_removed_item_but_an_untick_does() {
        assert_eq!(merged("", ticking(&one("-Milk"), true)), "");
        assert_eq!(merged("", ticking(&one("+Milk"), false)), "-Milk\n");
    }

    #[test]
    fn clearing_spares_an_item_that_was_unticked_outside() {
        assert_eq!(
            merged("-Milk\n", Edit::new(Some(&one("+Milk")), None)),
            "-Milk\n"
        );
    }

    #[test]
    fn a_removal_never_takes_a_namesake_in_another_category() {
        let remove = Edit::new(Some(&one("-Dairy:Milk")), None);
        assert_eq!(merged("-Drinks:Milk\n", remove), "-Drinks:Milk\n");
    }

    #[test]
    fn a_merge_keeps_both_sides_changes() {
        let item = (0..8, any::<[bool; 3]>(), any::<u8>());
        seeded::check(500, vec(item, 0..20), |items| {
            let (mut theirs, mut edits, mut expected) = (Vec::new(), Vec::new(), Vec::new());
            for (n, &(case, [checked, ticks, renames], place)) in items.iter().enumerate() {
                let place = usize::from(place) % (theirs.len() + 1);
                let base = Entry::new(&format!("item {n}"), Some("Old"), checked);
                let (mut there, mut here) = (base.clone(), base.clone());
                match case {
                    0 => {
                        edits.push(Edit::new(None, Some(base.clone())));
                        expected.push(base);
                        continue;
                    }
                    1 => {
                        edits.push(Edit::new(Some(&base), None));
                        theirs.insert(place, base);
                        continue;
                    }
                    2 => there.category = Some("Theirs".into()),
                    3 => there.checked = !base.checked,
                    _ => {}
                }
                let mut both = there.clone();
                if ticks {
                    here.checked = !base.checked;
                    both.checked = here.checked;
                }
                if renames {
                    here.text = format!("renamed {n}");
                    both.text.clone_from(&here.text);
                }
                edits.push(Edit::new(Some(&base), Some(here)));
                theirs.insert(place, there);
                expected.push(both);
            }

            apply(&mut theirs, &edits);

            theirs.sort();
            expected.sort();
            assert_eq!(theirs, expected);
        });
    }
}
