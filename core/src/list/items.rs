//! A list as a command sees it, whether it is open on the screen or was just read from its file.

use std::cell::OnceCell;

use super::row::ItemId;
use super::size::Size;
use crate::error::{Error, Result};
use crate::item::same::NameIndex;
use crate::{Entry, Language};

pub(crate) trait Items {
    /// Every item with its id, in any order.
    fn all(&self) -> impl Iterator<Item = (ItemId, &Entry)>;

    fn get(&self, id: ItemId) -> Option<&Entry>;

    fn names(&self) -> &NameIndex<ItemId>;

    fn size(&self) -> Size;

    /// The language that its texts are read in.
    fn language(&self) -> Language;

    fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.all().map(|(_, entry)| entry)
    }

    /// An item that a request names. It may have gone since the user saw it.
    fn require(&self, id: ItemId) -> Result<&Entry> {
        self.get(id).ok_or(Error::ItemGone)
    }
}

/// The entries of a file. An item's id is its place among them.
pub(crate) struct Entries<'a> {
    entries: &'a [Entry],
    language: Language,
    names: OnceCell<NameIndex<ItemId>>,
}

impl<'a> Entries<'a> {
    pub(crate) fn new(entries: &'a [Entry], language: Language) -> Self {
        Self {
            entries,
            language,
            names: OnceCell::new(),
        }
    }
}

impl Items for Entries<'_> {
    fn all(&self) -> impl Iterator<Item = (ItemId, &Entry)> {
        (0..).zip(self.entries)
    }

    fn get(&self, id: ItemId) -> Option<&Entry> {
        self.entries.get(id as usize)
    }

    fn names(&self) -> &NameIndex<ItemId> {
        self.names.get_or_init(|| index_names(self))
    }

    fn size(&self) -> Size {
        Size::of(self.entries)
    }

    fn language(&self) -> Language {
        self.language
    }
}

pub(super) fn index_names(list: &impl Items) -> NameIndex<ItemId> {
    let texts = list.all().map(|(id, entry)| (id, entry.text.as_str()));
    NameIndex::new(texts, list.language())
}
