//! A household's year: two watches that are often offline, and a phone that can act between any
//! two of their requests. The command's tests play it too, on real servers.

#[path = "needs.rs"]
mod needs;
#[path = "people.rs"]
mod people;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use fastrand::Rng;
use shopper_core::{Filing, Language, Session, Store};

use needs::{Needs, PHONE};
use people::{thing, People};
pub use people::{Habit, Phone, Task};

const LIST: &str = "Weekly";

/// Two linked watches, and their server.
pub trait World {
    fn phone(&mut self) -> &mut dyn Phone;
    fn folder(&self, watch: usize) -> &Path;
    /// Syncs as the service does, with a call of `between` before each request.
    fn sync(&mut self, watch: usize, between: &mut dyn FnMut(&mut dyn Phone))
        -> Result<(), String>;
    /// Tries that behind a portal, and says whether it worked.
    fn sync_behind_portal(&mut self, watch: usize) -> bool;
    /// Links the watch to the same list at a new address, and syncs.
    fn relink(&mut self, watch: usize);
}

#[derive(Default)]
struct Wearer {
    /// The tasks that were open at the end of the last sync.
    saw: Vec<Task>,
    /// What they have ticked or deleted since then.
    finished: BTreeSet<&'static str>,
    deleted: BTreeSet<&'static str>,
    /// The list's file as a sync once left it.
    old_file: Vec<u8>,
}

struct Year<'a, W> {
    world: &'a mut W,
    people: People,
    wearers: [Wearer; 2],
    /// Whether a sync has sent a slip this week. Another watch can see through only one.
    has_sent_slip: bool,
}

pub fn play(world: &mut impl World, habit: Habit, seed: u64) {
    let (rng, needs) = (Rng::with_seed(seed), Needs::default());
    let mut year = Year {
        world,
        people: People {
            rng,
            habit,
            needs,
            amount: 1,
        },
        wearers: Default::default(),
        has_sent_slip: false,
    };
    for week in 1..=52 {
        year.people.needs.diary = vec![format!("{habit:?}, seed {seed}, week {week}")];
        year.has_sent_slip = false;
        for _ in 0..year.people.rng.usize(8..18) {
            year.step();
        }
        if week % 13 == 7 {
            year.people.needs.diary.push("new address".into());
            // A server at a new address may have given every task a new version.
            year.doubt_unseen_requests(0);
            year.sync_by(0, |world, _| world.relink(0));
        }
        for watch in [0, 1, 0] {
            year.sync(watch, false);
        }
        year.check();
    }
}

impl<W: World> Year<'_, W> {
    fn step(&mut self) {
        let (it, watch) = (
            self.people.any_thing(),
            usize::from(self.people.rng.usize(..3) == 0),
        );
        match self.people.rng.usize(..30) {
            0..4 => self.people.ask_on_phone(self.world.phone(), it, false),
            4..9 => drop(self.ask_on_watch(watch, it)),
            9 | 10 => self.ask_and_undo(watch, it),
            11..14 => self.shop_with_watch(watch),
            14..17 => self.people.shop_with_phone(self.world.phone()),
            17 => self.uncheck_all(watch),
            18 => self.delete(
                watch,
                |(text, _)| thing(text) == it,
                |app, text| app.remove(app.find(text).unwrap()),
            ),
            // A household that hides completed tasks seldom clears them on the watch either.
            19 if self.people.habit == Habit::ClearsCompleted
                || self.people.rng.usize(..4) == 0 =>
            {
                self.delete(
                    watch,
                    |(_, is_ticked)| *is_ticked,
                    |app, _| app.clear_list(LIST, true),
                )
            }
            19 | 20 => assert!(!self.world.sync_behind_portal(watch)),
            21 | 22 => self.slip(watch),
            23 => self.copy_in(watch),
            _ => self.sync(watch, true),
        }
    }

    fn note(&mut self, what: String) {
        self.people.needs.diary.push(what);
    }

    fn finish(&mut self, watch: usize, text: &str) -> BTreeSet<usize> {
        self.wearers[watch].finished.insert(thing(text));
        self.people.needs.finish(watch, thing(text))
    }

    fn app(&self, watch: usize) -> Session {
        let folder = Some(self.world.folder(watch).into());
        let mut app = Session::open(folder, Language::ENGLISH, || {}).unwrap();
        app.open_list(LIST).unwrap();
        app
    }

    fn store(&self, watch: usize) -> Store {
        Store::open(Some(self.world.folder(watch).into()), Language::ENGLISH).unwrap()
    }

    fn path(&self, watch: usize) -> PathBuf {
        self.world.folder(watch).join(format!("{LIST}-shopper.txt"))
    }

    fn rows(&self, watch: usize) -> Vec<(String, bool)> {
        let entries = self.store(watch).show(LIST).unwrap().into_iter();
        entries.map(|entry| (entry.text, entry.checked)).collect()
    }

    fn is_open(&self, watch: usize, wanted: &str) -> bool {
        self.rows(watch)
            .iter()
            .any(|row| !row.1 && thing(&row.0) == wanted)
    }

    fn open_tasks(&mut self) -> Vec<Task> {
        Vec::from_iter(
            self.world
                .phone()
                .tasks()
                .into_iter()
                .filter(|task| !task.done),
        )
    }

    fn sync(&mut self, watch: usize, is_busy: bool) {
        let (mut not_its_own, mut touched) = (self.open_tasks(), BTreeSet::new());
        let before = self.world.phone().tasks();
        let mut acts = if is_busy {
            self.people.rng.usize(..4)
        } else {
            0
        };
        self.sync_by(watch, |world, people| {
            let outcome = world.sync(watch, &mut |phone| {
                if acts > 0 && people.rng.usize(..3) == 0 {
                    acts -= 1;
                    people.meddle(phone, watch, &mut not_its_own, &mut touched);
                }
            });
            assert_eq!(outcome, Ok(()), "{:#?}", people.needs.diary);
        });
        touched.extend(std::mem::take(&mut self.wearers[watch].deleted));
        let after = BTreeSet::from_iter(self.world.phone().tasks().into_iter().map(|task| task.id));
        for Task { title, .. } in before.iter().filter(|task| !after.contains(&task.id)) {
            assert!(
                touched.contains(thing(title)),
                "{title} is deleted: {:#?}",
                self.people.needs.diary
            );
        }
    }

    /// With no versions to go by, a request that leaves a task as the watch saw it does not show.
    fn doubt_unseen_requests(&mut self, watch: usize) {
        let (open, Wearer { saw, finished, .. }) = (self.open_tasks(), &self.wearers[watch]);
        let unchanged = open.iter().filter(|task| saw.contains(task));
        for it in unchanged
            .map(|task| thing(&task.title))
            .filter(|it| finished.contains(it))
        {
            self.people.needs.doubt(self.people.needs.of(PHONE, it));
        }
    }

    fn sync_by(&mut self, watch: usize, sync: impl FnOnce(&mut W, &mut People)) {
        self.note(format!("{watch} syncs"));
        if !self.world.phone().has_versions() {
            self.doubt_unseen_requests(watch);
        }
        self.wearers[watch].finished.clear();
        sync(self.world, &mut self.people);
        self.people.needs.share(watch);
        self.wearers[watch].saw = self.open_tasks();
        if self.people.rng.usize(..8) == 0 {
            self.wearers[watch].old_file = fs::read(self.path(watch)).unwrap();
        }
    }

    fn ask_on_watch(&mut self, watch: usize, it: &str) -> usize {
        let (mut store, way) = (self.store(watch), self.people.rng.usize(..5));
        let text = if way == 0 {
            self.people.more_of(it)
        } else {
            it.to_owned()
        };
        self.note(format!("{watch} adds {text} in way {way}"));
        match way {
            0 | 1 => self.app(watch).add(&text, "", Filing::Automatic).unwrap(),
            2 => self.app(watch).add_all(&[text]).unwrap(),
            3 => {
                let pasted = shopper_formats::Formats::read_any(
                    &store,
                    format!("* {text}\n").as_bytes(),
                    None,
                );
                store.add(LIST, pasted.unwrap().into()).unwrap();
            }
            _ => {
                let message = store.read_message(format!("Can you get {text}?").as_bytes());
                store.add(LIST, message.unwrap().into()).unwrap();
            }
        }
        self.people.needs.ask(watch, it)
    }

    fn undo(&mut self, watch: usize) {
        self.note(format!("{watch} undoes that"));
        self.store(watch).undo(None).unwrap();
    }

    /// Adds something by mistake, which the phone may ask for too.
    fn ask_and_undo(&mut self, watch: usize, it: &'static str) {
        let need = self.ask_on_watch(watch, it);
        if self.people.rng.bool() {
            self.people.ask_on_phone(self.world.phone(), it, false);
        }
        let is_sent = self.people.rng.usize(..3) > 0;
        if is_sent {
            self.sync(watch, true);
        }
        let before = self.rows(watch);
        self.undo(watch);
        // A tick of the amount that was taken back does not hold for the earlier one.
        if is_sent
            && self
                .rows(watch)
                .iter()
                .any(|row| !row.1 && !before.contains(row))
        {
            let earlier = self.people.needs.ask(watch, it);
            self.people.needs.doubt([earlier]);
        }
        self.wearers[watch].deleted.insert(it);
        match self.is_open(watch, it) {
            true if is_sent => self.people.needs.doubt([need]),
            true => self.people.needs.end(need),
            false => {
                self.wearers[watch].finished.insert(it);
                self.people.needs.end(need);
            }
        }
    }

    /// Ticks a row by mistake, and at once taps it again or undoes that.
    fn slip(&mut self, watch: usize) {
        let is_sent = !self.has_sent_slip && self.people.rng.bool();
        if is_sent {
            self.has_sent_slip = true;
            self.sync(watch, false);
        }
        let open = Vec::from_iter(self.rows(watch).into_iter().filter(|row| !row.1));
        let Some((text, _)) = self.people.rng.choice(open) else {
            return;
        };
        self.note(format!("{watch} ticks {text} by mistake"));
        let tap = |mut app: Session| app.toggle(app.find(&text).unwrap()).unwrap();
        tap(self.app(watch));
        if is_sent {
            self.sync(watch, false);
        }
        match self.people.rng.bool() {
            true => tap(self.app(watch)),
            false => self.undo(watch),
        }
        if is_sent {
            self.sync(watch, false);
        }
    }

    fn shop_with_watch(&mut self, watch: usize) {
        let mut app = self.app(watch);
        for (text, is_ticked) in self.rows(watch) {
            if !is_ticked && self.people.rng.usize(..5) > 0 {
                self.finish(watch, &text);
                app.toggle(app.find(&text).unwrap()).unwrap();
            }
        }
    }

    fn uncheck_all(&mut self, watch: usize) {
        for (text, _) in self.rows(watch).iter().filter(|row| row.1) {
            self.people.needs.ask(watch, thing(text));
        }
        self.app(watch).set_all_checked(false).unwrap();
    }

    /// Deletes some rows, and half the time undoes that, perhaps after a sync.
    fn delete(
        &mut self,
        watch: usize,
        is_meant: impl Fn(&(String, bool)) -> bool,
        command: impl FnOnce(&mut Session, &str) -> Result<(), shopper_core::Error>,
    ) {
        let rows = Vec::from_iter(self.rows(watch).into_iter().filter(is_meant));
        let Some((first, _)) = rows.first() else {
            return;
        };
        command(&mut self.app(watch), first).unwrap();
        self.note(format!("{watch} deletes {rows:?}"));
        let ended = BTreeSet::from_iter(rows.iter().flat_map(|row| self.finish(watch, &row.0)));
        self.wearers[watch]
            .deleted
            .extend(rows.iter().map(|row| thing(&row.0)));
        match self.people.rng.usize(..4) {
            0 => {
                self.undo(watch);
                self.people.needs.revive(&ended);
            }
            1 => {
                self.sync(watch, false);
                let back = BTreeSet::from_iter(self.rows(watch).iter().map(|row| thing(&row.0)));
                self.undo(watch);
                // A thing that is back by now may get its old amount again.
                let wanted = rows
                    .iter()
                    .filter(|row| !row.1 || back.contains(thing(&row.0)));
                for it in wanted.map(|row| thing(&row.0)) {
                    let need = self.people.needs.ask(watch, it);
                    self.people.needs.doubt(back.contains(it).then_some(need));
                }
            }
            _ => {}
        }
    }

    /// Another program overwrites the list, with an old copy or with one that breaks off.
    fn copy_in(&mut self, watch: usize) {
        self.sync(watch, false);
        let (before, mut file) = (self.rows(watch), fs::read(self.path(watch)).unwrap());
        let is_old = self.people.rng.bool();
        match is_old {
            true => file.clone_from(&self.wearers[watch].old_file),
            false => file.truncate(self.people.rng.usize(..=file.len())),
        }
        self.note(format!(
            "{watch} is given {:?}",
            String::from_utf8_lossy(&file)
        ));
        fs::write(self.path(watch), file).unwrap();
        if is_old {
            // What the copy has open is asked for, unless the list has that in other words.
            for row in self
                .rows(watch)
                .iter()
                .filter(|row| !row.1 && !before.contains(row))
            {
                let need = self.people.needs.ask(watch, thing(&row.0));
                let is_open = before
                    .iter()
                    .any(|it| !it.1 && thing(&it.0) == thing(&row.0));
                self.people.needs.doubt(is_open.then_some(need));
            }
            if self.people.rng.bool() {
                let it = self.people.any_thing();
                self.ask_on_watch(watch, it);
            }
        }
        self.sync(watch, true);
    }

    fn check(&mut self) {
        let tasks = self.world.phone().tasks().into_iter();
        let tasks = Vec::from_iter(tasks.map(|task| (task.title, task.done)));
        let sides = [self.rows(0), self.rows(1), tasks];
        let open = sides.each_ref().map(|rows| {
            let mut texts = BTreeMap::<_, Vec<_>>::new();
            for (text, _) in rows.iter().filter(|row| !row.1) {
                texts.entry(thing(text).to_owned()).or_default().push(text);
            }
            texts
        });
        let on_server = BTreeSet::from_iter(open[PHONE].keys().cloned());
        let needed = self.people.needs.settle(&on_server);
        let diary = &self.people.needs.diary;
        assert_eq!(on_server, needed, "{diary:#?}");
        assert!(
            open[PHONE].values().all(|it| it.len() == 1),
            "{open:?}: {diary:#?}"
        );
        for watch in [0, 1] {
            assert_eq!(open[watch], open[PHONE], "on watch {watch}: {diary:#?}");
            let things = BTreeSet::from_iter(sides[watch].iter().map(|row| thing(&row.0)));
            assert_eq!(
                things.len(),
                sides[watch].len(),
                "{watch} has {:?}: {diary:#?}",
                sides[watch]
            );
        }
    }
}
