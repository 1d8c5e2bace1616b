//! Finding the item on a list that a new one is.

use std::collections::{HashMap, HashSet, VecDeque};

use crate::item::amount;
use crate::item::same::Likeness;
use crate::language::text;
use crate::list::items::Items;
use crate::{Entry, ItemId, Language};

/// How many namesakes are compared to find the closest. The bound keeps a long import linear.
pub(super) const MOST_COMPARED: usize = 16;

/// The amount in a form that can be compared.
pub(super) fn amount_of(entry: &Entry, language: Language) -> Option<String> {
    let written = amount::split(&entry.text, language).amount?;
    Some(text::normalise(written).replace(' ', ""))
}

/// The item on the list that adding `new` would change, if there is one.
pub(crate) fn partner(list: &dyn Items, new: &Entry) -> Option<ItemId> {
    let ids = list.names().find(&new.text).next()?.ids.iter().copied();
    ids.min_by_key(|&id| Distance::new(list, id, new))
}

/// For each of `left`, the place in `right` of the same entry, or else of one with its text.
pub(super) fn by_text(left: &[&Entry], right: &[&Entry]) -> Vec<Option<usize>> {
    let (mut partners, mut is_taken) = (vec![None; left.len()], vec![false; right.len()]);
    for is_exact in [true, false] {
        let mut free: HashMap<_, Vec<usize>> = HashMap::new();
        for (at, &entry) in right.iter().enumerate().filter(|(at, _)| !is_taken[*at]) {
            free.entry((&entry.text, is_exact.then_some(entry)))
                .or_default()
                .push(at);
        }
        for (&entry, partner) in left
            .iter()
            .zip(&mut partners)
            .filter(|(_, it)| it.is_none())
        {
            *partner = free
                .get_mut(&(&entry.text, is_exact.then_some(entry)))
                .and_then(Vec::pop);
            partner.iter().for_each(|&at| is_taken[at] = true);
        }
    }
    partners
}

/// How far an item on the list is from a new one of its name. The first field counts most.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Distance<'a> {
    other_amount: bool,
    other_category: bool,
    /// With `+Milk` and `-Milk` on the list, milk is needed already.
    other_tick: bool,
    other_text: bool,
    /// The rest is the order on the screen.
    text: &'a str,
    id: ItemId,
}

impl<'a> Distance<'a> {
    fn new(list: &'a dyn Items, id: ItemId, new: &Entry) -> Option<Self> {
        let (present, language) = (list.get(id)?, list.language());
        let amount = amount_of(new, language);
        Some(Self {
            other_amount: amount.is_some() && amount != amount_of(present, language),
            other_category: new.category.is_some() && new.category != present.category,
            other_tick: new.checked != present.checked,
            other_text: new.text != present.text,
            text: &present.text,
            id,
        })
    }
}

/// For each of `wanted` that has none of `partners` yet, finds the item on the list that it is.
/// The ids in `taken` are not given out, and those that are given out join them.
pub(super) fn pair_up(
    list: &dyn Items,
    wanted: &[Entry],
    mut partners: Vec<Option<ItemId>>,
    loosest: Likeness,
    can_join: &dyn Fn(&Entry, &Entry) -> bool,
    taken: &mut HashSet<ItemId>,
) -> Vec<Option<ItemId>> {
    let language = list.language();
    // A lone item may be compared with all its namesakes.
    let most_compared = if wanted.len() == 1 {
        usize::MAX
    } else {
        MOST_COMPARED
    };
    // The namesakes that are still free, by the first id of their group.
    let mut free: HashMap<ItemId, VecDeque<ItemId>> = HashMap::new();
    // The closer pairs are made first, so that no item takes the partner of a later one.
    for (likeness, needs_same_amount) in [
        (Likeness::Exact, true),
        (Likeness::Exact, false),
        (loosest, false),
    ] {
        for (new, partner) in wanted
            .iter()
            .zip(&mut partners)
            .filter(|(_, id)| id.is_none())
        {
            let fits = |present: &Entry| {
                (!needs_same_amount
                    || (amount_of(new, language).is_some()
                        && amount_of(new, language) == amount_of(present, language)))
                    && can_join(present, new)
            };
            let groups = list.names().find(&new.text);
            let groups = groups.take(if likeness == Likeness::Exact {
                1
            } else {
                usize::MAX
            });
            *partner = groups
                .filter(|group| group.likeness <= likeness)
                .find_map(|group| {
                    let all = || {
                        group
                            .ids
                            .iter()
                            .copied()
                            .filter(|id| !taken.contains(id))
                            .collect()
                    };
                    let ids = free.entry(group.ids[0]).or_insert_with(all);
                    let compared = (0..ids.len().min(most_compared))
                        .filter(|&at| list.get(ids[at]).is_some_and(fits));
                    ids.remove(compared.min_by_key(|&at| Distance::new(list, ids[at], new))?)
                });
        }
    }
    taken.extend(partners.iter().flatten());
    partners
}

/// Pairs the items that are on the list to the letter. They go first, so that importing a file
/// again changes nothing even where it has namesakes.
pub(super) fn twins(
    list: &dyn Items,
    wanted: &[Entry],
    categorise: &dyn Fn(&str) -> Option<String>,
    taken: &mut HashSet<ItemId>,
) -> Vec<Option<ItemId>> {
    let mut free: HashMap<&Entry, VecDeque<ItemId>> = HashMap::new();
    list.all()
        .filter(|(id, _)| !taken.contains(id))
        .for_each(|(id, entry)| free.entry(entry).or_default().push_back(id));
    let mut twins = vec![None; wanted.len()];
    for with_other_tick in [false, true] {
        for (new, twin) in wanted.iter().zip(&mut twins).filter(|(_, id)| id.is_none()) {
            let as_listed = Entry {
                category: (new.category.clone()).or_else(|| categorise(&new.text)),
                checked: new.checked != with_other_tick,
                ..new.clone()
            };
            *twin = free.get_mut(&as_listed).and_then(VecDeque::pop_front);
        }
    }
    taken.extend(twins.iter().flatten());
    twins
}
