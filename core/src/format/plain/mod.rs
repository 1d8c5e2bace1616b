//! Lists that have an item on each line: our own, typed ones, Markdown, Org mode and copied chats.

mod aside;
mod bare;
pub(super) mod chat;
mod comment;
mod grid;
pub(super) mod heading;
mod inline;
pub(super) mod line;
pub(super) mod markdown;
pub(super) mod org;
mod outline;
pub(super) mod page;
mod priced;
mod task;
pub(super) mod todo_txt;
pub(super) mod typed;
pub(super) mod woefe;
