//! Lists that have an item on each row of a table.

mod columns;
pub(super) mod formula;
pub(super) mod header;
mod money;
pub(super) mod rows;
pub(super) mod separated;
