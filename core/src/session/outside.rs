//! Following the data folder, and the calls that wait for it.

use super::workspace::Workspace;
use crate::change::{Action, Request, World};
use crate::disk::folder::LOCK_PATIENCE;
use crate::disk::prices::PricesFile;
use crate::disk::settings::SettingsFile;
use crate::error::{Error, Result};
use crate::list::route::Cause;
use crate::saving::{Clerk, Report};

impl Workspace {
    /// Takes in the writer thread's reports.
    pub(super) fn poll(&mut self) {
        while let Some(report) = self.writer.report() {
            // A new link, or a renamed list, comes with a change to a list's file.
            self.follow_link();
            match report {
                Report::List(list, content) => match content.transpose() {
                    Some(content) if list == self.open.name => {
                        let were_open = self.open_texts();
                        self.take_in_news(content);
                        self.follow_others(&were_open);
                        self.follow_trip(Cause::Outside, None);
                    }
                    Some(content) => self.set_content(&list, content),
                    None => self.forget_list(&list),
                },
                Report::Settings(settings, problem) => {
                    self.settings_problem = problem.or(self.settings_problem.take());
                    self.settings = *settings;
                    self.follow_settings();
                }
                Report::Prices(file) => self.replace_prices(*file),
                Report::Journal(journal) => self.journal = journal,
                Report::Everything => self.reload(),
                Report::Saving(problem) => self.save_problem = problem,
            }
        }
        self.leave_placeholder();
    }

    /// Takes in the prices as their file has them.
    pub(super) fn replace_prices(&mut self, file: PricesFile) {
        self.prices_problem = file.problem;
        self.open.board.change_prices(|old| *old = file.prices);
    }

    /// Waits until every change has been tried on disk, and takes in the reports.
    pub(super) fn flush(&mut self) {
        // A report can call for another reading. The bound is for a folder that never rests.
        for _ in 0..4 {
            self.writer.flush();
            self.poll();
            if !self.writer.is_reading() {
                break;
            }
        }
    }

    /// Builds the rows anew from what is saved or waits to be, since a panic may have left them
    /// half changed.
    pub(super) fn recover(&mut self) {
        self.save_problem = Some(Error::Internal);
        let (list, content) = (
            self.open.name.clone(),
            self.open.exists.then(|| self.open.entries()),
        );
        self.open.switch(&list, content, self.layout(&list));
        self.reload();
        self.flush();
        self.writer.note_panic();
        self.save_problem.get_or_insert(Error::Internal);
    }

    /// Replaces a list's file with `content`, and returns when that is on disk.
    pub(super) fn overwrite(&mut self, list: &str, content: &str) -> Result<()> {
        let entries = self
            .folder
            .parse(list, content.as_bytes(), self.categories())?;
        let request = Request::new(list, Action::Replace(content.to_owned(), entries.clone()));
        self.flush();
        let (lock, (mut settings, _)) = (
            self.folder.lock(LOCK_PATIENCE)?,
            SettingsFile::open(&self.folder),
        );
        let plan = Clerk::new(&self.folder, &lock, &mut settings).carry_out(|_| Ok(request))?;
        drop(lock);
        let were_open = self.open_texts();
        self.set_content(list, Ok(entries));
        self.follow_others(&were_open);
        self.journal.record(&plan.change);
        self.follow_trip(Cause::User, None);
        self.leave_placeholder();
        // This brings the history, and replaces a reading from before the write.
        self.reload();
        Ok(())
    }
}
