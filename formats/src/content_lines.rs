//! The lines of iCalendar text (RFC 5545), for the import and for the CalDAV client.

use std::borrow::Cow;

use shopper_core::format::plain::line;

/// One property, such as `SUMMARY;LANGUAGE=en:Milk`.
pub struct Property<'a> {
    /// The number of the line that it starts on.
    pub line: usize,
    /// All of it, joined with the indented lines that continue it.
    pub content: Cow<'a, str>,
    /// In upper case. It is empty if the line is not a property.
    pub name: String,
    value_start: usize,
}

/// The properties in `text`, with every other line that is not blank.
pub fn properties(text: &str) -> impl Iterator<Item = Property<'_>> {
    let mut lines = line::untrimmed(text)
        .filter(|(_, line)| !line.is_empty())
        .peekable();
    let joined = std::iter::from_fn(move || {
        let (line, first) = lines.next()?;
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
        let (name, value) = name_and_value(&content).unwrap_or_default();
        Some(Property {
            line,
            name: name.to_ascii_uppercase(),
            value_start: content.len() - value.len(),
            content,
        })
    });
    joined.filter(|property| !property.content.is_empty())
}

/// The name and the value of `NAME;PARAMETER="a:b":value`.
fn name_and_value(content: &str) -> Option<(&str, &str)> {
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

impl Property<'_> {
    /// The value as it is written.
    pub fn value(&self) -> &str {
        &self.content[self.value_start..]
    }

    /// Whether the value is `word`, in any letter case.
    pub fn is(&self, word: &str) -> bool {
        self.value().trim().eq_ignore_ascii_case(word)
    }

    /// The value without its escapes.
    pub fn text(&self) -> String {
        unescaped(self.value())
    }

    /// The texts of a value that is a list.
    pub fn texts(&self) -> impl Iterator<Item = String> + '_ {
        line::split_unescaped(self.value(), ',').map(|text| unescaped(text.trim()))
    }
}

/// Whether a task is done, as its properties say.
#[derive(Default)]
pub struct Completion {
    status: Option<bool>,
    has_other_sign: bool,
}

impl Completion {
    /// Takes in one of the task's properties, and says whether it has a bearing.
    pub fn note(&mut self, property: &Property) -> bool {
        match property.name.as_str() {
            _ if property.is("") => return false,
            "STATUS" => self.status = Some(property.is("COMPLETED") || property.is("CANCELLED")),
            "COMPLETED" => self.has_other_sign = true,
            "PERCENT-COMPLETE" => self.has_other_sign |= property.is("100"),
            _ => return false,
        }
        true
    }

    /// `STATUS` decides, since some apps untick a task by changing that alone.
    pub fn is_done(&self) -> bool {
        self.status.unwrap_or(self.has_other_sign)
    }
}

fn unescaped(value: &str) -> String {
    let mut text = String::with_capacity(value.len());
    let mut chars = value.chars().peekable();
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
