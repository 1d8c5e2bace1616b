//! The calls on the open list's items.

use super::session::Session;
use crate::assist::bought::Basket;
use crate::disk::job::Edits;
use crate::disk::settings;
use crate::error::{Error, Result};
use crate::item::price::PriceChange;
use crate::language::text;
use crate::list::command::add;
use crate::list::command::{change, refile, remove, tick, undo, Plan};
use crate::list::edit::Edit;
use crate::list::items::{Entries, Items};
use crate::list::route::Cause;
use crate::session::undo::{Done, Step, Undoable};
use crate::{Entry, ItemId, Row};

/// What the user has changed in an item's dialog. `None` leaves that part as it is, so that a
/// change from outside in the meantime is not undone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ItemChanges {
    /// The whole text, with its amount.
    pub text: Option<String>,
    /// The category as it is shown, or `""` for none. It is remembered as the user's choice.
    pub category: Option<String>,
    /// The list to move the item to.
    pub list: Option<String>,
    /// The price of the name that the item ends up with, as for [`Session::set_price`].
    pub price: Option<String>,
}

impl ItemChanges {
    /// Another text, and nothing else.
    pub fn text(text: &str) -> Self {
        let text = Some(text.to_owned());
        Self {
            text,
            ..Self::default()
        }
    }

    /// Another category, and nothing else.
    pub fn category(category: &str) -> Self {
        let category = Some(category.to_owned());
        Self {
            category,
            ..Self::default()
        }
    }

    /// A move to another list, and nothing else.
    pub fn list(list: &str) -> Self {
        let list = Some(list.to_owned());
        Self {
            list,
            ..Self::default()
        }
    }
}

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

    /// Ticks or unticks an item.
    pub fn toggle(&mut self, id: ItemId) -> Result<()> {
        let board = &self.workspace.open.board;
        let plan = tick::toggle(board, id)?;
        // A row that stays is taken back with a second tap.
        match board.layout().hide_ticked && !board.require(id)?.checked {
            true => self.carry_out_undoably(Undoable::Check, plan),
            false => {
                let job = Edits::new(&self.workspace.open.name, plan.edits);
                self.workspace.apply_to_item(job, plan.item, Cause::Tap)
            }
        }
    }

    /// Makes all of these changes to an item or, if one is refused, none.
    pub fn edit(&mut self, id: ItemId, changes: &ItemChanges) -> Result<()> {
        let open = &self.workspace.open;
        let mut entry = open.board.require(id)?.clone();
        if let Some(text) = &changes.text {
            entry.text = text::clean(text);
        }
        if let Some(category) = &changes.category {
            entry.category = self.workspace.categories().picked(category)?;
        }
        let price = self.price_change(&entry.text, changes)?;
        match changes.list.as_deref().filter(|list| *list != open.name) {
            Some(list) => self.send_to(list, id, entry.clone())?,
            None => {
                let plan = change::item(&open.board, id, entry.clone())?;
                self.workspace.carry_out(plan)?;
            }
        }
        if changes.category.is_some() {
            self.remember_choice(entry);
        }
        price
            .into_iter()
            .for_each(|it| self.workspace.change_price(it));
        Ok(())
    }

    /// Deletes an item.
    pub fn remove(&mut self, id: ItemId) -> Result<()> {
        let plan = remove::one(&self.workspace.open.board, id)?;
        self.carry_out_undoably(Undoable::Delete, plan)
    }

    /// Ticks or unticks every item.
    pub fn set_all_checked(&mut self, checked: bool) -> Result<()> {
        let kind = match checked {
            true => Undoable::CheckAll,
            false => Undoable::UncheckAll,
        };
        let plan = tick::all(self.workspace.open.writable()?, checked);
        self.carry_out_undoably(kind, plan)
    }

    /// Deletes the ticked items.
    pub fn clear_checked(&mut self) -> Result<()> {
        let plan = remove::checked(self.workspace.open.writable()?);
        self.carry_out_undoably(Undoable::Clear, plan)
    }

    /// Deletes the ticked items, or all, of a list that need not be open.
    pub fn clear_list(&mut self, list: &str, only_checked: bool) -> Result<()> {
        let entries = self.entries_of(list)?;
        let items = Entries::new(&entries, self.language());
        let plan = match only_checked {
            true => remove::checked(&items),
            false => remove::all(&items),
        };
        self.carry_out_on(list, Undoable::Clear, plan)
    }

    /// Deletes one item with exactly this text from a list that need not be open.
    pub fn remove_from(&mut self, list: &str, text: &str) -> Result<()> {
        let entries = self.entries_of(list)?;
        let plan = remove::by_text(&Entries::new(&entries, self.language()), text)?;
        self.carry_out_on(list, Undoable::Delete, plan)
    }

    /// Files the items that have no category, as far as that is sure, and says how many.
    pub fn file_uncategorised(&mut self) -> Result<usize> {
        let workspace = &self.workspace;
        let plan = refile::uncategorised(workspace.open.writable()?, |text| {
            workspace.category_for(text)
        });
        let count = plan.edits.len();
        self.carry_out_undoably(Undoable::File, plan)
            .map(|()| count)
    }

    pub(super) fn price_change(
        &self,
        text: &str,
        changes: &ItemChanges,
    ) -> Result<Option<PriceChange>> {
        let change = |price| self.workspace.price_change(text, price);
        changes.price.as_deref().map(change).transpose()
    }

    pub(super) fn entries_of(&mut self, list: &str) -> Result<Vec<Entry>> {
        self.workspace.check_listed(list)?;
        self.workspace.entries(list)
    }

    pub(super) fn carry_out_undoably(&mut self, kind: Undoable, plan: Plan) -> Result<()> {
        self.carry_out_on(&self.workspace.open.name.clone(), kind, plan)
    }

    fn carry_out_on(&mut self, list: &str, kind: Undoable, plan: Plan) -> Result<()> {
        if !plan.edits.is_empty() {
            self.note_bought(list, &plan.edits);
            let job = Edits {
                // Undo keeps only the last few steps, and a backup lasts much longer.
                back_up: kind == Undoable::Clear,
                ..Edits::new(list, plan.edits)
            };
            let step = Step::new(kind, self.apply_and_note(job, plan.item, kind.cause())?);
            self.undo.push(step, &self.workspace);
        }
        Ok(())
    }

    /// Remembers the ticked items that `edits` are about to take off `list` or open again.
    pub(super) fn note_bought(&mut self, list: &str, edits: &[Edit]) {
        let (open, cache) = (&self.workspace.open, &self.workspace.cache);
        let has_open_items = || match list == open.name {
            true => open.board.checked() < open.board.len(),
            false => (cache.entries(list)).is_ok_and(|all| all.iter().any(|it| !it.checked)),
        };
        let bought = edits.iter().filter_map(Edit::bought);
        if let Some(basket) = Basket::new(list, bought, has_open_items) {
            let (now, language) = (settings::now(), self.language());
            (self.workspace).change_settings(move |it| it.history.buy(&basket, now, language));
        }
    }

    /// Makes edits, and gives what undoing them will need.
    fn apply_and_note(&mut self, job: Edits, item: Option<ItemId>, cause: Cause) -> Result<Done> {
        let mut done = Done::new(&job.list, job.edits.clone());
        let workspace = &mut self.workspace;
        workspace.apply_to_item(job, item, cause)?;
        done.namesakes_left = match done.list == workspace.open.name {
            true => undo::namesakes_left(&workspace.open.board, &done.edits),
            false => {
                let list = Entries::new(workspace.cache.entries(&done.list)?, workspace.language());
                undo::namesakes_left(&list, &done.edits)
            }
        };
        Ok(done)
    }

    /// Moves the item `id` to `list`, where it arrives as `entry`.
    fn send_to(&mut self, list: &str, id: ItemId, entry: Entry) -> Result<()> {
        let workspace = &mut self.workspace;
        if !workspace.has_list(list) {
            return Err(Error::NoSuchList(list.to_owned()));
        }
        let target = workspace.entries(list)?;
        let target = Entries::new(&target, workspace.language());
        let plans = change::move_item(&workspace.open.board, id, entry, &target)?;
        let departure = Edits {
            after: Some(list.to_owned()),
            ..Edits::new(&workspace.open.name, plans.departure.edits)
        };
        let arrival = Edits::new(list, plans.arrival.edits);
        let step = Step {
            elsewhere: vec![self.apply_and_note(arrival, None, Cause::User)?],
            ..Step::new(
                Undoable::Move,
                self.apply_and_note(departure, Some(id), Cause::User)?,
            )
        };
        self.undo.push(step, &self.workspace);
        Ok(())
    }

    pub(super) fn remember_choice(&mut self, entry: Entry) {
        let (now, language) = (settings::now(), self.language());
        self.workspace.change_settings(move |settings| {
            (settings.history).choose(&entry.text, entry.category.as_deref(), now, language);
        });
    }
}
