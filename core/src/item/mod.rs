//! An item: its text, its amount and its note, and when two items are the same.

pub(crate) mod amount;
pub(crate) mod entry;
pub(crate) mod note;
pub(crate) mod same;
