//! One sync's work on the disk. Each step takes the folder's lock and gives it back, so the app
//! can save, rename or unlink the list while the sync waits for its server.

use std::collections::{BTreeSet, HashMap};
use std::fs::{self, File};
use std::os::unix::fs::MetadataExt;
use std::time::{Duration, Instant, SystemTime};

use rustix::fs::{flock, FlockOperation};
use serde::{de::DeserializeOwned, Serialize};

use super::failure::Failure;
use super::link::{
    self, Home, LastSync, Link, Move, Secret, Settled, HOME, LAST_SYNC, LINK, SECRET, SYNCING,
};
use super::memory::{Memory, Past, MEMORY, PAST, SERVER};
use super::status;
use crate::change::{self, Action, Request, World};
use crate::disk::file::Lock;
use crate::disk::folder::Folder;
use crate::disk::link::files::LinkFiles;
use crate::disk::link::ledger::{self, Ledger};
use crate::disk::link::placing;
use crate::disk::link::record::{Line, Record};
use crate::disk::link::ticks::Ticks;
use crate::disk::settings::{self, SettingsFile};
use crate::list::category::Categories;
use crate::list::edit::Edit;
use crate::saving::{Clerk, Desk, PATIENCE};
use crate::{format, Entry, Error, Language};

/// Routine syncs note their time no more often than this, to spare the watch's flash memory.
const NOTE_EVERY_SECONDS: u64 = 60;

/// What a merge makes of the watch's side.
#[derive(Debug, Default)]
pub struct Outcome {
    /// Each of the list's lines, or `None` to remove it, and then the new ones.
    pub lines: Vec<Option<Line>>,
    /// More about the new lines.
    pub arrivals: Vec<Arrival>,
    /// Their places are in `lines`.
    pub records: Vec<Record>,
    /// What to remember of the items that have no record.
    pub memory: Memory,
    /// What the list has been, up to this outcome.
    pub past: Past,
    /// Whether the list's file goes to the backup folder first.
    pub backs_up_watch: bool,
    /// The server's list, if it is to go to the backup folder.
    pub server_backup: Vec<Line>,
}

/// An item that is new on the watch.
#[derive(Debug)]
pub struct Arrival {
    /// Its place in [`Outcome::lines`].
    pub place: usize,
    /// The server's categories for it. The first that the watch knows counts.
    pub categories: Vec<String>,
}

/// The sole right to sync one list, until it is dropped.
pub struct Turn {
    folder: Folder,
    list: String,
    /// The link's folder, locked. It stays the same folder when the list is renamed.
    held: File,
    settings: SettingsFile,
    categories: Categories,
    /// The category for each text that has arrived.
    categorised: HashMap<String, Option<String>>,
    /// The digest and the time of the list as the last exchange left it.
    digest: u64,
    written: Option<SystemTime>,
}

enum Progress {
    /// So many of the list's items have changed.
    Saved(usize),
    /// These arrivals need a category first.
    Uncategorised(Vec<String>),
}

impl Turn {
    pub(super) fn take(folder: Folder, list: &str) -> Result<Self, Failure> {
        let files = (folder.link_files(list)).ok_or_else(|| Failure::not_linked(list))?;
        let held = File::open(&files.path).map_err(Error::at(&files.path))?;
        flock(&held, FlockOperation::LockExclusive)
            .map_err(|e| Error::at(&files.path)(e.into()))?;
        let (settings, _) = SettingsFile::open(&folder);
        Ok(Self {
            categories: settings.categories(),
            categorised: HashMap::new(),
            digest: 0,
            written: None,
            list: list.to_owned(),
            folder,
            held,
            settings,
        })
    }

    /// Locks the folder, and finds the link under the name that its list has now.
    fn enter(&mut self) -> Result<(Lock, LinkFiles), Failure> {
        let lock = self.folder.lock(PATIENCE)?;
        let held = self.held.metadata().map_err(Error::at(&self.folder.path))?;
        let files = |list: &str| self.folder.link_of(list);
        let is_held =
            |list: &String| fs::metadata(files(list).path).is_ok_and(|m| m.ino() == held.ino());
        if !is_held(&self.list) {
            let renamed = self.folder.linked_lists()?.into_iter().find(is_held);
            self.list = renamed.ok_or_else(|| Failure::not_linked(&self.list))?;
        }
        Ok((lock, files(&self.list)))
    }

    /// The language that the list's texts are read in.
    pub fn language(&self) -> Language {
        self.folder.language
    }

    /// Where the link leads.
    pub fn link(&mut self) -> Result<Link, Failure> {
        link::require(&self.enter()?.1, LINK)
    }

    /// The token or password.
    pub fn secret(&mut self) -> Result<String, Failure> {
        link::require(&self.enter()?.1, SECRET).map(|Secret { secret }| secret)
    }

    /// Where the secret may go, if the link is not encrypted.
    pub fn home(&mut self) -> Result<Home, Failure> {
        Ok(self.enter()?.1.read_or_forget(HOME)?.unwrap_or_default())
    }

    /// Replaces what [`Self::home`] gives.
    pub fn keep_home(&mut self, home: &Home) -> Result<(), Failure> {
        let (_lock, files) = self.enter()?;
        Ok(files.write(HOME, home)?)
    }

    /// What is kept of the server's list, in a form that only its client knows, and the ids of
    /// the completed tasks that the watch does not show.
    pub fn server_copy<T: DeserializeOwned>(
        &mut self,
    ) -> Result<(Option<T>, BTreeSet<String>), Failure> {
        let (_lock, files) = self.enter()?;
        let memory: Memory = files.read_or_forget(MEMORY)?.unwrap_or_default();
        Ok((files.read_or_forget(SERVER)?, memory.history))
    }

    /// Replaces what is kept of the server's list.
    pub fn keep_server_copy(&mut self, copy: Option<&impl Serialize>) -> Result<(), Failure> {
        let (_lock, files) = self.enter()?;
        Ok(copy.map_or_else(|| files.remove(SERVER), |copy| files.write(SERVER, copy))?)
    }

    /// Why the sync before this one failed.
    pub fn last_failure(&mut self) -> Result<Option<Failure>, Failure> {
        Ok(LastSync::read(&self.enter()?.1)?.failure)
    }

    /// Notes that a sync is under way, so that the status can tell if it never finishes.
    pub fn begin(&mut self) -> Result<(), Failure> {
        let (_lock, files) = self.enter()?;
        if let Err(error) = files.touch(SYNCING) {
            log::warn!("the start of a sync was not noted: {error}");
        }
        Ok(())
    }

    /// The server's mark from when both sides were last in step, unless the watch's side has
    /// changed since.
    pub fn settled_mark(&mut self) -> Result<Option<String>, Failure> {
        let (_lock, files) = self.enter()?;
        let Some(Settled { mark, digest }) = LastSync::read(&files)?.settled else {
            return Ok(None);
        };
        // Whatever is wrong with a file, the exchange will deal with it.
        let Ok(Some(entries)) = self.folder.read(&self.list, &self.categories) else {
            return Ok(None);
        };
        self.digest = ledger::digest(&Line::all(&entries));
        let is_settled = || status::count_waiting(&self.folder, files, &entries) == Ok(0);
        Ok((self.digest == digest && is_settled()).then_some(mark))
    }

    /// After the link was given a new address, drops the records if nothing shows that the list
    /// there is the same one. `versions` has the id and version of each of its items.
    pub fn check_move(&mut self, versions: &HashMap<&str, &str>) -> Result<(), Failure> {
        let (_lock, files) = self.enter()?;
        let mut last = LastSync::read(&files)?;
        let Some(moved) = last.moved.take() else {
            return Ok(());
        };
        let memory: Memory = files.read_or_forget(MEMORY)?.unwrap_or_default();
        let lines = Line::all(&status::entries(&self.folder, &self.list)?);
        let ledger = Ledger { files, lines };
        let mut records = ledger.recover()?;
        let mut ids = records.iter().map(|it| &it.id).chain(&memory.history);
        if moved == Move::Unsure && !ids.any(|id| versions.contains_key(id.as_str())) {
            records.clear();
        }
        // A list that was copied to another server has new versions, though nobody changed it.
        let keeps_version = |it: &Record| {
            (it.stamp.as_ref()).is_some_and(|old| versions.get(&*it.id) == Some(&&*old.version))
        };
        if !records.iter().any(keeps_version) {
            records.iter_mut().for_each(|record| record.stamp = None);
        }
        ledger::write(&ledger.files, records)?;
        Ok(ledger.files.write(LAST_SYNC, &last)?)
    }

    /// Whether the list was saved since the last exchange.
    pub fn has_news(&self) -> bool {
        self.folder.modified(&self.list) != self.written
    }

    /// Gives `merge` the list as it is now, with its records, and saves the outcome. Returns how
    /// many items changed. `merge` may be called again, and then only its last outcome counts.
    pub fn exchange(
        &mut self,
        mut merge: impl FnMut(&[Line], Vec<Record>, &Memory, &Past) -> Outcome,
    ) -> Result<usize, Failure> {
        let start = Instant::now();
        loop {
            let (lock, files) = self.enter()?;
            let progress = self.try_exchange(&lock, files, &mut merge);
            drop(lock);
            match progress {
                Ok(Progress::Saved(changed)) => return Ok(changed),
                // This is slow for a long list, so it is done without the lock.
                Ok(Progress::Uncategorised(texts)) => self.categorise(texts),
                Err(Error::Busy(_)) if start.elapsed() < PATIENCE => {
                    std::thread::sleep(Duration::from_millis(50));
                }
                Err(error) => return Err(error.into()),
            }
        }
    }

    fn categorise(&mut self, texts: Vec<String>) {
        let desk = Desk::new(&self.folder, self.settings.get(), &|_| None);
        for text in texts {
            let category = desk.category_for(&text);
            self.categorised.insert(text, category);
        }
    }

    fn try_exchange(
        &mut self,
        lock: &Lock,
        files: LinkFiles,
        merge: &mut impl FnMut(&[Line], Vec<Record>, &Memory, &Past) -> Outcome,
    ) -> Result<Progress, Error> {
        let folder = self.folder.clone();
        let desk = Clerk::new(&folder, lock, &mut self.settings).desk()?;
        let mut before = desk.entries(&self.list)?;
        let lines = Line::all(&before);
        let mut ledger = Ledger { files, lines };
        let stored = ledger.recover()?;
        let prefixes = self.categories.iter().map(|it| format!("{}:", it.stored));
        let is_stump = |text: String| placing::is_stump(&text, &stored, &ledger.lines, prefixes);
        let has_stump = desk.unfinished_text(&self.list).is_some_and(is_stump);
        let stump = has_stump.then(|| before.pop()).flatten();
        ledger.lines.truncate(before.len());
        let (mut records, ticks) = (stored.clone(), Ticks::read(&ledger.files));
        placing::place(&mut records, &ledger.lines, None, &ticks, self.language());
        let memory = ledger.files.read_or_forget(MEMORY)?.unwrap_or_default();
        let past = ledger.files.read_or_forget(PAST)?.unwrap_or_default();
        let outcome = merge(&ledger.lines, records, &memory, &past);

        let arrived = outcome.lines.iter().skip(ledger.lines.len()).flatten();
        let unknown = arrived.filter(|line| !self.categorised.contains_key(&line.text));
        let unknown: Vec<_> = unknown.map(|line| line.text.clone()).collect();
        if !unknown.is_empty() {
            return Ok(Progress::Uncategorised(unknown));
        }
        // This goes first, or a crash could let an old task pass for one that is being added.
        if outcome.memory != memory {
            ledger.files.write(MEMORY, &outcome.memory)?;
        }
        if outcome.past != past {
            ledger.files.write(PAST, &outcome.past)?;
        }
        if !outcome.server_backup.is_empty() {
            let entry = |line: &Line| Entry::new(&line.text, None, line.checked);
            let entries: Vec<_> = outcome.server_backup.iter().map(entry).collect();
            self.folder
                .back_up(lock, &format!("{} (server)", self.list), &entries)?;
        }

        let after = self.entries(&before, &outcome);
        let edits = after
            .iter()
            .enumerate()
            .map(|(at, to)| Edit::new(before.get(at), to.clone()))
            .chain([Edit::new(stump.as_ref(), None)]);
        let edits = Vec::from_iter(edits.filter(Edit::has_effect));
        let (changed, after) = (edits.len(), Vec::from_iter(after.into_iter().flatten()));
        let merged = Action::Merge(edits, format::write(&after), outcome.backs_up_watch);
        let (lines, mut records) = (Line::all(&after), without_gaps(outcome));
        placing::remember(&mut records, &lines);
        if changed > 0 || !desk.has_list(&self.list) {
            folder.clear_stale(lock);
            let mut change = change::plan(&desk, Request::new(&self.list, merged))?.change;
            let mut clerk = Clerk::new(&folder, lock, &mut self.settings);
            ledger.commit(records, &lines, || clerk.commit(desk, &mut change))?;
        } else if !ledger::are_same(&stored, &mut records) {
            ledger::write(&ledger.files, records)?;
        }
        ticks.prune(&ledger.files, &lines)?;
        (self.digest, self.written) = (ledger::digest(&lines), self.folder.modified(&self.list));
        Ok(Progress::Saved(changed))
    }

    /// The outcome's lines, each with the category that it had or gets.
    fn entries(&self, before: &[Entry], outcome: &Outcome) -> Vec<Option<Entry>> {
        let known = |arrival: &Arrival| {
            let name =
                (arrival.categories.iter()).find_map(|name| self.categories.get(name.trim()));
            Some((arrival.place, name?.stored.as_str()))
        };
        let named: HashMap<usize, &str> = outcome.arrivals.iter().filter_map(known).collect();
        let entry = |(at, line): (usize, &Option<Line>)| {
            let line = line.as_ref()?;
            let Some(old) = before.get(at) else {
                let category =
                    (named.get(&at).copied()).or(self.categorised[&line.text].as_deref());
                return Some(Entry::new(&line.text, category, line.checked));
            };
            Some(
                old.worded(&line.text, old.category.as_deref())
                    .ticked(line.checked),
            )
        };
        outcome.lines.iter().enumerate().map(entry).collect()
    }

    /// Changes the records alone, and keeps those for which `keep` says so.
    pub fn amend(&mut self, keep: impl FnMut(&mut Record) -> bool) -> Result<(), Failure> {
        let (_lock, files) = self.enter()?;
        let stored = ledger::read(&files)?;
        let mut records = stored.clone();
        records.retain_mut(keep);
        if records != stored {
            ledger::write(&files, records)?;
        }
        Ok(())
    }

    /// Stores how the sync went: its failure, or else the server's mark for its list, if it has
    /// one. A routine sync is one in the background that had nothing to do.
    pub fn finish(
        mut self,
        outcome: Result<Option<String>, Failure>,
        is_routine: bool,
    ) -> Result<(), Failure> {
        let (_lock, files) = self.enter()?;
        let before = LastSync::read(&files)?;
        let mut last = before.clone();
        match outcome {
            Ok(mark) => {
                let (digest, now) = (self.digest, settings::now());
                (last.failure, last.settled) = (None, mark.map(|mark| Settled { mark, digest }));
                let is_recent = |time: u64| time.abs_diff(now) < NOTE_EVERY_SECONDS;
                if !(is_routine && last == before && last.last_success.is_some_and(is_recent)) {
                    last.last_success = Some(now);
                }
            }
            Err(failure) => last.failure = Some(failure),
        }
        if last != before {
            files.write(LAST_SYNC, &last)?;
        }
        Ok(files.remove(SYNCING)?)
    }
}

/// The outcome's records, with the places that they have once the removed lines are gone.
fn without_gaps(
    Outcome {
        lines, mut records, ..
    }: Outcome,
) -> Vec<Record> {
    let mut next = 0..;
    let places: Vec<_> = lines
        .iter()
        .map(|line| line.as_ref().and_then(|_| next.next()))
        .collect();
    for record in &mut records {
        record.place = record.place.and_then(|at| places[at]);
    }
    records
}
