//! The calls on how the open list is shown: options, folding and the scroll position.

use super::session::Session;
use crate::change::World;
use crate::disk::settings::Glance;
use crate::list::scroll::Scroll;
use crate::{ItemId, Preference};

impl Session {
    /// Whether an option is on.
    pub fn preference(&self, preference: Preference) -> bool {
        self.workspace
            .settings()
            .preference(preference, &self.workspace.open.name, self.language())
    }

    /// Turns an option on or off.
    pub fn set_preference(&mut self, preference: Preference, on: bool) {
        if self.preference(preference) != on {
            let list = self.workspace.open.name.clone();
            (self.workspace).change_layout(move |s| s.set_preference(preference, &list, on));
            if preference == Preference::LearnRoute {
                self.workspace.rest();
            }
        }
    }

    /// Whether to offer [`Preference::LearnRoute`] now: the open list's last trip went against
    /// its order, and the offer has never been made.
    pub fn offers_route(&self) -> bool {
        let (workspace, settings) = (&self.workspace, self.workspace.settings());
        let route = settings.route(&workspace.open.name);
        !settings.route_offered && route.is_some_and(|it| it.went_against(workspace.categories()))
    }

    /// Notes that the offer has been made, so that it is not made again.
    pub fn mark_route_offered(&mut self) {
        (self.workspace).change_settings(|settings| settings.route_offered = true);
    }

    /// Has the item keep its row through a tick, until [`Session::release_rows`].
    pub fn keep_row(&mut self, id: ItemId) {
        if self.workspace.settings().hide_ticked {
            self.workspace.open.board.linger(id, true);
        }
    }

    /// Hides the ticked rows that were kept.
    pub fn release_rows(&mut self) {
        let board = &mut self.workspace.open.board;
        let kept = Vec::from_iter(board.items().filter(|it| it.lingers).map(|it| it.id));
        kept.into_iter().for_each(|id| board.linger(id, false));
    }

    /// How many of the open list's items have no category.
    pub fn unsorted(&self) -> usize {
        self.workspace.open.board.unsorted()
    }

    /// Folds a category's items away in the open list, or brings them back.
    pub fn set_folded(&mut self, category: &str, folded: bool) {
        let list = self.workspace.open.name.clone();
        let stored = self.workspace.categories().stored(category).to_owned();
        (self.workspace).change_layout(move |s| s.set_folded(&list, &stored, folded));
    }

    /// Notes that `row` is `offset` pixels from the top of the screen, or with `None`, that the
    /// list is at its start.
    pub fn set_scroll(&mut self, position: Option<(usize, i32)>) {
        if position != self.scroll() {
            let scroll = position.and_then(|(row, offset)| Scroll::new(self.rows(), row, offset));
            let list = self.workspace.open.name.clone();
            self.workspace.note(Glance::Scroll(list, scroll));
        }
    }

    /// The first row from `from` on that is still to buy, or failing that the first one before it.
    /// A folded group's header stands for its items.
    pub fn next_to_buy(&self, from: usize) -> Option<usize> {
        let rows = self.rows();
        let from = from.min(rows.len());
        (from..rows.len()).chain(0..from).find(|&at| {
            let row = &rows[at];
            match row.remaining() {
                Some(remaining) => row.folded() && remaining > 0,
                None => !row.checked(),
            }
        })
    }

    /// How many of the open list's items are [new](crate::Row::is_new).
    pub fn new_count(&self) -> usize {
        self.workspace.open.board.new_count()
    }

    /// The row of the first new item. If its group is folded, that is unfolded.
    pub fn reveal_new(&mut self) -> Option<usize> {
        let first = self.workspace.open.board.first_new()?;
        if first.folded() {
            self.set_folded(first.category(), false);
        }
        (self.rows().iter()).position(|row| row.item_id() == first.item_id())
    }

    /// Notes that the user has seen an item, which is then no longer new.
    pub fn mark_seen(&mut self, id: ItemId) {
        (self.workspace.open.board).mark(|item| item.is_new && item.id != id);
    }

    /// Where the open list was left: the same row as then if it is still there, or else the one
    /// that has taken its place.
    pub fn scroll(&self) -> Option<(usize, i32)> {
        let scroll = self
            .workspace
            .settings()
            .scroll(&self.workspace.open.name)?;
        Some((scroll.row(self.rows())?, scroll.offset))
    }
}
