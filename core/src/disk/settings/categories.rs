//! Adding, changing, ordering and deleting the user's categories. Names here are those in files.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::values::{now, Settings};
use crate::error::{Error, Result};
use crate::language::builtin::Builtin;
use crate::language::text;
use crate::list::category::{Categories, Category};
use crate::Language;

impl Settings {
    /// Makes the change, unless files would then have one name for two categories.
    pub(crate) fn change_category(
        &mut self,
        change: &CategoryChange,
        language: Language,
    ) -> Result<()> {
        let is_other = |name: &str| text::normalise(name) != text::normalise(&change.from);
        let mut others = self.categories.iter().filter(|c| is_other(c.stored()));
        let is_taken =
            is_other(&change.name) && others.any(|other| other.owns_in(&change.name, language));
        let mut changed = self.clone();
        change.make(&mut changed, language);
        if is_taken || !changed.is_valid() {
            return Err(Error::NameTaken);
        }
        *self = changed;
        Ok(())
    }

    /// All that [`Settings::delete_category`] would take away.
    pub(crate) fn about_category(&self, name: &str) -> DeletedCategory {
        let place_in = |names: &[String]| {
            names
                .iter()
                .position(|it| text::normalise(it) == text::normalise(name))
        };
        let place = self.categories.iter().position(|it| it.stored() == name);
        let lists = self.lists.iter().map(|(list, own)| {
            let place = own.aisle_order.as_deref().and_then(place_in);
            (
                list.clone(),
                InList {
                    place,
                    folded: place_in(&own.folded).is_some(),
                },
            )
        });
        DeletedCategory {
            name: name.to_owned(),
            category: place.map(|at| self.categories[at].clone()),
            place: place.unwrap_or(0),
            chosen_for: self.history.chosen_for(name),
            lists: lists
                .filter(|(_, it)| it.folded || it.place.is_some())
                .collect(),
        }
    }

    /// Brings a deleted category back. Whatever has taken its name or its choices since stays.
    pub(crate) fn restore_category(&mut self, deleted: &DeletedCategory, language: Language) {
        let name = &deleted.name;
        if let Some(category) = &deleted.category {
            if !self.categories.iter().any(|other| other.owns(name)) {
                self.categories
                    .insert(deleted.place.min(self.categories.len()), category.clone());
            }
        }
        for text in &deleted.chosen_for {
            if self.history.chosen(text, language).is_none() {
                self.history.choose(text, Some(name), now(), language);
            }
        }
        for (list, in_list) in &deleted.lists {
            let order = self
                .lists
                .get_mut(list)
                .and_then(|own| own.aisle_order.as_mut());
            if let Some((order, place)) = order.filter(|it| !it.contains(name)).zip(in_list.place) {
                order.insert(place.min(order.len()), name.clone());
            }
            if in_list.folded {
                self.set_folded(list, name, true);
            }
        }
    }

    pub(crate) fn delete_category(&mut self, name: &str) {
        self.categories.retain(|category| category.stored() != name);
        self.recategorise(name, None);
    }

    /// Follows a category's new name, or its deletion, wherever the settings mention it.
    fn recategorise(&mut self, from: &str, to: Option<&str>) {
        self.history.recategorise(from, to);
        if let Some(to) = to {
            (self.lists.values_mut()).for_each(|list| list.route.rename_aisle(from, to));
        }
        let from = text::normalise(from);
        let follow = |name: String| match text::normalise(&name) == from {
            true => to.map(str::to_owned),
            false => Some(name),
        };
        for list in self.lists.values_mut() {
            for names in list.aisle_order.iter_mut().chain([&mut list.folded]) {
                *names = names.drain(..).filter_map(follow).collect();
            }
        }
    }
}

/// What the settings held about a category before it was deleted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct DeletedCategory {
    pub(crate) name: String,
    /// `None` for one that only files knew.
    category: Option<Category>,
    /// In the shared aisle order, counted from 0.
    place: usize,
    /// The names in the history for which the user had chosen it.
    chosen_for: Vec<String>,
    lists: BTreeMap<String, InList>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct InList {
    /// In the list's own aisle order, if it has one.
    place: Option<usize>,
    folded: bool,
}

impl DeletedCategory {
    pub(crate) fn rename_list(&mut self, from: &str, to: &str) {
        if let Some(in_list) = self.lists.remove(from) {
            self.lists.insert(to.to_owned(), in_list);
        }
    }
}

/// A new category, or a new name, colour or place for one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct CategoryChange {
    /// Its name so far, or `""` for a new one.
    pub(crate) from: String,
    pub(crate) name: String,
    pub(crate) color: Option<String>,
    /// Its place in the aisle order, counted from 1.
    pub(crate) place: usize,
    /// The open list. If that has an order of its own, the place applies to it alone.
    pub(crate) list: String,
}

/// Whether one of `others` has the name that `category` would be shown by.
fn is_shadowed(category: &Category, others: &[Category], language: Language) -> bool {
    others
        .iter()
        .any(|other| other.owns(category.shown(language)))
}

impl CategoryChange {
    fn make(&self, settings: &mut Settings, language: Language) {
        let categories = &mut settings.categories;
        let found = categories.iter().position(|c| c.stored() == self.from);
        let mut category = match found {
            Some(at) => categories.remove(at),
            None => self.new_category(categories, language),
        };
        // A built-in category can be shown by its English name, and keeping that is no rename.
        if found.is_none()
            || self.name != self.from
            || !is_shadowed(&category, categories, language)
        {
            category.rename(&self.name, language);
        }
        if let Some(color) = self.color.as_deref() {
            let usual = category.builtin.is_some_and(|b| b.color() == color);
            category.color = (!usual).then(|| color.to_owned());
        }
        for other in categories.iter_mut() {
            (other.former_names)
                .retain(|former| text::normalise(former) != text::normalise(&self.name));
        }
        let stored = category.stored().to_owned();
        let place = self.place.saturating_sub(1).min(categories.len());
        let has_own_order = (settings.lists.get(&self.list))
            .is_some_and(|l| l.aisle_order.is_some() || l.route.order().is_some());
        let shared_place = match has_own_order {
            true => found.unwrap_or(categories.len()),
            false => place,
        };
        categories.insert(shared_place, category);
        if !self.from.is_empty() && self.from != stored {
            settings.recategorise(&self.from, Some(&stored));
        }

        let known = Categories::new(&settings.categories, language);
        let Some(own) = settings.lists.get_mut(&self.list) else {
            return;
        };
        if own.route.order().is_some() {
            own.route.place(&stored, place, known);
        } else if let Some(order) = &mut own.aisle_order {
            *order = known
                .in_order(order)
                .iter()
                .map(|c| c.stored.clone())
                .collect();
            order.retain(|name| *name != stored);
            order.insert(place, stored);
        }
    }

    /// The name of a deleted built-in category brings that one back.
    fn new_category(&self, others: &[Category], language: Language) -> Category {
        let is_free = |c: &Category| !(others.iter()).any(|other| other.owns(c.stored()));
        let mut builtins = Builtin::ALL.into_iter().map(Category::builtin);
        let deleted =
            builtins.find(|category| category.owns_in(&self.name, language) && is_free(category));
        let mut category = deleted.unwrap_or_default();
        if !self.from.is_empty() && text::normalise(&self.from) != text::normalise(&self.name) {
            category.former_names.push(self.from.clone());
        }
        category
    }
}
