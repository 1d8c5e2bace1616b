//! Tells whether a file is a table, and which row is its header.

use std::cmp::Reverse;

use super::fields::{self, Field};
use super::{line, markdown};

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];
/// How many rows with something in them are searched for the header.
const HEADER_ROWS: usize = 20;
/// How many rows may stand above the header of a file that could be a text list.
const TITLE_ROWS: usize = 4;

/// Where a table starts, and how its cells are separated.
pub(super) struct Header {
    pub(super) line: usize,
    pub(super) separator: char,
}

/// The first rows that have more in them than separators.
fn first_rows(text: &str) -> Vec<(usize, &str)> {
    let is_filler = |c: char| SEPARATORS.contains(&c) || matches!(c, '"' | ' ');
    line::lines(text)
        .filter(|(_, row)| !row.chars().all(is_filler))
        .take(HEADER_ROWS)
        .collect()
}

/// A tick or a box that is a cell by itself does not count.
fn is_list_line(row: &str) -> bool {
    row.starts_with(['-', '+'])
        || line::strip_marks(row).is_some_and(|(rest, _)| !rest.starts_with(SEPARATORS))
}

/// Finds the row that is most like a header. The rows above it are skipped as titles, so unless
/// the file `is_named` as CSV, nothing may suggest that they are a text list.
pub(super) fn find(text: &str, is_named: bool) -> Option<Header> {
    let rows = first_rows(text);
    if !is_named && rows.iter().any(|(_, row)| markdown::is_table_rule(row)) {
        return None;
    }
    let mut candidates = Vec::new();
    for (index, &(line, row)) in rows.iter().enumerate() {
        if !is_named && (is_list_line(row) || index > TITLE_ROWS) {
            break;
        }
        if !is_named && row.starts_with('#') && row.trim_start_matches('#').starts_with(' ') {
            continue;
        }
        for separator in SEPARATORS {
            if let Some((merit, separator)) = merit(&rows, index, separator, is_named) {
                candidates.push((merit, Header { line, separator }));
            }
        }
    }
    let best = candidates
        .into_iter()
        .min_by_key(|(merit, _)| Reverse(*merit));
    best.map(|(_, header)| header)
}

/// How good a header the row at `index` makes, and with which separator.
fn merit(
    rows: &[(usize, &str)],
    index: usize,
    separator: char,
    is_named: bool,
) -> Option<(impl Ord + Copy, char)> {
    let (above, row, below) = (&rows[..index], rows[index].1, &rows[index + 1..]);
    let columns = fields::columns(row.split(separator));
    let rank = columns.rank(Field::Text)?;
    let is_wide = |row: &str| {
        row.split(separator)
            .filter(|c| !c.is_empty())
            .nth(1)
            .is_some()
    };
    let has_separator = |(_, row): &(usize, &str)| row.contains(separator);
    let (fits, separator) = if columns.count() > 1 {
        let has_rows = above.is_empty() || below.first().is_some_and(has_separator);
        (is_named || has_rows, separator)
    } else if is_wide(row) {
        let has_rows = below.len() >= above.len().max(1) && below.iter().all(has_separator);
        // "Food" among other rows is something to buy.
        let is_clear = fields::is_usual(rank) || !above.iter().any(|(_, row)| is_wide(row));
        ((is_named || has_rows) && is_clear, separator)
    } else {
        // In a table of one column, a comma is part of the item.
        let padding = SEPARATORS.into_iter().find(|&c| row.contains(c));
        let separator = padding.unwrap_or('\0');
        let is_title = padding.is_some()
            && below.iter().any(|(_, row)| {
                row.trim_matches(separator).contains(separator) && !row.contains('"')
            });
        let is_clear = fields::is_usual(rank) || above.is_empty();
        (is_named && is_clear && !is_title, separator)
    };
    // Of two rows that both name several fields, the later is a second table's or an item.
    let merit = match columns.count() {
        1 => (false, fields::is_usual(rank), is_wide(row), Reverse(rank)),
        _ => (true, true, true, Reverse(0)),
    };
    fits.then_some((merit, separator))
}

/// Whether `text` is a table of something else: rows of one width, with a column of figures
/// under a header of words. Lines such as `milk, eggs` or `Milk 1,5%` are not.
pub(super) fn is_other_table(text: &str) -> bool {
    let rows = first_rows(text);
    let [(_, header), data @ ..] = rows.as_slice() else {
        return false;
    };
    if data.is_empty() || rows.iter().any(|(_, row)| line::is_marked(row)) {
        return false;
    }
    let is_figure = |cell: &str| {
        cell.contains(|c: char| c.is_ascii_digit()) && !cell.contains(char::is_alphabetic)
    };
    SEPARATORS.into_iter().any(|separator| {
        let width = |row: &str| row.split(separator).count();
        let is_label = |cell: &str| cell.contains(char::is_alphabetic) && !cell.starts_with(' ');
        let columns = width(header);
        let has_figures = |column| {
            let mut cells = data.iter().map(|(_, row)| row.split(separator).nth(column));
            cells.all(|cell| cell.is_some_and(is_figure))
        };
        columns > 1
            && !header.starts_with('#')
            && header.split(separator).all(is_label)
            && data.iter().all(|(_, row)| width(row) == columns)
            && (0..columns.min(16)).any(has_figures)
    })
}
