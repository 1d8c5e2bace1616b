//! All that depends on a language. Each has one pack, in `core/data/`, with its words and its rules.

pub(crate) mod builtin;
pub(crate) mod cues;
pub(crate) mod grammar;
pub(crate) mod labels;
mod locale;
mod normal;
pub(crate) mod order;
pub(crate) mod pack;
pub(crate) mod packs;
pub(crate) mod plural;
pub(crate) mod table;
pub(crate) mod text;
pub(crate) mod words;

pub use locale::Language;
