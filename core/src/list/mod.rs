//! One list in memory: its name, its edits, and the rows that show it.

pub(crate) mod adding;
pub(crate) mod board;
pub(crate) mod diff;
pub(crate) mod edit;
pub(crate) mod layout;
pub(crate) mod name;
pub(crate) mod row;
pub(crate) mod summary;
