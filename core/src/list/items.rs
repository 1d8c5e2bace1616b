//! A list as a plan sees it, whether it is open on the screen or was just read from its file.

use std::cell::OnceCell;

use super::row::ItemId;
use super::size::Size;
use crate::item::same::NameIndex;
use crate::{Entry, Language};

pub(crate) trait Items {
    /// Every item with its id, in any order.
    fn all(&self) -> Box<dyn Iterator<Item = (ItemId, &Entry)> + '_>;

    fn get(&self, id: ItemId) -> Option<&Entry>;

    fn names(&self) -> &NameIndex<ItemId>;

    fn size(&self) -> Size;

    /// The language that its texts are read in.
    fn language(&self) -> Language;

    fn entries(&self) -> Box<dyn Iterator<Item = &Entry> + '_> {
        Box::new(self.all().map(|(_, entry)| entry))
    }
}

/// The entries of a file. An item's id is its place among them.
pub(crate) struct Entries {
    entries: Vec<Entry>,
    language: Language,
    names: OnceCell<NameIndex<ItemId>>,
}

impl Entries {
    pub(crate) fn new(entries: Vec<Entry>, language: Language) -> Self {
        let names = OnceCell::new();
        Self {
            entries,
            language,
            names,
        }
    }
}

impl Items for Entries {
    fn all(&self) -> Box<dyn Iterator<Item = (ItemId, &Entry)> + '_> {
        Box::new((0..).zip(&self.entries))
    }

    fn get(&self, id: ItemId) -> Option<&Entry> {
        self.entries.get(id as usize)
    }

    fn names(&self) -> &NameIndex<ItemId> {
        self.names.get_or_init(|| index_names(self))
    }

    fn size(&self) -> Size {
        Size::of(&self.entries)
    }

    fn language(&self) -> Language {
        self.language
    }
}

pub(super) fn index_names(list: &dyn Items) -> NameIndex<ItemId> {
    let texts = list.all().map(|(id, entry)| (id, entry.text.as_str()));
    NameIndex::new(texts, list.language())
}
