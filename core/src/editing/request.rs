//! What a page asks for, and what it is told.

use serde::{Deserialize, Serialize};

/// An item as the page last saw it. A place or a number could mean another item by now.
#[derive(Debug, Deserialize)]
pub struct Item {
    pub(super) text: String,
    /// As it is shown, or `""`.
    pub(super) category: String,
    pub(super) checked: bool,
}

/// A text or a file to read items from.
#[derive(Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Pasted {
    #[serde(with = "in_base64")]
    pub(super) bytes: Vec<u8>,
    pub(super) file_name: Option<String>,
    /// Whether it is a chat message, if the user has said so.
    pub(super) is_message: Option<bool>,
}

/// What is to be done to a list.
#[derive(Debug, Deserialize)]
#[serde(tag = "do", rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Action {
    Create,
    Add {
        text: String,
    },
    Tick {
        item: Item,
        checked: bool,
    },
    Edit {
        item: Item,
        text: String,
        category: String,
    },
    Delete {
        item: Item,
    },
    ClearChecked,
    Paste(Pasted),
    /// Takes back the change with this id.
    Undo {
        change: String,
    },
}

/// One request to change a list.
#[derive(Debug, Deserialize)]
pub struct Change {
    /// Chosen by the page. A second request with the same id changes nothing more.
    pub(super) id: String,
    pub(super) list: String,
    #[serde(flatten)]
    pub(super) action: Action,
}

/// What a change did.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Outcome {
    /// The list's name as it is stored.
    pub(super) list: String,
    /// How many items were added, changed or removed.
    pub(super) edits: usize,
    /// Each amount that was replaced or summed, as `before → after`.
    pub(super) amounts: Vec<String>,
}

/// What a [`Pasted`] would add.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Preview {
    pub(super) items: Vec<String>,
    pub(super) amounts: Vec<String>,
    pub(super) left_out: Vec<String>,
    pub(super) is_message: bool,
}

mod in_base64 {
    use base64::prelude::{Engine, BASE64_STANDARD};
    use serde::{de::Error, Deserialize, Deserializer};

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<u8>, D::Error> {
        (BASE64_STANDARD.decode(String::deserialize(from)?)).map_err(D::Error::custom)
    }
}
