//! Removing items.

use super::plan::Plan;
use super::select;
use crate::error::{Error, Result};
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::ItemId;

pub(crate) fn one(list: &impl Items, id: ItemId) -> Result<Plan> {
    Ok(Plan::for_item(id, Edit::Remove(list.require(id)?.clone())))
}

pub(crate) fn by_text(list: &impl Items, text: &str) -> Result<Plan> {
    let entry = list.entries().find(|entry| entry.text == text);
    Ok(Plan::of([Edit::Remove(
        entry.ok_or(Error::ItemGone)?.clone(),
    )]))
}

/// The outcome is how many items had these names.
pub(crate) fn named(list: &impl Items, names: &[String]) -> Result<Plan<usize>> {
    let found = select::named(list, names)?;
    let count = found.len();
    Ok(Plan::of(found.into_iter().cloned().map(Edit::Remove)).with_outcome(count))
}

pub(crate) fn checked(list: &impl Items) -> Plan {
    let checked = list.entries().filter(|entry| entry.checked);
    Plan::of(checked.cloned().map(Edit::Remove))
}

pub(crate) fn all(list: &impl Items) -> Plan {
    Plan::of(list.entries().cloned().map(Edit::Remove))
}
