//! A copy of the files, on which changes are planned and tried before anything is written.

use std::cell::{OnceCell, RefCell, RefMut};
use std::collections::{HashMap, HashSet};
use std::time::Duration;

use super::intent::intent;
use crate::assist::revision::Revision;
use crate::change::{Change, Edits, List, Target, World};
use crate::disk::folder::{Draft, Folder};
use crate::disk::prices::{self, PricesFile};
use crate::disk::settings::{Settings, SettingsChange};
use crate::disk::trail::digest;
use crate::error::Result;
use crate::item::price::{PriceChange, Prices};
use crate::list::category::Categories;
use crate::list::{edit, items::Entries};
use crate::Entry;

/// What it takes to make the files like the copy.
pub(super) enum Write {
    List(String),
    /// Removes the empty file of a list whose making is undone.
    Discard(String),
    Rename(String, String),
    /// With the id of the change, whose undo can bring the list's link back.
    Delete(String, u64),
    RestoreLink(String, u64),
    Prices(Vec<PriceChange>),
    Settings(SettingsChange),
}

pub(super) struct Sheet {
    pub(super) draft: Result<Draft>,
    exists: bool,
}

/// For each list, how long its file must have been left alone. `None` reads it as it is.
pub(super) type Quiet<'a> = &'a dyn Fn(&str) -> Option<Duration>;

pub(crate) struct Desk<'a> {
    folder: &'a Folder,
    quiet: Quiet<'a>,
    settings: Settings,
    categories: Categories,
    prices: OnceCell<PricesFile>,
    /// Each list is read when it is first needed.
    sheets: RefCell<HashMap<String, Sheet>>,
    /// The change that is being tried, without its effects.
    trying: Change,
    pub(super) writes: Vec<Write>,
    /// The lists in which an edit did not find its item.
    pub(super) unplaced: Vec<String>,
}

impl<'a> Desk<'a> {
    pub(crate) fn new(folder: &'a Folder, settings: &Settings, quiet: Quiet<'a>) -> Self {
        Self {
            folder,
            quiet,
            categories: settings.categories(folder.language),
            settings: settings.clone(),
            prices: OnceCell::new(),
            sheets: RefCell::default(),
            trying: Default::default(),
            writes: Vec::new(),
            unplaced: Vec::new(),
        }
    }

    /// Makes `change` on the copy, and leaves it as it turned out.
    pub(crate) fn try_out(&mut self, change: &mut Change) -> Result<()> {
        self.trying = Change {
            id: change.id,
            kind: change.kind,
            undoes: change.undoes,
            is_merge: change.is_merge,
            ..Change::default()
        };
        change
            .effects
            .iter_mut()
            .try_for_each(|effect| effect.apply(self))
    }

    pub(super) fn sheet(&self, list: &str) -> RefMut<'_, Sheet> {
        let read = || Sheet {
            draft: self
                .folder
                .draft(list, &self.categories, (self.quiet)(list)),
            exists: self.folder.has_file(list),
        };
        RefMut::map(self.sheets.borrow_mut(), |all| {
            all.entry(list.to_owned()).or_insert_with(read)
        })
    }

    /// Takes a list off the desk, and gives what it held.
    fn take(&mut self, list: &str) -> Sheet {
        let mut sheet = self.sheet(list);
        let draft = Ok(Draft::default());
        std::mem::replace(
            &mut *sheet,
            Sheet {
                draft,
                exists: false,
            },
        )
    }

    pub(crate) fn entries(&self, list: &str) -> Result<Vec<Entry>> {
        let sheet = self.sheet(list);
        let mut entries = sheet.draft.as_ref().map_err(Clone::clone)?.entries.clone();
        self.categories.respell(&mut entries);
        Ok(entries)
    }

    /// If the list's file stops in the middle of a line, as a copy that broke off does, the text of
    /// its last item. Half a letter is left out.
    pub(crate) fn unfinished_text(&self, list: &str) -> Option<String> {
        let sheet = self.sheet(list);
        let draft = sheet.draft.as_ref().ok()?;
        let (bytes, last) = (draft.old_bytes(), draft.entries.len().checked_sub(1)?);
        let whole = match std::str::from_utf8(bytes) {
            _ if bytes.ends_with(b"\n") || bytes.ends_with(b"\r") => return None,
            Err(cut) if cut.error_len().is_none() => &bytes[..cut.valid_up_to()],
            _ => bytes,
        };
        let entries = self.folder.parse(list, whole, &self.categories).ok()?;
        Some(
            entries
                .get(last)
                .map_or(String::new(), |it| it.text.clone()),
        )
    }

    pub(super) fn take_prices(&mut self) -> PricesFile {
        (self.prices.take()).unwrap_or_else(|| PricesFile::read(self.folder))
    }
}

impl World for Desk<'_> {
    fn settings(&self) -> &Settings {
        &self.settings
    }

    fn categories(&self) -> &Categories {
        &self.categories
    }

    fn prices(&self) -> Result<&Prices> {
        let file = self.prices.get_or_init(|| PricesFile::read(self.folder));
        prices::check_writable(file.problem.as_ref()).map(|()| &file.prices)
    }

    fn list_names(&self) -> Vec<String> {
        self.folder.lists(&self.settings).unwrap_or_default()
    }

    fn list(&self, name: &str) -> Result<List<'_>> {
        Ok(List::Read(Entries::new(
            self.entries(name)?,
            self.folder.language,
        )))
    }

    fn has_list(&self, name: &str) -> bool {
        self.sheet(name).exists && !self.folder.is_leftover(name, &self.settings)
    }

    fn asked_for_by_others(&self, list: &str) -> HashSet<String> {
        self.folder.asked_for_by_others(list)
    }
}

impl Target for Desk<'_> {
    fn edit(&mut self, edits: &mut Edits) -> Result<()> {
        let (list, change) = (edits.list.clone(), &self.trying);
        let mut sheet = self.sheet(&list);
        let Sheet { draft, exists } = &mut *sheet;
        let draft = draft.as_mut().map_err(|error| error.clone())?;
        self.categories.respell(&mut draft.entries);
        let mut are_placed = true;
        match &edits.text {
            Some(text) => {
                draft.entries = self
                    .folder
                    .parse(&list, text.as_bytes(), &self.categories)?
            }
            None => (edits.edits, are_placed) = edit::apply(&mut draft.entries, &edits.edits),
        }
        draft.text = edits.text.clone().map(String::into_bytes);
        draft.back_up |= edits.back_up;
        draft.ledger.take_if(|_| change.is_merge);
        draft.intent = intent(change, edits, self.folder.language);
        // A file that is not in our own form stays as it is until an item changes.
        let is_edited = edits
            .edits
            .iter()
            .any(|it| it.has_effect() || it.asked.is_none());
        let is_new = !*exists && (edits.create || !draft.entries.is_empty());
        let is_written =
            is_new || (*exists && (is_edited || draft.text.is_some() || draft.has_needs()));
        let is_discarded = edits.discard && draft.entries.is_empty() && draft.ledger.is_none();
        edits.digests = [digest(draft.old_bytes()), digest(&draft.new_bytes())];
        let write = match is_discarded {
            true => exists.then(|| Write::Discard(list.clone())),
            false => is_written.then(|| Write::List(list.clone())),
        };
        *exists = (*exists || is_new) && !is_discarded;
        drop(sheet);
        self.writes.extend(write);
        self.unplaced.extend((!are_placed).then_some(list));
        Ok(())
    }

    fn set_prices(&mut self, changes: &mut [PriceChange]) -> Result<()> {
        let mut file = self.take_prices();
        let replaced = file.change(changes);
        self.prices = file.into();
        (changes.iter_mut().zip(replaced?)).for_each(|(it, before)| it.before = before);
        self.writes.push(Write::Prices(changes.to_vec()));
        Ok(())
    }

    fn revise(&mut self, revisions: &mut [Revision]) {
        (revisions.iter_mut()).for_each(|it| *it = self.settings.history.revise(it));
        let made = revisions.to_vec();
        let revise =
            move |it: &mut Settings| made.iter().for_each(|one| drop(it.history.revise(one)));
        self.writes.push(Write::Settings(Box::new(revise)));
    }

    fn rename(&mut self, from: &str, to: &str) {
        let sheet = self.take(from);
        self.sheets.get_mut().insert(to.to_owned(), sheet);
        self.writes
            .push(Write::Rename(from.to_owned(), to.to_owned()));
    }

    fn delete(&mut self, removals: &mut Edits) {
        if let Ok(draft) = self.take(&removals.list).draft {
            let removal = |it| edit::Edit::new(Some(it), None);
            removals.edits = draft.entries.iter().map(removal).collect();
            removals.digests = [digest(draft.old_bytes()), digest(&[])];
        }
        self.writes
            .push(Write::Delete(removals.list.clone(), self.trying.id));
    }

    fn restore_link(&mut self, list: &str) {
        let restore = |deletion| Write::RestoreLink(list.to_owned(), deletion);
        self.writes.extend(self.trying.undoes.map(restore));
    }

    fn configure(&mut self, change: SettingsChange) {
        change(&mut self.settings);
        self.categories = self.settings.categories(self.folder.language);
        self.writes.push(Write::Settings(change));
    }
}
