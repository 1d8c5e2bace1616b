//! Planning a move to another list.

use super::add::{self, Filing, Mode};
use super::edits::Edits;
use super::planner::Planner;
use super::step::Undoable;
use crate::error::{Error, Result};
use crate::list::{edit::Edit, items::Items};
use crate::{Entry, ItemId};

impl Planner<'_> {
    pub(super) fn move_rest(&mut self, other: &str) -> Result<Undoable> {
        let list = self.world.list(&self.change.list)?;
        let rows = Vec::from_iter(list.all().filter(|(_, it)| !it.checked));
        if rows.is_empty() || other == self.change.list {
            return Err(Error::NothingToAdd);
        }
        let entries = Vec::from_iter(rows.iter().map(|(_, it)| (*it).clone()));
        self.move_rows(&*list, &rows, &entries, other)?;
        Ok(Undoable::MoveRest)
    }

    /// Puts `entries` on the list `other`, and then takes `rows` off the request's own.
    pub(super) fn move_rows(
        &mut self,
        list: &dyn Items,
        rows: &[(ItemId, &Entry)],
        entries: &[Entry],
        other: &str,
    ) -> Result<()> {
        if !self.world.has_list(other) {
            return Err(Error::NoSuchList(other.to_owned()));
        }
        let target = self.world.list(other)?;
        let mode = Mode {
            filing: Filing::Off,
            ..Mode::default()
        };
        let arrivals = add::items(&*target, entries, mode, &|_| None)?;
        self.push(
            &*target,
            Edits {
                mode,
                ..Edits::new(other, arrivals)
            },
        )?;
        let removals = rows.iter().map(|&row| Edit::of_row(row, None));
        self.push(list, Edits::new(&self.change.list, removals.collect()))
    }
}
