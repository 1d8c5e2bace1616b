//! A real data folder with one linked list.

use std::path::Path;
use std::time::SystemTime;

use shopper_core::sharing::{Failure, Home, Link, Links, RemoteList, Server};
use shopper_core::{Filing, ItemChanges, Language, Session, Store};
use shopper_sync::{Caller, Remote, Tally};

use crate::history::{Action, Actor, History, Line, Tap};

const LIST: &str = "Weekly";

pub struct Watch {
    number: usize,
    links: Links,
    folder: tempfile::TempDir,
}

fn text(line: &Line) -> String {
    match line.note.as_str() {
        "" => line.title.clone(),
        note => format!("{} ({note})", line.title),
    }
}

impl Watch {
    pub fn new(number: usize) -> Self {
        // Memory spares thousands of waits for the disk.
        let folder = tempfile::tempdir_in("/dev/shm")
            .or_else(|_| tempfile::tempdir())
            .unwrap();
        let links = Links::open(Some(folder.path().into()), Language::ENGLISH).unwrap();
        let watch = Self {
            number,
            links,
            folder,
        };
        watch.link("http://host/list/");
        watch
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn link(&self, address: &str) {
        let remote = RemoteList {
            name: LIST.into(),
            address: address.into(),
            server: Server::CalDav {
                user: String::new(),
            },
        };
        self.links
            .link(
                LIST,
                &Link {
                    remote,
                    authority: None,
                },
                "secret",
                &Home::default(),
            )
            .unwrap();
    }

    pub fn sync(&self, remote: &mut dyn Remote, caller: Caller) -> Result<Tally, Failure> {
        shopper_sync::sync_with(&self.links, LIST, caller, remote)
    }

    pub fn written(&self) -> Option<SystemTime> {
        self.links.written(LIST)
    }

    pub fn lines(&self) -> Vec<Line> {
        let store = Store::open(Some(self.folder.path().into()), Language::ENGLISH).unwrap();
        let line = |entry: &shopper_core::Entry| {
            let text = entry.text.trim_end_matches(')');
            let (title, note) = text.split_once(" (").unwrap_or((text, ""));
            Line {
                title: title.into(),
                note: note.into(),
                checked: entry.checked,
            }
        };
        let mut lines: Vec<_> = store.show(LIST).unwrap().iter().map(line).collect();
        lines.sort();
        lines
    }

    pub fn tap(&self, tap: Tap, history: &mut History) {
        let lines = self.lines();
        let before = history.pick(tap, &lines).map(|at| &lines[at]);
        let after = history.act(Actor::Watch(self.number), tap.action, before);

        let mut app =
            Session::open(Some(self.folder.path().into()), Language::ENGLISH, || {}).unwrap();
        app.open_list(LIST).unwrap();
        let is_picked = |row: &&shopper_core::Row| {
            before.is_some_and(|line| row.text() == text(line) && row.checked() == line.checked)
        };
        let id = app
            .rows()
            .iter()
            .find(is_picked)
            .and_then(|row| row.item_id());
        let done = match (id, after) {
            (Some(id), Some(_)) if tap.action == Action::Toggle => app.toggle(id),
            (Some(id), Some(after)) => app.edit(
                id,
                &ItemChanges {
                    text: Some(text(&after)),
                    ..ItemChanges::default()
                },
            ),
            (Some(id), None) => app.remove(id),
            (None, after) => app.add(&text(&after.unwrap()), "", Filing::Off),
        };
        done.unwrap();
    }
}
