//! The parts of a Markdown page that stand around its items: front matter, fences and quotes.

use super::line;
use crate::format::fields::COLUMNS;

/// Keys that note apps and site generators open their front matter with.
#[rustfmt::skip]
const PROPERTIES: [&str; 14] = [
    "title", "tags", "aliases", "id", "date", "created", "updated", "modified", "author", "type",
    "layout", "cssclasses", "source", "description",
];
const FRONT_MATTER_LINES: usize = 50;

/// How many of the lines that are not blank are properties between two `---`, those included.
///
/// They could also be `Category: item` lines between two rules, so the first must be unlike one.
pub(in crate::format) fn front_matter(text: &str, is_category: &dyn Fn(&str) -> bool) -> usize {
    let mut lines = line::lines(text).map(|(_, line)| line);
    let is_property = |line: &str| {
        line.split_once(':').is_some_and(|(key, value)| {
            let first_word = key.split([' ', '_', '-']).next().unwrap_or(key);
            let is_date = value
                .split(['-', '.', '/'])
                .filter(|it| it.trim().parse::<u16>().is_ok())
                .count()
                >= 2;
            let is_spaced = value.is_empty() || value.starts_with(' ');
            PROPERTIES
                .iter()
                .any(|it| first_word.eq_ignore_ascii_case(it))
                || (key.starts_with(char::is_alphabetic) && is_date)
                || (key.starts_with(char::is_lowercase) && is_spaced && !is_category(key))
        })
    };
    if lines.next() != Some("---") || !lines.next().is_some_and(is_property) {
        return 0;
    }
    for (index, line) in lines.take(FRONT_MATTER_LINES).enumerate() {
        if line == "---" {
            return index + 3;
        } else if !line.contains(':') && !line.starts_with("- ") && line::indent(text, line) == 0 {
            break;
        }
    }
    0
}

/// Whether `line` opens or closes a block of code.
fn is_fence(line: &str) -> bool {
    let language = line.strip_prefix("```");
    language.is_some_and(|word| word.bytes().all(|byte| byte.is_ascii_alphabetic()))
}

/// What stands in a fence around the whole of `text`, as chat programs add one. It starts with
/// the end of the fence's line.
pub fn fenced(text: &str) -> Option<&str> {
    let rest = line::trim(text).strip_suffix("```")?;
    let (opening, inside) = rest.split_at(rest.find(['\r', '\n'])?);
    is_fence(line::trim(opening)).then_some(inside)
}

/// Whether `line` shows nothing on the page: a fence, a comment or the definition of a link.
pub(super) fn is_unseen(line: &str) -> bool {
    let is_comment = |open, close| {
        let inside = line.strip_prefix(open).and_then(|l| l.strip_suffix(close));
        inside.is_some_and(|inside: &str| !inside.contains(close))
    };
    is_fence(line)
        || is_comment("<!--", "-->")
        || is_comment("%%", "%%")
        || (line.starts_with('[') && line.contains("]: http") && !line::is_marked(line))
}

/// `line` without the marks of a quote, however deeply it is nested.
pub(super) fn unquoted(mut line: &str) -> &str {
    // In ">2 kg flour", the sign means "more than".
    let is_quote = |rest: &&str| !rest.starts_with(|c: char| c.is_ascii_digit() || c == '=');
    while let Some(rest) = line.strip_prefix('>').filter(is_quote) {
        line = rest.trim_start();
    }
    line::trim(line)
}

/// The title of a callout such as `[!note]- Title`.
pub(super) fn callout(line: &str) -> Option<&str> {
    let (_, title) = line.strip_prefix("[!")?.split_once(']')?;
    Some(line::trim(title.trim_start_matches(['+', '-'])))
}

/// Whether `text` is laid out line for line as our Markdown export is, with the rule that stands
/// above items with no category. Earlier versions escaped no markup, so none is read in it. With
/// headings alone, an export cannot be told from a page that someone wrote.
pub(super) fn is_exported(text: &str) -> bool {
    is_laid_out_as_export(text) && line::untrimmed(text).any(|(_, line)| line == "---")
}

/// Whether `text` could be our Markdown export, in which every item must stay as it is.
pub fn is_laid_out_as_export(text: &str) -> bool {
    let mut lines = line::untrimmed(text).map(|(_, line)| line).peekable();
    let is_item = |line: &&str| line.starts_with("- [ ] ") || line.starts_with("- [x] ");
    if !lines.next().is_some_and(|title| title.starts_with("# ")) {
        return false;
    }
    while let Some(gap) = lines.next() {
        let heading = lines.next().unwrap_or("");
        let fits = gap.is_empty()
            && (heading == "---" || heading.starts_with("## "))
            && lines.next() == Some("")
            && lines.next_if(is_item).is_some();
        if !fits {
            return false;
        }
        while lines.next_if(is_item).is_some() {}
    }
    true
}

/// Splits `**Category:** text` and `**Category**: text`.
pub(in crate::format) fn bold_category(body: &str) -> Option<(&str, &str)> {
    let (name, rest) = body.strip_prefix("**")?.split_once("**")?;
    let (name, text) = match name.strip_suffix(':') {
        Some(name) => (name, rest),
        None => (name, rest.strip_prefix(':')?),
    };
    Some((name, line::trim(text))).filter(|(_, text)| !text.is_empty())
}

pub(super) fn cells(row: &str) -> impl Iterator<Item = &str> {
    let row = row.strip_prefix('|').unwrap_or(row);
    line::split_unescaped(row, '|')
        .take(COLUMNS)
        .map(line::trim)
}
