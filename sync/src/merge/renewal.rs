//! Whether the server's side needs an item again, although its line is as it was.

use shopper_core::sharing::{Record, Stamp};

use crate::remote::digest;
use crate::Item;

/// What to compare the item with at the next merge.
pub(super) fn stamp(item: &Item) -> Option<Stamp> {
    let can_tell = !item.version.is_empty() || item.due.is_some();
    (can_tell && !item.checked).then(|| Stamp {
        version: item.version.clone(),
        content: digest((&item.title, &item.description, &item.rest)),
        due: item.due.clone(),
    })
}

pub(super) fn is_needed_again(record: &Record, item: &Item) -> bool {
    let has_come_round = record.occurrence.is_some() && record.occurrence != item.occurrence;
    let is_renewed = |(old, new): (&Stamp, Stamp)| {
        let is_due_later = old.due.is_some() && new.due > old.due;
        // It has been written, and nothing is different: it was ticked and unticked.
        is_due_later || (new.version != old.version && new.content == old.content)
    };
    let stamps = record.stamp.as_ref().zip(stamp(item));
    !item.checked && (has_come_round || stamps.is_some_and(is_renewed))
}
