//! Adding, changing, ordering and deleting categories. All take and give names as they are shown.

use super::Session;
use crate::builtin::Builtin;
use crate::category::{self, Categories, Category, NEUTRAL_COLOR};
use crate::disk::queue::Edits;
use crate::error::{Error, Result};
use crate::list::edit::Edit;
use crate::settings::Settings;
use crate::{text, Entry, Language};

impl Session {
    /// The user's categories in the open list's aisle order.
    pub fn category_names(&self) -> Vec<String> {
        self.categories().iter().map(|c| c.shown.clone()).collect()
    }

    /// A category's colour as `#RRGGBB`; neutral for one that only a file knows.
    pub fn category_color(&self, name: &str) -> &str {
        let known = self.categories().get(name);
        known.map_or(NEUTRAL_COLOR, |known| &known.color)
    }

    /// The colours that a category can have.
    pub fn category_colors() -> Vec<&'static str> {
        category::palette().collect()
    }

    /// Saves a category with a name, a colour and a place in the aisle order, counted from 1.
    ///
    /// `old` is its name so far, or `""` for a new one. One that only a file knew becomes the
    /// user's own. The name and colour apply to every list, and the place to every list that has
    /// no order of its own, or to the open list alone if that has.
    pub fn save_category(
        &mut self,
        old: &str,
        name: &str,
        color: &str,
        place: usize,
    ) -> Result<()> {
        let name = text::clean(name);
        category::check_name(&name)?;
        let from = text::clean(self.categories().stored(old));
        let is_other = |category: &str| text::fold(category) != text::fold(&from);
        let mut others = (self.settings.categories.iter()).filter(|c| is_other(c.stored()));
        let is_name = |category: &str| text::fold(category) == text::fold(&name);
        let in_list = (self.board.entries()).any(|e| e.category.as_deref().is_some_and(is_name));
        // Adding a category that only the file knew is how it becomes the user's own.
        let merges = !from.is_empty() && self.categories().get(&name).is_none() && is_other(&name);
        if (is_other(&name) && others.any(|other| other.owns(&name))) || (merges && in_list) {
            return Err(Error::NameTaken);
        }

        // Read while the old name still leads to its category.
        let users = self.users_of(&from);
        let change = Saving {
            from: from.clone(),
            name: name.clone(),
            color: category::is_color(color).then(|| color.to_owned()),
            place,
            list: self.current.clone(),
            language: self.language,
        };
        change.made_to(&self.settings).ok_or(Error::NameTaken)?;
        self.rearrange(move |settings| {
            if let Some(changed) = change.made_to(settings) {
                *settings = changed;
            }
        });
        let to = self.categories().stored(&name).to_owned();
        match to == from {
            true => Ok(()),
            false => self.refile(users, Some(&to)),
        }
    }

    /// Deletes a category. Its items stay, in every list, with no category.
    pub fn delete_category(&mut self, name: &str) -> Result<()> {
        let stored = self.categories().stored(name).to_owned();
        let users = self.users_of(&stored);
        if users.is_empty() && self.categories().get(name).is_none() {
            return Err(Error::NoSuchCategory(name.to_owned()));
        }
        self.refile(users, None)?;
        self.rearrange(move |settings| {
            settings.categories.retain(|c| c.stored() != stored);
            settings.recategorise(&stored, None);
        });
        Ok(())
    }

    /// Each list that has items in a category, with those items.
    fn users_of(&mut self, stored: &str) -> Vec<(String, Vec<Entry>)> {
        let folded = text::fold(stored);
        let lists: Vec<String> = self.shelf.keys().chain([&self.current]).cloned().collect();
        let mut users = Vec::new();
        for list in lists {
            let mut entries = self.entries(&list).unwrap_or_default();
            entries.retain(|entry| {
                let category = entry.category.as_deref();
                category.is_some_and(|name| text::fold(self.categories().stored(name)) == folded)
            });
            if !entries.is_empty() {
                users.push((list, entries));
            }
        }
        users
    }

    fn refile(&mut self, users: Vec<(String, Vec<Entry>)>, category: Option<&str>) -> Result<()> {
        for (list, entries) in users {
            let change = |from: Entry| Edit::Change {
                to: Entry::new(&from.text, category, from.checked),
                from,
            };
            self.apply(Edits::new(&list, entries.into_iter().map(change).collect()))?;
        }
        Ok(())
    }
}

/// [`Session::save_category`], as a change to the settings.
struct Saving {
    from: String,
    name: String,
    color: Option<String>,
    place: usize,
    list: String,
    language: Language,
}

impl Saving {
    /// `None` if files would then have one name for two categories.
    fn made_to(&self, settings: &Settings) -> Option<Settings> {
        let mut changed = settings.clone();
        self.make(&mut changed);
        changed.is_valid().then_some(changed)
    }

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
            (other.former_names).retain(|former| text::fold(former) != text::fold(&self.name));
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
        if !self.from.is_empty() && text::fold(&self.from) != text::fold(&self.name) {
            category.former_names.push(self.from.clone());
        }
        category
    }
}
