//! The prices as the app has them, kept in step with the writer thread.

use super::workspace::Workspace;
use crate::disk::job::Job;
use crate::disk::prices::PricesFile;
use crate::error::{Error, Result};
use crate::item::price::PriceChange;

impl Workspace {
    /// Takes in the prices as their file has them.
    pub(super) fn replace_prices(&mut self, file: PricesFile) {
        self.prices_problem = file.problem;
        self.open.board.change_prices(|old| *old = file.prices);
    }

    /// The change that gives an item's name a price as it was typed, or none for `""`.
    pub(super) fn price_change(&self, text: &str, price: &str) -> Result<PriceChange> {
        let price = (!price.trim().is_empty()).then(|| price.parse());
        let change = PriceChange::new(text, price.transpose()?, self.language())?;
        if self.prices_problem == Some(Error::PricesNewer) {
            return Err(Error::PricesNewer);
        }
        self.open.board.prices().check(&change).map(|()| change)
    }

    pub(super) fn change_price(&mut self, change: PriceChange) {
        self.writer.save(Job::Prices(vec![change.clone()]));
        self.open.board.change_prices(|prices| {
            prices.change(&change);
        });
    }
}
