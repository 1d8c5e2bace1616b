//! The session itself: opening it, its rows, saving and the upgrade.

use std::panic::{catch_unwind, AssertUnwindSafe};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};
use crate::session::draft::LastDraft;
use crate::session::start::Places;
use crate::session::workspace::Workspace;
use crate::sharing::runner::Asker;
use crate::{Language, ListSummary, Row, RowChange};

/// One open list and all that is needed to show and change it.
///
/// A change shows at once, in [`Session::take_row_changes`], and is saved on a thread. Dropping
/// the session waits for that thread.
pub struct Session {
    pub(in crate::session) workspace: Workspace,
    pub(super) undo_offers: u32,
    pub(super) kept: Option<(&'static str, String)>,
    pub(super) draft: LastDraft,
    /// The list and the texts that [`Session::find_bought`] last found.
    pub(super) found: Option<(String, Vec<String>)>,
    /// What the list manager was last told.
    pub(super) told_lists: Vec<ListSummary>,
}

impl Session {
    /// Opens the list that was open last, in `folder` or else the user's own data folder. Given
    /// a `folder`, the session reads and writes nothing outside it.
    ///
    /// `wake` is called on another thread when [`Session::poll`] has something to do.
    pub fn open(
        folder: Option<PathBuf>,
        language: Language,
        wake: impl Fn() + Send + 'static,
    ) -> Result<Self> {
        let program = std::env::current_exe().unwrap_or_default();
        Self::open_as(&program, folder, language, wake)
    }

    /// As [`Session::open`], for code that runs in another program's process. A new file at
    /// `program` counts as a new installation, which brings back the Starter Pack.
    pub fn open_as(
        program: &Path,
        folder: Option<PathBuf>,
        language: Language,
        wake: impl Fn() + Send + 'static,
    ) -> Result<Self> {
        Self::open_in(Places::find(program, folder, language)?, Box::new(wake))
    }

    pub(in crate::session) fn open_in(places: Places, wake: Box<dyn Fn() + Send>) -> Result<Self> {
        let workspace = Workspace::start(places, wake)?;
        Ok(Self {
            undo_offers: 0,
            kept: None,
            found: None,
            draft: LastDraft::default(),
            workspace,
            told_lists: Vec::new(),
        })
    }

    /// The language that the session was opened with.
    pub fn language(&self) -> Language {
        self.workspace.language()
    }

    /// Makes `calls` on the session, and gives [`Error::Internal`] if one of them panics.
    ///
    /// The session then stays usable. It keeps every change that was on the screen, builds its
    /// rows anew, and has a [`Session::save_problem`] until the next change is saved.
    pub fn guarded<T>(&mut self, calls: impl FnOnce(&mut Self) -> T) -> Result<T> {
        catch_unwind(AssertUnwindSafe(|| calls(self))).map_err(|_| {
            if catch_unwind(AssertUnwindSafe(|| self.workspace.recover())).is_err() {
                log::error!("the screen may be out of date");
            }
            Error::Internal
        })
    }

    /// The open list's rows.
    pub fn rows(&self) -> &[Row] {
        self.workspace.open.board.rows()
    }

    /// The changes to [`Session::rows`] since the last call. The first is a reset.
    pub fn take_row_changes(&mut self) -> Vec<RowChange<Row>> {
        self.workspace.open.board.take_changes()
    }

    /// Why changes are not on disk yet. They are tried again until they are.
    pub fn save_problem(&self) -> Option<&Error> {
        self.workspace.save_problem.as_ref()
    }

    /// What was wrong with the settings at the start, or else what is wrong with the prices.
    pub fn settings_problem(&self) -> Option<&Error> {
        let workspace = &self.workspace;
        (workspace.settings_problem.as_ref()).or(workspace.prices_problem.as_ref())
    }

    /// Takes in what the writer thread has found: changes from outside, and how saving goes.
    pub fn poll(&mut self) {
        self.workspace.poll();
    }

    /// Has every list that is in use read again, and the open one synced if it is shared. The
    /// outcome arrives through [`Session::poll`].
    pub fn reload(&mut self) {
        self.workspace.reload();
        self.workspace.follow_link();
        (self.workspace.syncs.0).sync(&self.workspace.open.name, Asker::App);
    }

    /// Waits until every change has been tried on disk, then does as [`Session::poll`].
    pub fn flush(&mut self) {
        self.workspace.flush();
    }

    /// Whether [`Session::finish_upgrade`] is still to be called.
    pub fn upgrade_pending(&self) -> bool {
        self.workspace.upgrade_pending()
    }

    /// Takes over the C++ Shopper's three dconf strings, each `""` if it cannot be had.
    pub fn finish_upgrade(&mut self, lists: &str, last_list: &str, categories: &str) {
        self.workspace.finish_upgrade(lists, last_list, categories);
    }
}
