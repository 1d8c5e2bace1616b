//! The supermarket words that Shopper knows: searching them, and choosing a category by them.
//!
//! The words are in `core/data/`, and `docs/reference/items.md` has the rules.

mod categorise;
mod entry;
mod index;
mod reading;
pub(crate) mod search;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use categorise::categorise;
pub(crate) use entry::entry;
pub(crate) use words::{warm, Catalogue};
