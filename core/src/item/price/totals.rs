//! What a list costs.

use super::money::Price;

/// The sums of a list's costs. An item with no price is in neither.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Totals {
    /// What the whole list costs.
    pub total: Price,
    /// What its ticked items cost.
    pub checked: Price,
    /// How many items have no price.
    pub unpriced: usize,
}

impl Totals {
    pub fn add(&mut self, cost: Option<Price>, checked: bool) {
        let Price(hundredths) = cost.unwrap_or_default();
        self.total.0 += hundredths;
        self.checked.0 += if checked { hundredths } else { 0 };
        self.unpriced += usize::from(cost.is_none());
    }

    /// Takes out an item that was added.
    pub(crate) fn remove(&mut self, cost: Option<Price>, checked: bool) {
        let Price(hundredths) = cost.unwrap_or_default();
        self.total.0 -= hundredths;
        self.checked.0 -= if checked { hundredths } else { 0 };
        self.unpriced -= usize::from(cost.is_none());
    }
}
