//! The parts of a Markdown page that take more than one line to recognise.

use super::fields::{self, Field, Fields};
use super::line::{self, HeadingKind, Line};
use super::Known;

/// Keys that note apps and site generators open their front matter with.
#[rustfmt::skip]
const PROPERTIES: [&str; 14] = [
    "title", "tags", "aliases", "id", "date", "created", "updated", "modified", "author", "type",
    "layout", "cssclasses", "source", "description",
];
const FRONT_MATTER_LINES: usize = 50;

/// How many of the lines that are not blank are properties between two `---`, those included.
pub(super) fn front_matter(text: &str) -> usize {
    let mut lines = line::lines(text).map(|(_, line)| line);
    let is_property = |line: &str| {
        let key = line.split_once(':').map(|(key, _)| key);
        key.is_some_and(|key| PROPERTIES.contains(&key))
    };
    if lines.next() != Some("---") || !lines.next().is_some_and(is_property) {
        return 0;
    }
    for (index, line) in lines.take(FRONT_MATTER_LINES).enumerate() {
        if line == "---" {
            return index + 3;
        } else if !line.contains(':') && !line.starts_with("- ") {
            break;
        }
    }
    0
}

/// Whether `line` opens or closes a block of code.
pub(super) fn is_fence(line: &str) -> bool {
    let language = line.strip_prefix("```");
    language.is_some_and(|word| word.bytes().all(|byte| byte.is_ascii_alphabetic()))
}

/// `text` without a fence around the whole of it, as chat programs add.
pub(super) fn unfenced(text: &str) -> &str {
    let inside = || {
        let rest = line::trim(text).strip_suffix("```")?;
        let (opening, inside) = rest.split_at(rest.find(['\r', '\n'])?);
        is_fence(line::trim(opening)).then_some(inside)
    };
    inside().unwrap_or(text)
}

/// The heading that an unmarked line is because of the `next` one. An item can stand above a rule
/// or be bold too, so only clear cases count.
pub(super) fn heading<'a>(
    text: &'a str,
    next: &str,
    is_first: bool,
    known: Known,
) -> Option<Line<'a>> {
    if line::is_rule(next) && ((is_first && next.starts_with('=')) || known(text)) {
        let level = if next.starts_with('=') { 1 } else { 2 };
        return Some(Line::Heading(HeadingKind::Hashes(level), text));
    }
    let name = text.strip_prefix("**")?.strip_suffix("**")?;
    let leads = line::is_marked(next)
        || (is_first && matches!(line::parse(next, known), Line::Heading(..)));
    (leads && !name.contains('*')).then(|| Line::Heading(HeadingKind::Bold, line::trim(name)))
}

/// Splits `**Category:** text` and `**Category**: text`.
pub(super) fn bold_category(body: &str) -> Option<(&str, &str)> {
    let (name, rest) = body.strip_prefix("**")?.split_once("**")?;
    let (name, text) = match name.strip_suffix(':') {
        Some(name) => (name, rest),
        None => (name, rest.strip_prefix(':')?),
    };
    Some((name, line::trim(text))).filter(|(_, text)| !text.is_empty())
}

/// Whether `line` is the `|---|---|` under a table's header.
pub(super) fn is_table_rule(line: &str) -> bool {
    line.bytes().all(|byte| b"|-: ".contains(&byte)) && line.contains('|') && line.contains('-')
}

fn cells(row: &str) -> impl Iterator<Item = &str> {
    row.strip_prefix('|').unwrap_or(row).split('|')
}

/// The columns of the table that `row` is the header of, if one of them holds items.
pub(super) fn table_header(row: &str, next: &str) -> Option<Fields<usize>> {
    let columns = is_table_rule(next).then(|| fields::columns(cells(row)))?;
    columns.get(Field::Text).is_some().then_some(columns)
}

pub(super) fn cell<'a>(row: &'a str, columns: &Fields<usize>, field: Field) -> &'a str {
    let cell = columns.get(field).and_then(|&at| cells(row).nth(at));
    line::trim(cell.unwrap_or(""))
}
