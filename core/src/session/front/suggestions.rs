//! The calls that help with an item's text.

use super::session::Session;
use crate::assist::keys::Keys;
use crate::assist::{catalogue, suggest};
use crate::change::{Action, World};
use crate::disk::settings;
use crate::format::{self, Wanted};
use crate::Preference;

/// Enough to scroll through with a thumb.
const USUAL: usize = 30;

impl Session {
    /// Has another thread load the catalogue, so that the first key or add does not have to.
    pub fn prepare_suggestions(&self) {
        let language = self.language();
        // With no thread, the catalogue loads when it is needed.
        let _ = std::thread::Builder::new().spawn(move || catalogue::warm(language));
    }

    /// The best completions of `typed`, from the history and the catalogue. Slips are forgiven as
    /// if each letter was typed in the middle of its alphabetical key.
    pub fn suggest(&self, typed: &str) -> Vec<String> {
        let history = &self.workspace.settings().history;
        suggest::texts(history, self.language(), typed, settings::now())
    }

    /// As [`Session::suggest`], for text from the keys that the user has chosen. `touches` says for
    /// each character how far right of and below the middle of its key the finger landed, in keys.
    pub fn suggest_touched(&self, typed: &str, touches: &[(f32, f32)]) -> Vec<String> {
        let found = self.sources().suggest(typed, touches);
        found.into_iter().map(|found| found.text).collect()
    }

    /// What was probably meant, if `typed` looks like a slip. `touches` is as for
    /// [`Session::suggest_touched`]. Ask before adding it, because a name that was added is known.
    pub fn spelling(&self, typed: &str, touches: &[(f32, f32)]) -> Option<String> {
        (self.find(typed).is_none()).then(|| self.sources().spelling(typed, touches))?
    }

    fn sources(&self) -> suggest::Sources<'_> {
        suggest::Sources {
            history: &self.workspace.settings().history,
            keys: self.keys(self.preference(Preference::FamiliarKeys)),
            now: settings::now(),
            limit: suggest::SHOWN,
        }
    }

    /// The letters of a keypad: the language's own, its accented ones, any further layers of its own,
    /// and the Latin ones if it has others. All but the second have spaces between their rows. Those are
    /// to be centred, with keys of one size and with backspace at the end of the last.
    pub fn key_layers(&self, familiar: bool) -> Vec<String> {
        let keys = self.keys(familiar);
        let mut layers = Vec::from_iter(keys.layers().map(str::to_owned));
        layers.insert(1, keys.accents());
        layers
    }

    fn keys(&self, familiar: bool) -> Keys {
        let language = self.language();
        Keys { language, familiar }
    }

    /// What is bought on the open list most often and most recently, with its last amount, and
    /// then other names. It has no item that is needed already.
    pub fn usual(&self) -> Vec<String> {
        let (list, now) = (&self.workspace.open.name, settings::now());
        let is_needed = |name: &str| self.needs(name);
        let history = self.workspace.trips().history(true);
        let found = suggest::usual(&history, list, self.language(), now, &is_needed, USUAL);
        // What a recipe has added to an amount is not usual.
        let shares = &self.workspace.settings().reuse(list).shares;
        let own = |text: String| {
            shares
                .get(&text)
                .and_then(|it| it.own.clone())
                .unwrap_or(text)
        };
        found.into_iter().map(|found| own(found.text)).collect()
    }

    /// The texts of the open list's open items, in the order in which they are shown.
    pub fn needed(&self) -> Vec<String> {
        let entries = self.workspace.open.board.in_order().into_iter();
        entries.filter(|it| !it.checked).map(|it| it.text).collect()
    }

    /// What was bought on the open list's last trip. A trip that is under way is not that one.
    pub fn last_purchases(&self) -> Vec<String> {
        self.workspace.trips().purchases()
    }

    /// Whether the open list has an item of this name that is not ticked.
    pub fn needs(&self, text: &str) -> bool {
        let item = self.find(text).and_then(|id| self.item(id));
        item.is_some_and(|row| !row.checked())
    }

    /// What a chat message asks for. Nothing of it is kept.
    pub fn read_message(&self, message: &str) -> Wanted {
        format::wanted(message, self.workspace.categories())
    }

    /// Whether `text` is in the history.
    pub fn remembers(&self, text: &str) -> bool {
        self.workspace
            .settings()
            .history
            .contains(text, self.language())
    }

    /// Takes `text`, and the category chosen for it, out of the history.
    pub fn forget(&mut self, text: &str) {
        // It concerns no list, so nothing can refuse it.
        let _ = self.workspace.change("", Action::Forget(text.to_owned()));
    }

    /// The text that was left half typed in `field`, or `""`. A page names its own fields.
    pub fn draft(&self, field: &str) -> &str {
        self.draft.get(field, &self.workspace)
    }

    /// Keeps what has been typed in `field`, in place of any other draft. `""` ends this one.
    pub fn set_draft(&mut self, field: &str, text: &str) {
        self.draft.set(field, text, &self.workspace);
    }
}
