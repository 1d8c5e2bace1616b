//! The tasks of an iCalendar file (RFC 5545), as Nextcloud, Thunderbird and Tasks.org save them.

use std::borrow::Cow;

use super::collect::Collector;
use super::fields::{self, Field};
use super::known::Known;
use super::plain::line;
use super::ReadError;

/// Whether a file that opens with `first_line` is in this format.
pub(super) fn matches(first_line: &str) -> bool {
    ["BEGIN:VCALENDAR", "BEGIN:VTODO"]
        .iter()
        .any(|opening| first_line.eq_ignore_ascii_case(opening))
}

/// Some programs fold a line in the middle of a letter. This moves each such fold behind the
/// letter, so that the bytes are UTF-8 again. Any other file comes back as it is.
pub(super) fn with_whole_letters(bytes: &[u8]) -> Cow<'_, [u8]> {
    if !bytes.starts_with(b"BEGIN:V") || std::str::from_utf8(bytes).is_ok() {
        return bytes.into();
    }
    let mut mended = bytes.to_vec();
    for at in 1..mended.len().saturating_sub(2) {
        if let [b'\n', b' ' | b'\t', 0x80..=0xBF] = mended[at..at + 3] {
            let start = at - usize::from(mended[at - 1] == b'\r');
            mended[start..at + 3].rotate_right(1);
        }
    }
    match std::str::from_utf8(&mended) {
        Ok(_) => mended.into(),
        Err(_) => bytes.into(),
    }
}

#[derive(Default)]
struct Task {
    line: usize,
    summary: String,
    description: String,
    category: String,
    is_done: bool,
}

/// An event, an alarm or another component that is passed over with all that it holds.
struct Skipped {
    line: usize,
    opening: String,
    depth: usize,
}

pub(super) fn read(text: &str, known: Known, out: &mut Collector) -> Result<(), ReadError> {
    let (mut task, mut skipped) = (None::<Task>, None::<Skipped>);
    let (mut has_tasks, mut has_events) = (false, false);
    for (number, content) in unfolded(text) {
        let (name, value) = property(&content).unwrap_or_default();
        let name = name.to_ascii_uppercase();
        let is = |word: &str| value.trim().eq_ignore_ascii_case(word);
        if let Some(component) = &mut skipped {
            component.depth += usize::from(name == "BEGIN");
            component.depth -= usize::from(name == "END");
            if component.depth == 0 {
                out.skip_lines((component.line, number), &component.opening);
                skipped = None;
            }
            continue;
        }
        match (name.as_str(), &mut task) {
            ("BEGIN" | "END", None) if is("VCALENDAR") => {}
            ("BEGIN", None) if is("VTODO") => {
                task = Some(Task {
                    line: number,
                    ..Task::default()
                })
            }
            ("BEGIN", Some(open)) if is("VTODO") => {
                return Err(ReadError::BrokenCalendar { line: open.line })
            }
            ("BEGIN", _) => {
                has_events |= is("VEVENT") || is("VJOURNAL");
                skipped = Some(Skipped {
                    line: number,
                    opening: content.to_string(),
                    depth: 1,
                });
            }
            ("END", Some(open)) if is("VTODO") => {
                open.push(number, out)?;
                (task, has_tasks) = (None, true);
            }
            ("" | "END", _) => out.skip_line(number, &content),
            _ if value.trim().is_empty() => {}
            (_, Some(open)) => open.set(&name, value, known, out),
            (_, None) => out.skip_field(&name),
        }
    }
    match task
        .map(|task| task.line)
        .or(skipped.map(|skipped| skipped.line))
    {
        Some(line) => Err(ReadError::BrokenCalendar { line }),
        None if has_events && !has_tasks => Err(ReadError::NoTasks),
        None => Ok(()),
    }
}

impl Task {
    fn set(&mut self, name: &str, value: &str, known: Known, out: &mut Collector) {
        let is = |word: &str| value.trim().eq_ignore_ascii_case(word);
        match name {
            "SUMMARY" if self.summary.is_empty() => self.summary = unescaped(value),
            "DESCRIPTION" if self.description.is_empty() => self.description = unescaped(value),
            "STATUS" => self.is_done |= is("COMPLETED") || is("CANCELLED"),
            "COMPLETED" => self.is_done = true,
            "PERCENT-COMPLETE" => self.is_done |= is("100"),
            "CATEGORIES" => {
                for category in line::split_unescaped(value, ',').map(unescaped) {
                    if self.category.is_empty() {
                        self.category = category;
                        continue;
                    }
                    out.skip_detail("all but one of each task's categories");
                    if known(&category) && !known(&self.category) {
                        self.category = category;
                    }
                }
            }
            _ => out.skip_field(name),
        }
    }

    /// Adds the task, which ends on line `last`.
    fn push(&self, last: usize, out: &mut Collector) -> Result<(), ReadError> {
        let value = |field| match field {
            Field::Text => self.summary.as_str(),
            Field::Description => &self.description,
            Field::Category => &self.category,
            Field::Checked if self.is_done => "x",
            _ => "",
        };
        if !fields::push(self.line, value, out)? {
            out.skip_lines((self.line, last), "BEGIN:VTODO");
        }
        Ok(())
    }
}

/// Each line with the indented lines that continue it, and the number that it starts on.
fn unfolded(text: &str) -> impl Iterator<Item = (usize, Cow<'_, str>)> {
    let mut lines = line::untrimmed(text)
        .filter(|(_, line)| !line.is_empty())
        .peekable();
    let joined = std::iter::from_fn(move || {
        let (number, first) = lines.next()?;
        let mut content = Cow::Borrowed(first.trim_start());
        // A calendar that was pasted with an indent has it before every line.
        let indent = &first[..first.len() - content.len()];
        let continues = |line: &str| {
            line.strip_prefix(indent)
                .is_some_and(|rest| rest.starts_with([' ', '\t']))
        };
        while let Some((_, more)) =
            lines.next_if(|(_, line)| !content.is_empty() && continues(line))
        {
            content.to_mut().push_str(&more[indent.len() + 1..]);
        }
        Some((number, content))
    });
    joined.filter(|(_, content)| !content.is_empty())
}

/// The name and the value of `NAME;PARAMETER="a:b":value`.
fn property(content: &str) -> Option<(&str, &str)> {
    let mut is_quoted = false;
    let (head, value) = content.split_once(|c| {
        is_quoted ^= c == '"';
        c == ':' && !is_quoted
    })?;
    let name = head.split(';').next()?;
    let is_name = name
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
    is_name.then_some((name, value))
}

fn unescaped(value: &str) -> String {
    let mut text = String::with_capacity(value.len());
    let mut chars = value.trim().chars().peekable();
    while let Some(c) = chars.next() {
        text.push(
            match chars.next_if(|&next| c == '\\' && "\\,;:nN".contains(next)) {
                Some('n' | 'N') => '\n',
                escaped => escaped.unwrap_or(c),
            },
        );
    }
    text
}
