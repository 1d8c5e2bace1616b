//! The columns of a table that hold money beside its prices: a row's total, and a price per kilo.

use csv::StringRecord;

use crate::format::bill::{self, Basis, Charge};
use crate::format::fields::{Field, Label};
use crate::format::plain::line;
use crate::item::amount;
use crate::language::labels;
use crate::{Language, Price};

pub(super) struct Money {
    /// The column of the rows' totals, and whether its label could mean something else.
    total: Option<(usize, bool)>,
    /// The column of prices by weight or volume, and the measure in its label.
    rate: Option<(usize, String)>,
    language: Language,
}

impl Money {
    /// `quantity` is the column of the quantities, which may be labelled "Amount".
    pub(super) fn new(header: &StringRecord, quantity: Option<usize>, language: Language) -> Self {
        let labels = || {
            header
                .iter()
                .enumerate()
                .filter(|(at, _)| Some(*at) != quantity)
        };
        let column = |kind| {
            let fits = |label: &str| {
                let mut words = labels::words(label);
                words.retain(|word| !Price::is_currency(word));
                labels::has(kind, &words.concat(), language)
            };
            labels().find(|(_, label)| fits(label)).map(|(at, _)| at)
        };
        let rate = labels().find_map(|(at, label)| {
            let per = bill::measure_in(label, language)?;
            let first = label.split([' ', '/', '(']).next()?;
            let is_price = Label::of(first, language).is_some_and(|it| it.field == Field::Price);
            (is_price || Price::is_currency(first)).then(|| (at, per.to_owned()))
        });
        let total = column(labels::ROW_TOTAL).map(|at| (at, false));
        Self {
            total: total.or_else(|| Some((column(labels::LOOSE_ROW_TOTAL)?, true))),
            rate,
            language,
        }
    }

    /// What `row` has in the column of totals.
    pub(super) fn total(&self, row: &StringRecord) -> Option<Price> {
        row.get(self.total?.0)?.parse().ok()
    }

    /// What the item `text` of `row` costs, if the row tells, and which of these columns went into
    /// that. `price` is in its own column.
    pub(super) fn charge<'a>(
        &'a self,
        text: &str,
        price: &'a str,
        row: &'a StringRecord,
    ) -> Option<(Charge<'a>, [Option<usize>; 2])> {
        let rate = self.rate.as_ref().and_then(|(at, per)| {
            let rate = line::trim(row.get(*at)?);
            (price.is_empty() && !rate.is_empty()).then_some((*at, rate, per.as_str()))
        });
        // "Eggs (10 pcs)" tells what is in the pack that the price is for.
        let amount = amount::split(text, self.language).amount;
        let is_size = |it: &str| it.contains(' ') && text.ends_with(&format!("({it})"));
        let mut charge = Charge {
            price: rate.map_or(price, |(_, rate, _)| rate),
            basis: if amount.is_some_and(is_size) {
                Basis::Line
            } else {
                Basis::One
            },
            per: rate.map(|(.., per)| per),
            total: self.total(row),
        };
        if matches!(self.total, Some((_, true))) && !bill::adds_up(text, charge, self.language) {
            charge.total = None;
        }
        let used = [
            rate.map(|it| it.0),
            charge.total.and(self.total).map(|it| it.0),
        ];
        (!charge.price.is_empty() || charge.total.is_some()).then_some((charge, used))
    }
}
