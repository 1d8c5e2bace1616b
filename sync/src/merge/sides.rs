//! What a merge starts from.

use shopper_core::sharing::{Line, Memory, Past};
use shopper_core::Language;

use crate::{Habits, Item};

#[derive(Clone, Copy)]
pub(crate) struct Sides<'a> {
    pub(crate) watch: &'a [Line],
    pub(crate) server: &'a [&'a Item],
    pub(crate) listing: Listing,
    pub(crate) memory: &'a Memory,
    pub(crate) past: &'a Past,
    pub(crate) habits: Habits,
    pub(crate) language: Language,
    /// Whether to add again even what the server has dropped twice.
    pub(crate) insists: bool,
    /// Gives an id that was never used, for each item to add and each label.
    pub(crate) new_id: &'a dyn Fn() -> String,
    /// The watch's Unix time. It only says how long to remember a removed task.
    pub(crate) now: u64,
}

/// What it means that the server does not list an item.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Listing {
    /// The item is gone.
    Whole,
    /// The listing may have been cut off before it.
    Cut,
    /// Nothing yet. The listing is empty, and servers sometimes give that by mistake.
    EmptyOnce,
    /// The item is very likely gone, as the read before this one was empty too.
    EmptyAgain,
}
