//! The values in the settings, and the ways to change them.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::sync::LazyLock;
use std::time::{SystemTime, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

use crate::assist::history::History;
use crate::language::builtin::Builtin;
use crate::language::text;
use crate::list::category::{Categories, Category};
use crate::list::layout::Layout;
use crate::list::reuse::Reuse;
use crate::list::route::Route;
use crate::list::scroll::Scroll;
use crate::list::trolley::Trolley;
use crate::Language;

/// Seconds since 1970, as the history counts time.
pub fn now() -> u64 {
    millis(SystemTime::now()) / 1000
}

/// Milliseconds since 1970, as a trolley counts time.
pub(crate) fn millis(time: SystemTime) -> u64 {
    time.duration_since(UNIX_EPOCH)
        .unwrap_or_default()
        .as_millis() as u64
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Settings {
    /// Named so that it is no unknown key. The file's writer gives the version.
    #[serde(skip_serializing)]
    version: u64,
    /// In the aisle order of every list that has none of its own.
    pub(in crate::disk) categories: Vec<Category>,
    pub(crate) last_list: Option<String>,
    pub(super) lists: BTreeMap<String, ListSettings>,
    pub(crate) hide_ticked: bool,
    keep_display_on: bool,
    /// The user's choice of the app's own keys over handwriting.
    use_keys: bool,
    /// The opposite choice, which matters for a language that handwriting cannot write.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    use_handwriting: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    familiar_keys: bool,
    /// Whether the user knows that a list can learn its route.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) route_offered: bool,
    /// The installation that last supplied the Starter Pack.
    pub(crate) starter_from: Option<String>,
    pub(in crate::disk) upgrade: Upgrade,
    /// Lists that the C++ Shopper deleted. They are no lists while their files are empty.
    pub(in crate::disk) leftovers: BTreeSet<String>,
    pub(crate) history: History,
    /// Keys that this version does not know. They are written back as they are.
    #[serde(flatten)]
    unknown: serde_json::Map<String, serde_json::Value>,
}

/// An option that is on or off. It is kept, and starts off unless it says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preference {
    /// Ticked items, and headers with no others, have no rows.
    HideChecked,
    /// The display stays on while items remain.
    KeepDisplayOn,
    /// Text is entered with the app's keys, not by handwriting. That has only the letters A to Z,
    /// so this starts on for any other alphabet.
    UseKeys,
    /// The keys are in the layout that people know, such as QWERTY, and not in alphabetical order.
    FamiliarKeys,
    /// The open list has an aisle order of its own.
    OwnAisleOrder,
    /// The open list learns its aisle order from the order of its ticks.
    LearnRoute,
}

/// How far the upgrade from the C++ Shopper has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Upgrade {
    NotStarted,
    ListsCopied,
    Done,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct ListSettings {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) aisle_order: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) folded: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) scroll: Option<Scroll>,
    #[serde(skip_serializing_if = "Route::is_blank")]
    pub(super) route: Route,
    #[serde(skip_serializing_if = "Trolley::is_blank")]
    pub(super) trolley: Trolley,
    #[serde(skip_serializing_if = "Reuse::is_blank")]
    pub(super) reuse: Reuse,
    /// Keys that this version does not know. They are written back as they are.
    #[serde(flatten)]
    unknown: serde_json::Map<String, serde_json::Value>,
}

static BLANK: LazyLock<ListSettings> = LazyLock::new(ListSettings::default);

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: 0,
            categories: Builtin::ALL.map(Category::builtin).into(),
            last_list: None,
            lists: BTreeMap::new(),
            hide_ticked: false,
            keep_display_on: false,
            use_keys: false,
            use_handwriting: false,
            familiar_keys: false,
            route_offered: false,
            starter_from: None,
            upgrade: Upgrade::NotStarted,
            leftovers: BTreeSet::new(),
            history: History::default(),
            unknown: serde_json::Map::new(),
        }
    }
}

impl Settings {
    /// In place of a file that is there but of no use. It shows that Shopper has run here, so
    /// the upgrade does not bring old lists in a second time.
    pub(super) fn fallback() -> Self {
        Self {
            upgrade: Upgrade::Done,
            ..Self::default()
        }
    }

    pub(super) fn is_valid(&self) -> bool {
        let mut names = HashSet::new();
        let mut categories = self.categories.iter();
        categories.all(|c| c.is_valid() && names.insert(text::normalise(c.stored())))
    }

    /// The categories in the shared aisle order.
    pub(crate) fn categories(&self, language: Language) -> Categories {
        Categories::new(&self.categories, language)
    }

    pub(crate) fn layout(&self, list: &str, language: Language) -> Layout {
        let own = self.list(list);
        let order = own.and_then(|own| own.route.order().or(own.aisle_order.as_deref()));
        Layout::new(
            list,
            self.categories(language)
                .in_order(order.unwrap_or_default()),
            own.map_or(&[], |own| &own.folded),
            self.hide_ticked,
        )
    }

    /// `list` is the one that is open.
    pub(crate) fn preference(
        &self,
        preference: Preference,
        list: &str,
        language: Language,
    ) -> bool {
        match preference {
            Preference::HideChecked => self.hide_ticked,
            Preference::KeepDisplayOn => self.keep_display_on,
            Preference::UseKeys => {
                self.use_keys || !(self.use_handwriting || language.alphabet().suits_handwriting())
            }
            Preference::FamiliarKeys => self.familiar_keys,
            Preference::OwnAisleOrder => {
                self.list(list).is_some_and(|own| own.aisle_order.is_some())
            }
            Preference::LearnRoute => self.route(list).and_then(Route::order).is_some(),
        }
    }

    /// Handwriting that was chosen for one language may not suit the next.
    pub(crate) fn forget_handwriting(&mut self) {
        self.use_handwriting = false;
    }

    pub(crate) fn set_preference(&mut self, preference: Preference, list: &str, on: bool) {
        match preference {
            Preference::HideChecked => self.hide_ticked = on,
            Preference::KeepDisplayOn => self.keep_display_on = on,
            Preference::UseKeys => (self.use_keys, self.use_handwriting) = (on, !on),
            Preference::FamiliarKeys => self.familiar_keys = on,
            Preference::OwnAisleOrder => {
                let order = self
                    .categories
                    .iter()
                    .map(|c| c.stored().to_owned())
                    .collect();
                self.list_mut(list).aisle_order = on.then_some(order);
            }
            Preference::LearnRoute if on => {
                // A route holds the names that files use, which no language changes.
                let categories = self.layout(list, Language::ENGLISH).categories;
                self.list_mut(list).route.start(&categories);
                self.route_offered = true;
            }
            Preference::LearnRoute => self.list_mut(list).route.stop(),
        }
    }

    /// The list's trips and the order that it has learnt, if there is any of that.
    pub(crate) fn route(&self, list: &str) -> Option<&Route> {
        Some(&self.list(list)?.route).filter(|route| !route.is_blank())
    }

    pub(crate) fn trolley(&self, list: &str) -> &Trolley {
        &self.list(list).unwrap_or(&BLANK).trolley
    }

    /// Each list that has settings, with its trolley.
    pub(crate) fn trolleys(&self) -> impl Iterator<Item = (&str, &Trolley)> {
        (self.lists.iter()).map(|(list, own)| (list.as_str(), &own.trolley))
    }

    pub(crate) fn reuse(&self, list: &str) -> &Reuse {
        &self.list(list).unwrap_or(&BLANK).reuse
    }

    pub(crate) fn reuse_mut(&mut self, list: &str) -> &mut Reuse {
        &mut self.list_mut(list).reuse
    }

    pub(crate) fn set_folded(&mut self, list: &str, category: &str, folded: bool) {
        let names = &mut self.list_mut(list).folded;
        names.retain(|name| text::normalise(name) != text::normalise(category));
        names.extend(folded.then(|| category.to_owned()));
    }

    pub(crate) fn scroll(&self, list: &str) -> Option<&Scroll> {
        self.list(list)?.scroll.as_ref()
    }

    /// How one list is shown, if that was ever changed.
    pub(crate) fn list(&self, list: &str) -> Option<&ListSettings> {
        self.lists.get(list)
    }

    pub(super) fn list_mut(&mut self, list: &str) -> &mut ListSettings {
        self.lists.entry(list.to_owned()).or_default()
    }

    pub(crate) fn rename_list(&mut self, from: &str, to: &str) {
        if let Some(own) = self.lists.remove(from) {
            self.lists.insert(to.to_owned(), own);
        }
        self.history.rename_list(from, to);
        self.use_leftover(to);
        if self.last_list.as_deref() == Some(from) {
            self.last_list = Some(to.to_owned());
        }
    }

    pub(crate) fn forget_list(&mut self, list: &str) {
        self.lists.remove(list);
    }

    /// Gives a list that was deleted its settings back, unless it has new ones.
    pub(crate) fn restore_list(&mut self, list: &str, own: &ListSettings) {
        self.lists
            .entry(list.to_owned())
            .or_insert_with(|| own.clone());
    }

    pub(crate) fn is_leftover(&self, list: &str) -> bool {
        self.leftovers.contains(list)
    }

    /// Makes a leftover a list like any other, which stays when it is emptied.
    pub(crate) fn use_leftover(&mut self, list: &str) {
        self.leftovers.remove(list);
    }
}
