//! Making a removed task again with all that it held, when its line comes back.

use shopper_core::sharing::{Line, Removed};

use super::sides::Sides;
use super::wording;
use crate::Item;

/// A line that comes back later than this was more likely added anew than undone.
const REMEMBERED_SECONDS: u64 = 24 * 60 * 60;

/// The removed tasks that are still worth remembering.
pub(super) fn recent(sides: &Sides) -> Vec<Removed> {
    let is_recent = |task: &&Removed| task.time.abs_diff(sides.now) < REMEMBERED_SECONDS;
    (sides.memory.removed.iter().filter(is_recent).cloned()).collect()
}

/// Keeps what `line` alone would not bring back of `item`.
pub(super) fn remember(removed: &mut Vec<Removed>, item: &Item, line: &Line, sides: &Sides) {
    removed.retain(|task| task.line.text != line.text);
    let plain = wording::new_item(String::new(), line, sides.habits, sides.language);
    if !item.rest.is_empty() || item.title != plain.title || item.description != plain.description {
        removed.push(Removed {
            line: line.clone(),
            title: item.title.clone(),
            description: item.description.clone(),
            rest: item.rest.clone(),
            time: sides.now,
        });
    }
}

/// Gives `item`, which is to be added for `line`, what the removed task of that line held.
pub(super) fn restore(item: &mut Item, line: &Line, removed: &[Removed]) {
    // What was bought and is now open is next week's item, and the old dates are not for it.
    let is_same =
        |task: &&Removed| task.line.text == line.text && task.line.checked <= line.checked;
    if let Some(task) = removed.iter().find(is_same).cloned() {
        (item.title, item.description, item.rest) = (task.title, task.description, task.rest);
    }
}
