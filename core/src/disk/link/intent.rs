//! What one of Shopper's saves means, as far as the list before and after it does not show that.

use std::collections::{HashMap, HashSet};

use crate::list::edit::Edit;
use crate::Language;

#[derive(Debug, Default)]
pub(crate) struct Intent {
    /// For the text of each reworded item, what it was before the save.
    pub(super) former: HashMap<String, String>,
    /// The texts of the items that someone asked for.
    pub(super) needed: HashSet<String>,
}

impl Intent {
    pub(crate) fn of(edits: &[Edit], language: Language) -> Self {
        let Self {
            mut former,
            mut needed,
        } = Self::default();
        for edit in edits {
            match edit {
                Edit::Add(entry) => needed.extend((!entry.checked).then(|| entry.text.clone())),
                Edit::Remove(entry) => drop(former.remove(&entry.text)),
                Edit::Change { from, to } => {
                    // Adding an item that is open changes its amount, or else nothing.
                    let is_added = from == to
                        || language.amount_of(&from.text) != language.amount_of(&to.text);
                    if (needed.remove(&from.text) || from.checked || is_added) && !to.checked {
                        needed.insert(to.text.clone());
                    }
                    if from.text != to.text {
                        let first = former.remove(&from.text);
                        former.insert(to.text.clone(), first.unwrap_or(from.text.clone()));
                    }
                }
            }
        }
        Self { former, needed }
    }

    /// Whether a link's records have to hear of the save even if it leaves the list as it was.
    pub(crate) fn has_needs(&self) -> bool {
        !self.needed.is_empty()
    }
}
