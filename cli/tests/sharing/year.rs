//! The household's year with the real command, on a real server.

#[path = "../../../sync/tests/household/story.rs"]
mod story;

use std::path::Path;

use crate::support::phone::{self, Phone};
use crate::support::relay::{Relay, Reply};
use crate::support::watch::{success, Watch};
use story::{Habit, Task, World};

struct Real {
    phone: Phone,
    watches: [Watch; 2],
    relays: [Relay; 2],
}

impl World for Real {
    fn has_versions(&self) -> bool {
        !self.phone.is_home_assistant()
    }

    fn tasks(&self) -> Vec<Task> {
        let task = |phone::Task {
                        id, title, done, ..
                    }| Task { id, title, done };
        let mut tasks = Vec::from_iter(self.phone.tasks().into_iter().map(task));
        // The story must not depend on the order of a listing.
        tasks.sort_by(|a, b| (&a.title, a.done).cmp(&(&b.title, b.done)));
        tasks
    }

    fn add(&mut self, title: &str) {
        self.phone.add(&format!("-{title}"));
    }

    fn set_done(&mut self, id: &str, done: bool) {
        let task = self.phone.tasks().into_iter().find(|task| task.id == id);
        self.phone.save(&phone::Task {
            done,
            ..task.unwrap()
        });
    }

    fn remove(&mut self, id: &str) {
        self.phone.remove_id(id);
    }

    fn folder(&self, watch: usize) -> &Path {
        self.watches[watch].folder()
    }

    fn sync(&mut self, watch: usize, is_behind_portal: bool) -> bool {
        self.relays[watch].set(move |_| is_behind_portal.then(|| Reply::portal(403)));
        let mut sync = self.watches[watch].command(&["sync", "--background"]);
        sync.output().unwrap().status.success()
    }

    fn relink(&mut self, watch: usize) {
        self.relays[watch].set(|_| Some(Reply::status(502)));
        self.relays[watch] = Relay::to(self.phone.url());
        let arguments = self.phone.arguments(&self.relays[watch].url);
        success(self.watches[watch].link(&arguments, self.phone.secret()));
    }
}

fn play(habit: Habit) {
    let phone = Phone::with(&[]);
    let mut world = Real {
        watches: [(); 2].map(|()| Watch::with(&[])),
        relays: [(); 2].map(|()| Relay::to(phone.url())),
        phone,
    };
    (0..2).for_each(|watch| world.relink(watch));
    story::play(&mut world, habit, 52);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn with_a_phone_that_keeps_completed_tasks_all_that_is_needed_is_open_once() {
    play(Habit::KeepsCompleted);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn with_a_phone_that_clears_them_all_that_is_needed_is_open_once() {
    play(Habit::ClearsCompleted);
}
