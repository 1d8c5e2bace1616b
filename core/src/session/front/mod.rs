//! The public calls of [`Session`], by what they act on. They hold no rules of their own.

mod categories;
mod items;
mod lists;
mod session;
mod suggestions;
mod view;

pub use items::ItemChanges;
pub use session::Session;
