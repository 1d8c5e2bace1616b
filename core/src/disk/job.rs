//! One change to the folder, and how it is made.

use std::collections::HashSet;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{file::Lock, folder::Folder, prices::PricesFile};
use crate::error::Result;
use crate::item::price::PriceChange;
use crate::list::category::Categories;
use crate::list::edit::{self, Edit};
use crate::Entry;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Job {
    Edit(Edits),
    Rename { from: String, to: String },
    Delete(String),
    Prices(Vec<PriceChange>),
}

/// With no edits, this still brings the file into our own form and spelling.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Edits {
    pub(crate) list: String,
    pub(crate) edits: Vec<Edit>,
    /// Makes the file even if it stays empty.
    pub(crate) create: bool,
    pub(crate) back_up: bool,
    /// Waits until that list is saved: an item leaves one list only once it is in the other.
    pub(crate) after: Option<String>,
}

impl Edits {
    pub(crate) fn new(list: &str, edits: Vec<Edit>) -> Self {
        Self {
            list: list.to_owned(),
            edits,
            ..Self::default()
        }
    }

    /// As [`Edits::new`], for a list that must have a file afterwards even if it is empty.
    pub(crate) fn creating(list: &str, edits: Vec<Edit>) -> Self {
        Self {
            create: true,
            ..Self::new(list, edits)
        }
    }

    /// The edits keep their own spelling, since a name may go to another category before they
    /// are saved. Returns whether each found its item.
    pub(crate) fn replay(&self, entries: &mut Vec<Entry>, categories: &Categories) -> bool {
        let mut edits = self.edits.clone();
        categories.respell(edits.iter_mut().flat_map(Edit::entries_mut));
        edit::apply(entries, &edits)
    }
}

impl Job {
    pub(crate) fn lists(&self) -> impl Iterator<Item = &String> {
        let (first, second) = match self {
            Self::Edit(job) => (Some(&job.list), job.after.as_ref()),
            Self::Rename { from, to } => (Some(from), Some(to)),
            Self::Delete(list) => (Some(list), None),
            Self::Prices(_) => (None, None),
        };
        first.into_iter().chain(second)
    }

    pub(super) fn touches(&self, list: &str) -> bool {
        self.lists().any(|own| own == list)
    }

    /// Whether this renames or deletes `list`, or renames another to it.
    pub(super) fn moves(&self, list: &str) -> bool {
        !matches!(self, Self::Edit(_)) && self.touches(list)
    }
}

/// Carries out jobs while the folder is locked.
pub(super) struct JobRunner<'a> {
    pub(super) folder: &'a Folder,
    pub(super) lock: &'a Lock,
    pub(super) categories: &'a Categories,
    /// For each list, how long its file must have been left alone.
    pub(super) quiet: &'a dyn Fn(&str) -> Duration,
    /// Gathers the lists in which an edit did not find its item.
    pub(super) unplaced: Vec<String>,
}

impl JobRunner<'_> {
    pub(super) fn run(&mut self, job: &Job) -> Result<()> {
        let Self { folder, lock, .. } = *self;
        let draft = |list: &str| folder.draft(lock, list, self.categories, (self.quiet)(list));
        match job {
            Job::Edit(job) => {
                let mut draft = draft(&job.list)?;
                if !job.replay(&mut draft.entries, self.categories) {
                    self.unplaced.push(job.list.clone());
                }
                draft.explain(&job.edits, folder.language);
                draft.back_up |= job.back_up;
                match draft.exists() || job.create || !draft.entries.is_empty() {
                    true => folder.commit(draft),
                    false => Ok(()),
                }
            }
            Job::Rename { from, .. } if !folder.has_file(from) => Ok(()),
            Job::Rename { from, to } if !folder.has_file(to) || folder.is_empty_file(to) => {
                folder.rename(lock, from, to)
            }
            // The new name was taken from outside meanwhile: the two lists become one.
            Job::Rename { from, to } => {
                let mut both = draft(to)?;
                let present: HashSet<Entry> = both.entries.iter().cloned().collect();
                let moving = draft(from)?.entries.into_iter();
                both.entries.extend(moving.filter(|e| !present.contains(e)));
                folder.commit(both)?;
                folder.discard(lock, from)
            }
            Job::Delete(list) => folder.discard(lock, list),
            Job::Prices(changes) => PricesFile::save(folder, lock, changes).map(drop),
        }
    }
}
