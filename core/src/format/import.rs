//! Reads a file in any format that Shopper knows.

use std::borrow::Cow;
use std::collections::HashMap;

use super::collect::Collector;
use super::decode::decode;
use super::detect::{self, Reader};
use super::export::{is_priced_export, SUMS};
use super::kind::Format;
use super::known::{sparing, Known};
use super::plain::line::{self, Dialect};
use super::plain::{markdown, page, todo_txt, woefe};
use super::report::LeftOut;
use super::table::separated;
use super::{icalendar, json, yaml, ReadError};
use crate::{Entry, Price};

/// A file that was read in order to be merged into a list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Imported {
    /// Its items, in the file's order.
    pub entries: Vec<Entry>,
    /// The text of each item that it gives a price for, with that price.
    pub prices: Vec<(String, Price)>,
    /// Whether it is one of our own exports. See [`is_export`](super::is_export).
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
        let (mut left_out, prices) = (out.take_left_out(), out.take_prices());
        let entries = out.finish();
        let by_text: HashMap<_, _> = prices.iter().map(|it| (it.0.as_str(), it.1)).collect();
        let is_export = is_priced_export(bytes, &entries, &|text| by_text.get(text).copied());
        if is_export {
            left_out
                .retain(|it| !matches!(it, LeftOut::Field(key) if SUMS.contains(&key.as_str())));
        }
        Ok(Self {
            is_export,
            entries,
            prices,
            format,
            left_out,
        })
    }
}

/// Reads a list in any format that Shopper knows: all that [`read`](super::read) takes, JSON,
/// CSV with a header, YAML, iCalendar tasks, woefe ShoppingList, todo.txt, and all that
/// [`export`](super::export) writes.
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
    let bytes = icalendar::with_whole_letters(bytes);
    let text = decode(&bytes)?;
    let text = &*unfenced(&text, out);
    let (result, format) = match detect::reader(text, &name)? {
        Reader::Text(Dialect::Org) => (page::read(text, Dialect::Org, known, out), Format::Org),
        Reader::Text(dialect) => (page::read(text, dialect, known, out), Format::Text),
        Reader::Json(json) => (json::read(text, json, known, out), Format::Json),
        Reader::Csv(header) => (separated::read(text, &header, out), Format::Csv),
        Reader::Yaml => (yaml::read(text, known, out), Format::Yaml),
        Reader::ICalendar => (icalendar::read(text, known, out), Format::ICalendar),
        Reader::Woefe => (woefe::read(text, known, out), Format::Woefe),
        Reader::TodoTxt => (todo_txt::read(text, known, out), Format::TodoTxt),
    };
    result.and(Ok(format))
}

/// `text` without a fence around the whole of it, on the same line numbers.
fn unfenced<'a>(text: &'a str, out: &mut Collector) -> Cow<'a, str> {
    let Some(inside) = markdown::fenced(text) else {
        return text.into();
    };
    let mut lines = line::lines(text);
    let (first, opening) = lines.next().unwrap_or((1, ""));
    out.skip_line(first, opening);
    if let Some((last, closing @ "```")) = lines.last() {
        out.skip_line(last, closing);
    }
    ("\n".repeat(first - 1) + inside).into()
}
