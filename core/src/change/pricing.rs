//! Planning changes to the prices.

use std::collections::BTreeMap;

use super::effect::Effect;
use super::planner::Planner;
use crate::error::Result;
use crate::item::price::{PriceChange, Prices, Rate};

impl Planner<'_> {
    /// Gives the items with these texts their own rates on the request's list, if it names one.
    pub(super) fn price(
        &mut self,
        wanted: impl IntoIterator<Item = (String, Option<Rate>)>,
    ) -> Result<()> {
        let (language, list) = (self.world.categories().language, self.change.list.clone());
        // A file can price one name twice. The last price counts, and the review has both.
        let (mut so_far, mut changes) = (Prices::new(language), BTreeMap::new());
        for (text, rate) in wanted {
            let prices = self.world.prices()?;
            let typed = PriceChange::new(&text, &list, rate.clone(), language)?;
            let before = so_far.of(&text, &list).or_else(|| prices.of(&text, &list));
            (self.review.prices).push((typed.name.clone(), before.cloned(), rate.clone()));
            let mut planned = vec![so_far.planned(prices.planned(typed.clone())?)?];
            so_far.change(&planned[0]);
            for other in prices.lines_for(&typed.name).filter(|it| it.list != list) {
                // A price is forgotten with the one that is for no list, or that would take its place.
                if rate.is_none() && (list.is_empty() || other.list.is_empty()) {
                    planned.push(other.then(None));
                } else if list.is_empty() {
                    let own = other.price.iter().map(|it| it.rate.clone());
                    (self.review.own_prices).extend(own.map(|it| (other.list.clone(), it)));
                }
            }
            for change in planned {
                let (key, price) = (
                    (change.name.clone(), change.list.clone()),
                    change.price.clone(),
                );
                changes.entry(key).or_insert(change).price = price;
            }
        }
        self.push_prices(changes.into_values().collect());
        Ok(())
    }

    /// A list's own prices follow its new name. Prices that cannot be changed do not hold that up.
    pub(super) fn move_prices(&mut self, from: &str, to: &str) {
        let lines = self.world.prices().into_iter().flat_map(Prices::iter);
        let moved = lines.filter(|it| it.list == from).flat_map(|line| {
            let list = to.to_owned();
            [
                line.then(None),
                PriceChange {
                    list,
                    ..line.clone()
                },
            ]
        });
        self.push_prices(moved.collect());
    }

    fn push_prices(&mut self, changes: Vec<PriceChange>) {
        (self.change.effects).extend((!changes.is_empty()).then_some(Effect::Prices(changes)));
    }
}
