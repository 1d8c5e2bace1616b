//! Telling a text list from the formats that only an import reads.

use serde::de::IgnoredAny;

use super::fields::Label;
use super::plain::{line, markdown};
use super::table::header;
use crate::Language;

/// How many lines are searched for an item of YAML.
const SAMPLE_LINES: usize = 200;
/// The openings of files that would read as one item for each line of their markup.
const MARKUP: [(&str, &str); 4] = [
    ("<!doctype", "HTML"),
    ("<html", "HTML"),
    ("<?xml", "XML"),
    ("begin:vcard", "vCard"),
];
/// The tags that a part of a web page opens with.
const TAGS: [&str; 8] = [
    "<ul", "<ol", "<table", "<div", "<body", "<head", "<meta", "<en-note",
];

/// The name of the format that `text` is in, if it cannot be a text list. A list that is refused
/// cannot be used at all, so in any doubt this gives `None`.
pub fn name(text: &str, language: Language) -> Option<&'static str> {
    if has_own_line(text) {
        return None;
    }
    let text = markdown::fenced(text).unwrap_or(text);
    let (_, first_line) = line::lines(text).next()?;
    if is_calendar(first_line) {
        Some("iCalendar")
    } else if is_json(text) {
        Some("JSON")
    } else if looks_like_yaml(text, false, language) && has_indented_key(text) {
        Some("YAML")
    } else if header::find(text, false, language).is_some_and(|header| header.is_certain)
        || header::is_other_table(text, 3)
    {
        Some("CSV")
    } else {
        markup(text, first_line)
    }
}

/// Whether any line is as Shopper writes one. An indented one may continue another format's line.
pub fn has_own_line(text: &str) -> bool {
    line::untrimmed(text).any(|(_, line)| line::strip_own_marker(line.trim_end()).is_some())
}

/// The name of the markup that `text` is in, if any.
pub fn markup(text: &str, first_line: &str) -> Option<&'static str> {
    let opens_with = |opening: &str| {
        let start = first_line.get(..opening.len());
        start.is_some_and(|start| start.eq_ignore_ascii_case(opening))
    };
    let is_tag = |tag: &&str| opens_with(tag) && first_line[tag.len()..].starts_with([' ', '>']);
    let is_part = TAGS.iter().any(is_tag)
        && line::lines(text).all(|(_, line)| !line::is_marked(line))
        && line::trim(text).ends_with('>');
    let whole = MARKUP.iter().find(|(opening, _)| opens_with(opening));
    whole.map(|(_, name)| *name).or(is_part.then_some("HTML"))
}

/// Whether `text` is JSON from its first line on, and could not be a text list with a heading
/// such as `[2026]` or an item such as `{"maybe"} tea`.
pub fn is_json(text: &str) -> bool {
    let text = line::visible(text);
    let is_whole = || serde_json::from_str::<IgnoredAny>(text).is_ok();
    let has_key = || {
        text.split('"')
            .nth(2)
            .is_some_and(|after| after.trim_start().starts_with(':'))
    };
    (opens_like_json(text) && has_key())
        || (text.starts_with(['[', '{']) && text.contains(',') && is_whole())
}

/// Whether `text` opens as JSON does, whatever follows.
pub fn opens_like_json(text: &str) -> bool {
    let opening: String = text
        .chars()
        .filter(|c| !c.is_whitespace())
        .take(3)
        .collect();
    let first_line = line::lines(text).next().map_or("", |(_, line)| line);
    opening.starts_with("{\"")
        || opening == "[{\""
        || (opening.starts_with("[\"") && (first_line == "[" || first_line.contains("\",")))
}

/// Whether a file that opens with `first_line` is in iCalendar.
pub fn is_calendar(first_line: &str) -> bool {
    ["BEGIN:VCALENDAR", "BEGIN:VTODO"]
        .iter()
        .any(|opening| first_line.eq_ignore_ascii_case(opening))
}

/// Whether `text` is YAML with a record for each item. Headings above bullets are valid YAML too,
/// but they are a text list. Less proof will do for a file that `is_named` as YAML.
pub fn looks_like_yaml(text: &str, is_named: bool, language: Language) -> bool {
    let lines = line::lines(text)
        .map(|(_, line)| line)
        .filter(|line| !is_unseen(line));
    let mut lines = lines.take(SAMPLE_LINES).peekable();
    let Some((first, _)) = lines
        .peek()
        .and_then(|line| entry(line.trim_start_matches("- ")))
    else {
        return false;
    };
    let is_answer = first.starts_with("todo.") || first == "service_response";
    if is_answer && lines.clone().any(|line| line.starts_with("items:")) {
        return true;
    }
    if is_named && has_indented_key(text) && !lines.clone().any(line::is_marked) {
        return true;
    }
    let mut in_list = false;
    let has_record = lines.any(|line| {
        in_list |= line.starts_with("- ");
        let found = entry(line.trim_start_matches("- ").trim_start_matches('{'));
        let names_item = |key: &str| {
            matches!(key, "summary" | "title")
                || Label::of(key, language).is_some_and(Label::is_usual)
        };
        found.is_some_and(|(key, value)| {
            in_list
                && !value.is_empty()
                && (is_named || key.starts_with(char::is_lowercase))
                && names_item(key)
        })
    });
    has_record && markdown::front_matter(text, &|_| false) == 0
}

/// Whether `text` has an indented key, which a text list with lines such as "- name: tags" has not.
fn has_indented_key(text: &str) -> bool {
    let is_key = |line: &str| entry(line).is_some() && !line::is_marked(line);
    line::lines(text).any(|(_, line)| is_key(line) && line::indent(text, line) > 0)
}

fn is_unseen(line: &str) -> bool {
    line.starts_with(['#', '%']) || line == "---" || line == "..."
}

/// The key and the value of `key: value`.
fn entry(text: &str) -> Option<(&str, &str)> {
    let (key, value) = text
        .split_once(": ")
        .or(text.strip_suffix(':').zip(Some("")))?;
    let value = Some(value.trim()).filter(|it| !it.starts_with('#'));
    (!key.starts_with(['[', '{']))
        .then(|| (key.trim_matches(['"', '\'', ' ']), value.unwrap_or("")))
}
