//! Every rule for putting items on a list. The app and the `shopper` command both add through here.

use std::collections::{HashMap, HashSet, VecDeque};

use super::plan::Plan;
use crate::assist::catalogue;
use crate::assist::history::History;
use crate::error::Result;
use crate::item::amount;
use crate::item::same::{Likeness, NameIndex};
use crate::language::text;
use crate::list::category::Categories;
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::{Entry, ItemId, Language};

/// How many namesakes are compared to find the closest. The bound keeps a long import linear.
const MOST_COMPARED: usize = 16;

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

/// An item whose amount was changed by adding it again.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NewAmount {
    /// Its whole text before, such as `12 eggs`.
    pub before: String,
    /// Its whole text now, such as `2 eggs`.
    pub after: String,
}

impl NewAmount {
    /// What `edit` does to an amount. Giving an item its first amount replaces nothing.
    pub(crate) fn of(edit: &Edit, language: Language) -> Option<Self> {
        let Edit::Change { from, to } = edit else {
            return None;
        };
        differ_in_amount(from, to, language).then(|| Self {
            before: from.text.clone(),
            after: to.text.clone(),
        })
    }
}

/// Where the items of a request come from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source {
    /// A person typed them, perhaps without accents. One that is named twice is added once,
    /// unless it has two different amounts.
    Typed,
    /// They are another list. One that is there twice is two items.
    List,
}

pub(crate) struct Request<'a> {
    /// As [`prepare`] gives them.
    pub(crate) entries: &'a [Entry],
    pub(crate) source: Source,
    /// Whether amounts are added up, and not replaced.
    pub(crate) sums: bool,
    /// The category for a new item that names none.
    pub(crate) categorise: &'a dyn Fn(&str) -> Option<String>,
}

impl<'a> Request<'a> {
    /// A request that sums nothing and leaves categories as they are.
    pub(crate) fn plain(entries: &'a [Entry], source: Source) -> Self {
        Self {
            entries,
            source,
            sums: false,
            categorise: &|_| None,
        }
    }
}

/// Makes `entries` fit for a list file, and refuses one that cannot be.
pub(crate) fn prepare(entries: &[Entry], categories: &Categories) -> Result<Vec<Entry>> {
    let clean = |entry: &Entry| {
        let entry = entry.worded(&entry.text, entry.category.as_deref());
        entry.check().map(|()| entry)
    };
    let mut entries = entries.iter().map(clean).collect::<Result<Vec<_>>>()?;
    categories.respell(&mut entries);
    Ok(entries)
}

/// Adds each item of the request, unless the list has it. Then that one is needed again.
pub(crate) fn items(list: &impl Items, request: &Request) -> Result<Plan<Added>> {
    let language = list.language();
    let wanted = match request.source == Source::Typed || request.sums {
        true => without_repeats(request, language),
        false => request.entries.to_vec(),
    };
    let partners = pair_up(list, &wanted, request, &mut HashSet::new());
    let mut plan = Plan::default();
    let mut added = 0;
    for (mut new, partner) in wanted.into_iter().zip(&partners) {
        if let Some(id) = *partner {
            let from = list.require(id)?.clone();
            let to = combined(&from, &new, request, language).unwrap_or(new);
            to.check()?;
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
    let mut plan = items(list, &Request::plain(&[entry], Source::Typed))?;
    if let Some(Edit::Change { to, .. }) = plan.edits.first_mut() {
        to.category = None;
    }
    Ok(plan)
}

/// The item on the list that adding `new` would change, if there is one.
pub(crate) fn partner(list: &impl Items, new: &Entry) -> Option<ItemId> {
    let ids = list.names().find(&new.text).next()?.ids.iter().copied();
    ids.min_by_key(|&id| Distance::new(list, id, new))
}

/// The category for `text`, as files name it: the user's own choice, or else the catalogue's.
pub(crate) fn category_for(
    text: &str,
    history: &History,
    categories: &Categories,
) -> Option<String> {
    let language = categories.language;
    let stored = match history.chosen(text, language) {
        Some(choice) => categories.stored(choice?),
        None => categories.stored_builtin(catalogue::categorise(text, language)?)?,
    };
    Some(stored.to_owned())
}

/// Counts typed items towards the suggestions. A category that one names is the user's choice.
pub(crate) fn remember(history: &mut History, entries: &[Entry], now: u64, language: Language) {
    for entry in entries {
        history.record(&entry.text, now, language);
        if let Some(category) = &entry.category {
            history.choose(&entry.text, Some(category), now, language);
        }
    }
}

fn amount_of(entry: &Entry, language: Language) -> Option<String> {
    let written = amount::split(&entry.text, language).amount?;
    Some(text::normalise(written).replace(' ', ""))
}

fn differ_in_amount(a: &Entry, b: &Entry, language: Language) -> bool {
    amount_of(a, language)
        .zip(amount_of(b, language))
        .is_some_and(|(a, b)| a != b)
}

/// What an item on the list becomes when it is added again: needed, unless both are ticked, and
/// with the amount or category that the new one names.
pub(super) fn added_again(present: &Entry, new: &Entry, language: Language) -> Entry {
    let (old_name, parts) = (
        amount::split(&present.text, language).name,
        amount::split(&new.text, language),
    );
    let lacks_accents = parts.name.is_ascii()
        && !old_name.is_ascii()
        && text::normalise(parts.name) == text::normalise(old_name);
    Entry {
        text: match parts.amount {
            None => present.text.clone(),
            Some(_) if lacks_accents => amount::with_name(&new.text, old_name, language),
            Some(_) => new.text.clone(),
        },
        category: new.category.clone().or_else(|| present.category.clone()),
        checked: present.checked && new.checked,
    }
}

/// The one item that `present` and `new` become, or `None` if both are to be kept.
fn combined(present: &Entry, new: &Entry, request: &Request, language: Language) -> Option<Entry> {
    let again = added_again(present, new, language);
    if !request.sums || amount_of(present, language).is_none() || amount_of(new, language).is_none()
    {
        return Some(again);
    }
    let text = amount::sum(&present.text, &new.text, language)?;
    match (present.checked, new.checked) {
        // What has been bought is not needed a second time.
        (true, false) => Some(again),
        (false, true) => None,
        _ => Some(Entry { text, ..again }),
    }
}

/// The request's entries, with each one that repeats an earlier one merged into it.
fn without_repeats(request: &Request, language: Language) -> Vec<Entry> {
    let mut distinct: Vec<Entry> = Vec::new();
    let mut names = NameIndex::<usize>::new([], language);
    for entry in request.entries {
        // Whoever typed one of the two with accents meant the other to have none.
        let groups = names
            .find(&entry.text)
            .filter(|it| it.likeness < Likeness::Unaccented);
        let merged = (groups
            .flat_map(|group| group.ids.iter().rev())
            .take(MOST_COMPARED))
        .filter(|&&at| request.sums || !differ_in_amount(&distinct[at], entry, language))
        .filter(|&&at| !request.sums || distinct[at].checked == entry.checked)
        .find_map(|&at| Some((at, combined(&distinct[at], entry, request, language)?)));
        match merged {
            Some((at, both)) => distinct[at] = both,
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

/// For each of `wanted`, the item on the list that it is. The ids in `taken` are not given out,
/// and those that are given out join them.
pub(super) fn pair_up(
    list: &impl Items,
    wanted: &[Entry],
    request: &Request,
    taken: &mut HashSet<ItemId>,
) -> Vec<Option<ItemId>> {
    let (mut partners, language) = (vec![None; wanted.len()], list.language());
    let loosest = match request.source {
        Source::Typed => Likeness::Unaccented,
        Source::List => Likeness::Equivalent,
    };
    if request.source == Source::List && !request.sums {
        partners = twins(list, wanted, request, taken);
    }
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
                    && (!request.sums || combined(present, new, request, language).is_some())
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
fn twins(
    list: &impl Items,
    wanted: &[Entry],
    request: &Request,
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
                category: (new.category.clone()).or_else(|| (request.categorise)(&new.text)),
                checked: new.checked != with_other_tick,
                ..new.clone()
            };
            *twin = free.get_mut(&as_listed).and_then(VecDeque::pop_front);
        }
    }
    taken.extend(twins.iter().flatten());
    twins
}
