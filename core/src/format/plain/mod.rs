//! Lists that have an item on each line: our own, typed ones, Markdown, Org mode and copied chats.

mod aside;
mod bare;
pub mod chat;
mod comment;
mod grid;
pub mod heading;
mod inline;
mod layout;
pub mod line;
pub mod markdown;
pub(super) mod org;
mod outline;
pub mod page;
mod priced;
pub mod shape;
mod task;
pub mod typed;
