//! Finding the items that a person names.

use std::collections::BTreeSet;

use crate::error::{Error, Result};
use crate::language::text;
use crate::list::items::Items;
use crate::{Entry, ItemId};

/// Every item that one of `names` means. A name that means none is refused.
pub(super) fn named<'a>(list: &'a impl Items, names: &[String]) -> Result<Vec<&'a Entry>> {
    let mut found = BTreeSet::new();
    for name in names {
        match meant_by(list, name) {
            ids if ids.is_empty() => return Err(Error::NoSuchItem(name.clone())),
            ids => found.extend(ids),
        }
    }
    found.into_iter().map(|id| list.require(id)).collect()
}

/// The items that have this whole text, or else those that have this name with any amount.
fn meant_by(list: &impl Items, name: &str) -> Vec<ItemId> {
    let namesakes = list.names().find(name);
    let ids = namesakes.first().map_or(&[][..], |best| best.ids);
    let whole = text::normalise(name);
    let has_text = |id: &ItemId| {
        list.get(*id)
            .is_some_and(|it| text::normalise(&it.text) == whole)
    };
    match ids.iter().any(has_text) {
        true => ids.iter().copied().filter(has_text).collect(),
        false => ids.to_vec(),
    }
}
