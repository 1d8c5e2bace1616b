//! What an import leaves out, in a form that stays small however large the file is.

use std::collections::BTreeSet;
use std::fmt;

use crate::error::Error;
use crate::language::text;
use crate::Price;

/// How many lines are given one by one. After that, neighbours are given as a range.
const SINGLE_LINES: usize = 1000;
/// How many names of fields are given. After that, their values are counted.
const FIELDS: usize = 1000;
/// How many characters of a line or a name are given.
const SHOWN_CHARS: usize = 80;

/// Something in an imported file that is in none of its items.
///
/// It is displayed as one line, such as `line 1: # Saturday` or `column "Shop"`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LeftOut {
    /// A line, or a range of lines with no item among them. Lines are counted from 1.
    Lines {
        /// Where it starts.
        first: usize,
        /// Where it ends, which is `first` for a single line.
        last: usize,
        /// The text of the first line, cut short if it is long.
        text: String,
    },
    /// A table's column that held something, by its label, or by its number if it has none.
    Column(String),
    /// A field of JSON, YAML or iCalendar that held something, by its name.
    Field(String),
    /// A price that cannot be used. Its item is taken without it.
    Price {
        /// The item's text, cut short if it is long.
        item: String,
        /// What is wrong with the price.
        error: Error,
    },
    /// A total that the prices do not add up to. The prices are taken all the same.
    Total {
        /// The text of the item that it is for, cut short, or `None` if it is for many.
        item: Option<String>,
        /// What the file says.
        written: Price,
        /// What the prices come to.
        sum: Price,
    },
    /// A way to read the prices that nothing in the file rules out, and that was not taken.
    Reading {
        /// The text of the first item that it makes a difference to, cut short.
        item: String,
        /// What that item is taken to cost.
        taken: Price,
        /// What it would cost otherwise.
        other: Price,
    },
    /// What a message says is not needed, by its text.
    NotNeeded(String),
    /// How many more values were left out, in a file with too many fields to name them all.
    MoreFields(usize),
    /// Something that was taken off the text of items.
    Detail(Detail),
}

/// A kind of thing that is taken off the text of items.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)] // Each message says what its variant means.
pub enum Detail {
    #[error("the addresses of links")]
    Links,
    #[error("the dates, priorities and ids of tasks")]
    TaskDetails,
    #[error("the dates and priorities of tasks")]
    TaskDates,
    #[error("all but one of each task's categories")]
    TaskCategories,
    #[error("all of the page but its ingredients")]
    RestOfPage,
    #[error("the sizes, preparation and remarks of ingredients")]
    Preparation,
    #[error("units that have no quantity")]
    Units,
    #[error("notes that would make an item too long")]
    LongNotes,
    #[error("amounts, notes or prices that stand beside no item")]
    Strays,
    #[error("the words around the things that a sentence asks for")]
    Wording,
    #[error("the times and senders of chat messages")]
    Senders,
    #[error("the tags of headlines")]
    Tags,
    #[error("prices by weight or volume, for items that have no such amount")]
    Prices,
}

impl fmt::Display for LeftOut {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Lines { first, last, text } if first == last => write!(f, "line {first}: {text}"),
            Self::Lines { first, last, text } => {
                write!(f, "lines {first} to {last}, starting with: {text}")
            }
            Self::Column(label) => write!(f, "column \"{label}\""),
            Self::Field(name) => write!(f, "field \"{name}\""),
            Self::Price { item, error } => write!(f, "the price of {item}, as {error}"),
            Self::Total { item, written, sum } => {
                let item = item
                    .as_ref()
                    .map_or_else(String::new, |it| format!(" for {it}"));
                write!(
                    f,
                    "the total of {written}{item}, as the prices do not add up: they come to {sum}"
                )
            }
            Self::Reading { item, taken, other } => {
                write!(f, "another reading of the prices: {item} is taken to cost {taken}, and not {other}")
            }
            Self::NotNeeded(text) => write!(f, "{text}, which the message says is not needed"),
            Self::MoreFields(count) => write!(f, "{count} more values, in other fields"),
            Self::Detail(what) => what.fmt(f),
        }
    }
}

#[derive(Default)]
pub(super) struct Report {
    lines: Vec<LeftOut>,
    /// How many items there were when the last of `lines` was left out.
    items_before: Option<usize>,
    others: Vec<LeftOut>,
    columns: BTreeSet<String>,
    fields: BTreeSet<String>,
    prices: usize,
    more_fields: usize,
    details: Vec<Detail>,
}

impl Report {
    /// Adds the lines from `first` to `last`, which come after `items` items.
    pub(super) fn lines(&mut self, (first, last): (usize, usize), text: &str, items: usize) {
        let joins = self.lines.len() >= SINGLE_LINES && self.items_before == Some(items);
        self.items_before = Some(items);
        match self.lines.last_mut() {
            Some(LeftOut::Lines {
                first: start,
                last: end,
                ..
            }) if joins => (*start, *end) = (first.min(*start), last.max(*end)),
            _ => self.lines.push(LeftOut::Lines {
                first,
                last,
                text: shown(text),
            }),
        }
    }

    /// Adds a line that has items between it and the present one, so that no range takes it in.
    pub(super) fn earlier_line(&mut self, number: usize, text: &str) {
        self.items_before = None;
        self.lines((number, number), text, 0);
        self.items_before = None;
    }

    pub(super) fn column(&mut self, label: &str) {
        if self.columns.len() >= FIELDS {
            self.more_fields += usize::from(!self.columns.contains(&shown(label)));
        } else if self.columns.insert(shown(label)) {
            self.others.push(LeftOut::Column(shown(label)));
        }
    }

    pub(super) fn field(&mut self, name: &str) {
        if self.fields.contains(name) {
            return;
        }
        let name = shown(name);
        if self.fields.len() >= FIELDS {
            self.more_fields += usize::from(!self.fields.contains(&name));
        } else if self.fields.insert(name.clone()) {
            self.others.push(LeftOut::Field(name));
        }
    }

    pub(super) fn price(&mut self, item: &str, error: Error) {
        let item = shown(item);
        self.limited(LeftOut::Price { item, error });
    }

    pub(super) fn total(&mut self, item: Option<&str>, written: Price, sum: Price) {
        let item = item.map(shown);
        self.limited(LeftOut::Total { item, written, sum });
    }

    pub(super) fn reading(&mut self, item: &str, taken: Price, other: Price) {
        let item = shown(item);
        self.others.push(LeftOut::Reading { item, taken, other });
    }

    pub(super) fn not_needed(&mut self, text: &str) {
        self.limited(LeftOut::NotNeeded(shown(text)));
    }

    fn limited(&mut self, part: LeftOut) {
        self.prices += 1;
        if self.prices > FIELDS {
            self.more_fields += 1;
        } else {
            self.others.push(part);
        }
    }

    pub(super) fn detail(&mut self, what: Detail) {
        if !self.details.contains(&what) {
            self.details.push(what);
        }
    }

    /// The lines in the file's order, and then all else.
    pub(super) fn finish(self) -> Vec<LeftOut> {
        let mut all = self.lines;
        // A heading is known to be left out only once the lines below it have been read.
        let start = |part: &LeftOut| match part {
            LeftOut::Lines { first, .. } => *first,
            _ => 0,
        };
        all.sort_unstable_by_key(start);
        all.extend(self.others);
        all.extend((self.more_fields > 0).then_some(LeftOut::MoreFields(self.more_fields)));
        all.extend(self.details.into_iter().map(LeftOut::Detail));
        all
    }
}

/// `text` cut short, on one line and with no control characters for a terminal to obey.
fn shown(text: &str) -> String {
    match text.char_indices().nth(SHOWN_CHARS) {
        Some((end, _)) => text::clean(&text[..end]) + "…",
        None => text::clean(text),
    }
}
