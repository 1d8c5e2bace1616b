//! Lists for a program that makes one change and ends.

use std::collections::HashMap;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crate::assist::{bought::Basket, suggest};
use crate::disk::folder::{Folder, QUIET};
use crate::disk::prices::PricesFile;
use crate::disk::settings::{self, Settings, SettingsFile};
use crate::error::{Error, Result};
use crate::format::{self, Export, Imported, ReadError};
use crate::item::{amount, price::PriceChange};
use crate::list::category::Categories;
use crate::list::command::add::{self, Added, Filing, NewAmount, Source};
use crate::list::command::undo::{self, Done};
use crate::list::command::{remove, tick, Plan};
use crate::list::items::Entries;
use crate::list::{board::Board, edit, name};
use crate::{Entry, Language, ListSummary, Price};

/// How long to wait for another writer, or for a file that is still being copied in.
const PATIENCE: Duration = Duration::from_secs(10);

/// How [`Store::add_with`] and [`Store::import_with`] go about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AddOptions {
    /// Whether new items are given a category.
    pub filing: Filing,
    /// Adds up amounts in like units and keeps both items otherwise, where a new amount would
    /// replace the old one.
    pub sum: bool,
    /// Changes nothing, and only gives the report.
    pub dry_run: bool,
}

impl From<Filing> for AddOptions {
    fn from(filing: Filing) -> Self {
        Self {
            filing,
            sum: false,
            dry_run: false,
        }
    }
}

/// What adding did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AddReport {
    /// How many items were new, and how many were not.
    pub counts: Added,
    /// The items whose amounts were replaced or added to.
    pub new_amounts: Vec<NewAmount>,
    /// Each name whose price an import replaced with another, with the price before and after.
    pub new_prices: Vec<(String, Price, Price)>,
    /// After a dry run, the whole list as [`Store::show`] would give it.
    pub preview: Option<Vec<Entry>>,
}

/// The data folder. A change is on disk when its call returns, and is made whole or not at all.
///
/// Lists are found by their exact name, or else by a name that differs only in case and accents.
pub struct Store {
    folder: Folder,
    settings: SettingsFile,
    settings_problem: Option<Error>,
    pub(crate) categories: Categories,
    /// Whether a list goes to the backup folder before it is changed.
    pub(crate) backs_up: bool,
    /// If it is set, each change to a list replaces it.
    pub(crate) journal: Option<Done>,
}

impl Store {
    /// Opens `folder`, or the user's own data folder. Writes nothing.
    pub fn open(folder: Option<PathBuf>, language: Language) -> Result<Self> {
        let folder = Folder::find(folder, language)?;
        let (settings, settings_problem) = SettingsFile::open(&folder);
        Ok(Self {
            categories: settings.categories(),
            folder,
            settings,
            settings_problem,
            backs_up: false,
            journal: None,
        })
    }

    /// What was wrong with the settings. The store works all the same.
    pub fn settings_problem(&self) -> Option<&Error> {
        self.settings_problem.as_ref()
    }

    /// Whether `name` is one of the user's categories, in any language that files may name it in.
    pub fn knows_category(&self, name: &str) -> bool {
        self.categories.get(name).is_some()
    }

    /// Reads a list file, in our own form or as people type one, into entries in file order.
    /// A file that cannot be a text list, such as JSON, is refused with [`ReadError::NeedsImport`].
    pub fn read_list(&self, bytes: &[u8]) -> std::result::Result<Vec<Entry>, ReadError> {
        format::read_list(bytes, &self.categories)
    }

    /// Reads one unticked `[Category:]text` under a list file's colon rule. Markers, bullets and
    /// headings are plain text here. Gives `None` only if `item` is blank.
    pub fn read_item(&self, item: &str) -> Option<Entry> {
        format::read_typed(item, &self.categories)
    }

    /// Reads a list in any [`Format`](format::Format), for [`Store::import_with`]. The content
    /// decides the format, and `name`, the file's, settles what the content leaves open.
    pub fn read_any(
        &self,
        bytes: &[u8],
        name: Option<&str>,
    ) -> std::result::Result<Imported, ReadError> {
        format::read_any(bytes, name, &self.categories)
    }

    /// Reads the things that a chat message asks for, for [`Store::import_with`]. One that asks for
    /// nothing is refused with [`ReadError::AsksForNothing`].
    pub fn read_message(&self, bytes: &[u8]) -> std::result::Result<Imported, ReadError> {
        format::read_message(bytes, &self.categories)
    }

    /// Every list, in the list manager's order.
    pub fn lists(&self) -> Result<Vec<ListSummary>> {
        let summary = |list: &String| {
            let read = self.folder.read(list, &self.categories).transpose()?;
            Some(ListSummary::new(
                list,
                self.folder.language,
                read.as_deref(),
            ))
        };
        let names = self.folder.lists(self.settings.get())?;
        let mut lists: Vec<_> = names.iter().filter_map(summary).collect();
        ListSummary::sort(&mut lists, self.folder.language);
        Ok(lists)
    }

    /// A list's items in display order, with their categories as they are shown.
    pub fn show(&self, list: &str) -> Result<Vec<Entry>> {
        Ok(self.read(list)?.as_shown())
    }

    /// A list with its prices. [`Export::Shopper`] names the categories as the list's file does,
    /// and the other formats as they are shown.
    pub fn export(&self, list: &str, format: Export) -> Result<String> {
        let entries = match format {
            Export::Shopper => self.read(list)?.in_order(),
            _ => self.show(list)?,
        };
        let (prices, language) = (PricesFile::read(&self.folder).prices, self.folder.language);
        let price_of = |text: &str| prices.of(text);
        Ok(format::write_as(
            list, &entries, format, &price_of, language,
        ))
    }

    /// What is wrong with the file of prices. Those that can be read are used all the same.
    pub fn prices_problem(&self) -> Option<Error> {
        PricesFile::read(&self.folder).problem
    }

    /// Gives the item with this text a price on every list, or none. Returns the one that it had.
    pub fn set_price(&mut self, text: &str, price: Option<Price>) -> Result<Option<Price>> {
        let replaced = self.save_prices(&[PriceChange::new(text, price, self.folder.language)?])?;
        Ok(replaced.into_iter().flatten().next())
    }

    /// Adds items as the user would on the watch: one that is there already is unticked, and
    /// all of them count towards the suggestions. Makes the list if needed.
    pub fn add_with(
        &mut self,
        list: &str,
        entries: &[Entry],
        options: AddOptions,
    ) -> Result<AddReport> {
        let entries = add::prepare(entries, &self.categories)?;
        let report = self.add_from(Source::Typed, list, &entries, options)?;
        if !options.dry_run {
            let (now, language) = (settings::now(), self.folder.language);
            self.change_settings(move |s| add::remember(&mut s.history, &entries, now, language));
        }
        Ok(report)
    }

    /// Merges a file into a list. An item that the file has twice ends up there twice. One of our
    /// own exports is never filed, since the copy would then differ from the list that was exported.
    ///
    /// The file's prices are saved after its items. If they would be refused, nothing changes.
    pub fn import_with(
        &mut self,
        list: &str,
        file: &Imported,
        mut options: AddOptions,
    ) -> Result<AddReport> {
        let mut entries = file.entries.clone();
        if file.is_export {
            options.filing = Filing::Off;
            self.categories.translate(&mut entries);
        }
        let entries = add::prepare(&entries, &self.categories)?;
        let changes = (file.prices.iter())
            .map(|(text, price)| PriceChange::new(text, Some(*price), self.folder.language));
        let changes = changes.collect::<Result<Vec<_>>>()?;
        if changes.is_empty() {
            return self.add_from(Source::List, list, &entries, options);
        }
        let mut replaced = PricesFile::read(&self.folder).change(&changes)?;
        let report = self.add_from(Source::List, list, &entries, options)?;
        if !options.dry_run {
            replaced = self.save_prices(&changes)?;
        }
        let new_prices = (changes.into_iter().zip(replaced))
            .filter_map(|(change, before)| Some((change.name, before?, change.price?)))
            .filter(|(_, before, after)| before != after);
        Ok(AddReport {
            new_prices: new_prices.collect(),
            ..report
        })
    }

    /// Ticks or unticks the items with these names, and says how many there are.
    pub fn set_checked(&mut self, list: &str, names: &[String], checked: bool) -> Result<usize> {
        // As with a tap, an untick takes a tick back.
        let command = |items: &Entries| tick::named(items, names, checked);
        Ok(self.save(&self.existing(list)?, command)?.0)
    }

    /// Removes the items with these names, and says how many there were.
    pub fn remove(&mut self, list: &str, names: &[String]) -> Result<usize> {
        self.run(&self.existing(list)?, |items| remove::named(items, names))
    }

    /// What the watch would offer for `typed`, best first.
    pub fn suggest(&self, typed: &str) -> Vec<String> {
        let history = &self.settings.get().history;
        suggest::texts(history, self.folder.language, typed, settings::now())
    }

    #[cfg(test)]
    pub(crate) fn faults(&self) -> crate::disk::faults::Faults {
        self.folder.files.faults.clone()
    }

    pub(crate) fn settings(&self) -> &Settings {
        self.settings.get()
    }

    fn find_list(&self, list: &str) -> Result<Option<String>> {
        name::check(list)?;
        Ok(name::find(
            &self.folder.lists(self.settings.get())?,
            list,
            self.folder.language,
        )
        .cloned())
    }

    pub(crate) fn existing(&self, list: &str) -> Result<String> {
        (self.find_list(list)?).ok_or_else(|| Error::NoSuchList(list.to_owned()))
    }

    pub(crate) fn add_from(
        &mut self,
        source: Source,
        list: &str,
        entries: &[Entry],
        options: AddOptions,
    ) -> Result<AddReport> {
        let list = self.folder.existing_or_new(list, self.settings.get())?;
        // Finding categories is slow for a long list, so it is done before the lock is taken.
        let history = &self.settings.get().history;
        let category = |text| add::category_for(text, history, &self.categories);
        // By name, since a sum has a text that none of the entries has.
        let language = self.folder.language;
        let name = |text: &str| amount::whole_name(text, language).into_owned();
        let found: HashMap<String, String> = (entries.iter())
            .filter(|entry| options.filing == Filing::Automatic && entry.category.is_none())
            .filter_map(|entry| Some((name(&entry.text), category(&entry.text)?)))
            .collect();
        let request = add::Request {
            entries,
            source,
            sums: options.sum,
            categorise: &|text| found.get(&name(text)).cloned(),
        };
        let new_amount = |edit: &_| NewAmount::of(edit, language);
        let command = |items: &Entries| {
            let plan = add::items(items, &request)?;
            let report = AddReport {
                counts: plan.outcome,
                new_amounts: plan.edits.iter().filter_map(new_amount).collect(),
                new_prices: Vec::new(),
                preview: None,
            };
            Ok(plan.with_outcome(report))
        };
        if !options.dry_run {
            return self.run(&list, command);
        }
        let mut entries = self
            .folder
            .read(&list, &self.categories)?
            .unwrap_or_default();
        let plan = command(&Entries::new(&entries, self.folder.language))?;
        edit::apply(&mut entries, &plan.edits);
        Ok(AddReport {
            preview: Some(self.arrange(&list, entries).as_shown()),
            ..plan.outcome
        })
    }

    pub(crate) fn read(&self, list: &str) -> Result<Board> {
        let list = self.existing(list)?;
        let entries = self.folder.read(&list, &self.categories)?;
        Ok(self.arrange(
            &list,
            entries.ok_or_else(|| Error::NoSuchList(list.clone()))?,
        ))
    }

    fn arrange(&self, list: &str, entries: Vec<Entry>) -> Board {
        Board::new(
            entries,
            self.settings.get().layout(list, self.folder.language),
        )
    }

    /// As [`Store::save`], and remembers what was bought.
    pub(crate) fn run<T>(
        &mut self,
        list: &str,
        command: impl Fn(&Entries) -> Result<Plan<T>>,
    ) -> Result<T> {
        let (outcome, basket) = self.save(list, command)?;
        if let Some(basket) = basket {
            let (now, language) = (settings::now(), self.folder.language);
            self.change_settings(move |settings| settings.history.buy(&basket, now, language));
        }
        Ok(outcome)
    }

    /// Runs a command on the list as its file has it, and saves the result, all under the lock.
    pub(crate) fn save<T>(
        &mut self,
        list: &str,
        command: impl Fn(&Entries) -> Result<Plan<T>>,
    ) -> Result<(T, Option<Basket>)> {
        let attempt = || {
            let lock = self.folder.lock(PATIENCE)?;
            self.folder.clear_stale(&lock);
            let mut draft = self.folder.draft(&lock, list, &self.categories, QUIET)?;
            let plan = command(&Entries::new(&draft.entries, self.folder.language))?;
            draft.explain(&plan.edits, self.folder.language);
            let bought = plan.edits.iter().filter_map(edit::Edit::bought);
            let basket = Basket::new(list, bought, || draft.entries.iter().any(|it| !it.checked));
            let is_change = plan.edits.iter().any(edit::Edit::has_effect);
            edit::apply(&mut draft.entries, &plan.edits);
            let after = Entries::new(&draft.entries, self.folder.language);
            let done = self.journal.as_ref().map(|_| Done {
                list: list.to_owned(),
                namesakes_left: undo::namesakes_left(&after, &plan.edits),
                edits: plan.edits,
            });
            if is_change || draft.has_needs() || !draft.exists() {
                draft.back_up |= self.backs_up;
                self.folder.commit(draft)?;
            }
            Ok((plan.outcome, basket, done))
        };
        let (outcome, basket, done) = patiently(attempt)?;
        self.journal = done;
        if self.settings.get().is_leftover(list) {
            let list = list.to_owned();
            self.change_settings(move |settings| settings.use_leftover(&list));
        }
        Ok((outcome, basket))
    }

    fn save_prices(&self, changes: &[PriceChange]) -> Result<Vec<Option<Price>>> {
        patiently(|| PricesFile::save(&self.folder, &self.folder.lock(PATIENCE)?, changes))
    }

    /// The items are safe by now, so a failure here is only logged.
    pub(crate) fn change_settings(
        &mut self,
        change: impl Fn(&mut Settings) + Send + Sync + 'static,
    ) {
        self.settings.change(Box::new(change));
        let lock = self.folder.lock(PATIENCE);
        if let Err(error) = lock.and_then(|lock| self.settings.save(&lock)) {
            log::warn!("the settings were not saved: {error}");
        }
    }
}

/// Tries again for as long as another program is in the way.
fn patiently<T>(attempt: impl Fn() -> Result<T>) -> Result<T> {
    let start = Instant::now();
    loop {
        match attempt() {
            Err(Error::Busy(_)) if start.elapsed() < PATIENCE => {
                std::thread::sleep(Duration::from_millis(50));
            }
            outcome => return outcome,
        }
    }
}
