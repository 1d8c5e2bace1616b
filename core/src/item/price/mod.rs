//! Money: a price, the prices that are known for names, and what a list adds up to.

mod book;
mod money;
mod rate;
#[cfg(test)]
mod tests;
mod totals;

pub(crate) use book::{PriceChange, Prices};
pub use money::Price;
pub(crate) use rate::Quote;
pub use rate::Rate;
pub use totals::Totals;
