//! Says of each line of a text list whether it is an item, a heading or neither.

use super::comment::Comments;
use super::heading::{self, Heading, Kind};
use super::layout::Layout;
use super::line::{self, Dialect};
use super::{bare, chat, markdown, org, task};
use crate::format::known::Known;
use crate::format::Detail;
use crate::language::labels;

pub(super) struct Line<'a> {
    pub(super) number: usize,
    /// The line as the file has it, trimmed.
    pub(super) whole: &'a str,
    /// The line without its quote marks and its stamp.
    pub(super) text: &'a str,
    /// How deep it stands in an outline, where that can end a heading's reach.
    pub(super) depth: Option<usize>,
    /// What was taken off the line besides its marks, for the report.
    pub(super) dropped: Option<Detail>,
    pub(super) meaning: Meaning<'a>,
}

pub(super) enum Meaning<'a> {
    /// Front matter, a fence, a comment, a chat's notice or the like.
    Other,
    /// `---`, or another line that only ends a section.
    Rule,
    /// The opening of a callout whose title is no category.
    Callout,
    Heading(Heading<'a>),
    /// `body` is `[Category:]text`. A line that `is_own` is as Shopper writes one.
    Item {
        body: &'a str,
        checked: bool,
        is_own: bool,
    },
}

fn item(body: &str, checked: bool) -> Meaning<'_> {
    Meaning::Item {
        body,
        checked,
        is_own: false,
    }
}

/// Whether a heading says that what is below it has no category.
fn is_no_category(name: &str, dialect: Dialect, known: Known) -> bool {
    dialect == Dialect::Markdown
        && !known.has(name)
        && labels::has(
            labels::NO_CATEGORY,
            &labels::spelled(name),
            known.language(),
        )
}

/// Each line that is not blank.
pub(super) fn lines<'a: 'k, 'k>(
    file: &'a str,
    dialect: Dialect,
    known: Known<'k>,
) -> impl Iterator<Item = Line<'a>> + 'k {
    let mut lines = unwrapped(file, dialect, known);
    // A list that opens with a bare heading has shown that it is laid out so.
    let (mut is_first, mut has_items, mut opens_bare) = (true, false, false);
    let layout = Layout::new(file);
    std::iter::from_fn(move || {
        let mut line = lines.next()?;
        if matches!(line.meaning, Meaning::Other) && !line.text.is_empty() {
            let next = lines.clone().find(|next| !next.text.is_empty());
            let context = Context {
                file,
                next,
                is_first,
                dialect,
                known,
                layout: &layout,
            };
            line.meaning = context.meaning(&mut line);
        }
        if let Meaning::Heading(Heading {
            kind: Kind::Bare,
            name,
        }) = &line.meaning
        {
            let below = lines.clone().map(|it| it.text).filter(|it| !it.is_empty());
            match opens_bare || bare::is_heading(file, (line.text, name), below, known) {
                true => opens_bare |= !has_items,
                false => line.meaning = item(line.text, false),
            }
        }
        has_items |= matches!(line.meaning, Meaning::Item { .. });
        is_first &= line.text.is_empty();
        Some(line)
    })
}

/// The lines with their text, which is empty in those that cannot be items. Only a line of our
/// own has its meaning yet, since nothing around it can change that.
fn unwrapped<'a>(
    file: &'a str,
    dialect: Dialect,
    known: Known,
) -> impl Iterator<Item = Line<'a>> + Clone + use<'a> {
    let language = known.language();
    let mut front_matter = markdown::front_matter(file, &|name| known.has(name));
    let mut comments = Comments::new(file);
    let (mut in_drawer, mut is_chat) = (false, None);
    line::lines(file).map(move |(number, whole)| {
        let mut line = Line {
            number,
            whole,
            text: "",
            depth: None,
            dropped: None,
            meaning: Meaning::Other,
        };
        if front_matter > 0 {
            front_matter -= 1;
        } else if dialect == Dialect::Markdown && comments.has(whole) {
            return line;
        } else if let Some((body, checked)) = line::strip_own_marker(whole) {
            line.text = whole;
            line.meaning = Meaning::Item {
                body,
                checked,
                is_own: true,
            };
        } else if dialect == Dialect::Org {
            line.text = if org::is_bookkeeping(whole, &mut in_drawer, language) {
                ""
            } else {
                whole
            };
        } else {
            line.text = whole;
            if dialect == Dialect::Markdown {
                line.text = markdown::unquoted(whole);
                let is_chat = *is_chat.get_or_insert_with(|| chat::matches(file));
                if let Some(message) = chat::message(line.text, is_chat, language) {
                    line.text = message;
                    line.dropped = Some(Detail::Senders);
                }
            }
            if markdown::is_unseen(line.text) {
                line.text = "";
            }
        }
        line
    })
}

/// All that a line's meaning depends on, beside its own text.
struct Context<'a, 'k> {
    file: &'a str,
    next: Option<Line<'a>>,
    is_first: bool,
    dialect: Dialect,
    known: Known<'k>,
    layout: &'k Layout<'a>,
}

impl<'a> Context<'a, '_> {
    fn meaning(&self, line: &mut Line<'a>) -> Meaning<'a> {
        let Self { dialect, known, .. } = *self;
        let (text, next) = (line.text, self.next.as_ref().map_or("", |next| next.text));
        if line::is_rule(text) {
            return Meaning::Rule;
        }
        if let Some(name) = line::framed(text).filter(|_| dialect == Dialect::Markdown) {
            return Meaning::Heading(Heading::new(Kind::Framed, name, dialect, known));
        }
        if let Some((level, title)) = org::headline(text).filter(|_| dialect == Dialect::Org) {
            let untagged = org::without_tags(title);
            line.depth = Some(level);
            line.dropped = untagged.and(Some(Detail::Tags));
            return self.headline(level, untagged.unwrap_or(title), next);
        }
        if let Some((body, checked)) = line::strip_marks(text) {
            if dialect != Dialect::Markdown {
                // In Org mode, a plus sign is only a bullet.
                let is_bullet =
                    dialect == Dialect::Org && text.strip_prefix('+').map(line::trim) == Some(body);
                return item(body, checked && !is_bullet);
            }
            let is_bullet = text.strip_prefix('+').map(line::trim) == Some(body)
                && self.layout.has_plus_bullets();
            let checked = checked && !is_bullet;
            let depth = |line: &Line| line::indent(self.file, line.text);
            // A star above dashes is a heading in the manner of Org mode, with no indent to end it.
            let is_starred = text.starts_with('*') && next.starts_with("- ");
            let is_above = self
                .next
                .as_ref()
                .is_some_and(|next| depth(next) > depth(line));
            let leads = is_above || is_starred;
            line.depth = (is_above || !is_starred).then(|| depth(line));
            let is_bare = !checked && !text[..text.len() - body.len()].contains(['[', '☐']);
            // With items below it, a bullet that ends in a colon is a heading too.
            let signed = || {
                heading::read(body, next, false, dialect, known)
                    .filter(|_| is_above && body.trim_end_matches(['*', '_']).ends_with(':'))
            };
            let name = (leads && is_bare)
                .then(|| heading::category(body, dialect, known).or_else(|| Some(signed()?.name)));
            return match name.flatten() {
                Some(name) => Meaning::Heading(Heading {
                    kind: Kind::Bullet,
                    name,
                }),
                None => item(body, checked),
            };
        }
        let is_quoted = line.whole.starts_with('>') && text.len() < line.whole.len();
        if let Some(title) = markdown::callout(text).filter(|_| is_quoted) {
            let heading = |name| {
                Meaning::Heading(Heading {
                    kind: Kind::Callout,
                    name,
                })
            };
            return heading::category(title, dialect, known).map_or(Meaning::Callout, heading);
        }
        match heading::read(text, next, self.is_first, dialect, known) {
            // Telegram puts `> Name:` above each copied message.
            Some(Heading {
                kind: Kind::Colon,
                name,
            }) if is_quoted
                && !known.has(&name)
                && self
                    .next
                    .as_ref()
                    .is_some_and(|next| !next.whole.starts_with('>')) =>
            {
                Meaning::Other
            }
            Some(heading) => Meaning::Heading(heading),
            None if dialect == Dialect::Markdown
                && self.layout.sets_apart(line.whole, known.language()) =>
            {
                match is_no_category(text, dialect, known) {
                    true => Meaning::Rule,
                    false => Meaning::Heading(Heading::new(Kind::Paragraph, text, dialect, known)),
                }
            }
            None => item(text, false),
        }
    }

    /// A headline of Org mode is a heading if it has something under it, and an item if not.
    fn headline(&self, level: usize, title: &'a str, next: &str) -> Meaning<'a> {
        let is_task = task::strip_state(title, true).is_some();
        let leads = match org::headline(next) {
            Some((deeper, _)) => deeper > level,
            None if is_task => org::is_checkbox(next),
            None => !next.is_empty(),
        };
        let (body, checked) = line::strip_box(title).unwrap_or((title, false));
        let is_category =
            || !is_task && heading::category(title, Dialect::Org, self.known).is_some();
        match body.len() == title.len() && (leads || is_category()) {
            true => Meaning::Heading(Heading::new(
                Kind::Level(level),
                title,
                Dialect::Org,
                self.known,
            )),
            false => item(body, checked),
        }
    }
}
