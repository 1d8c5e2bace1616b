//! What a command gives.

use crate::error::Result;
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::ItemId;

#[derive(Debug, Default)]
#[must_use = "a plan changes nothing until it is carried out"]
pub(crate) struct Plan<Outcome = ()> {
    pub(crate) edits: Vec<Edit>,
    /// The item that a lone edit is for. It tells which of two equal rows was touched.
    pub(crate) item: Option<ItemId>,
    pub(crate) outcome: Outcome,
}

impl<Outcome> Plan<Outcome> {
    pub(crate) fn with_outcome<T>(self, outcome: T) -> Plan<T> {
        let Self { edits, item, .. } = self;
        Plan {
            edits,
            item,
            outcome,
        }
    }
}

impl Plan {
    pub(super) fn of(edits: impl IntoIterator<Item = Edit>) -> Self {
        Self {
            edits: edits.into_iter().collect(),
            ..Self::default()
        }
    }

    pub(super) fn for_item(id: ItemId, edit: Edit) -> Self {
        Self {
            item: Some(id),
            ..Self::of([edit])
        }
    }

    /// Refuses a plan that would make `list` too large to be read again.
    pub(super) fn within_limits(self, list: &impl Items) -> Result<Self> {
        let mut size = list.size();
        for edit in &self.edits {
            size = match edit {
                Edit::Add(entry) => size.with(entry),
                Edit::Remove(entry) => size.without(entry),
                Edit::Change { from, to } => size.with(to).without(from),
            };
        }
        size.check().map(|()| self)
    }
}
