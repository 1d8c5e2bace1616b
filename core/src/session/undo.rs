//! Taking back the last sweeping changes.

use super::workspace::Workspace;
use crate::disk::job::Edits;
use crate::disk::settings::ListSettings;
use crate::error::Result;
use crate::list::command::undo;
use crate::list::edit::Edit;
use crate::list::items::Entries;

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

/// A change that was made.
pub(super) struct Step {
    pub(super) kind: Undoable,
    pub(super) list: String,
    pub(super) edits: Vec<Edit>,
    /// The list that a moved item went to, and what was done there.
    pub(super) arrival: Option<Edits>,
    /// How a deleted list was shown.
    pub(super) list_settings: Option<ListSettings>,
}

impl Step {
    pub(super) fn new(kind: Undoable, list: &str, edits: Vec<Edit>) -> Self {
        Self {
            kind,
            list: list.to_owned(),
            edits,
            arrival: None,
            list_settings: None,
        }
    }

    fn take_back(&self, workspace: &mut Workspace) -> Result<()> {
        let edits = reversed(workspace, &self.list, &self.edits)?;
        workspace.apply(Edits::creating(&self.list, edits))?;
        if let Some(arrival) = self
            .arrival
            .as_ref()
            .filter(|it| workspace.has_list(&it.list))
        {
            let left = reversed(workspace, &arrival.list, &arrival.edits).and_then(|edits| {
                workspace.apply(Edits {
                    after: Some(self.list.clone()),
                    ..Edits::new(&arrival.list, edits)
                })
            });
            if let Err(error) = left {
                log::warn!("a moved item is back, but also stays where it went: {error}");
            }
        }
        if let Some(own) = self.list_settings.clone() {
            let list = self.list.clone();
            workspace.change_layout(move |settings| settings.restore_list(&list, &own));
        }
        workspace.open_list(&self.list)
    }
}

/// The edits that take back `done` on `list` as it is now.
fn reversed(workspace: &mut Workspace, list: &str, done: &[Edit]) -> Result<Vec<Edit>> {
    let entries = workspace.entries(list)?;
    let mut done = done.to_vec();
    (workspace.categories()).respell(done.iter_mut().flat_map(Edit::entries_mut));
    Ok(undo::edits(&Entries::new(&entries), &done)?.edits)
}

/// The last few steps, oldest first.
#[derive(Default)]
pub(super) struct UndoStack(Vec<Step>);

impl UndoStack {
    pub(super) fn push(&mut self, step: Step) {
        if self.0.len() == DEPTH {
            self.0.remove(0);
        }
        self.0.push(step);
    }

    pub(super) fn last(&self) -> Option<Undoable> {
        self.0.last().map(|step| step.kind)
    }

    /// Takes back the last step. If that is refused, the step stays.
    pub(super) fn undo(&mut self, workspace: &mut Workspace) -> Result<()> {
        if let Some(step) = self.0.last() {
            step.take_back(workspace)?;
            self.0.pop();
        }
        Ok(())
    }

    pub(super) fn rename_list(&mut self, from: &str, to: &str) {
        for step in &mut self.0 {
            let target = step.arrival.as_mut().map(|arrival| &mut arrival.list);
            for list in target
                .into_iter()
                .chain([&mut step.list])
                .filter(|list| *list == from)
            {
                to.clone_into(list);
            }
        }
    }
}
