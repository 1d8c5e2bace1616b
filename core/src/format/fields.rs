//! What the columns of a table and the keys of a JSON object mean, and the item that they make.

use std::borrow::Cow;

use super::collect::{Collector, RAW_ITEM_BYTES};
use super::{line, ReadError};
use crate::item::amount;
use crate::language::text;
use crate::limits::ITEM_CHARS;

/// A spreadsheet's width. The CSV parser takes memory for each cell of a row.
pub(super) const COLUMNS: usize = 16_384;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Field {
    Text,
    Category,
    Checked,
    Quantity,
    Unit,
}

/// Each field's labels as [`label`] spells them, best first.
#[rustfmt::skip]
const LABELS: [(Field, &[&str]); Field::COUNT] = [
    (Field::Text, &[
        "text", "item", "itemname", "items", "product", "productname", "products", "groceryitem",
        "shoppingitem", "ingredient", "ingredientname", "ingredients", "artikel", "artikelname",
        "produkt", "produktname", "zutat", "article", "articles", "produit", "producto",
        "articulo", "prodotto", "name", "nom", "nombre",
        "bezeichnung", "designation", "libelle", "content", "summary", "task", "taskname",
        "aufgabe", "tache", "title", "titel", "titre", "food", "grocery", "groceries", "what",
        "shoppinglist", "grocerylist", "tobuy", "einkaufsliste", "description", "beschreibung",
    ]),
    (Field::Category, &[
        "category", "categoryname", "categories", "kategorie", "categorie", "section", "aisle",
        "department", "dept", "abteilung", "rayon", "group", "gruppe", "warengruppe", "groupe",
        "categoria", "storesection",
    ]),
    (Field::Checked, &[
        "checked", "ischecked", "done", "isdone", "complete", "completed", "iscompleted", "ticked",
        "crossedoff", "checkedoff", "bought", "purchased", "got", "gotit", "incart", "erledigt",
        "gekauft", "abgehakt", "fait", "achete", "coche", "comprado", "check", "tick",
        "completedat", "status", "statut",
    ]),
    (Field::Quantity, &[
        "quantity", "qty", "amount", "count", "howmany", "menge", "anzahl", "quantite", "qte",
        "cantidad", "quantita", "aantal",
    ]),
    (Field::Unit, &["unit", "units", "uom", "einheit", "unite"]),
];

#[rustfmt::skip]
const YES: &[&str] = &[
    "true", "yes", "y", "x", "1", "done", "checked", "complete", "completed", "ticked", "bought",
    "purchased", "got", "gotit", "crossedoff", "ok", "wahr", "ja", "j", "erledigt", "gekauft",
    "vrai", "oui", "si", "fait", "achete", "coche",
];

impl Field {
    pub(super) const COUNT: usize = 5;

    /// The field that a [`label`] names, and its rank among that field's labels.
    pub(super) fn named(label: &str) -> Option<(Self, usize)> {
        LABELS.iter().find_map(|(field, labels)| {
            let rank = labels.iter().position(|known| *known == label)?;
            Some((*field, rank))
        })
    }
}

/// Whether the label of this rank for an item's text could hardly be an item itself.
pub(super) fn is_usual(rank: usize) -> bool {
    Field::named("content").is_some_and(|(_, last)| rank <= last)
}

/// The index of each field among a header's cells.
pub(super) fn columns<'a>(cells: impl Iterator<Item = &'a str>) -> Fields<usize> {
    let mut columns = Fields::default();
    for (index, cell) in cells.take(COLUMNS).enumerate() {
        if let Some(field) = Field::named(&label(cell)) {
            columns.offer(field, index);
        }
    }
    columns
}

/// A column's or key's name as it is compared: `Item name (required)` is `itemname`.
pub(super) fn label(name: &str) -> String {
    let name = line::trim(name);
    if name.len() > 64 {
        return String::new();
    }
    let mut label = text::normalise(name.split('(').next().unwrap_or(name));
    label.retain(char::is_alphanumeric);
    label
}

/// The best-ranked value on offer for each field.
#[derive(Default)]
pub(super) struct Fields<T>([Option<(usize, T)>; Field::COUNT]);

impl<T> Fields<T> {
    pub(super) fn offer(&mut self, (field, rank): (Field, usize), value: T) {
        let slot = &mut self.0[field as usize];
        if slot.as_ref().is_none_or(|(best, _)| rank < *best) {
            *slot = Some((rank, value));
        }
    }

    pub(super) fn get(&self, field: Field) -> Option<&T> {
        self.0[field as usize].as_ref().map(|(_, value)| value)
    }

    pub(super) fn rank(&self, field: Field) -> Option<usize> {
        self.0[field as usize].as_ref().map(|(rank, _)| *rank)
    }

    pub(super) fn count(&self) -> usize {
        self.0.iter().flatten().count()
    }
}

/// Adds the item whose fields `value` gives.
pub(super) fn push<'a>(
    line: usize,
    value: impl Fn(Field) -> &'a str,
    out: &mut Collector,
) -> Result<(), ReadError> {
    let value = |field| line::trim(value(field));
    let name = value(Field::Text);
    if name.is_empty() {
        return Ok(());
    }
    if name.len() + value(Field::Quantity).len() + value(Field::Unit).len() > RAW_ITEM_BYTES {
        return Err(ReadError::ItemTooLong { line });
    }
    let quantity = plain_number(value(Field::Quantity));
    let text = with_amount(name, &quantity, value(Field::Unit));
    let checked = is_yes(value(Field::Checked));
    out.push(line, &text, Some(value(Field::Category)), checked)
}

fn is_yes(value: &str) -> bool {
    line::is_tick(value) || is_date(value) || YES.contains(&label(value).as_str())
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
pub(super) fn with_amount<'a>(name: &'a str, quantity: &str, unit: &str) -> Cow<'a, str> {
    if name.is_empty() || quantity.is_empty() || name.len() > RAW_ITEM_BYTES {
        return Cow::Borrowed(name);
    }
    let amount = format!("{quantity} {unit}");
    let amount = amount.trim_end();
    let in_front = format!("{amount} {name}");
    if in_front.len() > 4 * ITEM_CHARS || amount::split(&in_front).name == name {
        return Cow::Owned(in_front);
    }
    // "2 Cheese crackers" is clear, but "4 Cheese crackers" is the name of a product.
    let times = format!("{name} x{amount}");
    Cow::Owned(if amount::split(&times).name == name {
        times
    } else if amount::split(&in_front).amount.is_some() {
        in_front
    } else {
        format!("{name} ({amount})")
    })
}
