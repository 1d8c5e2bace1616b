//! The household's year on a server in memory, which is quick enough for many of them.

use std::path::Path;

use shopper_sync::Caller;

use crate::history::{History, Line};
use crate::server::{Connection, Fault, Kind, Server};
use crate::story::{self, Habit, Phone, Task, World};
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

impl Phone for Server {
    fn has_versions(&self) -> bool {
        self.kind == Kind::CalDav
    }

    fn tasks(&self) -> Vec<Task> {
        let task = |item: &shopper_sync::Item| Task {
            id: item.id.clone(),
            title: item.title.clone(),
            done: item.checked,
        };
        self.items.iter().map(task).collect()
    }

    fn add(&mut self, title: &str) {
        self.put(self.new_id(), line(title, false));
    }

    fn save(&mut self, task: &Task) {
        self.put(task.id.clone(), line(&task.title, task.done));
    }

    fn remove(&mut self, id: &str) {
        self.put(id.into(), None);
    }
}

impl InMemory {
    fn sync_despite(
        &mut self,
        watch: usize,
        faults: Vec<Fault>,
        between: &mut dyn FnMut(&mut Server),
    ) -> Result<(), String> {
        let mut unused = History::default();
        let mut connection = Connection::new(&mut self.server, &mut unused, watch, faults);
        connection.between = Some(between);
        let outcome = self.watches[watch].sync(&mut connection, Caller::Background);
        outcome.map(drop).map_err(|it| it.message)
    }
}

impl World for InMemory {
    fn phone(&mut self) -> &mut dyn Phone {
        &mut self.server
    }

    fn folder(&self, watch: usize) -> &Path {
        self.watches[watch].folder()
    }

    fn sync(
        &mut self,
        watch: usize,
        between: &mut dyn FnMut(&mut dyn Phone),
    ) -> Result<(), String> {
        self.sync_despite(watch, Vec::new(), &mut |server| between(server))
    }

    fn sync_behind_portal(&mut self, watch: usize) -> bool {
        self.sync_despite(watch, vec![Fault::LostRequest], &mut |_| {})
            .is_ok()
    }

    fn relink(&mut self, watch: usize) {
        self.addresses += 1;
        self.watches[watch].link(&format!("http://host{}/list/", self.addresses));
        self.sync(watch, &mut |_| {}).unwrap();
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
            (0..2).for_each(|watch| world.relink(watch));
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
