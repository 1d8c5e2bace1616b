//! The lines that show a list.

use std::rc::Rc;

use super::diff::Keyed;
use crate::item::{amount, note};
use crate::language::order;
use crate::{Entry, Language, Price, Rate};

/// Names an item for as long as its list is open. A session never uses one twice.
pub type ItemId = u32;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Item {
    pub(crate) id: ItemId,
    pub(crate) entry: Entry,
    pub(crate) sort_key: Vec<u8>,
    pub(crate) rate: Option<Rate>,
    pub(crate) cost: Option<Price>,
    pub(crate) language: Language,
    /// Whether it came from outside, and the user has yet to see it.
    pub(crate) is_new: bool,
    /// Whether it keeps its row for now, even if ticked items are hidden.
    pub(crate) lingers: bool,
}

impl Item {
    pub(crate) fn new(
        id: ItemId,
        entry: Entry,
        rate: Option<Rate>,
        language: Language,
    ) -> Rc<Self> {
        let sort_key = order::sort_key(amount::split(&entry.text, language).name, language);
        Rc::new(Self {
            id,
            cost: rate.as_ref().map(|it| it.cost_of(&entry.text, language)),
            rate,
            entry,
            sort_key,
            language,
            is_new: false,
            lingers: false,
        })
    }

    pub(crate) fn with_marks(&self, is_new: bool, lingers: bool) -> Rc<Self> {
        Rc::new(Self {
            is_new,
            lingers,
            ..self.clone()
        })
    }

    /// Whether it has a row while ticked items are hidden.
    pub(crate) fn stays(&self) -> bool {
        !self.entry.checked || self.lingers
    }

    fn parts(&self) -> amount::Parts<'_> {
        amount::split(&self.entry.text, self.language)
    }

    fn noted(&self) -> note::Noted<'_> {
        note::split(&self.entry.text, self.language)
    }
}

/// What the rows of one category share. Items with no category have the default.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Aisle {
    /// The name that files use, normalised.
    pub(crate) key: String,
    pub(crate) name: String,
    pub(crate) color: String,
    pub(crate) number: usize,
    pub(crate) folded: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Header { remaining: usize },
    Item(Rc<Item>),
}

/// A line on the screen: a category's header or an item. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub(crate) aisle: Rc<Aisle>,
    pub(crate) content: Content,
}

impl Row {
    pub(crate) fn item(&self) -> Option<&Item> {
        match &self.content {
            Content::Item(item) => Some(item),
            Content::Header { .. } => None,
        }
    }

    /// The item's id, or `None` for a header.
    pub fn item_id(&self) -> Option<ItemId> {
        self.item().map(|item| item.id)
    }

    /// The item's text as typed, or the header's category.
    pub fn text(&self) -> &str {
        self.item()
            .map_or(&self.aisle.name, |item| &item.entry.text)
    }

    /// The item's text without its amount, or the header's category.
    pub fn name(&self) -> &str {
        self.item()
            .map_or(&self.aisle.name, |item| item.parts().name)
    }

    /// As [`Row::name`], without the item's note.
    pub fn label(&self) -> &str {
        self.item()
            .map_or(&self.aisle.name, |item| item.noted().label)
    }

    /// The item's note: the bracket at the end of its name, unless that holds an amount.
    pub fn note(&self) -> Option<&str> {
        self.item()?.noted().note
    }

    /// The item's amount, as written.
    pub fn amount(&self) -> Option<&str> {
        self.item()?.parts().amount
    }

    /// The price of one of the item, if its name has one.
    pub fn price(&self) -> Option<Price> {
        let item = self.item()?;
        Some(item.rate.as_ref()?.each_of(&item.entry.text, item.language))
    }

    /// What all of the item's amount costs.
    pub fn cost(&self) -> Option<Price> {
        self.item()?.cost
    }

    /// Whether this is a ticked item.
    pub fn checked(&self) -> bool {
        self.item().is_some_and(|item| item.entry.checked)
    }

    /// Whether this item was added or reopened from outside, and has not been seen since.
    pub fn is_new(&self) -> bool {
        self.item().is_some_and(|item| item.is_new)
    }

    /// The category's name in the user's language, or `""`.
    pub fn category(&self) -> &str {
        &self.aisle.name
    }

    /// The category's colour as `#RRGGBB`, or `""`.
    pub fn color(&self) -> &str {
        &self.aisle.color
    }

    /// The category's place among all categories, from 1, or 0 for no category.
    pub fn number(&self) -> usize {
        self.aisle.number
    }

    /// Whether the category's items are folded away.
    pub fn folded(&self) -> bool {
        self.aisle.folded
    }

    /// A key that stays the same while the row keeps its place among its neighbours. A view
    /// can hold it across a change, and give it to [`Row::find`] afterwards.
    pub fn place_key(&self) -> String {
        let id = self.item_id().unwrap_or(0);
        format!("{id} {} {}", self.category(), self.name())
    }

    /// Which of `rows` has this [`Row::place_key`].
    pub fn find(rows: &[Self], place_key: &str) -> Option<usize> {
        // Comparing the ids first saves making a key for every row.
        let id: ItemId = place_key.split(' ').next()?.parse().ok()?;
        (rows.iter())
            .position(|row| row.item_id().unwrap_or(0) == id && row.place_key() == place_key)
    }

    /// For a header, how many of its items are not ticked.
    pub fn remaining(&self) -> Option<usize> {
        match self.content {
            Content::Header { remaining } => Some(remaining),
            Content::Item(_) => None,
        }
    }
}

impl Keyed for Row {
    type Key<'a> = Result<ItemId, &'a str>;

    fn key(&self) -> Self::Key<'_> {
        self.item_id().ok_or(&self.aisle.key)
    }
}
