//! Tells which format a file is in.

use super::collect::Collector;
use super::decode::decode;
use super::export::is_export;
use super::kind::Format;
use super::report::LeftOut;
use super::{
    header, json, line, list, markdown, sparing, table, todo_txt, woefe, Known, ReadError,
};
use crate::Entry;

/// The openings of files that would read as one item for each line of their markup.
const MARKUP: [&str; 4] = ["<!doctype", "<html", "<?xml", "begin:vcalendar"];

/// A file that was read in order to be merged into a list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Imported {
    /// Its items, in the file's order.
    pub entries: Vec<Entry>,
    /// Whether it is one of our own exports. See [`is_export`].
    pub is_export: bool,
    /// The format that it was read as.
    pub format: Format,
    /// All that it holds beside its items and their headings: lines first, in the file's order.
    pub left_out: Vec<LeftOut>,
}

impl Imported {
    /// Reads a file as [`import`] does.
    pub fn read(
        bytes: &[u8],
        file_name: Option<&str>,
        known: &dyn Fn(&str) -> bool,
    ) -> Result<Self, ReadError> {
        let mut out = Collector::reporting();
        let format = read_any(bytes, file_name, &sparing(known), &mut out)?;
        let left_out = out.take_left_out();
        let entries = out.finish();
        Ok(Self {
            is_export: is_export(bytes, &entries),
            entries,
            format,
            left_out,
        })
    }
}

/// Reads a list in any format that Shopper knows: all that [`read`](super::read) takes, JSON,
/// CSV with a header, woefe ShoppingList, todo.txt, and all that [`export`](super::export) writes.
///
/// The content decides the format. `file_name` settles what the content leaves open.
pub fn import(
    bytes: &[u8],
    file_name: Option<&str>,
    known: &dyn Fn(&str) -> bool,
) -> Result<Vec<Entry>, ReadError> {
    let mut entries = Collector::default();
    read_any(bytes, file_name, &sparing(known), &mut entries)?;
    Ok(entries.finish())
}

fn read_any(
    bytes: &[u8],
    file_name: Option<&str>,
    known: Known,
    out: &mut Collector,
) -> Result<Format, ReadError> {
    let name = file_name.unwrap_or("").to_lowercase();
    let text = decode(bytes)?;
    let ends_with = |endings: &[&str]| endings.iter().any(|ending| name.ends_with(ending));
    let text = markdown::unfenced(&text);
    let Some((_, first_line)) = line::lines(text).next() else {
        return Ok(Format::Text);
    };
    if ends_with(&["-shopper.txt"]) {
        return list::read_text(text, known, out).and(Ok(Format::Text));
    }
    if is_markup(first_line) {
        return Err(ReadError::NotText);
    }
    if let Some(json) = json::find(text).or(ends_with(&[".json"]).then_some(text)) {
        return json::read(text, json, known, out).and(Ok(Format::Json));
    }
    let is_named_csv = ends_with(&[".csv", ".tsv"]);
    if let Some(header) = header::find(text, is_named_csv) {
        table::read(text, &header, out).and(Ok(Format::Csv))
    } else if is_named_csv || (!ends_with(&[".txt", ".md", ".lst"]) && header::is_other_table(text))
    {
        Err(ReadError::UnknownCsv)
    } else if woefe::matches(text, ends_with(&[".lst"])) {
        woefe::read(text, known, out).and(Ok(Format::Woefe))
    } else if todo_txt::matches(text, ends_with(&["todo.txt", "done.txt"])) {
        todo_txt::read(text, known, out).and(Ok(Format::TodoTxt))
    } else {
        list::read_text(text, known, out).and(Ok(Format::Text))
    }
}

fn is_markup(first_line: &str) -> bool {
    MARKUP.iter().any(|opening| {
        let start = first_line.get(..opening.len());
        start.is_some_and(|start| start.eq_ignore_ascii_case(opening))
    })
}
