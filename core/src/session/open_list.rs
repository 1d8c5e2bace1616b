//! The list on the screen.

use crate::error::{Error, Result};
use crate::list::{board::Board, items::Items, layout::Layout, row::Item};
use crate::{Entry, Language, ListSummary};

pub(super) struct OpenList {
    pub(super) name: String,
    pub(super) board: Board,
    /// False while the user has no list at all. The open one then gets a file with its first item.
    pub(super) exists: bool,
    /// Why its file could not be read.
    problem: Option<Error>,
}

impl OpenList {
    /// What is open until a list has been chosen.
    pub(super) fn none(layout: Layout) -> Self {
        Self {
            name: String::new(),
            board: Board::new(Vec::new(), layout),
            exists: false,
            problem: None,
        }
    }

    /// Shows another list. One with no `content` does not exist yet.
    pub(super) fn switch(
        &mut self,
        name: &str,
        content: Option<Result<Vec<Entry>>>,
        layout: Layout,
    ) {
        name.clone_into(&mut self.name);
        self.exists = content.is_some();
        let content = content.unwrap_or(Ok(Vec::new()));
        self.problem = content.as_ref().err().cloned();
        self.board.open(content.unwrap_or_default(), layout);
    }

    /// Shows what the same list holds now.
    pub(super) fn update(&mut self, content: Result<Vec<Entry>>, is_new: impl Fn(&Item) -> bool) {
        self.problem = content.as_ref().err().cloned();
        self.board.replace(content.unwrap_or_default(), is_new);
    }

    /// The items for a command to change. A list whose file could not be read is refused.
    pub(super) fn writable(&self) -> Result<&Board> {
        self.problem.clone().map_or(Ok(&self.board), Err)
    }

    pub(super) fn entries(&self) -> Result<Vec<Entry>> {
        Ok(self.writable()?.entries().cloned().collect())
    }

    pub(super) fn summary(&self, language: Language) -> ListSummary {
        ListSummary {
            total: self.board.len(),
            checked: self.board.checked(),
            ..ListSummary::new(
                &self.name,
                language,
                self.problem.as_ref().map_or(Ok(&[]), Err),
            )
        }
    }
}
