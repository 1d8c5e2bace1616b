//! Which of the open list's items came from outside, and have yet to be seen.
//!
//! A file can change while the app is closed, and no writer need know of Shopper. So the app keeps
//! the open items that the user knows of, and any other is new.

use super::seen::Digests;
use super::workspace::Workspace;
use crate::change::World;
use crate::error::Result;
use crate::list::edit::Edit;
use crate::list::row::Item;
use crate::{Entry, Language};

/// FNV-1a of the item's name, whatever its case and amount.
fn digest(item: &Item) -> u32 {
    let step = |hash: u32, byte: &u8| (hash ^ u32::from(*byte)).wrapping_mul(0x0100_0193);
    item.sort_key.iter().fold(0x811c_9dc5, step)
}

fn is_new(item: &Item, seen: &Digests) -> bool {
    !item.entry.checked && !seen.contains(&digest(item))
}

fn digest_if_open(entry: &Entry, language: Language) -> Option<u32> {
    (!entry.checked).then(|| digest(&Item::new(0, entry.clone(), None, language)))
}

impl Workspace {
    /// Marks what has come to the list that was just opened.
    pub(super) fn mark_news(&mut self) {
        if let Some(seen) = self.seen(&self.open.name.clone()) {
            self.open.board.mark(|item| is_new(item, &seen));
        }
    }

    /// The ticked items of the list that was just opened, which were open when the user left it.
    pub(super) fn ticked_unseen(&mut self) -> Vec<Entry> {
        let seen = self.seen(&self.open.name.clone()).unwrap_or_default();
        let items = || self.open.board.items();
        let still_open = Digests::from_iter(items().filter(|it| !it.entry.checked).map(digest));
        let gone = &seen - &still_open;
        let ticked = items().filter(|it| it.entry.checked && gone.contains(&digest(it)));
        ticked.map(|it| it.entry.clone()).collect()
    }

    /// Takes in what another program has made of the open list.
    pub(super) fn take_in_news(&mut self, content: Result<Vec<Entry>>) {
        let (list, shown) = (self.open.name.clone(), self.seen_on_screen());
        if content.is_err() {
            self.keep_seen();
        }
        let seen = shown.or_else(|| self.seen(&list));
        self.make_open_list_exist();
        (self.open).update(content, |item| {
            seen.as_ref().is_some_and(|seen| is_new(item, seen))
        });
    }

    /// Stores what the user knows of the open list, which is about to be left.
    pub(super) fn keep_seen(&mut self) {
        if let Some(names) = self.seen_on_screen() {
            let list = self.open.name.clone();
            if self.seen(&list).is_none() {
                // Lists can be deleted while the app is closed.
                let lists = self.list_names();
                self.seen_files
                    .keep_only(&lists, &self.folder, &self.writer);
            }
            self.set_seen(&list, Some(names));
        }
    }

    /// The user knows of their own edits to a list that is not open.
    pub(super) fn see_edits(&mut self, list: &str, edits: &[Edit]) {
        let Some(mut names) = self.seen(list) else {
            return;
        };
        let language = self.language();
        for edit in edits {
            if let Some(from) = &edit.from {
                digest_if_open(from, language).map(|name| names.remove(&name));
            }
            if let Some(to) = &edit.to {
                names.extend(digest_if_open(to, language));
            }
        }
        self.set_seen(list, Some(names));
    }

    /// Follows a list that was renamed (`Some`) or deleted (`None`).
    pub(super) fn move_seen(&mut self, from: &str, to: Option<&str>) {
        let names = self.seen(from);
        self.set_seen(from, None);
        if let Some(to) = to {
            self.set_seen(to, names);
        }
    }

    /// Gives `None` while the open list has no file, or one that cannot be read.
    fn seen_on_screen(&self) -> Option<Digests> {
        let board = self.open.writable().ok().filter(|_| self.open.exists)?;
        let known = board.items().filter(|it| !it.entry.checked && !it.is_new);
        Some(known.map(digest).collect())
    }

    fn seen(&mut self, list: &str) -> Option<Digests> {
        self.seen_files.get(list, &self.folder)
    }

    fn set_seen(&mut self, list: &str, names: Option<Digests>) {
        self.seen_files.set(list, names, &self.folder, &self.writer);
    }
}
