//! What one line of a text list means.

use super::Known;
use crate::language::text::is_blank;

/// After a `+` or `-`, says that no tick box follows, whatever it looks like. It is a hair space,
/// which the C++ Shopper trims and nobody types.
pub(super) const NO_BOX: char = '\u{200A}';

/// The last is the bullet of Word's Symbol font.
const BULLETS: [char; 12] = [
    '•', '◦', '⁃', '‣', '▪', '■', '●', '○', '◯', '∙', '・', '\u{F0B7}',
];
/// Bullets only if a space follows.
const SPACED_BULLETS: [char; 4] = ['*', '–', '—', '·'];
const EMPTY_BOXES: [char; 8] = ['☐', '□', '▢', '◻', '⬜', '🔲', '❏', '❑'];
const TICKS: [char; 5] = ['✓', '✔', '☑', '☒', '✅'];
/// What phones put unseen before a line: marks of direction, and the place of a picture.
const UNSEEN: [char; 3] = ['\u{200E}', '\u{200F}', '\u{FFFC}'];
const EMOJI_STYLES: [char; 2] = ['\u{FE0E}', '\u{FE0F}'];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum HeadingKind {
    Hashes(usize),
    Brackets,
    Colon,
    Bold,
}

#[derive(Clone, Copy)]
pub(super) enum Line<'a> {
    /// `---` or the like.
    Rule,
    Heading(HeadingKind, &'a str),
    /// `body` is `[Category:]text`.
    Item {
        body: &'a str,
        checked: bool,
    },
}

pub(super) fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(is_blank),
    }
}

/// The lines that are not blank, trimmed, each with its number. LF, CRLF and CR all end a line.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let (mut rest, mut number) = (text, 0);
    std::iter::from_fn(move || {
        while !rest.is_empty() {
            let end = rest.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
            let (line, after) = rest.split_at(end.unwrap_or(rest.len()));
            let ending = if after.starts_with("\r\n") { 2 } else { 1 };
            rest = after.get(ending..).unwrap_or("");
            number += 1;
            let line = trim(line.trim_start_matches(|c| is_blank(c) || UNSEEN.contains(&c)));
            if !line.is_empty() {
                return Some((number, line));
            }
        }
        None
    })
}

/// Reads a trimmed line.
pub(super) fn parse<'a>(line: &'a str, known: Known) -> Line<'a> {
    if is_rule(line) {
        return Line::Rule;
    }
    if let Some((body, checked)) = strip_marks(line) {
        return Line::Item { body, checked };
    }
    match heading(line, known) {
        Some((kind, name)) => Line::Heading(kind, name),
        None => Line::Item {
            body: line,
            checked: false,
        },
    }
}

pub(super) fn is_rule(line: &str) -> bool {
    match line.as_bytes() {
        [first @ (b'-' | b'=' | b'*' | b'_'), rest @ ..] => {
            rest.len() >= 2 && rest.iter().all(|byte| byte == first)
        }
        _ => false,
    }
}

/// What follows a line's marker or bullet and its box, and whether they tick it, if it has any.
pub(super) fn strip_marks(line: &str) -> Option<(&str, bool)> {
    let (rest, checked) = match line.strip_prefix(['-', '+']) {
        Some(rest) if rest.starts_with(NO_BOX) => return Some((trim(rest), line.starts_with('+'))),
        Some(rest) => (trim(rest), line.starts_with('+')),
        None => match strip_bullet(line) {
            Some(rest) => (trim(rest), false),
            None => return strip_box(line),
        },
    };
    strip_box(rest).or(Some((rest, checked)))
}

/// Whether a line starts with a marker, a bullet or a box.
pub(super) fn is_marked(line: &str) -> bool {
    strip_marks(line).is_some()
}

/// Whether `text` starts with a tick.
pub(super) fn is_tick(text: &str) -> bool {
    matches!(strip_box(text), Some((_, true)))
}

fn strip_bullet(line: &str) -> Option<&str> {
    if let Some(rest) = line.strip_prefix(BULLETS) {
        return Some(rest.trim_start_matches(EMOJI_STYLES));
    }
    let rest = match line.bytes().take_while(u8::is_ascii_digit).count() {
        0 => line.strip_prefix(SPACED_BULLETS)?,
        digits if digits + 1 < line.len() => line[digits..].strip_prefix(['.', ')'])?,
        _ => return None,
    };
    (rest.is_empty() || rest.starts_with(is_blank)).then_some(rest)
}

/// What follows a leading tick box, and whether the box is ticked.
pub(super) fn strip_box(text: &str) -> Option<(&str, bool)> {
    let (rest, checked) = match text.chars().next()? {
        '[' => {
            let inside = text[1..].trim_start_matches(is_blank);
            let ticked =
                inside.strip_prefix(|c| matches!(c, 'x' | 'X' | 'v' | 'V') || TICKS.contains(&c));
            let after = ticked.unwrap_or(inside).trim_start_matches(EMOJI_STYLES);
            (trim(after).strip_prefix(']')?, ticked.is_some())
        }
        c if c.is_ascii() => return None,
        c if TICKS.contains(&c) => (&text[c.len_utf8()..], true),
        _ => (text.strip_prefix(EMPTY_BOXES)?, false),
    };
    Some((trim(rest.trim_start_matches(EMOJI_STYLES)), checked))
}

fn heading<'a>(line: &'a str, known: Known) -> Option<(HeadingKind, &'a str)> {
    let after_hashes = line.trim_start_matches('#');
    let hashes = &line[..line.len() - after_hashes.len()];
    if !hashes.is_empty()
        && (hashes.len() > 1 || after_hashes.starts_with(is_blank) || known(after_hashes))
    {
        let closed = after_hashes.strip_suffix(hashes);
        let name = closed.filter(|name| name.ends_with(' '));
        let kind = HeadingKind::Hashes(hashes.len());
        return Some((kind, trim(name.unwrap_or(after_hashes))));
    }
    let between = |open, close| Some(trim(line.strip_prefix(open)?.strip_suffix(close)?));
    if let Some(name) = between("[", "]").filter(|name| !name.contains(['[', ']'])) {
        return Some((HeadingKind::Brackets, name));
    }
    if let Some(name) = between("**", ":**").or_else(|| between("**", "**:")) {
        return Some((HeadingKind::Bold, name));
    }
    if let Some(name) = between("**", "**").filter(|name| known(name)) {
        return Some((HeadingKind::Bold, name));
    }
    let name = line.strip_suffix(':').filter(|name| !name.contains(':'))?;
    Some((HeadingKind::Colon, trim(name)))
}

/// Splits a trimmed `[Category:]text`.
pub(super) fn split_category<'a>(body: &'a str, known: Known) -> (Option<&'a str>, &'a str) {
    let Some(colon) = body.bytes().position(|byte| byte == b':') else {
        return (None, body);
    };
    let (before, after) = (&body[..colon], &body[colon + 1..]);
    let (category, text) = (trim(before), trim(after));
    if category.is_empty() {
        (None, text)
    } else if text.is_empty() || (colon_joins(before, after) && !known(category)) {
        (None, body)
    } else {
        (Some(category), text)
    }
}

/// As [`split_category`], for formats in which a colon is ordinary text.
pub(super) fn split_known_category<'a>(body: &'a str, known: Known) -> (Option<&'a str>, &'a str) {
    match split_category(body, known) {
        (Some(category), text) if known(category) => (Some(category), text),
        _ => (None, body),
    }
}

/// Whether a colon between these is that of a time, a ratio or a web address.
pub(super) fn colon_joins(before: &str, after: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    (before.ends_with(is_digit) && after.starts_with(is_digit)) || after.starts_with("//")
}
