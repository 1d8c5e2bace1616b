//! Finding the things to buy in a chat message. docs/reference/import.md has the rules.
//!
//! `token.rs` cuts a sentence into words and tells their parts, `part.rs` finds the name between two
//! commas, `clause.rs` decides whether it is wanted, and `name.rs` writes it as an item.

mod clause;
mod name;
mod part;
pub(super) mod several;
mod token;
mod wanted;

pub(super) use wanted::read;
pub use wanted::Wanted;
pub(crate) use wanted::{is_request, wanted};
