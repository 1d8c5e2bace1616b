//! The running app's state.
//!
//! [`Session`] is the public face, with its calls in `front/`. They run commands, and hand the
//! plans to the `Workspace`, which shows them and has them saved.

mod cache;
mod draft;
mod front;
mod manage;
mod news;
mod open_list;
mod outside;
mod prices;
mod route;
mod seen;
mod start;
#[cfg(test)]
mod tests;
mod undo;
mod upgrade;
mod workspace;

pub use front::{ItemChanges, Session};
pub use undo::{LastChange, Undoable};
