//! The session as the app uses it, on real files. They are unit tests only because some make
//! file operations fail.

mod adding;
mod agreement;
mod amounts;
mod categories;
mod cost;
mod faults;
mod items;
mod journal;
mod kills;
mod languages;
mod lists;
mod next_week;
mod outside;
mod owners;
mod panics;
mod prices;
mod races;
mod replay;
mod restart;
mod route;
mod settings;
mod trips;
mod undo;
mod unsaved;
mod upgrade;
mod view;

use std::fs;
use std::io::{ErrorKind, Write};
use std::ops::{Deref, DerefMut};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use super::start::Places;
use crate::change::add::Source;
use crate::disk::{faults::Faults, folder::Folder};
use crate::format::{collect::Collector, plain::page, Format, Imported};
use crate::{
    Addition, Entry, Error, Filing, ItemChanges, ItemId, Language, Review, Row, RowChange, Session,
    Store,
};

/// Only a test that fails waits this long.
const DEADLINE: Duration = Duration::from_secs(120);
const FOR_EVER: std::ops::Range<usize> = 0..usize::MAX;
const WEEKLY: &str = "-Produce:Apples\n+Dairy:Butter\n-Dairy:Milk\n-Stamps\n";

/// A user's home folder, with the data folder in it.
struct Watch {
    home: tempfile::TempDir,
    language: Language,
    installation: &'static str,
}

impl Watch {
    /// Shopper has never run here.
    fn new() -> Self {
        Self {
            home: tempfile::tempdir().unwrap(),
            language: Language::ENGLISH,
            installation: "first",
        }
    }

    /// With these lists alone, and the first to be opened.
    fn with(lists: &[(&str, &str)]) -> Self {
        let watch = Self::new();
        let settings = serde_json::json!({
            "version": 1,
            "starterFrom": watch.installation,
            "upgrade": "done",
            "lastList": lists.first().map(|(list, _)| list),
        });
        watch.put("settings.json", settings.to_string());
        lists
            .iter()
            .for_each(|(list, text)| watch.write(list, text));
        watch
    }

    fn weekly() -> Self {
        Self::with(&[("Weekly", WEEKLY), ("Party", "-Dairy:Brie\n")])
    }

    fn data(&self) -> PathBuf {
        self.home.path().join("data")
    }

    fn path(&self, list: &str) -> PathBuf {
        self.data().join(format!("{list}-shopper.txt"))
    }

    fn put(&self, file: &str, bytes: impl AsRef<[u8]>) {
        let path = self.data().join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    fn get(&self, file: &str) -> String {
        fs::read_to_string(self.data().join(file)).unwrap()
    }

    /// Writes in place, as scp does.
    fn write(&self, list: &str, bytes: impl AsRef<[u8]>) {
        self.put(&format!("{list}-shopper.txt"), bytes);
    }

    /// Renames a new file over the old, as rsync does.
    fn replace(&self, list: &str, text: &str) {
        self.put(".incoming", text);
        fs::rename(self.data().join(".incoming"), self.path(list)).unwrap();
    }

    fn file(&self, list: &str) -> String {
        fs::read_to_string(self.path(list)).unwrap()
    }

    /// What the files in `backup` hold, oldest first.
    fn backups(&self) -> Vec<Vec<u8>> {
        let folder = self.data().join("backup");
        let read = |name: &String| fs::read(folder.join(name)).unwrap();
        names_in(&folder).iter().map(read).collect()
    }

    fn history(&self) -> serde_json::Value {
        let settings: serde_json::Value = serde_json::from_str(&self.get("settings.json")).unwrap();
        settings
            .get("history")
            .cloned()
            .unwrap_or(serde_json::json!([]))
    }

    fn store(&self) -> Store {
        Store::open(Some(self.data()), self.language).unwrap()
    }

    fn places(&self) -> Places {
        Places {
            folder: Folder::at(&self.data(), self.language),
            home: Some(self.home.path().to_owned()),
            spare_folders: vec![self.home.path().join("cache")],
            installation: self.installation.to_owned(),
        }
    }

    fn open(&self) -> App {
        self.open_in(self.places())
    }

    fn open_in(&self, places: Places) -> App {
        let faults = places.folder.files.faults.clone();
        let (wake, woken) = mpsc::channel();
        let wake = Box::new(move || wake.send(()).unwrap_or_default());
        let mut session = Session::open_in(places, wake).unwrap();
        session.flush();
        session.take_row_changes();
        App {
            session,
            faults,
            woken,
        }
    }
}

fn filed(addition: Addition, filing: Filing) -> Addition {
    Addition { filing, ..addition }
}

/// What the `shopper` command does.
impl Store {
    fn type_in(&mut self, list: &str, entries: &[Entry], filing: Filing) -> Result<Review, Error> {
        self.add(list, filed(Addition::typed(entries.to_vec()), filing))
    }

    fn import(&mut self, list: &str, entries: &[Entry], filing: Filing) -> Result<Review, Error> {
        self.add(
            list,
            filed(Addition::of(entries.to_vec(), Source::List), filing),
        )
    }

    fn read_text(&self, text: &str) -> Imported {
        let read =
            |out: &mut Collector| page::read(text, page::dialect(text), out).map(|()| Format::Text);
        Imported::gather(self.vocabulary(), read).unwrap()
    }

    fn paste(&mut self, text: &str) -> u64 {
        let file = self.read_text(text);
        self.add("Weekly", file.into()).unwrap().step.unwrap().id
    }

    fn sum(&mut self, text: &str) -> u64 {
        let addition = Addition {
            sums: true,
            ..Addition::of(item(text).into(), Source::List)
        };
        self.add("Weekly", addition).unwrap().step.unwrap().id
    }
}

/// Something that the user does.
type Action = fn(&mut App);

struct App {
    session: Session,
    faults: Faults,
    woken: Receiver<()>,
}

impl Deref for App {
    type Target = Session;

    fn deref(&self) -> &Session {
        &self.session
    }
}

impl DerefMut for App {
    fn deref_mut(&mut self) -> &mut Session {
        &mut self.session
    }
}

impl App {
    /// The rows in one line, such as `#2 Dairy, +Butter, -Milk`.
    fn screen(&self) -> String {
        self.rows().iter().map(label).collect::<Vec<_>>().join(", ")
    }

    /// The list manager in one line, such as `Party 0/1, Weekly 1/4`.
    fn hauls(&mut self) -> String {
        let lists = self.lists().into_iter();
        let labels = lists.map(|l| format!("{} {}/{}", l.title, l.checked, l.total));
        labels.collect::<Vec<_>>().join(", ")
    }

    fn id(&self, text: &str) -> ItemId {
        self.find(text).unwrap_or_else(|| panic!("no {text}"))
    }

    fn tap(&mut self, text: &str) {
        self.session.toggle(self.id(text)).unwrap();
    }

    fn enter(&mut self, text: &str, category: &str) {
        self.add(text, category, Filing::Off).unwrap();
    }

    fn delete(&mut self, text: &str) {
        self.session.remove(self.id(text)).unwrap();
    }

    fn send(&mut self, text: &str, list: &str) {
        self.move_item(self.id(text), list).unwrap();
    }

    fn move_item(&mut self, id: ItemId, list: &str) -> Result<(), Error> {
        self.edit(
            id,
            &ItemChanges {
                list: Some(list.into()),
                ..ItemChanges::default()
            },
        )
    }

    fn set_text(&mut self, id: ItemId, text: &str) -> Result<(), Error> {
        self.edit(
            id,
            &ItemChanges {
                text: Some(text.into()),
                ..ItemChanges::default()
            },
        )
    }

    fn set_category(&mut self, id: ItemId, category: &str) -> Result<(), Error> {
        self.edit(
            id,
            &ItemChanges {
                category: Some(category.into()),
                ..ItemChanges::default()
            },
        )
    }

    fn clear(&mut self) -> Result<(), Error> {
        let list = self.current().name;
        self.clear_list(&list, false)
    }

    fn clear_checked(&mut self) -> Result<(), Error> {
        let list = self.current().name;
        self.clear_list(&list, true)
    }

    fn add_filed(&mut self, text: &str) -> Result<(), Error> {
        self.add(text, "", Filing::Automatic)
    }

    /// As the menu does it.
    fn undo(&mut self) -> Result<(), Error> {
        self.last_change()
            .map_or(Ok(()), |step| self.session.undo(step.id))
    }

    fn undoable(&self) -> Option<crate::Undoable> {
        self.last_change().map(|change| change.kind)
    }

    /// Polls only when woken, as the app does, until `done`.
    fn wait_for(&mut self, mut done: impl FnMut(&mut Self) -> bool) {
        let end = Instant::now() + DEADLINE;
        while !done(self) {
            let left = end.saturating_duration_since(Instant::now());
            if self.woken.recv_timeout(left).is_err() {
                let (hauls, list) = (self.hauls(), self.current().name);
                let problem = self.save_problem();
                panic!("stuck at {hauls}; {list}: {}; {problem:?}", self.screen());
            }
            self.poll();
        }
    }

    fn wait_for_screen(&mut self, screen: &str) {
        self.wait_for(|app| app.screen() == screen);
    }

    /// The kind of I/O failure that keeps changes from being saved.
    fn trouble(&self) -> Option<ErrorKind> {
        match self.save_problem()? {
            Error::Io { kind, .. } => Some(*kind),
            other => panic!("{other}"),
        }
    }

    /// Ends the app with no further file operation.
    fn kill(self) {
        self.faults.fail(FOR_EVER);
    }
}

fn label(row: &Row) -> String {
    match (row.item_id(), row.checked()) {
        (None, _) => format!("#{} {}", row.number(), row.text()),
        (_, true) => format!("+{}", row.text()),
        (_, false) => format!("-{}", row.text()),
    }
}

/// Row changes in short, such as `change 2, insert 4`.
fn steps(changes: Vec<RowChange<Row>>) -> String {
    let each = |verb: &str, at: usize, count: usize| -> Vec<String> {
        (at..at + count).map(|at| format!("{verb} {at}")).collect()
    };
    let steps = changes.into_iter().flat_map(|change| match change {
        RowChange::Reset(_) => vec!["reset".to_owned()],
        RowChange::Insert { at, rows } => each("insert", at, rows.len()),
        RowChange::Remove { at, count } => each("remove", at, count),
        RowChange::Move { from, to } => vec![format!("move {from} to {to}")],
        RowChange::Change { at, rows } => each("change", at, rows.len()),
    });
    steps.collect::<Vec<_>>().join(", ")
}

fn language(code: &str) -> Language {
    Language::from_locale(code).unwrap()
}

fn item(text: &str) -> [Entry; 1] {
    [Entry::new(text, None, false)]
}

fn numbered(count: usize) -> String {
    (0..count).map(|n| format!("-Item no{n}\n")).collect()
}

fn names_in(folder: &Path) -> Vec<String> {
    let files = fs::read_dir(folder).into_iter().flatten().flatten();
    let names = files.map(|file| file.file_name().into_string().unwrap());
    let mut names: Vec<_> = names.collect();
    names.sort();
    names
}

/// A copy that has got as far as `text`, and ends when the file is dropped.
fn begin_copy(path: &Path, text: &str) -> fs::File {
    let mut file = fs::File::create(path).unwrap();
    file.write_all(text.as_bytes()).unwrap();
    file
}

/// For what happens on disk with nothing to wake the app.
fn eventually(done: impl Fn() -> bool) {
    let start = Instant::now();
    while !done() {
        assert!(start.elapsed() < DEADLINE, "it never happened");
        std::thread::sleep(Duration::from_millis(5));
    }
}
