//! Changes to the open list's items.

use super::undo::{Step, Undoable};
use super::Session;
use crate::disk::queue::{Edits, Job};
use crate::error::{Error, Result};
use crate::list::adding::{self, Filing, Size};
use crate::list::edit::Edit;
use crate::{amount, category, settings, text, Entry, ItemId, Row};

impl Session {
    /// The item with this name, whatever its case, accents and amount.
    pub fn find(&self, text: &str) -> Option<ItemId> {
        self.board.find(&text::clean(text))
    }

    /// An item's row, also while it is folded away or hidden.
    pub fn item(&self, id: ItemId) -> Option<Row> {
        self.board.row(id)
    }

    /// Ticks or unticks an item.
    pub fn toggle(&mut self, id: ItemId) -> Result<()> {
        let edit = self.board.toggle(id).ok_or(Error::ItemGone)?;
        self.save(vec![edit]);
        Ok(())
    }

    /// Adds an item, or unticks it if it is there. `""` is no category; any other is
    /// remembered as the user's choice for this item.
    pub fn add(&mut self, text: &str, category: &str, filing: Filing) -> Result<()> {
        self.writable()?;
        let mut entry = Entry::new(text, None, false);
        entry.category = self.stored_category(category)?;
        adding::check(&entry)?;
        let (text, choice) = (entry.text.clone(), entry.category.clone());

        if let Some(id) = self.board.find(&text) {
            // Saved even if nothing changes here, since the file may have lost the item just now.
            let present = self.board.get(id).ok_or(Error::ItemGone)?;
            self.put(id, adding::added_again(present, &entry))?;
        } else {
            if entry.category.is_none() && filing == Filing::Automatic {
                entry.category = self.file(&text);
            }
            self.board.size().with(&entry).check()?;
            let edit = self.board.add(entry);
            self.save(vec![edit]);
        }

        let now = settings::now();
        self.change_settings(move |settings| {
            settings.history.record(&text, now);
            if choice.is_some() {
                settings.history.choose(&text, choice.as_deref(), now);
            }
        });
        Ok(())
    }

    /// Gives an item another text. The name of another item on the list is refused.
    pub fn set_text(&mut self, id: ItemId, text: &str) -> Result<()> {
        let text = text::clean(text);
        adding::check_text(&text)?;
        let present = self.board.get(id).ok_or(Error::ItemGone)?;
        let renamed = adding::identity(&present.text) != adding::identity(&text);
        if renamed && self.board.find(&text).is_some() {
            return Err(Error::NameTaken);
        }
        self.change(id, |entry| entry.text = text)
    }

    /// Files an item under `category`, or under none for `""`, and remembers the choice.
    pub fn set_category(&mut self, id: ItemId, category: &str) -> Result<()> {
        let choice = self.stored_category(category)?;
        let text = self.board.get(id).ok_or(Error::ItemGone)?.text.clone();
        self.change(id, |entry| entry.category.clone_from(&choice))?;
        let now = settings::now();
        self.change_settings(move |s| s.history.choose(&text, choice.as_deref(), now));
        Ok(())
    }

    /// Deletes an item.
    pub fn remove(&mut self, id: ItemId) -> Result<()> {
        let edits = vec![Edit::Remove(self.board.remove(id).ok_or(Error::ItemGone)?)];
        self.remember(Step::undoing(Undoable::Delete, &self.current, &edits));
        self.save(edits);
        Ok(())
    }

    /// Moves an item, with its tick and category, to another list.
    pub fn move_item(&mut self, id: ItemId, list: &str) -> Result<()> {
        let entry = self.board.get(id).ok_or(Error::ItemGone)?.clone();
        if list == self.current {
            return Ok(());
        } else if !self.has_list(list) {
            return Err(Error::NoSuchList(list.to_owned()));
        }
        Size::of(&self.entries(list)?).with(&entry).check()?;
        self.apply(Edits::new(list, vec![Edit::Add(entry.clone())]))?;
        self.board.remove(id);
        let edits = vec![Edit::Remove(entry)];
        self.remember(Step::undoing(Undoable::Move, &self.current, &edits).back_from(list));
        self.writer.save(Job::Edit(Edits {
            after: Some(list.to_owned()),
            ..Edits::new(&self.current, edits)
        }));
        Ok(())
    }

    /// Ticks or unticks every item.
    pub fn set_all_checked(&mut self, checked: bool) -> Result<()> {
        let kind = match checked {
            true => Undoable::CheckAll,
            false => Undoable::UncheckAll,
        };
        let others = self.board.entries().filter(|e| e.checked != checked);
        self.change_many(kind, others.map(|e| Edit::tick(e, checked)).collect())
    }

    /// Deletes the ticked items.
    pub fn clear_checked(&mut self) -> Result<()> {
        let checked = self.board.entries().filter(|entry| entry.checked);
        self.change_many(
            Undoable::Clear,
            checked.cloned().map(Edit::Remove).collect(),
        )
    }

    /// Deletes every item.
    pub fn clear(&mut self) -> Result<()> {
        let edits = self.board.entries().cloned().map(Edit::Remove).collect();
        self.change_many(Undoable::Clear, edits)
    }

    /// Files the items that have no category, as far as that is sure, and says how many.
    pub fn file_uncategorised(&mut self) -> Result<usize> {
        let unfiled = self.board.entries().filter(|e| e.category.is_none());
        let changes = unfiled.filter_map(|entry| {
            let mut to = entry.clone();
            to.category = Some(self.file(&entry.text)?);
            let from = entry.clone();
            Some(Edit::Change { from, to })
        });
        let edits: Vec<_> = changes.collect();
        let count = edits.len();
        self.change_many(Undoable::File, edits).map(|()| count)
    }

    /// The category that adding `text` would leave it in, as shown, or `""`.
    pub fn category_for(&self, text: &str) -> String {
        let stored = match self.find(text).and_then(|id| self.board.get(id)) {
            Some(present) => present.category.clone(),
            None => self.file(text),
        };
        let known = stored.as_deref().and_then(|n| self.categories().get(n));
        let shown = known.map(|known| known.shown.clone());
        shown.or(stored).unwrap_or_default()
    }

    /// The amount in `text`, as written.
    pub fn amount_of(text: &str) -> Option<&str> {
        amount::split(text).amount
    }

    /// `text` with its amount one step larger or smaller.
    pub fn step_amount(text: &str, up: bool) -> String {
        match text::clean(text) {
            text if text.is_empty() => text,
            text => amount::step(&text, up),
        }
    }

    fn file(&self, text: &str) -> Option<String> {
        let history = &self.settings.history;
        adding::file(text, history, self.categories(), self.language)
    }

    fn stored_category(&self, name: &str) -> Result<Option<String>> {
        let name = text::clean(name);
        if name.is_empty() {
            return Ok(None);
        }
        category::check_name(&name)?;
        Ok(Some(self.categories().stored(&name).to_owned()))
    }

    fn change(&mut self, id: ItemId, change: impl FnOnce(&mut Entry)) -> Result<()> {
        let present = self.board.get(id).ok_or(Error::ItemGone)?;
        let mut entry = present.clone();
        change(&mut entry);
        match entry == *present {
            true => Ok(()),
            false => self.put(id, entry),
        }
    }

    fn put(&mut self, id: ItemId, entry: Entry) -> Result<()> {
        let present = self.board.get(id).ok_or(Error::ItemGone)?;
        self.board.size().without(present).with(&entry).check()?;
        let edit = self.board.change(id, entry).ok_or(Error::ItemGone)?;
        self.save(vec![edit]);
        Ok(())
    }

    fn change_many(&mut self, kind: Undoable, edits: Vec<Edit>) -> Result<()> {
        if edits.is_empty() {
            return self.writable();
        }
        self.remember(Step::undoing(kind, &self.current, &edits));
        self.apply(Edits {
            // Undo ends with the app, which a watch closes all the time.
            back_up: kind == Undoable::Clear,
            ..Edits::new(&self.current, edits)
        })
    }
}
