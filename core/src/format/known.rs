//! How a reader asks whether a name is a category.

/// Says whether a name is a known category, in any letter case or language.
pub(super) type Known<'a> = &'a dyn Fn(&str) -> bool;

/// `known`, not asked about text that is too long to be a category.
pub(super) fn sparing(known: Known<'_>) -> impl Fn(&str) -> bool + '_ {
    move |name| name.len() <= 4 * crate::limits::ITEM_CHARS && known(name)
}
