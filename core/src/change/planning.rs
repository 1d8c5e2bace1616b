//! Which effects each request has.

use std::collections::BTreeMap;

use super::edits::Edits;
use super::effect::Effect;
use super::learning::Lessons;
use super::pairing;
use super::planner::Planner;
use super::request::{Action, ItemChanges, Request};
use super::review::Review;
use super::select::Which;
use super::step::Undoable;
use super::value::Change;
use super::world::World;
use crate::error::{Error, Result};
use crate::item::same::{Likeness, Name};
use crate::language::text;
use crate::list::{edit::Edit, items::Items};
use crate::Entry;

#[must_use = "a plan changes nothing until it is committed"]
pub(crate) struct Plan {
    pub(crate) change: Change,
    pub(crate) review: Review,
}

/// Works out what `request` would do. A request that is refused in any part does nothing.
pub(crate) fn plan(world: &dyn World, request: Request) -> Result<Plan> {
    let Request {
        id,
        now,
        list,
        action,
    } = request;
    let mut planner = Planner {
        world,
        change: Change {
            id,
            list,
            ..Change::default()
        },
        review: Review::default(),
        lessons: Lessons::default(),
    };
    let kind = planner.plan(action)?;
    let Planner {
        mut change,
        mut review,
        lessons,
        ..
    } = planner;
    change.kind = kind;
    let revisions = lessons.revisions(world, &change, now)?;
    change
        .effects
        .extend((!revisions.is_empty()).then_some(Effect::History(revisions)));
    change.kind.take_if(|_| change.effects.is_empty());
    review.list.clone_from(&change.list);
    review.step = review
        .step
        .or_else(|| change.step(world.categories().language));
    Ok(Plan { change, review })
}

impl Planner<'_> {
    /// Gathers the effects, and gives the kind of step that they make.
    fn plan(&mut self, action: Action) -> Result<Option<Undoable>> {
        let (world, name) = (self.world, self.change.list.clone());
        Ok(match action {
            Action::Add(addition) => Some(self.add(addition)?),
            Action::Tick(which, checked) => Some(self.tick(&which, checked)?),
            Action::Edit(which, changes) => Some(self.edit(&which, &changes)?),
            Action::TickBought(texts) => {
                let list = world.list(&name)?;
                let rows = list
                    .all()
                    .filter(|(_, it)| !it.checked && texts.contains(&it.text));
                let edits = rows.map(|row| Edit::of_row(row, Some(row.1.ticked(true))));
                self.push(&*list, Edits::new(&name, edits.collect()))?;
                Some(Undoable::CheckBought)
            }
            Action::MoveRest(other) => Some(self.move_rest(&other)?),
            Action::Remove(which) => {
                let list = world.list(&name)?;
                let edits = which
                    .find(&*list)?
                    .into_iter()
                    .map(|row| Edit::of_row(row, None));
                // The journal keeps only so many steps, and a backup lasts much longer.
                let back_up = which.is_wholesale();
                self.push(
                    &*list,
                    Edits {
                        back_up,
                        ..Edits::new(&name, edits.collect())
                    },
                )?;
                Some(if back_up {
                    Undoable::Clear
                } else {
                    Undoable::Delete
                })
            }
            Action::File => {
                let find = |it: &Entry| world.category_for(&it.text).map(Some);
                self.refile(&name, &|it| it.category.is_none().then(|| find(it))?)?;
                Some(Undoable::File)
            }
            Action::Price(text, price) => self
                .price([(text, price)])
                .map(|()| Some(Undoable::Price))?,
            Action::Forget(text) => {
                self.lessons.forgotten = Some(text);
                None
            }
            Action::Replace(text, entries) => {
                let list = world.list(&name)?;
                self.overwrite(&*list, difference(&*list, &entries), text, true)?;
                Some(Undoable::Replace)
            }
            Action::Merge(edits, text, back_up) => {
                self.change.is_merge = true;
                self.overwrite(&*world.list(&name)?, edits, text, back_up)
                    .map(|()| None)?
            }
            Action::Create(entries) => {
                let edits = entries.into_iter().map(|it| Edit::new(None, Some(it)));
                self.push(&*world.list(&name)?, self.creating(edits.collect()))
                    .map(|()| None)?
            }
            Action::Rename(to) => {
                let missing = Some(self.creating(Vec::new())).filter(|it| it.create);
                self.change.effects.extend(missing.map(Effect::Edit));
                self.change
                    .effects
                    .push(Effect::RenameList(name.clone(), to.clone()));
                self.move_prices(&name, &to);
                None
            }
            Action::Delete => {
                let list = world.list(&name).ok();
                let removals = list
                    .iter()
                    .flat_map(|it| it.all())
                    .map(|row| Edit::of_row(row, None));
                let own = world.settings().list(&name).cloned();
                (self.change.effects).push(Effect::DeleteList(
                    Edits::new(&name, removals.collect()),
                    own,
                ));
                // A file that cannot be read is in the backup folder alone.
                list.map(|_| Undoable::DeleteList)
            }
            Action::SaveCategory(change) => self.save_category(change).map(|()| None)?,
            Action::DeleteCategory(name) => Some(self.delete_category(&name)?),
            Action::Undo(step, later) => self.undo(&step, later).map(|()| None)?,
        })
    }

    fn tick(&mut self, which: &Which, checked: bool) -> Result<Undoable> {
        let list = self.world.list(&self.change.list)?;
        let tick = |row: (_, &Entry)| Edit::of_row(row, Some(row.1.ticked(checked)));
        let edits = which.find(&*list)?.into_iter().map(tick).collect();
        self.push(&*list, Edits::new(&self.change.list, edits))?;
        let hides_row = checked && self.world.settings().hide_ticked;
        Ok(match (which, checked) {
            (Which::Id(_), _) if !hides_row => Undoable::Tap,
            (Which::All, true) => Undoable::CheckAll,
            (Which::All, false) => Undoable::UncheckAll,
            (_, true) => Undoable::Check,
            (_, false) => Undoable::Uncheck,
        })
    }

    fn edit(&mut self, which: &Which, changes: &ItemChanges) -> Result<Undoable> {
        let (world, name) = (self.world, self.change.list.clone());
        let list = world.list(&name)?;
        let row @ (id, from) = *which.find(&*list)?.first().ok_or(Error::ItemGone)?;
        let mut to = from.clone();
        changes
            .text
            .iter()
            .for_each(|text| to.text = text::clean(text));
        if let Some(category) = &changes.category {
            to.category = world.categories().picked(category)?;
            self.lessons.chosen.push(to.clone());
        } else if changes.refiles && to.text != from.text {
            let was_automatic =
                from.category.is_none() || from.category == world.category_for(&from.text);
            to.category = (world.category_for(&to.text).filter(|_| was_automatic)).or(to.category);
        }
        to.check()?;
        let price = changes.rate(&to.text, list.language())?;

        let Some(other) = changes.list.as_ref().filter(|other| **other != name) else {
            let is_renamed =
                Name::of(&to.text, list.language()) != Name::of(&from.text, list.language());
            let namesakes = || {
                list.names()
                    .find(&to.text)
                    .filter(|it| it.likeness < Likeness::Unaccented)
            };
            if is_renamed && namesakes().any(|group| group.ids != [id]) {
                return Err(Error::NameTaken);
            }
            let kind = if *from == to && price.is_some() {
                Undoable::Price
            } else {
                Undoable::Edit
            };
            self.push(&*list, Edits::new(&name, vec![Edit::of_row(row, Some(to))]))?;
            return self.price(price).map(|()| kind);
        };
        self.move_rows(&*list, &[row], &[to], other)?;
        self.price(price).map(|()| Undoable::Move)
    }

    fn undo(&mut self, step: &Change, later: Vec<Change>) -> Result<()> {
        let (world, mut rewritten) = (self.world, later.clone());
        let mut effects = Vec::from_iter(rewritten.iter_mut().flat_map(|it| &mut it.effects));
        for effect in step.effects.iter().rev() {
            for inverse in effect.inverse(world, &mut effects, &mut self.review.kept)? {
                if let Effect::Edit(edits) = &inverse {
                    self.check(&*world.list(&edits.list)?, &edits.edits)?;
                }
                if let Effect::Prices(all) = &inverse {
                    self.review.prices.extend(all.iter().map(|it| {
                        let [before, after] = it.rates();
                        (it.name.clone(), before, after)
                    }));
                }
                self.change.effects.push(inverse);
            }
        }
        // As in any change, the history comes last, so that it never changes for a list that cannot.
        self.change
            .effects
            .sort_by_key(|it| matches!(it, Effect::History(_)));
        rewritten.retain(|it| !later.contains(it));
        (self.change.undoes, self.change.rewritten) = (Some(step.id), rewritten);
        self.review.step = step.step(world.categories().language);
        Ok(())
    }
}

/// The edits that turn `list`, as it was read from its file, into `entries`.
fn difference(list: &dyn Items, entries: &[Entry]) -> Vec<Edit> {
    let partners = pairing::by_text(&Vec::from_iter(list.entries()), &Vec::from_iter(entries));
    let mut new = BTreeMap::from_iter(entries.iter().cloned().enumerate());
    let edit = |(at, (row, partner)): (usize, (_, Option<usize>))| Edit {
        at: Some(at),
        ..Edit::of_row(row, partner.and_then(|it| new.remove(&it)))
    };
    let mut edits = Vec::from_iter(list.all().zip(partners).enumerate().map(edit));
    edits.extend(new.into_values().map(|it| Edit::new(None, Some(it))));
    edits
}
