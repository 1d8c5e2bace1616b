//! Giving one item another text or category, and moving it to another list.

use super::add::{self, Request, Source};
use super::plan::Plan;
use crate::error::{Error, Result};
use crate::item::same::{Likeness, Name};
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::{Entry, ItemId};

/// Makes the item `id` into `to`. The name of another item on the list is refused.
pub(crate) fn item(list: &impl Items, id: ItemId, to: Entry) -> Result<Plan> {
    to.check()?;
    let from = list.require(id)?.clone();
    if from == to {
        return Ok(Plan::default());
    }
    let is_renamed = Name::of(&to.text, list.language()) != Name::of(&from.text, list.language());
    let mut namesakes = list
        .names()
        .find(&to.text)
        .filter(|it| it.likeness < Likeness::Unaccented);
    if is_renamed && namesakes.any(|group| group.ids != [id]) {
        return Err(Error::NameTaken);
    }
    Plan::for_item(id, Edit::Change { from, to }).within_limits(list)
}

/// The two halves of a move. The item must arrive before it leaves, so that a crash between the
/// two cannot lose it.
pub(crate) struct Move {
    pub(crate) arrival: Plan,
    pub(crate) departure: Plan,
}

/// Moves the item `id` from `source` to `target`, where it arrives as `to`. If the target has it
/// already, that is as if it were added there again.
pub(crate) fn move_item(
    source: &impl Items,
    id: ItemId,
    to: Entry,
    target: &impl Items,
) -> Result<Move> {
    to.check()?;
    Ok(Move {
        departure: Plan::for_item(id, Edit::Remove(source.require(id)?.clone())),
        arrival: add::items(target, &Request::plain(&[to], Source::List))?.with_outcome(()),
    })
}
