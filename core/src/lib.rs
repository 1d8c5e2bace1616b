//! Shopper's rules, with no Qt.

mod amount;
mod builtin;
mod catalogue;
mod entry;
pub mod format;
mod history;
mod language;
pub mod limits;
mod suggest;
mod text;

pub use entry::Entry;
pub use language::Language;
