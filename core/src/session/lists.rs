//! The list manager's calls.

use super::undo::Step;
use super::{Session, Shelved};
use crate::disk::queue::{Edits, Job};
use crate::disk::writer::LOCK_PATIENCE;
use crate::error::{Error, Result};
use crate::list::diff::diff;
use crate::list::name::{self, STARTER};
use crate::{text, ListSummary, RowChange};

impl Session {
    /// The open list's name, title and counts.
    pub fn current(&self) -> ListSummary {
        let problem = self.current_problem.as_ref();
        ListSummary {
            total: self.board.entries().len(),
            checked: self.board.checked(),
            ..ListSummary::new(&self.current, self.language, problem.map_or(Ok(&[]), Err))
        }
    }

    /// Whether the open list is the Starter Pack.
    pub fn is_starter_pack(&self) -> bool {
        self.current == STARTER
    }

    /// Every list, in the list manager's order. A file is read only the first time.
    pub fn lists(&mut self) -> Vec<ListSummary> {
        self.read_all();
        let shelved = self.shelf.iter().filter_map(|(list, held)| match held {
            Shelved::Read(_, summary) => Some(summary.clone()),
            Shelved::Unreadable(error) => Some(ListSummary::new(list, self.language, Err(error))),
            Shelved::Unread => None,
        });
        let mut lists: Vec<_> = shelved.chain([self.current()]).collect();
        ListSummary::sort(&mut lists);
        lists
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
        lists.retain(|l| l.name == self.current || (l.name != STARTER && l.problem.is_none()));
        lists.sort_by_key(|list| list.name != self.current);
        lists
    }

    /// Whether there is a list of exactly this name.
    pub fn has_list(&self, list: &str) -> bool {
        self.shelf.contains_key(list) || (self.current_exists && list == self.current)
    }

    /// Shows another list, and remembers it for the next start.
    pub fn open_list(&mut self, list: &str) -> Result<()> {
        if list != self.current {
            self.read_if_unread(list);
            if !self.shelf.contains_key(list) {
                return Err(Error::NoSuchList(list.to_owned()));
            }
            self.switch_to(list);
        }
        self.remember_current();
        Ok(())
    }

    /// Makes an empty list and opens it.
    pub fn create_list(&mut self, list: &str) -> Result<()> {
        let list = self.free_name(list, None)?;
        self.apply(Edits {
            create: true,
            ..Edits::new(&list, Vec::new())
        })?;
        self.open_list(&list)
    }

    /// Renames a list. Renaming the Starter Pack makes it a list like any other.
    pub fn rename_list(&mut self, from: &str, to: &str) -> Result<()> {
        if text::clean(to) == name::title(from, self.language) {
            return Ok(());
        }
        self.check_listed(from)?;
        let to = self.free_name(to, Some(from))?;
        if from == self.current {
            if self.establish() {
                self.writer.save(Job::Edit(Edits {
                    create: true,
                    ..Edits::new(from, Vec::new())
                }));
            }
            self.current.clone_from(&to);
        } else {
            let content = self.entries(from);
            self.shelf.remove(from);
            self.hold(&to, content);
        }
        self.undo.iter_mut().for_each(|s| s.rename_list(from, &to));
        self.writer.save(Job::Rename {
            from: from.to_owned(),
            to: to.clone(),
        });
        let from = from.to_owned();
        self.change_settings(move |settings| {
            if let Some(own) = settings.lists.remove(&from) {
                settings.lists.insert(to.clone(), own);
            }
            settings.leftovers.remove(&to);
            if settings.last_list.as_ref() == Some(&from) {
                settings.last_list = Some(to.clone());
            }
        });
        Ok(())
    }

    /// Moves a list to the backup folder. If it was open, another is opened.
    pub fn delete_list(&mut self, list: &str) -> Result<()> {
        self.check_listed(list)?;
        if !self.has_list(list) {
            return Ok(());
        }
        if let Ok(entries) = self.entries(list) {
            let own = self.settings.lists.get(list).cloned();
            self.remember(Step::restoring(list, entries, own));
        }
        self.writer.save(Job::Delete(list.to_owned()));
        let name = list.to_owned();
        self.change_settings(move |settings| drop(settings.lists.remove(&name)));
        self.forget_list(list);
        Ok(())
    }

    /// A list's file as text, with every change so far, or `None` if it cannot be read. A file
    /// that is not UTF-8 comes in our own form.
    pub fn read_file(&self, list: &str) -> Option<String> {
        self.writer.flush();
        self.folder.text(list, self.categories())
    }

    /// Replaces a list's file, and returns when that is on disk.
    pub fn write_file(&mut self, list: &str, content: &str) -> Result<()> {
        let entries = (self.folder).parse(list, content.as_bytes(), self.categories())?;
        self.flush();
        let lock = self.folder.lock(LOCK_PATIENCE)?;
        self.folder.overwrite(&lock, list, content.as_bytes())?;
        self.hold(list, Ok(entries));
        self.claim(list);
        self.leave_placeholder();
        // A reading from before the write may be on its way.
        self.writer.reread(list);
        Ok(())
    }

    fn check_listed(&self, list: &str) -> Result<()> {
        name::check(list)?;
        match list == self.current || self.has_list(list) {
            true => Ok(()),
            false => Err(Error::NoSuchList(list.to_owned())),
        }
    }

    fn free_name(&self, wanted: &str, renaming: Option<&str>) -> Result<String> {
        let wanted = text::clean(wanted);
        name::check(&wanted)?;
        let folded = text::fold(&wanted);
        let lists = (self.shelf.keys()).chain(self.current_exists.then_some(&self.current));
        let mut others = lists.filter(|list| Some(list.as_str()) != renaming);
        // A file that arrived a moment ago is not on the shelf yet.
        let just_arrived = || {
            self.folder.has_file(&wanted) && !self.folder.is_empty_file(&wanted) && {
                self.writer.flush();
                self.folder.has_file(&wanted)
            }
        };
        if name::is_reserved(&wanted) {
            Err(Error::NameReserved)
        } else if others.any(|list| text::fold(list) == folded) || just_arrived() {
            Err(Error::NameTaken)
        } else {
            Ok(wanted)
        }
    }

    pub(super) fn read_all(&mut self) {
        let unread = (self.shelf.iter()).filter(|(_, held)| matches!(held, Shelved::Unread));
        for list in unread.map(|(list, _)| list.clone()).collect::<Vec<_>>() {
            self.read_if_unread(&list);
        }
    }

    pub(super) fn forget_list(&mut self, list: &str) {
        self.shelf.remove(list);
        if list == self.current && std::mem::take(&mut self.current_exists) {
            self.open_likeliest();
        }
    }

    /// Opens the last list, or else the user's newest, or else the Starter Pack, or else an
    /// empty list that has no file yet.
    pub(super) fn open_likeliest(&mut self) {
        loop {
            let last = self.settings.last_list.as_ref();
            let last = last.filter(|list| self.shelf.contains_key(*list));
            let rank = |list: &&String| (*list != STARTER, self.folder.modified(list));
            let Some(list) = last.or_else(|| self.shelf.keys().max_by_key(rank)).cloned() else {
                return self.switch_to(self.language.message("id-list-first"));
            };
            self.read_if_unread(&list);
            if self.shelf.contains_key(&list) {
                self.switch_to(&list);
                return self.remember_current();
            }
        }
    }

    fn switch_to(&mut self, list: &str) {
        let leaving = self
            .current_exists
            .then(|| self.entries(&self.current.clone()));
        let left = std::mem::replace(&mut self.current, list.to_owned());
        if let Some(content) = leaving {
            self.hold(&left, content);
        }
        let held = self.shelf.remove(list);
        self.current_exists = held.is_some();
        let (entries, problem) = match held {
            Some(Shelved::Read(entries, _)) => (entries, None),
            Some(Shelved::Unreadable(error)) => (Vec::new(), Some(error)),
            Some(Shelved::Unread) | None => (Vec::new(), None),
        };
        self.current_problem = problem;
        self.board.open(entries, self.layout(list));
    }

    /// Makes the open list a real one, and says whether it had no file until now.
    pub(super) fn establish(&mut self) -> bool {
        let is_new = !std::mem::replace(&mut self.current_exists, true);
        if is_new {
            self.remember_current();
        }
        is_new
    }

    fn remember_current(&mut self) {
        let list = self.current.clone();
        self.claim(&list);
        if self.settings.last_list.as_ref() != Some(&list) {
            self.change_settings(move |settings| settings.last_list = Some(list.clone()));
        }
    }

    /// A list in use stays a list when it is emptied.
    fn claim(&mut self, list: &str) {
        if self.settings.leftovers.contains(list) {
            let list = list.to_owned();
            self.change_settings(move |settings| settings.leftovers.retain(|name| *name != list));
        }
    }
}
