//! The files `.state/seen-LIST.json`, with a digest of each open item that the user knows of.

use std::collections::{BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use crate::disk::folder::Folder;
use crate::disk::state;
use crate::saving::Writer;

const PREFIX: &str = "seen-";
const SUFFIX: &str = ".json";

pub(super) type Digests = BTreeSet<u32>;

#[derive(Clone, Serialize, Deserialize)]
struct Seen {
    /// The language decides what is an item's name, so the digests hold only in that one.
    language: String,
    names: Digests,
    /// A later line names those that are no longer open, so that a tick need not write them all.
    #[serde(default, skip_serializing_if = "Digests::is_empty")]
    less: Digests,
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
            let less = |all: Seen, line: Seen| Seen {
                names: &all.names - &line.less,
                ..all
            };
            let seen = state::lines(folder, &file_name(list))
                .into_iter()
                .reduce(less)?;
            (seen.language == folder.language.shopping_code()).then_some(seen.names)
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
        let (old, file) = (self.get(list, folder), file_name(list));
        if old == names {
            return;
        }
        self.0.insert(list.to_owned(), names.clone());
        writer.save_state("", move |folder| {
            let line = |names, less| Seen {
                language: folder.language.shopping_code().to_owned(),
                names,
                less,
            };
            match (&old, &names) {
                (_, None) => state::remove(folder, &file),
                (Some(old), Some(new)) if new.is_subset(old) => {
                    state::append(folder, &file, &[line(Digests::new(), old - new)])
                }
                (_, Some(new)) => state::write(folder, &file, line(new.clone(), Digests::new())),
            }
        });
    }

    /// Removes the files of all lists but these.
    pub(super) fn keep_only(&mut self, lists: &[String], folder: &Folder, writer: &Writer) {
        for name in state::names(folder) {
            let list = name
                .strip_prefix(PREFIX)
                .and_then(|it| it.strip_suffix(SUFFIX));
            if let Some(list) = list.filter(|list| !lists.iter().any(|it| it == list)) {
                self.0.insert(list.to_owned(), None);
                writer.save_state("", move |folder| state::remove(folder, &name));
            }
        }
    }
}
