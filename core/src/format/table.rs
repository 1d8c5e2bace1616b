//! CSV with a header: OurGroceries', Todoist's, a spreadsheet's and our own.

use csv::{ReaderBuilder, StringRecord};

use super::collect::Collector;
use super::fields::{self, Field, Fields};
use super::{formula, line, ReadError};

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];
/// How many rows with something in them are searched for the header.
const HEADER_ROWS: usize = 20;
/// A spreadsheet's width. The CSV parser takes memory for each cell of a row.
const COLUMNS: usize = 16_384;

/// Where a table starts, and how its cells are separated.
pub(super) struct Header {
    line: usize,
    separator: char,
}

/// The first rows that have more in them than separators.
fn first_rows(text: &str) -> Vec<(usize, &str)> {
    let is_filler = |c: char| SEPARATORS.contains(&c) || matches!(c, '"' | ' ');
    line::lines(text)
        .filter(|(_, row)| !row.chars().all(is_filler))
        .take(HEADER_ROWS)
        .collect()
}

fn columns<'a>(cells: impl Iterator<Item = &'a str>) -> Fields<usize> {
    let mut columns = Fields::default();
    for (index, cell) in cells.take(COLUMNS).enumerate() {
        if let Some(field) = Field::named(&fields::label(cell)) {
            columns.offer(field, index);
        }
    }
    columns
}

/// Finds the header row. Unless the file `is_named` as CSV, it must not be a text list's line.
pub(super) fn find_header(text: &str, is_named: bool) -> Option<Header> {
    let rows = first_rows(text);
    let (mut among_others, mut alone) = (None, None);
    for (index, &(line, row)) in rows.iter().enumerate() {
        if !is_named && line::is_marked(row) {
            break;
        }
        if !is_named && row.starts_with('#') && row.trim_start_matches('#').starts_with(' ') {
            continue;
        }
        for separator in SEPARATORS {
            let columns = columns(row.split(separator));
            if columns.get(Field::Text).is_none() {
                continue;
            }
            let header = Header { line, separator };
            let below = &rows[index + 1..];
            let has_separator = |(_, row): &(usize, &str)| row.contains(separator);
            let mut filled = row.split(separator).filter(|cell| !cell.is_empty());
            if columns.count() > 1 {
                return Some(header);
            } else if filled.nth(1).is_some() {
                if is_named || (!below.is_empty() && below.iter().all(has_separator)) {
                    among_others.get_or_insert(header);
                }
            } else if is_named && alone.is_none() {
                // In a table of one column, a comma is part of the item.
                let padding = SEPARATORS.into_iter().find(|&c| row.contains(c));
                let separator = padding.unwrap_or('\0');
                let is_title = padding.is_some()
                    && below.iter().any(|(_, row)| {
                        row.trim_matches(separator).contains(separator) && !row.contains('"')
                    });
                alone = (!is_title).then_some(Header { line, separator });
            }
        }
    }
    among_others.or(alone)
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

pub(super) fn read(text: &str, header: &Header, out: &mut Collector) -> Result<(), ReadError> {
    let table = tidy(text, header)?;
    let mut reader = ReaderBuilder::new()
        .delimiter(header.separator as u8)
        .flexible(true)
        .from_reader(table.as_bytes());
    let labels = reader.headers().or(Err(ReadError::UnknownCsv))?.clone();
    let columns = columns(labels.iter());
    let text_column = *columns.get(Field::Text).ok_or(ReadError::UnknownCsv)?;
    let column = |name| labels.iter().position(|cell| fields::label(cell) == name);
    let todoist_type = column("type").filter(|_| column("content") == Some(text_column));

    let mut section = String::new();
    let mut row = StringRecord::new();
    while reader
        .read_record(&mut row)
        .or(Err(ReadError::UnknownCsv))?
    {
        let line = line_of(&row, &table);
        if row
            .iter()
            .skip(labels.len())
            .any(|cell| !line::trim(cell).is_empty())
        {
            return Err(ReadError::TooManyCells { line });
        }
        let text = line::trim(row.get(text_column).unwrap_or(""));
        let is_markdown_rule = header.separator == '|' && line::is_rule(text.trim_matches(':'));
        if is_markdown_rule || (labels.len() > 1 && row == labels) {
            continue;
        }
        match todoist_type
            .and_then(|index| row.get(index))
            .map(fields::label)
            .as_deref()
        {
            Some("meta" | "note") => continue,
            Some("section") => {
                text.clone_into(&mut section);
                continue;
            }
            _ if text.is_empty() => continue,
            _ => {}
        }
        let cell = |field| {
            let cell = columns.get(field).and_then(|&index| row.get(index));
            line::trim(cell.unwrap_or(""))
        };
        let (text, category) = (
            formula::unguard(text),
            formula::unguard(cell(Field::Category)),
        );
        let value = |field| match field {
            Field::Text => &text,
            Field::Category if category.is_empty() => section.as_str(),
            Field::Category => &category,
            _ => cell(field),
        };
        fields::push(line, value, out)?;
    }
    Ok(())
}

/// The parser gives the place where it began to look for a row, before any empty lines.
fn line_of(row: &StringRecord, table: &str) -> usize {
    row.position().map_or(0, |position| {
        let rest = table.bytes().skip(position.byte() as usize);
        position.line() as usize + rest.take_while(|&byte| byte == b'\n').count()
    })
}

/// The table as the parser needs it, on the same line numbers: with LF line ends, nothing above
/// the header and no spaces before a cell. The parser would not report an unclosed quote.
fn tidy(text: &str, header: &Header) -> Result<String, ReadError> {
    enum State {
        CellStart,
        Bare,
        Quoted,
        AfterQuote,
    }
    let mut table = String::with_capacity(text.len());
    let (mut state, mut line, mut quote_line, mut cells) = (State::CellStart, 1, 0, 1);
    let mut chars = text.chars().peekable();
    while let Some(mut c) = chars.next() {
        if c == '\r' {
            chars.next_if_eq(&'\n');
            c = '\n';
        }
        line += usize::from(c == '\n');
        state = match (&state, c) {
            (State::Quoted, '"') => State::AfterQuote,
            (State::Quoted, _) | (State::AfterQuote, '"') => State::Quoted,
            (_, '\n') => {
                cells = 1;
                State::CellStart
            }
            _ if line < header.line => continue,
            _ if c == header.separator => {
                cells += 1;
                if cells > COLUMNS {
                    return Err(ReadError::TooManyCells { line });
                }
                State::CellStart
            }
            (State::CellStart, '"') => {
                quote_line = line;
                State::Quoted
            }
            (State::CellStart, _) if crate::text::is_blank(c) => continue,
            // A stray quote that runs on until it meets the one opening a later row's cell.
            (State::AfterQuote, _) if quote_line < line && c != ' ' => {
                return Err(ReadError::UnclosedQuote { line: quote_line });
            }
            _ => State::Bare,
        };
        table.push(c);
    }
    match state {
        State::Quoted => Err(ReadError::UnclosedQuote { line: quote_line }),
        _ => Ok(table),
    }
}
