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
        label: None,
    })
}

pub(super) fn is_needed_again(record: &Record, item: &Item) -> bool {
    let has_come_round = record.occurrence.is_some() && record.occurrence != item.occurrence;
    let is_renewed = |(old, new): (&Stamp, Stamp)| {
        let is_due_later = old.due.is_some() && new.due > old.due;
        // It has been written, and nothing is different: it was ticked and unticked, or another
        // watch has asked for it. A watch that only takes a tick back names the version before it.
        let is_rewritten = new.version != old.version && new.content == old.content;
        let is_taken_back = item.label.as_ref() == Some(&old.version);
        is_due_later || (is_rewritten && !is_taken_back && !shows_own_request(record, item))
    };
    let earlier = record.stamp.as_ref().filter(|_| !record.agreed.checked);
    !item.checked && (has_come_round || earlier.zip(stamp(item)).is_some_and(is_renewed))
}

/// Whether the last write to the item is the one by which this watch asked for it again.
pub(super) fn shows_own_request(record: &Record, item: &Item) -> bool {
    item.label.is_some()
        && record
            .stamp
            .as_ref()
            .is_some_and(|it| it.label == item.label)
}
