//! The list file, and the other formats that lists come in and go out as.
//!
//! What a file means depends on the user's language and categories, so a
//! [`Store`](crate::Store) reads it.
//!
//! ```
//! use shopper_core::{format, Language, Store};
//!
//! let folder = tempfile::tempdir()?;
//! let store = Store::open(Some(folder.path().into()), Language::ENGLISH)?;
//! let entries = store.read_list(b"## Dairy\n- [x] Milk\n- [ ] Butter\n")?;
//! assert_eq!(format::write(&entries), "+Dairy:Milk\n-Dairy:Butter\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bill;
mod collect;
pub(crate) mod content_lines;
mod decode;
mod detect;
mod export;
mod fields;
mod icalendar;
mod import;
mod json;
mod kind;
mod known;
mod list;
mod message;
mod plain;
mod recipe;
mod report;
mod table;
#[cfg(test)]
mod tests;
mod yaml;

pub use crate::error::ReadError;
pub use export::{write_as, Export};
pub use import::Imported;
pub(crate) use import::{read_any, read_message};
pub use kind::Format;
pub(crate) use known::Vocabulary;
pub use list::write;
pub(crate) use list::{line_bytes, read_list, read_typed};
pub use message::Wanted;
pub(crate) use message::{is_request, wanted};
pub use report::{Detail, LeftOut};
