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

impl story::Phone for Phone {
    fn has_versions(&self) -> bool {
        !self.is_home_assistant()
    }

    fn tasks(&self) -> Vec<Task> {
        let task = |phone::Task {
                        id, title, done, ..
                    }| Task { id, title, done };
        let mut tasks = Vec::from_iter(self.tasks().into_iter().map(task));
        // The story must not depend on the order of a listing.
        tasks.sort_by(|a, b| (&a.title, a.done).cmp(&(&b.title, b.done)));
        tasks
    }

    fn add(&mut self, title: &str) {
        Phone::add(self, &format!("-{title}"));
    }

    fn save(&mut self, Task { id, title, done }: &Task) {
        let old = Phone::tasks(self).into_iter().find(|task| task.id == *id);
        Phone::save(
            self,
            &phone::Task {
                title: title.clone(),
                done: *done,
                ..old.unwrap()
            },
        );
    }

    fn remove(&mut self, id: &str) {
        self.remove_id(id);
    }
}

impl World for Real {
    fn phone(&mut self) -> &mut dyn story::Phone {
        &mut self.phone
    }

    fn folder(&self, watch: usize) -> &Path {
        self.watches[watch].folder()
    }

    fn sync(
        &mut self,
        watch: usize,
        between: &mut dyn FnMut(&mut dyn story::Phone),
    ) -> Result<(), String> {
        let phone = &mut self.phone;
        let sync = self.watches[watch].command(&["sync", "--background"]);
        let output = self.relays[watch].step_through(sync, |_| between(phone));
        let error = || String::from_utf8_lossy(&output.stderr).into_owned();
        output.status.success().then_some(()).ok_or_else(error)
    }

    fn sync_behind_portal(&mut self, watch: usize) -> bool {
        self.relays[watch].set(|_| Some(Reply::portal(403)));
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
