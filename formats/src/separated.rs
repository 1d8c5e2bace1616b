//! CSV with a header: OurGroceries', Todoist's, a spreadsheet's and our own.

use csv::{ReaderBuilder, StringRecord};

use shopper_core::format::collect::Collector;
use shopper_core::format::fields::COLUMNS;
use shopper_core::format::plain::line;
use shopper_core::format::table::header::Header;
use shopper_core::format::table::rows::{Rows, SAMPLE_ROWS};
use shopper_core::format::ReadError;

/// Far more than an item with its notes. Rows are copied, so a longer one would take much memory.
const ROW_BYTES: usize = 256 * 1024;

pub(crate) fn read(text: &str, header: &Header, out: &mut Collector) -> Result<(), ReadError> {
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
    let width = labels.len();
    let mut rows =
        Rows::new(labels, &sample, false, out.known.language()).ok_or(ReadError::UnknownCsv)?;

    for (number, row) in line::lines(text).take_while(|&(number, _)| number < header.line) {
        if header.items_above.contains(&number) {
            out.push(number, row, None, false)?;
        } else if row.contains(|c| c != header.separator && c != '"') {
            out.skip_line(number, row);
        }
    }
    let (mut row, items_above) = (StringRecord::new(), out.count());
    while reader
        .read_record(&mut row)
        .or(Err(ReadError::UnknownCsv))?
    {
        let line = line_of(&row, &table);
        let is_filled = |cell: &str| !line::trim(cell).is_empty();
        if row.iter().skip(width).any(is_filled) {
            return Err(ReadError::TooManyCells { line });
        }
        let joined = || {
            row.iter()
                .collect::<Vec<_>>()
                .join(header.separator.encode_utf8(&mut [0; 4]))
        };
        let is_rule = header.separator == '|' && line::is_table_rule(&joined());
        if !row.iter().any(is_filled) || (!is_rule && rows.read(line, &row, false, out)?) {
            continue;
        }
        // A line with no separator is no row of the table, so it may well be an item.
        if row.len() == 1 && width > 1 && row[0].contains(char::is_alphabetic) {
            out.push(line, &row[0], None, false)?;
        } else {
            out.skip_line(line, &joined());
        }
    }
    rows.close_section(out);
    match rows.has_nameless && out.count() == items_above {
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
            (State::CellStart, _) if shopper_core::language::text::is_blank(c) => continue,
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
