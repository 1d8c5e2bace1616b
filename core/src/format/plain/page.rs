//! Reads a whole text list: gives each item its heading, and reports the other lines.

use super::aside::Asides;
use super::grid::{self, Grid};
use super::heading::{Heading, Kind};
use super::line::{self, Dialect};
use super::outline::{self, Line, Meaning};
use super::typed::{self, Plain};
use super::{markdown, org, priced};
use crate::format::bill::{Basis, Charge};
use crate::format::collect::Collector;
use crate::format::known::Known;
use crate::format::message::several;
use crate::format::ReadError;
use crate::item::note;
use crate::language::labels;
use crate::Entry;

/// The dialect that the content of a text list shows.
pub fn dialect(file: &str) -> Dialect {
    let first = line::lines(file).next().map_or("", |(_, line)| line);
    if line::strip_own_marker(first).is_some() {
        Dialect::Markdown
    } else if markdown::is_exported(file) {
        Dialect::Literal
    } else if org::matches(file) {
        Dialect::Org
    } else {
        Dialect::Markdown
    }
}

pub fn read(file: &str, dialect: Dialect, out: &mut Collector) -> Result<(), ReadError> {
    let (known, language) = (out.known, out.known.language());
    let Some(first_other) = read_own_lines(file, out)? else {
        return Ok(());
    };
    let is_lone_line = line::lines(file).nth(1).is_none();
    // A Markdown table, and the line that its next row would be on.
    let mut table: Option<(Grid, usize)> = None;
    for_each_item(file, dialect, out, |item, out| {
        let Item {
            number,
            body,
            section,
            line,
            ..
        } = item;
        match &mut table {
            _ if number < first_other => return Ok(()),
            Some((grid, next)) if *next == number && grid::is_row(line.text) => {
                *next += 1;
                return grid.read(line, section, out);
            }
            _ if item.is_own => {
                let (category, text) = line::split_category(body, known);
                return item.push(text, category.or(section), item.checked, out);
            }
            _ if body.len() == line.text.len() && body.contains('|') => {
                if let Some((grid, _)) = &table {
                    grid.close(out);
                }
                table = Grid::open(file, line, dialect, known).map(|grid| (grid, number + 1));
                if table.is_some() || line::is_table_rule(body) {
                    out.skip_line(number, line.whole);
                    return Ok(());
                }
            }
            _ => {}
        }
        // A colon in front says that all the rest is text.
        if let Some(text) = body.strip_prefix(':') {
            return item.push(line::trim(text), section, item.checked, out);
        }
        let plain = Plain::new(body, dialect, language);
        plain.report(out);
        let checked = item.checked || plain.checked;
        if let Some((term, more)) = plain
            .text
            .split_once(" :: ")
            .filter(|_| dialect == Dialect::Org)
        {
            return item.push(
                &note::with_more(term, more, language),
                section,
                checked,
                out,
            );
        }
        let is_bulleted = body.len() < line.text.len() && markdown::bold_category(body).is_none();
        let priced = (item.is_free.then(|| priced::split(&plain.text, language))).flatten();
        let (named, price) = priced.unwrap_or((&plain.text, ""));
        if price.parse().is_ok_and(|sum| out.is_total(named, sum)) {
            out.skip_line(number, line.whole);
            return Ok(());
        }
        let (category, text) = match typed::split(named, is_bulleted, known) {
            (Some(name), text) if is_described(named, (name, text), section, known) => {
                (None, named)
            }
            split => split,
        };
        if item.may_be_several && priced.is_none() {
            if let Some(texts) = several::read(text, is_lone_line, number, out) {
                let mut push = |text: &String| item.push(text, category.or(section), checked, out);
                return texts.iter().try_for_each(&mut push);
            }
        }
        // Some apps write a zero where an item has no amount.
        let uncounted = text.strip_prefix("0 ").map(line::trim).filter(|it| {
            item.is_free
                && (text.starts_with("0  ")
                    || known.entry(it, language).is_some_and(|it| it.is_product()))
        });
        let before = out.count();
        item.push(
            uncounted.unwrap_or(text),
            category.or(section),
            checked,
            out,
        )?;
        if priced.is_some() && out.count() > before {
            // A sum after a line is what that line costs, unless it follows an "@".
            let is_each = plain.text[named.len()..].contains('@');
            out.charge(Charge {
                price,
                basis: if is_each { Basis::One } else { Basis::Line },
                ..Charge::default()
            });
        }
        Ok(())
    })?;
    if let Some((grid, _)) = table {
        grid.close(out);
    }
    Ok(())
}

/// Whether `body`, which splits into `name` and `text`, is an item with a remark, as
/// `Yoghurt: Greek` is under the heading Dairy.
fn is_described(
    body: &str,
    (name, text): (&str, &str),
    section: Option<&str>,
    known: Known,
) -> bool {
    let is_spaced = body.strip_suffix(text).is_some_and(|it| it.ends_with(' '));
    let is_place = || labels::has(labels::PLACES, &labels::spelled(name), known.language());
    section.is_some_and(|section| {
        is_spaced
            && !known.has(name)
            && !is_place()
            && (known.has(section) || known.names_product(name))
    })
}

/// Reads the lines of our own that `file` opens with, and gives the number of the first other
/// line. Most lists have no other, and this is the quick way through them.
fn read_own_lines(file: &str, out: &mut Collector) -> Result<Option<usize>, ReadError> {
    for (number, line) in line::lines(file) {
        let Some((body, checked)) = line::strip_own_marker(line) else {
            return Ok(Some(number));
        };
        match line::split_category(body, out.known) {
            (_, "") => return Ok(Some(number)),
            (category, text) => out.push(number, text, category, checked)?,
        }
    }
    Ok(None)
}

/// A line that is an item.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub(super) number: usize,
    /// `[Category:]text`.
    pub body: &'a str,
    /// The heading that it stands under.
    pub section: Option<&'a str>,
    pub checked: bool,
    is_own: bool,
    /// Whether it is imported, and from no export of ours. Then it may hold a price.
    is_free: bool,
    /// Whether a comma in it can part two items. In a recipe, one leads to a remark.
    may_be_several: bool,
    line: &'a Line<'a>,
}

impl Item<'_> {
    /// Adds the item, or reports its line if `text` is blank.
    pub fn push(
        &self,
        text: &str,
        category: Option<&str>,
        checked: bool,
        out: &mut Collector,
    ) -> Result<(), ReadError> {
        let before = out.count();
        out.push(self.number, text, category, checked)?;
        if out.count() == before {
            out.skip_line(self.number, self.line.whole);
        }
        Ok(())
    }
}

/// The heading that is in force.
struct Section<'a> {
    heading: Heading<'a>,
    number: usize,
    whole: &'a str,
    depth: Option<usize>,
    has_items: bool,
    /// The heading's category, until an item takes it.
    unused: Option<String>,
}

impl Section<'_> {
    /// Ends the section, and reports a heading that gave no item its category.
    fn close(self, out: &mut Collector) {
        match (self.unused, self.has_items) {
            (Some(_), true) => out.skip_earlier_line(self.number, self.whole),
            (Some(_), false) => out.skip_line(self.number, self.whole),
            (None, _) => {}
        }
    }
}

pub fn for_each_item(
    file: &str,
    dialect: Dialect,
    out: &mut Collector,
    mut each: impl FnMut(Item, &mut Collector) -> Result<(), ReadError>,
) -> Result<(), ReadError> {
    let (mut open, known) = (None::<Section>, out.known);
    let title = title(file, dialect, known);
    let is_free =
        out.is_import() && dialect != Dialect::Literal && !markdown::is_laid_out_as_export(file);
    let mut asides = (is_free && dialect == Dialect::Markdown).then(|| Asides::new(file, known));
    for mut line in outline::lines(file, dialect, known) {
        asides.iter_mut().for_each(|it| it.sift(&mut line));
        let Line {
            number,
            whole,
            text,
            depth,
            ..
        } = line;
        if let Some(what) = line.dropped.filter(|_| !text.is_empty()) {
            out.skip_detail(what);
        }
        let ends_section = |open: &Section| match &line.meaning {
            Meaning::Heading(_) => true,
            Meaning::Rule => number != open.number + 1 || !line::is_rule(text),
            Meaning::Callout => open.heading.kind == Kind::Callout,
            Meaning::Item { .. } => depth.zip(open.depth).is_some_and(|(own, open)| own <= open),
            Meaning::Other => false,
        };
        if let Some(ended) = open.take_if(|open| ends_section(open)) {
            ended.close(out);
        }
        match line.meaning {
            Meaning::Item {
                body,
                checked,
                is_own,
            } => {
                let before = out.count();
                let section = open.as_ref().map(|open| &*open.heading.name);
                each(
                    Item {
                        number,
                        body,
                        section,
                        checked,
                        is_own,
                        is_free,
                        may_be_several: asides.as_ref().is_some_and(|it| !it.is_in_recipe()),
                        line: &line,
                    },
                    out,
                )?;
                if out.count() > before && out.is_recipe != Some(false) {
                    out.is_recipe = Some(asides.as_ref().is_some_and(Asides::is_under_ingredients));
                }
                if let Some(open) = open.as_mut().filter(|_| out.count() > before) {
                    open.has_items = true;
                    open.unused
                        .take_if(|unused| out.last_category() == Some(unused));
                }
            }
            Meaning::Heading(heading) if title != Some(number) => {
                let unused = Entry::new("", Some(&heading.name), false).category;
                if unused.is_none() {
                    out.skip_line(number, whole);
                }
                open = Some(Section {
                    heading,
                    number,
                    whole,
                    depth,
                    has_items: false,
                    unused,
                });
            }
            _ => out.skip_line(number, whole),
        }
    }
    open.into_iter().for_each(|last| last.close(out));
    Ok(())
}

/// The first line, if it is a heading that is no category and is the only one of its kind.
fn title(file: &str, dialect: Dialect, known: Known) -> Option<usize> {
    let mut lines =
        outline::lines(file, dialect, known).filter(|line| !matches!(line.meaning, Meaning::Other));
    let first = lines.next()?;
    let Meaning::Heading(Heading { kind, name }) = first.meaning else {
        return None;
    };
    let is_sibling =
        |line: Line| matches!(line.meaning, Meaning::Heading(other) if other.kind == kind);
    (!known.has(name.trim_end_matches(':')) && !lines.any(is_sibling)).then_some(first.number)
}
