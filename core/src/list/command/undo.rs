//! Taking back earlier edits, on a list that may have changed since.

use std::collections::{BTreeSet, HashSet};

use serde::{Deserialize, Serialize};

use super::add::{self, Request, Source};
use super::plan::Plan;
use crate::error::Result;
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::Entry;

/// What was done to one list.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Done {
    pub(crate) list: String,
    pub(crate) edits: Vec<Edit>,
    /// See [`namesakes_left`].
    pub(crate) namesakes_left: Vec<Entry>,
}

impl Done {
    pub(crate) fn new(list: &str, edits: Vec<Edit>) -> Self {
        Self {
            list: list.to_owned(),
            edits,
            namesakes_left: Vec::new(),
        }
    }
}

fn removed(edits: &[Edit]) -> Vec<Entry> {
    let entries = edits.iter().filter_map(|edit| match edit {
        Edit::Remove(entry) => Some(entry.clone()),
        _ => None,
    });
    entries.collect()
}

/// The items on `list` that have the name of one which `done` has just removed from it. They were
/// there beside it, and so they will be no reason to keep it from coming back.
pub(crate) fn namesakes_left(list: &impl Items, done: &[Edit]) -> Vec<Entry> {
    let removed = removed(done);
    let groups = removed
        .iter()
        .flat_map(|entry| list.names().find(&entry.text));
    let groups: BTreeSet<_> = groups.map(|group| group.ids).collect();
    groups
        .into_iter()
        .flatten()
        .filter_map(|id| list.get(*id).cloned())
        .collect()
}

/// Has each add in `done` name its item as it is now. Choosing a new item's category or amount is
/// part of adding it, and so no reason to keep it.
pub(crate) fn follow_added(list: &impl Items, done: &mut [Edit]) {
    for edit in done {
        if let Edit::Add(entry) = edit {
            if let Some(now) = add::partner(list, entry).and_then(|id| list.get(id)) {
                entry.clone_from(now);
            }
        }
    }
}

/// Reverses the edits `done`, where `left` is what [`namesakes_left`] gave for them.
///
/// Later changes win. An item that was renamed or removed since does not come back, one that was
/// put in another category stays there, and one that was added again is not doubled.
pub(crate) fn edits(list: &impl Items, done: &[Edit], left: &[Entry]) -> Result<Plan> {
    let texts: HashSet<&str> = list.entries().map(|entry| entry.text.as_str()).collect();
    let placed: HashSet<_> = list.entries().map(|e| (&e.text, &e.category)).collect();
    let still_holds = |edit: &&Edit| match edit {
        Edit::Change { from, to } if from.category != to.category => {
            placed.contains(&(&to.text, &to.category))
        }
        Edit::Change { to, .. } => texts.contains(to.text.as_str()),
        Edit::Add(entry) => (list.entries()).any(|it| {
            it.text == entry.text && it.category == entry.category && it.checked >= entry.checked
        }),
        Edit::Remove(_) => false,
    };
    let mut plan = Plan::of(done.iter().filter(still_holds).map(Edit::inverse));

    let (removed, mut taken) = (removed(done), HashSet::new());
    let request = Request::plain(&[], Source::List);
    add::pair_up(list, left, &request, &mut taken);
    let partners = add::pair_up(list, &removed, &request, &mut taken);
    let mut size = list.size();
    for (entry, partner) in removed.into_iter().zip(partners) {
        plan.edits.push(match partner.and_then(|id| list.get(id)) {
            // The new one gets back only what it does not say itself.
            Some(new) => Edit::Change {
                from: new.clone(),
                to: Entry {
                    checked: new.checked,
                    ..add::added_again(&entry, new, list.language())
                },
            },
            None => {
                size = size.with(&entry);
                Edit::Add(entry)
            }
        });
    }
    size.check().map(|()| plan)
}
