//! Keeps a Shopper list in step with one on Home Assistant or a CalDAV server.
//!
//! [`link`] finds the server's list, [`sync`] brings both sides into step once, and [`watch`]
//! goes on doing so. The rules are one pure function, in `merge/`. This crate is a part of the
//! `shopper` command, and its interface may change with any version.
//!
//! ```no_run
//! use shopper_core::{sharing::Links, Language};
//! use shopper_sync::Caller;
//!
//! let links = Links::open(None, Language::ENGLISH)?;
//! for list in links.names()? {
//!     shopper_sync::sync(&links, &list, Caller::Person)?;
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod caller;
mod exposure;
mod home;
mod item;
mod linking;
mod merge;
mod mirror;
mod net;
mod remote;
mod rounds;
#[cfg(test)]
#[path = "../../core/tests/support/seeded.rs"]
mod seeded;
mod sending;
mod servers;
mod watching;

pub use caller::Caller;
pub use exposure::{exposure, Exposure};
pub use item::Item;
pub use linking::{link, offers, Foreseen, Invitation, Offer, Ready};
pub use mirror::Mirror;
pub use remote::{Answer, Change, Habits, Remote, Write};
pub use rounds::{sync, sync_with, Tally};
pub use watching::watch;

type Result<T> = std::result::Result<T, shopper_core::sharing::Failure>;
