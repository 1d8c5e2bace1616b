//! An item's amount: "2", "x2", "0,5 l" or "2 x 400g".

mod quantity;
mod split;
mod step;
mod sum;
#[cfg(test)]
mod tests;
mod units;

pub(crate) use split::{is_amount, split, with_name};
pub(crate) use step::step;
pub(crate) use sum::sum;
