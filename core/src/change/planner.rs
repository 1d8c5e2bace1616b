//! A plan in the making, and the effects that many requests share.

use std::collections::{BTreeSet, HashSet};

use super::edits::Edits;
use super::effect::Effect;
use super::learning::Lessons;
use super::review::{Line, Review};
use super::value::Change;
use super::world::World;
use crate::error::Result;
use crate::list::{edit::Edit, items::Items, size::Size};
use crate::Entry;

pub(super) struct Planner<'a> {
    pub(super) world: &'a dyn World,
    pub(super) change: Change,
    pub(super) review: Review,
    pub(super) lessons: Lessons,
}

impl Planner<'_> {
    pub(super) fn overwrite(
        &mut self,
        list: &dyn Items,
        edits: Vec<Edit>,
        text: String,
        back_up: bool,
    ) -> Result<()> {
        let text = Some(text);
        self.push(
            list,
            Edits {
                text,
                back_up,
                ..self.creating(edits)
            },
        )
    }

    /// Edits to the request's list, which is made if it does not exist.
    pub(super) fn creating(&self, edits: Vec<Edit>) -> Edits {
        let create = !self.world.has_list(&self.change.list);
        Edits {
            create,
            ..Edits::new(&self.change.list, edits)
        }
    }

    /// Puts edits in the review, and refuses them if the list could not be read again afterwards.
    pub(super) fn check(&mut self, list: &dyn Items, edits: &[Edit]) -> Result<()> {
        self.review
            .lines
            .extend(edits.iter().map(|it| Line::of(it, list.language())));
        match edits.iter().any(|it| it.to.is_some()) {
            true => edits.iter().fold(list.size(), Size::after).check(),
            false => Ok(()),
        }
    }

    /// Makes `edits` an effect, unless they would do nothing.
    pub(super) fn push(&mut self, list: &dyn Items, mut edits: Edits) -> Result<()> {
        self.check(list, &edits.edits)?;
        (edits.edits)
            .retain(|it| it.has_effect() || it.asked.as_ref().is_some_and(|it| !it.checked));
        edits.namesakes_left = namesakes_left(list, &edits.edits);
        if edits.create || edits.text.is_some() || !edits.edits.is_empty() {
            self.change.effects.push(Effect::Edit(edits));
        }
        Ok(())
    }
}

/// The items that `edits` leave alone, and that have the name of one which they remove.
fn namesakes_left(list: &dyn Items, edits: &[Edit]) -> Vec<Entry> {
    let removed = edits
        .iter()
        .filter(|it| it.to.is_none())
        .flat_map(|it| &it.from);
    let groups = BTreeSet::from_iter(
        removed
            .flat_map(|it| list.names().find(&it.text))
            .map(|it| it.ids),
    );
    let edited = HashSet::<_>::from_iter(edits.iter().flat_map(|it| it.id));
    let left = groups
        .into_iter()
        .flatten()
        .filter(|id| !edited.contains(id));
    left.filter_map(|id| list.get(*id).cloned()).collect()
}
