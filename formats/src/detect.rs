//! Tells which format a file is in.

use shopper_core::format::plain::line::{self, Dialect};
use shopper_core::format::plain::{chat, markdown, page};
use shopper_core::format::table::header::{self, Header};
use shopper_core::format::{foreign, ReadError};
use shopper_core::Language;

use crate::{json, recipe, todo_txt, woefe, yaml};

/// How a file is to be read.
pub(crate) enum Reader<'a> {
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
pub(crate) fn reader<'a>(
    text: &'a str,
    name: &str,
    language: Language,
) -> Result<Reader<'a>, ReadError> {
    let ends_with = |endings: &[&str]| endings.iter().any(|ending| name.ends_with(ending));
    let Some((_, first_line)) = line::lines(text).next() else {
        return Ok(Reader::Text(Dialect::Markdown));
    };
    let is_page = first_line.starts_with(['<', '{']) || foreign::is_json(text);
    let is_named_csv = ends_with(&[".csv", ".tsv"]);
    let is_named_yaml = ends_with(&[".yaml", ".yml"]);
    Ok(
        if ends_with(&["-shopper.txt"]) && foreign::name(text, language).is_none() {
            Reader::Text(page::dialect(text))
        } else if let Some(found) = is_page.then(|| recipe::ingredients(text)).flatten() {
            Reader::Recipe(found)
        } else if let Some(format) = unread_recipe(text, name) {
            return Err(ReadError::UnreadRecipe { format });
        } else if let Some(markup) = foreign::markup(text, first_line) {
            return Err(match markup {
                "HTML" => ReadError::NoRecipe,
                _ => ReadError::NotText,
            });
        } else if foreign::is_calendar(first_line) {
            Reader::ICalendar
        } else if let Some(json) = json::find(text).or(ends_with(&[".json"]).then_some(text)) {
            Reader::Json(json)
        } else if ends_with(&[".org"]) {
            Reader::Text(Dialect::Org)
        } else if !is_named_csv
            && !foreign::has_own_line(text)
            && foreign::looks_like_yaml(text, is_named_yaml, language)
            && (is_named_yaml
                || first_line.starts_with("todo.")
                || !matches!(yaml::to_json(text), Err(ReadError::BrokenYaml { .. })))
        {
            Reader::Yaml
        } else if let Some(header) = header::find(text, is_named_csv, language) {
            Reader::Csv(header)
        } else if (is_named_csv && text.contains([',', ';', '\t', '"']))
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

/// The name of the recipe format that `text` is in, if it would be read as junk.
fn unread_recipe(text: &str, name: &str) -> Option<&'static str> {
    // An item of our own exports may hold anything.
    let is_export = text.starts_with("text,category,") || text.contains(",\"items\":[{\"text\":");
    if name.ends_with(".cook") {
        Some("Cooklang")
    } else if is_export || foreign::has_own_line(text) {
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
