//! YAML lists, such as Home Assistant's answer to `todo.get_items`.
//!
//! The YAML is rewritten as JSON with the same line numbers, so both have the same keys and rules.
//! Every value becomes a string. Anchors, tags and complex keys are not understood.

use std::iter::Peekable;

use super::collect::Collector;
use super::fields::Label;
use super::plain::{line, markdown};
use super::{json, ReadError};
use crate::Language;

/// How many lines are searched for an item.
const SAMPLE_LINES: usize = 200;
/// Far deeper than any list is nested.
const DEPTH: usize = 64;

/// Whether `text` is YAML with a record for each item. Headings above bullets are valid YAML too,
/// but they are a text list, and so is anything that does not parse, unless it `is_named` as YAML.
pub(super) fn matches(text: &str, is_named: bool, language: Language) -> bool {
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
    if is_named && is_certain(text) && !lines.clone().any(line::is_marked) {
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
                && names_item(&key)
        })
    });
    has_record
        && markdown::front_matter(text, &|_| false) == 0
        && (is_named || to_json(text).is_ok())
}

/// Whether `text` has an indented key, which a text list with lines such as "- name: tags" has not.
pub(super) fn is_certain(text: &str) -> bool {
    let is_key = |line: &str| entry(line).is_some() && !line::is_marked(line);
    line::lines(text).any(|(_, line)| is_key(line) && line::indent(text, line) > 0)
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), ReadError> {
    let json = to_json(text).map_err(|line| ReadError::BrokenYaml { line })?;
    for (number, line) in line::lines(text) {
        if line.starts_with('#') && line::indent(text, line) == 0 {
            out.skip_line(number, line);
        }
    }
    json::read(&json, &json, out).map_err(|error| match error {
        ReadError::BrokenJson { line, .. } => ReadError::BrokenYaml { line },
        ReadError::UnknownJson => ReadError::UnknownYaml,
        other => other,
    })
}

fn is_unseen(line: &str) -> bool {
    line.is_empty() || line.starts_with(['#', '%']) || line == "---" || line == "..."
}

/// The key and the value of `key: value`.
fn entry(text: &str) -> Option<(String, &str)> {
    let (key, rest) = match text.starts_with(['"', '\'']) {
        true => quoted(text)?,
        false if text.starts_with(['[', '{']) => return None,
        false => {
            let colon = text.find(": ").or(text.strip_suffix(':').map(str::len))?;
            (text[..colon].trim_end().to_owned(), &text[colon..])
        }
    };
    let value = rest.trim_start().strip_prefix(':')?.trim();
    Some((key, if value.starts_with('#') { "" } else { value }))
}

/// A sequence or a mapping that is still open.
struct Block {
    indent: usize,
    is_sequence: bool,
}

#[derive(Default)]
struct Writer {
    json: String,
    open: Vec<Block>,
    /// Whether a key or a dash still waits for its value.
    waits: bool,
}

impl Writer {
    /// Starts an element or an entry at `indent`. Gives `None` if none can stand there.
    fn start(&mut self, indent: usize, is_sequence: bool) -> Option<()> {
        // A sequence may stand at the indent of its key.
        let is_inside = |block: &Block| {
            indent > block.indent || (indent == block.indent && is_sequence && !block.is_sequence)
        };
        if self.open.is_empty() || (self.waits && self.open.last().is_some_and(is_inside)) {
            self.open.push(Block {
                indent,
                is_sequence,
            });
            self.json.push(if is_sequence { '[' } else { '{' });
        } else {
            self.close(|block| {
                block.indent > indent
                    || (block.indent == indent && block.is_sequence && !is_sequence)
            });
            self.open
                .last()
                .filter(|block| block.indent == indent && block.is_sequence == is_sequence)?;
            self.json.push(',');
        }
        self.waits = true;
        (self.open.len() <= DEPTH).then_some(())
    }

    fn close(&mut self, is_over: impl Fn(&Block) -> bool) {
        if std::mem::take(&mut self.waits) {
            self.json.push_str("null");
        }
        while let Some(block) = self.open.last().filter(|block| is_over(block)) {
            self.json.push(if block.is_sequence { ']' } else { '}' });
            self.open.pop();
        }
    }

    fn string(&mut self, text: &str) {
        self.json += &serde_json::Value::from(text).to_string();
    }

    fn plain(&mut self, text: &str) {
        match text.trim() {
            "null" | "~" => self.json.push_str("null"),
            text => self.string(text),
        }
    }

    /// Writes a line, with those of `lines` that continue its value.
    fn line<'a>(
        &mut self,
        whole: &str,
        lines: &mut Peekable<impl Iterator<Item = (usize, &'a str)>>,
    ) -> Option<()> {
        let whole = whole.trim_end();
        let mut rest = whole.trim_start();
        while rest == "-" || rest.starts_with("- ") {
            self.start(whole.len() - rest.len(), true)?;
            rest = rest[1..].trim_start();
        }
        if let Some((key, value)) = entry(rest) {
            self.start(whole.len() - rest.len(), false)?;
            self.string(&key);
            self.json.push(':');
            rest = value;
        }
        if rest.is_empty() {
            return Some(());
        }
        let indent = self.open.last().filter(|_| self.waits)?.indent;
        (whole.len() - rest.len() > indent).then_some(())?;
        self.waits = false;
        let is_block = rest.starts_with(['|', '>']);
        let is_plain = !is_block && !rest.starts_with(['"', '\'', '[', '{']);
        let uncommented = |text: &'_ str| match is_plain {
            true => text.split(" #").next().unwrap_or(text).len(),
            false => text.len(),
        };
        let mut value = rest[..if is_block { 0 } else { uncommented(rest) }].to_owned();
        let continues =
            |line: &str| line.trim().is_empty() || line.len() - line.trim_start().len() > indent;
        while let Some((_, more)) = lines.next_if(|(_, line)| continues(line)) {
            let more = more.trim();
            if more.is_empty() || (is_plain && more.starts_with('#')) {
                continue;
            }
            // A key that is indented too far would otherwise end up in the text.
            if is_plain && more.contains(": ") {
                return None;
            }
            match rest.starts_with('"') && value.ends_with('\\') && !value.ends_with("\\\\") {
                true => value.truncate(value.len() - 1),
                false => value.push(' '),
            }
            value.push_str(&more[..uncommented(more)]);
        }
        match (is_block, is_plain) {
            (true, _) => self.string(&value),
            (_, true) => self.plain(&value),
            _ => self.flow(&value)?,
        }
        Some(())
    }

    /// Writes a value in quotes, brackets or braces. The JSON parser checks how they nest.
    fn flow(&mut self, mut rest: &str) -> Option<()> {
        while let Some(c) = rest.chars().next().filter(|&c| c != '#') {
            if "[]{},:".contains(c) {
                self.json.push(c);
                rest = &rest[1..];
            } else if c == '"' || c == '\'' {
                let (text, after) = quoted(rest)?;
                self.string(&text);
                rest = after;
            } else {
                let ends =
                    |&(at, c): &(usize, char)| "[]{},".contains(c) || rest[at..].starts_with(": ");
                let end = rest.char_indices().find(ends)?.0;
                self.plain(&rest[..end]);
                rest = &rest[end..];
            }
            rest = rest.trim_start();
        }
        Some(())
    }
}

/// The JSON for `text`, or the line that is not understood.
fn to_json(text: &str) -> Result<String, usize> {
    let mut writer = Writer::default();
    let (mut lines, mut written) = (line::untrimmed(text).peekable(), 1);
    while let Some((number, line)) = lines.next() {
        if line.trim_end() == "---" {
            writer.close(|_| true);
        } else if !is_unseen(line.trim()) {
            writer.json.extend((written..number).map(|_| '\n'));
            written = number;
            writer.line(line, &mut lines).ok_or(number)?;
        }
    }
    writer.close(|_| true);
    Ok(writer.json)
}

/// The text in the quotes that `text` starts with, and what follows them.
fn quoted(text: &str) -> Option<(String, &str)> {
    let mut chars = text.chars();
    let (quote, mut inside) = (chars.next()?, String::new());
    loop {
        inside.push(match chars.next()? {
            '\'' if quote == '\'' && chars.as_str().starts_with('\'') => chars.next()?,
            c if c == quote => return Some((inside, chars.as_str())),
            '\\' if quote == '"' => escaped(&mut chars)?,
            c => c,
        });
    }
}

/// The character that a backslash and the next of `chars` stand for.
fn escaped(chars: &mut std::str::Chars) -> Option<char> {
    let digits = match chars.next()? {
        'x' => 2,
        'u' => 4,
        'U' => 8,
        '_' => return Some('\u{A0}'),
        c if c.is_ascii_alphanumeric() => return "0abtnvfreNLP".contains(c).then_some(' '),
        c => return Some(c),
    };
    let code = (0..digits).try_fold(0, |code, _| Some(code << 4 | chars.next()?.to_digit(16)?));
    char::from_u32(code?)
}
