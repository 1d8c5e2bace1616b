//! When two texts name the same item.

use std::collections::HashMap;

use super::amount;
use crate::language::text;

/// How closely an item's name answers to a text, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    /// The same name, in any letter case and with or without its accents.
    Exact,
}

/// What the texts of one item share, whatever their amounts.
fn key(text: &str) -> String {
    text::normalise(amount::split(text).name)
}

/// How closely the item `listed` answers to `typed`, or `None` if they are different items.
pub(crate) fn likeness(typed: &str, listed: &str) -> Option<Likeness> {
    (key(typed) == key(listed)).then_some(Likeness::Exact)
}

/// Items that have one name.
pub(crate) struct Namesakes<'a, Id> {
    pub(crate) ids: &'a [Id],
}

/// Finds items by their names, without visiting the others.
#[derive(Debug, Default)]
pub(crate) struct NameIndex<Id>(HashMap<String, Vec<Id>>);

impl<Id: Copy + PartialEq> NameIndex<Id> {
    pub(crate) fn new<'a>(items: impl IntoIterator<Item = (Id, &'a str)>) -> Self {
        let mut index = Self(HashMap::new());
        items
            .into_iter()
            .for_each(|(id, text)| index.insert(id, text));
        index
    }

    pub(crate) fn insert(&mut self, id: Id, text: &str) {
        self.0.entry(key(text)).or_default().push(id);
    }

    pub(crate) fn remove(&mut self, id: Id, text: &str) {
        if let Some(ids) = self.0.get_mut(&key(text)) {
            ids.retain(|other| *other != id);
        }
    }

    /// The items that `typed` can mean, the likeliest first.
    pub(crate) fn find(&self, typed: &str) -> Vec<Namesakes<'_, Id>> {
        let ids = self.0.get(&key(typed)).filter(|ids| !ids.is_empty());
        Vec::from_iter(ids.map(|ids| Namesakes { ids }))
    }
}
