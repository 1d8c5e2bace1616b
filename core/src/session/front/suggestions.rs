//! The calls that help with an item's text.

use super::session::Session;
use crate::assist::{catalogue, suggest};
use crate::disk::settings;
use crate::item::{amount, note};
use crate::language::text;

/// Enough to scroll through with a thumb.
const USUAL: usize = 30;

impl Session {
    /// Has another thread load the catalogue, so that the first key or add does not have to.
    pub fn prepare_suggestions(&self) {
        let language = self.workspace.language;
        // With no thread, the catalogue loads when it is needed.
        let _ = std::thread::Builder::new().spawn(move || catalogue::warm(language));
    }

    /// The best completions of `typed`, from the history and then the catalogue.
    pub fn suggest(&self, typed: &str) -> Vec<String> {
        let history = &self.workspace.settings().history;
        let found = suggest::suggest(
            history,
            self.workspace.language,
            typed,
            settings::now(),
            suggest::SHOWN,
        );
        found.into_iter().map(|found| found.text).collect()
    }

    /// What the user adds most often and most recently, less what is on the open list.
    pub fn usual(&self) -> Vec<String> {
        let history = &self.workspace.settings().history;
        let on_list = |name: &str| self.find(name).is_some();
        let found = suggest::usual(
            history,
            self.workspace.language,
            settings::now(),
            &on_list,
            USUAL,
        );
        found.into_iter().map(|found| found.text).collect()
    }

    /// Whether `text` is in the history.
    pub fn remembers(&self, text: &str) -> bool {
        self.workspace.settings().history.contains(text)
    }

    /// Takes `text`, and the category chosen for it, out of the history.
    pub fn forget(&mut self, text: &str) {
        let text = text.to_owned();
        self.workspace.change_settings(move |settings| {
            settings.history.forget(&text);
        });
    }

    /// The text that was left half typed in `field`, or `""`. A page names its own fields.
    pub fn draft(&self, field: &str) -> &str {
        self.draft.get(field, &self.workspace)
    }

    /// Keeps what has been typed in `field`, in place of any other draft. `""` ends this one.
    pub fn set_draft(&mut self, field: &str, text: &str) {
        self.draft.set(field, text, &self.workspace);
    }

    /// The note in `text`.
    pub fn note_of(text: &str) -> Option<&str> {
        note::split(text).note
    }

    /// `text` with this note in place of its own, or with none for `""`.
    pub fn with_note(text: &str, note: &str) -> String {
        match text::clean(text) {
            text if text.is_empty() => text,
            text => note::with_note(&text, note),
        }
    }

    /// The amount in `text`, as written.
    pub fn amount_of(text: &str) -> Option<&str> {
        amount::split(text).amount
    }

    /// `text` with its amount one step larger or smaller.
    pub fn step_amount(text: &str, up: bool) -> String {
        match text::clean(text) {
            text if text.is_empty() => text,
            text => amount::step(&text, up),
        }
    }
}
