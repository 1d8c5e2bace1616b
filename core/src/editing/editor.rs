//! Carries out a page's requests, each at most once.

use std::collections::VecDeque;
use std::path::PathBuf;

use super::pasting::{Pasted, Preview, Reader};
use super::request::{Action, Change, Item};
use super::view::View;
use crate::assist::suggest;
use crate::change::{self, among, Request, Trips, Which};
use crate::disk::folder::Folder;
use crate::disk::settings;
use crate::disk::watch::{Seen, Watcher};
use crate::error::{Error, Result};
use crate::list::items::Items;
use crate::{Addition, Entry, ItemChanges, Language, Review, Store};

/// How many changes are remembered, to know a request that is repeated. The journal knows those
/// of an earlier run, as far as they are steps.
const REMEMBERED: usize = 200;

/// The data folder, for as long as a page is served.
pub struct Editor {
    folder: Folder,
    reader: Reader,
    recent: VecDeque<(u64, Review)>,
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

    /// The list of this name, or for `""` the one called `first`, or else the likeliest.
    pub fn view(&self, list: &str, first: &str) -> Result<View> {
        let store = self.store()?;
        let is_first = list.is_empty() && store.existing(first).is_ok();
        View::of(&store, if is_first { first } else { list })
    }

    /// What the watch would offer for `typed`, and whether each can be forgotten.
    pub fn suggest(&self, typed: &str) -> Result<Vec<(String, bool)>> {
        let store = self.store()?;
        let found = suggest::suggest(
            &store.settings().history,
            store.categories.language,
            typed,
            settings::now(),
            suggest::SHOWN,
        );
        Ok(Vec::from_iter(
            found.into_iter().map(|it| (it.text, it.remembered)),
        ))
    }

    /// The items of the last trip, and whether each starts dropped.
    pub fn last_time(&self, list: &str) -> Result<Vec<(String, bool)>> {
        let store = self.store()?;
        let (name, board) = (store.existing(list)?, store.read(list)?);
        let trips = Trips {
            settings: store.settings(),
            name: &name,
            items: &board,
            now: 1000 * settings::now(),
        };
        let (last, is_shopping) = (trips.last_time(), trips.is_shopping());
        let in_trolley = board
            .entries()
            .filter(|it| is_shopping && trips.is_in_trolley(it));
        let unwanted = last.dropped.iter().chain(in_trolley.map(|it| &it.text));
        let is_dropped = among(unwanted.map(String::as_str), store.categories.language);
        let texts = last.bought.iter().chain(&last.extra);
        Ok(Vec::from_iter(texts.map(|it| (it.clone(), is_dropped(it)))))
    }

    /// What pasting would do. Its categories are as they are shown.
    pub fn preview(&self, list: &str, pasted: Pasted) -> Result<Preview> {
        let store = self.store()?;
        let list = store.existing(list)?;
        let (addition, preview) = pasted.read(&store, self.reader, &list)?;
        let mut review = store.review(&list, addition)?.0;
        show_categories(&mut review, &store);
        Ok(Preview { review, ..preview })
    }

    /// Makes a change, unless it has been made already. It is on disk when this returns. Of
    /// the lines and prices that it changes, the review has only the first.
    pub fn change(&mut self, change: Change) -> Result<Review> {
        let Change {
            id,
            list,
            may_be_made,
            action,
        } = change;
        if let Some((_, review)) = self.recent.iter().find(|it| it.0 == id) {
            return Ok(review.clone());
        }
        let mut store = self.store()?;
        if let step @ Some(_) = store.step(id) {
            return Ok(Review {
                list,
                step,
                ..Review::default()
            });
        }
        // These three are no steps, so only their effect tells.
        let has = |list: &str| store.existing(list).is_ok();
        let has_its_effect = match &action {
            Action::Undo { step } => store.step(*step).is_none(),
            Action::Create => has(&list),
            Action::Rename { to } => has(to) && !has(&list),
            _ => false,
        };
        let mut review = match action {
            _ if may_be_made && has_its_effect => Review {
                list,
                ..Review::default()
            },
            Action::Undo { step } => store.undo(Some(step))?,
            action => {
                let (list, action) = translate(&store, self.reader, list, action)?;
                store.commit(&|_| Ok(Request::new(&list, action.clone()).with_id(id)))?
            }
        };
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
    pub fn store(&self) -> Result<Store> {
        Store::open(Some(self.folder.path.clone()), self.folder.watch_language)
    }
}

fn show_categories(review: &mut Review, store: &Store) {
    for entry in review
        .lines
        .iter_mut()
        .flat_map(|it| it.from.iter_mut().chain(&mut it.to))
    {
        let known = entry
            .category
            .as_deref()
            .and_then(|it| store.categories.get(it));
        entry.category = known.map(|it| it.shown.clone()).or(entry.category.take());
    }
}

/// The list's name as it is stored, and the action for the plan.
fn translate(
    store: &Store,
    reader: Reader,
    list: String,
    action: Action,
) -> Result<(String, change::Action)> {
    let list = match action {
        Action::Create => store.free_name(&list, None)?,
        Action::Forget { .. } => String::new(),
        // A list must not come back through a page that has missed its deletion.
        _ => store.existing(&list)?,
    };
    let seen = |item: Item| -> Result<Which> {
        let Some(category) = item.category else {
            return Ok(Which::Like(item.text));
        };
        let category = store.categories.picked(&category)?;
        Ok(Which::Seen(Entry::new(
            &item.text,
            category.as_deref(),
            item.checked,
        )))
    };
    let typed = |text: &str, category: Option<&str>| {
        Addition::typed(vec![Entry::new(text, category, false)])
    };
    let action = match action {
        Action::Create => change::Action::Create(Vec::new()),
        Action::Rename { to } => change::Action::Rename(store.free_name(&to, Some(&list))?),
        Action::DeleteList => change::Action::Delete,
        Action::Add { text } => store.adding(typed(&text, None)),
        Action::Paste(pasted) => store.adding(pasted.read(store, reader, &list)?.0),
        Action::Tick { item, checked } => change::Action::Tick(seen(item)?, checked),
        Action::Edit {
            item,
            text,
            category,
            price,
            price_is_for_all,
        } => {
            // Someone else may have changed the item, or removed it, while its dialog was open.
            let (board, alike) = (store.read(&list)?, Which::Like(item.text.clone()));
            let which = [seen(item)?, alike]
                .into_iter()
                .find(|it| it.find(&board).is_ok());
            match (which, text) {
                (Some(which), text) => {
                    let changes = ItemChanges {
                        text,
                        category,
                        price,
                        price_is_for_all,
                        refiles: true,
                        list: None,
                    };
                    change::Action::Edit(which, changes)
                }
                (None, Some(text)) => {
                    let category = store.categories.picked(&category.unwrap_or_default())?;
                    let changes = ItemChanges {
                        price,
                        price_is_for_all,
                        ..ItemChanges::default()
                    };
                    let prices = Vec::from_iter(changes.rate(&text, board.language())?);
                    store.adding(Addition {
                        prices,
                        ..typed(&text, category.as_deref())
                    })
                }
                (None, None) => return Err(Error::ItemGone),
            }
        }
        Action::Delete { item } => change::Action::Remove(seen(item)?),
        Action::ClearChecked => change::Action::Remove(Which::Checked),
        Action::UncheckAll => change::Action::Tick(Which::All, false),
        Action::Forget { text } => change::Action::Forget(text),
        Action::Undo { .. } => return Err(Error::Internal),
    };
    Ok((list, action))
}
