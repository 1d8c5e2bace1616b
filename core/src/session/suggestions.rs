//! What the add page offers.

use super::Session;
use crate::{catalogue, settings, suggest, SUGGESTIONS};

/// Enough to scroll through with a thumb.
const USUAL: usize = 30;

impl Session {
    /// Loads the catalogue, so that the first key does not have to.
    pub fn prepare_suggestions(&self) {
        catalogue::prepare(self.language);
    }

    /// The best completions of `typed`, from the history and then the catalogue.
    pub fn suggest(&self, typed: &str) -> Vec<String> {
        let history = &self.settings.history;
        let found = suggest::suggest(history, self.language, typed, settings::now(), SUGGESTIONS);
        found.into_iter().map(|found| found.text).collect()
    }

    /// What the user adds most often and most recently, less what is on the open list.
    pub fn usual(&self) -> Vec<String> {
        let history = &self.settings.history;
        let on_list = |name: &str| self.find(name).is_some();
        let found = suggest::usual(history, self.language, settings::now(), &on_list, USUAL);
        found.into_iter().map(|found| found.text).collect()
    }

    /// Whether `text` is in the history.
    pub fn remembers(&self, text: &str) -> bool {
        self.settings.history.contains(text)
    }

    /// Takes `text`, and the category chosen for it, out of the history.
    pub fn forget(&mut self, text: &str) {
        let text = text.to_owned();
        self.change_settings(move |settings| {
            settings.history.forget(&text);
        });
    }
}
