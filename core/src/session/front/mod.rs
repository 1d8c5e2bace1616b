//! The public calls of [`Session`], by what they act on. Those that change something only make a
//! request. What follows from it is decided in `change/`.

mod categories;
mod items;
mod language;
mod lists;
mod prices;
mod proposal;
mod session;
mod sharing;
mod suggestions;
mod undo;
mod view;

pub use proposal::{Proposal, Proposed, Subject};
pub use session::Session;
