//! Finding items that are open on one list and have just been bought on another.

use super::trolley::now;
use super::workspace::Workspace;
use crate::change::World;
use crate::disk::settings::Glance;
use crate::item::amount;
use crate::item::same::{Likeness, NameIndex};
use crate::list::name::STARTER;
use crate::list::trolley::Event;

impl Workspace {
    /// Whether [`Self::find_bought`] has anything to look at. This reads no list.
    pub(super) fn may_find_bought(&self) -> bool {
        let is_ended =
            || self.trolley().is_to_pass_on(now()) && self.other_lists().next().is_some();
        self.news_for(&self.open.name).next().is_some() || is_ended()
    }

    /// A list and the texts of such items on it: the open list, or else another once its trip has
    /// ended. No purchase is found twice for one list.
    pub(super) fn find_bought(&mut self) -> Option<(String, Vec<String>)> {
        let open = self.open.name.clone();
        let own = self.bought_of(&open);
        self.note_trolley(Event::Compared(now()));
        if !own.is_empty() {
            return Some((open, own));
        } else if !self.trolley().is_to_pass_on(now()) {
            return None;
        }
        self.note_trolley(Event::PassedOn);
        let mut lists = Vec::from_iter(self.other_lists().cloned());
        // Only one list is offered now, so that of the last shop comes before a packing list.
        lists.sort_by_key(|list| self.settings().trolley(list).last_tick());
        let mut found = lists
            .into_iter()
            .rev()
            .map(|list| (self.bought_of(&list), list));
        let (texts, list) = found.find(|it| !it.0.is_empty())?;
        self.note(Glance::Trolley(list.clone(), Event::Compared(now())));
        Some((list, texts))
    }

    /// The user's own lists, less the open one.
    pub(super) fn other_lists(&self) -> impl Iterator<Item = &String> {
        self.cache.names().filter(|list| *list != STARTER)
    }

    /// What was ticked on other lists since `list` last heard. A recipe and the demo are for no shop.
    fn news_for<'a>(&'a self, list: &'a str) -> impl Iterator<Item = &'a str> {
        let settings = self.settings();
        let is_for_shop = |list: &str| list != STARTER && settings.reuse(list).not_needed.is_none();
        let since = settings.trolley(list).knows_until(now());
        let others = (settings.trolleys())
            .filter(move |it| it.0 != list && is_for_shop(it.0) && is_for_shop(list));
        others.flat_map(move |(_, trolley)| trolley.ticked_after(since))
    }

    /// The open items of `list` that those purchases cover.
    fn bought_of(&self, list: &str) -> Vec<String> {
        let (bought, language) = (Vec::from_iter(self.news_for(list)), self.language());
        if bought.is_empty() {
            return Vec::new();
        }
        let names = NameIndex::new(bought.iter().copied().enumerate(), language);
        let is_covered = |text: &String| {
            let groups = names
                .find(text)
                .filter(|it| it.likeness < Likeness::Unaccented);
            (groups.flat_map(|it| it.ids))
                .any(|&at| amount::is_more(text, bought[at], language) != Some(true))
        };
        let open = self
            .entries(list)
            .into_iter()
            .flatten()
            .filter(|it| !it.checked);
        open.map(|it| it.text).filter(is_covered).collect()
    }
}
