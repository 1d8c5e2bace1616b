//! What the cells of a table's rows mean, once its header is known.

use csv::StringRecord;

use super::fields::{self, Field, Fields};
use super::line;

/// What other apps call having no category.
const NO_CATEGORY: [&str; 2] = ["uncategorized", "uncategorised"];
#[rustfmt::skip]
const TOTALS: [&str; 8] = [
    "total", "totals", "subtotal", "grandtotal", "sum", "summe", "gesamt", "somme",
];
/// How many columns are added up to tell a row of totals.
const SUMMED: usize = 16;

fn cell_at(row: &StringRecord, at: usize) -> &str {
    line::trim(row.get(at).unwrap_or(""))
}

pub(super) struct Columns {
    labels: Vec<String>,
    fields: Fields<usize>,
    text: usize,
    /// Names the item in a row whose own cell for that is empty.
    second_text: Option<usize>,
    /// How far to the right of the first each list is, where several stand side by side.
    blocks: Vec<usize>,
    todoist_type: Option<usize>,
}

impl Columns {
    /// Gives `None` if no column holds items. `sample` is the first rows.
    pub(super) fn new(header: &StringRecord, sample: &[StringRecord]) -> Option<Self> {
        let labels: Vec<_> = header.iter().map(fields::label).collect();
        let holds_only = |at: usize, fits: fn(&str) -> bool| {
            let cells = sample.iter().map(|row| cell_at(row, at));
            let mut filled = cells.filter(|cell| !cell.is_empty()).peekable();
            filled.peek().is_some() && filled.all(fits)
        };
        let (mut fields, mut texts) = (Fields::default(), Vec::new());
        for (at, label) in labels.iter().enumerate() {
            match Field::named(label) {
                // "Item" may number the rows, with their names in another column.
                Some((Field::Text, rank)) => texts.push((holds_only(at, is_number), rank, at)),
                Some(field) => fields.offer(field, at),
                None if line::is_tick(cell_at(header, at))
                    || (label.is_empty() && holds_only(at, is_check_box)) =>
                {
                    fields.offer((Field::Checked, usize::MAX), at);
                }
                None => {}
            }
        }
        texts.sort_unstable();
        let &(_, rank, text) = texts.first()?;
        let second = texts.iter().find(|other| !other.0 && other.1 != rank);
        let repeats = (text..labels.len()).filter(|&at| labels[at] == labels[text]);
        let todoist_type = labels.iter().position(|label| label == "type");
        Some(Self {
            second_text: second.map(|&(.., at)| at),
            blocks: repeats.map(|at| at - text).collect(),
            todoist_type: todoist_type.filter(|_| labels[text] == "content"),
            labels,
            fields,
            text,
        })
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
            && self.labels[self.text] != "text"
            && (NO_CATEGORY.iter()).any(|name| value.eq_ignore_ascii_case(name));
        if is_none {
            ""
        } else {
            value
        }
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

fn is_number(cell: &str) -> bool {
    cell.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_check_box(cell: &str) -> bool {
    let is_word = |word: &&str| cell.eq_ignore_ascii_case(word);
    ["true", "false", "wahr", "falsch", "vrai", "faux", "x"]
        .iter()
        .any(is_word)
        || matches!(line::strip_box(cell), Some(("", _)))
}

/// The sum of each column so far, and how many figures went into it.
#[derive(Default)]
pub(super) struct Totals([(f64, usize); SUMMED]);

impl Totals {
    /// Whether `row`, which is called `name`, adds up the rows above. Its name alone does not show
    /// that: Total is also a yoghurt. Any other row is counted in.
    pub(super) fn is_total(&mut self, name: &str, row: &StringRecord) -> bool {
        let adds_up = |(&(sum, count), cell): (&(f64, usize), &str)| {
            count > 1 && figure(cell).is_some_and(|figure| (figure - sum).abs() < 0.005)
        };
        if self.0.iter().zip(row).any(adds_up) && TOTALS.contains(&fields::label(name).as_str()) {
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
