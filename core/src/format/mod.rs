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
mod columns;
mod decode;
mod error;
mod export;
mod fields;
mod formula;
mod header;
mod import;
mod json;
mod line;
mod list;
mod markdown;
mod table;
mod todo_txt;
mod woefe;

pub use error::ReadError;
pub use export::{export, is_export, Export};
pub use import::import;
pub use list::{read, read_item, write};

/// Says whether a name is a known category, in any letter case or language.
type Known<'a> = &'a dyn Fn(&str) -> bool;

/// `known`, not asked about text that is too long to be a category.
fn sparing(known: Known<'_>) -> impl Fn(&str) -> bool + '_ {
    move |name| name.len() <= 4 * crate::limits::ITEM_CHARS && known(name)
}
