//! Reading and writing a whole list file.

use super::collect::Collector;
use super::decode::decode;
use super::line::{self, Line};
use super::{sparing, Known, ReadError};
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
    let entry = match line::split_category(item, known) {
        (_, "") => Entry::new(item, None, false),
        (category, text) => Entry::new(text, category, false),
    };
    (!entry.text.is_empty()).then_some(entry)
}

pub(super) fn read_text(text: &str, known: Known, out: &mut Collector) -> Result<(), ReadError> {
    for_each_item(text, known, |number, body, section, checked| {
        let (category, text) = line::split_category(body, known);
        out.push(number, text, category.or(section), checked)
    })
}

/// Calls `each` with the number, body, heading and tick of each line that is an item.
pub(super) fn for_each_item<'a>(
    text: &'a str,
    known: Known,
    mut each: impl FnMut(usize, &'a str, Option<&'a str>, bool) -> Result<(), ReadError>,
) -> Result<(), ReadError> {
    let mut section = None;
    let mut underline = 0;
    for (number, line) in line::lines(text).skip(usize::from(has_title(text, known))) {
        match line::parse(line, known) {
            Line::Heading(_, name) => (section, underline) = (Some(name), number + 1),
            Line::Rule if number == underline => {}
            Line::Rule => section = None,
            Line::Item { body, checked } => each(number, body, section, checked)?,
        }
    }
    Ok(())
}

/// Whether the first line is a heading that is no category and is the only one of its kind.
fn has_title(text: &str, known: Known) -> bool {
    let mut lines = line::lines(text).map(|(_, line)| line::parse(line, known));
    let Some(Line::Heading(kind, name)) = lines.next() else {
        return false;
    };
    !known(name.trim_end_matches(':'))
        && !lines.any(|line| matches!(line, Line::Heading(other, _) if other == kind))
}

/// Writes a list file that both [`read`] and the C++ Shopper split into the same entries.
pub fn write(entries: &[Entry]) -> String {
    let size = |entry: &Entry| entry.text.len() + entry.category.as_ref().map_or(0, String::len);
    let mut file = String::with_capacity(entries.iter().map(|entry| size(entry) + 3).sum());
    for entry in entries {
        let text = entry.text.as_str();
        file.push(if entry.checked { '+' } else { '-' });
        match &entry.category {
            Some(category) => {
                if line::strip_box(category).is_some() {
                    file.push(line::NO_BOX);
                }
                file.push_str(category);
                file.push(':');
                if line::colon_joins(category, text) {
                    file.push(' ');
                }
            }
            None if needs_empty_category(text) => file.push(':'),
            None => {}
        }
        file.push_str(text);
        file.push('\n');
    }
    file
}

/// Whether `text` would be read as something else straight after a marker.
fn needs_empty_category(text: &str) -> bool {
    text.contains(':') || text.starts_with("--") || line::strip_box(text).is_some()
}
