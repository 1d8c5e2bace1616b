//! What the prices of a file mean. Beside "6 eggs", 2.40 may be for one egg or for all six, and
//! beside "3 kg potatoes" for a kilo. The file's own totals tell which.

use super::report::{Detail, Report};
use crate::item::amount;
use crate::language::labels;
use crate::{Language, Price, Rate};

/// What a price is for.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Basis {
    /// One thing or one pack.
    #[default]
    One,
    /// All that its line asks for.
    Line,
}

/// What a file says that an item costs.
#[derive(Clone, Copy, Default)]
pub(super) struct Charge<'a> {
    /// As written, such as `1.20`, `1.20/kg` or `0.45 each`.
    pub(super) price: &'a str,
    /// How to take the price if no total tells.
    pub(super) basis: Basis,
    /// The measure that the label of its column gives the price for.
    pub(super) per: Option<&'a str>,
    /// What the whole row costs.
    pub(super) total: Option<Price>,
}

/// What a line costs: with no total to go by, and then if its price is for each piece, for
/// the line, or for a kilo, a litre or a pound.
type Costs = [Price; 4];

#[derive(Default)]
pub(super) struct Bill {
    lines: Vec<(String, Costs)>,
    /// The place in [`Costs`] that the totals bear out.
    reading: usize,
    whole: Sum,
    since_total: Sum,
    dearest: Price,
    /// Whether a total has told how to read the prices.
    is_checked: bool,
    /// The first line whose price could be read in another way.
    doubtful: Option<usize>,
}

#[derive(Clone, Copy, Default)]
struct Sum {
    costs: Costs,
    /// How many of the lines are weighed, and so may have been rounded otherwise.
    weighed: usize,
}

impl Bill {
    /// Notes what the item `text` costs, or reports why that cannot be used.
    pub(super) fn add(
        &mut self,
        text: &str,
        charge: Charge,
        language: Language,
        report: &mut Report,
    ) {
        let costs = match (costs(text, charge, language), charge.total) {
            (Ok(Some(costs)), Some(total)) if !agrees(text, costs, total, language) => {
                report.total(Some(text), total, costs[0]);
                costs
            }
            (Ok(Some(costs)), None) => costs,
            (_, Some(total)) => [total; 4],
            (Ok(None), None) => return report.detail(Detail::Prices),
            (Err(error), None) => return report.price(text, error),
        };
        if costs.iter().any(|it| *it != costs[0]) {
            self.doubtful.get_or_insert(self.lines.len());
        }
        for sum in [&mut self.whole, &mut self.since_total] {
            sum.costs = std::array::from_fn(|at| sum.costs[at].plus(costs[at]));
            sum.weighed += usize::from(measures(text, language).is_some());
        }
        self.dearest = self
            .dearest
            .max(costs.into_iter().min().unwrap_or_default());
        self.lines.push((text.to_owned(), costs));
    }

    /// Takes in a line that is called a total, and says whether it can be one. Total is also a
    /// yoghurt, but that costs less than all else together.
    pub(super) fn check(&mut self, total: Price, report: &mut Report) -> bool {
        let fits = |&at: &usize| {
            let mut sums = [self.since_total, self.whole].into_iter();
            sums.any(|sum| sum.costs[at].is_near(total, sum.weighed))
        };
        match [self.reading, 0, 1, 2, 3].into_iter().find(fits) {
            _ if self.lines.is_empty() => return false,
            Some(reading) => (self.reading, self.is_checked) = (reading, true),
            None if self.lines.len() < 2 || total <= self.dearest => return false,
            None => report.total(None, total, self.whole.costs[self.reading]),
        }
        self.since_total = Sum::default();
        true
    }

    /// The rate of each item, at which it costs just what the file says.
    pub(super) fn finish(self, language: Language, report: &mut Report) -> Vec<(String, Rate)> {
        // A total that bears out the plainest reading leaves no doubt.
        let is_settled = self.is_checked && self.reading == 0;
        if let Some(at) = self.doubtful.filter(|_| !is_settled) {
            let (text, costs) = &self.lines[at];
            let taken = costs[self.reading];
            let other = costs.iter().find(|it| **it != taken);
            report.reading(text, taken, other.copied().unwrap_or_default());
        }
        let priced = |(text, costs): (String, Costs)| {
            let cost = costs[self.reading];
            let each = cost.times(1.0 / f64::from(amount::count(&text, language)));
            let rate = Some(Rate::for_each(&text, each, language))
                .filter(|it| it.cost_of(&text, language) == cost)
                .unwrap_or_else(|| Rate::for_all(&text, cost, language));
            // A product of two numbers can be more than a price may be.
            if let Err(error) = rate.price.to_string().parse::<Price>() {
                report.price(&text, error);
                return None;
            }
            Some((text, rate))
        };
        self.lines.into_iter().filter_map(priced).collect()
    }
}

/// Whether the price in `charge` comes to its total, on any basis.
pub(super) fn adds_up(text: &str, charge: Charge, language: Language) -> bool {
    let costs = costs(text, charge, language).ok().flatten();
    costs
        .zip(charge.total)
        .is_some_and(|(costs, total)| agrees(text, costs, total, language))
}

/// The price of each may have been worked out from the total, and rounded.
fn agrees(text: &str, costs: Costs, total: Price, language: Language) -> bool {
    let roundings = amount::pieces(text, language).div_ceil(2) as usize;
    costs.iter().any(|cost| cost.is_near(total, roundings))
}

/// Gives `None` for a price by a measure that the item's amount is not in.
fn costs(text: &str, charge: Charge, language: Language) -> crate::error::Result<Option<Costs>> {
    let (written, tail) = split_tail(charge.price, language);
    let price: Price = written.parse()?;
    let [for_one, for_piece] =
        [amount::count, amount::pieces].map(|it| price.times(it(text, language).into()));
    Ok(match tail.or(charge.per) {
        Some(tail) if is_each(tail, language) => Some([for_piece; 4]),
        Some(per) => amount::ratio(text, per, language).map(|it| [price.times(it); 4]),
        None => {
            let by_measure = measures(text, language).map_or(for_one, |it| price.times(it));
            let costs = [for_one, price, by_measure];
            Some([costs[charge.basis as usize], for_piece, price, by_measure])
        }
    })
}

fn measures(text: &str, language: Language) -> Option<f64> {
    (["kg", "l", "lb"].into_iter()).find_map(|per| amount::ratio(text, per, language))
}

fn is_each(words: &str, language: Language) -> bool {
    labels::has(labels::EACH, &labels::spelled(words), language)
}

/// Splits `1.20/kg`, `1.20 per 100 g` or `0.45 each` into the sum and what it is for.
pub(super) fn split_tail(written: &str, language: Language) -> (&str, Option<&str>) {
    let cuts = written.rmatch_indices([' ', '/']).take(3).map(|(at, _)| at);
    let mut found = cuts.filter_map(|at| {
        let (sum, tail) = (written[..at].trim_end(), &written[at + 1..]);
        let is_sum = sum.rsplit(' ').next().is_some_and(|last| {
            last.contains(|c: char| c.is_ascii_digit()) || Price::is_currency(last)
        });
        let is_sum = is_sum && !sum.contains('/') && !sum.ends_with(" 100");
        let per = match tail.split_once(' ') {
            _ if is_each(tail, language) => Some(tail),
            _ if written[at..].starts_with('/') => measure_in(tail, language),
            // After a word such as "per".
            Some((word, rest)) if !Price::is_currency(word) => measure_in(rest, language),
            _ => None,
        };
        Some((sum, Some(per.filter(|_| is_sum)?)))
    });
    found.next().unwrap_or((written, None))
}

/// The `kg` or the `100 g` that `text` ends with.
pub(super) fn measure_in(text: &str, language: Language) -> Option<&str> {
    let text = text.trim_end_matches([')', ']', '.', ' ']);
    let before = text.trim_end_matches(char::is_alphabetic);
    let number = before
        .trim_end()
        .trim_end_matches(|c: char| c.is_ascii_digit());
    let start = if number.len() < before.trim_end().len() {
        number
    } else {
        before
    };
    amount::is_measure(&text[before.len()..], language).then(|| &text[start.len()..])
}
