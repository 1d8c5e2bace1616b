//! Turns the rows of a table into items, whether it came as CSV or in a text list.

use csv::StringRecord;

use super::columns::{cell_at, Columns, Totals};
use super::formula;
use crate::format::bill::Basis;
use crate::format::collect::Collector;
use crate::format::fields::{self, Field};
use crate::format::plain::line;
use crate::format::{Detail, ReadError};
use crate::Language;

/// How many rows show what a column holds.
pub const SAMPLE_ROWS: usize = 20;

pub struct Rows {
    header: StringRecord,
    columns: Columns,
    section: String,
    /// The line of the section, until an item takes it as its category.
    unused_section: Option<usize>,
    items_before_section: usize,
    totals: Totals,
    /// Which columns have been reported as left out.
    reported: Vec<bool>,
    /// Whether a row had something in it, but no item.
    pub has_nameless: bool,
}

impl Rows {
    /// Gives `None` if no column holds items. `sample` is the first rows. If the table `is_drawn`
    /// with a rule under its header, it is a table for certain, and needs no label that we know.
    pub fn new(
        header: StringRecord,
        sample: &[StringRecord],
        is_drawn: bool,
        language: Language,
    ) -> Option<Self> {
        Some(Self {
            columns: Columns::new(&header, sample, is_drawn, language)?,
            reported: vec![false; header.len()],
            header,
            section: String::new(),
            unused_section: None,
            items_before_section: 0,
            totals: Totals::default(),
            has_nameless: false,
        })
    }

    pub(in crate::format) fn holds_items(&self, at: usize) -> bool {
        self.columns.text == at
    }

    /// Makes `name` the category of the rows below `line` that have none.
    pub(in crate::format) fn open_section(&mut self, line: usize, name: &str, out: &mut Collector) {
        self.close_section(out);
        name.clone_into(&mut self.section);
        self.items_before_section = out.count();
        self.unused_section = Some(line).filter(|_| !name.is_empty());
    }

    /// Reports the present section if no item has taken it. The last row must be followed by this.
    pub fn close_section(&self, out: &mut Collector) {
        if let Some(line) = self.unused_section {
            match self.items_before_section == out.count() {
                true => out.skip_line(line, &self.section),
                false => out.skip_earlier_line(line, &self.section),
            }
        }
    }

    /// Reads the row on `line`, which may be `checked` by its markup. Says whether it was an item
    /// or a heading. If it was neither, the caller reports it.
    pub fn read(
        &mut self,
        line: usize,
        row: &StringRecord,
        checked: bool,
        out: &mut Collector,
    ) -> Result<bool, ReadError> {
        let columns = &self.columns;
        if (0..row.len()).all(|at| cell_at(row, at).is_empty())
            || (self.header.len() > 1 && *row == self.header)
            || columns.is_comment(row)
        {
            return Ok(false);
        }
        if let Some(name) = columns.section(row) {
            self.open_section(line, name, out);
            return Ok(true);
        }
        if let Some(name) = columns.carried(row) {
            self.open_section(line, name, out);
        }
        let columns = &self.columns;
        let (name, language) = (columns.cell(row, 0, Field::Text), out.known.language());
        let sum = (columns.money.total(row)).or(columns.cell(row, 0, Field::Price).parse().ok());
        // The word may stand in any column, if there is no item beside it.
        let mut names = row
            .iter()
            .filter(|cell| name.is_empty() || line::trim(cell) == name);
        let is_sum = (sum.filter(|_| !columns.is_own()))
            .is_some_and(|sum| names.any(|name| out.is_total(name, sum)));
        if is_sum || self.totals.is_total(name, row, language) {
            return Ok(false);
        }
        let before = out.count();
        let (mut has_rest, mut money) = (false, [None; 2]);
        for block in columns.blocks(row) {
            let cell = |field| columns.cell(row, block, field);
            let text = formula::unguard(cell(Field::Text));
            let category = formula::unguard(cell(Field::Category));
            let is_billed = block == 0;
            let value = |field| match field {
                Field::Text => &text,
                Field::Category if category.is_empty() => self.section.as_str(),
                Field::Category => &category,
                Field::Checked if checked => "x",
                Field::Price if is_billed => "",
                _ => cell(field),
            };
            let is_item = fields::push(line, value, out)?;
            if is_billed && out.count() > before {
                if let Some((mut charge, used)) =
                    (columns.money).charge(out.last_text(), cell(Field::Price), row)
                {
                    if columns.is_own() {
                        charge.basis = Basis::One;
                    }
                    out.charge(charge);
                    money = used;
                }
            }
            self.has_nameless |= !is_item;
            self.unused_section
                .take_if(|_| is_item && (category.is_empty() || *category == self.section));
            has_rest |= !is_item
                && [Field::Quantity, Field::Note, Field::Price]
                    .iter()
                    .any(|&field| !cell(field).is_empty());
        }
        if out.count() == before {
            return Ok(false);
        }
        if has_rest {
            out.skip_detail(Detail::Strays);
        }
        for at in
            (0..row.len()).filter(|&at| columns.is_left_out(row, at) && !money.contains(&Some(at)))
        {
            let was_reported = self
                .reported
                .get_mut(at)
                .is_some_and(|r| std::mem::replace(r, true));
            match cell_at(&self.header, at) {
                _ if was_reported => {}
                "" => out.skip_column(&(at + 1).to_string()),
                label => out.skip_column(label),
            }
        }
        Ok(true)
    }
}
