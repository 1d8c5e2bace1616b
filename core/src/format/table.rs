//! CSV with a header: OurGroceries', Todoist's, a spreadsheet's and our own.

use csv::{ReaderBuilder, StringRecord};

use super::collect::Collector;
use super::columns::{Columns, Totals};
use super::fields::{self, Field, COLUMNS};
use super::header::Header;
use super::{formula, line, markdown, ReadError};

/// How many rows show what a column holds.
const SAMPLE_ROWS: usize = 20;
/// Far more than an item with its notes. Rows are copied, so a longer one would take much memory.
const ROW_BYTES: usize = 256 * 1024;

pub(super) fn read(text: &str, header: &Header, out: &mut Collector) -> Result<(), ReadError> {
    let table = tidy(text, header)?;
    let reader = || {
        ReaderBuilder::new()
            .delimiter(header.separator as u8)
            .flexible(true)
            .from_reader(table.as_bytes())
    };
    let sample: Vec<_> = reader().records().take(SAMPLE_ROWS).flatten().collect();
    let mut reader = reader();
    let labels = reader.headers().or(Err(ReadError::UnknownCsv))?.clone();
    let columns = Columns::new(&labels, &sample).ok_or(ReadError::UnknownCsv)?;

    let (mut section, mut totals) = (String::new(), Totals::default());
    let (mut row, mut has_nameless_rows) = (StringRecord::new(), false);
    while reader
        .read_record(&mut row)
        .or(Err(ReadError::UnknownCsv))?
    {
        let line = line_of(&row, &table);
        let is_filled = |cell: &str| !line::trim(cell).is_empty();
        if row.iter().skip(labels.len()).any(is_filled) {
            return Err(ReadError::TooManyCells { line });
        }
        let is_rule = || markdown::is_table_rule(&row.iter().collect::<Vec<_>>().join("|"));
        if !row.iter().any(is_filled)
            || (header.separator == '|' && is_rule())
            || (labels.len() > 1 && row == labels)
            || columns.is_comment(&row)
        {
            continue;
        }
        if let Some(name) = columns.section(&row) {
            name.clone_into(&mut section);
            continue;
        }
        if totals.is_total(columns.cell(&row, 0, Field::Text), &row) {
            continue;
        }
        for block in columns.blocks(&row) {
            let cell = |field| columns.cell(&row, block, field);
            let text = formula::unguard(cell(Field::Text));
            let category = formula::unguard(cell(Field::Category));
            let value = |field| match field {
                Field::Text => &text,
                Field::Category if category.is_empty() => section.as_str(),
                Field::Category => &category,
                _ => cell(field),
            };
            has_nameless_rows |= text.is_empty();
            fields::push(line, value, out)?;
        }
    }
    match has_nameless_rows && out.len() == 0 {
        true => Err(ReadError::EmptyColumn { line: header.line }),
        false => Ok(()),
    }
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
    let mut row_start = 0;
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
                (cells, row_start) = (1, table.len());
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
            (State::CellStart, _) if crate::language::text::is_blank(c) => continue,
            // A stray quote that runs on until it meets the one opening a later row's cell.
            (State::AfterQuote, _) if quote_line < line && c != ' ' => {
                return Err(ReadError::UnclosedQuote { line: quote_line });
            }
            _ => State::Bare,
        };
        table.push(c);
        // An open quote may be one that is never closed, which is the better thing to say.
        if table.len() - row_start > ROW_BYTES && !matches!(state, State::Quoted) {
            return Err(ReadError::ItemTooLong { line });
        }
    }
    match state {
        State::Quoted => Err(ReadError::UnclosedQuote { line: quote_line }),
        _ => Ok(table),
    }
}
