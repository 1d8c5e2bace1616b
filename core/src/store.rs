//! Lists for a program that makes one change and ends.

use std::path::PathBuf;

use crate::assist::suggest;
use crate::change::{self, Action, Addition, Filing, Request, Review, Step, Which, World};
use crate::disk::folder::Folder;
use crate::disk::prices::PricesFile;
use crate::disk::settings::{self, Settings, SettingsFile};
use crate::error::{Error, Result};
use crate::format::{self, Imported, ReadError, Vocabulary};
use crate::language::text;
use crate::list::category::Categories;
use crate::list::{board::Board, name};
use crate::saving::{patiently, Clerk, Desk, Journal, PATIENCE};
use crate::{Entry, Language, ListSummary, Price, Rate};

/// The data folder. A change is on disk when its call returns, and is made whole or not at all.
///
/// Lists are found by their exact name, or else by a name that differs only in case and accents.
pub struct Store {
    folder: Folder,
    settings: SettingsFile,
    settings_problem: Option<Error>,
    pub(crate) categories: Categories,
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

    /// The language and the categories that files are read with.
    pub fn vocabulary(&self) -> &dyn Vocabulary {
        &self.categories
    }

    /// Reads the things that a chat message asks for, for an [`Addition`]. One that asks for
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

    /// As [`Store::show`], with the categories as the list's file names them.
    pub fn stored(&self, list: &str) -> Result<Vec<Entry>> {
        Ok(self.read(list)?.in_order())
    }

    /// What gives the rate on `list` for an item's text.
    pub fn rates(&self, list: &str) -> Result<impl Fn(&str) -> Option<Rate>> {
        let (list, prices) = (self.existing(list)?, PricesFile::read(&self.folder).prices);
        Ok(move |text: &str| prices.of(text, &list).cloned())
    }

    /// What is wrong with the file of prices. Those that can be read are used all the same.
    pub fn prices_problem(&self) -> Option<Error> {
        PricesFile::read(&self.folder).problem
    }

    /// Gives all that `text` asks for a price, or none. With no `list`, the price is for the lists
    /// that have none of their own, and a price is forgotten on them all.
    pub fn set_price(
        &mut self,
        list: Option<&str>,
        text: &str,
        price: Option<Price>,
    ) -> Result<Review> {
        let (list, text) = (
            list.map(|it| self.existing(it)).transpose()?,
            text::clean(text),
        );
        let rate = price.map(|it| Rate::for_all(&text, it, self.folder.language));
        self.change(&list.unwrap_or_default(), Action::Price(text, rate))
    }

    /// Puts items on a list, and makes the list if needed.
    pub fn add(&mut self, list: &str, addition: Addition) -> Result<Review> {
        let list = self.folder.existing_or_new(list, self.settings())?;
        self.change(&list, self.adding(addition))
    }

    /// Finding categories is slow for a long list, so it is done before the lock is taken.
    pub(crate) fn adding(&self, mut addition: Addition) -> Action {
        let is_filed =
            |it: &&Entry| it.category.is_none() && addition.mode().filing == Filing::Automatic;
        let desk = self.desk();
        let filed = addition
            .entries
            .iter()
            .filter(is_filed)
            .map(|it| (it.text.clone(), desk.category_for(&it.text)));
        addition.filed = filed.collect();
        Action::Add(addition)
    }

    /// What [`Store::add`] would do, and what [`Store::show`] would then give. Changes nothing.
    pub fn review(&self, list: &str, addition: Addition) -> Result<(Review, Vec<Entry>)> {
        let list = self.folder.existing_or_new(list, self.settings())?;
        let mut desk = self.desk();
        let mut plan = change::plan(&desk, Request::new(&list, Action::Add(addition)))?;
        desk.try_out(&mut plan.change)?;
        Ok((
            plan.review,
            self.arrange(&list, desk.entries(&list)?).as_shown(),
        ))
    }

    /// Ticks or unticks the items with these names.
    pub fn set_checked(&mut self, list: &str, names: &[String], checked: bool) -> Result<Review> {
        self.change(
            &self.existing(list)?,
            Action::Tick(Which::Named(names.to_vec()), checked),
        )
    }

    /// Removes the items with these names.
    pub fn remove(&mut self, list: &str, names: &[String]) -> Result<Review> {
        self.change(
            &self.existing(list)?,
            Action::Remove(Which::Named(names.to_vec())),
        )
    }

    /// Takes back the step with this id, or else the last one, whoever made it.
    pub fn undo(&mut self, step: Option<u64>) -> Result<Review> {
        let review = self.commit(&|journal| {
            let last = || journal.steps().next().map(|it| it.0);
            let (list, undo) = journal.undo(step.or_else(last).ok_or(Error::NothingToUndo)?);
            Ok(Request::new(&list, undo))
        })?;
        review
            .step
            .is_some()
            .then_some(review)
            .ok_or(Error::UndoLost)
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

    pub(crate) fn existing(&self, list: &str) -> Result<String> {
        name::check(list)?;
        let lists = self.folder.lists(self.settings())?;
        let found = name::find(&lists, list, self.folder.language).cloned();
        found.ok_or_else(|| Error::NoSuchList(list.to_owned()))
    }

    /// `wanted` as the name of a new list, or as the new name of the one that is being renamed.
    pub(crate) fn free_name(&self, wanted: &str, renamed: Option<&str>) -> Result<String> {
        let lists = self.folder.lists(self.settings())?;
        let others = lists.iter().filter(|it| Some(it.as_str()) != renamed);
        name::free(wanted, others, self.folder.language)
    }

    /// The step with this id, if the journal has it.
    pub(crate) fn step(&self, id: u64) -> Option<Step> {
        Journal::open(&self.folder)
            .change(id)?
            .step(self.folder.language)
    }

    pub(crate) fn read(&self, list: &str) -> Result<Board> {
        let list = self.existing(list)?;
        let entries = self.folder.read(&list, &self.categories)?;
        Ok(self.arrange(
            &list,
            entries.ok_or_else(|| Error::NoSuchList(list.clone()))?,
        ))
    }

    /// For a look that needs no lock.
    fn desk(&self) -> Desk<'_> {
        Desk::new(&self.folder, self.settings(), &|_| None)
    }

    fn arrange(&self, list: &str, entries: Vec<Entry>) -> Board {
        Board::new(entries, self.settings().layout(list, self.folder.language))
    }

    /// `list` is a name as it is stored.
    fn change(&mut self, list: &str, action: Action) -> Result<Review> {
        self.commit(&|_| Ok(Request::new(list, action.clone())))
    }

    pub(crate) fn commit(
        &mut self,
        request: &dyn Fn(&Journal) -> Result<Request>,
    ) -> Result<Review> {
        patiently(|| {
            let lock = self.folder.lock(PATIENCE)?;
            self.folder.clear_stale(&lock);
            Ok(Clerk::new(&self.folder, &lock, &mut self.settings)
                .carry_out(request)?
                .review)
        })
    }
}
