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
mod decode;
mod error;
mod line;
mod list;

pub use error::ReadError;
pub use list::{read, write};

/// Says whether a name is a known category, in any letter case or language.
type Known<'a> = &'a dyn Fn(&str) -> bool;
