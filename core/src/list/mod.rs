//! One list in memory: its categories, the edits to its items, and the rows that show it.

pub(crate) mod board;
pub(crate) mod category;
pub(crate) mod diff;
pub(crate) mod edit;
pub(crate) mod items;
pub(crate) mod layout;
pub(crate) mod name;
pub(crate) mod reuse;
pub(crate) mod route;
pub(crate) mod row;
pub(crate) mod scroll;
pub(crate) mod size;
pub(crate) mod starter;
pub(crate) mod summary;
pub(crate) mod trolley;
