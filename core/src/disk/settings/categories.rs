//! Adding, changing, ordering and deleting the user's categories. Names here are those in files.

use super::values::Settings;
use crate::error::{Error, Result};
use crate::language::builtin::Builtin;
use crate::language::text;
use crate::list::category::{Categories, Category};
use crate::Language;

impl Settings {
    /// Makes the change, unless files would then have one name for two categories.
    pub(crate) fn change_category(&mut self, change: &CategoryChange) -> Result<()> {
        let is_other = |name: &str| text::normalise(name) != text::normalise(&change.from);
        let mut others = self.categories.iter().filter(|c| is_other(c.stored()));
        let is_taken = is_other(&change.name) && others.any(|other| other.owns(&change.name));
        let mut changed = self.clone();
        change.make(&mut changed);
        if is_taken || !changed.is_valid() {
            return Err(Error::NameTaken);
        }
        *self = changed;
        Ok(())
    }

    pub(crate) fn delete_category(&mut self, name: &str) {
        self.categories.retain(|category| category.stored() != name);
        self.recategorise(name, None);
    }

    /// Follows a category's new name, or its deletion, wherever the settings mention it.
    fn recategorise(&mut self, from: &str, to: Option<&str>) {
        self.history.recategorise(from, to);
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

/// A new category, or a new name, colour or place for one.
pub(crate) struct CategoryChange {
    /// Its name so far, or `""` for a new one.
    pub(crate) from: String,
    pub(crate) name: String,
    pub(crate) color: Option<String>,
    /// Its place in the aisle order, counted from 1.
    pub(crate) place: usize,
    /// The open list. If that has an order of its own, the place applies to it alone.
    pub(crate) list: String,
    pub(crate) language: Language,
}

impl CategoryChange {
    fn make(&self, settings: &mut Settings) {
        let categories = &mut settings.categories;
        let found = categories.iter().position(|c| c.stored() == self.from);
        let mut category = match found {
            Some(at) => categories.remove(at),
            None => self.new_category(categories),
        };
        category.rename(&self.name, self.language);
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
        let has_own_order =
            (settings.lists.get(&self.list)).is_some_and(|l| l.aisle_order.is_some());
        let shared_place = match has_own_order {
            true => found.unwrap_or(categories.len()),
            false => place,
        };
        categories.insert(shared_place, category);
        if !self.from.is_empty() && self.from != stored {
            settings.recategorise(&self.from, Some(&stored));
        }

        let known = Categories::new(&settings.categories, self.language);
        if let Some(order) =
            (settings.lists.get_mut(&self.list)).and_then(|l| l.aisle_order.as_mut())
        {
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
    fn new_category(&self, others: &[Category]) -> Category {
        let is_free = |c: &Category| !(others.iter()).any(|other| other.owns(c.stored()));
        let mut builtins = Builtin::ALL.into_iter().map(Category::builtin);
        let deleted = builtins.find(|category| category.owns(&self.name) && is_free(category));
        let mut category = deleted.unwrap_or_default();
        if !self.from.is_empty() && text::normalise(&self.from) != text::normalise(&self.name) {
            category.former_names.push(self.from.clone());
        }
        category
    }
}
