//! The calls on prices. They are for the open list.

use super::session::Session;
use crate::change::Action;
use crate::error::Result;
use crate::item::amount;
use crate::language::text;
use crate::{Price, Rate, Totals};

impl Session {
    /// The price of one of the item with this text, whether or not it is on the list.
    pub fn price_of(&self, text: &str) -> Option<Price> {
        let text = text::clean(text);
        Some(self.rate_of(&text)?.each_of(&text, self.language()))
    }

    /// What all that this text asks for costs, if its price was given for several and not for each.
    pub fn price_of_all(&self, text: &str) -> Option<Price> {
        let text = text::clean(text);
        let rate = self.rate_of(&text).filter(|it| it.per.is_some())?;
        Some(rate.cost_of(&text, self.language()))
    }

    /// How many times this text costs the price of one.
    pub fn count_of(&self, text: &str) -> u32 {
        amount::count(&text::clean(text), self.language())
    }

    fn rate_of(&self, text: &str) -> Option<&Rate> {
        let open = &self.workspace.open;
        open.board.prices().of(text, &open.name)
    }

    /// Gives one of the item with this text a price such as `1.29` or `1,29 €`, or none for `""`.
    pub fn set_price(&mut self, text: &str, price: &str) -> Result<()> {
        let text = text::clean(text);
        let rate = Price::typed(price)?.map(|it| Rate::for_each(&text, it, self.language()));
        self.change(Action::Price(text, rate)).map(drop)
    }

    /// As [`Session::totals`], less the ticks of earlier trips. Gives `None` if that leaves no price.
    pub fn trip_totals(&self) -> Option<Totals> {
        self.workspace.trip_totals()
    }

    /// What the open list costs, with its folded and hidden items.
    pub fn totals(&self) -> Totals {
        self.workspace.open.board.totals()
    }
}
