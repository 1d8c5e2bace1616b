//! Whole lists: which there are, and which one is open.

use std::time::SystemTime;

use super::workspace::Workspace;
use crate::change::World;
use crate::error::{Error, Result};
use crate::list::name::{self, STARTER};
use crate::ListSummary;

impl Workspace {
    /// Every list, in the list manager's order.
    pub(super) fn summaries(&mut self) -> Vec<ListSummary> {
        let unread = self.cache.names().filter(|list| self.cache.is_unread(list));
        for list in unread.cloned().collect::<Vec<_>>() {
            self.read_if_unread(&list);
        }
        let open = self.open.summary(self.language());
        let mut lists: Vec<_> = self.cache.summaries().chain([open]).collect();
        ListSummary::sort(&mut lists, self.language());
        lists
    }

    pub(super) fn open_list(&mut self, list: &str) -> Result<()> {
        if list != self.open.name {
            self.read_if_unread(list);
            if !self.cache.has(list) {
                return Err(Error::NoSuchList(list.to_owned()));
            }
            self.switch_to(list);
        }
        self.remember_open_list();
        Ok(())
    }

    /// Opens the last list, or else the user's newest, or else the Starter Pack, or else an
    /// empty list that has no file yet.
    pub(super) fn open_likeliest(&mut self) {
        #[derive(PartialEq, Eq, PartialOrd, Ord)]
        struct Likelihood {
            is_users_own: bool,
            modified: Option<SystemTime>,
        }

        loop {
            let last = self.settings().last_list.as_ref();
            let last = last.filter(|list| self.cache.has(list));
            let likelihood = |list: &&String| Likelihood {
                is_users_own: *list != STARTER,
                modified: self.folder.modified(list),
            };
            let Some(list) = last
                .or_else(|| self.cache.names().max_by_key(likelihood))
                .cloned()
            else {
                return self.switch_to(self.language().message("id-list-first"));
            };
            // Its file may have gone since the folder was listed.
            self.read_if_unread(&list);
            if self.cache.has(&list) {
                self.switch_to(&list);
                return self.remember_open_list();
            }
        }
    }

    /// The first list to arrive takes the place of the empty one that has no file.
    pub(super) fn leave_placeholder(&mut self) {
        if !self.open.exists && !self.open.name.is_empty() && self.cache.names().next().is_some() {
            self.open_likeliest();
        }
    }

    fn switch_to(&mut self, list: &str) {
        if self.open.exists {
            self.rest();
            self.keep_seen();
            self.cache.set(&self.open.name, self.open.entries());
        }
        let content = self.cache.remove(list);
        self.open.switch(list, content, self.layout(list));
        self.mark_news();
        self.catch_up_trolley();
        self.follow_link();
        self.rest();
    }

    /// Drops a list that is gone. If it was open, another is opened.
    pub(super) fn forget_list(&mut self, list: &str) {
        self.cache.remove(list);
        self.move_seen(list, None);
        if list == self.open.name && std::mem::take(&mut self.open.exists) {
            self.open_likeliest();
        }
    }

    /// Refuses a name that the list manager does not show.
    pub(super) fn check_listed(&self, list: &str) -> Result<()> {
        name::check(list)?;
        match list == self.open.name || self.has_list(list) {
            true => Ok(()),
            false => Err(Error::NoSuchList(list.to_owned())),
        }
    }

    pub(super) fn free_name(&self, wanted: &str, renaming: Option<&str>) -> Result<String> {
        let names = self.list_names();
        let others = names.iter().filter(|list| Some(list.as_str()) != renaming);
        let wanted = name::free(wanted, others, self.language())?;
        // A file that arrived a moment ago is not in the cache yet. One that we have just
        // deleted or renamed is gone after the flush.
        if self.folder.has_file(&wanted) && !self.folder.is_empty_file(&wanted) {
            self.writer.flush();
            if self.folder.has_file(&wanted) {
                return Err(Error::NameTaken);
            }
        }
        Ok(wanted)
    }
}
