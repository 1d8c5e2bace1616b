//! The packs that `build.rs` found in `core/data/`, and which of them apply.

use super::grammar::{Endings, Grammar, Head};
use super::locale::{self, Language};
use super::pack::{AmountWords, CodePage, Keys, Pack, Plural, Plurals, Scale};
use super::table::{Phrases, Table};
use super::words::WordList;

// `ALL`. English comes first, and serves the languages that have no pack.
include!(concat!(env!("OUT_DIR"), "/packs.rs"));

/// The pack of the user's language, if it has one.
pub(crate) fn own() -> Option<&'static Pack> {
    locale::adopted_pack().map(|at| &ALL[at])
}

impl Language {
    /// Its pack, or else the English one.
    pub(crate) fn pack(self) -> &'static Pack {
        &ALL[self.pack_position().unwrap_or(0)]
    }
}

/// The user's own pack, and those that apply on every watch.
pub(crate) fn in_use() -> impl Iterator<Item = &'static Pack> {
    let own = own().filter(|pack| !pack.everywhere);
    own.into_iter()
        .chain(ALL.iter().filter(|pack| pack.everywhere))
}
