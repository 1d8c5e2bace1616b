//! The files `.state/seen-LIST.json`, with a digest of each open item that the user knows of.

use std::collections::{BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use crate::disk::folder::Folder;
use crate::disk::state::{self, Content};
use crate::disk::writer::Writer;

const PREFIX: &str = "seen-";
const SUFFIX: &str = ".json";

pub(super) type Digests = BTreeSet<u32>;

#[derive(Clone, Serialize, Deserialize)]
struct Seen {
    /// The language decides what is an item's name, so the digests hold only in that one.
    language: String,
    names: Digests,
}

/// What each list's file holds or is about to, once that was asked for. A list that the user has
/// never left has none.
#[derive(Default)]
pub(super) struct SeenFiles(HashMap<String, Option<Digests>>);

fn file_name(list: &str) -> String {
    [PREFIX, list, SUFFIX].concat()
}

impl SeenFiles {
    pub(super) fn get(&mut self, list: &str, folder: &Folder) -> Option<Digests> {
        let read = || {
            let seen: Seen = state::read(folder, &file_name(list))?;
            (seen.language == folder.language.code()).then_some(seen.names)
        };
        self.0.entry(list.to_owned()).or_insert_with(read).clone()
    }

    pub(super) fn set(
        &mut self,
        list: &str,
        names: Option<Digests>,
        folder: &Folder,
        writer: &Writer,
    ) {
        if self.get(list, folder) != names {
            let language = folder.language.code().to_owned();
            let content = names
                .clone()
                .map(|names| Content::new(Seen { language, names }));
            writer.save_state(file_name(list), content);
            self.0.insert(list.to_owned(), names);
        }
    }

    /// Removes the files of all lists but these.
    pub(super) fn keep_only(&mut self, lists: &[String], folder: &Folder, writer: &Writer) {
        for name in state::names(folder) {
            let list = name
                .strip_prefix(PREFIX)
                .and_then(|it| it.strip_suffix(SUFFIX));
            if let Some(list) = list.filter(|list| !lists.iter().any(|it| it == list)) {
                self.0.insert(list.to_owned(), None);
                writer.save_state(name, None);
            }
        }
    }
}
