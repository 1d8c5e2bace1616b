//! The lists as the page of `shopper serve` reads and changes them.
//!
//! Each request is carried out on the files as they are, by a `Store`.
//! This module knows no HTTP.

mod editor;
mod pasting;
mod request;
mod view;

pub use editor::Editor;
pub use pasting::{Pasted, Preview, Reader};
pub use request::Change;
pub use view::View;
