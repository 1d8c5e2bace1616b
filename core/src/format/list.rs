//! Reading and writing a whole list file.

use super::collect::Collector;
use super::decode::decode;
use super::fields::{self, Field};
use super::line::{self, Line};
use super::{markdown, sparing, Known, ReadError};
use crate::item::amount;
use crate::Entry;

/// Reads a list file, in our own form or as people type one, into entries in file order.
///
/// `known` says whether a name is a known category, in any letter case or language. Categories
/// come back spelled as in the file.
pub fn read(bytes: &[u8], known: &dyn Fn(&str) -> bool) -> Result<Vec<Entry>, ReadError> {
    let mut entries = Collector::default();
    read_text(&decode(bytes)?, &sparing(known), &mut entries)?;
    Ok(entries.finish())
}

/// Reads one unticked `[Category:]text` under a list file's colon rule. Markers, bullets and
/// headings are plain text here. Gives `None` only if `item` is blank.
pub fn read_item(item: &str, known: &dyn Fn(&str) -> bool) -> Option<Entry> {
    let item = line::trim(item);
    let entry = match split_typed(item, known) {
        (_, "") => Entry::new(item, None, false),
        (category, text) => Entry::new(text, category, false),
    };
    (!entry.text.is_empty()).then_some(entry)
}

/// Splits a `[Category:]text` that we did not write. In `Eggs: 12`, the eggs are the item.
fn split_typed<'a>(body: &'a str, known: Known) -> (Option<&'a str>, &'a str) {
    if let Some((category, text)) = markdown::bold_category(body) {
        return (Some(category), text);
    }
    match line::split_category(body, known) {
        (Some(name), text)
            if text.starts_with(char::is_numeric)
                && amount::split(body).amount == Some(text)
                && !known(name) =>
        {
            (None, body)
        }
        split => split,
    }
}

pub(super) fn read_text(text: &str, known: Known, out: &mut Collector) -> Result<(), ReadError> {
    // The columns of a Markdown table, and the line that its next row would be on.
    let mut table = None;
    for_each_item(text, known, |item| {
        let Item {
            number,
            line,
            body,
            section,
            ..
        } = item;
        match &mut table {
            Some((columns, next)) if *next == number && line.contains('|') => {
                *next += 1;
                let value = |field| match (field, markdown::cell(line, columns, field)) {
                    (Field::Category, "") => section.unwrap_or(""),
                    (_, cell) => cell,
                };
                return match markdown::is_table_rule(line) {
                    true => Ok(()),
                    false => fields::push(number, value, out),
                };
            }
            _ if body.len() == line.len() => {
                table = markdown::table_header(line, item.next).map(|found| (found, number + 1));
                if table.is_some() {
                    return Ok(());
                }
            }
            _ => {}
        }
        let is_own_form = line.starts_with(['-', '+']) && !line[1..].starts_with(' ');
        let (category, text) = match is_own_form {
            true => line::split_category(body, known),
            false => split_typed(body, known),
        };
        out.push(number, text, category.or(section), item.checked)
    })
}

/// A line that is an item.
#[derive(Clone, Copy)]
pub(super) struct Item<'a> {
    pub(super) number: usize,
    /// `[Category:]text`.
    pub(super) body: &'a str,
    /// The heading that it stands under.
    pub(super) section: Option<&'a str>,
    pub(super) checked: bool,
    line: &'a str,
    next: &'a str,
}

/// Each line of the list itself: its number, its text, the next line's text, and its meaning.
fn parsed<'a: 'k, 'k>(
    text: &'a str,
    known: Known<'k>,
) -> impl Iterator<Item = (usize, &'a str, &'a str, Line<'a>)> + 'k {
    let mut lines = line::lines(text)
        .skip(markdown::front_matter(text))
        .filter(|(_, line)| !markdown::is_fence(line))
        .peekable();
    let mut is_first = true;
    std::iter::from_fn(move || {
        let (number, line) = lines.next()?;
        let next = lines.peek().map_or("", |(_, next)| next);
        let meaning = match line::parse(line, known) {
            item @ Line::Item { body, .. } if body.len() == line.len() => {
                markdown::heading(line, next, is_first, known).unwrap_or(item)
            }
            other => other,
        };
        is_first = false;
        Some((number, line, next, meaning))
    })
}

pub(super) fn for_each_item<'a>(
    text: &'a str,
    known: Known,
    mut each: impl FnMut(Item<'a>) -> Result<(), ReadError>,
) -> Result<(), ReadError> {
    let mut section = None;
    let mut underline = 0;
    let title = usize::from(has_title(text, known));
    for (number, line, next, meaning) in parsed(text, known).skip(title) {
        match meaning {
            Line::Heading(_, name) => (section, underline) = (Some(name), number + 1),
            Line::Rule if number == underline => {}
            Line::Rule => section = None,
            Line::Item { body, checked } => each(Item {
                number,
                body,
                section,
                checked,
                line,
                next,
            })?,
        }
    }
    Ok(())
}

/// Whether the first line is a heading that is no category and is the only one of its kind.
fn has_title(text: &str, known: Known) -> bool {
    let mut lines = parsed(text, known).map(|(.., meaning)| meaning);
    let Some(Line::Heading(kind, name)) = lines.next() else {
        return false;
    };
    !known(name.trim_end_matches(':'))
        && !lines.any(|line| matches!(line, Line::Heading(other, _) if other == kind))
}

/// Writes a list file that both [`read`] and the C++ Shopper split into the same entries.
pub fn write(entries: &[Entry]) -> String {
    let mut file = String::with_capacity(entries.iter().map(line_bytes).sum());
    for entry in entries {
        write_line(entry, |piece| file.push_str(piece));
    }
    file
}

/// How many bytes an entry takes in a list file.
pub(crate) fn line_bytes(entry: &Entry) -> usize {
    let mut bytes = 0;
    write_line(entry, |piece| bytes += piece.len());
    bytes
}

fn write_line(entry: &Entry, mut write: impl FnMut(&str)) {
    let text = entry.text.as_str();
    write(if entry.checked { "+" } else { "-" });
    match &entry.category {
        Some(category) => {
            if line::strip_box(category).is_some() {
                write(line::NO_BOX.encode_utf8(&mut [0; 4]));
            }
            write(category);
            write(":");
            if line::colon_joins(category, text) {
                write(" ");
            }
        }
        None if needs_empty_category(text) => write(":"),
        None => {}
    }
    write(text);
    write("\n");
}

/// Whether `text` would be read as something else straight after a marker.
fn needs_empty_category(text: &str) -> bool {
    text.contains(':') || text.starts_with("--") || line::strip_box(text).is_some()
}
