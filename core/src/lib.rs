//! Shopper's rules, with no Qt: lists, categories, display rows, the list file and its folder.
//!
//! There are two ways in. A [`Store`] reads or changes a list and returns when that is on disk,
//! which suits a command. A [`Session`] suits a screen: it keeps one list open, answers every
//! change with [`RowChange`]s, saves on a thread and follows changes from outside.
//!
//! ```
//! use shopper_core::{Addition, Entry, Language, Session, Store};
//!
//! let folder = tempfile::tempdir()?;
//! let mut store = Store::open(Some(folder.path().into()), Language::ENGLISH)?;
//! store.add("Weekly", Addition::typed(vec![Entry::new("2 milk", None, false)]))?;
//!
//! let mut session = Session::open(Some(folder.path().into()), Language::ENGLISH, || {})?;
//! let milk = session.find("Milk").unwrap();
//! session.toggle(milk)?;
//! drop(session);
//!
//! assert_eq!(store.show("Weekly")?, [Entry::new("2 milk", Some("Dairy"), true)]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs)]

mod assist;
mod change;
mod disk;
pub mod editing;
mod error;
pub mod format;
#[doc(hidden)]
pub mod item;
#[doc(hidden)]
pub mod language;
pub mod limits;
mod list;
mod saving;
#[cfg(test)]
#[path = "../tests/support/seeded.rs"]
mod seeded;
mod session;
pub mod sharing;
mod store;

pub use change::{Addition, Filing, ItemChanges, Line, Review, Step, Undoable, Verdict};
pub use disk::settings::Preference;
pub use error::Error;
pub use item::entry::Entry;
pub use item::price::{Price, Rate, Totals};
pub use language::Language;
pub use list::diff::RowChange;
pub use list::row::{ItemId, Row};
pub use list::summary::ListSummary;
pub use session::{Proposal, Proposed, Session, Subject};
pub use store::Store;
