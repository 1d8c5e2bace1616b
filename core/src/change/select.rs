//! Finding the items that a person names.

use std::cell::LazyCell;
use std::collections::BTreeSet;

use crate::error::{Error, Result};
use crate::item::same::{Likeness, NameIndex};
use crate::item::{amount, note};
use crate::language::text;
use crate::list::items::Items;
use crate::{Entry, ItemId};

/// The items that a request is for.
#[derive(Clone)]
pub(crate) enum Which {
    /// A row on the screen.
    Id(ItemId),
    /// The item with the very text and category that a page saw. Its tick may have changed since.
    Seen(Entry),
    /// The one item with this text, or else with its name, whatever has become of it since a page saw it.
    Like(String),
    /// One item with exactly this text.
    Text(String),
    /// Every item that one of these names means.
    Named(Vec<String>),
    Checked,
    All,
}

impl Which {
    pub(crate) fn find<'a>(&self, list: &'a dyn Items) -> Result<Vec<(ItemId, &'a Entry)>> {
        let aisle = |it: &Entry| it.category.as_deref().map(text::normalise);
        let one = match self {
            Self::Id(id) => list.get(*id).map(|it| (*id, it)),
            Self::Seen(seen) => (list.all())
                .filter(|(_, it)| it.text == seen.text && aisle(it) == aisle(seen))
                .min_by_key(|(_, it)| it.checked != seen.checked),
            Self::Text(text) => list.all().find(|(_, it)| it.text == *text),
            Self::Like(text) => (Self::Text(text.clone()).find(list).ok()).map_or_else(
                || {
                    let ids = closest(list.names(), text)
                        .filter(|it| it.ids.len() == 1)?
                        .ids;
                    Some((ids[0], list.get(ids[0])?))
                },
                |rows| rows.first().copied(),
            ),
            Self::Named(names) => return named(list, names),
            Self::Checked => return Ok(list.all().filter(|(_, it)| it.checked).collect()),
            Self::All => return Ok(list.all().collect()),
        };
        Ok(vec![one.ok_or(Error::ItemGone)?])
    }

    pub(super) fn is_wholesale(&self) -> bool {
        matches!(self, Self::Checked | Self::All)
    }
}

/// Every item that one of `names` means. A name that means none is refused.
fn named<'a>(list: &'a dyn Items, names: &[String]) -> Result<Vec<(ItemId, &'a Entry)>> {
    let language = list.language();
    let without_notes = LazyCell::new(|| {
        let noted = (list.all()).filter(|(_, it)| note::split(&it.text, language).note.is_some());
        let texts =
            Vec::from_iter(noted.map(|(id, it)| (id, note::with_note(&it.text, "", language))));
        NameIndex::new(
            texts.iter().map(|(id, text)| (*id, text.as_str())),
            language,
        )
    });
    let mut found = BTreeSet::new();
    for name in names {
        let mut best = closest(list.names(), name);
        if best
            .as_ref()
            .is_none_or(|best| best.likeness > Likeness::Exact)
        {
            let candidates = best.into_iter().chain(closest(&without_notes, name));
            best = candidates.min_by_key(|it| it.likeness);
        }
        let ids = best.ok_or_else(|| Error::NoSuchItem(name.clone()))?.ids;
        found.extend(with_same_amount(list, ids, name));
    }
    Ok(Vec::from_iter(
        found.into_iter().filter_map(|id| Some((id, list.get(id)?))),
    ))
}

struct Closest {
    likeness: Likeness,
    ids: Vec<ItemId>,
}

/// The items whose names are most like `name`.
fn closest(index: &NameIndex<ItemId>, name: &str) -> Option<Closest> {
    let mut groups = index.find(name);
    let first = groups.next()?;
    let (likeness, mut ids) = (first.likeness, first.ids.to_vec());
    if likeness > Likeness::Exact {
        ids.extend(
            groups
                .filter(|it| it.likeness == likeness)
                .flat_map(|it| it.ids),
        );
    }
    Some(Closest { likeness, ids })
}

/// Those of `ids` that have the same amount as `name`, or like it none. Failing that, all.
fn with_same_amount(list: &dyn Items, mut ids: Vec<ItemId>, name: &str) -> Vec<ItemId> {
    let amount_of = |text: &str| {
        amount::split(text, list.language())
            .amount
            .map(text::normalise)
    };
    let wanted = amount_of(name);
    let has_it = |id: &ItemId| {
        list.get(*id)
            .is_some_and(|it| amount_of(&it.text) == wanted)
    };
    if ids.iter().any(has_it) {
        ids.retain(has_it);
    }
    ids
}
