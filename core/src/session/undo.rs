//! Taking back the last sweeping changes.

use std::collections::HashSet;

use super::Session;
use crate::disk::queue::Edits;
use crate::error::Result;
use crate::list::{adding::Size, edit::Edit};
use crate::{settings::ListSettings, Entry};

const DEPTH: usize = 10;

/// A kind of change that can be undone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Undoable {
    /// An item was deleted.
    Delete,
    /// A list was deleted.
    DeleteList,
    /// The ticked items, or all, were deleted.
    Clear,
    /// An item went to another list.
    Move,
    /// Every item was ticked.
    CheckAll,
    /// Every item was unticked.
    UncheckAll,
    /// The items with no category were filed.
    File,
}

pub(super) struct Step {
    kind: Undoable,
    list: String,
    /// What undoes the change.
    edits: Vec<Edit>,
    /// The list that a moved item went to.
    other: Option<String>,
    /// How a deleted list was shown.
    own: Option<ListSettings>,
}

impl Step {
    fn new(kind: Undoable, list: &str, edits: Vec<Edit>) -> Self {
        Self {
            kind,
            list: list.to_owned(),
            edits,
            other: None,
            own: None,
        }
    }

    pub(super) fn restoring(list: &str, entries: Vec<Entry>, own: Option<ListSettings>) -> Self {
        let edits = entries.into_iter().map(Edit::Add).collect();
        Self {
            own,
            ..Self::new(Undoable::DeleteList, list, edits)
        }
    }

    pub(super) fn undoing(kind: Undoable, list: &str, done: &[Edit]) -> Self {
        Self::new(kind, list, done.iter().map(Edit::inverse).collect())
    }

    pub(super) fn back_from(mut self, list: &str) -> Self {
        self.other = Some(list.to_owned());
        self
    }

    pub(super) fn rename_list(&mut self, from: &str, to: &str) {
        for list in [&mut self.list].into_iter().chain(&mut self.other) {
            if list == from {
                to.clone_into(list);
            }
        }
    }
}

impl Session {
    /// What [`Session::undo`] would take back.
    pub fn undoable(&self) -> Option<Undoable> {
        self.undo.last().map(|step| step.kind)
    }

    /// Takes back the last change that can be undone, and opens the list it was made to. Other
    /// changes made since stay.
    pub fn undo(&mut self) -> Result<()> {
        let Some(mut step) = self.undo.pop() else {
            return Ok(());
        };
        let undone = self.take_back(&mut step);
        if undone.is_err() {
            self.undo.push(step);
        }
        undone
    }

    fn take_back(&mut self, step: &mut Step) -> Result<()> {
        let mut entries = self.entries(&step.list)?;
        let mentioned = step.edits.iter_mut().flat_map(Edit::entries_mut);
        self.categories().respell(mentioned.chain(&mut entries));
        // An item that was renamed or removed since does not come back, and one that was filed
        // elsewhere since stays there.
        let texts: HashSet<&str> = entries.iter().map(|entry| entry.text.as_str()).collect();
        let filed: HashSet<_> = entries.iter().map(|e| (&e.text, &e.category)).collect();
        step.edits.retain(|edit| match edit {
            Edit::Change { from, to } if from.category != to.category => {
                filed.contains(&(&from.text, &from.category))
            }
            Edit::Change { from, .. } => texts.contains(from.text.as_str()),
            _ => true,
        });
        let returning = step.edits.iter().filter_map(|edit| match edit {
            Edit::Add(entry) => Some(entry),
            _ => None,
        });
        Size::of(entries.iter().chain(returning)).check()?;

        self.apply(Edits {
            create: true,
            ..Edits::new(&step.list, step.edits.clone())
        })?;
        if let Some(other) = step.other.as_ref().filter(|list| self.has_list(list)) {
            let leaving = Edits {
                after: Some(step.list.clone()),
                ..Edits::new(other, step.edits.iter().map(Edit::inverse).collect())
            };
            if let Err(error) = self.apply(leaving) {
                log::warn!("a moved item is back, but also stays where it went: {error}");
            }
        }
        if let Some(own) = step.own.take() {
            let list = step.list.clone();
            self.rearrange(move |settings| {
                settings.lists.entry(list.clone()).or_insert(own.clone());
            });
        }
        self.open_list(&step.list)
    }

    pub(super) fn remember(&mut self, step: Step) {
        if self.undo.len() == DEPTH {
            self.undo.remove(0);
        }
        self.undo.push(step);
    }
}
