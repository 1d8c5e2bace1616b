//! Whether a line that is just a category's name is a heading. It may be something to buy, as in
//! "Milk, Snacks, Bacon", and a wrong guess would lose that item. So in doubt it is no heading.

use super::heading;
use super::line::{self, Dialect};
use crate::format::known::Known;

/// How many of the items below are asked about.
const ASKED: usize = 8;

/// Whether the layout or the items `below` bear out that `text`, a slice of `file`, is the
/// heading of the category `name`.
pub(super) fn is_heading<'a>(
    file: &str,
    (text, name): (&str, &str),
    below: impl Iterator<Item = &'a str>,
    known: Known,
) -> bool {
    let is_item = |it: &&str| {
        let is_heading = heading::read(it, "", false, Dialect::Markdown, known).is_some();
        let body = line::strip_marks(it).map(|(body, _)| body);
        // Below a line with its own category, nothing needs this one.
        let has_category = line::split_known_category(body.unwrap_or(it), known)
            .0
            .is_some();
        !(has_category || line::is_rule(it) || (is_heading && body.is_none()))
    };
    let items = Vec::from_iter(below.take(ASKED).take_while(is_item));
    let Some(next) = items.first() else {
        return false;
    };
    let is_capitals = |it: &str| !it.contains(char::is_lowercase);
    let is_dressed = |it: &str| heading::undressed(it) != it;
    let follows_gap = |it: &str| {
        let above = &file[..line::offset(file, it)];
        let gap = &above[above.trim_end().len()..];
        gap.matches('\n').nth(1).is_some() || gap.contains("\r\r")
    };
    // The first line has no gap above it, so the other paragraphs must show the layout.
    let is_like_others = || {
        let is_name = |it| heading::category(it, Dialect::Markdown, known).is_some();
        line::trim(&file[..line::offset(file, text)]).is_empty()
            && line::lines(file).any(|(_, it)| follows_gap(it) && is_name(it))
    };
    let is_set_apart = (!follows_gap(next) && (follows_gap(text) || is_like_others()))
        || (line::is_marked(next) && line::strip_own_marker(next).is_none())
        || line::indent(file, next) > line::indent(file, text)
        || (is_capitals(text) && !is_capitals(next))
        || (is_dressed(text) && !is_dressed(next));
    let votes = items
        .iter()
        .filter_map(|it| known.belongs(line::strip_marks(it).map_or(it, |(body, _)| body), name));
    is_set_apart || votes.map(|agrees| if agrees { 1 } else { -1 }).sum::<i32>() > 0
}
