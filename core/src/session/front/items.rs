//! The calls on items and their prices.

use super::session::Session;
use crate::change::add::{self, Source};
use crate::change::World;
use crate::change::{
    Action, Addition, Filing, ItemChanges, Review, Step, Undoable, Verdict, Which,
};
use crate::error::{Error, Result};
use crate::language::text;
use crate::{Entry, ItemId, Row};

impl Session {
    /// The item with this name, whatever its case and amount, in the singular or the plural.
    /// A name typed without accents also finds an item that has them.
    pub fn find(&self, text: &str) -> Option<ItemId> {
        add::partner(&self.workspace.open.board, &Entry::new(text, None, false))
    }

    /// An item's row, also while it is folded away or hidden.
    pub fn item(&self, id: ItemId) -> Option<Row> {
        self.workspace.open.board.row(id)
    }

    /// Adds an item, or unticks it if it is there. `""` is no category; any other is
    /// remembered as the user's choice for this item.
    pub fn add(&mut self, text: &str, category: &str, filing: Filing) -> Result<()> {
        self.add_priced(text, category, filing, &ItemChanges::default())
    }

    /// Adds the item of a dialog to the open list. It is filed unless `changes` has a category.
    /// Unlike with [`Session::add`], `""` is a choice too: the item is to have no category.
    pub fn add_edited(&mut self, changes: &ItemChanges) -> Result<()> {
        let (text, category) = (changes.text.as_deref(), changes.category.as_deref());
        let filing = match category.map(text::clean).as_deref() {
            Some("") => Filing::Unwanted,
            _ => Filing::Automatic,
        };
        self.add_priced(text.unwrap_or(""), category.unwrap_or(""), filing, changes)
    }

    fn add_priced(
        &mut self,
        text: &str,
        category: &str,
        filing: Filing,
        changes: &ItemChanges,
    ) -> Result<()> {
        let entry = Entry::new(
            text,
            self.workspace.categories().picked(category)?.as_deref(),
            false,
        );
        let prices = Vec::from_iter(changes.rate(&entry.text, self.language())?);
        self.change(Action::Add(Addition {
            filing,
            prices,
            ..Addition::typed(vec![entry])
        }))
        .map(drop)
    }

    /// Adds and files the items of a message or of the last trip, as one step.
    pub fn add_all(&mut self, texts: &[String]) -> Result<()> {
        let entries = texts.iter().map(|text| Entry::new(text, None, false));
        let last_trip = self.last_trip();
        let source = match texts.iter().all(|text| last_trip.contains(text)) {
            true => Source::LastTime,
            false => Source::Message,
        };
        let review = self.change(Action::Add(Addition::of(entries.collect(), source)))?;
        review.step.map(drop).ok_or(Error::NothingToAdd)
    }

    /// Adds the open items of another list, as one step. Amounts in like units are summed.
    pub fn add_from_list(&mut self, list: &str) -> Result<()> {
        let entries = self.recipe(list)?;
        let review = self.change(Action::Add(Addition {
            sums: true,
            ..Addition::of(entries, Source::List)
        }))?;
        let has_news = review.lines.iter().any(|it| it.verdict != Verdict::There);
        has_news.then_some(()).ok_or(Error::NothingToAdd)
    }

    /// Ticks or unticks an item.
    pub fn toggle(&mut self, id: ItemId) -> Result<()> {
        let is_open = self.item(id).is_some_and(|row| !row.checked());
        self.change(Action::Tick(Which::Id(id), is_open)).map(drop)
    }

    /// Makes all of these changes to an item or, if one is refused, none.
    pub fn edit(&mut self, id: ItemId, changes: &ItemChanges) -> Result<()> {
        self.change(Action::Edit(Which::Id(id), changes.clone()))
            .map(drop)
    }

    /// Moves every open item to another list. They stay usual on this one.
    pub fn move_rest(&mut self, list: &str) -> Result<()> {
        self.change(Action::MoveRest(list.to_owned())).map(drop)
    }

    /// Deletes an item.
    pub fn remove(&mut self, id: ItemId) -> Result<()> {
        self.change(Action::Remove(Which::Id(id))).map(drop)
    }

    /// Ticks or unticks every item.
    pub fn set_all_checked(&mut self, checked: bool) -> Result<()> {
        self.change(Action::Tick(Which::All, checked)).map(drop)
    }

    /// Deletes the ticked items, or all, of a list that need not be open.
    pub fn clear_list(&mut self, list: &str, only_checked: bool) -> Result<()> {
        self.workspace.check_listed(list)?;
        let which = if only_checked {
            Which::Checked
        } else {
            Which::All
        };
        self.workspace.change(list, Action::Remove(which)).map(drop)
    }

    /// Deletes one item with exactly this text from a list that need not be open.
    pub fn remove_from(&mut self, list: &str, text: &str) -> Result<()> {
        self.workspace.check_listed(list)?;
        self.workspace
            .change(list, Action::Remove(Which::Text(text.to_owned())))
            .map(drop)
    }

    /// Files the items that have no category, as far as that is sure, and says how many.
    pub fn file_uncategorised(&mut self) -> Result<usize> {
        Ok(self.change(Action::File)?.lines.len())
    }

    /// Changes the open list.
    pub(super) fn change(&mut self, action: Action) -> Result<Review> {
        let review = self
            .workspace
            .change(&self.workspace.open.name.clone(), action)?;
        let is_unexpected = |step: &Step| {
            step.kind == Undoable::Check
                || (step.kind == Undoable::Add && step.new_amount.is_some())
        };
        self.undo_offers += u32::from(review.step.as_ref().is_some_and(is_unexpected));
        Ok(review)
    }
}
