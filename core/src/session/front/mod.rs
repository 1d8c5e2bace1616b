//! The public calls of [`Session`], by what they act on.
//!
//! The rules for a list's items are in `list/command/`. These calls add what only the app does:
//! they decide what can be undone, and what the history remembers.

mod adding;
mod categories;
mod items;
mod lists;
mod prices;
mod session;
mod sharing;
mod suggestions;
mod view;

pub use items::ItemChanges;
pub use session::Session;
