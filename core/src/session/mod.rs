//! The running app's state. Each file here adds the calls for one part of it.

mod categories;
mod items;
mod lists;
mod outside;
mod start;
mod suggestions;
#[cfg(test)]
mod tests;
mod undo;
mod view;

use std::collections::BTreeMap;

pub use undo::Undoable;
pub use view::Preference;

use crate::category::Categories;
use crate::disk::queue::{Edits, Job};
use crate::disk::{folder::Folder, writer::Writer};
use crate::error::{Error, Result};
use crate::list::edit::Edit;
use crate::list::{board::Board, layout::Layout};
use crate::settings::Settings;
use crate::{Entry, Language, ListSummary, Row, RowChange};

/// What is known of a list that is not open.
enum Shelved {
    Unread,
    Read(Vec<Entry>, ListSummary),
    Unreadable(Error),
}

/// One open list and all that is needed to show and change it.
///
/// A change shows at once, in [`Session::take_row_changes`], and is saved on a thread. Dropping
/// the session waits for that thread.
pub struct Session {
    folder: Folder,
    language: Language,
    settings: Settings,
    writer: Writer,
    /// The open list's name, and its items.
    current: String,
    board: Board,
    /// False while there is no list at all: the open one then gets a file with its first item.
    current_exists: bool,
    current_problem: Option<Error>,
    /// The other lists. One with unsaved changes is always read, so its file is never consulted.
    shelf: BTreeMap<String, Shelved>,
    /// What the list manager was last told.
    told_lists: Vec<ListSummary>,
    undo: Vec<undo::Step>,
    save_problem: Option<Error>,
    settings_problem: Option<Error>,
}

impl Session {
    /// The open list's rows.
    pub fn rows(&self) -> &[Row] {
        self.board.rows()
    }

    /// The changes to [`Session::rows`] since the last call. The first is a reset.
    pub fn take_row_changes(&mut self) -> Vec<RowChange<Row>> {
        self.board.take_changes()
    }

    /// Why changes are not on disk yet. They are tried again until they are.
    pub fn save_problem(&self) -> Option<&Error> {
        self.save_problem.as_ref()
    }

    /// What was wrong with the settings at the start.
    pub fn settings_problem(&self) -> Option<&Error> {
        self.settings_problem.as_ref()
    }

    fn categories(&self) -> &Categories {
        &self.board.layout().categories
    }

    fn layout(&self, list: &str) -> Layout {
        Layout::new(&self.settings, list, self.language)
    }

    /// For changes that move no row; see [`Session::rearrange`] for the others.
    fn change_settings(&mut self, change: impl Fn(&mut Settings) + Send + 'static) {
        change(&mut self.settings);
        self.writer.change_settings(Box::new(change));
    }

    fn rearrange(&mut self, change: impl Fn(&mut Settings) + Send + 'static) {
        self.change_settings(change);
        self.follow_settings();
    }

    fn follow_settings(&mut self) {
        let layout = self.layout(&self.current);
        // A name in a file may lead to another category now.
        if !layout.categories.reads_like(self.categories()) {
            self.reload();
        }
        self.board.set_layout(layout);
    }

    /// Refuses to change a list whose file could not be read.
    fn writable(&self) -> Result<()> {
        self.current_problem.clone().map_or(Ok(()), Err)
    }

    /// Saves edits that the board has made.
    fn save(&mut self, edits: Vec<Edit>) {
        let create = self.establish();
        self.writer.save(Job::Edit(Edits {
            create,
            ..Edits::new(&self.current, edits)
        }));
    }

    /// Makes edits to any list, and saves them.
    fn apply(&mut self, job: Edits) -> Result<()> {
        let mut entries = self.entries(&job.list)?;
        // As the writer will have them, whichever names their categories had when they were read.
        self.categories().respell(&mut entries);
        job.replay(&mut entries, self.categories());
        self.hold(&job.list, Ok(entries));
        self.writer.save(Job::Edit(job));
        Ok(())
    }

    /// Any list's items, read now if need be. A list that does not exist has none.
    fn entries(&mut self, list: &str) -> Result<Vec<Entry>> {
        if list == self.current {
            self.writable()?;
            return Ok(self.board.entries().cloned().collect());
        }
        self.read_if_unread(list);
        match self.shelf.get(list) {
            Some(Shelved::Read(entries, _)) => Ok(entries.clone()),
            Some(Shelved::Unreadable(error)) => Err(error.clone()),
            Some(Shelved::Unread) | None => Ok(Vec::new()),
        }
    }

    fn read_if_unread(&mut self, list: &str) {
        if let Some(Shelved::Unread) = self.shelf.get(list) {
            match self.folder.read(list, self.categories()).transpose() {
                Some(content) => self.hold(list, content),
                None => drop(self.shelf.remove(list)),
            }
        }
    }

    /// Takes `content` as what a list holds now.
    fn hold(&mut self, list: &str, content: Result<Vec<Entry>>) {
        if list == self.current {
            self.establish();
            self.current_problem = content.as_ref().err().cloned();
            self.board.replace(content.unwrap_or_default());
        } else {
            let shelved = content.map_or_else(Shelved::Unreadable, |entries| {
                let summary = ListSummary::new(list, self.language, Ok(&entries));
                Shelved::Read(entries, summary)
            });
            self.shelf.insert(list.to_owned(), shelved);
        }
    }
}
