//! Finding items by their names, without visiting the others.

use std::collections::HashMap;

use super::name::{Likeness, Name};
use crate::Language;

/// How many names with one root are compared with a typed one. Real lists have two or three, and
/// the bound keeps a long import linear.
const MOST_COMPARED: usize = 32;

/// The items that have one name.
pub(crate) struct Namesakes<'a, Id> {
    pub(crate) likeness: Likeness,
    pub(crate) ids: &'a [Id],
}

#[derive(Debug)]
pub(crate) struct NameIndex<Id> {
    language: Language,
    by_exact_name: HashMap<String, Vec<Id>>,
    by_roots: HashMap<u64, Vec<Name>>,
}

impl<Id: Copy + PartialEq> NameIndex<Id> {
    pub(crate) fn new<'a>(
        items: impl IntoIterator<Item = (Id, &'a str)>,
        language: Language,
    ) -> Self {
        let mut index = Self {
            language,
            by_exact_name: HashMap::new(),
            by_roots: HashMap::new(),
        };
        for (id, text) in items {
            index.insert(id, text);
        }
        index
    }

    pub(crate) fn insert(&mut self, id: Id, text: &str) {
        let name = Name::of(text, self.language);
        let ids = self.by_exact_name.entry(name.exact.clone()).or_default();
        ids.push(id);
        if ids.len() == 1 {
            self.by_roots.entry(name.roots()).or_default().push(name);
        }
    }

    pub(crate) fn remove(&mut self, id: Id, text: &str) {
        let name = Name::of(text, self.language);
        let ids = self.by_exact_name.entry(name.exact.clone()).or_default();
        ids.retain(|other| *other != id);
        if ids.is_empty() {
            self.by_exact_name.remove(&name.exact);
            self.by_roots
                .entry(name.roots())
                .or_default()
                .retain(|other| *other != name);
        }
    }

    /// The items that the text `typed` can mean, the likeliest first. Those that are less alike
    /// than the exact name are looked for only when they are asked for.
    pub(crate) fn find(&self, typed: &str) -> impl Iterator<Item = Namesakes<'_, Id>> {
        let typed = Name::of(typed, self.language);
        let exact = self.by_exact_name.get(&typed.exact);
        let exact = exact.map(|ids| Namesakes {
            likeness: Likeness::Exact,
            ids,
        });
        exact.into_iter().chain(
            [typed]
                .into_iter()
                .flat_map(|typed| self.others_like(&typed)),
        )
    }

    fn others_like(&self, typed: &Name) -> Vec<Namesakes<'_, Id>> {
        let names = self.by_roots.get(&typed.roots()).into_iter().flatten();
        let others = names.filter(|name| *name != typed).take(MOST_COMPARED);
        let mut alike: Vec<_> = others
            .filter_map(|name| Some((typed.likeness(name)?, &name.exact)))
            .collect();
        // By name too, so that the order in which the items came makes no difference.
        alike.sort_unstable();
        let namesakes = |(likeness, name)| {
            Some(Namesakes {
                likeness,
                ids: self.by_exact_name.get::<String>(name)?,
            })
        };
        alike.into_iter().filter_map(namesakes).collect()
    }
}
