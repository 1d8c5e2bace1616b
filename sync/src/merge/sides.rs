//! What a merge starts from.

use shopper_core::sharing::Line;
use shopper_core::Language;

use crate::{Habits, Item};

pub(crate) struct Sides<'a> {
    pub(crate) watch: &'a [Line],
    pub(crate) server: &'a [Item],
    pub(crate) habits: Habits,
    pub(crate) language: Language,
    /// Whether to add again even what the server has dropped twice.
    pub(crate) insists: bool,
    /// Gives an id that was never used, for each item to add.
    pub(crate) new_id: &'a dyn Fn() -> String,
}
