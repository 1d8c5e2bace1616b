//! A link's records on disk, kept in step with the list file even across a crash.
//!
//! The two files cannot change in one step. So new records are first staged with a digest of the
//! list that they belong to, then the list is saved, and then they take the old ones' place.
//! Whoever finds staged records tells by the digest whether the list was saved.

use std::io::ErrorKind;

use serde::{Deserialize, Serialize};

use super::files::LinkFiles;
use super::intent::Intent;
use super::placing;
use super::record::{Line, Record};
use super::ticks::Ticks;
use crate::error::{Error, Result};
use crate::Language;

const RECORDS: &str = "records.json";
const STAGED: &str = "staged.json";

#[derive(Default, Serialize, Deserialize)]
struct Stored {
    digest: u64,
    records: Vec<Record>,
}

/// The records of a list whose file holds `lines`.
pub(crate) struct Ledger {
    pub(crate) files: LinkFiles,
    pub(crate) lines: Vec<Line>,
}

impl Ledger {
    fn staged(&self) -> Result<Option<Vec<Record>>> {
        let staged: Option<Stored> = self.files.read_or_forget(STAGED)?;
        let staged = staged.filter(|staged| staged.digest == digest(&self.lines));
        Ok(staged.map(|staged| staged.records))
    }

    /// The records as they are stored, with no places. It writes nothing, and needs no lock.
    pub(crate) fn read(&self) -> Result<Vec<Record>> {
        self.staged()?.map_or_else(|| read(&self.files), Ok)
    }

    /// As [`Self::read`], but finishes or drops a save that was cut short.
    pub(crate) fn recover(&self) -> Result<Vec<Record>> {
        let records = read(&self.files)?;
        match self.staged()? {
            Some(staged) => self.files.rename(STAGED, RECORDS).map(|()| staged),
            None => self.files.remove(STAGED).map(|()| records),
        }
    }

    /// Stores `records` together with the list, which `save` makes into `lines`.
    pub(crate) fn commit(
        &self,
        records: Vec<Record>,
        lines: &[Line],
        save: impl FnOnce() -> Result<()>,
    ) -> Result<()> {
        self.stage(records, lines)?;
        save()?;
        self.files.rename(STAGED, RECORDS)
    }

    fn stage(&self, records: Vec<Record>, lines: &[Line]) -> Result<()> {
        let digest = digest(lines);
        self.files.write(STAGED, &Stored { digest, records })
    }

    /// Notes what one of Shopper's own saves rewords, removes and needs again, which a later look
    /// at the file could only guess. If there is no room for that, the save fails too, as a sync
    /// could otherwise take it back. Any other fault of the link's must not block the list.
    pub(crate) fn follow(
        &self,
        lines: &[Line],
        intent: &Intent,
        language: Language,
        save: impl FnOnce() -> Result<()>,
    ) -> Result<()> {
        let complain = |error| log::warn!("a linked list's records were not updated: {error}");
        let pairs = || self.lines.iter().zip(lines);
        let has_only_ticks = self.lines.len() == lines.len()
            && pairs().all(|(old, new)| old.text == new.text && old.checked <= new.checked);
        if has_only_ticks && !intent.has_needs() && !self.files.has(STAGED) {
            save()?;
            let ticked = pairs().filter(|(old, new)| old != new).map(|it| it.1);
            Ticks::add(&self.files, ticked).unwrap_or_else(complain);
            return Ok(());
        }
        let ticks = Ticks::read(&self.files);
        let is_staged = match self.stage_edit(lines, intent, &ticks, language) {
            Err(error) if is_out_of_room(&error) => return Err(error),
            other => other,
        };
        save()?;
        let finish = |is_staged| {
            if is_staged {
                self.files.rename(STAGED, RECORDS)?;
            }
            ticks.prune(&self.files, lines)
        };
        is_staged.and_then(finish).unwrap_or_else(complain);
        Ok(())
    }

    /// Returns whether the records needed a change.
    fn stage_edit(
        &self,
        lines: &[Line],
        intent: &Intent,
        ticks: &Ticks,
        language: Language,
    ) -> Result<bool> {
        let stored = self.recover()?;
        let mut records = stored.clone();
        placing::follow(&mut records, [&self.lines, lines], intent, ticks, language);
        let is_changed = !are_same(&stored, &mut records);
        if is_changed {
            self.stage(records, lines)?;
        }
        Ok(is_changed)
    }
}

fn is_out_of_room(error: &Error) -> bool {
    let over_quota = std::io::Error::from(rustix::io::Errno::DQUOT).kind();
    let kinds = [ErrorKind::StorageFull, ErrorKind::FileTooLarge, over_quota];
    matches!(error, Error::Io { kind, .. } if kinds.contains(kind))
}

/// The records, in a sync that has recovered them.
pub(crate) fn read(files: &LinkFiles) -> Result<Vec<Record>> {
    let stored: Option<Stored> = files.read_or_forget(RECORDS)?;
    Ok(stored.unwrap_or_default().records)
}

/// Stores records while the list stays as it is.
pub(crate) fn write(files: &LinkFiles, records: Vec<Record>) -> Result<()> {
    files.write(RECORDS, &Stored { digest: 0, records })
}

/// Whether `records` would be stored as `stored` is. It clears their places, which are not stored.
pub(crate) fn are_same(stored: &[Record], records: &mut [Record]) -> bool {
    records.iter_mut().for_each(|record| record.place = None);
    stored == records
}

/// A number that stands for `lines`. It is FNV-1a, and so the same in every version and on every processor.
pub fn digest(lines: &[Line]) -> u64 {
    let bytes = (lines.iter()).flat_map(|line| line.text.bytes().chain([line.checked.into()]));
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}
