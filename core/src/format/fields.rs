//! What the columns of a table and the keys of a JSON object mean, and the item that they make.

use std::borrow::Cow;

use super::bill::Charge;
use super::collect::{Collector, RAW_ITEM_BYTES};
use super::plain::line;
use super::{Detail, ReadError};
use crate::item::{amount, note};
use crate::language::{labels, text};
use crate::limits::ITEM_CHARS;
use crate::{Language, Price};

/// A spreadsheet's width. The CSV parser takes memory for each cell of a row.
pub const COLUMNS: usize = 16_384;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Text,
    /// A note, or the text of an item that has no other.
    Description,
    Note,
    Category,
    Checked,
    Quantity,
    Unit,
    /// Of one of the item.
    Price,
    /// Of all of it, in our own JSON.
    Cost,
    /// A shop, a date or something else that an item has no place for.
    Other,
}

impl Field {
    pub const ALL: [Self; 10] = [
        Self::Text,
        Self::Description,
        Self::Note,
        Self::Category,
        Self::Checked,
        Self::Quantity,
        Self::Unit,
        Self::Price,
        Self::Cost,
        Self::Other,
    ];
}

/// What the name of a column or a key means.
#[derive(Clone, Copy)]
pub struct Label {
    pub field: Field,
    pub rank: Rank,
}

/// How well a label fits its field. The least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    /// Whether the word has other uses, as "Food" and "Amount" have.
    pub(super) is_loose: bool,
    position: usize,
}

impl Rank {
    pub const LAST: Self = Self {
        is_loose: true,
        position: usize::MAX,
    };
}

impl Label {
    pub fn of(name: &str, language: Language) -> Option<Self> {
        let mut label =
            Self::worded(name, language).or_else(|| Self::in_currency(name, language))?;
        // "Price (per kg)" is not what one of the item costs.
        let mut words = name.split(|c: char| !c.is_alphabetic());
        if label.field == Field::Price && words.any(|word| amount::is_measure(word, language)) {
            label.field = Field::Other;
        }
        Some(label)
    }

    /// A label for the price with its currency, such as "Price EUR" or "Preis in €".
    fn in_currency(name: &str, language: Language) -> Option<Self> {
        let (rest, currency) = line::trim(name).rsplit_once([' ', '_', '/'])?;
        let rest = Price::is_currency(currency).then_some(rest)?;
        let unlinked = rest
            .rsplit_once(' ')
            .filter(|(_, link)| link.chars().count() <= 2);
        let label = Self::worded(rest, language).or_else(|| Self::worded(unlinked?.0, language))?;
        (label.field == Field::Price).then_some(label)
    }

    fn worded(name: &str, language: Language) -> Option<Self> {
        if let Some(label) = Self::spelled(&labels::spelled(name), language) {
            return Some(label);
        }
        let mut words = labels::words(name);
        if words.len() < 2 {
            return None;
        }
        let counts = Self::counts(&words, language);
        words.retain(|word| !labels::has(labels::FILLERS, word, language));
        let label = Self::spelled(&words.concat(), language).or_else(|| {
            // Two words for the same field, as in "Nom du produit" and "Notes / comments".
            let [first, second] = words.as_slice() else {
                return None;
            };
            let (first, second) = (
                Self::spelled(first, language)?,
                Self::spelled(second, language)?,
            );
            let is_usual = !first.rank.is_loose && !second.rank.is_loose;
            (is_usual && first.field == second.field).then_some(first)
        });
        // "Got to get" is no tick.
        label
            .filter(|label| label.field != Field::Checked)
            .or(counts)
    }

    /// A longer label for the quantity, such as "Qty this week", but not "Qty in stock".
    fn counts(words: &[String], language: Language) -> Option<Self> {
        let is = |word: &str, field| {
            Self::spelled(word, language)
                .is_some_and(|label| label.field == field && !label.rank.is_loose)
        };
        let is_quantity = |word: &String| is(word, Field::Quantity);
        let is_other = |word: &String| {
            is(word, Field::Price)
                || (is(word, Field::Other) && !labels::has(labels::TOTALS, word, language))
                || labels::has(labels::IN_STOCK, word, language)
        };
        let counts = words.iter().any(is_quantity) || is_quantity(&words[..2].concat());
        (counts && !words.iter().any(is_other)).then_some(Self {
            field: Field::Quantity,
            rank: Rank::LAST,
        })
    }

    fn spelled(word: &str, language: Language) -> Option<Self> {
        const FIELDS: [(labels::Kind, Field, bool); 12] = [
            (labels::ITEM, Field::Text, false),
            (labels::NAME, Field::Text, false),
            (labels::LOOSE_ITEM, Field::Text, true),
            (labels::DESCRIPTION, Field::Description, true),
            (labels::NOTE, Field::Note, false),
            (labels::CATEGORY, Field::Category, false),
            (labels::CHECKED, Field::Checked, false),
            (labels::QUANTITY, Field::Quantity, false),
            (labels::LOOSE_QUANTITY, Field::Quantity, true),
            (labels::UNIT, Field::Unit, false),
            (labels::PRICE, Field::Price, false),
            (labels::OTHER, Field::Other, false),
        ];
        let labels = labels::meanings(word, language).filter_map(|meaning| {
            let at = FIELDS.iter().position(|(kind, ..)| *kind == meaning.kind)?;
            let (_, field, is_loose) = FIELDS[at];
            let position = at << 16 | meaning.place;
            let rank = Rank { is_loose, position };
            Some((meaning, Self { field, rank }))
        });
        labels.min_by_key(|it| it.0).map(|(_, label)| label)
    }

    /// Whether it labels an item's text, and could hardly be an item itself.
    pub(super) fn is_usual(self) -> bool {
        self.field == Field::Text && !self.rank.is_loose
    }
}

/// The best-ranked value on offer for each field.
#[derive(Default)]
pub struct Fields<T>([Option<(Rank, T)>; Field::ALL.len()]);

impl<T> Fields<T> {
    /// Gives back the value that loses, if the field had one already.
    pub fn offer(&mut self, Label { field, rank }: Label, value: T) -> Option<T> {
        let slot = &mut self.0[field as usize];
        match slot.as_ref().is_none_or(|(best, _)| rank < *best) {
            true => slot.replace((rank, value)).map(|(_, loser)| loser),
            false => Some(value),
        }
    }

    pub fn get(&self, field: Field) -> Option<&T> {
        self.0[field as usize].as_ref().map(|(_, value)| value)
    }

    pub(super) fn rank(&self, field: Field) -> Option<Rank> {
        self.0[field as usize].as_ref().map(|(rank, _)| *rank)
    }

    pub(super) fn count(&self) -> usize {
        self.0.iter().flatten().count()
    }
}

/// Adds the item whose fields `value` gives, and says whether there was one.
pub fn push<'a>(
    line: usize,
    value: impl Fn(Field) -> &'a str,
    out: &mut Collector,
) -> Result<bool, ReadError> {
    let language = out.known.language();
    let value = |field| line::trim(value(field));
    let (name, description) = match (value(Field::Text), value(Field::Description)) {
        ("", "") => return Ok(false),
        ("", description) => (description, ""),
        both => both,
    };
    if name.len() + value(Field::Quantity).len() + value(Field::Unit).len() > RAW_ITEM_BYTES {
        return Err(ReadError::ItemTooLong { line });
    }
    let (quantity, remark) = split_remark(value(Field::Quantity), value(Field::Unit), language);
    // Mealie gives a quantity of 0 to an item that has none.
    let is_zero = quantity.starts_with('0') && quantity.bytes().all(|byte| b"0.,".contains(&byte));
    let quantity = plain_number(if is_zero { "" } else { quantity });
    if quantity.is_empty() && !value(Field::Unit).is_empty() {
        out.skip_detail(Detail::Units);
    }
    let mut text = with_amount(name, &quantity, value(Field::Unit), language);
    for more in [remark, value(Field::Note), description] {
        // What was a note where the file was written may be an amount in this language.
        let is_in_brackets = || name.contains(&format!("({more})"));
        let is_note = || note::split(name, language).note.map(line::trim) == Some(more);
        if more.is_empty() || more == name || is_in_brackets() || is_note() {
            continue;
        }
        let noted = (more.len() <= RAW_ITEM_BYTES).then(|| note::with_more(&text, more, language));
        match noted.filter(|noted| noted.chars().count() <= ITEM_CHARS) {
            Some(noted) => text = noted.into(),
            None => out.skip_detail(Detail::LongNotes),
        }
    }
    let checked = is_yes(value(Field::Checked), language);
    let before = out.count();
    out.push(line, &text, Some(value(Field::Category)), checked)?;
    if out.count() > before && !value(Field::Price).is_empty() {
        out.charge(Charge {
            price: value(Field::Price),
            total: value(Field::Cost).parse().ok(),
            ..Charge::default()
        });
    }
    Ok(true)
}

/// Splits a quantity such as `1 kg (ripe)` or `2, large` into its amount and the note after it.
fn split_remark<'a>(cell: &'a str, unit: &str, language: Language) -> (&'a str, &'a str) {
    let bracketed = cell.strip_suffix(')').and_then(|it| it.split_once('('));
    let parts = bracketed.or_else(|| cell.split_once(", "));
    let is_amount = |it: &str| amount::is_amount(format!("{it} {unit}").trim_end(), language);
    (parts.map(|(amount, remark)| (line::trim(amount), line::trim(remark))))
        .filter(|(amount, _)| is_amount(amount))
        .unwrap_or((cell, ""))
}

fn is_yes(value: &str, language: Language) -> bool {
    line::is_tick(value)
        || is_date(value)
        || labels::has(labels::YES, &labels::spelled(value), language)
}

/// Whether `value` opens with three numbers that are joined as in a date: the day it was bought.
fn is_date(value: &str) -> bool {
    let is_number = |part: &&str| part.starts_with(|c: char| c.is_ascii_digit());
    value
        .split(['-', '/', '.'])
        .take(3)
        .filter(is_number)
        .count()
        == 3
}

/// A number as a person would write it, where a spreadsheet has `2.00`, `2E+00` or `２`.
fn plain_number(number: &str) -> Cow<'_, str> {
    // Not three zeros: `1.000` may be a thousand.
    let whole = [".0", ",0", ".00", ",00"].map(|zeros| number.strip_suffix(zeros));
    if let Some(whole) = whole.into_iter().flatten().next() {
        return whole.into();
    }
    match number.parse::<f64>() {
        Ok(value) if number.contains(['e', 'E']) && (1e-3..1e6).contains(&value) => {
            value.to_string().into()
        }
        _ if number.len() < 64 && number.starts_with(|c| ('０'..='９').contains(&c)) => {
            text::normalise(number).into()
        }
        _ => number.into(),
    }
}

/// `name` with its amount, written in a way that is understood as one if there is such a way.
pub fn with_amount<'a>(
    name: &'a str,
    quantity: &str,
    unit: &str,
    language: Language,
) -> Cow<'a, str> {
    if name.is_empty() || quantity.is_empty() || name.len() > RAW_ITEM_BYTES {
        return Cow::Borrowed(name);
    }
    let amount = format!("{quantity} {unit}");
    let amount = amount.trim_end();
    let in_front = format!("{amount} {name}");
    if in_front.len() > 4 * ITEM_CHARS || amount::split(&in_front, language).name == name {
        return Cow::Owned(in_front);
    }
    // "2 Cheese crackers" is clear, but "4 Cheese crackers" is the name of a product.
    let times = format!("{name} x{amount}");
    Cow::Owned(if amount::split(&times, language).name == name {
        times
    } else if amount::split(&in_front, language).amount.is_some() {
        in_front
    } else {
        format!("{name} ({amount})")
    })
}
