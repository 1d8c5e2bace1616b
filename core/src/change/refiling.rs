//! Planning the requests that give many items another category.

use super::edits::Edits;
use super::effect::Effect;
use super::planner::Planner;
use super::step::Undoable;
use crate::disk::settings::CategoryChange;
use crate::error::{Error, Result};
use crate::language::text;
use crate::list::edit::Edit;
use crate::Entry;

impl Planner<'_> {
    /// Moves each item for which `category` gives another one, or none.
    pub(super) fn refile(
        &mut self,
        name: &str,
        category: &dyn Fn(&Entry) -> Option<Option<String>>,
    ) -> Result<()> {
        let list = self.world.list(name)?;
        let refiled = |row @ (_, it): (_, &Entry)| {
            Some(Edit::of_row(
                row,
                Some(it.worded(&it.text, category(it)?.as_deref())),
            ))
        };
        self.push(
            &*list,
            Edits::new(name, list.all().filter_map(refiled).collect()),
        )
    }

    /// Moves the items of a category, in every list that can be read.
    fn refile_everywhere(&mut self, from: &str, to: Option<&str>) -> Result<()> {
        let (world, from) = (self.world, text::normalise(from));
        let is_member = |name: &String| text::normalise(world.categories().stored(name)) == from;
        let category = |it: &Entry| {
            it.category
                .as_ref()
                .is_some_and(is_member)
                .then(|| to.map(str::to_owned))
        };
        for name in world.list_names() {
            if world.list(&name).is_ok() {
                self.refile(&name, &category)?;
            }
        }
        Ok(())
    }

    pub(super) fn save_category(&mut self, change: CategoryChange) -> Result<()> {
        let (world, from) = (self.world, change.from.clone());
        let categories = world.categories();
        // Giving one category the name of another that only this list knows would merge the
        // two. Adding that name is allowed, and makes the category the user's own.
        let is_name = |other: &str| text::normalise(other) == text::normalise(&change.name);
        let list = world.list(&change.list).ok();
        let in_list = (list.iter().flat_map(|it| it.entries()))
            .any(|it| it.category.as_deref().is_some_and(is_name));
        if !from.is_empty() && !is_name(&from) && categories.get(&change.name).is_none() && in_list
        {
            return Err(Error::NameTaken);
        }
        let mut trial = world.settings().clone();
        trial.change_category(&change, categories.language)?;
        let to = trial
            .categories(categories.language)
            .stored(&change.name)
            .to_owned();
        // The settings go first, as they hold the former name.
        self.change.effects.push(Effect::SaveCategory(change));
        match to == from || from.is_empty() {
            true => Ok(()),
            false => self.refile_everywhere(&from, Some(&to)),
        }
    }

    pub(super) fn delete_category(&mut self, name: &str) -> Result<Undoable> {
        let (settings, categories) = (self.world.settings(), self.world.categories());
        self.refile_everywhere(categories.stored(name), None)?;
        if self.change.effects.is_empty() && categories.get(name).is_none() {
            return Err(Error::NoSuchCategory(name.to_owned()));
        }
        let old = settings.about_category(categories.stored(name));
        self.change.effects.push(Effect::DeleteCategory(old));
        Ok(Undoable::DeleteCategory)
    }
}
