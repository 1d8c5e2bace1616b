//! Choosing the language to shop in.

use super::session::Session;
use crate::change::World;
use crate::disk::folder::Folder;
use crate::disk::prices::PricesFile;
use crate::disk::settings::Settings;
use crate::error::{Error, Result};
use crate::item::price::{PriceChange, Rate};
use crate::saving::PATIENCE;
use crate::Language;

impl Session {
    /// The code of the language that the user has chosen to shop in, or `""` for the watch's own.
    pub fn chosen_language(&self) -> &str {
        &self.workspace.folder.chosen_language
    }

    /// Stores that choice. It takes effect when a session is next opened, as every thread reads
    /// files in the language that its session began with.
    pub fn choose_language(&mut self, code: &str) -> Result<()> {
        if !code.is_empty() && Language::from_locale(code).is_none() {
            return Err(Error::SettingIgnored(code.to_owned()));
        }
        // What waits to be saved was planned in the present language.
        self.flush();
        let old = &self.workspace.folder;
        let mut new = old.clone();
        new.language = old.watch_language.shopping_in(code);
        let lock = old.lock(PATIENCE)?;
        let prices = carried_prices(old, &new, self.workspace.settings())?;
        if !prices.is_empty() {
            PricesFile::save(&new, &lock, &prices)?;
        }
        old.choose_language(&lock, code)?;
        (self.workspace).change_layout(Settings::forget_handwriting);
        Ok(())
    }
}

/// The prices that keep each listed item at its cost. A price belongs to a name and an amount, and
/// another language may part a text such as "2 láhve piva" elsewhere.
fn carried_prices(old: &Folder, new: &Folder, settings: &Settings) -> Result<Vec<PriceChange>> {
    let [before, mut after] = [old, new].map(|folder| PricesFile::read(folder).prices);
    let (categories, mut changes) = (settings.categories(old.language), Vec::new());
    for list in old.lists(settings)? {
        // A list that cannot be read shows no costs.
        for entry in old.read(&list, &categories).into_iter().flatten().flatten() {
            let text = &entry.text;
            let was = before
                .of(text, &list)
                .map(|it| it.cost_of(text, old.language));
            let is = after
                .of(text, &list)
                .map(|it| it.cost_of(text, new.language));
            if let Some(cost) = was.filter(|_| was != is) {
                let rate = Rate::for_all(text, cost, new.language);
                let change =
                    after.planned(PriceChange::new(text, &list, Some(rate), new.language)?)?;
                after.change(&change);
                changes.push(change);
            }
        }
    }
    Ok(changes)
}
