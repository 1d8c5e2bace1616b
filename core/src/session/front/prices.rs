//! The calls on prices. A price belongs to a name, on every list.

use super::session::Session;
use crate::error::Result;
use crate::language::text;
use crate::{Price, Totals};

impl Session {
    /// The price of one of the item with this text, whether or not it is on a list.
    pub fn price_of(&self, text: &str) -> Option<Price> {
        self.workspace.open.board.prices().of(&text::clean(text))
    }

    /// Gives the item with this text a price such as `1.29` or `1,29 €`, or none for `""`.
    pub fn set_price(&mut self, text: &str, price: &str) -> Result<()> {
        let change = self.workspace.price_change(text, price)?;
        self.workspace.change_price(change);
        Ok(())
    }

    /// What the open list costs, with its folded and hidden items.
    pub fn totals(&self) -> Totals {
        self.workspace.open.board.totals()
    }
}
