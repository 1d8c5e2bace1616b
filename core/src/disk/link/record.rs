//! What is remembered about each shared item. The list file has no room for it.

use serde::{Deserialize, Serialize};

use crate::Entry;

/// The part of an item that is shared. Its category stays on the watch.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    /// With its amount and its note.
    pub text: String,
    /// Whether it is ticked.
    pub checked: bool,
}

impl Line {
    pub(crate) fn all(entries: &[Entry]) -> Vec<Self> {
        let line = |entry: &Entry| Self {
            text: entry.text.clone(),
            checked: entry.checked,
        };
        entries.iter().map(line).collect()
    }
}

/// Ties an item on the server to a line of the list file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Record {
    /// The item's id on the server.
    pub id: String,
    /// The server's item when it was last merged. Changes on both sides count from here.
    pub agreed: Line,
    /// The watch's line when it was last seen, or `None` if it has none.
    pub mine: Option<Line>,
    /// That line as Shopper left it, if another program has since changed it or left it out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub displaced: Option<Line>,
    /// Where that line is in the list at hand.
    #[serde(skip)]
    pub place: Option<usize>,
    /// Changes that were sent, and that no read has shown yet.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sent: Vec<Sent>,
    /// Set from when the item is sent as a new one until a read shows it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unseen: Option<Unseen>,
    /// For a task that repeats, when it was next due.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub occurrence: Option<String>,
    /// More about the server's item when it was last merged as an open one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stamp: Option<Stamp>,
    /// Whether the watch has asked for the item anew since then, which its line may not show.
    /// That counts only while the line is open.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_needed_again: bool,
    /// The change that has made it so, if no other has asked too. Undoing that takes the need back.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub needed_by: Option<u64>,
    /// Whether someone has asked for the item through the server since it was last ticked there.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_theirs_too: bool,
    /// Whether its line was ticked when it was removed.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub was_bought: bool,
    /// Whether the item is to be ticked on the server although it has no line any more.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_hidden: bool,
}

/// What can tell that a phone needs an item again while its line stays the same.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stamp {
    /// Empty if the server has none.
    pub version: String,
    /// A digest of all that the item held, but for its tick and the times of its changes.
    pub content: u64,
    /// When it was due, on a server that does not tell which tasks repeat.
    pub due: Option<String>,
    /// The label of the watch's own write over this version, which is no one else's request.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
}

impl Record {
    /// A record with no line on the watch, and with nothing on its way.
    pub fn new(id: String, agreed: Line) -> Self {
        Self {
            id,
            agreed,
            mine: None,
            displaced: None,
            place: None,
            sent: Vec::new(),
            unseen: None,
            occurrence: None,
            stamp: None,
            is_needed_again: false,
            needed_by: None,
            is_theirs_too: false,
            was_bought: false,
            is_hidden: false,
        }
    }

    pub(super) fn last_seen(&self) -> &Line {
        (self.mine.as_ref().or(self.displaced.as_ref())).unwrap_or(&self.agreed)
    }

    /// Whether the item is needed again, and has not been ticked or removed since.
    pub fn is_needed(&self) -> bool {
        self.is_needed_again && self.mine.as_ref().is_some_and(|mine| !mine.checked)
    }

    /// Whether the watch has a change to this item that the server has yet to show.
    pub fn is_waiting(&self) -> bool {
        match &self.mine {
            _ if self.unseen.is_some() => self.mine.is_some(),
            _ if self.is_hidden => !self.sent.is_empty(),
            // A repeating task's tick and removal stay on the watch.
            Some(mine) if self.occurrence.is_some() => mine.text != self.agreed.text,
            Some(mine) => *mine != self.agreed || self.is_needed(),
            None => self.occurrence.is_none(),
        }
    }
}

/// A part of an item that can change on its own.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Part {
    /// The text without the note.
    Title(String),
    /// Empty if there is none.
    Note(String),
    /// The tick.
    Checked(bool),
}

/// A change on its way to the server.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Sent {
    /// The new value.
    pub part: Part,
    /// If the server accepted it, the version of the item that it replaced.
    pub accepted_over: Option<String>,
    /// Whether the server has shown that it made the change.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_made: bool,
    /// How many reads have not shown it.
    pub misses: u8,
}

/// A new item on its way to the server.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Unseen {
    /// Whether its line was ticked already.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_ticked: bool,
    /// Whether the server said yes.
    pub is_accepted: bool,
    /// Whether it has shown that it made the item.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_made: bool,
    /// Whether it said yes to an earlier try too.
    pub is_repeat: bool,
    /// How many reads have not shown it.
    pub misses: u8,
}
