//! The way of every change in the app: it is planned on what the screen shows, handed to the
//! writer thread, and shown.

use std::collections::HashSet;

use super::workspace::Workspace;
use crate::assist::revision::Revision;
use crate::change::{
    self, Action, Change, Edits, List, Plan, Request, Review, Target, Undoable, World,
};
use crate::disk::prices;
use crate::disk::settings::{Settings, SettingsChange};
use crate::error::Result;
use crate::item::price::{PriceChange, Prices};
use crate::list::category::Categories;
use crate::list::route::Cause;
use crate::list::{edit, items::Entries};

impl Workspace {
    pub(super) fn change(&mut self, list: &str, action: Action) -> Result<Review> {
        let Plan { mut change, review } = change::plan(self, Request::new(list, action))?;
        if change.does_nothing() {
            return Ok(review);
        }
        change.is_own = true;
        // Once the writer has the change, the file of an unread list may have it too.
        change.lists().for_each(|list| self.read_if_unread(list));
        // The writer gets it first, so that not even a panic leaves a change on the screen alone.
        self.writer.save(change.clone());
        self.show(change, review.step.as_ref().map(|it| it.kind))?;
        Ok(review)
    }

    /// `kind` is that of the change, or of the step that it takes back.
    pub(super) fn show(&mut self, mut change: Change, kind: Option<Undoable>) -> Result<()> {
        self.journal.record(&change);
        change
            .effects
            .iter_mut()
            .try_for_each(|effect| effect.apply(self))?;
        if let Some(Edits { edits, .. }) = change.edits().find(|it| it.list == self.open.name) {
            let cause = if kind.is_some_and(Undoable::is_tick) {
                Cause::Tap
            } else {
                Cause::User
            };
            self.follow_trip(cause, edits.first().filter(|_| edits.len() == 1));
            self.fill_trolley(edits, kind, change.undoes.is_some());
        }
        Ok(())
    }
}

impl World for Workspace {
    fn settings(&self) -> &Settings {
        &self.settings
    }

    /// In the open list's aisle order.
    fn categories(&self) -> &Categories {
        &self.open.board.layout().categories
    }

    fn prices(&self) -> Result<&Prices> {
        prices::check_writable(self.prices_problem.as_ref()).map(|()| self.open.board.prices())
    }

    fn list_names(&self) -> Vec<String> {
        let open = self.open.exists.then_some(&self.open.name);
        self.cache.names().chain(open).cloned().collect()
    }

    fn list(&self, name: &str) -> Result<List<'_>> {
        Ok(match name == self.open.name {
            true => List::Open(self.open.writable()?),
            false => List::Read(Entries::new(self.entries(name)?, self.language())),
        })
    }

    fn has_list(&self, name: &str) -> bool {
        self.cache.has(name) || (self.open.exists && name == self.open.name)
    }

    fn asked_for_by_others(&self, list: &str) -> HashSet<String> {
        self.folder.asked_for_by_others(list)
    }
}

impl Target for Workspace {
    fn edit(&mut self, edits: &mut Edits) -> Result<()> {
        let list = &edits.list;
        if edits.edits.is_empty() && !edits.create {
            return Ok(());
        } else if *list != self.open.name {
            self.see_edits(list, &edits.edits);
        } else {
            self.make_open_list_exist();
            // A lone edit takes no longer on a long list.
            if matches!(&edits.edits[..], [edit] if self.open.board.apply(edit)) {
                return Ok(());
            }
        }
        let mut entries = self.entries(list)?;
        edit::apply(&mut entries, &edits.edits);
        self.set_content(list, Ok(entries));
        Ok(())
    }

    fn set_prices(&mut self, changes: &mut [PriceChange]) -> Result<()> {
        let change = |prices: &mut Prices| {
            changes
                .iter_mut()
                .for_each(|it| it.before = prices.change(it))
        };
        self.open.board.change_prices(change);
        Ok(())
    }

    fn revise(&mut self, revisions: &mut [Revision]) {
        (revisions.iter_mut()).for_each(|it| *it = self.settings.history.revise(it));
    }

    fn rename(&mut self, from: &str, to: &str) {
        self.writer.save_now();
        if from == self.open.name {
            to.clone_into(&mut self.open.name);
            self.follow_link();
        } else if let Some(content) = self.cache.remove(from) {
            self.set_content(to, content);
        }
        self.move_seen(from, Some(to));
    }

    fn delete(&mut self, removals: &mut Edits) {
        self.writer.save_now();
        self.forget_list(&removals.list);
    }

    /// The screen follows the link once the writer has brought it back.
    fn restore_link(&mut self, _: &str) {}

    fn configure(&mut self, change: SettingsChange) {
        // Whatever the app changes in the settings next must not overtake this.
        self.writer.save_now();
        change(&mut self.settings);
        self.follow_settings();
    }
}
