//! An item as a server holds it, whatever the kind of server.

use serde::{Deserialize, Serialize};

/// An item as the server holds it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Item {
    /// What the server knows it by.
    pub id: String,
    /// A mark that changes whenever the item does. Empty if the server has none.
    pub version: String,
    /// Its summary.
    pub title: String,
    /// Empty if it has none.
    pub description: String,
    /// Whether it is done.
    pub checked: bool,
    /// The server's own categories for it.
    pub categories: Vec<String>,
    /// For a task that repeats, when it is next due.
    pub occurrence: Option<String>,
    /// When it is due, in ISO 8601, on a server that does not tell which tasks repeat.
    pub due: Option<String>,
    /// Whatever else it holds, such as alarms, in the server's own form. An item that is added
    /// with this gets all of that back.
    pub rest: String,
    /// The [label](crate::Change::label) of the last write to it, if that had one.
    pub label: Option<String>,
}
