//! What a page asks for.

use serde::Deserialize;

/// An item as the page last saw it. A place or a number could mean another item by now.
#[derive(Debug, Deserialize)]
pub struct Item {
    pub(super) text: String,
    /// As it is shown, or `""`.
    pub(super) category: String,
    pub checked: bool,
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
    /// Whether its amounts are added up, if the user has said so.
    pub(super) sums: Option<bool>,
    /// As in an [`Addition`](crate::Addition).
    #[serde(default)]
    pub(super) corrections: Vec<(usize, Option<String>)>,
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
    /// Takes back the step with this id.
    Undo {
        step: u64,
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

mod in_base64 {
    use base64::prelude::{Engine, BASE64_STANDARD};
    use serde::{de::Error, Deserialize, Deserializer};

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<u8>, D::Error> {
        (BASE64_STANDARD.decode(String::deserialize(from)?)).map_err(D::Error::custom)
    }
}
