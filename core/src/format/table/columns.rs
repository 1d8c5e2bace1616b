//! What the cells of a table's rows mean, once its header is known.

use std::collections::HashSet;

use csv::StringRecord;

use super::money::Money;
use crate::format::fields::{Field, Fields, Label, Rank};
use crate::format::plain::line;
use crate::item::amount;
use crate::language::labels;
use crate::Language;

/// How many columns are added up to tell a row of totals.
const SUMMED: usize = 16;

pub(super) fn cell_at(row: &StringRecord, at: usize) -> &str {
    line::trim(row.get(at).unwrap_or(""))
}

pub(super) struct Columns {
    labels: Vec<String>,
    fields: Fields<usize>,
    pub(super) text: usize,
    /// Names the item in a row whose own cell for that is empty.
    second_text: Option<usize>,
    /// How far to the right of the first each list is, where several stand side by side.
    blocks: Vec<usize>,
    todoist_type: Option<usize>,
    /// The column of categories, if it names each only on its first row.
    carried: Option<usize>,
    pub(super) money: Money,
    /// Which columns go into items.
    is_read: Vec<bool>,
    language: Language,
}

/// A column that is labelled as holding the items. The least is the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct TextColumn {
    /// "Item" may number the rows, with their names in another column.
    holds_numbers: bool,
    rank: Rank,
    at: usize,
}

impl Columns {
    /// Gives `None` if no column holds items. `sample` is the first rows. In a table that
    /// `is_drawn`, what a column holds can stand in for its label.
    pub(super) fn new(
        header: &StringRecord,
        sample: &[StringRecord],
        is_drawn: bool,
        language: Language,
    ) -> Option<Self> {
        let labels: Vec<_> = header.iter().map(labels::spelled).collect();
        let holds_only = |at: usize, fits: fn(&str, Language) -> bool| {
            let cells = sample.iter().map(|row| cell_at(row, at));
            let mut filled = cells.filter(|cell| !cell.is_empty()).peekable();
            filled.peek().is_some() && filled.all(|cell| fits(cell, language))
        };
        let guessed = |field| Label {
            field,
            rank: Rank::LAST,
        };
        let (mut fields, mut texts, mut unknown) = (Fields::default(), Vec::new(), Vec::new());
        for (at, name) in header.iter().enumerate() {
            let holds_ticks = || {
                line::is_tick(line::trim(name))
                    || ((is_drawn || labels[at].is_empty()) && holds_only(at, is_check_box))
            };
            match Label::of(name, language)
                .or_else(|| holds_ticks().then(|| guessed(Field::Checked)))
            {
                Some(Label {
                    field: Field::Text,
                    rank,
                }) => {
                    texts.push(TextColumn {
                        holds_numbers: holds_only(at, |cell, _| is_number(cell)),
                        rank,
                        at,
                    });
                }
                Some(label) => drop(fields.offer(label, at)),
                None => unknown.push(at),
            }
        }
        texts.sort_unstable();
        // A column such as "Need" beside the items' own may hold how many are needed.
        let spare = texts.iter().skip(1).filter(|other| other.rank.is_loose);
        let mut amounts: Vec<_> = spare.map(|other| other.at).collect();
        amounts.extend(unknown.iter().filter(|_| is_drawn && texts.is_empty()));
        // So may a column of weights, whatever its label.
        let is_weight = |cell: &str, language| is_quantity(cell, language) && !is_number(cell);
        let weights = unknown
            .iter()
            .copied()
            .find(|&at| holds_only(at, is_weight));
        let amounts = (amounts.into_iter().find(|&at| holds_only(at, is_quantity))).or(weights);
        if let Some(at) = amounts {
            fields.offer(guessed(Field::Quantity), at);
        }
        let has_words = |&at: &usize| {
            let has_letters = |row| cell_at(row, at).contains(char::is_alphabetic);
            Some(at) != amounts && sample.iter().any(has_letters)
        };
        let description = fields.get(Field::Description).copied();
        let (text, rank) = match texts.first() {
            Some(best) if !best.holds_numbers || description.is_none() => (best.at, best.rank),
            _ => (
                description.or_else(|| unknown.into_iter().find(has_words))?,
                Rank::LAST,
            ),
        };
        let is_second = |other: &&TextColumn| {
            !other.holds_numbers && other.rank != rank && Some(other.at) != amounts
        };
        let repeats = (text..labels.len())
            .filter(|&at| at == text || (!labels[at].is_empty() && labels[at] == labels[text]));
        let todoist_type = labels.iter().position(|label| label == "type");
        let carried = fields
            .get(Field::Category)
            .copied()
            .filter(|&at| at < text && heads_rows(sample, at));
        let mut columns = Self {
            carried,
            second_text: texts.iter().find(is_second).map(|other| other.at),
            blocks: repeats.map(|at| at - text).collect(),
            todoist_type: todoist_type.filter(|_| labels[text] == "content"),
            money: Money::new(header, fields.get(Field::Quantity).copied(), language),
            is_read: vec![false; labels.len()],
            labels,
            fields,
            text,
            language,
        };
        columns.mark_read();
        Some(columns)
    }

    fn mark_read(&mut self) {
        let fields = Field::ALL
            .into_iter()
            .filter(|&field| field != Field::Other);
        let read = fields.filter_map(|field| self.fields.get(field).copied());
        for at in read.chain([self.text]).chain(self.todoist_type) {
            for block in &self.blocks {
                if self.labels.get(at + block) == self.labels.get(at) {
                    self.is_read[at + block] = true;
                }
            }
        }
    }

    /// Whether the cell `at` of `row` holds something that goes into no item.
    pub(super) fn is_left_out(&self, row: &StringRecord, at: usize) -> bool {
        let cell = cell_at(row, at);
        let is_text = || self.second_text == Some(at) && self.cell(row, 0, Field::Text) == cell;
        !cell.is_empty() && self.is_read.get(at) != Some(&true) && !is_text()
    }

    /// The lists that `row` reaches into.
    pub(super) fn blocks(&self, row: &StringRecord) -> impl Iterator<Item = usize> + '_ {
        let width = row.len();
        let reaches = move |&block: &usize| block == 0 || self.text + block < width;
        self.blocks.iter().copied().take_while(reaches)
    }

    pub(super) fn cell<'a>(&self, row: &'a StringRecord, block: usize, field: Field) -> &'a str {
        let cell = |at: Option<usize>| {
            let at = at.filter(|&at| self.labels.get(at + block) == self.labels.get(at));
            at.map_or("", |at| cell_at(row, at + block))
        };
        if field == Field::Text {
            let own = Some(cell(Some(self.text))).filter(|text| !text.is_empty());
            return own.unwrap_or_else(|| cell(self.second_text));
        }
        let value = cell(self.fields.get(field).copied());
        // In our own export, it is a category that the user made.
        let is_none = field == Field::Category
            && !self.is_own()
            && labels::has(labels::NO_CATEGORY, &labels::spelled(value), self.language);
        if is_none {
            ""
        } else {
            value
        }
    }

    /// Whether the items' column is labelled as in our own export.
    pub(super) fn is_own(&self) -> bool {
        self.labels[self.text] == "text"
    }

    /// The category that `row` names for itself and for the rows below.
    pub(super) fn carried<'a>(&self, row: &'a StringRecord) -> Option<&'a str> {
        self.carried.filter(|&at| !cell_at(row, at).is_empty())?;
        Some(self.cell(row, 0, Field::Category))
    }

    fn is_todoist(&self, row: &StringRecord, kind: &str) -> bool {
        (self.todoist_type).is_some_and(|at| cell_at(row, at).eq_ignore_ascii_case(kind))
    }

    pub(super) fn is_comment(&self, row: &StringRecord) -> bool {
        self.is_todoist(row, "meta") || self.is_todoist(row, "note")
    }

    /// The category that `row` opens for the rows below: Todoist's section, or a category that
    /// stands alone to the left of the items.
    pub(super) fn section<'a>(&self, row: &'a StringRecord) -> Option<&'a str> {
        if self.is_todoist(row, "section") {
            return Some(cell_at(row, self.text));
        }
        let &category = (self.fields.get(Field::Category)).filter(|&&at| at < self.text)?;
        let is_alone = (0..row.len()).all(|at| at == category || cell_at(row, at).is_empty());
        is_alone.then(|| self.cell(row, 0, Field::Category))
    }
}

/// Whether the column `at` has each of its values once, at the top of the rows that it is for.
fn heads_rows(sample: &[StringRecord], at: usize) -> bool {
    let cells = Vec::from_iter(sample.iter().map(|row| cell_at(row, at)));
    let named = Vec::from_iter(cells.iter().filter(|it| !it.is_empty()));
    // A gap in the last rows alone may mean that those have no category.
    let has_inner_gap = cells
        .windows(2)
        .any(|two| two[0].is_empty() && !two[1].is_empty());
    cells.first().is_some_and(|it| !it.is_empty())
        && has_inner_gap
        && HashSet::<_>::from_iter(&named).len() == named.len()
}

fn is_number(cell: &str) -> bool {
    cell.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `cell` is an amount, and not a price such as `1.20`.
fn is_quantity(cell: &str, language: Language) -> bool {
    amount::is_amount(cell, language) && (is_number(cell) || cell.contains(char::is_alphabetic))
}

fn is_check_box(cell: &str, language: Language) -> bool {
    labels::has(labels::BOX_VALUES, &labels::spelled(cell), language)
        || matches!(line::strip_box(cell), Some(("", _)))
}

/// The sum of each column so far, and how many figures went into it.
#[derive(Default)]
pub(super) struct Totals([(f64, usize); SUMMED]);

impl Totals {
    /// Whether `row`, which is called `name`, adds up the rows above. Its name alone does not show
    /// that: Total is also a yoghurt. Any other row is counted in.
    pub(super) fn is_total(&mut self, name: &str, row: &StringRecord, language: Language) -> bool {
        let adds_up = |(&(sum, count), cell): (&(f64, usize), &str)| {
            count > 1 && figure(cell).is_some_and(|figure| (figure - sum).abs() < 0.005)
        };
        if self.0.iter().zip(row).any(adds_up)
            && labels::has(labels::TOTALS, &labels::spelled(name), language)
        {
            return true;
        }
        for ((sum, count), cell) in self.0.iter_mut().zip(row) {
            if let Some(figure) = figure(cell) {
                (*sum, *count) = (*sum + figure, *count + 1);
            }
        }
        false
    }
}

fn figure(cell: &str) -> Option<f64> {
    let digits = cell.trim_matches(|c: char| c.is_whitespace() || "$€£".contains(c));
    let is_figure = digits.starts_with(|c: char| c.is_ascii_digit());
    is_figure.then(|| digits.replace(',', ".").parse().ok())?
}
