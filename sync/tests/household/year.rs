//! The household's year on a server in memory, which is quick enough for many of them.

use std::path::Path;

use shopper_sync::Caller;

use crate::history::{History, Line};
use crate::server::{Connection, Fault, Kind, Server};
use crate::story::{self, Habit, Task, World};
use crate::watch::Watch;

struct InMemory {
    server: Server,
    watches: [Watch; 2],
    addresses: usize,
}

fn line(title: &str, checked: bool) -> Option<Line> {
    Some(Line {
        title: title.into(),
        checked,
        ..Line::default()
    })
}

impl World for InMemory {
    fn has_versions(&self) -> bool {
        self.server.kind == Kind::CalDav
    }

    fn tasks(&self) -> Vec<Task> {
        let task = |item: &shopper_sync::Item| Task {
            id: item.id.clone(),
            title: item.title.clone(),
            done: item.checked,
        };
        self.server.items.iter().map(task).collect()
    }

    fn add(&mut self, title: &str) {
        self.server.put(self.server.new_id(), line(title, false));
    }

    fn set_done(&mut self, id: &str, done: bool) {
        let task = self.tasks().into_iter().find(|task| task.id == id).unwrap();
        self.server.put(task.id, line(&task.title, done));
    }

    fn remove(&mut self, id: &str) {
        self.server.put(id.into(), None);
    }

    fn folder(&self, watch: usize) -> &Path {
        self.watches[watch].folder()
    }

    fn sync(&mut self, watch: usize, is_behind_portal: bool) -> bool {
        let (faults, mut unused) = (
            is_behind_portal.then_some(Fault::LostRequest),
            History::default(),
        );
        let mut connection =
            Connection::new(&mut self.server, &mut unused, watch, Vec::from_iter(faults));
        let outcome = self.watches[watch].sync(&mut connection, Caller::Background);
        outcome.is_ok()
    }

    fn relink(&mut self, watch: usize) {
        self.addresses += 1;
        self.watches[watch].link(&format!("http://host{}/list/", self.addresses));
        assert!(self.sync(watch, false));
    }
}

/// `SHOPPER_TEST_YEARS` asks for a longer run.
fn check(kind: Kind) {
    let years = std::env::var("SHOPPER_TEST_YEARS").map_or(2, |years| years.parse().unwrap());
    for seed in 0..years {
        for habit in [Habit::KeepsCompleted, Habit::ClearsCompleted] {
            let mut world = InMemory {
                server: Server::new(kind),
                watches: [Watch::new(0), Watch::new(1)],
                addresses: 0,
            };
            story::play(&mut world, habit, seed);
        }
    }
}

#[test]
fn in_a_year_on_home_assistant_all_that_is_needed_is_open_once() {
    check(Kind::HomeAssistant);
}

#[test]
fn in_a_year_on_caldav_all_that_is_needed_is_open_once() {
    check(Kind::CalDav);
}
