//! The calls that take changes back, whoever made them. The steps outlast the session.

use super::session::Session;
use crate::change::{Step, Undoable, World};
use crate::error::{Error, Result};
use crate::item::same;

impl Session {
    /// The step that the menu offers to take back. It is never a tap on a row that stays on the screen.
    pub fn last_change(&self) -> Option<Step> {
        self.workspace.journal.last_step()
    }

    /// Its id. Unlike the step itself, this needs no file to be read.
    pub fn last_change_id(&self) -> Option<u64> {
        Some(self.workspace.journal.last_but_taps()?.0)
    }

    /// Rises when a tick has hidden its row, or an add has replaced an amount. The caller of
    /// those cannot know to offer an undo.
    pub fn undo_offers(&self) -> u32 {
        self.undo_offers
    }

    /// What the last undo did not take back, as [`Review::kept_message`](crate::Review::kept_message) has it.
    pub fn kept_message(&self) -> Option<(&'static str, String)> {
        self.kept.clone()
    }

    /// Takes back a step, and opens the list that it was made to.
    pub fn undo(&mut self, step: u64) -> Result<()> {
        let (list, undo) = self.workspace.journal.undo(step);
        let review = self.workspace.change(&list, undo)?;
        self.kept = review.kept_message();
        if self.workspace.has_list(&list) {
            self.workspace.open_list(&list)?;
        }
        review.step.map(drop).ok_or(Error::UndoLost)
    }

    /// Takes back the user's last add to the open list of the item with this name, and their edits
    /// to it since. If that step is no longer kept, the item is deleted, which can be undone.
    pub fn take_back(&mut self, text: &str) -> Result<()> {
        let (journal, list) = (&self.workspace.journal, &self.workspace.open.name);
        let is_meant = |&(id, _): &(u64, Undoable)| {
            let own = journal
                .change(id)
                .into_iter()
                .filter(|it| it.is_own && it.list == *list);
            let mut items = own
                .flat_map(|it| it.edits())
                .flat_map(|it| &it.edits)
                .flat_map(|it| &it.to);
            items.any(|it| same::are_one(&it.text, text, self.language()))
        };
        // An add from before the list was cleared is not how the item came to be there.
        let since = journal.steps().take_while(|it| it.1 != Undoable::Clear);
        let asks = |kind| matches!(kind, Undoable::Add | Undoable::AddAll);
        let steps = Vec::from_iter(
            since
                .filter(|it| asks(it.1) || it.1 == Undoable::Edit)
                .filter(is_meant),
        );
        let Some(add) = steps
            .iter()
            .position(|it| asks(it.1))
            .filter(|&at| steps[at].1 == Undoable::Add)
        else {
            self.kept = None;
            return self.remove(self.find(text).ok_or(Error::ItemGone)?);
        };
        steps[..=add].iter().try_for_each(|step| self.undo(step.0))
    }
}
