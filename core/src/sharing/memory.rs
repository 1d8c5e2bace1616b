//! What a link remembers besides its records.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::disk::link::record::Line;

pub(super) const MEMORY: &str = "memory.json";
pub(super) const PAST: &str = "past.json";
pub(super) const SERVER: &str = "server.json";

/// It has a file of its own, so that a long history costs the app's saves nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Memory {
    /// The ids of the completed tasks that the watch does not show.
    pub history: BTreeSet<String>,
    /// The tasks that the watch has lately removed, and that held more than their lines.
    pub removed: Vec<Removed>,
}

/// What the list has been, by which an old copy of its file is known.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Past {
    /// Of whole lists and of single lines, oldest first.
    pub digests: Vec<u32>,
}

/// What it takes to make a task again after an undo.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Removed {
    /// Its line on the watch.
    pub line: Line,
    /// Its summary.
    pub title: String,
    /// All of it, however long.
    pub description: String,
    /// Its dates and the like, in the server's own form.
    pub rest: String,
    /// When it was removed, in Unix time.
    pub time: u64,
}
