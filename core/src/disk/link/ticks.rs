//! The ticks that Shopper has made on a linked list since its records were last written.
//!
//! A tick adds a line here, which costs far less than new records. That tells it from a tick in a
//! copied file, and its time tells a slip of the finger from a purchase.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

use super::files::LinkFiles;
use super::record::Line;
use crate::disk::settings::now;
use crate::error::Result;

const TICKS: &str = "ticks.json";
/// An untick within so many seconds takes its tick back, and does not ask for the item anew.
const AT_ONCE: u64 = 60;

#[derive(Serialize, Deserialize)]
struct Tick {
    text: String,
    time: u64,
}

/// The Unix time at which each text was ticked.
#[derive(Default)]
pub(crate) struct Ticks(HashMap<String, u64>);

impl Ticks {
    pub(crate) fn read(files: &LinkFiles) -> Self {
        let ticks = files.lines(TICKS).into_iter();
        Self(ticks.map(|Tick { text, time }| (text, time)).collect())
    }

    pub(super) fn add<'a>(files: &LinkFiles, ticked: impl Iterator<Item = &'a Line>) -> Result<()> {
        let time = now();
        let ticks = ticked.map(|line| Tick {
            text: line.text.clone(),
            time,
        });
        files.append(TICKS, &Vec::from_iter(ticks))
    }

    pub(super) fn has(&self, text: &str) -> bool {
        self.0.contains_key(text)
    }

    pub(super) fn is_fresh(&self, text: &str) -> bool {
        (self.0.get(text)).is_some_and(|time| time.abs_diff(now()) < AT_ONCE)
    }

    /// Once the records have been written for `lines`, keeps only the ticks that can still be
    /// taken back at once.
    pub(crate) fn prune(&self, files: &LinkFiles, lines: &[Line]) -> Result<()> {
        let ticked = lines.iter().filter(|line| line.checked);
        let fresh =
            HashSet::<_>::from_iter(ticked.map(|it| &it.text).filter(|it| self.is_fresh(it)));
        if fresh.len() == self.0.len() {
            return Ok(());
        }
        files.remove(TICKS)?;
        let kept = fresh.into_iter().map(|text| Tick {
            text: text.clone(),
            time: self.0[text],
        });
        match Vec::from_iter(kept) {
            kept if kept.is_empty() => Ok(()),
            kept => files.append(TICKS, &kept),
        }
    }
}
