//! Changes to a list, as values that can be replayed on whatever the file holds by then.
//!
//! That replay is the merge with an outside edit. Where both sides touched one item, the
//! outcome that keeps the item on the list wins.

use std::collections::{BTreeSet, HashSet};

use serde::{Deserialize, Serialize};

use crate::Entry;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Edit {
    Add(Entry),
    Remove(Entry),
    Change { from: Entry, to: Entry },
}

impl Edit {
    pub(crate) fn tick(entry: &Entry, checked: bool) -> Self {
        let to = Entry {
            checked,
            ..entry.clone()
        };
        Self::Change {
            from: entry.clone(),
            to,
        }
    }

    /// Whether it would change the list that it was made for.
    pub(crate) fn has_effect(&self) -> bool {
        !matches!(self, Self::Change { from, to } if from == to)
    }

    /// The text of the ticked item that it takes off the list or opens again, which was bought.
    pub(crate) fn bought(&self) -> Option<&str> {
        match self {
            Self::Remove(from) if from.checked => Some(&from.text),
            Self::Change { from, to } if from.checked && !to.checked => Some(&from.text),
            _ => None,
        }
    }

    pub(crate) fn inverse(&self) -> Self {
        match self.clone() {
            Self::Add(entry) => Self::Remove(entry),
            Self::Remove(entry) => Self::Add(entry),
            Self::Change { from, to } => Self::Change { from: to, to: from },
        }
    }

    pub(crate) fn entries_mut(&mut self) -> impl Iterator<Item = &mut Entry> {
        let (first, second) = match self {
            Self::Add(entry) | Self::Remove(entry) => (entry, None),
            Self::Change { from, to } => (from, Some(to)),
        };
        [first].into_iter().chain(second)
    }
}

/// Replays `edits` on `entries`, which keep their order; new ones go last. Returns whether each
/// edit found the item that it was made for.
pub(crate) fn apply(entries: &mut Vec<Entry>, edits: &[Edit]) -> bool {
    let mut are_placed = true;
    let mut list = Indexed::new(std::mem::take(entries), edits);
    for edit in edits {
        match edit {
            Edit::Add(entry) => list.push(entry.clone()),
            Edit::Remove(entry) => {
                // An item that was unticked or refiled meanwhile is wanted again, and stays.
                let ticked = Entry {
                    checked: true,
                    ..entry.clone()
                };
                let found = list.exactly(entry).or_else(|| list.exactly(&ticked));
                are_placed &= found.and_then(|at| list.take(at)).is_some();
            }
            Edit::Change { from, to } => are_placed &= list.change(from, to),
        }
    }
    *entries = list.slots.into_iter().flatten().collect();
    are_placed
}

/// A list with an index of the entries that some edit looks for.
struct Indexed<'a> {
    slots: Vec<Option<Entry>>,
    wanted: HashSet<&'a str>,
    index: BTreeSet<(Entry, usize)>,
}

impl<'a> Indexed<'a> {
    fn new(entries: Vec<Entry>, edits: &'a [Edit]) -> Self {
        let wanted = edits.iter().filter_map(|edit| match edit {
            Edit::Add(_) => None,
            Edit::Remove(from) | Edit::Change { from, .. } => Some(from.text.as_str()),
        });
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

    /// The same entry; failing that, with another tick; failing that, in another category.
    fn closest(&self, wanted: &Entry) -> Option<usize> {
        let mut other = wanted.clone();
        other.checked = !wanted.checked;
        let same_category = self.exactly(wanted).or_else(|| self.exactly(&other));
        same_category.or_else(|| {
            (other.category, other.checked) = (None, false);
            self.first_from(other, |entry| entry.text == wanted.text)
        })
    }

    fn change(&mut self, from: &Entry, to: &Entry) -> bool {
        let found = self.closest(from);
        let Some((at, mut entry)) = found.and_then(|at| Some((at, self.take(at)?))) else {
            // Ticked here and removed there: both sides are done with it.
            let only_ticked = to.checked && to.text == from.text && to.category == from.category;
            if !only_ticked {
                self.push(to.clone());
            }
            return false;
        };
        // Every field is named, so that a new one cannot be forgotten here.
        let Entry {
            text,
            category,
            checked,
        } = to;
        entry.text.clone_from(text);
        if from.category != *category {
            entry.category.clone_from(category);
        }
        if from.checked != *checked {
            entry.checked = *checked;
        }
        self.put(at, entry);
        true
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

    fn merged(outside: &str, edit: Edit) -> String {
        let mut entries = list(outside);
        apply(&mut entries, &[edit]);
        format::write(&entries)
    }

    #[test]
    fn a_tick_follows_an_item_that_was_refiled_outside() {
        let tick = Edit::tick(&one("-Milk"), true);
        assert_eq!(merged("-Dairy:Milk\n", tick), "+Dairy:Milk\n");
    }

    #[test]
    fn a_tick_does_not_bring_back_a_removed_item_but_an_untick_does() {
        assert_eq!(merged("", Edit::tick(&one("-Milk"), true)), "");
        assert_eq!(merged("", Edit::tick(&one("+Milk"), false)), "-Milk\n");
    }

    #[test]
    fn clearing_spares_an_item_that_was_unticked_outside() {
        assert_eq!(merged("-Milk\n", Edit::Remove(one("+Milk"))), "-Milk\n");
    }

    #[test]
    fn a_removal_never_takes_a_namesake_in_another_category() {
        let remove = Edit::Remove(one("-Dairy:Milk"));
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
                        edits.push(Edit::Add(base.clone()));
                        expected.push(base);
                        continue;
                    }
                    1 => {
                        edits.push(Edit::Remove(base.clone()));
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
                edits.push(Edit::Change {
                    from: base,
                    to: here,
                });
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
