//! What a page asks for.

use serde::Deserialize;

use super::pasting::Pasted;

/// An item as the page last saw it. A place or a number could mean another item by now.
#[derive(Debug, Deserialize)]
pub struct Item {
    pub(super) text: String,
    /// As it is shown, or `""`. The page has none for an item that the watch has yet to file.
    pub(super) category: Option<String>,
    pub(super) checked: bool,
}

/// What is to be done to a list.
#[derive(Debug, Deserialize)]
#[serde(tag = "do", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Action {
    Create,
    Rename {
        to: String,
    },
    DeleteList,
    Add {
        text: String,
    },
    Tick {
        item: Item,
        checked: bool,
    },
    /// It has only the parts that the user has changed.
    Edit {
        item: Item,
        text: Option<String>,
        category: Option<String>,
        price: Option<String>,
        #[serde(default)]
        price_is_for_all: bool,
    },
    Delete {
        item: Item,
    },
    ClearChecked,
    UncheckAll,
    Paste(Pasted),
    /// Takes a name out of the suggestions.
    Forget {
        text: String,
    },
    /// Takes back the step with this id.
    Undo {
        step: u64,
    },
}

/// One request to change a list.
#[derive(Debug, Deserialize)]
pub struct Change {
    /// Chosen by the page, and the id of its step. A second request with it changes nothing more.
    pub(super) id: u64,
    pub(super) list: String,
    /// Whether an earlier run of the server may have made it, without its answer arriving.
    #[serde(default, rename = "mayBeMade")]
    pub(super) may_be_made: bool,
    #[serde(flatten)]
    pub(super) action: Action,
}
