//! A price with the amount that it is for.

use serde::{Deserialize, Serialize};

use super::money::Price;
use crate::item::amount;
use crate::Language;

/// What an item costs, whatever amount of it a list asks for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rate {
    /// The sum of money.
    pub price: Price,
    /// The amount that it buys, such as `500 g` or `6`. With none, it buys one thing or one pack.
    pub per: Option<String>,
}

impl From<Price> for Rate {
    fn from(price: Price) -> Self {
        Self { price, per: None }
    }
}

impl Rate {
    /// The rate at which all that `text` asks for costs `price`.
    pub(crate) fn for_all(text: &str, price: Price, language: Language) -> Self {
        let per = amount::priced_amount(text, language).map(str::to_owned);
        Self { price, per }
    }

    /// The rate at which each thing that `text` counts costs `price`. A weight is one thing.
    pub(crate) fn for_each(text: &str, price: Price, language: Language) -> Self {
        match amount::count(text, language) {
            1 => Self::for_all(text, price, language),
            _ => price.into(),
        }
    }

    /// What the item with this text costs.
    pub fn cost_of(&self, text: &str, language: Language) -> Price {
        self.price.times(match &self.per {
            Some(per) => amount::multiple(text, per, language),
            None => amount::count(text, language).into(),
        })
    }

    /// What each thing that `text` counts costs, to the nearest hundredth.
    pub fn each_of(&self, text: &str, language: Language) -> Price {
        let count = f64::from(amount::count(text, language));
        self.cost_of(text, language).times(1.0 / count)
    }
}

impl std::fmt::Display for Rate {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}", self.price)?;
        self.per.iter().try_for_each(|per| write!(f, " / {per}"))
    }
}

/// A rate as it is stored. Of those that several lists have for one name, the latest has the highest `order`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Form", into = "Form")]
pub(crate) struct Quote {
    pub(crate) rate: Rate,
    pub(super) order: u32,
}

impl From<Rate> for Quote {
    fn from(rate: Rate) -> Self {
        Self { rate, order: 0 }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Form {
    Plain(Price),
    Full {
        price: Price,
        #[serde(rename = "for", skip_serializing_if = "Option::is_none")]
        per: Option<String>,
        #[serde(default)]
        order: u32,
    },
}

impl From<Form> for Quote {
    fn from(form: Form) -> Self {
        match form {
            Form::Plain(price) => Rate::from(price).into(),
            Form::Full { price, per, order } => Self {
                rate: Rate { price, per },
                order,
            },
        }
    }
}

impl From<Quote> for Form {
    fn from(Quote { rate, order }: Quote) -> Self {
        match (rate.price, rate.per, order) {
            (price, None, 0) => Self::Plain(price),
            (price, per, order) => Self::Full { price, per, order },
        }
    }
}
