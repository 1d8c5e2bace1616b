//! Tells which format a file is in.

use super::plain::line::{self, Dialect};
use super::plain::{chat, markdown, page, todo_txt, woefe};
use super::table::header::{self, Header};
use super::{icalendar, json, recipe, yaml, ReadError};
use crate::Language;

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

/// How a file is to be read.
pub(super) enum Reader<'a> {
    Text(Dialect),
    /// With the part of the file that follows any title.
    Json(&'a str),
    Csv(Header),
    Yaml,
    ICalendar,
    /// With its ingredients.
    Recipe(Vec<String>),
    Woefe,
    TodoTxt,
}

/// The reader for a file to be imported. Its `name`, in lower case, only settles doubt.
pub(super) fn reader<'a>(
    text: &'a str,
    name: &str,
    language: Language,
) -> Result<Reader<'a>, ReadError> {
    let ends_with = |endings: &[&str]| endings.iter().any(|ending| name.ends_with(ending));
    let Some((_, first_line)) = line::lines(text).next() else {
        return Ok(Reader::Text(Dialect::Markdown));
    };
    let is_page = first_line.starts_with(['<', '{']) || json::is_certain(text);
    let is_named_csv = ends_with(&[".csv", ".tsv"]);
    Ok(
        if ends_with(&["-shopper.txt"]) && foreign(text, language).is_none() {
            Reader::Text(page::dialect(text))
        } else if let Some(found) = is_page.then(|| recipe::ingredients(text)).flatten() {
            Reader::Recipe(found)
        } else if let Some(format) = unread_recipe(text, name) {
            return Err(ReadError::UnreadRecipe { format });
        } else if markup(text, first_line).is_some() {
            return Err(ReadError::NotText);
        } else if icalendar::matches(first_line) {
            Reader::ICalendar
        } else if let Some(json) = json::find(text).or(ends_with(&[".json"]).then_some(text)) {
            Reader::Json(json)
        } else if ends_with(&[".org"]) {
            Reader::Text(Dialect::Org)
        } else if !is_named_csv
            && !has_own_line(text)
            && yaml::matches(text, ends_with(&[".yaml", ".yml"]), language)
        {
            Reader::Yaml
        } else if let Some(header) = header::find(text, is_named_csv, language) {
            Reader::Csv(header)
        } else if is_named_csv
            || (!ends_with(&[".txt", ".md", ".lst"]) && header::is_other_table(text, 2))
        {
            return Err(ReadError::UnknownCsv);
        } else if woefe::matches(text, ends_with(&[".lst"])) {
            Reader::Woefe
        } else {
            let dialect = page::dialect(text);
            let may_be_todo_txt = dialect != Dialect::Org && !chat::matches(text);
            match may_be_todo_txt && todo_txt::matches(text, ends_with(&["todo.txt", "done.txt"])) {
                true => Reader::TodoTxt,
                false => Reader::Text(dialect),
            }
        },
    )
}

/// The name of the format that `text` is in, if it cannot be a text list. A list that is refused
/// cannot be used at all, so in any doubt this gives `None`.
pub(super) fn foreign(text: &str, language: Language) -> Option<&'static str> {
    if has_own_line(text) {
        return None;
    }
    let text = markdown::fenced(text).unwrap_or(text);
    let (_, first_line) = line::lines(text).next()?;
    if icalendar::matches(first_line) {
        Some("iCalendar")
    } else if json::is_certain(text) {
        Some("JSON")
    } else if yaml::matches(text, false, language) && yaml::is_certain(text) {
        Some("YAML")
    } else if header::find(text, false, language).is_some_and(|header| header.is_certain)
        || header::is_other_table(text, 3)
    {
        Some("CSV")
    } else {
        markup(text, first_line)
    }
}

/// The name of the recipe format that `text` is in, if it would be read as junk.
fn unread_recipe(text: &str, name: &str) -> Option<&'static str> {
    // An item of our own exports may hold anything.
    let is_export = text.starts_with("text,category,") || text.contains(",\"items\":[{\"text\":");
    if name.ends_with(".cook") {
        Some("Cooklang")
    } else if is_export || has_own_line(text) {
        None
    } else if recipe::is_paprika(text) {
        Some("Paprika")
    } else {
        (!text.starts_with(['<', '{', '['])
            && recipe::is_cooklang(text)
            && !markdown::is_laid_out_as_export(text))
        .then_some("Cooklang")
    }
}

/// Whether any line is as Shopper writes one. An indented one may continue another format's line.
fn has_own_line(text: &str) -> bool {
    line::untrimmed(text).any(|(_, line)| line::strip_own_marker(line.trim_end()).is_some())
}

fn markup(text: &str, first_line: &str) -> Option<&'static str> {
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
