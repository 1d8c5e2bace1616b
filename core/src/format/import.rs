//! Reads a file in any format that Shopper knows.

use std::borrow::Cow;

use super::collect::Collector;
use super::decode::decode;
use super::detect::{self, Reader};
use super::export::{is_own, SUMS};
use super::kind::Format;
use super::known::Known;
use super::plain::line::{self, Dialect};
use super::plain::{markdown, page, todo_txt, woefe};
use super::report::{LeftOut, Report};
use super::table::separated;
use super::{icalendar, json, message, recipe, yaml, ReadError};
use crate::{Entry, Rate};

/// A file that was read in order to be merged into a list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Imported {
    /// Its items, in the file's order.
    pub entries: Vec<Entry>,
    /// The text of each item that it gives a price for, with that price.
    pub prices: Vec<(String, Rate)>,
    /// Whether it is one of our own exports, in which an item with no category is meant to have none.
    pub is_export: bool,
    /// Whether its items are the ingredients of a recipe.
    pub is_recipe: bool,
    /// The format that it was read as.
    pub format: Format,
    /// All that it holds beside its items and their headings: lines first, in the file's order.
    pub left_out: Vec<LeftOut>,
}

/// Reads a list in any format that Shopper knows. The content decides the format, and
/// `file_name` settles what the content leaves open.
pub(crate) fn read_any(
    bytes: &[u8],
    file_name: Option<&str>,
    known: Known,
) -> Result<Imported, ReadError> {
    let (name, language) = (file_name.unwrap_or("").to_lowercase(), known.language());
    let mut collector = Collector::new(known, Some(Report::default()));
    let out = &mut collector;
    let bytes = icalendar::with_whole_letters(bytes);
    let whole = decode(&bytes, language)?;
    let text = &*unfenced(&whole, out);
    let (result, format) = match detect::reader(text, &name, language)? {
        Reader::Text(Dialect::Org) => (page::read(text, Dialect::Org, out), Format::Org),
        Reader::Text(dialect) => (page::read(text, dialect, out), Format::Text),
        Reader::Json(json) => (json::read(text, json, out), Format::Json),
        Reader::Csv(header) => (separated::read(text, &header, out), Format::Csv),
        Reader::Yaml => (yaml::read(text, out), Format::Yaml),
        Reader::ICalendar => (icalendar::read(text, out), Format::ICalendar),
        Reader::Recipe(ingredients) => (recipe::read(&ingredients, out), Format::Recipe),
        Reader::Woefe => (woefe::read(text, out), Format::Woefe),
        Reader::TodoTxt => (todo_txt::read(text, out), Format::TodoTxt),
    };
    result?;
    let (prices, mut left_out) = (out.take_prices(), out.take_left_out());
    let is_recipe = format == Format::Recipe || out.is_recipe == Some(true);
    let entries = collector.finish();
    let is_export = is_own(&whole, &entries, &prices, language);
    if is_export {
        left_out.retain(|it| !matches!(it, LeftOut::Field(key) if SUMS.contains(&key.as_str())));
    }
    Ok(Imported {
        entries,
        prices,
        is_export,
        is_recipe,
        format,
        left_out,
    })
}

/// Reads the things that a chat message asks for.
pub(crate) fn read_message(bytes: &[u8], known: Known) -> Result<Imported, ReadError> {
    let mut out = Collector::new(known, Some(Report::default()));
    message::read(&decode(bytes, known.language())?, &mut out)?;
    Ok(Imported {
        left_out: out.take_left_out(),
        entries: out.finish(),
        prices: Vec::new(),
        is_export: false,
        is_recipe: false,
        format: Format::Message,
    })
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
