//! Gathers the entries of any reader, within the limits.

use super::bill::{Bill, Charge};
use super::known::Known;
use super::report::{LeftOut, Report};
use super::{Detail, ReadError};
use crate::language::labels;
use crate::limits::{FILE_BYTES, ITEMS, ITEM_CHARS};
use crate::{Entry, Price, Rate};

/// Decoding can treble a file. Only a heading copied into every item below it grows further.
const TEXT_BYTES: usize = 3 * FILE_BYTES;
/// Longer text cannot compose to [`ITEM_CHARS`], so it is refused without composing it.
pub const RAW_ITEM_BYTES: usize = 16 * ITEM_CHARS;

pub struct Collector<'a> {
    pub known: Known<'a>,
    entries: Vec<Entry>,
    bill: Bill,
    bytes: usize,
    /// Whether every item so far has stood among the ingredients of a recipe.
    pub(super) is_recipe: Option<bool>,
    /// Only an import keeps one.
    report: Option<Report>,
}

impl<'a> Collector<'a> {
    /// With a `report`, it also notes what is left out.
    pub(super) fn new(known: Known<'a>, report: Option<Report>) -> Self {
        Self {
            known,
            entries: Vec::new(),
            bill: Bill::default(),
            bytes: 0,
            is_recipe: None,
            report,
        }
    }

    /// Notes that a line is in no item.
    pub fn skip_line(&mut self, number: usize, text: &str) {
        self.skip_lines((number, number), text);
    }

    /// Notes that the lines from the first to the last of `range` are in no item.
    pub fn skip_lines(&mut self, range: (usize, usize), text: &str) {
        if let Some(report) = &mut self.report {
            report.lines(range, text, self.entries.len());
        }
    }

    /// As [`Self::skip_line`], for a line above the latest items.
    pub(super) fn skip_earlier_line(&mut self, number: usize, text: &str) {
        if let Some(report) = &mut self.report {
            report.earlier_line(number, text);
        }
    }

    pub(super) fn skip_column(&mut self, label: &str) {
        if let Some(report) = &mut self.report {
            report.column(label);
        }
    }

    pub fn skip_field(&mut self, name: &str) {
        if let Some(report) = &mut self.report {
            report.field(name);
        }
    }

    pub fn skip_detail(&mut self, what: Detail) {
        if let Some(report) = &mut self.report {
            report.detail(what);
        }
    }

    pub(super) fn skip_not_needed(&mut self, text: &str) {
        if let Some(report) = &mut self.report {
            report.not_needed(text);
        }
    }

    pub(super) fn take_left_out(&mut self) -> Vec<LeftOut> {
        self.report.take().map_or_else(Vec::new, Report::finish)
    }

    /// Whether the file is imported. Only then can a reader say what it takes for no item.
    pub(super) fn is_import(&self) -> bool {
        self.report.is_some()
    }

    /// Notes what the latest item costs.
    pub(super) fn charge(&mut self, charge: Charge) {
        if let (Some(report), Some(entry)) = (&mut self.report, self.entries.last()) {
            (self.bill).add(&entry.text, charge, self.known.language(), report);
        }
    }

    /// Whether a line with this `name` and this `sum` adds up the prices above it.
    pub(super) fn is_total(&mut self, name: &str, sum: Price) -> bool {
        labels::has(
            labels::TOTALS,
            &labels::spelled(name),
            self.known.language(),
        ) && (self.report.as_mut()).is_some_and(|report| self.bill.check(sum, report))
    }

    /// Must come before [`Self::take_left_out`].
    pub(super) fn take_prices(&mut self) -> Vec<(String, Rate)> {
        let (bill, language) = (std::mem::take(&mut self.bill), self.known.language());
        (self.report.as_mut()).map_or_else(Vec::new, |report| bill.finish(language, report))
    }

    /// Adds the item found on `line`, unless its text is blank.
    pub fn push(
        &mut self,
        line: usize,
        text: &str,
        category: Option<&str>,
        checked: bool,
    ) -> Result<(), ReadError> {
        if text.is_empty() {
            return Ok(());
        }
        if text.len().max(category.map_or(0, str::len)) > RAW_ITEM_BYTES {
            return Err(ReadError::ItemTooLong { line });
        }
        let entry = Entry::new(text, category, checked);
        if entry.text.is_empty() {
            return Ok(());
        }
        let category = entry.category.as_deref().unwrap_or("");
        if too_long(&entry.text) || too_long(category) {
            return Err(ReadError::ItemTooLong { line });
        }
        if self.entries.len() == ITEMS {
            return Err(ReadError::TooManyItems);
        }
        self.bytes += entry.text.len() + category.len();
        if self.bytes > TEXT_BYTES {
            return Err(ReadError::TooLarge);
        }
        self.entries.push(entry);
        Ok(())
    }

    pub fn count(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn last_text(&self) -> &str {
        self.entries.last().map_or("", |entry| &entry.text)
    }

    pub(super) fn last_category(&self) -> Option<&str> {
        self.entries.last()?.category.as_deref()
    }

    /// Gives `category` to those entries from index `start` on that have none.
    pub fn categorise(
        &mut self,
        line: usize,
        start: usize,
        category: &str,
    ) -> Result<(), ReadError> {
        if too_long(category) {
            return Err(ReadError::ItemTooLong { line });
        }
        let Some(category) = Entry::new("", Some(category), false).category else {
            return Ok(());
        };
        for entry in &mut self.entries[start..] {
            if entry.category.is_none() {
                self.bytes += category.len();
                if self.bytes > TEXT_BYTES {
                    return Err(ReadError::TooLarge);
                }
                entry.category = Some(category.clone());
            }
        }
        Ok(())
    }

    pub(super) fn finish(self) -> Vec<Entry> {
        self.entries
    }
}

fn too_long(text: &str) -> bool {
    text.len() > ITEM_CHARS && text.chars().count() > ITEM_CHARS
}
