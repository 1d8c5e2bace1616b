//! What a change does to the items of one list.

use serde::{Deserialize, Serialize};

use super::add::Mode;
use crate::list::category::Categories;
use crate::list::edit::Edit;
use crate::Entry;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Edits {
    pub(crate) list: String,
    pub(crate) edits: Vec<Edit>,
    /// The rules for the edits that were asked for.
    pub(crate) mode: Mode,
    /// The items that stay, and have the name of one that goes. They were there beside it, so they
    /// will be no reason to keep it from coming back.
    pub(crate) namesakes_left: Vec<Entry>,
    /// The whole of the new file, if its form or its order matters.
    pub(crate) text: Option<String>,
    /// Makes the file even if it stays empty.
    pub(crate) create: bool,
    /// Removes the file if it ends up empty, and is not shared.
    pub(crate) discard: bool,
    pub(crate) back_up: bool,
    /// Digests of the file before and after. They tell whether a writer that died had saved it.
    pub(crate) digests: [u64; 2],
}

impl Edits {
    pub(crate) fn new(list: &str, edits: Vec<Edit>) -> Self {
        let list = list.to_owned();
        Self {
            list,
            edits,
            ..Self::default()
        }
    }

    /// Edits keep the spelling that they were made with, and a category may have been renamed since.
    pub(crate) fn respell(&mut self, categories: &Categories) {
        let mentioned = self.edits.iter_mut().flat_map(Edit::entries_mut);
        categories.respell(mentioned.chain(&mut self.namesakes_left));
    }
}
