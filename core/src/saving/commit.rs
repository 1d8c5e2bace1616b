//! The one writer. It makes a change whole or not at all, under the folder's lock.
//!
//! A change can span several files, which cannot be written in one step. So it is first stored in
//! a file of its own, and whoever next holds the lock finishes one that was cut short.

use std::collections::HashSet;
use std::io::ErrorKind;
use std::time::{Duration, Instant};

use super::desk::{Desk, Quiet, Write};
use super::journal::{self, Journal};
use crate::change::{self, Change, Effect, Plan, Request, World};
use crate::disk::file::Lock;
use crate::disk::folder::{Folder, QUIET};
use crate::disk::prices::PricesFile;
use crate::disk::settings::SettingsFile;
use crate::disk::state;
use crate::disk::trail::digest;
use crate::error::{Error, Result};

/// How long a command waits for another writer, or for a file that is still being copied in.
pub(crate) const PATIENCE: Duration = Duration::from_secs(10);

/// Tries again for as long as another program is in the way.
pub(crate) fn patiently<T>(mut attempt: impl FnMut() -> Result<T>) -> Result<T> {
    let start = Instant::now();
    loop {
        match attempt() {
            Err(Error::Busy(_)) if start.elapsed() < PATIENCE => {
                std::thread::sleep(Duration::from_millis(50))
            }
            outcome => return outcome,
        }
    }
}

pub(crate) struct Clerk<'a, 's> {
    folder: &'a Folder,
    lock: &'a Lock,
    settings: &'s mut SettingsFile,
    pub(super) quiet: Quiet<'a>,
    /// The id of the change that was cut short, if it has come across one.
    pub(super) recovered: Option<u64>,
    /// The lists in which an edit did not find its item.
    pub(super) unplaced: Vec<String>,
}

impl<'a, 's> Clerk<'a, 's> {
    pub(crate) fn new(folder: &'a Folder, lock: &'a Lock, settings: &'s mut SettingsFile) -> Self {
        Self {
            folder,
            lock,
            settings,
            quiet: &|_| Some(QUIET),
            recovered: None,
            unplaced: Vec::new(),
        }
    }

    /// The files as they are, with no change left half made.
    pub(crate) fn desk(&mut self) -> Result<Desk<'a>> {
        self.recover()?;
        Ok(self.fresh_desk())
    }

    fn fresh_desk(&mut self) -> Desk<'a> {
        self.settings.reread();
        Desk::new(self.folder, self.settings.get(), self.quiet)
    }

    /// Plans a request on the files as they are, and makes the change.
    pub(crate) fn carry_out(
        &mut self,
        request: impl FnOnce(&Journal) -> Result<Request>,
    ) -> Result<Plan> {
        let desk = self.desk()?;
        let mut plan = change::plan(&desk, request(&Journal::open(self.folder))?)?;
        self.commit(desk, &mut plan.change).map(|()| plan)
    }

    /// Makes a change that was planned on the screen, unless it has been made already. Returns it
    /// as it turned out.
    pub(super) fn catch_up(&mut self, planned: &Change) -> Result<Change> {
        let (desk, journal, mut change) =
            (self.desk()?, Journal::open(self.folder), planned.clone());
        match change.undoes.map(|id| journal.undo(id)) {
            _ if journal.has(change.id) || self.recovered == Some(change.id) => return Ok(change),
            Some((list, undo)) => change = change::plan(&desk, Request::new(&list, undo))?.change,
            None => change::renew(&desk, &mut change)?,
        }
        change.is_own = true;
        self.commit(desk, &mut change).map(|()| change)
    }

    /// Makes a change that was planned on `desk`. It has been made once its first file is written.
    pub(crate) fn commit(&mut self, mut desk: Desk, change: &mut Change) -> Result<()> {
        desk.try_out(change)?;
        if change.does_nothing() {
            return Ok(());
        }
        let mut writes = std::mem::take(&mut desk.writes).into_iter();
        if change.is_merge {
            return writes.try_for_each(|write| self.write(&desk, write));
        }
        let (files, path) = (&self.folder.files, self.folder.change_path());
        let stored = files.overwrite(&path, &journal::VERSION.write(&*change));
        let first = stored.and_then(|()| writes.next().map_or(Ok(()), |it| self.write(&desk, it)));
        first.inspect_err(|_| drop(files.remove(&path)))?;
        if let Err(error) = self.finish(&desk, writes, change) {
            log::warn!("the rest of a change has to wait: {error}");
        }
        self.unplaced.append(&mut desk.unplaced);
        Ok(())
    }

    fn finish(
        &mut self,
        desk: &Desk,
        mut writes: impl Iterator<Item = Write>,
        change: &Change,
    ) -> Result<()> {
        writes.try_for_each(|write| self.write(desk, write))?;
        let mut journal = Journal::open(self.folder);
        journal.record(change);
        journal.save(&self.folder.change_path())
    }

    /// Finishes a change that was cut short. One that never can be is left as far as it got, which
    /// loses no item.
    pub(super) fn recover(&mut self) -> Result<()> {
        let Ok(bytes) = std::fs::read(self.folder.change_path()) else {
            return Ok(());
        };
        let change = journal::VERSION
            .read(&bytes)
            .current()
            .ok_or(Error::UndoLost);
        self.recovered = change.as_ref().ok().map(|it: &Change| it.id);
        match change.and_then(|change| self.redo(&change)) {
            Err(
                error @ (Error::Busy(_)
                | Error::Io {
                    kind: ErrorKind::StorageFull,
                    ..
                }),
            ) => Err(error),
            Err(error) => {
                log::warn!("a change that was cut short is not finished: {error}");
                self.folder.files.remove(&self.folder.change_path())
            }
            Ok(()) => Ok(()),
        }
    }

    /// Only the effects on a list's items would do harm if they were made twice.
    fn redo(&mut self, change: &Change) -> Result<()> {
        let mut rest = change.clone();
        rest.effects.clear();
        for (place, effect) in change.effects.iter().enumerate() {
            if let Effect::Edit(edits) | Effect::DeleteList(edits, _) = effect {
                let now = digest(&self.folder.bytes(&edits.list)?.unwrap_or_default());
                match edits.digests.map(|digest| digest == now) {
                    // A command that had written nothing yet must not take effect days later. What
                    // the watch had shown, its user takes for done.
                    [true, false] if place == 0 && !change.is_own => {
                        return self.folder.files.remove(&self.folder.change_path());
                    }
                    [false, true] if matches!(effect, Effect::Edit(_)) => continue,
                    // Another program has written the file since.
                    [false, false] => return Err(Error::ItemGone),
                    _ => {}
                }
            }
            rest.effects.push(effect.clone());
        }
        let mut desk = self.fresh_desk();
        desk.try_out(&mut rest)?;
        let writes = std::mem::take(&mut desk.writes);
        self.finish(&desk, writes.into_iter(), change)
    }

    fn write(&mut self, desk: &Desk, write: Write) -> Result<()> {
        let Self { folder, lock, .. } = *self;
        match write {
            Write::List(list) => folder.commit(
                lock,
                desk.sheet(&list).draft.as_ref().map_err(Clone::clone)?,
            ),
            Write::Discard(list) => folder.files.remove(&folder.list_path(&list)?),
            Write::Delete(list, change) => {
                if let Some(link) = folder.link_files(&list) {
                    link.put_away(&state::prepare(folder, &journal::link_name(change))?)?;
                }
                folder.discard(lock, &list)
            }
            Write::RestoreLink(list, deletion) => {
                let place = state::path(folder, &journal::link_name(deletion));
                folder.link_of(&list).bring_back(&place)
            }
            Write::Prices(changes) => PricesFile::save(folder, lock, &changes),
            Write::Rename(from, _) if !folder.has_file(&from) => Ok(()),
            Write::Rename(from, to) if !folder.has_file(&to) || folder.is_empty_file(&to) => {
                folder.rename(lock, &from, &to)
            }
            // The new name was taken from outside meanwhile: the two lists become one.
            Write::Rename(from, to) => {
                let draft = |list: &str| folder.draft(list, desk.categories(), (self.quiet)(list));
                let (mut both, moving) = (draft(&to)?, draft(&from)?.entries);
                let present = HashSet::<_>::from_iter(both.entries.clone());
                both.entries
                    .extend(moving.into_iter().filter(|it| !present.contains(it)));
                folder.commit(lock, &both)?;
                folder.link_of(&from).delete()?;
                folder.discard(lock, &from)
            }
            // Settings that cannot be saved must not hold up the lists. The change waits in memory.
            Write::Settings(change) => {
                self.settings.change(change);
                (self.settings.save(lock))
                    .unwrap_or_else(|error| log::warn!("the settings were not saved: {error}"));
                Ok(())
            }
        }
    }
}
