//! Tells whether a file is a table, and which row is its header.

use std::cmp::Reverse;

use crate::format::fields::{Field, Fields, Label, Rank, COLUMNS};
use crate::format::plain::line;
use crate::language::labels;
use crate::Language;

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];
/// How many rows with something in them are searched for the header.
const HEADER_ROWS: usize = 20;
/// How many rows may stand above the header of a file that could be a text list.
const TITLE_ROWS: usize = 4;

/// Where a table starts, and how its cells are separated.
pub struct Header {
    pub line: usize,
    pub separator: char,
    /// The lines above it that could be items, and so are kept as items.
    pub items_above: Vec<usize>,
    /// Whether the file could not be a text list as well.
    pub(in crate::format) is_certain: bool,
}

/// How good a header a row makes. The greatest is the best, and the first of two that are equal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Merit {
    /// It labels the items, and nothing else that a list file holds.
    OneField {
        /// Whether it has a label such as "Price" too.
        has_other: bool,
        is_usual: bool,
        is_wide: bool,
        rank: Reverse<Rank>,
    },
    /// Of two such rows, the later is a second table's header or an item.
    SeveralFields,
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

/// Whether a row above a header is clearly no item.
fn is_title(row: &str, separator: char, language: Language) -> bool {
    let first = line::trim(row.split(separator).next().unwrap_or(row));
    let has_title_word = || {
        labels::words(first)
            .iter()
            .any(|word| labels::has(labels::TITLES, word, language))
    };
    (row.ends_with(separator) && (separator != ',' || row.ends_with(",,") || !row.contains(", ")))
        || row.starts_with('#')
        || first.trim_matches('"').ends_with(':')
        || has_title_word()
}

/// Finds the row that is most like a header. Unless the file `is_named` as CSV, it must be unlike
/// a text list with commas, in which every line is an item.
pub fn find(text: &str, is_named: bool, language: Language) -> Option<Header> {
    let rows = first_rows(text);
    if !is_named
        && rows
            .iter()
            .any(|(_, row)| line::is_table_rule(row.trim_start_matches(['>', ' '])))
    {
        return None;
    }
    let is_own = |row: &str| line::strip_own_marker(row).is_some() && !row.contains(SEPARATORS);
    if !is_named && rows.iter().any(|(_, row)| is_own(row)) {
        return None;
    }
    let mut best: Option<(Merit, Header)> = None;
    for (index, &(_, row)) in rows.iter().enumerate() {
        if !is_named && (is_list_line(row) || index > TITLE_ROWS) {
            break;
        }
        if !is_named && row.starts_with('#') && row.trim_start_matches('#').starts_with(' ') {
            continue;
        }
        for separator in SEPARATORS {
            let found = candidate(&rows, index, separator, is_named, language);
            if found.as_ref().map(|(merit, _)| merit) > best.as_ref().map(|(merit, _)| merit) {
                best = found;
            }
        }
    }
    best.map(|(_, header)| header)
}

/// The fields that the cells of `row` label, and the rank of the items' label. Beside a label
/// such as "Qty", a word that we do not know can head the items.
fn labelled(row: &str, separator: char, language: Language) -> Option<(Fields<()>, Rank)> {
    let (mut fields, mut has_unknown) = (Fields::default(), false);
    for cell in row.split(separator).take(COLUMNS) {
        match Label::of(cell, language) {
            Some(label) => drop(fields.offer(label, ())),
            None => has_unknown |= cell.contains(char::is_alphabetic),
        }
    }
    let has_quantity = fields
        .rank(Field::Quantity)
        .is_some_and(|rank| !rank.is_loose);
    if fields.get(Field::Description).is_none() && has_quantity && has_unknown {
        fields.offer(
            Label {
                field: Field::Text,
                rank: Rank::LAST,
            },
            (),
        );
    }
    let rank = fields
        .rank(Field::Text)
        .or(fields.rank(Field::Description).and(Some(Rank::LAST)))?;
    Some((fields, rank))
}

/// The header that the row at `index` makes with `separator`, if it can be one.
fn candidate(
    rows: &[(usize, &str)],
    index: usize,
    separator: char,
    is_named: bool,
    language: Language,
) -> Option<(Merit, Header)> {
    let (above, (line, row), below) = (&rows[..index], rows[index], &rows[index + 1..]);
    let (fields, rank) = labelled(row, separator, language)?;
    let others = [Field::Price, Field::Other].map(|field| fields.get(field));
    let others = others.iter().flatten().count();
    let (is_usual, has_other) = (!rank.is_loose, others > 0);
    let has_several = fields.count() - others > 1;
    let is_wide = |row: &str| {
        row.split(separator)
            .filter(|c| !c.is_empty())
            .nth(1)
            .is_some()
    };
    let has_separator = |(_, row): &(usize, &str)| row.contains(separator);
    // People put a space after a comma, and programs do not.
    let is_typed = separator == ',' && row.contains(", ");
    let could_be_items = above
        .iter()
        .filter(|(_, row)| !is_title(row, separator, language));
    let mut items_above: Vec<_> = could_be_items.map(|&(number, _)| number).collect();
    let is_top = items_above.is_empty();
    let (fits, separator) = if has_several || has_other {
        let has_rows = above.is_empty() || below.first().is_some_and(has_separator);
        let is_clear = !is_typed || (is_top && (has_several || is_usual));
        (is_named || (has_rows && is_clear), separator)
    } else if is_wide(row) {
        // One label proves little: "Food, cat" is something to buy.
        let has_rows = below.len() >= above.len().max(1) && below.iter().all(has_separator);
        let is_clear = match is_named {
            true => {
                (is_usual && (is_top || !is_typed))
                    || (is_top && !is_typed && !above.iter().any(|(_, row)| is_wide(row)))
            }
            false => has_rows && is_usual && is_top && !is_typed,
        };
        (is_clear, separator)
    } else {
        // In a table of one column, a comma is part of the item.
        let padding = SEPARATORS.into_iter().find(|&c| row.contains(c));
        let separator = padding.unwrap_or('\0');
        let is_title = padding.is_some()
            && below.iter().any(|(_, row)| {
                row.trim_matches(separator).contains(separator) && !row.contains('"')
            });
        (
            is_named && (is_usual || above.is_empty()) && !is_title,
            separator,
        )
    };
    let merit = match has_several {
        true => Merit::SeveralFields,
        false => Merit::OneField {
            has_other,
            is_usual,
            is_wide: is_wide(row),
            rank: Reverse(rank),
        },
    };
    let full_rows = below.iter().filter(|row| has_separator(row)).count();
    let is_full = match is_typed {
        true => !below.is_empty() && full_rows == below.len(),
        false => 2 * full_rows >= below.len(),
    };
    let is_certain =
        is_top && is_full && separator != '|' && (has_several || has_other || below.len() > 1);
    if is_named {
        items_above.clear();
    }
    fits.then_some((
        merit,
        Header {
            line,
            separator,
            items_above,
            is_certain,
        },
    ))
}

/// Whether `text` is a table of something else: rows of one width, with a column of figures
/// under a header of words, and at least `size` rows and columns. Lines such as `milk, eggs` or
/// `Milk 1,5%` are not.
pub fn is_other_table(text: &str, size: usize) -> bool {
    let rows = first_rows(text);
    let [(_, header), data @ ..] = rows.as_slice() else {
        return false;
    };
    if rows.len() < size || rows.iter().any(|(_, row)| line::is_marked(row)) {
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
        columns >= size
            && !header.starts_with('#')
            && header.split(separator).all(is_label)
            && data.iter().all(|(_, row)| width(row) == columns)
            && (0..columns.min(16)).any(has_figures)
    })
}
