//! All that is kept beside the lists. Losing it loses no item.
//!
//! [`Settings`] holds the values and has every rule for changing them. [`SettingsFile`] is the
//! only code that reads or writes them on disk.

mod categories;
mod file;
mod glance;
mod parse;
mod values;

pub(crate) use categories::{CategoryChange, DeletedCategory};
pub(crate) use file::{SettingsChange, SettingsFile};
pub(crate) use glance::Glance;
pub(crate) use values::{millis, ListSettings, Settings, Upgrade};
pub use values::{now, Preference};
