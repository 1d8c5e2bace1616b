//! The formats that only the `shopper` command and its page use: CSV, JSON, YAML, iCalendar, recipes
//! and every export. The app does not link this crate. The text lists that it reads are in the core.
//!
//! ```
//! use shopper_core::{Language, Store};
//! use shopper_formats::{Export, Formats};
//!
//! let folder = tempfile::tempdir()?;
//! let mut store = Store::open(Some(folder.path().into()), Language::ENGLISH)?;
//! let recipe = store.read_any(b"Ingredients\n2 large onions, finely chopped\n", None)?;
//! store.add("Weekly", recipe.into())?;
//! assert_eq!(store.export("Weekly", Export::Shopper)?, "-Produce:2 onions\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs)]

mod content_lines;
mod detect;
mod export;
mod icalendar;
mod import;
mod ingredient;
mod json;
mod recipe;
#[cfg(test)]
#[path = "../../core/tests/support/seeded.rs"]
mod seeded;
mod separated;
mod store;
#[cfg(test)]
mod tests;
mod todo_txt;
mod woefe;
mod yaml;

pub use content_lines::{properties, Completion, Property};
pub use export::{write_as, Export};
pub use store::Formats;
