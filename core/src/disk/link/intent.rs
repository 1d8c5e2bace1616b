//! What one of Shopper's saves means, as far as the list before and after it does not show that.

use std::collections::{HashMap, HashSet};

#[derive(Debug, Default)]
pub(crate) struct Intent {
    /// For the text of each reworded item, what it was before the save.
    pub(crate) former: HashMap<String, String>,
    /// The texts of the items that someone asked for.
    pub(crate) needed: HashSet<String>,
    /// The texts of those that were only unticked. That asks for them too, unless it comes
    /// straight after the tick.
    pub(crate) unticked: HashSet<String>,
    /// Whether the list was replaced as a text, which does not tell what was reworded.
    pub(crate) is_whole_text: bool,
    /// The id of the change.
    pub(crate) change: u64,
    /// The id of the change that it takes back.
    pub(crate) undoes: Option<u64>,
}

impl Intent {
    /// Whether a link's records have to hear of the save even if it leaves the list as it was.
    pub(crate) fn has_needs(&self) -> bool {
        !self.needed.is_empty() || self.undoes.is_some()
    }
}
