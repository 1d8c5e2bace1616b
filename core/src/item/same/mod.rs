//! When two texts name the same item.
//!
//! Letter case and the amount never matter, and a note always does. A singular and its plural are
//! one item, unless the catalogue knows them as different things. Different accents make different
//! items, but a word typed with none finds one that has some, since handwriting has no accents.

mod index;
mod name;
#[cfg(test)]
mod tests;

pub(crate) use index::NameIndex;
pub use name::are_one;
pub(crate) use name::{may_be_alike, roots, Likeness, Name};
