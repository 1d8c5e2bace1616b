//! The tasks of an iCalendar file (RFC 5545), as Nextcloud, Thunderbird and Tasks.org save them.

use std::borrow::Cow;

use crate::content_lines::{properties, Completion, Property};
use shopper_core::format::collect::Collector;
use shopper_core::format::fields::{self, Field};
use shopper_core::format::{Detail, ReadError};

/// Some programs fold a line in the middle of a letter. This moves each such fold behind the
/// letter, so that the bytes are UTF-8 again. Any other file comes back as it is.
pub(crate) fn with_whole_letters(bytes: &[u8]) -> Cow<'_, [u8]> {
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
    completion: Completion,
}

/// An event, an alarm or another component that is passed over with all that it holds.
struct Skipped {
    line: usize,
    opening: String,
    depth: usize,
}

pub(crate) fn read(text: &str, out: &mut Collector) -> Result<(), ReadError> {
    let (mut task, mut skipped) = (None::<Task>, None::<Skipped>);
    let (mut has_tasks, mut has_events) = (false, false);
    for property in properties(text) {
        let (number, name, content) = (property.line, &property.name, &property.content);
        let is = |word: &str| property.is(word);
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
            ("" | "END", _) => out.skip_line(number, content),
            _ if is("") => {}
            (_, Some(open)) => open.set(&property, out),
            (_, None) => out.skip_field(name),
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
    fn set(&mut self, property: &Property, out: &mut Collector) {
        let text = || property.text().trim().to_owned();
        if self.completion.note(property) {
            return;
        }
        match property.name.as_str() {
            "SUMMARY" if self.summary.is_empty() => self.summary = text(),
            "DESCRIPTION" if self.description.is_empty() => self.description = text(),
            "CATEGORIES" => {
                for category in property.texts() {
                    if self.category.is_empty() {
                        self.category = category;
                        continue;
                    }
                    out.skip_detail(Detail::TaskCategories);
                    if out.known.has(&category) && !out.known.has(&self.category) {
                        self.category = category;
                    }
                }
            }
            name => out.skip_field(name),
        }
    }

    /// Adds the task, which ends on line `last`.
    fn push(&self, last: usize, out: &mut Collector) -> Result<(), ReadError> {
        let value = |field| match field {
            Field::Text => self.summary.as_str(),
            Field::Description => &self.description,
            Field::Category => &self.category,
            Field::Checked if self.completion.is_done() => "x",
            _ => "",
        };
        if !fields::push(self.line, value, out)? {
            out.skip_lines((self.line, last), "BEGIN:VTODO");
        }
        Ok(())
    }
}
