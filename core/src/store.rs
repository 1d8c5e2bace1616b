//! Lists for a program that makes one change and ends.

use std::collections::HashMap;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crate::assist::suggest;
use crate::disk::folder::{Folder, QUIET};
use crate::disk::settings::{self, Settings, SettingsFile};
use crate::error::{Error, Result};
use crate::format::Imported;
use crate::language::text;
use crate::list::category::Categories;
use crate::list::command::add::{self, Added, Filing, Source};
use crate::list::command::{remove, tick, Plan};
use crate::list::items::Entries;
use crate::list::{board::Board, edit, name};
use crate::{Entry, Language, ListSummary};

/// How long to wait for another writer, or for a file that is still being copied in.
const PATIENCE: Duration = Duration::from_secs(10);

/// The data folder. A change is on disk when its call returns, and is made whole or not at all.
///
/// Lists are found by their exact name, or else by a name that differs only in case and accents.
pub struct Store {
    folder: Folder,
    language: Language,
    settings: SettingsFile,
    categories: Categories,
}

impl Store {
    /// Opens `folder`, or the user's own data folder. Writes nothing.
    pub fn open(folder: Option<PathBuf>, language: Language) -> Result<Self> {
        let folder = Folder::find(folder)?;
        let (settings, problem) = SettingsFile::open(&folder);
        problem.iter().for_each(|problem| log::warn!("{problem}"));
        Ok(Self {
            categories: settings.get().categories(language),
            folder,
            language,
            settings,
        })
    }

    /// Whether `name` is one of the user's categories, in any case or language.
    pub fn knows_category(&self, name: &str) -> bool {
        self.categories.position(name).is_some()
    }

    /// Every list, in the list manager's order.
    pub fn lists(&self) -> Result<Vec<ListSummary>> {
        let summary = |list: &String| {
            let read = self.folder.read(list, &self.categories).transpose()?;
            Some(ListSummary::new(list, self.language, read.as_deref()))
        };
        let names = self.folder.lists(self.settings.get())?;
        let mut lists: Vec<_> = names.iter().filter_map(summary).collect();
        ListSummary::sort(&mut lists);
        Ok(lists)
    }

    /// A list's items in display order, with their categories as they are shown.
    pub fn show(&self, list: &str) -> Result<Vec<Entry>> {
        let list = self.existing(list)?;
        let entries = self.folder.read(&list, &self.categories)?;
        let layout = self.settings.get().layout(&list, self.language);
        let rows = Board::new(entries.ok_or(Error::NoSuchList(list))?, layout).item_rows();
        let entry = |row: &crate::Row| Entry::new(row.text(), Some(row.category()), row.checked());
        Ok(rows.iter().map(entry).collect())
    }

    /// Adds items as the user would on the watch: one that is there already is unticked, and
    /// all of them count towards the suggestions. Makes the list if needed.
    pub fn add(&mut self, list: &str, entries: &[Entry], filing: Filing) -> Result<Added> {
        let entries = add::prepare(entries, &self.categories)?;
        let added = self.add_from(Source::Typed, list, &entries, filing)?;
        let now = settings::now();
        self.change_settings(move |settings| add::remember(&mut settings.history, &entries, now));
        Ok(added)
    }

    /// Merges another list into this one. An item that `entries` has twice ends up there twice.
    pub fn import(&mut self, list: &str, entries: &[Entry], filing: Filing) -> Result<Added> {
        let entries = add::prepare(entries, &self.categories)?;
        self.add_from(Source::List, list, &entries, filing)
    }

    /// As [`Store::import`], for a file that was read. One of our own exports is never filed,
    /// since the copy would then differ from the list that was exported.
    pub fn import_file(&mut self, list: &str, file: &Imported, filing: Filing) -> Result<Added> {
        let filing = if file.is_export { Filing::Off } else { filing };
        self.import(list, &file.entries, filing)
    }

    /// Ticks or unticks the items with these names, and says how many there are.
    pub fn set_checked(&mut self, list: &str, names: &[String], checked: bool) -> Result<usize> {
        self.run(&self.existing(list)?, |items| {
            tick::named(items, names, checked)
        })
    }

    /// Removes the items with these names, and says how many there were.
    pub fn remove(&mut self, list: &str, names: &[String]) -> Result<usize> {
        self.run(&self.existing(list)?, |items| remove::named(items, names))
    }

    /// What the watch would offer for `typed`, best first.
    pub fn suggest(&self, typed: &str) -> Vec<String> {
        let history = &self.settings.get().history;
        let found = suggest::suggest(
            history,
            self.language,
            typed,
            settings::now(),
            suggest::SHOWN,
        );
        found.into_iter().map(|found| found.text).collect()
    }

    #[cfg(test)]
    pub(crate) fn faults(&self) -> crate::disk::faults::Faults {
        self.folder.files.faults.clone()
    }

    fn find_list(&self, list: &str) -> Result<Option<String>> {
        name::check(list)?;
        Ok(name::find(&self.folder.lists(self.settings.get())?, list).cloned())
    }

    fn existing(&self, list: &str) -> Result<String> {
        (self.find_list(list)?).ok_or_else(|| Error::NoSuchList(list.to_owned()))
    }

    /// The list that `list` means, or else the name to make it under.
    fn existing_or_new(&self, list: &str) -> Result<String> {
        let list = match self.find_list(list)? {
            Some(found) => found,
            None if name::is_reserved(list) => name::STARTER.to_owned(),
            None => text::clean(list),
        };
        name::check(&list).map(|()| list)
    }

    fn add_from(
        &mut self,
        source: Source,
        list: &str,
        entries: &[Entry],
        filing: Filing,
    ) -> Result<Added> {
        let list = self.existing_or_new(list)?;
        // Finding categories is slow for a long list, so it is done before the lock is taken.
        let history = &self.settings.get().history;
        let category = |text| add::category_for(text, history, &self.categories, self.language);
        let found: HashMap<&str, String> = (entries.iter())
            .filter(|entry| filing == Filing::Automatic && entry.category.is_none())
            .filter_map(|entry| Some((entry.text.as_str(), category(&entry.text)?)))
            .collect();
        let request = add::Request {
            entries,
            source,
            categorise: &|text| found.get(text).cloned(),
        };
        self.run(&list, |items| add::items(items, &request))
    }

    /// Runs a command on the list as its file has it, and saves the result, all under the lock.
    fn run<T>(&mut self, list: &str, command: impl Fn(&Entries) -> Result<Plan<T>>) -> Result<T> {
        let attempt = || {
            let lock = self.folder.lock(PATIENCE)?;
            self.folder.clear_stale(&lock);
            let mut draft = self.folder.draft(&lock, list, &self.categories, QUIET)?;
            let plan = command(&Entries::new(&draft.entries))?;
            if plan.edits.iter().any(edit::Edit::has_effect) || !draft.exists() {
                edit::apply(&mut draft.entries, &plan.edits);
                self.folder.commit(draft)?;
            }
            Ok(plan.outcome)
        };
        let start = Instant::now();
        let outcome = loop {
            match attempt() {
                Err(Error::Busy(_)) if start.elapsed() < PATIENCE => {
                    std::thread::sleep(Duration::from_millis(50));
                }
                outcome => break outcome?,
            }
        };
        if self.settings.get().is_leftover(list) {
            let list = list.to_owned();
            self.change_settings(move |settings| settings.use_leftover(&list));
        }
        Ok(outcome)
    }

    /// The items are safe by now, so a failure here is only logged.
    fn change_settings(&mut self, change: impl Fn(&mut Settings) + Send + Sync + 'static) {
        self.settings.change(Box::new(change));
        let lock = self.folder.lock(PATIENCE);
        if let Err(error) = lock.and_then(|lock| self.settings.save(&lock)) {
            log::warn!("the settings were not saved: {error}");
        }
    }
}
