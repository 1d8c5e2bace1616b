//! An item's amount: "2", "x2", "0,5 l" or "2 x 400g".

mod quantity;
mod split;
mod step;
#[cfg(test)]
mod tests;
mod units;

pub(crate) use split::{is_amount, split};
pub(crate) use step::step;
