//! Giving many items a category at once.

use super::plan::Plan;
use crate::language::text;
use crate::list::category::Categories;
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::Entry;

/// Gives each item that has no category the one that `categorise` finds for its text, if any.
pub(crate) fn uncategorised(
    list: &impl Items,
    categorise: impl Fn(&str) -> Option<String>,
) -> Plan {
    let loose = list.entries().filter(|entry| entry.category.is_none());
    Plan::of(loose.filter_map(|entry| Some(put_in(entry, Some(&categorise(&entry.text)?)))))
}

/// Moves the items of the category `from` to the category `to`, or to none.
pub(crate) fn category(
    list: &impl Items,
    categories: &Categories,
    from: &str,
    to: Option<&str>,
) -> Plan {
    let from = text::normalise(from);
    let is_member = |entry: &&Entry| {
        let category = entry.category.as_deref();
        category.is_some_and(|name| text::normalise(categories.stored(name)) == from)
    };
    Plan::of(
        list.entries()
            .filter(is_member)
            .map(|entry| put_in(entry, to)),
    )
}

fn put_in(entry: &Entry, category: Option<&str>) -> Edit {
    Edit::Change {
        from: entry.clone(),
        to: entry.worded(&entry.text, category),
    }
}
