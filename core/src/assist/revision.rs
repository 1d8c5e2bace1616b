//! Changes to the history, as values that can be stored and taken back.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::bought::Purchases;
use super::history::{History, Memory};
use crate::language::text::normalise_with_accents;

/// What the history held about one name, and what it is to hold.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Revision(Option<Memory>, Option<Memory>);

impl Revision {
    /// One add of a name, for a step that has stored no more than that.
    pub(crate) fn add_of(name: &str) -> Self {
        let mut memory = Memory::default();
        (memory.name, memory.adds) = (name.to_owned(), 1.0);
        Self(None, Some(memory))
    }

    /// The name, unless the revision forgets it.
    pub(crate) fn name(&self) -> Option<&str> {
        Some(&self.1.as_ref()?.name)
    }

    pub(crate) fn rename_list(&mut self, from: &str, to: &str) {
        let purchases = self
            .0
            .iter_mut()
            .chain(&mut self.1)
            .flat_map(|it| &mut it.bought);
        (purchases.filter(|it| it.list == from)).for_each(|it| to.clone_into(&mut it.list));
    }

    /// Its key in the history, and both sides with the part that is not stored.
    fn loaded(&self) -> (String, [Option<Memory>; 2]) {
        let (mut key, mut sides) = (String::new(), [self.0.clone(), self.1.clone()]);
        for memory in sides.iter_mut().flatten() {
            key = normalise_with_accents(&memory.name);
            memory.rename(memory.name.clone());
        }
        (key, sides)
    }
}

impl History {
    /// The revisions that `change` would make.
    pub(crate) fn revisions(&self, change: impl FnOnce(&mut Self)) -> Vec<Revision> {
        let mut after = self.clone();
        change(&mut after);
        let own = |memory: &Arc<Memory>| Some(Memory::clone(memory));
        let (mut revisions, mut new) = (Vec::new(), after.0.iter().peekable());
        // Both are in the order of their keys.
        for (key, old) in &self.0 {
            while let Some((_, added)) =
                new.next_if(|(other, _)| !Arc::ptr_eq(other, key) && *other < key)
            {
                revisions.push(Revision(None, own(added)));
            }
            match new.next_if(|(other, _)| *other == key) {
                Some((_, kept)) if Arc::ptr_eq(kept, old) || kept == old => {}
                changed => revisions.push(Revision(own(old), changed.and_then(|it| own(it.1)))),
            }
        }
        revisions.extend(new.map(|(_, added)| Revision(None, own(added))));
        revisions
    }

    /// Makes a revision, unless it has been made already. Returns it as it turned out.
    pub(crate) fn revise(&mut self, revision: &Revision) -> Revision {
        let (key, [from, to]) = revision.loaded();
        let now = self.0.remove(&*key).map(Arc::unwrap_or_clone);
        let after = if now == to {
            to
        } else {
            merged(now.clone(), from, to)
        };
        self.0
            .extend(after.clone().map(|memory| (key.into(), memory.into())));
        Revision(now, after)
    }

    /// The revision that takes back an earlier one, and keeps what has been learnt since.
    pub(crate) fn inverse(&self, revision: &Revision) -> Revision {
        let (key, [from, to]) = revision.loaded();
        let now = self.0.get(&*key).map(|it| Memory::clone(it));
        Revision(now.clone(), merged(now, to, from))
    }
}

/// `now` with the difference between `from` and `to`, in each part that still is as in `from`.
fn merged(now: Option<Memory>, from: Option<Memory>, to: Option<Memory>) -> Option<Memory> {
    if now == from {
        return to;
    }
    let (mut now, from, to) = (now?, from.unwrap_or_default(), to.unwrap_or_default());
    let time = from.last.max(to.last);
    let adds = (to.faded_adds(time) - from.faded_adds(time)).round() as f32;
    now.adds = (now.adds + adds).max(0.0);
    if now.category == from.category {
        now.category.clone_from(&to.category);
    }
    for list in from.bought.iter().chain(&to.bought).map(|it| &it.list) {
        let purchase = |memory: &Memory| memory.bought_on(list).map(Purchases::identity);
        if purchase(&now) == purchase(&from) {
            now.bought.retain(|it| it.list != *list);
            now.bought.extend(to.bought_on(list).cloned());
        }
    }
    (now.is_habit() || now.category.is_some()).then_some(now)
}
