//! Carries out a page's requests, each at most once.

use std::collections::VecDeque;
use std::path::PathBuf;

use super::request::{Action, Change, Item, Pasted};
use super::view::View;
use crate::change::{self, add::Source, Which};
use crate::disk::folder::Folder;
use crate::disk::watch::{Seen, Watcher};
use crate::error::{Error, Result};
use crate::format::{self, Imported, ReadError};
use crate::{Addition, Entry, ItemChanges, Language, Review, Store};

/// How many changes are remembered, to know a request that is repeated.
const REMEMBERED: usize = 200;

/// Reads a file in any format, given its name if it has one.
pub type Reader = fn(&Store, &[u8], Option<&str>) -> std::result::Result<Imported, ReadError>;

/// The data folder, for as long as a page is served.
pub struct Editor {
    folder: Folder,
    reader: Reader,
    recent: VecDeque<(String, Review)>,
    /// How many items have been added, changed or removed.
    pub edits: usize,
    _watcher: Watcher,
}

impl Editor {
    /// `changed` is called on another thread when another program may have changed a list.
    pub fn open(
        folder: Option<PathBuf>,
        language: Language,
        reader: Reader,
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
            reader,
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

    /// What pasting would do, whether the text was read as a message, and whether it is summed.
    pub fn preview(&self, list: &str, pasted: Pasted) -> Result<(Review, bool, bool)> {
        let store = self.store()?;
        let addition = read(&store, self.reader, pasted)?;
        let (is_message, sums) = (addition.source == Source::Message, addition.sums);
        Ok((store.review(list, addition)?.0, is_message, sums))
    }

    /// Makes a change, unless it has been made already. It is on disk when this returns. Of
    /// the lines and prices that it changes, the review has only the first.
    pub fn change(&mut self, Change { id, list, action }: Change) -> Result<Review> {
        if let Some((_, review)) = self.recent.iter().find(|it| it.0 == id) {
            return Ok(review.clone());
        }
        let mut review = carry_out(self.store()?, self.reader, &list, action)?;
        review.lines.retain(|it| it.from != it.to);
        review.prices.retain(|(_, before, after)| before != after);
        self.edits += review.lines.len();
        // The page shows the list itself, and a long paste would take much memory here.
        review.lines = Vec::from_iter(review.lines.first().cloned());
        review.prices = Vec::from_iter(review.prices.first().cloned());
        review.left_out = Vec::new();
        self.recent.truncate(REMEMBERED - 1);
        self.recent.push_front((id, review.clone()));
        Ok(review)
    }

    /// A new one has the settings as they are now.
    fn store(&self) -> Result<Store> {
        Store::open(Some(self.folder.path.clone()), self.folder.language)
    }
}

fn carry_out(mut store: Store, reader: Reader, list: &str, action: Action) -> Result<Review> {
    // A list must not come back through a page that has missed its deletion.
    let existing = store.existing(list);
    let seen = |item: &Item| -> Result<Which> {
        let category = store.categories.picked(&item.category)?;
        Ok(Which::Seen(Entry::new(
            &item.text,
            category.as_deref(),
            item.checked,
        )))
    };
    let action = match action {
        Action::Create => return store.create(list),
        Action::Undo { step } => return store.undo(Some(step)),
        Action::Add { text } => {
            return store.add(
                &existing?,
                Addition::typed(vec![Entry::new(&text, None, false)]),
            )
        }
        Action::Paste(pasted) => return store.add(&existing?, read(&store, reader, pasted)?),
        Action::Tick { item, checked } => change::Action::Tick(seen(&item)?, checked),
        Action::Edit {
            item,
            text,
            category,
        } => {
            let category = Some(category).filter(|it| *it != item.category);
            change::Action::Edit(
                seen(&item)?,
                ItemChanges {
                    text: Some(text),
                    category,
                    ..ItemChanges::default()
                },
            )
        }
        Action::Delete { item } => change::Action::Remove(seen(&item)?),
        Action::ClearChecked => change::Action::Remove(Which::Checked),
    };
    store.change(&existing?, action)
}

fn read(store: &Store, reader: Reader, pasted: Pasted) -> Result<Addition> {
    let seems_message = || {
        let text = std::str::from_utf8(&pasted.bytes)
            .ok()
            .filter(|_| pasted.file_name.is_none());
        text.is_some_and(|text| format::is_request(text, &store.categories))
    };
    let file = match pasted.is_message.unwrap_or_else(seems_message) {
        true => store.read_message(&pasted.bytes),
        false => reader(store, &pasted.bytes, pasted.file_name.as_deref()),
    };
    let mut addition = Addition::from(file.map_err(Error::NotRead)?);
    addition.sums = pasted.sums.unwrap_or(addition.sums);
    addition.corrections.extend(pasted.corrections);
    Ok(addition)
}
