//! A table that is drawn in a text list, with bars between its cells and a rule under its header.

use csv::StringRecord;

use super::line::{self, Dialect};
use super::outline::Line;
use super::typed::Plain;
use super::{heading, markdown};
use crate::format::collect::Collector;
use crate::format::known::Known;
use crate::format::table::rows::{Rows, SAMPLE_ROWS};
use crate::format::ReadError;

pub(super) struct Grid {
    layout: Layout,
    dialect: Dialect,
}

enum Layout {
    /// An item on each row.
    Rows(Box<Rows>),
    /// An item in each cell, under the category of its column.
    Categories(Vec<String>),
}

/// Whether a line under a table is one of its rows. A line as Shopper writes it never is.
pub(super) fn is_row(text: &str) -> bool {
    text.contains('|') && (line::is_table_rule(text) || line::strip_own_marker(text).is_none())
}

impl Grid {
    /// The table that `header` opens, if a rule follows it and a column could hold items.
    pub(super) fn open(file: &str, header: &Line, dialect: Dialect, known: Known) -> Option<Self> {
        let below = line::lines(&file[line::offset(file, header.whole)..]);
        let mut rows = below
            .zip(1..)
            .skip(1)
            .map_while(|((number, row), expected)| {
                Some(markdown::unquoted(row)).filter(|row| number == expected && row.contains('|'))
            });
        rows.next().filter(|rule| line::is_table_rule(rule))?;
        let record = |row| -> StringRecord {
            let cells = markdown::cells(row);
            cells
                .map(|cell| {
                    Plain::new(cell, dialect, known.language())
                        .text
                        .into_owned()
                })
                .collect()
        };
        let labels = record(header.text);
        let sample: Vec<_> = rows.take(SAMPLE_ROWS).map(record).collect();
        let category = |label| heading::category(label, dialect, known);
        let layout = if labels.iter().filter_map(category).nth(1).is_some() {
            let name = |label| category(label).unwrap_or(label.into()).into_owned();
            Layout::Categories(labels.iter().map(name).collect())
        } else {
            Layout::Rows(Box::new(Rows::new(
                labels,
                &sample,
                true,
                known.language(),
            )?))
        };
        Some(Self { layout, dialect })
    }

    /// Reads a line below the header. The table stands under the heading `section`.
    pub(super) fn read(
        &mut self,
        row: &Line,
        section: Option<&str>,
        out: &mut Collector,
    ) -> Result<(), ReadError> {
        let (before, dialect, known) = (out.count(), self.dialect, out.known);
        let cells = markdown::cells(row.text).enumerate();
        let is_read = match &mut self.layout {
            _ if line::is_table_rule(row.text) => false,
            Layout::Categories(names) => {
                for (at, cell) in cells {
                    let plain = item(cell, dialect, out);
                    out.push(
                        row.number,
                        &plain.text,
                        names.get(at).map(String::as_str),
                        plain.checked,
                    )?;
                }
                out.count() > before
            }
            Layout::Rows(rows) => {
                let lone = line::trim(row.text.trim_matches(['|', ' ']));
                let is_bold = lone.contains("**") && !lone.contains('|');
                if let Some(name) = is_bold
                    .then(|| heading::category(lone, dialect, known))
                    .flatten()
                {
                    rows.open_section(row.number, &name, out);
                    return Ok(());
                }
                let (mut record, mut checked) = (StringRecord::new(), false);
                for (at, cell) in cells {
                    let plain = match rows.holds_items(at) {
                        true => item(cell, dialect, out),
                        false => Plain::new(cell, dialect, known.language()),
                    };
                    plain.report(out);
                    checked |= rows.holds_items(at) && plain.checked;
                    record.push_field(&plain.text);
                }
                rows.read(row.number, &record, checked, out)?
            }
        };
        if !is_read {
            out.skip_line(row.number, row.whole);
        }
        out.categorise(row.number, before, section.unwrap_or(""))
    }

    /// Must follow the last row.
    pub(super) fn close(&self, out: &mut Collector) {
        if let Layout::Rows(rows) = &self.layout {
            rows.close_section(out);
        }
    }
}

/// The item in a cell, which may have a tick box.
fn item<'a>(cell: &'a str, dialect: Dialect, out: &mut Collector) -> Plain<'a> {
    let (text, checked) = line::strip_box(cell).unwrap_or((cell, false));
    let mut plain = Plain::new(text, dialect, out.known.language());
    plain.checked |= checked;
    plain.report(out);
    plain
}
