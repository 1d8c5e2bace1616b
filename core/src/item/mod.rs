//! An item: its text, its amount, its note and its price, and when two items are the same.

pub mod amount;
pub(crate) mod entry;
pub mod note;
pub(crate) mod price;
pub(crate) mod same;
mod wording;
