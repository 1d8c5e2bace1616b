//! Syncing for as long as a list is linked.

mod events;
mod schedule;

pub use schedule::watch;
