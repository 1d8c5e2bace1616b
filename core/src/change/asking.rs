//! Planning a request for items.

use std::collections::HashMap;

use super::add::{self, Filing, Source};
use super::edits::Edits;
use super::effect::Effect;
use super::planner::Planner;
use super::request::Addition;
use super::review::{Line, Verdict};
use super::shares::Shares;
use super::step::Undoable;
use super::value::Change;
use super::world::World;
use crate::error::Result;
use crate::list::{edit::Edit, reuse::Reuse};
use crate::Entry;

impl Planner<'_> {
    pub(super) fn add(&mut self, mut addition: Addition) -> Result<Undoable> {
        let (world, mode) = (self.world, addition.mode());
        let categories = world.categories();
        if addition.is_export {
            categories.translate(&mut addition.entries);
        }
        categories.respell(&mut addition.entries);
        let (mut lines, mut corrected) = (Vec::new(), HashMap::new());
        for (number, entry) in addition.entries.iter().enumerate() {
            let text = addition
                .corrections
                .get(&number)
                .map_or(Some(&entry.text), Option::as_ref);
            let line = text.map(|text| entry.worded(text, entry.category.as_deref()));
            line.iter().try_for_each(Entry::check)?;
            let price_goes_to = corrected.entry(&entry.text).or_insert(None);
            *price_goes_to = price_goes_to.or(text);
            lines.push(line);
        }
        if mode.source == Source::Typed {
            let is_chosen = |it: &&Entry| it.category.is_some() || mode.filing == Filing::Unwanted;
            self.lessons.typed = lines.iter().flatten().map(|it| it.text.clone()).collect();
            self.lessons.chosen = lines.iter().flatten().filter(is_chosen).cloned().collect();
        }
        add::merge_repeats(&mut lines, mode, categories.language);

        let list = world.list(&self.change.list)?;
        let mut wanted = Vec::from_iter(lines.iter().flatten().cloned());
        if mode.source == Source::Message {
            (wanted.iter_mut()).for_each(|it| it.text = add::as_on_list(&*list, &it.text));
        }
        let mut shares = Shares {
            by_text: world.settings().reuse(&self.change.list).shares.clone(),
            mode,
            language: categories.language,
        };
        shares.yield_to(&*list, &mut wanted);
        let filed = |text: &str| {
            (addition.filed.get(text).cloned()).unwrap_or_else(|| world.category_for(text))
        };
        let mut edits = add::items(&*list, &wanted, mode, &filed)?;
        edits
            .iter_mut()
            .for_each(|edit| shares.follow(edit).unwrap_or_default());
        if mode.is_recipe() {
            let bought = world.settings().history.bought_on(&self.change.list, 0);
            let rows = list.entries().chain(edits.iter().flat_map(|it| &it.to));
            shares.keep_only(
                rows.map(|it| &*it.text)
                    .chain(bought.iter().map(|it| it.text)),
            );
        }
        let removed = list.all().filter(|(id, it)| {
            addition.removals.contains(&it.text)
                && !it.checked
                && edits.iter().all(|edit| edit.id != Some(*id))
        });
        let removals = Vec::from_iter(removed.map(|row| Edit::of_row(row, None)));
        self.push(
            &*list,
            Edits {
                mode,
                ..self.creating(edits)
            },
        )?;

        let mut reviewed = std::mem::take(&mut self.review.lines).into_iter();
        for (number, (line, entry)) in lines.iter().zip(&addition.entries).enumerate() {
            self.review
                .lines
                .extend(match (line, addition.corrections.get(&number)) {
                    (Some(line), _) => reviewed.next().map(|it| Line {
                        text: line.text.clone(),
                        ..it
                    }),
                    (None, Some(None)) => Some(Line::bare(&entry.text, Verdict::Dropped)),
                    (None, _) => Some(Line::bare(&entry.text, Verdict::Repeated)),
                });
        }
        self.push(&*list, Edits::new(&self.change.list, removals))?;
        self.price(addition.prices.iter().filter_map(|(text, price)| {
            Some((
                corrected.get(text).map_or(Some(text), |it| *it)?.clone(),
                price.clone(),
            ))
        }))?;
        let changes_only_prices = self.review.prices.iter().any(|it| it.1 != it.2)
            && self.review.lines.iter().all(|it| it.from == it.to);
        self.review.left_out = addition.left_out;
        let name = self.change.list.clone();
        self.remember(&name, |it| it.shares = shares.by_text);
        match addition.dropped {
            Some((recipe, texts)) if mode.is_recipe() => {
                self.remember(&recipe, |it| it.not_needed = Some(texts))
            }
            Some((_, texts)) => {
                let time = world.settings().trolley(&name).last_tick();
                self.remember(&name, |it| {
                    it.not_again = (!texts.is_empty()).then_some((texts, time))
                });
            }
            None => {}
        }
        Ok(match mode.source {
            Source::Typed => Undoable::Add,
            _ if changes_only_prices => Undoable::Price,
            _ if addition.entries.is_empty() && !addition.removals.is_empty() => Undoable::Delete,
            _ => Undoable::AddAll,
        })
    }

    fn remember(&mut self, list: &str, change: impl FnOnce(&mut Reuse)) {
        let from = self.world.settings().reuse(list);
        let mut to = from.clone();
        change(&mut to);
        if to != *from {
            let effect = Effect::Reuse(list.to_owned(), Box::new([from.clone(), to]));
            self.change.effects.push(effect);
        }
    }
}

/// Works out again what a change that has waited asks for, since others may have asked meanwhile.
pub(crate) fn renew(world: &dyn World, change: &mut Change) -> Result<()> {
    for waiting in change.effects.iter_mut().filter_map(Effect::edits_mut) {
        if waiting.edits.iter().all(|it| it.asked.is_none()) {
            continue;
        }
        waiting.respell(world.categories());
        let asked = || {
            waiting
                .edits
                .iter()
                .filter_map(|it| it.asked.as_ref().zip(it.to.as_ref()))
        };
        let filed = HashMap::<_, _>::from_iter(asked().map(|(it, to)| (&*it.text, &to.category)));
        let wanted = Vec::from_iter(asked().map(|(it, _)| it.clone()));
        let categorise = |text: &str| (*filed.get(text)?).clone();
        waiting.edits = add::items(
            &*world.list(&waiting.list)?,
            &wanted,
            waiting.mode,
            &categorise,
        )?;
    }
    Ok(())
}
