//! The lists and settings as the app has them, kept in step with the writer thread.

use super::cache::Cache;
use super::open_list::OpenList;
use super::seen::SeenFiles;
use crate::change::World;
use crate::disk::folder::Folder;
use crate::disk::settings::{Glance, Settings};
use crate::disk::watch::Seen;
use crate::error::{Error, Result};
use crate::list::layout::Layout;
use crate::saving::{Journal, Writer};
use crate::sharing::runner::Runner;
use crate::{Entry, Language};

/// Stops the runner when it is dropped.
pub(super) struct Syncs(pub(super) Runner);

impl Drop for Syncs {
    fn drop(&mut self) {
        self.0.stop();
    }
}

pub(super) struct Workspace {
    pub(super) folder: Folder,
    pub(super) writer: Writer,
    /// This comes after the writer, so that it is dropped after the last save and can send it.
    pub(super) syncs: Syncs,
    /// A copy of the writer's. It changes only as the writer's does.
    pub(super) settings: Settings,
    pub(super) journal: Journal,
    pub(super) open: OpenList,
    pub(super) cache: Cache,
    pub(super) seen_files: SeenFiles,
    pub(super) save_problem: Option<Error>,
    pub(super) settings_problem: Option<Error>,
    pub(super) prices_problem: Option<Error>,
}

impl Workspace {
    pub(super) fn new(folder: Folder, writer: Writer, settings: Settings, syncs: Runner) -> Self {
        Self {
            open: OpenList::none(settings.layout("", folder.language)),
            cache: Cache::new(folder.language),
            seen_files: SeenFiles::default(),
            journal: Journal::open(&folder),
            save_problem: None,
            settings_problem: None,
            prices_problem: None,
            folder,
            writer,
            syncs: Syncs(syncs),
            settings,
        }
    }

    pub(super) fn language(&self) -> Language {
        self.folder.language
    }

    pub(super) fn layout(&self, list: &str) -> Layout {
        self.settings.layout(list, self.language())
    }

    /// Changes settings that have no bearing on the rows.
    pub(super) fn change_settings(
        &mut self,
        change: impl Fn(&mut Settings) + Send + Sync + 'static,
    ) {
        change(&mut self.settings);
        self.writer.change_settings(Box::new(change));
    }

    pub(super) fn note(&mut self, glance: Glance) {
        self.settings.note(&glance);
        self.writer.note(glance);
    }

    /// Changes the settings, and has the rows follow.
    pub(super) fn change_layout(&mut self, change: impl Fn(&mut Settings) + Send + Sync + 'static) {
        // Other categories can give an untidy file another meaning than earlier edits were made for.
        self.writer.save_now();
        self.change_settings(change);
        self.follow_settings();
    }

    pub(super) fn follow_settings(&mut self) {
        let layout = self.layout(&self.open.name);
        // A name in a file may lead to another category now.
        if !layout.categories.reads_like(self.categories()) {
            self.reload();
        }
        self.open.board.set_layout(layout);
    }

    /// Has every list that is in use read again. The outcome arrives as reports.
    pub(super) fn reload(&self) {
        let mut stale = self.folder.lists(&self.settings).unwrap_or_default();
        let gone = self.cache.names().filter(|list| !stale.contains(list));
        let gone: Vec<String> = gone.cloned().collect();
        stale.retain(|list| !self.cache.is_unread(list));
        stale.extend(gone);
        stale.extend(self.open.exists.then(|| self.open.name.clone()));
        let files = [Seen::Settings, Seen::Prices, Seen::Journal].into_iter();
        (files.chain(stale.into_iter().map(Seen::List))).for_each(|file| self.writer.reread(file));
    }

    /// Notices that another list is open, or that the open one was linked or unlinked.
    pub(super) fn follow_link(&self) {
        self.syncs.0.show(&self.open.name);
    }

    /// Any list's items, read now if need be. A list that does not exist has none.
    pub(super) fn entries(&self, list: &str) -> Result<Vec<Entry>> {
        let mut entries = match list == self.open.name {
            true => self.open.entries()?,
            false if self.cache.is_unread(list) => self
                .folder
                .read(list, self.categories())?
                .unwrap_or_default(),
            false => self.cache.entries(list)?.to_vec(),
        };
        // A category may have been renamed since they were read.
        self.categories().respell(&mut entries);
        Ok(entries)
    }

    pub(super) fn read_if_unread(&mut self, list: &str) {
        if self.cache.is_unread(list) {
            match self.folder.read(list, self.categories()).transpose() {
                Some(content) => self.cache.set(list, content),
                None => drop(self.cache.remove(list)),
            }
        }
    }

    /// Takes `content` as what a list holds now.
    pub(super) fn set_content(&mut self, list: &str, content: Result<Vec<Entry>>) {
        if list == self.open.name {
            self.make_open_list_exist();
            self.open.update(content, |item| item.is_new);
        } else {
            self.cache.set(list, content);
        }
    }

    /// For an open list that may have had no file until now.
    pub(super) fn make_open_list_exist(&mut self) {
        if !std::mem::replace(&mut self.open.exists, true) {
            self.remember_open_list();
        }
    }

    /// Makes the open list the one that the next start opens.
    pub(super) fn remember_open_list(&mut self) {
        let list = self.open.name.clone();
        if self.settings.last_list.as_ref() != Some(&list) || self.settings.is_leftover(&list) {
            self.change_settings(move |settings| {
                settings.use_leftover(&list);
                settings.last_list = Some(list.clone());
            });
        }
    }
}
