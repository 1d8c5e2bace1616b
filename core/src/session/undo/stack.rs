//! The last few steps. Each has a file in the state folder, named like `undo-12-delete.json`.
//!
//! The name tells the step's order and kind, so a start need not read a large one.

use std::cell::OnceCell;

use serde::de::{value::Error, IntoDeserializer};
use serde::Deserialize;

use super::step::{Step, Undoable};
use crate::disk::folder::Folder;
use crate::disk::state::{self, Content};
use crate::error::Result;
use crate::item::same;
use crate::list::edit::Edit;
use crate::session::workspace::Workspace;
use crate::NewAmount;

/// How many ticks are kept, how many adds, and how many other steps. Ticks and adds come by the
/// dozen, so each pushes out only its own kind.
const DEPTH: usize = 10;

/// The change that [`Session::undo`](crate::Session::undo) would take back.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LastChange {
    /// A later change has a higher number.
    pub number: u64,
    /// What kind of change it was.
    pub kind: Undoable,
    /// The text of the item, if the change was a tick.
    pub checked: Option<String>,
    /// The text of the item, if the change was an add.
    pub added: Option<String>,
    /// The amount that an add or a move replaced, if it replaced one.
    pub new_amount: Option<NewAmount>,
}

struct Slot {
    number: u64,
    kind: Undoable,
    /// Read when it is first needed, and `None` if its file cannot be used.
    step: OnceCell<Option<Step>>,
}

impl Slot {
    fn named(file_name: &str) -> Option<Self> {
        let (number, kind) = file_name
            .strip_prefix("undo-")?
            .strip_suffix(".json")?
            .split_once('-')?;
        Some(Self {
            number: number.parse().ok()?,
            kind: Undoable::deserialize(IntoDeserializer::<Error>::into_deserializer(kind)).ok()?,
            step: OnceCell::new(),
        })
    }

    fn file_name(&self) -> String {
        let kind = serde_json::to_value(self.kind).unwrap_or_default();
        format!(
            "undo-{}-{}.json",
            self.number,
            kind.as_str().unwrap_or_default()
        )
    }

    fn step(&self, folder: &Folder) -> Option<&Step> {
        self.step
            .get_or_init(|| state::read(folder, &self.file_name()))
            .as_ref()
    }

    fn set(&mut self, step: Step, workspace: &Workspace) {
        (workspace.writer).save_state(self.file_name(), Some(Content::new(step.clone())));
        self.step = OnceCell::from(Some(step));
    }
}

pub(in crate::session) struct UndoStack {
    /// Oldest first.
    slots: Vec<Slot>,
    last_number: u64,
}

impl UndoStack {
    pub(in crate::session) fn open(folder: &Folder) -> Self {
        let mut slots: Vec<_> = state::names(folder)
            .filter_map(|name| Slot::named(&name))
            .collect();
        slots.sort_unstable_by_key(|slot| slot.number);
        Self {
            last_number: slots.last().map_or(0, |slot| slot.number),
            slots,
        }
    }

    pub(in crate::session) fn push(&mut self, step: Step, workspace: &Workspace) {
        let pool = |kind| matches!(kind, Undoable::Check | Undoable::Add).then_some(kind);
        let alike = (0..self.slots.len())
            .rev()
            .filter(|&at| pool(self.slots[at].kind) == pool(step.kind));
        for at in alike.skip(DEPTH - 1).collect::<Vec<_>>() {
            workspace
                .writer
                .save_state(self.slots.remove(at).file_name(), None);
        }
        self.last_number = self.last_number.saturating_add(1);
        let mut slot = Slot {
            number: self.last_number,
            kind: step.kind,
            step: OnceCell::new(),
        };
        slot.set(step, workspace);
        self.slots.push(slot);
    }

    pub(in crate::session) fn last(&self, folder: &Folder) -> Option<LastChange> {
        let slot = self.slots.last()?;
        let is_small = matches!(
            slot.kind,
            Undoable::Check | Undoable::NewAmount | Undoable::Move | Undoable::Add
        );
        let step = is_small.then(|| slot.step(folder)).flatten();
        let mut edits = (step.iter())
            .flat_map(|step| step.elsewhere.iter().chain([&step.done]))
            .flat_map(|it| &it.edits);
        Some(LastChange {
            number: slot.number,
            kind: slot.kind,
            checked: match (slot.kind, edits.clone().next()) {
                (Undoable::Check, Some(Edit::Change { to, .. })) => Some(to.text.clone()),
                _ => None,
            },
            added: step.and_then(Step::added).map(str::to_owned),
            new_amount: edits.find_map(|edit| NewAmount::of(edit, folder.language)),
        })
    }

    /// Takes back the last step, if there is one.
    pub(in crate::session) fn undo(&mut self, workspace: &mut Workspace) -> Result<()> {
        match self.slots.len().checked_sub(1) {
            Some(last) => self.undo_at(last, workspace),
            None => Ok(()),
        }
    }

    /// Takes back the last add to the open list of the item with this name, even if other steps have
    /// followed. The result says whether there was one.
    pub(in crate::session) fn undo_add(
        &mut self,
        text: &str,
        workspace: &mut Workspace,
    ) -> Result<bool> {
        let is_meant = |added: &str| same::are_one(added, text, workspace.language());
        let fits = |step: &Step| {
            step.done.list == workspace.open.name && step.added().is_some_and(is_meant)
        };
        // An add from before the list was cleared or filled is not how the item came to be there.
        let is_start = |slot: &Slot| matches!(slot.kind, Undoable::AddAll | Undoable::Clear);
        let since = (0..self.slots.len()).rev();
        let found = (since.take_while(|&at| !is_start(&self.slots[at]))).find(|&at| {
            let slot = &self.slots[at];
            slot.kind == Undoable::Add && slot.step(&workspace.folder).is_some_and(fits)
        });
        found.map_or(Ok(false), |at| self.undo_at(at, workspace).map(|()| true))
    }

    /// A step that is refused stays, and one that cannot be read goes.
    fn undo_at(&mut self, at: usize, workspace: &mut Workspace) -> Result<()> {
        let slot = &self.slots[at];
        let step = slot.step(&workspace.folder);
        step.map(|step| step.take_back(workspace)).transpose()?;
        let outcome = step.map(drop).ok_or(crate::Error::UndoLost);
        workspace.writer.save_state(slot.file_name(), None);
        self.slots.remove(at);
        outcome
    }

    pub(in crate::session) fn rename_list(&mut self, from: &str, to: &str, workspace: &Workspace) {
        for slot in &mut self.slots {
            if let Some(mut step) = slot.step(&workspace.folder).cloned() {
                step.rename_list(from, to);
                slot.set(step, workspace);
            }
        }
    }
}
