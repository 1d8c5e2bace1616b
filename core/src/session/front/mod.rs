//! The public calls of [`Session`], by what they act on. They hold no rules of their own.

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
