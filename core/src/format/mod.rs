//! The list file, and the other formats that lists come in and go out as.
//!
//! ```
//! use shopper_core::format;
//!
//! let known = |name: &str| name.eq_ignore_ascii_case("dairy");
//! let entries = format::read(b"## Dairy\n- [x] Milk\n- [ ] Butter\n", &known)?;
//! assert_eq!(format::write(&entries), "+Dairy:Milk\n-Dairy:Butter\n");
//! # Ok::<(), format::ReadError>(())
//! ```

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
mod plain;
mod report;
mod table;
mod yaml;

pub use crate::error::ReadError;
pub(crate) use export::export_priced;
pub use export::{export, is_export, Export};
pub use import::{import, Imported};
pub use kind::Format;
pub(crate) use list::line_bytes;
pub use list::{read, read_item, write};
pub use report::LeftOut;
