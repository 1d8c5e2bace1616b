//! The calls on categories. All take and give names as they are shown.

use super::session::Session;
use crate::disk::job::Edits;
use crate::disk::settings::CategoryChange;
use crate::error::{Error, Result};
use crate::language::text;
use crate::list::category::{self, Categories, NEUTRAL_COLOR};
use crate::list::command::refile;
use crate::list::items::{Entries, Items};
use crate::session::undo::{Done, Step, Undoable};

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

    /// A category's place in the open list's aisle order, counted from 1. One that is new, or
    /// that only a file knows, comes after all the others.
    pub fn category_place(&self, name: &str) -> usize {
        let categories = self.categories();
        categories.position(name).unwrap_or(categories.iter().len()) + 1
    }

    /// The category that adding `text` would leave it in, as shown, or `""`.
    pub fn category_for(&self, text: &str) -> String {
        let stored = match self
            .find(text)
            .and_then(|id| self.workspace.open.board.get(id))
        {
            Some(present) => present.category.clone(),
            None => self.workspace.category_for(text),
        };
        self.categories()
            .shown(&stored.unwrap_or_default())
            .to_owned()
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
        let categories = self.categories();
        let from = text::clean(categories.stored(old));
        // Giving one category the name of another that only this list knows would merge the
        // two. Adding that name is allowed, and makes the category the user's own.
        let is_name = |other: &str| text::normalise(other) == text::normalise(&name);
        let in_list = (self.workspace.open.board.entries())
            .any(|e| e.category.as_deref().is_some_and(is_name));
        if !from.is_empty() && !is_name(&from) && categories.get(&name).is_none() && in_list {
            return Err(Error::NameTaken);
        }

        let change = CategoryChange {
            from: from.clone(),
            name: name.clone(),
            color: category::is_color(color).then(|| color.to_owned()),
            place,
            list: self.workspace.open.name.clone(),
            language: self.language(),
        };
        let mut trial = self.workspace.settings().clone();
        trial.change_category(&change)?;
        let to = trial.categories(change.language).stored(&name).to_owned();
        // The lists are read first, while the old name still leads to its category.
        let jobs = match to == from || from.is_empty() {
            true => Vec::new(),
            false => self.refile_everywhere(&from, Some(&to)),
        };
        self.workspace.change_layout(move |settings| {
            if let Err(error) = settings.change_category(&change) {
                log::warn!("a category was changed from outside meanwhile: {error}");
            }
        });
        jobs.into_iter()
            .try_for_each(|job| self.workspace.apply(job))
    }

    /// Deletes a category. Its items stay, in every list, with no category.
    pub fn delete_category(&mut self, name: &str) -> Result<()> {
        let stored = self.categories().stored(name).to_owned();
        let jobs = self.refile_everywhere(&stored, None);
        if jobs.is_empty() && self.categories().get(name).is_none() {
            return Err(Error::NoSuchCategory(name.to_owned()));
        }
        let step = Step {
            elsewhere: jobs
                .iter()
                .map(|job| Done::new(&job.list, job.edits.clone()))
                .collect(),
            category: Some(self.workspace.settings().about_category(&stored)),
            ..Step::new(
                Undoable::DeleteCategory,
                Done::new(&self.workspace.open.name, Vec::new()),
            )
        };
        jobs.into_iter()
            .try_for_each(|job| self.workspace.apply(job))?;
        (self.workspace).change_layout(move |settings| settings.delete_category(&stored));
        self.undo.push(step, &self.workspace);
        Ok(())
    }

    /// The edits that move the items of a category to another, for each list that has any.
    fn refile_everywhere(&mut self, from: &str, to: Option<&str>) -> Vec<Edits> {
        let mut jobs = Vec::new();
        for list in self.workspace.names().cloned().collect::<Vec<_>>() {
            let entries = self.workspace.entries(&list).unwrap_or_default();
            let items = Entries::new(&entries, self.language());
            let plan = refile::category(&items, self.categories(), from, to);
            jobs.extend((!plan.edits.is_empty()).then(|| Edits::new(&list, plan.edits)));
        }
        jobs
    }

    fn categories(&self) -> &Categories {
        self.workspace.categories()
    }
}
