//! Changes to lists and prices that wait to be saved, and the order that makes them safe.

use std::collections::HashSet;
use std::io::ErrorKind;

use super::folder::Folder;
use super::job::{Edits, Job, JobRunner};
use crate::error::{Error, Result};
use crate::item::price::PriceChange;
use crate::list::category::Categories;
use crate::Entry;

#[derive(Debug, Default)]
pub(super) struct Queue {
    pub(super) jobs: Vec<Job>,
}

impl Queue {
    /// Edits that follow one another on a list become one save. So do all changes of prices,
    /// so that a later one cannot overtake one that has failed.
    pub(super) fn push(&mut self, job: Job) {
        if let Job::Prices(new) = &job {
            if let Some(Job::Prices(waiting)) = self
                .jobs
                .iter_mut()
                .rfind(|job| matches!(job, Job::Prices(_)))
            {
                return waiting.extend_from_slice(new);
            }
        }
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
    pub(super) fn run(
        &mut self,
        runner: &mut JobRunner,
        mut progress: impl FnMut(&[Job]),
    ) -> Option<Error> {
        let mut failure = None;
        let mut stuck: HashSet<String> = HashSet::new();
        let mut at = 0;
        while let Some(job) = self.jobs.get(at) {
            if !job.lists().any(|list| stuck.contains(list)) {
                match runner.run(job) {
                    Err(error) if !self.is_pointless(at, &error) => {
                        failure.get_or_insert(error);
                    }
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
    fn is_pointless(&self, at: usize, error: &Error) -> bool {
        let Job::Edit(Edits { list, .. }) = &self.jobs[at] else {
            return false;
        };
        let lasting = match error {
            Error::Io { kind, .. } => *kind == ErrorKind::PermissionDenied,
            other => matches!(other, Error::Unreadable { .. } | Error::ListFull),
        };
        let next_move = self.jobs[at..].iter().find(|job| job.moves(list));
        lasting && matches!(next_move, Some(Job::Delete(_)))
    }

    pub(super) fn lists(&self) -> impl Iterator<Item = String> + '_ {
        self.jobs.iter().flat_map(Job::lists).cloned()
    }

    pub(super) fn price_changes(&self) -> impl Iterator<Item = &PriceChange> {
        self.jobs.iter().flat_map(|job| match job {
            Job::Prices(changes) => &changes[..],
            _ => &[],
        })
    }

    pub(super) fn touches(&self, list: &str) -> bool {
        self.jobs.iter().any(|job| job.touches(list))
    }

    /// What `list` will hold once every job is done.
    pub(super) fn read_as_if_saved(
        &self,
        folder: &Folder,
        list: &str,
        categories: &Categories,
    ) -> Result<Option<Vec<Entry>>> {
        read_as_if_saved(&self.jobs, folder, list, categories)
    }
}

fn read_as_if_saved(
    jobs: &[Job],
    folder: &Folder,
    list: &str,
    categories: &Categories,
) -> Result<Option<Vec<Entry>>> {
    // The last rename or deletion decides where the list starts from.
    let last_move = jobs.iter().rposition(|job| job.moves(list));
    let (before, rest) = jobs.split_at(last_move.unwrap_or(0));
    let mut entries = match last_move.map(|_| &rest[0]) {
        None => folder.read(list, categories)?,
        Some(Job::Rename { from, to }) if to == list => {
            read_as_if_saved(before, folder, from, categories)?
        }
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
