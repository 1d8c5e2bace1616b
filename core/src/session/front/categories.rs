//! The calls on categories. All take and give names as they are shown.

use super::session::Session;
use crate::change::{Action, World};
use crate::disk::settings::CategoryChange;
use crate::error::Result;
use crate::language::text;
use crate::list::category::{self, Categories, NEUTRAL_COLOR};
use crate::list::items::Items;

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
        let change = CategoryChange {
            from: text::clean(self.categories().stored(old)),
            name,
            color: category::is_color(color).then(|| color.to_owned()),
            place,
            list: self.workspace.open.name.clone(),
        };
        self.change(Action::SaveCategory(change)).map(drop)
    }

    /// Deletes a category. Its items stay, in every list, with no category.
    pub fn delete_category(&mut self, name: &str) -> Result<()> {
        self.change(Action::DeleteCategory(name.to_owned()))
            .map(drop)
    }

    fn categories(&self) -> &Categories {
        self.workspace.categories()
    }
}
