//! Following the data folder.

use std::collections::BTreeSet;

use super::{Session, Shelved};
use crate::disk::writer::Report;

impl Session {
    /// Takes in what the writer thread has found: changes from outside, and how saving goes.
    pub fn poll(&mut self) {
        while let Some(report) = self.writer.report() {
            match report {
                Report::List(list, content) => match content.transpose() {
                    Some(content) => self.hold(&list, content),
                    None => self.forget_list(&list),
                },
                Report::Settings(settings) => {
                    self.settings = *settings;
                    self.follow_settings();
                }
                Report::Everything => self.reload(),
                Report::Saving(problem) => self.save_problem = problem,
            }
        }
        self.leave_placeholder();
    }

    /// The first list to arrive takes the place of the empty one that has no file.
    pub(super) fn leave_placeholder(&mut self) {
        if !self.current_exists && !self.current.is_empty() && !self.shelf.is_empty() {
            self.open_likeliest();
        }
    }

    /// Has every list that is in use read again. The outcome arrives through [`Session::poll`].
    pub fn reload(&mut self) {
        let on_disk = self.folder.lists(&self.settings).unwrap_or_default();
        let mut stale: BTreeSet<&String> = self.shelf.keys().collect();
        for list in &on_disk {
            match self.shelf.get(list) {
                Some(Shelved::Unread) => stale.remove(list),
                _ => stale.insert(list),
            };
        }
        stale.extend(self.current_exists.then_some(&self.current));
        self.writer.reread_settings();
        stale.into_iter().for_each(|list| self.writer.reread(list));
    }

    /// Waits until every change has been tried on disk, then does as [`Session::poll`].
    pub fn flush(&mut self) {
        // A report can call for another reading. The bound is for a folder that never rests.
        for _ in 0..4 {
            self.writer.flush();
            self.poll();
            if !self.writer.is_reading() {
                break;
            }
        }
    }
}
