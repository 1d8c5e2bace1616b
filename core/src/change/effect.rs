//! The effects that a change can have. This file alone says how each is made and taken back.

use serde::{Deserialize, Serialize};

use super::edits::Edits;
use super::revert;
use super::world::World;
use crate::assist::revision::Revision;
use crate::disk::settings::{
    CategoryChange, DeletedCategory, ListSettings, Settings, SettingsChange,
};
use crate::error::Result;
use crate::item::price::PriceChange;
use crate::list::reuse::Reuse;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Effect {
    Edit(Edits),
    Prices(Vec<PriceChange>),
    /// Adds, purchases and chosen categories.
    History(Vec<Revision>),
    /// What a list remembers for next week, before and after.
    Reuse(String, Box<[Reuse; 2]>),
    RenameList(String, String),
    /// With the removal of each item, and how the list was shown.
    DeleteList(Edits, Option<ListSettings>),
    RestoreList(String, ListSettings),
    /// Gives a list the link that it had before the deletion which the change takes back.
    RestoreLink(String),
    SaveCategory(CategoryChange),
    DeleteCategory(DeletedCategory),
    RestoreCategory(DeletedCategory),
}

/// Where effects are made: on the screen, or on the writer's copy of the files. A call leaves its
/// argument as it turned out, which is what an undo has to take back.
pub(crate) trait Target: World {
    fn edit(&mut self, edits: &mut Edits) -> Result<()>;
    fn set_prices(&mut self, changes: &mut [PriceChange]) -> Result<()>;
    fn revise(&mut self, revisions: &mut [Revision]);
    fn rename(&mut self, from: &str, to: &str);
    fn delete(&mut self, removals: &mut Edits);
    fn restore_link(&mut self, list: &str);
    fn configure(&mut self, change: SettingsChange);
}

impl Effect {
    pub(crate) fn apply(&mut self, target: &mut dyn Target) -> Result<()> {
        let language = target.categories().language;
        let settings: SettingsChange = match self {
            Self::Prices(changes) => return target.set_prices(changes),
            Self::History(revisions) => {
                target.revise(revisions);
                return Ok(());
            }
            Self::RestoreLink(list) => {
                target.restore_link(list);
                return Ok(());
            }
            Self::Edit(edits) => {
                edits.respell(target.categories());
                target.edit(edits)?;
                if !target.settings().is_leftover(&edits.list) {
                    return Ok(());
                }
                with(&edits.list, |it, list| it.use_leftover(list))
            }
            Self::Reuse(list, sides) => {
                with(&(list.clone(), sides.clone()), |it, (list, sides)| {
                    it.reuse_mut(list).revise(&sides[0], &sides[1])
                })
            }
            Self::RenameList(from, to) => {
                target.rename(from, to);
                with(&[from.clone(), to.clone()], |it, [from, to]| {
                    it.rename_list(from, to)
                })
            }
            Self::DeleteList(removals, _) => {
                target.delete(removals);
                with(&removals.list, |it, list| it.forget_list(list))
            }
            Self::RestoreList(list, own) => {
                with(&(list.clone(), own.clone()), |it, (list, own)| {
                    it.restore_list(list, own)
                })
            }
            // If another app has taken the name meanwhile, its category stays.
            Self::SaveCategory(change) => with(change, move |it, change| {
                drop(it.change_category(change, language))
            }),
            Self::DeleteCategory(old) => with(old, |it, old| it.delete_category(&old.name)),
            Self::RestoreCategory(old) => {
                with(old, move |it, old| it.restore_category(old, language))
            }
        };
        target.configure(settings);
        Ok(())
    }

    /// The effects that take this one back, except for what has been changed or asked for since.
    /// That is named in `kept`. The `later` effects become what they would have been without it.
    pub(super) fn inverse(
        &self,
        world: &dyn World,
        later: &mut [&mut Self],
        kept: &mut Vec<String>,
    ) -> Result<Vec<Self>> {
        Ok(match self {
            Self::Edit(done) | Self::DeleteList(done, _) => {
                let mut later = Vec::from_iter(later.iter_mut().filter_map(|it| it.edits_mut()));
                later.retain(|it| it.list == done.list);
                later
                    .iter_mut()
                    .for_each(|it| it.respell(world.categories()));
                let (list, mut done) = (world.list(&done.list)?, done.clone());
                done.respell(world.categories());
                let wanted = || world.asked_for_by_others(&done.list);
                let edits = revert::edits(&*list, &done, later, &wanted, kept);
                let mut edits = Edits::new(&done.list, edits);
                (edits.create, edits.discard) = (matches!(self, Self::DeleteList(..)), done.create);
                let mut effects = vec![Self::Edit(edits)];
                if let Self::DeleteList(_, own) = self {
                    effects.push(Self::RestoreLink(done.list.clone()));
                    effects.extend(own.clone().map(|own| Self::RestoreList(done.list, own)));
                }
                effects
            }
            Self::Prices(done) => {
                let later = later.iter_mut().flat_map(|effect| match effect {
                    Self::Prices(changes) => &mut changes[..],
                    _ => &mut [],
                });
                vec![Self::Prices(revert::prices(
                    world.prices()?,
                    done,
                    later.collect(),
                    kept,
                ))]
            }
            Self::History(done) => {
                let history = &world.settings().history;
                vec![Self::History(
                    done.iter().map(|it| history.inverse(it)).collect(),
                )]
            }
            Self::Reuse(list, sides) => {
                let mut sides = sides.clone();
                sides.reverse();
                vec![Self::Reuse(list.clone(), sides)]
            }
            Self::DeleteCategory(old) => vec![Self::RestoreCategory(old.clone())],
            // No step has these. They lose nothing, and their dialogs change them back.
            Self::RenameList(..) | Self::SaveCategory(_) => Vec::new(),
            Self::RestoreList(..) | Self::RestoreLink(_) | Self::RestoreCategory(_) => Vec::new(),
        })
    }

    /// Follows a list's new name.
    pub(super) fn rename_list(&mut self, from: &str, to: &str) {
        match self {
            Self::Edit(it) | Self::DeleteList(it, _) if it.list == from => {
                to.clone_into(&mut it.list)
            }
            Self::Reuse(list, _) if list == from => to.clone_into(list),
            Self::History(all) => all.iter_mut().for_each(|it| it.rename_list(from, to)),
            Self::Prices(all) => (all.iter_mut().filter(|it| it.list == from))
                .for_each(|it| to.clone_into(&mut it.list)),
            Self::DeleteCategory(old) => old.rename_list(from, to),
            _ => {}
        }
    }

    /// The lists whose files it changes. `""` stands for the prices.
    pub(super) fn lists(&self) -> Vec<&str> {
        match self {
            Self::Edit(edits) | Self::DeleteList(edits, _) => vec![&edits.list],
            Self::RenameList(from, to) => vec![from, to],
            Self::Prices(_) => vec![""],
            _ => Vec::new(),
        }
    }

    pub(super) fn edits_mut(&mut self) -> Option<&mut Edits> {
        match self {
            Self::Edit(edits) | Self::DeleteList(edits, _) => Some(edits),
            _ => None,
        }
    }
}

/// A change to the settings that keeps its own copy of `value`.
fn with<T: Clone + Send + Sync + 'static>(
    value: &T,
    change: impl Fn(&mut Settings, &T) + Send + Sync + 'static,
) -> SettingsChange {
    let value = value.clone();
    Box::new(move |settings| change(settings, &value))
}
