//! Learning a list's aisle order from the order of its ticks.
//!
//! [`Trip`] collects the ticks and knows when they are over, [`Route`] keeps the last few trips
//! and the order that came of them, and `order.rs` has the sums. Aisles go by their names in files.

mod learning;
mod order;
#[cfg(test)]
mod tests;
mod trip;

pub(crate) use learning::{Progress, Route};
pub(crate) use trip::Cause;
