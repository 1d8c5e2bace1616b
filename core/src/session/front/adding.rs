//! The calls that put items on the open list, and take them back.

use super::items::ItemChanges;
use super::session::Session;
use crate::disk::settings;
use crate::error::{Error, Result};
use crate::list::command::add::{self, Filing, Source};
use crate::list::command::Plan;
use crate::session::undo::Undoable;
use crate::{Entry, NewAmount};

impl Session {
    /// Adds an item, or unticks it if it is there. `""` is no category; any other is
    /// remembered as the user's choice for this item.
    pub fn add(&mut self, text: &str, category: &str, filing: Filing) -> Result<()> {
        let (plan, entries) = self.plan_add(text, category, filing)?;
        self.carry_out_add(plan, entries)
    }

    /// Adds an item and files it, as a step that [`Session::undo`] takes back.
    pub fn add_undoably(&mut self, text: &str) -> Result<()> {
        let (plan, entries) = self.plan_add(text, "", Filing::Automatic)?;
        self.carry_out_undoably(Undoable::Add, plan)?;
        self.remember_adds(entries);
        Ok(())
    }

    /// Takes back the last [`Session::add_undoably`] of the item with this name, even if others
    /// have followed. If that step is no longer kept, the item is deleted, which can be undone.
    pub fn take_back(&mut self, text: &str) -> Result<()> {
        match self.undo.undo_add(text, &mut self.workspace)? {
            true => Ok(()),
            false => self.remove(self.find(text).ok_or(Error::ItemGone)?),
        }
    }

    /// Adds these items and files them, as one step that [`Session::undo`] takes back.
    pub fn add_all(&mut self, texts: &[String]) -> Result<()> {
        let entries = texts.iter().map(|text| Entry::new(text, None, false));
        self.add_many(&Vec::from_iter(entries), Source::Typed, false)
    }

    /// Adds the open items of another list, as one such step. Amounts in like units are summed.
    pub fn add_from_list(&mut self, list: &str) -> Result<()> {
        let mut entries = self.entries_of(list)?;
        entries.retain(|entry| !entry.checked && list != self.workspace.open.name);
        self.add_many(&entries, Source::List, true)
    }

    fn add_many(&mut self, entries: &[Entry], source: Source, sums: bool) -> Result<()> {
        let workspace = &self.workspace;
        let request = add::Request {
            entries: &add::prepare(entries, workspace.categories())?,
            source,
            sums,
            categorise: &|text| workspace.category_for(text),
        };
        let plan = add::items(workspace.open.writable()?, &request)?;
        if plan.edits.is_empty() {
            return Err(Error::NothingToAdd);
        }
        self.carry_out_undoably(Undoable::AddAll, plan.with_outcome(()))
    }

    fn plan_add(&self, text: &str, category: &str, filing: Filing) -> Result<(Plan, Vec<Entry>)> {
        let workspace = &self.workspace;
        let list = workspace.open.writable()?;
        let category = workspace.categories().picked(category)?;
        let entry = Entry::new(text, category.as_deref(), false);
        let entries = add::prepare(&[entry], workspace.categories())?;
        let request = add::Request {
            entries: &entries,
            source: Source::Typed,
            sums: false,
            categorise: &|text| {
                (filing == Filing::Automatic).then(|| workspace.category_for(text))?
            },
        };
        let plan = add::items(list, &request)?;
        Ok((plan.with_outcome(()), entries))
    }

    /// Adds the item of a dialog to the open list. It is filed unless `changes` has a category.
    /// Unlike with [`Session::add`], `""` is a choice too: the item is to have no category.
    pub fn add_edited(&mut self, changes: &ItemChanges) -> Result<()> {
        let text = changes.text.as_deref().unwrap_or_default();
        let price = self.price_change(text, changes)?;
        self.add_chosen(text, changes.category.as_deref())?;
        price
            .into_iter()
            .for_each(|it| self.workspace.change_price(it));
        Ok(())
    }

    fn add_chosen(&mut self, text: &str, category: Option<&str>) -> Result<()> {
        let Some(category) = category else {
            return self.add(text, "", Filing::Automatic);
        };
        if self.workspace.categories().picked(category)?.is_some() {
            return self.add(text, category, Filing::Off);
        }
        let entry = Entry::new(text, None, false);
        entry.check()?;
        let plan = add::uncategorised(self.workspace.open.writable()?, entry.clone())?;
        self.carry_out_add(plan.with_outcome(()), vec![entry.clone()])?;
        self.remember_choice(entry);
        Ok(())
    }

    fn carry_out_add(&mut self, plan: Plan, entries: Vec<Entry>) -> Result<()> {
        let language = self.language();
        match plan
            .edits
            .iter()
            .find_map(|edit| NewAmount::of(edit, language))
        {
            Some(_) => self.carry_out_undoably(Undoable::NewAmount, plan)?,
            None => {
                self.note_bought(&self.workspace.open.name.clone(), &plan.edits);
                self.workspace.carry_out(plan)?;
            }
        }
        self.remember_adds(entries);
        Ok(())
    }

    fn remember_adds(&mut self, entries: Vec<Entry>) {
        let (now, language) = (settings::now(), self.language());
        (self.workspace)
            .change_settings(move |s| add::remember(&mut s.history, &entries, now, language));
    }
}
