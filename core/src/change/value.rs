//! One change, with all its effects.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::add;
use super::edits::Edits;
use super::effect::Effect;
use super::step::{self, Step, Undoable};
use crate::list::name;
use crate::Language;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Change {
    pub(crate) id: u64,
    /// `None` if it cannot be undone.
    pub(crate) kind: Option<Undoable>,
    /// The list that the user acted on, or `""`.
    pub(crate) list: String,
    /// Whether it was made on the watch's own screen.
    pub(crate) is_own: bool,
    /// A sync keeps its own records, and finishes a merge that was cut short by itself.
    #[serde(skip)]
    pub(crate) is_merge: bool,
    /// In the order in which they are saved: an item leaves one list only once it is in the other.
    pub(crate) effects: Vec<Effect>,
    /// The step that it takes back.
    pub(crate) undoes: Option<u64>,
    /// The steps after that one, as they would have been without it.
    pub(crate) rewritten: Vec<Change>,
}

impl Change {
    /// An undo with no effects still takes its step out of the journal.
    pub(crate) fn does_nothing(&self) -> bool {
        self.effects.is_empty() && self.undoes.is_none()
    }

    pub(crate) fn edits(&self) -> impl Iterator<Item = &Edits> {
        self.effects.iter().filter_map(|effect| match effect {
            Effect::Edit(edits) => Some(edits),
            _ => None,
        })
    }

    /// The lists that it concerns. `""` stands for the prices.
    pub(crate) fn lists(&self) -> impl Iterator<Item = &str> {
        self.effects
            .iter()
            .flat_map(Effect::lists)
            .chain([&*self.list])
    }

    /// Whether the screen, which has shown `planned`, can be sure to show this too. Others may have
    /// got in the way of an undo or a rename with no sign of that in its edits.
    pub(crate) fn is_as(&self, planned: &Self) -> bool {
        let [made, planned] = [self, planned].map(|it| {
            it.edits()
                .flat_map(|it| &it.edits)
                .map(|it| (&it.from, &it.to))
        });
        self.undoes.is_none() && self.renames().next().is_none() && made.eq(planned)
    }

    /// The old and the new name of each list that it renames.
    pub(crate) fn renames(&self) -> impl Iterator<Item = (&str, &str)> {
        self.effects.iter().filter_map(|effect| match effect {
            Effect::RenameList(from, to) => Some((&**from, &**to)),
            _ => None,
        })
    }

    pub(crate) fn rename_list(&mut self, from: &str, to: &str) {
        if self.list == from {
            to.clone_into(&mut self.list);
        }
        (self.effects.iter_mut()).for_each(|effect| effect.rename_list(from, to));
    }

    /// How it is named, if it can be undone.
    pub(crate) fn step(&self, language: Language) -> Option<Step> {
        let kind = self.kind?;
        let edits = Vec::from_iter(self.edits().take(1).flat_map(|it| &it.edits));
        let items = edits
            .iter()
            .filter_map(|it| Some(&*it.to.as_ref().or(it.from.as_ref())?.text));
        let is_named = |it: &&Effect| kind != Undoable::Price || matches!(it, Effect::Prices(_));
        let items = match self.effects.iter().find(is_named) {
            _ if !kind.names_items() => {
                let own = self.edits().filter(|it| it.list == self.list).take(1);
                own.flat_map(|it| &it.edits)
                    .filter(|it| it.has_effect())
                    .count()
                    .to_string()
            }
            Some(Effect::Prices(all)) => step::first_few(
                all.iter()
                    .map(|it| &*it.name)
                    .collect::<BTreeSet<_>>()
                    .into_iter(),
            ),
            Some(Effect::History(all)) => step::first_few(all.iter().filter_map(|it| it.name())),
            _ => step::first_few(items),
        };
        let list = self.edits().next().map_or(&self.list, |it| &it.list);
        let new_amount = match edits[..] {
            [edit] if matches!(kind, Undoable::Add | Undoable::Move) => edit.both(),
            _ => None,
        };
        let new_amount = (new_amount
            .filter(|(from, to)| add::differ_in_amount(from, to, language)))
        .map(|(from, to)| [from.text.clone(), to.text.clone()]);
        Some(Step {
            id: self.id,
            kind,
            items,
            list: name::title(list, language).to_owned(),
            new_amount,
        })
    }
}
