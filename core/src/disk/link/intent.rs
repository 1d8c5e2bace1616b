//! What one of Shopper's saves means, as far as the list before and after it does not show that.

use std::collections::{HashMap, HashSet};

use crate::list::edit::Edit;
use crate::{Entry, Language};

#[derive(Debug, Default)]
pub(crate) struct Intent {
    /// For the text of each reworded item, what it was before the save.
    pub(super) former: HashMap<String, String>,
    /// The texts of the items that someone asked for.
    pub(super) needed: HashSet<String>,
    /// The id of the change.
    pub(super) change: u64,
    /// The id of the change that it takes back.
    pub(super) undoes: Option<u64>,
}

impl Intent {
    pub(crate) fn of(edits: &[Edit], change: u64, undoes: Option<u64>, language: Language) -> Self {
        let mut intent = Self {
            change,
            undoes,
            ..Self::default()
        };
        for edit in edits {
            let is_wish = |(from, to): (&Entry, &Entry)| {
                from.checked || language.amount_of(&from.text) != language.amount_of(&to.text)
            };
            let is_asked = edit.asked.as_ref().is_some_and(|it| !it.checked)
                || edit.both().is_none_or(is_wish);
            let needed = edit.to.iter().filter(|to| is_asked && !to.checked);
            intent.needed.extend(needed.map(|to| to.text.clone()));
            let reworded = edit.both().filter(|(from, to)| from.text != to.text);
            (intent.former).extend(reworded.map(|(from, to)| (to.text.clone(), from.text.clone())));
        }
        intent
    }

    /// Whether a link's records have to hear of the save even if it leaves the list as it was.
    pub(crate) fn has_needs(&self) -> bool {
        !self.needed.is_empty() || self.undoes.is_some()
    }
}
