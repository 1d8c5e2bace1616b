//! List changes that wait to be saved, and the order that makes them safe.

use std::collections::HashSet;
use std::io::ErrorKind;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{file::Lock, folder::Folder};
use crate::category::Categories;
use crate::error::{Error, Result};
use crate::list::edit::{self, Edit};
use crate::Entry;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Job {
    Edit(Edits),
    Rename { from: String, to: String },
    Delete(String),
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

    /// The edits keep their own spelling, since a name may go to another category before they
    /// are saved.
    pub(crate) fn replay(&self, entries: &mut Vec<Entry>, categories: &Categories) {
        let mut edits = self.edits.clone();
        categories.respell(edits.iter_mut().flat_map(Edit::entries_mut));
        edit::apply(entries, &edits);
    }
}

impl Job {
    pub(crate) fn lists(&self) -> impl Iterator<Item = &String> {
        let (first, second) = match self {
            Self::Edit(job) => (&job.list, job.after.as_ref()),
            Self::Rename { from, to } => (from, Some(to)),
            Self::Delete(list) => (list, None),
        };
        [first].into_iter().chain(second)
    }

    fn touches(&self, list: &str) -> bool {
        self.lists().any(|own| own == list)
    }

    /// Whether this renames or deletes `list`, or renames another to it.
    fn moves(&self, list: &str) -> bool {
        !matches!(self, Self::Edit(_)) && self.touches(list)
    }
}

/// What saving needs.
pub(super) struct Desk<'a> {
    pub(super) folder: &'a Folder,
    pub(super) lock: &'a Lock,
    pub(super) categories: &'a Categories,
    /// For each list, how long its file must have been left alone.
    pub(super) quiet: &'a dyn Fn(&str) -> Duration,
}

impl Desk<'_> {
    fn run(&self, job: &Job) -> Result<()> {
        let Self { folder, lock, .. } = *self;
        let draft = |list: &str| folder.draft(lock, list, self.categories, (self.quiet)(list));
        match job {
            Job::Edit(job) => {
                let mut draft = draft(&job.list)?;
                job.replay(&mut draft.entries, self.categories);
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
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Queue {
    pub(super) jobs: Vec<Job>,
}

impl Queue {
    /// Edits that follow one another on a list become one save.
    pub(super) fn push(&mut self, job: Job) {
        let Job::Edit(new) = job else {
            return self.jobs.push(job);
        };
        match self.jobs.iter_mut().rfind(|job| job.touches(&new.list)) {
            Some(Job::Edit(last))
                if last.list == new.list && new.after.is_none() && !new.back_up =>
            {
                last.edits.extend(new.edits);
                last.create |= new.create;
            }
            _ => self.jobs.push(Job::Edit(new)),
        }
    }

    /// Does every job that can be done, and after each gives `progress` those that are left. One
    /// that fails holds up only the later jobs that share a list with it. Returns the first failure.
    pub(super) fn run(&mut self, desk: &Desk, mut progress: impl FnMut(&[Job])) -> Option<Error> {
        let mut failure = None;
        let mut stuck: HashSet<String> = HashSet::new();
        let mut at = 0;
        while let Some(job) = self.jobs.get(at) {
            if !job.lists().any(|list| stuck.contains(list)) {
                match desk.run(job) {
                    Err(error) if !self.is_moot(at, &error) => drop(failure.get_or_insert(error)),
                    _ => {
                        self.jobs.remove(at);
                        progress(&self.jobs);
                        continue;
                    }
                }
            }
            stuck.extend(job.lists().cloned());
            at += 1;
        }
        failure
    }

    /// Whether a job edits a file that will never take it, and that the user has deleted since.
    fn is_moot(&self, at: usize, error: &Error) -> bool {
        let Job::Edit(Edits { list, .. }) = &self.jobs[at] else {
            return false;
        };
        let lasting = match error {
            Error::Io { kind, .. } => *kind == ErrorKind::PermissionDenied,
            other => matches!(other, Error::Unreadable { .. } | Error::ListFull),
        };
        let turn = self.jobs[at..].iter().find(|job| job.moves(list));
        lasting && matches!(turn, Some(Job::Delete(_)))
    }

    pub(super) fn lists(&self) -> impl Iterator<Item = String> + '_ {
        self.jobs.iter().flat_map(Job::lists).cloned()
    }

    pub(super) fn touches(&self, list: &str) -> bool {
        self.jobs.iter().any(|job| job.touches(list))
    }

    /// What `list` will hold once every job is done.
    pub(super) fn foresee(
        &self,
        folder: &Folder,
        list: &str,
        categories: &Categories,
    ) -> Result<Option<Vec<Entry>>> {
        foresee(&self.jobs, folder, list, categories)
    }
}

fn foresee(
    jobs: &[Job],
    folder: &Folder,
    list: &str,
    categories: &Categories,
) -> Result<Option<Vec<Entry>>> {
    // The last rename or deletion decides where the list starts from.
    let turn = jobs.iter().rposition(|job| job.moves(list));
    let (before, rest) = jobs.split_at(turn.unwrap_or(0));
    let mut entries = match turn.map(|_| &rest[0]) {
        None => folder.read(list, categories)?,
        Some(Job::Rename { from, to }) if to == list => foresee(before, folder, from, categories)?,
        Some(_) => None,
    };
    for job in rest {
        match job {
            Job::Edit(job) if job.list == list => {
                let existed = entries.is_some() || job.create;
                let mut next = entries.unwrap_or_default();
                job.replay(&mut next, categories);
                entries = (existed || !next.is_empty()).then_some(next);
            }
            _ => {}
        }
    }
    Ok(entries)
}
