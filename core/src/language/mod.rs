//! All that depends on a language. Each has one pack, in `core/data/`, with its words and its rules.

pub(crate) mod alphabet;
pub mod builtin;
pub mod cues;
pub(crate) mod grammar;
pub mod labels;
mod locale;
mod normal;
pub mod order;
pub(crate) mod pack;
pub(crate) mod packs;
pub(crate) mod plural;
pub(crate) mod table;
pub mod text;
pub mod words;

pub use locale::Language;
