//! One change that can be undone, and how it is taken back.

use serde::{Deserialize, Serialize};

use crate::disk::job::Edits;
use crate::disk::settings::{DeletedCategory, ListSettings};
use crate::error::Result;
use crate::list::command::undo::{self, Done};
use crate::list::edit::Edit;
use crate::list::items::Entries;
use crate::list::route::Cause;
use crate::session::workspace::Workspace;

/// A kind of change that can be undone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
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
    /// A category was deleted.
    DeleteCategory,
    /// An item was ticked, and its row was hidden.
    Check,
    /// An item was added again with another amount.
    NewAmount,
    /// An item was added with [`Session::add_undoably`](crate::Session::add_undoably).
    Add,
    /// Several items were added at once.
    AddAll,
}

impl Undoable {
    /// What a change of this kind, and taking it back, are to a trip.
    pub(in crate::session) fn cause(self) -> Cause {
        match self {
            Self::Check => Cause::Tap,
            _ => Cause::User,
        }
    }
}

impl Done {
    /// The edits that take this back, on the list as it is now.
    fn reversed(&self, kind: Undoable, workspace: &mut Workspace) -> Result<Edits> {
        let entries = workspace.entries(&self.list)?;
        let Self {
            mut edits,
            mut namesakes_left,
            ..
        } = self.clone();
        let mentioned = edits.iter_mut().flat_map(Edit::entries_mut);
        workspace
            .categories()
            .respell(mentioned.chain(&mut namesakes_left));
        let list = Entries::new(&entries, workspace.language());
        if matches!(kind, Undoable::Add | Undoable::AddAll) {
            undo::follow_added(&list, &mut edits);
        }
        let plan = undo::edits(&list, &edits, &namesakes_left)?;
        Ok(Edits::new(&self.list, plan.edits))
    }
}

/// A change that was made.
#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(in crate::session) struct Step {
    pub(in crate::session) kind: Undoable,
    /// What was done to the list that the user acted on.
    pub(in crate::session) done: Done,
    /// What was done to others: where a moved item went, or where a deleted category had items.
    pub(in crate::session) elsewhere: Vec<Done>,
    /// How a deleted list was shown.
    pub(in crate::session) list_settings: Option<ListSettings>,
    pub(in crate::session) category: Option<DeletedCategory>,
}

impl Step {
    pub(in crate::session) fn new(kind: Undoable, done: Done) -> Self {
        Self {
            kind,
            done,
            elsewhere: Vec::new(),
            list_settings: None,
            category: None,
        }
    }

    /// The item's text, if this step is an add.
    pub(super) fn added(&self) -> Option<&str> {
        match (self.kind, self.done.edits.first()?) {
            (Undoable::Add, Edit::Add(to) | Edit::Change { to, .. }) => Some(&to.text),
            _ => None,
        }
    }

    pub(super) fn take_back(&self, workspace: &mut Workspace) -> Result<()> {
        if let Some(deleted) = self.category.clone() {
            let language = workspace.language();
            workspace.change_layout(move |settings| settings.restore_category(&deleted, language));
        }
        let list = &self.done.list;
        let job = self.done.reversed(self.kind, workspace)?;
        if !job.edits.is_empty() || self.kind == Undoable::DeleteList {
            let job = Edits {
                create: true,
                ..job
            };
            workspace.apply_to_item(job, None, self.kind.cause())?;
        }
        if let Some(text) = self.added().map(str::to_owned) {
            // A wrong add must not come back as a suggestion.
            let language = workspace.language();
            workspace.change_settings(move |settings| settings.history.unrecord(&text, language));
        }
        for done in &self.elsewhere {
            // A moved item leaves the other list only once it is back in this one.
            let after = (self.kind == Undoable::Move).then(|| list.clone());
            let taken_back = done.reversed(self.kind, workspace).and_then(|job| {
                match workspace.has_list(&job.list) {
                    true => workspace.apply(Edits { after, ..job }),
                    false => Ok(()),
                }
            });
            if let Err(error) = taken_back {
                log::warn!("a change to another list was not taken back: {error}");
            }
        }
        if let Some(own) = self.list_settings.clone() {
            let list = list.clone();
            workspace.change_layout(move |settings| settings.restore_list(&list, &own));
        }
        match workspace.has_list(list) {
            true => workspace.open_list(list),
            false => Ok(()),
        }
    }

    pub(super) fn rename_list(&mut self, from: &str, to: &str) {
        for done in self.elsewhere.iter_mut().chain([&mut self.done]) {
            if done.list == from {
                to.clone_into(&mut done.list);
            }
        }
        self.category
            .iter_mut()
            .for_each(|it| it.rename_list(from, to));
    }
}
