//! Which lines are headings, and the category that each names.

use std::borrow::Cow;

use super::line::{self, Dialect};
use super::typed::Plain;
use crate::format::known::Known;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// `## Name`, or Org mode's `** Name`, with the number of signs.
    Level(usize),
    Brackets,
    /// `--- Name ---`.
    Framed,
    Colon,
    Bold,
    /// A known category with no sign of being a heading.
    Bare,
    /// Any name that opens a paragraph of bullets, as others in its file do.
    Paragraph,
    /// A known category or a name with a colon that has a bullet, above lines that are indented further.
    Bullet,
    /// The title of a callout, such as `> [!todo] Dairy`.
    Callout,
}

pub(super) struct Heading<'a> {
    pub(super) kind: Kind,
    pub(super) name: Cow<'a, str>,
}

impl<'a> Heading<'a> {
    /// The heading that `text` makes, without its markup, and without its emoji if it is known.
    pub(super) fn new(kind: Kind, text: &'a str, dialect: Dialect, known: Known) -> Self {
        let name = category(text, dialect, known).unwrap_or_else(|| {
            let plain = Plain::new(text, dialect, known.language()).text;
            let name = uncounted(&plain);
            match dialect != Dialect::Literal
                && name != plain
                && !name.is_empty()
                && known.has(name)
            {
                true => name.to_owned().into(),
                false => plain,
            }
        });
        Self { kind, name }
    }
}

/// The known category that `text` is, however it is dressed.
pub(super) fn category<'a>(text: &'a str, dialect: Dialect, known: Known) -> Option<Cow<'a, str>> {
    if known.has(text) {
        return Some(text.into());
    }
    let plain = Plain::new(text, dialect, known.language());
    let name = undressed(&plain.text);
    let is_known = dialect != Dialect::Literal
        && !plain.checked
        && name != text
        && !name.is_empty()
        && known.has(name);
    is_known.then(|| name.to_owned().into())
}

/// `text` without the emoji and the ornaments at its ends.
pub(super) fn undressed(text: &str) -> &str {
    text.trim_matches(|c: char| match c.is_ascii() {
        true => " \t:*_=#-".contains(c),
        false => !c.is_alphanumeric() && !('\u{300}'..='\u{36F}').contains(&c),
    })
}

/// A heading's name without the number in `1. Dairy`, the count in `Dairy (3)`, and the emoji
/// that `:cheese: Dairy` spells out. Only a line that is surely a heading may lose these.
fn uncounted(text: &str) -> &str {
    let is_count = |c: char| c.is_ascii_digit() || "/.()[] ".contains(c);
    let after_emoji = text
        .strip_prefix(':')
        .and_then(|rest| rest.split_once(": "));
    let name = undressed(after_emoji.map_or(text, |(_, name)| name));
    let name = if name.ends_with([')', ']']) {
        name.trim_end_matches(is_count)
    } else {
        name
    };
    let unnumbered = name
        .trim_start_matches(|c: char| c.is_ascii_digit())
        .strip_prefix(['.', ')']);
    undressed(unnumbered.unwrap_or(name))
}

/// Whether `## name` gives just that category, whatever categories the reader knows.
pub fn is_plain(name: &str) -> bool {
    uncounted(name) == name && !Plain::has_markup(name)
}

/// The heading that a line with no marker is, above the line `next`.
pub(super) fn read<'a>(
    text: &'a str,
    next: &str,
    is_first: bool,
    dialect: Dialect,
    known: Known,
) -> Option<Heading<'a>> {
    let heading = |kind, name| Some(Heading::new(kind, name, dialect, known));
    if let Some((kind, name, is_closed)) = signed(text, known) {
        return match is_closed {
            true => Some(Heading::new(kind, name, Dialect::Literal, known)),
            false => heading(kind, name),
        };
    }
    // An item can stand above a rule or be bold too, so only clear cases count.
    let name = category(text, dialect, known);
    if line::is_rule(next) && ((is_first && next.starts_with('=')) || name.is_some()) {
        return heading(Kind::Level(if next.starts_with('=') { 1 } else { 2 }), text);
    }
    let bold = between(text, "**", "**").filter(|name| !name.contains('*'));
    let is_heading =
        |line| signed(line, known).is_some() || category(line, dialect, known).is_some();
    let leads = || line::is_marked(next) || (is_first && is_heading(next));
    match (name, bold) {
        (Some(name), Some(_)) => Some(Heading {
            kind: Kind::Bold,
            name,
        }),
        (Some(name), None) => (dialect != Dialect::Literal).then_some(Heading {
            kind: Kind::Bare,
            name,
        }),
        (None, Some(name)) if leads() || known.has(name) => heading(Kind::Bold, name),
        (None, _) => None,
    }
}

/// The kind and the name of a heading that its signs show to be one, and whether it is closed
/// with hashes. The name of a closed heading is taken as it stands.
fn signed<'a>(text: &'a str, known: Known) -> Option<(Kind, &'a str, bool)> {
    let after_hashes = text.trim_start_matches('#');
    let hashes = &text[..text.len() - after_hashes.len()];
    if !hashes.is_empty()
        && (hashes.len() > 1 || line::starts_blank(after_hashes) || known.has(after_hashes))
    {
        let closed = after_hashes.strip_suffix(hashes);
        let name = closed.filter(|name| name.ends_with(' '));
        let kind = Kind::Level(hashes.len());
        return Some((
            kind,
            line::trim(name.unwrap_or(after_hashes)),
            name.is_some(),
        ));
    }
    if let Some(name) = line::in_brackets(text) {
        return Some((Kind::Brackets, name, false));
    }
    let bold = [("**", ":**"), ("**", "**:"), ("__", ":__"), ("*", ":*")];
    if let Some(name) = bold
        .iter()
        .find_map(|(open, close)| between(text, open, close))
    {
        return Some((Kind::Bold, name, false));
    }
    let name = text.strip_suffix(':').filter(|name| !name.contains(':'))?;
    Some((Kind::Colon, line::trim(name), false))
}

fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    Some(line::trim(text.strip_prefix(open)?.strip_suffix(close)?))
}
