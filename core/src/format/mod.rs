//! What the watch reads: the list file, the text lists that people type, and chat messages.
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

// The modules that are hidden from the docs are what `shopper-formats` builds its readers from.
mod bill;
#[doc(hidden)]
pub mod collect;
#[doc(hidden)]
pub mod decode;
#[doc(hidden)]
pub mod fields;
#[doc(hidden)]
pub mod foreign;
mod import;
mod kind;
mod known;
mod list;
mod message;
#[doc(hidden)]
pub mod plain;
mod report;
#[doc(hidden)]
pub mod table;

pub use crate::error::ReadError;
pub(crate) use import::read_message;
pub use import::Imported;
pub use kind::Format;
pub use known::{Known, Vocabulary};
pub(crate) use list::line_bytes;
pub use list::{read_list, read_typed, write};
pub use message::Wanted;
pub(crate) use message::{is_request, wanted};
pub use report::{Detail, LeftOut};
