//! Carries out a page's requests, each at most once.

use std::collections::VecDeque;
use std::path::PathBuf;

use super::request::{Action, Change, Item, Outcome, Pasted, Preview};
use super::view::View;
use crate::disk::folder::Folder;
use crate::disk::settings;
use crate::disk::watch::{Seen, Watcher};
use crate::error::{Error, Result};
use crate::format::{self, Format, Imported};
use crate::language::text;
use crate::list::command::add::Source;
use crate::list::command::undo::{self, Done};
use crate::list::command::{change, remove, tick, Plan};
use crate::list::items::{Entries, Items};
use crate::{AddOptions, AddReport, Entry, Filing, ItemId, Language, Store};

/// How many changes are remembered, to undo them and to know a request that is repeated.
const REMEMBERED: usize = 200;
/// Only the last few can be undone, as a large one takes much memory.
const UNDOABLE: usize = 5;

/// The data folder, for as long as a page is served.
pub struct Editor {
    folder: Folder,
    recent: VecDeque<(String, Outcome, Option<Done>)>,
    /// How many items have been added, changed or removed.
    pub edits: usize,
    _watcher: Watcher,
}

impl Editor {
    /// `changed` is called on another thread when another program may have changed a list.
    pub fn open(
        folder: Option<PathBuf>,
        language: Language,
        changed: impl Fn() + Send + 'static,
    ) -> Result<Self> {
        let folder = Folder::find(folder, language)?;
        let tell = move |seen| {
            if !matches!(seen, Seen::Writing(..)) {
                changed();
            }
        };
        Ok(Self {
            _watcher: Watcher::start(&folder, tell).map_err(Error::at(&folder.path))?,
            folder,
            recent: VecDeque::new(),
            edits: 0,
        })
    }

    /// The list of this name, or else the likeliest one.
    pub fn view(&self, list: &str) -> Result<View> {
        View::of(&self.store()?, list)
    }

    /// What the watch would offer for `typed`.
    pub fn suggest(&self, typed: &str) -> Result<Vec<String>> {
        Ok(self.store()?.suggest(typed))
    }

    /// Changes nothing.
    pub fn preview(&self, list: &str, pasted: &Pasted) -> Result<Preview> {
        let mut store = self.store()?;
        let file = read(&store, pasted)?;
        let options = AddOptions {
            dry_run: true,
            ..SUMMING
        };
        let report = store.import_with(list, &file, options)?;
        let ticked = |it: &Entry| {
            if it.checked {
                format!("✓ {}", it.text)
            } else {
                it.text.clone()
            }
        };
        Ok(Preview {
            items: file.entries.iter().map(ticked).collect(),
            amounts: amounts(report),
            left_out: file.left_out.iter().map(ToString::to_string).collect(),
            is_message: file.format == Format::Message,
        })
    }

    /// Makes a change, unless it has been made already. It is on disk when this returns.
    pub fn change(&mut self, change: Change) -> Result<Outcome> {
        if let Some((_, outcome, _)) = self.recent.iter().find(|it| it.0 == change.id) {
            return Ok(outcome.clone());
        }
        let mut store = self.store()?;
        store.journal = Some(Done::default());
        let list = match change.action {
            Action::Create => text::clean(&change.list),
            // Any other list must not come back through a page that has missed its deletion.
            _ => store.existing(&change.list)?,
        };
        let amounts = self.carry_out(&mut store, &list, change.action)?;
        let done = store.journal.take().unwrap_or_default();
        let edits = done.edits.iter().filter(|it| it.has_effect()).count();
        let outcome = Outcome {
            list: done.list.clone(),
            edits,
            amounts,
        };
        self.edits += edits;
        self.recent.truncate(REMEMBERED - 1);
        self.recent
            .push_front((change.id, outcome.clone(), Some(done)));
        self.recent
            .iter_mut()
            .skip(UNDOABLE)
            .for_each(|it| it.2 = None);
        Ok(outcome)
    }

    /// Returns the amounts that changed.
    fn carry_out(&mut self, store: &mut Store, list: &str, action: Action) -> Result<Vec<String>> {
        let categories = store.categories.clone();
        let find =
            |items: &Entries, item: &Item| find(items, item, categories.picked(&item.category)?);
        match action {
            Action::Create => drop(store.add_from(Source::List, list, &[], SUMMING)?),
            Action::Add { text } => {
                let entry = store.read_item(&text).ok_or(Error::NameEmpty)?;
                return Ok(amounts(store.add_with(
                    list,
                    &[entry],
                    Filing::Automatic.into(),
                )?));
            }
            Action::Paste(pasted) => {
                return Ok(amounts(store.import_with(
                    list,
                    &read(store, &pasted)?,
                    SUMMING,
                )?));
            }
            Action::Tick { item, checked } => drop(store.save(list, |items| {
                let id = find(items, &item)?;
                match items.require(id)?.checked == checked {
                    true => Ok(Plan::default()),
                    false => tick::toggle(items, id),
                }
            })?),
            Action::Edit {
                item,
                text,
                category,
            } => {
                let (text, stored) = (text::clean(&text), categories.picked(&category)?);
                store.run(list, |items| {
                    let id = find(items, &item)?;
                    change::item(
                        items,
                        id,
                        items.require(id)?.worded(&text, stored.as_deref()),
                    )
                })?;
                if category != item.category {
                    let (now, language) = (settings::now(), self.folder.language);
                    store.change_settings(move |it| {
                        it.history.choose(&text, stored.as_deref(), now, language)
                    });
                }
            }
            Action::Delete { item } => {
                store.run(list, |items| remove::one(items, find(items, &item)?))?
            }
            Action::ClearChecked => {
                store.backs_up = true;
                store.run(list, |items| Ok(remove::checked(items)))?;
            }
            Action::Undo { change } => {
                let step = self
                    .recent
                    .iter_mut()
                    .find(|it| it.0 == change)
                    .map(|it| &mut it.2);
                let step = step.ok_or(Error::UndoLost)?;
                let done = step
                    .as_ref()
                    .filter(|it| it.list == list)
                    .ok_or(Error::UndoLost)?;
                store.save(list, |items| {
                    undo::edits(items, &done.edits, &done.namesakes_left)
                })?;
                *step = None;
            }
        }
        Ok(Vec::new())
    }

    /// A new one has the settings as they are now.
    fn store(&self) -> Result<Store> {
        Store::open(Some(self.folder.path.clone()), self.folder.language)
    }
}

const SUMMING: AddOptions = AddOptions {
    filing: Filing::Automatic,
    sum: true,
    dry_run: false,
};

/// The item with the very text and category that the page saw. Its tick may have changed since.
fn find(items: &Entries, item: &Item, category: Option<String>) -> Result<ItemId> {
    let aisle = |name: &Option<String>| name.as_deref().map(text::normalise);
    let same = items
        .all()
        .filter(|(_, it)| it.text == item.text && aisle(&it.category) == aisle(&category));
    let closest = same.min_by_key(|(_, it)| it.checked != item.checked);
    closest.map(|(id, _)| id).ok_or(Error::ItemGone)
}

fn read(store: &Store, pasted: &Pasted) -> Result<Imported> {
    let seems_message = || {
        let text = std::str::from_utf8(&pasted.bytes)
            .ok()
            .filter(|_| pasted.file_name.is_none());
        text.is_some_and(|text| format::is_request(text, &store.categories))
    };
    let file = match pasted.is_message.unwrap_or_else(seems_message) {
        true => store.read_message(&pasted.bytes),
        false => store.read_any(&pasted.bytes, pasted.file_name.as_deref()),
    };
    file.map_err(Error::NotRead)
}

fn amounts(report: AddReport) -> Vec<String> {
    let changes = report.new_amounts.into_iter();
    changes
        .map(|it| format!("{} → {}", it.before, it.after))
        .collect()
}
