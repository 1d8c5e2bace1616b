//! Reading and writing a whole list file.

use super::collect::Collector;
use super::decode::decode;
use super::known::Known;
use super::plain::{line, page, typed};
use super::{foreign, ReadError};
use crate::Entry;

/// Reads a list file, in our own form or as people type one, into entries in file order.
///
/// Categories come back spelled as in the file. A file that cannot be a text list, such as JSON,
/// is refused with [`ReadError::NeedsImport`].
pub fn read_list(bytes: &[u8], known: Known) -> Result<Vec<Entry>, ReadError> {
    let mut entries = Collector::new(known, None);
    let text = decode(bytes, known.language())?;
    if let Some(format) = foreign::name(&text, known.language()) {
        return Err(ReadError::NeedsImport { format });
    }
    page::read(&text, page::dialect(&text), &mut entries)?;
    Ok(entries.finish())
}

/// Reads one unticked `[Category:]text` under a list file's colon rule. Markers, bullets and
/// headings are plain text here. Gives `None` only if `item` is blank.
pub fn read_typed(item: &str, known: Known) -> Option<Entry> {
    let item = line::trim(item);
    let entry = match typed::split(item, false, known) {
        (_, "") => Entry::new(item, None, false),
        (category, text) => Entry::new(text, category, false),
    };
    (!entry.text.is_empty()).then_some(entry)
}

/// Writes a list file that both Shopper and the C++ Shopper split into the same entries.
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
    let is_framed = text.starts_with('-') && text.ends_with("--");
    text.contains(':') || text.starts_with("--") || is_framed || line::strip_box(text).is_some()
}
