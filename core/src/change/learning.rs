//! What a change teaches the history.

use super::step::Undoable;
use super::value::Change;
use super::world::World;
use crate::assist::bought::Basket;
use crate::assist::revision::Revision;
use crate::error::Result;
use crate::list::edit::Edit;
use crate::Entry;

#[derive(Default)]
pub(super) struct Lessons {
    /// Texts that the user has typed.
    pub(super) typed: Vec<String>,
    /// Items whose category is the user's own choice.
    pub(super) chosen: Vec<Entry>,
    pub(super) forgotten: Option<String>,
}

impl Lessons {
    /// These lessons, and the purchases that the edits of `change` show.
    pub(super) fn revisions(
        &self,
        world: &dyn World,
        change: &Change,
        now: u64,
    ) -> Result<Vec<Revision>> {
        // An untick may only take back a slip, and a ticked item that moves is still in the trolley.
        // What a shop did not have is usual there all the same.
        let buys = change.is_merge
            || change
                .kind
                .is_some_and(|it| !it.is_tick() && it != Undoable::Move);
        let is_rest = change.kind == Some(Undoable::MoveRest);
        let own = change.edits().filter(|it| buys && it.list == change.list);
        let bought = Vec::from_iter(own.flat_map(|it| &it.edits).filter_map(|it| match is_rest {
            true => Some(&*it.from.as_ref()?.text),
            false => bought(it),
        }));
        let mut basket = Basket::new(&change.list, bought.iter().copied());
        if let Some(basket) = &mut basket {
            let list = world.list(&change.list)?;
            let ticks = list.entries().filter(|it| it.checked).count();
            basket.is_rest = is_rest;
            basket.leaves_open = !is_rest && list.entries().any(|it| !it.checked);
            basket.leaves_ticks = ticks > if is_rest { 0 } else { bought.len() };
            basket.last_tick = world.settings().trolley(&change.list).last_tick() / 1000;
        }
        if basket.is_none()
            && self.typed.is_empty()
            && self.chosen.is_empty()
            && self.forgotten.is_none()
        {
            return Ok(Vec::new());
        }
        let language = world.categories().language;
        Ok(world.settings().history.revisions(|history| {
            basket
                .iter()
                .for_each(|basket| history.buy(basket, now, language));
            (self.typed.iter()).for_each(|text| history.record(text, now, language));
            for Entry { text, category, .. } in &self.chosen {
                history.choose(text, category.as_deref(), now, language);
            }
            if let Some(text) = &self.forgotten {
                history.forget(text, language);
            }
        }))
    }
}

/// The text of the ticked item that `edit` takes off the list or opens again.
fn bought(edit: &Edit) -> Option<&str> {
    let from = edit.from.as_ref().filter(|from| from.checked)?;
    edit.to
        .as_ref()
        .is_none_or(|to| !to.checked)
        .then_some(&from.text)
}
