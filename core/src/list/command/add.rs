//! Every rule for putting items on a list. The app and the `shopper` command both add through here.

use std::collections::{HashMap, HashSet, VecDeque};

use super::plan::Plan;
use crate::assist::catalogue;
use crate::assist::history::History;
use crate::error::Result;
use crate::item::amount;
use crate::item::same::NameIndex;
use crate::list::category::Categories;
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::{Entry, ItemId, Language};

/// How many namesakes are compared to find the closest. The bound keeps a long import linear.
const MOST_COMPARED: usize = 64;

/// Whether new items that name no category are given one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filing {
    /// From the user's earlier choice, or else the catalogue.
    Automatic,
    /// They stay as they are.
    Off,
}

/// The outcome of adding items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Added {
    /// How many were new.
    pub added: usize,
    /// How many were on the list already.
    pub present: usize,
}

/// Where the items of a request come from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source {
    /// A person typed them. One that is named twice is added once.
    Typed,
    /// They are another list. One that is there twice is two items.
    List,
}

pub(crate) struct Request<'a> {
    /// As [`prepare`] gives them.
    pub(crate) entries: &'a [Entry],
    pub(crate) source: Source,
    /// The category for a new item that names none.
    pub(crate) categorise: &'a dyn Fn(&str) -> Option<String>,
}

/// Makes `entries` fit for a list file, and refuses one that cannot be.
pub(crate) fn prepare(entries: &[Entry], categories: &Categories) -> Result<Vec<Entry>> {
    let clean = |entry: &Entry| {
        let entry = Entry::new(&entry.text, entry.category.as_deref(), entry.checked);
        entry.check().map(|()| entry)
    };
    let mut entries = entries.iter().map(clean).collect::<Result<Vec<_>>>()?;
    categories.respell(&mut entries);
    Ok(entries)
}

/// Adds each item of the request, unless the list has it. Then that one is needed again.
pub(crate) fn items(list: &impl Items, request: &Request) -> Result<Plan<Added>> {
    let wanted = match request.source {
        Source::Typed => without_repeats(request.entries),
        Source::List => request.entries.to_vec(),
    };
    let partners = pair_up(list, &wanted, request);
    let mut plan = Plan::default();
    let mut added = 0;
    for (mut new, partner) in wanted.into_iter().zip(&partners) {
        if let Some(id) = *partner {
            let from = list.require(id)?.clone();
            let to = added_again(&from, &new);
            // What a person types is saved even if nothing changes, since the file may have
            // lost the item a moment ago.
            if to != from || request.source == Source::Typed {
                plan.edits.push(Edit::Change { from, to });
            }
        } else {
            new.category = new.category.or_else(|| (request.categorise)(&new.text));
            plan.edits.push(Edit::Add(new));
            added += 1;
        }
    }
    if let [only] = partners[..] {
        plan.item = only;
    }
    let present = request.entries.len() - added;
    Ok(plan
        .within_limits(list)?
        .with_outcome(Added { added, present }))
}

/// Adds one typed item that the user wants in no category, whichever it has or would get.
pub(crate) fn uncategorised(list: &impl Items, entry: Entry) -> Result<Plan<Added>> {
    let request = Request {
        entries: &[entry],
        source: Source::Typed,
        categorise: &|_| None,
    };
    let mut plan = items(list, &request)?;
    if let Some(Edit::Change { to, .. }) = plan.edits.first_mut() {
        to.category = None;
    }
    Ok(plan)
}

/// The item on the list that adding `new` would change, if there is one.
pub(crate) fn partner(list: &impl Items, new: &Entry) -> Option<ItemId> {
    let namesakes = list.names().find(&new.text);
    let ids = namesakes.first()?.ids.iter().copied();
    ids.min_by_key(|&id| Distance::new(list, id, new))
}

/// The category for `text`, as files name it: the user's own choice, or else the catalogue's.
pub(crate) fn category_for(
    text: &str,
    history: &History,
    categories: &Categories,
    language: Language,
) -> Option<String> {
    let stored = match history.chosen(text) {
        Some(choice) => categories.stored(choice?),
        None => categories.stored_builtin(catalogue::categorise(text, language)?)?,
    };
    Some(stored.to_owned())
}

/// Counts typed items towards the suggestions. A category that one names is the user's choice.
pub(crate) fn remember(history: &mut History, entries: &[Entry], now: u64) {
    for entry in entries {
        history.record(&entry.text, now);
        if let Some(category) = &entry.category {
            history.choose(&entry.text, Some(category), now);
        }
    }
}

/// What an item on the list becomes when it is added again: needed, unless both are ticked, and
/// with the amount or category that the new one names.
fn added_again(present: &Entry, new: &Entry) -> Entry {
    let has_amount = amount::split(&new.text).amount.is_some();
    Entry {
        text: if has_amount { new } else { present }.text.clone(),
        category: new.category.clone().or_else(|| present.category.clone()),
        checked: present.checked && new.checked,
    }
}

/// `entries`, with each one that repeats an earlier one merged into it.
fn without_repeats(entries: &[Entry]) -> Vec<Entry> {
    let mut distinct: Vec<Entry> = Vec::new();
    let mut names = NameIndex::<usize>::default();
    for entry in entries {
        match names.find(&entry.text).first().map(|best| best.ids[0]) {
            Some(at) => distinct[at] = added_again(&distinct[at], entry),
            None => {
                names.insert(distinct.len(), &entry.text);
                distinct.push(entry.clone());
            }
        }
    }
    distinct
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
    fn new(list: &'a impl Items, id: ItemId, new: &Entry) -> Option<Self> {
        let present = list.get(id)?;
        let amount = amount::split(&new.text).amount;
        Some(Self {
            other_amount: amount.is_some() && amount != amount::split(&present.text).amount,
            other_category: new.category.is_some() && new.category != present.category,
            other_tick: new.checked != present.checked,
            other_text: new.text != present.text,
            text: &present.text,
            id,
        })
    }
}

/// For each of `wanted`, the item on the list that it is. No item is given out twice.
fn pair_up(list: &impl Items, wanted: &[Entry], request: &Request) -> Vec<Option<ItemId>> {
    if let [only] = wanted {
        return vec![partner(list, only)];
    }
    let mut partners = match request.source {
        Source::Typed => vec![None; wanted.len()],
        Source::List => twins(list, wanted, request),
    };
    let taken: HashSet<ItemId> = partners.iter().flatten().copied().collect();
    // The namesakes that are still free, by the first id of their group.
    let mut free: HashMap<ItemId, VecDeque<ItemId>> = HashMap::new();
    for (new, partner) in wanted
        .iter()
        .zip(&mut partners)
        .filter(|(_, id)| id.is_none())
    {
        *partner = list.names().find(&new.text).iter().find_map(|group| {
            let all = || {
                group
                    .ids
                    .iter()
                    .copied()
                    .filter(|id| !taken.contains(id))
                    .collect()
            };
            let ids = free.entry(group.ids[0]).or_insert_with(all);
            let compared = 0..ids.len().min(MOST_COMPARED);
            ids.remove(compared.min_by_key(|&at| Distance::new(list, ids[at], new))?)
        });
    }
    partners
}

/// Pairs the items that are on the list to the letter. They go first, so that importing a file
/// again changes nothing even where it has namesakes.
fn twins(list: &impl Items, wanted: &[Entry], request: &Request) -> Vec<Option<ItemId>> {
    let mut free: HashMap<&Entry, VecDeque<ItemId>> = HashMap::new();
    list.all()
        .for_each(|(id, entry)| free.entry(entry).or_default().push_back(id));
    let mut twins = vec![None; wanted.len()];
    for with_other_tick in [false, true] {
        for (new, twin) in wanted.iter().zip(&mut twins).filter(|(_, id)| id.is_none()) {
            let as_listed = Entry {
                text: new.text.clone(),
                category: (new.category.clone()).or_else(|| (request.categorise)(&new.text)),
                checked: new.checked != with_other_tick,
            };
            *twin = free.get_mut(&as_listed).and_then(VecDeque::pop_front);
        }
    }
    twins
}
