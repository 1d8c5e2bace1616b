//! Lists for a program that makes one change and ends.

use std::collections::{HashMap, HashSet, VecDeque};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crate::category::Categories;
use crate::disk::folder::{Folder, QUIET};
use crate::error::{Error, Result};
use crate::list::adding::{self, Filing};
use crate::list::{board::Board, layout::Layout, name};
use crate::settings::{self, Condition, Settings};
use crate::{suggest, text, Entry, Language, ListSummary, SUGGESTIONS};

/// How long to wait for another writer, or for a file that is still being copied in.
const PATIENCE: Duration = Duration::from_secs(10);

/// The outcome of adding items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Added {
    /// How many were new.
    pub added: usize,
    /// How many were on the list already.
    pub present: usize,
}

/// The data folder. A change is on disk when its call returns, and is made whole or not at all.
///
/// Lists are found by their exact name, or else by a name that differs only in case and accents.
pub struct Store {
    folder: Folder,
    language: Language,
    settings: Settings,
    categories: Categories,
}

impl Store {
    /// Opens `folder`, or the user's own data folder. Writes nothing.
    pub fn open(folder: Option<PathBuf>, language: Language) -> Result<Self> {
        let folder = Folder::find(folder)?;
        let settings = folder.settings().map(|(settings, _)| settings);
        let settings = settings.unwrap_or_else(|error| {
            log::warn!("going on without the settings: {error}");
            Settings::fallback()
        });
        Ok(Self {
            categories: Categories::new(&settings.categories, language),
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
        let names = self.folder.lists(&self.settings)?;
        let mut lists: Vec<_> = names.iter().filter_map(summary).collect();
        ListSummary::sort(&mut lists);
        Ok(lists)
    }

    /// A list's items in display order, with their categories as they are shown.
    pub fn show(&self, list: &str) -> Result<Vec<Entry>> {
        let list = self.existing(list)?;
        let entries = self.folder.read(&list, &self.categories)?;
        let layout = Layout::new(&self.settings, &list, self.language);
        let rows = Board::new(entries.ok_or(Error::NoSuchList(list))?, layout).item_rows();
        let entry = |row: &crate::Row| Entry::new(row.text(), Some(row.category()), row.checked());
        Ok(rows.iter().map(entry).collect())
    }

    /// Adds items as the user would on the watch: one that is there already is unticked, and
    /// all of them count towards the suggestions. Makes the list if needed.
    pub fn add(&mut self, list: &str, entries: &[Entry], filing: Filing) -> Result<Added> {
        let mut entries = cleaned(entries)?;
        self.categories.respell(&mut entries);
        let added = self.merge(list, &entries, filing, true)?;
        let now = settings::now();
        self.change_settings(|settings| {
            for entry in &entries {
                settings.history.record(&entry.text, now);
                if let Some(category) = &entry.category {
                    settings.history.choose(&entry.text, Some(category), now);
                }
            }
        });
        Ok(added)
    }

    /// Merges another list into this one. An item that `entries` has twice ends up there twice.
    pub fn import(&mut self, list: &str, entries: &[Entry], filing: Filing) -> Result<Added> {
        let mut entries = cleaned(entries)?;
        self.categories.respell(&mut entries);
        self.merge(list, &entries, filing, false)
    }

    /// Ticks or unticks the items with these names, and says how many there are.
    pub fn set_checked(&mut self, list: &str, names: &[String], checked: bool) -> Result<usize> {
        self.change(&self.existing(list)?, |entries| {
            let found = find_all(entries, names)?;
            found.iter().for_each(|&at| entries[at].checked = checked);
            Ok(found.len())
        })
    }

    /// Removes the items with these names, and says how many there were.
    pub fn remove(&mut self, list: &str, names: &[String]) -> Result<usize> {
        self.change(&self.existing(list)?, |entries| {
            let found = find_all(entries, names)?;
            let mut places = 0..;
            entries.retain(|_| places.next().is_some_and(|at| !found.contains(&at)));
            Ok(found.len())
        })
    }

    /// What the watch would offer for `typed`, best first.
    pub fn suggest(&self, typed: &str) -> Vec<String> {
        let history = &self.settings.history;
        let found = suggest::suggest(history, self.language, typed, settings::now(), SUGGESTIONS);
        found.into_iter().map(|found| found.text).collect()
    }

    #[cfg(test)]
    pub(crate) fn faults(&self) -> crate::disk::faults::Faults {
        self.folder.files.faults.clone()
    }

    fn find_list(&self, list: &str) -> Result<Option<String>> {
        name::check(list)?;
        let names = self.folder.lists(&self.settings)?;
        let wanted = match name::is_reserved(list) {
            true => name::STARTER.to_owned(),
            false => text::fold(list),
        };
        let exact = names.iter().find(|name| *name == list);
        let alike = || names.iter().filter(|name| text::fold(name) == wanted).min();
        Ok(exact.or_else(alike).cloned())
    }

    fn existing(&self, list: &str) -> Result<String> {
        (self.find_list(list)?).ok_or_else(|| Error::NoSuchList(list.to_owned()))
    }

    fn merge(&mut self, list: &str, new: &[Entry], filing: Filing, once: bool) -> Result<Added> {
        let list = match self.find_list(list)? {
            Some(found) => found,
            None if name::is_reserved(list) => name::STARTER.to_owned(),
            None => text::clean(list),
        };
        name::check(&list)?;
        // Filing is slow for a long list, so it is done before the lock is taken.
        let file = |entry: &Entry| {
            let wanted = filing == Filing::Automatic && entry.category.is_none();
            let history = &self.settings.history;
            wanted.then(|| adding::file(&entry.text, history, &self.categories, self.language))?
        };
        let filed: Vec<_> = new.iter().map(|entry| (entry, file(entry))).collect();
        self.change(&list, |entries| Ok(merge(entries, &filed, once)))
    }

    fn change<T>(&mut self, list: &str, edit: impl Fn(&mut Vec<Entry>) -> Result<T>) -> Result<T> {
        let attempt = || {
            let lock = self.folder.lock(PATIENCE)?;
            self.folder.clear_stale(&lock);
            let mut draft = self.folder.draft(&lock, list, &self.categories, QUIET)?;
            let before = draft.entries.clone();
            let outcome = edit(&mut draft.entries)?;
            if draft.entries != before || !draft.exists() {
                self.folder.commit(draft)?;
            }
            Ok(outcome)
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
        if self.settings.leftovers.contains(list) {
            self.change_settings(|settings| settings.leftovers.retain(|name| name != list));
        }
        Ok(outcome)
    }

    /// The items are safe by now, so a failure here is only logged.
    fn change_settings(&mut self, change: impl FnOnce(&mut Settings)) {
        let saved = self.folder.lock(PATIENCE).and_then(|lock| {
            self.folder.change_settings(&lock, |settings, condition| {
                if condition == Condition::Damaged {
                    log::warn!("{}", Error::SettingsDamaged);
                }
                change(settings);
                self.settings.history = settings.history.clone();
                self.settings.leftovers = settings.leftovers.clone();
            })
        });
        if let Err(error) = saved {
            log::warn!("the settings were not saved: {error}");
        }
    }
}

fn cleaned(entries: &[Entry]) -> Result<Vec<Entry>> {
    let clean = |entry: &Entry| {
        let entry = Entry::new(&entry.text, entry.category.as_deref(), entry.checked);
        adding::check(&entry).map(|()| entry)
    };
    entries.iter().map(clean).collect()
}

fn by_key(entries: &[Entry], key: impl Fn(&str) -> String) -> HashMap<String, VecDeque<usize>> {
    let mut places: HashMap<_, VecDeque<_>> = HashMap::new();
    for (at, entry) in entries.iter().enumerate() {
        places.entry(key(&entry.text)).or_default().push_back(at);
    }
    places
}

/// Adds each of `new`, with the category found for it, unless it is among `entries`. With
/// `once`, an item named twice is added once.
fn merge(entries: &mut Vec<Entry>, new: &[(&Entry, Option<String>)], once: bool) -> Added {
    // An item that is there to the letter pairs up first, so that importing a file again
    // changes nothing even where it has namesakes.
    let mut same: HashMap<(&str, Option<&str>), Vec<usize>> = HashMap::new();
    for (at, entry) in entries.iter().enumerate().rev() {
        let key = (entry.text.as_str(), entry.category.as_deref());
        same.entry(key).or_default().push(at);
    }
    let twins: Vec<Option<usize>> = (new.iter())
        .map(|(entry, filed)| {
            let category = entry.category.as_deref().or(filed.as_deref());
            same.get_mut(&(entry.text.as_str(), category))?.pop()
        })
        .collect();
    let paired: HashSet<usize> = twins.iter().flatten().copied().collect();
    let mut namesakes = by_key(entries, adding::identity);
    if !once {
        (namesakes.values_mut()).for_each(|places| places.retain(|at| !paired.contains(at)));
    }

    let mut outcome = Added::default();
    for ((entry, filed), twin) in new.iter().zip(twins) {
        let places = namesakes.entry(adding::identity(&entry.text)).or_default();
        let namesake = || match once {
            true => places.front().copied(),
            false => places.pop_front(),
        };
        if let Some(at) = twin.or_else(namesake) {
            entries[at] = adding::added_again(&entries[at], entry);
            outcome.present += 1;
        } else {
            places.extend(once.then_some(entries.len()));
            entries.push(Entry {
                category: entry.category.clone().or_else(|| filed.clone()),
                ..Entry::clone(entry)
            });
            outcome.added += 1;
        }
    }
    outcome
}

/// The items that `names` mean: by their whole text, or else by their name without its amount.
fn find_all(entries: &[Entry], names: &[String]) -> Result<HashSet<usize>> {
    let (whole, named) = (
        by_key(entries, text::fold),
        by_key(entries, adding::identity),
    );
    let mut found = HashSet::new();
    for name in names {
        let places = (whole.get(&text::fold(name))).or_else(|| named.get(&adding::identity(name)));
        found.extend(places.ok_or_else(|| Error::NoSuchItem(name.clone()))?);
    }
    Ok(found)
}
