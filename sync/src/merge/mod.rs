//! The three-way merge of the watch's list, the server's, and the records of what both last
//! agreed on. It touches no disk, network or clock.
//!
//! A record moves on when a read shows the server's item, and never just because a write was sent.
//! So a write that is lost is simply still due at the next merge, and one whose reply is lost
//! turns out to be a change that both sides have. A write that the server is known to have made
//! counts even if no read shows it, as someone else has then changed the item again.

mod arrivals;
mod copies;
mod finding;
mod parts;
mod plan;
mod renewal;
mod rules;
mod sides;
mod undo;
mod wording;

pub(crate) use plan::Merged;
pub(crate) use rules::merge;
pub(crate) use sides::{Listing, Sides};
