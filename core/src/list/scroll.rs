//! Where a list was left on the screen.

use serde::{Deserialize, Serialize};

use super::row::Row;

/// A row near the top of the screen. Its text finds it again if the list has changed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Scroll {
    row: usize,
    text: String,
    /// Pixels from the top of the screen.
    pub(crate) offset: i32,
}

impl Scroll {
    pub(crate) fn new(rows: &[Row], row: usize, offset: i32) -> Option<Self> {
        let text = rows.get(row)?.text().to_owned();
        Some(Self { row, text, offset })
    }

    /// The same row as then if it is still among `rows`, or else the one that has taken its place.
    pub(crate) fn row(&self, rows: &[Row]) -> Option<usize> {
        let same = |at: &usize| rows.get(*at).is_some_and(|row| row.text() == self.text);
        let nearest = || {
            (0..rows.len())
                .filter(same)
                .min_by_key(|at| at.abs_diff(self.row))
        };
        let found = Some(self.row).filter(same).or_else(nearest);
        let last = rows.len().checked_sub(1)?;
        Some(found.unwrap_or(self.row.min(last)))
    }
}
