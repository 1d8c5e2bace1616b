//! What to-do apps add to the text of a task: its state, dates, priority and ids.

use super::line;
use crate::format::fields::{Field, Label};
use crate::Language;

/// Obsidian's Tasks puts one of these before each date.
const DATE_SIGNS: [char; 10] = ['📅', '📆', '🗓', '⏳', '⌛', '🛫', '➕', '✅', '❌', '⏰'];
const PRIORITY_SIGNS: [char; 5] = ['🔺', '⏫', '🔼', '🔽', '⏬'];
/// These come before one word: an id, the ids that the task waits for, and what becomes of it.
const WORD_SIGNS: [char; 3] = ['🆔', '⛔', '🏁'];
/// The keys of Dataview fields and TaskPaper tags that mean nothing in a shop.
#[rustfmt::skip]
const KEYS: [&str; 13] = [
    "completion", "done", "due", "scheduled", "start", "created", "cancelled", "priority", "repeat",
    "id", "dependsOn", "onCompletion", "date",
];
/// The states of Org mode and Logseq, and whether each is a tick.
#[rustfmt::skip]
const STATES: [(&str, bool); 9] = [
    ("TODO", false), ("NEXT", false), ("DOING", false), ("LATER", false), ("WAITING", false),
    ("STARTED", false), ("DONE", true), ("CANCELLED", true), ("CANCELED", true),
];
/// The most bytes in a detail in brackets.
const DETAIL_BYTES: usize = 100;

/// What follows a state such as `DONE` or `[/]`, and whether that state is a tick.
pub(super) fn strip_state(text: &str, is_org: bool) -> Option<(&str, bool)> {
    let (word, rest) = text.split_once(' ')?;
    let checked = match word {
        // Org mode means "partly done" by it, and Obsidian means "cancelled".
        "[-]" => !is_org,
        "[/]" | "[>]" | "[<]" | "[?]" | "[!]" | "[*]" => false,
        _ => STATES.iter().find(|(state, _)| *state == word)?.1,
    };
    Some((line::trim(rest), checked))
}

/// `text` without its details, and whether one says that it is done. Gives `None` if it has none.
pub(super) fn without_details(
    text: &str,
    is_org: bool,
    language: Language,
) -> Option<(String, bool)> {
    if !text.bytes().any(|byte| b"[(<@^#:\xE2\xF0".contains(&byte)) {
        return None;
    }
    let (mut plain, mut is_done, mut is_changed) = (String::new(), false, false);
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let starts_word = plain.is_empty() || plain.ends_with(char::is_whitespace);
        let after = match c.is_ascii() {
            true if starts_word => after_tag(rest, is_org),
            true => None,
            false => after_sign(rest),
        };
        if let Some(after) = after {
            is_done |= ["✅", "@done", "[completion::", "(completion::"]
                .iter()
                .any(|start| rest.starts_with(start));
            rest = if starts_word {
                after.trim_start()
            } else {
                after
            };
            is_changed = true;
        } else if let Some((key, value, after)) = field(rest) {
            // Any other field is the writer's own, and stays in sight as a note or an amount.
            plain += &match Label::of(key, language).map(|label| label.field) {
                Some(Field::Quantity | Field::Note | Field::Description) => format!("({value})"),
                _ => format!("({key}: {value})"),
            };
            (rest, is_changed) = (after, true);
        } else {
            plain.push(c);
            rest = &rest[c.len_utf8()..];
        }
    }
    is_changed.then_some((plain, is_done))
}

/// What follows the detail that an emoji opens.
fn after_sign(text: &str) -> Option<&str> {
    let mut chars = text.chars();
    let sign = chars.next()?;
    let value = || {
        chars
            .as_str()
            .trim_start_matches(['\u{FE0F}', ' ', '\u{A0}'])
    };
    if DATE_SIGNS.contains(&sign) {
        let rest = after_date(value())?;
        let is_time = |time: &str| time.starts_with(' ') && time.as_bytes()[3] == b':';
        let time = rest.get(..6).filter(|time| is_time(time));
        Some(&rest[time.map_or(0, str::len)..])
    } else if PRIORITY_SIGNS.contains(&sign) {
        Some(chars.as_str().trim_start_matches('\u{FE0F}'))
    } else if sign == '🔁' {
        let is_rule = |c: char| c.is_ascii_alphanumeric() || " ,".contains(c);
        Some(value().strip_prefix("every")?.trim_start_matches(is_rule))
    } else if WORD_SIGNS.contains(&sign) {
        let is_id = |c: char| c.is_ascii_alphanumeric() || "-_,".contains(c);
        let rest = value().trim_start_matches(is_id);
        let id = &value()[..value().len() - rest.len()];
        // In "⛔ nuts", the sign is a warning.
        let is_detail = match sign {
            '🆔' => !id.is_empty(),
            '🏁' => matches!(id, "keep" | "delete"),
            _ => id.len() >= 6 && id.contains(|c: char| c.is_ascii_digit()),
        };
        is_detail.then_some(rest)
    } else {
        None
    }
}

/// What follows the detail that a word opens: a field, a tag, a timestamp or a block's id.
fn after_tag(text: &str, is_org: bool) -> Option<&str> {
    if let Some((key, _, rest)) = field(text) {
        return KEYS.contains(&key).then_some(rest);
    }
    if let Some((inside, rest)) = bracketed(text) {
        let is_cookie = || inside.contains(['/', '%']) && is_made_of(inside, "/%");
        let is_priority = matches!(inside.as_bytes(), [b'#', b'A'..=b'Z']);
        let is_detail = match text.as_bytes()[0] {
            b'(' => inside.strip_prefix('@').and_then(after_date).is_some(),
            b'<' => after_date(inside).is_some(),
            _ => is_priority || (is_org && (after_date(inside).is_some() || is_cookie())),
        };
        return is_detail.then_some(rest);
    }
    let (word, rest) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
    if let Some(tag) = text.strip_prefix('@') {
        let value = tag.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let key = &tag[..tag.len() - value.len()];
        return match bracketed(value) {
            Some((inside, rest)) if KEYS.contains(&key) || after_date(inside).is_some() => {
                Some(rest)
            }
            _ => (word == "@done").then_some(rest),
        };
    }
    let is_id =
        |id: &str| id.len() >= 4 && id.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-');
    let is_dated = |(key, value)| KEYS.contains(&key) && after_date(value) == Some("");
    let is_detail = word == "#task"
        || (rest.is_empty() && word.strip_prefix('^').is_some_and(is_id))
        || word.split_once(':').is_some_and(is_dated);
    is_detail.then_some(rest)
}

fn is_made_of(text: &str, signs: &str) -> bool {
    text.chars()
        .all(|c| c.is_ascii_digit() || signs.contains(c))
}

/// What stands in the brackets that `text` starts with, and what follows them.
fn bracketed(text: &str) -> Option<(&str, &str)> {
    let close = match text.bytes().next()? {
        b'[' => b']',
        b'(' => b')',
        b'<' => b'>',
        b'{' => b'}',
        _ => return None,
    };
    let end = text.bytes().take(DETAIL_BYTES).position(|b| b == close)?;
    Some((&text[1..end], &text[end + 1..]))
}

/// The key and the value of Dataview's `[key:: value]`, and what follows it.
fn field(text: &str) -> Option<(&str, &str, &str)> {
    let (inside, rest) = bracketed(text).filter(|_| text.starts_with(['[', '(']))?;
    let (key, value) = inside.split_once("::")?;
    let is_key = !key.is_empty()
        && key
            .chars()
            .all(|c| c.is_alphanumeric() || " -_".contains(c));
    is_key.then(|| (key.trim(), value.trim(), rest))
}

/// What follows a date such as `2026-03-14` or `14.03.2026`.
fn after_date(text: &str) -> Option<&str> {
    let (date, rest) = text.split_at_checked(10)?;
    let separators = date.bytes().filter(|byte| !byte.is_ascii_digit());
    (is_made_of(date, "-./") && separators.count() == 2).then_some(rest)
}
