//! Lists that have an item on each row of a table.

mod columns;
pub mod formula;
pub mod header;
mod money;
pub mod rows;
