//! Keeping a recipe's amounts apart from the user's own, so that they do not pile up week by week.
//!
//! A row holds the user's own amount and that of this week's recipes, or last week's if that is more.

use std::collections::{BTreeMap, HashSet};

use super::add::{self, Mode, Source};
use crate::item::amount;
use crate::list::reuse::Share;
use crate::list::{edit::Edit, items::Items};
use crate::{Entry, Language};

pub(super) struct Shares {
    pub(super) by_text: BTreeMap<String, Share>,
    pub(super) mode: Mode,
    pub(super) language: Language,
}

impl Shares {
    /// Last time's amount gives way to one that the user has asked for since.
    pub(super) fn yield_to(&self, list: &dyn Items, wanted: &mut [Entry]) {
        for new in wanted
            .iter_mut()
            .filter(|_| self.mode.source == Source::LastTime)
        {
            let row = add::partner(list, new).and_then(|id| list.get(id));
            if let Some(row) = row.filter(|it| !it.checked && self.only_for_recipes(it).is_none()) {
                new.text.clone_from(&row.text);
            }
        }
    }

    /// Takes in an edit that was asked for, and has it ask for no more than the row still lacks.
    pub(super) fn follow(&mut self, edit: &mut Edit) -> Option<()> {
        let asked = edit.asked.clone().filter(|it| !it.checked)?;
        let open = edit.from.clone().filter(|it| !it.checked);
        let share = match self.mode.source {
            _ if self.mode.is_recipe() => Some(self.for_recipe(edit, open, &asked)?),
            Source::LastTime => self.for_last_time(edit, open, &asked),
            Source::Typed => None,
            _ => edit.has_effect().then_some(None)?,
        };
        let text = &edit.to.as_ref()?.text;
        self.by_text.remove(text);
        let share = share.filter(|_| self.language.amount_of(text).is_some());
        self.by_text.insert(text.clone(), share?).map(drop)
    }

    /// Forgets the rows that are neither on the list nor to come back to it.
    pub(super) fn keep_only<'a>(&mut self, texts: impl Iterator<Item = &'a str>) {
        let kept = HashSet::<_>::from_iter(texts.filter(|it| self.by_text.contains_key(*it)));
        self.by_text.retain(|text, _| kept.contains(text.as_str()));
    }

    fn for_recipe(&self, edit: &mut Edit, open: Option<Entry>, asked: &Entry) -> Option<Share> {
        self.language.amount_of(&asked.text)?;
        let Some((row, old)) =
            (open.as_ref()).and_then(|it| Some((it, self.by_text.get(&it.text)?)))
        else {
            return Some(share(open.map(|it| it.text), asked.text.clone()));
        };
        let recipes = self.sum(old.needed(), &asked.text)?;
        let needed = self.sum(old.own.as_deref(), &recipes)?;
        let lacking = match amount::is_more(&needed, &row.text, self.language)? {
            true => amount::difference(&needed, &row.text, self.language)?,
            false => amount::whole_name(&row.text, self.language).into_owned(),
        };
        self.ask(edit, &lacking)?;
        Some(share(old.own.clone(), recipes))
    }

    fn for_last_time(&self, edit: &mut Edit, open: Option<Entry>, asked: &Entry) -> Option<Share> {
        let last = self.by_text.get(&asked.text);
        let own = last.map_or(Some(asked.text.clone()), |it| it.own.clone());
        let Some(row) = open else {
            return last.map(|_| Share {
                own,
                ..Share::default()
            });
        };
        let Some(recipes) = self.only_for_recipes(&row) else {
            return last.cloned();
        };
        let needed = self.sum(own.as_deref(), recipes)?;
        if amount::is_more(&needed, &asked.text, self.language)? {
            self.ask(edit, &needed)?;
        }
        Some(share(own, recipes.to_owned()))
    }

    /// What recipes need of a row that nothing else has asked for.
    fn only_for_recipes(&self, row: &Entry) -> Option<&str> {
        self.by_text
            .get(&row.text)
            .filter(|it| it.own.is_none())?
            .needed()
    }

    fn sum(&self, a: Option<&str>, b: &str) -> Option<String> {
        a.map_or(Some(b.to_owned()), |a| amount::join(a, b, self.language))
    }

    /// Has `edit` ask for `text` instead.
    fn ask(&self, edit: &mut Edit, text: &str) -> Option<()> {
        let asked = edit
            .asked
            .as_ref()
            .map(|it| it.worded(text, it.category.as_deref()))?;
        edit.to = Some(add::combined(
            edit.from.as_ref()?,
            &asked,
            self.mode,
            self.language,
        )?);
        edit.asked = Some(asked);
        Some(())
    }
}

fn share(own: Option<String>, recipes: String) -> Share {
    Share {
        own,
        recipes: Some(recipes),
        is_bought: false,
    }
}
