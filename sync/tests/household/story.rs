//! A household's year: a shopper with a watch that is often offline, a phone, and a second watch
//! at home. The command's tests play it too, on real servers.
//!
//! The oracle is what people meant. Each time that someone asks for a thing is a need. Ticking or
//! deleting it ends the needs that this person could know of, and no others. Once all have synced,
//! a thing is open exactly once on every side if a need is left, and otherwise on none.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fastrand::Rng;
use shopper_core::{Filing, Language, Session, Store};

const LIST: &str = "Weekly";
const PANTRY: [&str; 12] = [
    "Apples", "Bread", "Butter", "Coffee", "Eggs", "Flour", "Jam", "Milk", "Nappies", "Rice",
    "Soap", "Tea",
];
const SHOPPER: usize = 0;
const AT_HOME: usize = 1;
const PHONE: usize = 2;

pub struct Task {
    pub id: String,
    pub title: String,
    pub done: bool,
}

/// Two linked watches, and the server as a phone sees it.
pub trait World {
    /// Whether the server shows that a task was ticked and unticked.
    fn has_versions(&self) -> bool;
    fn tasks(&self) -> Vec<Task>;
    fn add(&mut self, title: &str);
    fn set_done(&mut self, id: &str, done: bool);
    fn remove(&mut self, id: &str);
    fn folder(&self, watch: usize) -> &Path;
    /// Syncs as the service does, and says whether that worked.
    fn sync(&mut self, watch: usize, is_behind_portal: bool) -> bool;
    /// Links the watch to the same list at a new address, and syncs.
    fn relink(&mut self, watch: usize);
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Habit {
    KeepsCompleted,
    ClearsCompleted,
}

struct Year<'a, W> {
    world: &'a mut W,
    rng: Rng,
    /// What each need was for.
    needs: Vec<String>,
    ended: BTreeSet<usize>,
    /// The needs that each watch and the phone can know of.
    known: [BTreeSet<usize>; 3],
    /// What the shopper has deleted, and the phone has ticked, since the shopper's last sync.
    deleted: BTreeSet<String>,
    ticked_on_phone: BTreeSet<String>,
    diary: Vec<String>,
}

pub fn play(world: &mut impl World, habit: Habit, seed: u64) {
    let mut year = Year {
        world,
        rng: Rng::with_seed(seed),
        needs: Vec::new(),
        ended: BTreeSet::new(),
        known: Default::default(),
        deleted: BTreeSet::new(),
        ticked_on_phone: BTreeSet::new(),
        diary: Vec::new(),
    };
    year.sync(SHOPPER);
    for week in 1..=52 {
        year.diary = vec![format!("{habit:?}, seed {seed}, week {week}")];
        for _ in 0..year.rng.usize(6..14) {
            year.step(habit);
        }
        if week % 13 == 7 {
            year.diary.push("new address".into());
            year.sync_by(SHOPPER, |world| world.relink(SHOPPER));
        }
        year.sync(SHOPPER);
        year.sync(AT_HOME);
        year.check();
    }
}

impl<W: World> Year<'_, W> {
    fn step(&mut self, habit: Habit) {
        let thing = PANTRY[self.rng.usize(..PANTRY.len())];
        match self.rng.usize(..20) {
            0..4 => self.ask_on_phone(thing),
            4..6 => self.add_on_watch(SHOPPER, thing),
            6 => self.ask_at_home(thing),
            7..10 => self.shop_with_watch(),
            10..13 => self.shop_with_phone(habit),
            13 => self.uncheck_all(),
            14 => self.delete(
                |(name, _)| name == thing,
                |app| app.remove(app.find(thing).unwrap()),
            ),
            // A household that hides completed tasks seldom clears them on the watch either.
            15 if habit == Habit::ClearsCompleted || self.rng.usize(..4) == 0 => self.delete(
                |(_, is_ticked)| *is_ticked,
                |app| app.clear_list(&app.current().name, true),
            ),
            15 | 16 => assert!(!self.world.sync(SHOPPER, true)),
            _ => self.sync(SHOPPER),
        }
    }

    fn need(&mut self, who: usize, thing: &str) {
        self.diary.push(format!("{who} needs {thing}"));
        self.known[who].insert(self.needs.len());
        self.needs.push(thing.to_owned());
    }

    fn finish(&mut self, who: usize, thing: &str) {
        self.diary.push(format!("{who} is done with {thing}"));
        let known = self.known[who].iter();
        self.ended
            .extend(known.filter(|&&at| self.needs[at] == thing));
    }

    fn app(&self, watch: usize) -> Session {
        let folder = Some(self.world.folder(watch).into());
        let mut app = Session::open(folder, Language::ENGLISH, || {}).unwrap();
        app.open_list(LIST).unwrap();
        app
    }

    fn rows(&self, watch: usize) -> Vec<(String, bool)> {
        let store = Store::open(Some(self.world.folder(watch).into()), Language::ENGLISH);
        let entries = store.unwrap().show(LIST).unwrap().into_iter();
        entries.map(|entry| (entry.text, entry.checked)).collect()
    }

    fn sync(&mut self, watch: usize) {
        self.sync_by(watch, |world| assert!(world.sync(watch, false)));
    }

    fn sync_by(&mut self, watch: usize, sync: impl FnOnce(&mut W)) {
        self.diary.push(format!("{watch} syncs"));
        let before = self.world.tasks();
        sync(self.world);
        let after = BTreeSet::from_iter(self.world.tasks().into_iter().map(|task| task.id));
        for Task { title, .. } in before.iter().filter(|task| !after.contains(&task.id)) {
            let was_meant = watch == SHOPPER && self.deleted.remove(title);
            assert!(was_meant, "{title} is deleted: {:#?}", self.diary);
        }
        let both = &self.known[watch] | &self.known[PHONE];
        (self.known[watch], self.known[PHONE]) = (both.clone(), both);
        if watch == SHOPPER {
            self.deleted.clear();
            self.ticked_on_phone.clear();
        }
    }

    /// With no versions, unticking what was just ticked leaves no trace. That is a known limit.
    fn can_untick(&self, thing: &str) -> bool {
        self.world.has_versions() || !self.ticked_on_phone.contains(thing)
    }

    fn ask_on_phone(&mut self, thing: &str) {
        let mut tasks = self.world.tasks();
        tasks.retain(|task| task.title == thing);
        if tasks.iter().all(|task| task.done) {
            self.need(PHONE, thing);
            let unticks = self.rng.usize(..3) == 0 && self.can_untick(thing);
            match self.rng.choice(&tasks).filter(|_| unticks) {
                Some(task) => self.world.set_done(&task.id, false),
                None => self.world.add(thing),
            }
        }
    }

    fn add_on_watch(&mut self, watch: usize, thing: &str) {
        self.need(watch, thing);
        self.app(watch).add(thing, "", Filing::Automatic).unwrap();
    }

    fn ask_at_home(&mut self, thing: &str) {
        self.sync(AT_HOME);
        if self.can_untick(thing) && !self.rows(AT_HOME).contains(&(thing.into(), false)) {
            self.add_on_watch(AT_HOME, thing);
            self.sync(AT_HOME);
        }
    }

    fn shop_with_watch(&mut self) {
        let mut app = self.app(SHOPPER);
        for (thing, is_ticked) in self.rows(SHOPPER) {
            if !is_ticked && self.rng.usize(..5) > 0 {
                self.finish(SHOPPER, &thing);
                app.toggle(app.find(&thing).unwrap()).unwrap();
            }
        }
    }

    fn shop_with_phone(&mut self, habit: Habit) {
        for task in self.world.tasks() {
            let buys = !task.done && self.rng.usize(..5) > 0;
            if buys {
                self.finish(PHONE, &task.title);
                self.world.set_done(&task.id, true);
                self.ticked_on_phone.insert(task.title);
            }
            if habit == Habit::ClearsCompleted && (buys || task.done) {
                self.world.remove(&task.id);
            }
        }
    }

    fn uncheck_all(&mut self) {
        for (thing, _) in self.rows(SHOPPER).iter().filter(|row| row.1) {
            self.need(SHOPPER, thing);
        }
        self.app(SHOPPER).set_all_checked(false).unwrap();
    }

    /// Deletes some rows, and half the time undoes that, perhaps after a sync.
    fn delete(
        &mut self,
        is_meant: impl Fn(&(String, bool)) -> bool,
        command: impl FnOnce(&mut Session) -> Result<(), shopper_core::Error>,
    ) {
        let rows = Vec::from_iter(self.rows(SHOPPER).into_iter().filter(is_meant));
        if rows.is_empty() {
            return;
        }
        command(&mut self.app(SHOPPER)).unwrap();
        for (thing, _) in &rows {
            self.finish(SHOPPER, thing);
            self.deleted.insert(thing.clone());
        }
        if self.rng.bool() {
            return;
        }
        if self.rng.bool() {
            self.sync(SHOPPER);
        }
        self.diary.push("undo".into());
        let mut app = self.app(SHOPPER);
        app.undo(app.last_change().unwrap().id).unwrap();
        for (thing, _) in rows.iter().filter(|row| !row.1) {
            self.need(SHOPPER, thing);
        }
    }

    fn check(&self) {
        let left = (0..self.needs.len()).filter(|at| !self.ended.contains(at));
        let needed = BTreeMap::from_iter(left.map(|at| (self.needs[at].clone(), 1)));
        let tasks = self.world.tasks().into_iter();
        let sides = [
            self.rows(SHOPPER),
            self.rows(AT_HOME),
            tasks.map(|task| (task.title, task.done)).collect(),
        ];
        for (side, rows) in sides.iter().enumerate() {
            let mut open = BTreeMap::new();
            for (thing, _) in rows.iter().filter(|row| !row.1) {
                *open.entry(thing.clone()).or_insert(0) += 1;
            }
            assert_eq!(open, needed, "on side {side}: {:#?}", self.diary);
            let things = BTreeSet::from_iter(rows.iter().map(|row| &row.0));
            let has_grown = side != PHONE && things.len() < rows.len();
            assert!(!has_grown, "{side} has {rows:?}: {:#?}", self.diary);
        }
    }
}
