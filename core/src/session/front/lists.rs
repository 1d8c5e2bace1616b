//! The list manager's calls.

use super::session::Session;
use crate::change::{Action, World};
use crate::disk::watch::Seen;
use crate::error::Result;
use crate::language::text;
use crate::list::diff::diff;
use crate::list::name::{self, STARTER};
use crate::{ListSummary, RowChange};

impl Session {
    /// The open list's name, title and counts.
    pub fn current(&self) -> ListSummary {
        self.workspace.open.summary(self.language())
    }

    /// Whether the open list is the Starter Pack.
    pub fn is_starter_pack(&self) -> bool {
        self.workspace.open.name == STARTER
    }

    /// Every list, in the list manager's order. A file is read only the first time.
    pub fn lists(&mut self) -> Vec<ListSummary> {
        self.workspace.summaries()
    }

    /// Has another thread read the lists that [`Session::lists`] would have to. They arrive
    /// through [`Session::poll`].
    pub fn prepare_lists(&self) {
        let (cache, writer) = (&self.workspace.cache, &self.workspace.writer);
        let unread = cache.names().filter(|list| cache.is_unread(list));
        unread.for_each(|list| writer.reread(Seen::List(list.clone())));
    }

    /// The changes to [`Session::lists`] since the last call, starting from no lists.
    pub fn take_list_changes(&mut self) -> Vec<RowChange<ListSummary>> {
        let lists = self.lists();
        let changes = diff(&self.told_lists, &lists);
        self.told_lists = lists;
        changes
    }

    /// The lists on offer when moving an item: the open one, then the others that can be
    /// written, less the Starter Pack.
    pub fn move_targets(&mut self) -> Vec<ListSummary> {
        let mut lists = self.lists();
        let open = &self.workspace.open.name;
        lists.retain(|l| l.name == *open || (l.name != STARTER && l.problem.is_none()));
        if let Some(at) = lists.iter().position(|list| list.name == *open) {
            lists[..=at].rotate_right(1);
        }
        lists
    }

    /// Whether the user has a list of their own beside the open one. This reads no list.
    pub fn has_other_lists(&self) -> bool {
        self.workspace.other_lists().next().is_some()
    }

    /// Whether there is a list of exactly this name.
    pub fn has_list(&self, list: &str) -> bool {
        self.workspace.has_list(list)
    }

    /// Shows another list, and remembers it for the next start.
    pub fn open_list(&mut self, list: &str) -> Result<()> {
        self.workspace.open_list(list)
    }

    /// Makes an empty list and opens it.
    pub fn create_list(&mut self, list: &str) -> Result<()> {
        let list = self.workspace.free_name(list, None)?;
        self.workspace.change(&list, Action::Create(Vec::new()))?;
        self.open_list(&list)
    }

    /// Renames a list. Renaming the Starter Pack makes it a list like any other.
    pub fn rename_list(&mut self, from: &str, to: &str) -> Result<()> {
        if text::clean(to) != name::title(from, self.language()) {
            self.workspace.check_listed(from)?;
            let to = self.workspace.free_name(to, Some(from))?;
            self.workspace.change(from, Action::Rename(to))?;
        }
        Ok(())
    }

    /// Moves a list to the backup folder. If it was open, another is opened.
    pub fn delete_list(&mut self, list: &str) -> Result<()> {
        self.workspace.check_listed(list)?;
        if self.has_list(list) {
            self.workspace.change(list, Action::Delete)?;
        }
        Ok(())
    }

    /// A list's file as text, with every change so far, or `None` if it cannot be read. A file
    /// that is not UTF-8 comes in our own form.
    pub fn read_file(&self, list: &str) -> Option<String> {
        self.workspace.writer.flush();
        self.workspace
            .folder
            .text(list, self.workspace.categories())
    }

    /// Replaces a list's file, and returns when that is on disk.
    pub fn write_file(&mut self, list: &str, content: &str) -> Result<()> {
        self.workspace.overwrite(list, content)
    }
}
