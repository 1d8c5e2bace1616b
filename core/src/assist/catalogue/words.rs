//! The words of each language, with an index that is built when it is first needed.

use std::sync::{LazyLock, OnceLock};

use super::index::Index;
use crate::language::grammar::Grammar;
use crate::language::pack::Pack;
use crate::language::packs;
use crate::language::words::WordList;
use crate::Language;

static ALL: LazyLock<Vec<Catalogue>> = LazyLock::new(|| {
    let catalogue = |pack| Catalogue {
        pack,
        index: OnceLock::new(),
    };
    packs::ALL.iter().map(catalogue).collect()
});

/// The words of one language.
pub(crate) struct Catalogue {
    pack: &'static Pack,
    index: OnceLock<Index>,
}

impl Catalogue {
    /// The catalogue of `language`, if it has one.
    pub(crate) fn own(language: Language) -> Option<&'static Self> {
        let catalogue = &ALL[language.pack_position()?];
        (!catalogue.words().is_empty()).then_some(catalogue)
    }

    /// The catalogues that every watch files by, less that of `language`.
    pub(super) fn foreign(language: Language) -> impl Iterator<Item = &'static Self> {
        let own = language.pack_position();
        let others = (ALL.iter().enumerate()).filter(move |(at, _)| Some(*at) != own);
        others.map(|(_, it)| it).filter(|it| it.pack.everywhere)
    }

    /// The catalogue to suggest from: the language's own, or else the English one.
    pub(crate) fn of(language: Language) -> &'static Self {
        Self::own(language).unwrap_or(&ALL[0])
    }

    pub(super) fn words(&self) -> &'static WordList {
        &self.pack.words
    }

    pub(super) fn grammar(&self) -> &'static Grammar {
        &self.pack.grammar
    }

    pub(super) fn index(&self) -> &Index {
        (self.index).get_or_init(|| Index::new(self.words(), self.grammar()))
    }
}

/// Loads all that the first key and the first add of a user of `language` can need.
pub(crate) fn warm(language: Language) {
    Catalogue::of(language).index();
    Catalogue::foreign(language).for_each(|other| _ = other.index());
}
