//! The lines of a text, and the marks and the colon in each.

use crate::format::known::Known;
use crate::language::text::is_blank;

/// After a `+` or `-`, says that no tick box follows, whatever it looks like. It is a hair space,
/// which the C++ Shopper trims and nobody types.
pub(in crate::format) const NO_BOX: char = '\u{200A}';

/// The last is the bullet of Word's Symbol font.
const BULLETS: [char; 12] = [
    '•', '◦', '⁃', '‣', '▪', '■', '●', '○', '◯', '∙', '・', '\u{F0B7}',
];
/// Bullets only if a space follows.
const SPACED_BULLETS: [char; 4] = ['*', '–', '—', '·'];
/// What Word's bullets become without their font. They are bullets only if a tab follows.
const LETTER_BULLETS: [char; 6] = ['o', '§', 'Ø', 'ü', 'v', 'q'];
const EMPTY_BOXES: [char; 8] = ['☐', '□', '▢', '◻', '⬜', '🔲', '❏', '❑'];
const TICKS: [char; 5] = ['✓', '✔', '☑', '☒', '✅'];
/// What phones put unseen before a line: marks of direction, and the place of a picture.
const UNSEEN: [char; 3] = ['\u{200E}', '\u{200F}', '\u{FFFC}'];
const EMOJI_STYLES: [char; 2] = ['\u{FE0E}', '\u{FE0F}'];

/// Which markup a text list has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    /// Markdown, with what note apps and chats add to it. A list with no markup is read as this.
    Markdown,
    Org,
    /// Bullets, boxes and headings, but the text of each stays as it is.
    Literal,
}

pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(is_blank),
    }
}

/// `text` trimmed, and without the marks that phones put unseen around it.
pub(in crate::format) fn visible(text: &str) -> &str {
    text.trim_matches(|c| is_blank(c) || UNSEEN.contains(&c))
}

pub(in crate::format) fn starts_blank(text: &str) -> bool {
    text.starts_with(is_blank)
}

/// Every line with its number. LF, CRLF and CR all end a line.
pub fn untrimmed(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let (mut rest, mut number) = (text, 0);
    std::iter::from_fn(move || {
        if rest.is_empty() {
            return None;
        }
        let end = rest.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
        let (line, after) = rest.split_at(end.unwrap_or(rest.len()));
        let ending = if after.starts_with("\r\n") { 2 } else { 1 };
        rest = after.get(ending..).unwrap_or("");
        number += 1;
        Some((number, line))
    })
}

/// The lines that are not blank, trimmed, each with its number.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    untrimmed(text).filter_map(|(number, line)| {
        let line = match line.as_bytes() {
            [b'!'..=b'~', ..] => trim(line),
            _ => trim(line.trim_start_matches(|c| is_blank(c) || UNSEEN.contains(&c))),
        };
        (!line.is_empty()).then_some((number, line))
    })
}

/// Where `part`, which is a slice of `text`, starts in it.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}

/// How many spaces and tabs stand before `part`, which is a slice of `text`.
pub fn indent(text: &str, part: &str) -> usize {
    let before = text[..offset(text, part)].bytes().rev();
    before.take_while(|byte| b" \t".contains(byte)).count()
}

/// Splits `text` at each `separator` that has no backslash before it.
pub fn split_unescaped(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_escaped = false;
    text.split(move |c| {
        let splits = c == separator && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        splits
    })
}

/// The body and the tick of a line that is as Shopper writes one: a marker with no space or box
/// after it. No markup is looked for in such a line.
pub(in crate::format) fn strip_own_marker(line: &str) -> Option<(&str, bool)> {
    let rest = line.strip_prefix(['-', '+'])?;
    let is_own = match rest.chars().next()? {
        NO_BOX => true,
        first => {
            // We write a colon before a text that starts with dashes, and after a category.
            let is_heading = line.starts_with("--") && framed(line).is_some();
            !is_blank(first) && !is_rule(line) && strip_box(rest).is_none() && !is_heading
        }
    };
    is_own.then(|| (trim(rest), line.starts_with('+')))
}

/// Whether `line` is the `|---|---|` under a table's header. Org mode draws it as `|---+---|`.
pub fn is_table_rule(line: &str) -> bool {
    line.bytes().all(|byte| b"|-:+ ".contains(&byte)) && line.contains('|') && line.contains('-')
}

/// The name in a line such as `[Name]`.
pub fn in_brackets(line: &str) -> Option<&str> {
    let name = trim(line.strip_prefix('[')?.strip_suffix(']')?);
    (!name.contains(['[', ']']) && strip_box(line).is_none()).then_some(name)
}

/// The name in a line such as `--- Name ---` or `=== Name ===`.
pub(in crate::format) fn framed(line: &str) -> Option<&str> {
    let sign = line.chars().next().filter(|c| "-=*~_–—─━═".contains(*c))?;
    let after = line.trim_start_matches(sign);
    let inside = after.trim_end_matches(sign);
    let signs = line[..line.len() - after.len()].chars().count();
    // With no spaces, these signs are emphasis.
    let is_emphasis = "*~_".contains(sign) && !starts_blank(inside);
    let is_long = signs >= 3 || (signs == 2 && !"*~_".contains(sign) && starts_blank(inside));
    let is_closed = after[inside.len()..].chars().count() >= 2;
    (is_long && is_closed && !is_emphasis && !inside.contains([':', '|']))
        .then(|| trim(inside))
        .filter(|name| name.contains(char::is_alphabetic))
}

pub fn is_rule(line: &str) -> bool {
    match line.as_bytes() {
        [first @ (b'-' | b'=' | b'*' | b'_'), rest @ ..] => {
            rest.len() >= 2 && rest.iter().all(|byte| byte == first)
        }
        _ => false,
    }
}

/// What follows a line's marker or bullet and its box, and whether they tick it, if it has any.
pub fn strip_marks(line: &str) -> Option<(&str, bool)> {
    let (rest, checked) = match line.strip_prefix(['-', '+']) {
        Some(rest) if rest.starts_with(NO_BOX) => return Some((trim(rest), line.starts_with('+'))),
        Some(rest) => (trim(rest), line.starts_with('+')),
        None => match strip_bullet(line) {
            Some(rest) => (trim(rest), false),
            None => return strip_box(line).or_else(|| strip_round_box(line)),
        },
    };
    (strip_box(rest).or_else(|| strip_round_box(rest))).or(Some((rest, checked)))
}

/// As [`strip_box`], for `( )` and `(x)`. In a line of our own, those are text.
fn strip_round_box(text: &str) -> Option<(&str, bool)> {
    let (inside, rest) = text
        .strip_prefix('(')?
        .split_at_checked(usize::from(!text.starts_with("()")))?;
    let rest = rest.strip_prefix(')').filter(|it| starts_blank(it))?;
    ["", " ", "x", "X"]
        .contains(&inside)
        .then(|| (trim(rest), !trim(inside).is_empty()))
}

/// Whether a line starts with a marker, a bullet or a box.
pub fn is_marked(line: &str) -> bool {
    strip_marks(line).is_some()
}

/// Whether `text` starts with a tick.
pub(in crate::format) fn is_tick(text: &str) -> bool {
    matches!(strip_box(text), Some((_, true)))
}

fn strip_bullet(line: &str) -> Option<&str> {
    if let Some(rest) = line.strip_prefix(BULLETS) {
        return Some(rest.trim_start_matches(EMOJI_STYLES));
    }
    let rest = match line.bytes().take_while(u8::is_ascii_digit).count() {
        0 => (line.strip_prefix(SPACED_BULLETS)).or(line
            .strip_prefix(LETTER_BULLETS)
            .filter(|it| it.starts_with('\t')))?,
        digits if digits + 1 < line.len() => {
            let rest = line[digits..].strip_prefix(['.', ')'])?;
            return rest
                .starts_with(|c| is_blank(c) || char::is_alphabetic(c))
                .then_some(rest);
        }
        _ => return None,
    };
    (rest.is_empty() || rest.starts_with(is_blank)).then_some(rest)
}

/// What follows a leading tick box, and whether the box is ticked.
pub(in crate::format) fn strip_box(text: &str) -> Option<(&str, bool)> {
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

/// Splits a trimmed `[Category:]text`.
pub(in crate::format) fn split_category<'a>(
    body: &'a str,
    known: Known,
) -> (Option<&'a str>, &'a str) {
    let Some(colon) = body.bytes().position(|byte| byte == b':') else {
        return (None, body);
    };
    let (before, after) = (&body[..colon], &body[colon + 1..]);
    let (category, text) = (trim(before), trim(after));
    if category.is_empty() {
        (None, text)
    } else if text.is_empty() || (colon_joins(before, after) && !known.has(category)) {
        (None, body)
    } else {
        (Some(category), text)
    }
}

/// As [`split_category`], for formats in which a colon is ordinary text.
pub fn split_known_category<'a>(body: &'a str, known: Known) -> (Option<&'a str>, &'a str) {
    match split_category(body, known) {
        (Some(category), text) if known.has(category) => (Some(category), text),
        _ => (None, body),
    }
}

/// Whether a colon between these is that of a time, a ratio or a web address.
pub(in crate::format) fn colon_joins(before: &str, after: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    (before.ends_with(is_digit) && after.starts_with(is_digit)) || after.starts_with("//")
}
