//! The packs that `build.rs` found in `core/data/`, and which of them apply.

use super::grammar::{Endings, Grammar, Head};
use super::locale::Language;
use super::pack::{AmountWords, Pack, Plural, Plurals, Scale};
use super::table::{Phrases, Table};
use super::words::WordList;

// `ALL`. English comes first, and serves the languages that have no pack.
include!(concat!(env!("OUT_DIR"), "/packs.rs"));

impl Language {
    /// Its pack, or else the English one.
    pub(crate) fn pack(self) -> &'static Pack {
        &ALL[self.pack_position().unwrap_or(0)]
    }

    /// Its own pack, and those that apply on every watch.
    pub(crate) fn packs(self) -> impl Iterator<Item = &'static Pack> + Clone {
        let own = Some(self.pack()).filter(|pack| !pack.everywhere);
        (own.into_iter()).chain(ALL.iter().filter(|pack| pack.everywhere))
    }
}
