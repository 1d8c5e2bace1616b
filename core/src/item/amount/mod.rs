//! An item's amount: "2", "x2", "0,5 l" or "2 x 400g".

mod count;
mod quantity;
mod scale;
mod split;
mod step;
mod sum;
#[cfg(test)]
mod tests;
mod units;

pub(crate) use count::{count, is_measure, is_staple, multiple, pieces, priced_amount};
pub(crate) use split::{is_amount, is_for_cooking, whole_name, with_name, Parts};
pub use split::{is_tinned, is_unit, opening, split, unlinked, Opening};
pub(crate) use step::step;
pub(crate) use sum::{difference, is_more, join, ratio, sum};
