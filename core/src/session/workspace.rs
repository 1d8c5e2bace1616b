//! The lists and settings as the app has them, kept in step with the writer thread.

use super::cache::Cache;
use super::open_list::OpenList;
use super::seen::SeenFiles;
use crate::disk::folder::Folder;
use crate::disk::job::{Edits, Job};
use crate::disk::settings::{Settings, SettingsChange};
use crate::disk::writer::Writer;
use crate::error::{Error, Result};
use crate::list::category::Categories;
use crate::list::command::{add, Plan};
use crate::list::layout::Layout;
use crate::list::route::Cause;
use crate::sharing::runner::Runner;
use crate::{Entry, ItemId, Language};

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
    settings: Settings,
    /// A change to that copy which the writer gets only with the next one, or at a rest.
    postponed: Option<SettingsChange>,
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
            postponed: None,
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

    pub(super) fn settings(&self) -> &Settings {
        &self.settings
    }

    /// In the open list's aisle order.
    pub(super) fn categories(&self) -> &Categories {
        &self.open.board.layout().categories
    }

    pub(super) fn layout(&self, list: &str) -> Layout {
        self.settings.layout(list, self.language())
    }

    /// The category that a new item with this text gets.
    pub(super) fn category_for(&self, text: &str) -> Option<String> {
        add::category_for(text, &self.settings.history, self.categories())
    }

    /// Changes settings that have no bearing on the rows.
    pub(super) fn change_settings(
        &mut self,
        change: impl Fn(&mut Settings) + Send + Sync + 'static,
    ) {
        self.save_postponed();
        self.postpone(Box::new(change));
        self.save_postponed();
    }

    /// Makes a change that is not worth a write of its own. It must do all that the last such one did.
    pub(super) fn postpone(&mut self, change: SettingsChange) {
        change(&mut self.settings);
        self.postponed = Some(change);
    }

    pub(super) fn save_postponed(&mut self) {
        if let Some(change) = self.postponed.take() {
            self.writer.change_settings(change);
        }
    }

    /// Changes the settings, and has the rows follow.
    pub(super) fn change_layout(&mut self, change: impl Fn(&mut Settings) + Send + Sync + 'static) {
        // Other categories can give an untidy file another meaning than earlier edits were made for.
        self.writer.save_now();
        self.change_settings(change);
        self.follow_settings();
    }

    /// Takes in the settings as another program has left them.
    pub(super) fn replace_settings(&mut self, settings: Settings) {
        self.settings = settings;
        (self.postponed.iter()).for_each(|change| change(&mut self.settings));
        self.follow_settings();
    }

    fn follow_settings(&mut self) {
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
        self.writer.reread_settings();
        self.writer.reread_prices();
        stale.iter().for_each(|list| self.writer.reread(list));
    }

    /// Notices that another list is open, or that the open one was linked or unlinked.
    pub(super) fn follow_link(&self) {
        self.syncs.0.show(&self.open.name);
    }

    /// Carries out a plan for the open list.
    pub(super) fn carry_out<T>(&mut self, plan: Plan<T>) -> Result<T> {
        if !plan.edits.is_empty() {
            let job = Edits::new(&self.open.name, plan.edits);
            self.apply_to_item(job, plan.item, Cause::User)?;
        }
        Ok(plan.outcome)
    }

    /// Makes edits to any list, and has them saved.
    pub(super) fn apply(&mut self, job: Edits) -> Result<()> {
        self.apply_to_item(job, None, Cause::User)
    }

    /// As [`Workspace::apply`]. A lone edit to the open list takes no longer on a long list.
    pub(super) fn apply_to_item(
        &mut self,
        mut job: Edits,
        item: Option<ItemId>,
        cause: Cause,
    ) -> Result<()> {
        let is_open = job.list == self.open.name;
        self.read_if_unread(&job.list);
        if is_open {
            self.open.writable()?;
            job.create |= self.make_open_list_exist();
        } else {
            self.cache.entries(&job.list)?;
            self.see_edits(&job.list, &job.edits);
        }
        // The writer gets it first, so that not even a panic leaves a change on the screen alone.
        self.writer.save(Job::Edit(job.clone()));
        if !(is_open && matches!(&job.edits[..], [edit] if self.open.board.apply(edit, item))) {
            let mut entries = self.entries(&job.list)?;
            job.replay(&mut entries, self.categories());
            self.set_content(&job.list, Ok(entries));
        }
        if is_open {
            self.follow_trip(cause, job.edits.first().filter(|_| job.edits.len() == 1));
        }
        Ok(())
    }

    /// Any list's items, read now if need be. A list that does not exist has none.
    pub(super) fn entries(&mut self, list: &str) -> Result<Vec<Entry>> {
        self.read_if_unread(list);
        let mut entries = match list == self.open.name {
            true => self.open.entries()?,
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

    /// Whether there is a list of exactly this name.
    pub(super) fn has_list(&self, list: &str) -> bool {
        self.cache.has(list) || (self.open.exists && list == self.open.name)
    }

    /// The names of all lists.
    pub(super) fn names(&self) -> impl Iterator<Item = &String> {
        self.cache
            .names()
            .chain(self.open.exists.then_some(&self.open.name))
    }

    /// Returns true if the open list had no file until now, and so needs one made.
    pub(super) fn make_open_list_exist(&mut self) -> bool {
        let is_new = !std::mem::replace(&mut self.open.exists, true);
        if is_new {
            self.remember_open_list();
        }
        is_new
    }

    /// Makes the open list the one that the next start opens.
    pub(super) fn remember_open_list(&mut self) {
        let list = self.open.name.clone();
        self.use_leftover(&list);
        if self.settings.last_list.as_ref() != Some(&list) {
            self.change_settings(move |settings| settings.last_list = Some(list.clone()));
        }
    }

    pub(super) fn use_leftover(&mut self, list: &str) {
        if self.settings.is_leftover(list) {
            let list = list.to_owned();
            self.change_settings(move |settings| settings.use_leftover(&list));
        }
    }
}
