//! Taking back earlier edits, on a list that may have changed since.

use std::collections::HashSet;

use super::plan::Plan;
use crate::error::Result;
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::list::size::Size;

/// Reverses the edits `done`. Later changes win: an item that was renamed or removed since does
/// not come back, and one that was put in another category since stays there.
pub(crate) fn edits(list: &impl Items, done: &[Edit]) -> Result<Plan> {
    let texts: HashSet<&str> = list.entries().map(|entry| entry.text.as_str()).collect();
    let placed: HashSet<_> = list.entries().map(|e| (&e.text, &e.category)).collect();
    let still_holds = |edit: &&Edit| match edit {
        Edit::Change { from, to } if from.category != to.category => {
            placed.contains(&(&to.text, &to.category))
        }
        Edit::Change { to, .. } => texts.contains(to.text.as_str()),
        _ => true,
    };
    let returning = done.iter().filter_map(|edit| match edit {
        Edit::Remove(entry) => Some(entry),
        _ => None,
    });
    Size::of(list.entries().chain(returning)).check()?;
    Ok(Plan::of(done.iter().filter(still_holds).map(Edit::inverse)))
}
