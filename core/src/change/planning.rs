//! All the policy: which effects each request has.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::add::{self, Filing, Mode, Source};
use super::edits::Edits;
use super::effect::Effect;
use super::learning::Lessons;
use super::pairing;
use super::request::{Action, Addition, ItemChanges, Request};
use super::review::{Line, Review, Verdict};
use super::select::Which;
use super::step::Undoable;
use super::value::Change;
use super::world::World;
use crate::disk::settings::CategoryChange;
use crate::error::{Error, Result};
use crate::item::price::{Price, PriceChange, Prices};
use crate::item::same::{Likeness, Name};
use crate::language::text;
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::list::size::Size;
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

struct Planner<'a> {
    world: &'a dyn World,
    change: Change,
    review: Review,
    lessons: Lessons,
}

impl Planner<'_> {
    /// Gathers the effects, and gives the kind of step that they make.
    fn plan(&mut self, action: Action) -> Result<Option<Undoable>> {
        let (world, name) = (self.world, self.change.list.clone());
        Ok(match action {
            Action::Add(addition) => Some(self.add(addition)?),
            Action::Tick(which, checked) => Some(self.tick(&which, checked)?),
            Action::Edit(which, changes) => Some(self.edit(&which, &changes)?),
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
                let find = |it: &Entry| self::category_for(world, &it.text).map(Some);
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
                self.change.effects.push(Effect::RenameList(name, to));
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

    fn add(&mut self, mut addition: Addition) -> Result<Undoable> {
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
        let wanted = Vec::from_iter(lines.iter().flatten().cloned());
        let filed = |text: &str| {
            (addition.filed.get(text).cloned()).unwrap_or_else(|| category_for(world, text))
        };
        let edits = add::items(&*list, &wanted, mode, &filed)?;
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
                    (Some(_), _) => reviewed.next(),
                    (None, Some(None)) => Some(Line::bare(&entry.text, Verdict::Dropped)),
                    (None, _) => Some(Line::bare(&entry.text, Verdict::Repeated)),
                });
        }
        self.price(addition.prices.iter().filter_map(|(text, price)| {
            Some((
                corrected.get(text).map_or(Some(text), |it| *it)?.clone(),
                *price,
            ))
        }))?;
        self.review.left_out = addition.left_out;
        Ok(if mode.source == Source::Typed {
            Undoable::Add
        } else {
            Undoable::AddAll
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
        }
        to.check()?;
        let price = changes.price.as_deref().map(Price::typed).transpose()?;
        let price = price.map(|price| (to.text.clone(), price));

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
        if !world.has_list(other) {
            return Err(Error::NoSuchList(other.clone()));
        }
        let (target, mode) = (
            world.list(other)?,
            Mode {
                filing: Filing::Off,
                ..Mode::default()
            },
        );
        let arrival = add::items(&*target, &[to], mode, &|_| None)?;
        self.push(
            &*target,
            Edits {
                mode,
                ..Edits::new(other, arrival)
            },
        )?;
        self.push(&*list, Edits::new(&name, vec![Edit::of_row(row, None)]))?;
        self.price(price).map(|()| Undoable::Move)
    }

    fn price(&mut self, wanted: impl IntoIterator<Item = (String, Option<Price>)>) -> Result<()> {
        let language = self.world.categories().language;
        // A file can price one name twice. The last price counts, and the review has both.
        let (mut so_far, mut changes) = (Prices::new(language), BTreeMap::new());
        for (text, price) in wanted {
            let typed = PriceChange::new(&text, price, language)?;
            let change = so_far.planned(self.world.prices()?.planned(typed.clone())?)?;
            self.review.prices.push((typed.name, change.before, price));
            so_far.change(&change);
            changes.entry(change.name.clone()).or_insert(change).price = price;
        }
        (self.change.effects)
            .extend((!changes.is_empty()).then(|| Effect::Prices(changes.into_values().collect())));
        Ok(())
    }

    fn overwrite(
        &mut self,
        list: &dyn Items,
        edits: Vec<Edit>,
        text: String,
        back_up: bool,
    ) -> Result<()> {
        let text = Some(text);
        self.push(
            list,
            Edits {
                text,
                back_up,
                ..self.creating(edits)
            },
        )
    }

    /// Moves each item for which `category` gives another one, or none.
    fn refile(
        &mut self,
        name: &str,
        category: &dyn Fn(&Entry) -> Option<Option<String>>,
    ) -> Result<()> {
        let list = self.world.list(name)?;
        let refiled = |row @ (_, it): (_, &Entry)| {
            Some(Edit::of_row(
                row,
                Some(it.worded(&it.text, category(it)?.as_deref())),
            ))
        };
        self.push(
            &*list,
            Edits::new(name, list.all().filter_map(refiled).collect()),
        )
    }

    /// Moves the items of a category, in every list that can be read.
    fn refile_everywhere(&mut self, from: &str, to: Option<&str>) -> Result<()> {
        let (world, from) = (self.world, text::normalise(from));
        let is_member = |name: &String| text::normalise(world.categories().stored(name)) == from;
        let category = |it: &Entry| {
            it.category
                .as_ref()
                .is_some_and(is_member)
                .then(|| to.map(str::to_owned))
        };
        for name in world.list_names() {
            if world.list(&name).is_ok() {
                self.refile(&name, &category)?;
            }
        }
        Ok(())
    }

    fn save_category(&mut self, change: CategoryChange) -> Result<()> {
        let (world, from) = (self.world, change.from.clone());
        let categories = world.categories();
        // Giving one category the name of another that only this list knows would merge the
        // two. Adding that name is allowed, and makes the category the user's own.
        let is_name = |other: &str| text::normalise(other) == text::normalise(&change.name);
        let list = world.list(&change.list).ok();
        let in_list = (list.iter().flat_map(|it| it.entries()))
            .any(|it| it.category.as_deref().is_some_and(is_name));
        if !from.is_empty() && !is_name(&from) && categories.get(&change.name).is_none() && in_list
        {
            return Err(Error::NameTaken);
        }
        let mut trial = world.settings().clone();
        trial.change_category(&change, categories.language)?;
        let to = trial
            .categories(categories.language)
            .stored(&change.name)
            .to_owned();
        // The settings go first, as they hold the former name.
        self.change.effects.push(Effect::SaveCategory(change));
        match to == from || from.is_empty() {
            true => Ok(()),
            false => self.refile_everywhere(&from, Some(&to)),
        }
    }

    fn delete_category(&mut self, name: &str) -> Result<Undoable> {
        let (settings, categories) = (self.world.settings(), self.world.categories());
        self.refile_everywhere(categories.stored(name), None)?;
        if self.change.effects.is_empty() && categories.get(name).is_none() {
            return Err(Error::NoSuchCategory(name.to_owned()));
        }
        let old = settings.about_category(categories.stored(name));
        self.change.effects.push(Effect::DeleteCategory(old));
        Ok(Undoable::DeleteCategory)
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
                    self.review
                        .prices
                        .extend(all.iter().map(|it| (it.name.clone(), it.before, it.price)));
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

    /// Edits to the request's list, which is made if it does not exist.
    fn creating(&self, edits: Vec<Edit>) -> Edits {
        let create = !self.world.has_list(&self.change.list);
        Edits {
            create,
            ..Edits::new(&self.change.list, edits)
        }
    }

    /// Puts edits in the review, and refuses them if the list could not be read again afterwards.
    fn check(&mut self, list: &dyn Items, edits: &[Edit]) -> Result<()> {
        self.review
            .lines
            .extend(edits.iter().map(|it| Line::of(it, list.language())));
        let (before, grows) = (list.size(), edits.iter().any(|it| it.to.is_some()));
        grows
            .then(|| edits.iter().fold(before, Size::after).check())
            .unwrap_or(Ok(()))
    }

    /// Makes `edits` an effect, unless they would do nothing.
    fn push(&mut self, list: &dyn Items, mut edits: Edits) -> Result<()> {
        self.check(list, &edits.edits)?;
        (edits.edits)
            .retain(|it| it.has_effect() || it.asked.as_ref().is_some_and(|it| !it.checked));
        edits.namesakes_left = namesakes_left(list, &edits.edits);
        if edits.create || edits.text.is_some() || !edits.edits.is_empty() {
            self.change.effects.push(Effect::Edit(edits));
        }
        Ok(())
    }
}

fn category_for(world: &dyn World, text: &str) -> Option<String> {
    add::category_for(text, &world.settings().history, world.categories())
}

/// The items that `edits` leave alone, and that have the name of one which they remove.
fn namesakes_left(list: &dyn Items, edits: &[Edit]) -> Vec<Entry> {
    let removed = edits
        .iter()
        .filter(|it| it.to.is_none())
        .flat_map(|it| &it.from);
    let groups = BTreeSet::from_iter(
        removed
            .flat_map(|it| list.names().find(&it.text))
            .map(|it| it.ids),
    );
    let edited = HashSet::<_>::from_iter(edits.iter().flat_map(|it| it.id));
    let left = groups
        .into_iter()
        .flatten()
        .filter(|id| !edited.contains(id));
    left.filter_map(|id| list.get(*id).cloned()).collect()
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
