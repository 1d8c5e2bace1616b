//! Writes a list for other programs, in forms that import reads back unchanged.

use serde::Serialize;

use super::decode::decode;
use super::list;
use super::plain::line::{self, Dialect};
use super::plain::typed::Plain;
use super::plain::{heading, markdown};
use super::table::formula;
use crate::item::{amount, note};
use crate::language::text;
use crate::Entry;

/// A format that a list can be exported in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Export {
    /// The list file, as [`write`](super::write) gives it.
    Shopper,
    /// A task list, with a heading for each category.
    Markdown,
    /// The columns `text`, `category` and `checked`. No cell can run as a formula.
    Csv,
    /// An object with the list's `name` and its `items`, each with `text`, `category`, `checked`,
    /// `name`, `amount` and `note`.
    Json,
}

/// Writes the list called `name`. [`import`](super::import) of the result gives the same entries.
pub fn export(name: &str, entries: &[Entry], format: Export) -> String {
    match format {
        Export::Shopper => list::write(entries),
        Export::Markdown => markdown(name, entries, true),
        Export::Csv => csv(entries),
        Export::Json => json(name, entries, true),
    }
}

/// Whether `bytes`, which import as `entries`, are what [`export`] writes for them, in any encoding
/// and with any line ends. An item with no category is then meant to have none.
pub fn is_export(bytes: &[u8], entries: &[Entry]) -> bool {
    /// The lines from `start` on, which leaves out the list's name.
    fn from<'a>(text: &'a str, start: &str) -> impl Iterator<Item = &'a str> {
        let rest = text.find(start).map_or("", |at| &text[at..]);
        line::lines(rest).map(|(_, line)| line)
    }
    let Ok(text) = decode(bytes) else {
        return false;
    };
    let (format, start) = match text.as_bytes().first() {
        Some(b'#') => (Export::Markdown, "\n"),
        Some(b't') => (Export::Csv, ""),
        Some(b'{') => (Export::Json, "\",\"items\":["),
        _ => (Export::Shopper, ""),
    };
    let is_same = |own: &str| Iterator::eq(from(&text, start), from(own, start));
    // Earlier versions escaped no markup in Markdown, and gave no notes in JSON.
    is_same(&export("", entries, format))
        || (format == Export::Markdown && is_same(&markdown("", entries, false)))
        || (format == Export::Json && is_same(&json("", entries, false)))
}

/// Hashes after a heading, and a colon before an item's text, keep each from being read as markup.
fn markdown(name: &str, entries: &[Entry], escapes_markup: bool) -> String {
    // With no title, a lone heading would be taken for one.
    let title = text::clean(name);
    let mut page = format!("# {}\n", if title.is_empty() { "List" } else { &title });
    // None at first: a title that is also a category's name would count as a heading.
    let mut section = None;
    for entry in entries {
        let category = entry.category.as_deref();
        if section.replace(category) != Some(category) {
            page.push_str(&match category {
                Some(name)
                    if name.ends_with('#') || (escapes_markup && !heading::is_plain(name)) =>
                {
                    format!("\n## {name} ##\n\n")
                }
                Some(name) => format!("\n## {name}\n\n"),
                None => "\n---\n\n".to_owned(),
            });
        }
        page.push_str(if entry.checked { "- [x] " } else { "- [ ] " });
        let has_markup = || Plain::new(&entry.text, Dialect::Markdown).text != entry.text;
        if (entry.text.contains(':') && !is_plain(&entry.text)) || (escapes_markup && has_markup())
        {
            page.push(':');
        }
        page.push_str(&entry.text);
        page.push('\n');
    }
    page
}

/// Whether `text` is read as having no category, whatever categories the reader knows.
fn is_plain(text: &str) -> bool {
    line::split_category(text, &|_| true) == (None, text) && markdown::bold_category(text).is_none()
}

fn csv(entries: &[Entry]) -> String {
    // The writer quotes a cell that holds the comment sign. So a semicolon, which separates
    // cells in some locales, is always in quotes.
    let mut table = csv::WriterBuilder::new()
        .comment(Some(b';'))
        .from_writer(Vec::new());
    let mut write = |cells: [&str; 3]| {
        (table.write_record(cells.map(formula::guard))).expect("memory takes every row");
    };
    write(["text", "category", "checked"]);
    for entry in entries {
        let checked = if entry.checked { "true" } else { "false" };
        write([
            &entry.text,
            entry.category.as_deref().unwrap_or(""),
            checked,
        ]);
    }
    let bytes = table.into_inner().expect("memory takes every row");
    String::from_utf8(bytes).expect("the cells are text")
}

fn json(name: &str, entries: &[Entry], has_notes: bool) -> String {
    #[derive(Serialize)]
    struct List<'a> {
        name: &'a str,
        items: Vec<Item<'a>>,
    }
    #[derive(Serialize)]
    struct Item<'a> {
        text: &'a str,
        category: Option<&'a str>,
        checked: bool,
        name: &'a str,
        amount: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        note: Option<Option<&'a str>>,
    }

    let items = entries.iter().map(|entry| {
        let parts = amount::split(&entry.text);
        Item {
            text: &entry.text,
            category: entry.category.as_deref(),
            checked: entry.checked,
            name: parts.name,
            amount: parts.amount,
            note: has_notes.then(|| note::split(&entry.text).note),
        }
    });
    let list = List {
        name,
        items: items.collect(),
    };
    serde_json::to_string(&list).expect("strings and booleans always serialise") + "\n"
}
