//! What the household wants, and what it does on the phone.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::needs::{Needs, PHONE};

const PANTRY: [&str; 12] = [
    "Apples", "Bread", "Butter", "Coffee", "Eggs", "Flour", "Jam", "Milk", "Nappies", "Rice",
    "Soap", "Tea",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub id: String,
    pub title: String,
    pub done: bool,
}

/// The server as a phone sees it.
pub trait Phone {
    /// Whether the server shows that a task was written to.
    fn has_versions(&self) -> bool;
    fn tasks(&self) -> Vec<Task>;
    fn add(&mut self, title: &str);
    fn save(&mut self, task: &Task);
    fn remove(&mut self, id: &str);
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Habit {
    KeepsCompleted,
    ClearsCompleted,
}

/// The thing in a text such as `4 Milk`.
pub fn thing(text: &str) -> &'static str {
    let is_named = |thing: &&str| text.to_lowercase().ends_with(&thing.to_lowercase());
    PANTRY
        .into_iter()
        .find(is_named)
        .unwrap_or_else(|| panic!("nobody has asked for {text}"))
}

pub struct People {
    pub rng: Rng,
    pub habit: Habit,
    pub needs: Needs,
    /// Each amount that someone asks for is larger than any before it.
    pub amount: usize,
}

impl People {
    pub fn any_thing(&mut self) -> &'static str {
        PANTRY[self.rng.usize(..PANTRY.len())]
    }

    pub fn more_of(&mut self, thing: &str) -> String {
        self.amount += 1;
        format!("{} {thing}", self.amount)
    }

    /// With `only_adds`, it leaves the tasks that are there as they are.
    pub fn ask_on_phone(&mut self, phone: &mut dyn Phone, wanted: &str, only_adds: bool) {
        let mut tasks = phone.tasks();
        tasks.retain(|task| thing(&task.title) == wanted);
        let old = match tasks.iter().find(|task| !task.done) {
            // Whoever rewords one of two tasks for a thing may well mean both to stay.
            Some(_) if only_adds || tasks.iter().filter(|task| !task.done).count() > 1 => return,
            Some(open) => Some(Task {
                title: self.more_of(wanted),
                ..open.clone()
            }),
            None => (self.rng.choice(tasks)).filter(|_| !only_adds && self.rng.usize(..3) == 0),
        };
        self.needs.ask(PHONE, wanted);
        match old {
            Some(task) => phone.save(&Task {
                done: false,
                ..task
            }),
            None => phone.add(wanted),
        }
    }

    /// Buys a thing or deletes it, and gives the tasks that were open for it.
    pub fn finish_on_phone(&mut self, phone: &mut dyn Phone, bought: &str) -> Vec<Task> {
        let mut open = phone.tasks();
        open.retain(|task| !task.done && thing(&task.title) == bought);
        for task in &open {
            self.needs.finish(PHONE, bought);
            match self.rng.usize(..4) {
                0 => phone.remove(&task.id),
                _ => phone.save(&Task {
                    done: true,
                    ..task.clone()
                }),
            }
        }
        open
    }

    pub fn shop_with_phone(&mut self, phone: &mut dyn Phone) {
        for task in phone.tasks() {
            if !task.done && self.rng.usize(..5) > 0 {
                self.finish_on_phone(phone, thing(&task.title));
            }
        }
        if self.habit == Habit::ClearsCompleted {
            phone
                .tasks()
                .iter()
                .filter(|it| it.done)
                .for_each(|it| phone.remove(&it.id));
        }
    }

    /// Acts on the phone while `watch` syncs. `not_its_own` has the open tasks that the watch did
    /// not write, and `touched` gathers the things that the phone has had a hand in.
    pub fn meddle(
        &mut self,
        phone: &mut dyn Phone,
        watch: usize,
        not_its_own: &mut Vec<Task>,
        touched: &mut BTreeSet<&str>,
    ) {
        // What the watch is about to send is where the trouble would be.
        let is_unsent = |it: &&str| {
            !self
                .needs
                .of(watch, it)
                .is_subset(&self.needs.of(PHONE, it))
        };
        let unsent = Vec::from_iter(PANTRY.into_iter().filter(is_unsent));
        let it = self
            .rng
            .choice(unsent)
            .filter(|_| self.rng.bool())
            .unwrap_or(self.any_thing());
        self.needs
            .diary
            .push(format!("between two requests, about {it}"));
        touched.insert(it);
        let before = phone.tasks();
        if self.rng.bool() {
            // With no versions, the watch's next write may overwrite a change to an existing task.
            let only_adds = !phone.has_versions();
            self.ask_on_phone(phone, it, only_adds);
            not_its_own.extend(
                phone
                    .tasks()
                    .into_iter()
                    .filter(|task| !before.contains(task)),
            );
        } else {
            let finished = self.finish_on_phone(phone, it);
            if finished.iter().any(|task| not_its_own.contains(task)) {
                self.needs.doubt(self.needs.of(watch, it));
            } else if !finished.is_empty() {
                self.needs.finish(watch, it);
            }
        }
    }
}
