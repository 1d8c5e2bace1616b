//! Ticking and unticking.

use super::plan::Plan;
use super::select;
use crate::error::Result;
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::ItemId;

pub(crate) fn toggle(list: &impl Items, id: ItemId) -> Result<Plan> {
    let entry = list.require(id)?;
    Ok(Plan::for_item(id, Edit::tick(entry, !entry.checked)))
}

pub(crate) fn all(list: &impl Items, checked: bool) -> Plan {
    let others = list.entries().filter(|entry| entry.checked != checked);
    Plan::of(others.map(|entry| Edit::tick(entry, checked)))
}

/// The outcome is how many items have these names, whether or not they change.
pub(crate) fn named(list: &impl Items, names: &[String], checked: bool) -> Result<Plan<usize>> {
    let found = select::named(list, names)?;
    let others = found.iter().filter(|entry| entry.checked != checked);
    Ok(Plan::of(others.map(|entry| Edit::tick(entry, checked))).with_outcome(found.len()))
}
