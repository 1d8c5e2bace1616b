//! All that is kept beside the lists. Losing it loses no item.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::time::{SystemTime, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

use crate::builtin::Builtin;
use crate::category::Category;
use crate::history::History;
use crate::text;

const VERSION: u64 = 1;

/// Seconds since 1970, as the history counts time.
pub(crate) fn now() -> u64 {
    let elapsed = SystemTime::now().duration_since(UNIX_EPOCH);
    elapsed.unwrap_or_default().as_secs()
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Settings {
    version: u64,
    /// In the aisle order of every list that has none of its own.
    pub(crate) categories: Vec<Category>,
    pub(crate) last_list: Option<String>,
    pub(crate) lists: BTreeMap<String, ListSettings>,
    pub(crate) hide_ticked: bool,
    pub(crate) keep_display_on: bool,
    /// The user's choice of the app's own keys over handwriting.
    pub(crate) use_keys: bool,
    /// The installation that last supplied the Starter Pack.
    pub(crate) starter_from: Option<String>,
    pub(crate) upgrade: Upgrade,
    /// Lists that the C++ Shopper deleted. They are no lists while their files are empty.
    pub(crate) leftovers: BTreeSet<String>,
    pub(crate) history: History,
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
    pub(crate) aisle_order: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) folded: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) scroll: Option<Scroll>,
}

/// A row near the top of the screen. Its text finds it again if the list has changed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Scroll {
    pub(crate) row: usize,
    pub(crate) text: String,
    /// Pixels from the top of the screen.
    pub(crate) offset: i32,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: VERSION,
            categories: Builtin::ALL.map(Category::builtin).into(),
            last_list: None,
            lists: BTreeMap::new(),
            hide_ticked: false,
            keep_display_on: false,
            use_keys: false,
            starter_from: None,
            upgrade: Upgrade::NotStarted,
            leftovers: BTreeSet::new(),
            history: History::default(),
        }
    }
}

/// What a settings file turned out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Condition {
    Sound,
    Missing,
    Damaged,
    /// From a later version. It is used as far as it is understood, and never written.
    Newer,
}

impl Settings {
    pub(crate) fn parse(bytes: &[u8]) -> (Self, Condition) {
        #[derive(Deserialize)]
        struct Versioned {
            version: u64,
        }

        let parsed = serde_json::from_slice(bytes).ok().filter(Self::is_valid);
        let version = serde_json::from_slice::<Versioned>(bytes).map(|file| file.version);
        match (version, parsed) {
            (Ok(version), parsed) if version > VERSION => {
                (parsed.unwrap_or_else(Self::fallback), Condition::Newer)
            }
            (Ok(_), Some(settings)) => (settings, Condition::Sound),
            _ => (Self::fallback(), Condition::Damaged),
        }
    }

    /// In place of a file that is there but of no use. It shows that Shopper has run here, so
    /// the upgrade does not bring old lists in a second time.
    pub(crate) fn fallback() -> Self {
        Self {
            upgrade: Upgrade::Done,
            ..Self::default()
        }
    }

    pub(crate) fn is_valid(&self) -> bool {
        let mut names = HashSet::new();
        let mut categories = self.categories.iter();
        categories.all(|c| c.is_valid() && names.insert(text::fold(c.stored())))
    }

    pub(crate) fn list_mut(&mut self, list: &str) -> &mut ListSettings {
        self.lists.entry(list.to_owned()).or_default()
    }

    /// Follows a category's new name, or its deletion, wherever the settings mention it.
    pub(crate) fn recategorise(&mut self, from: &str, to: Option<&str>) {
        self.history.recategorise(from, to);
        let from = text::fold(from);
        let follow = |name: String| match text::fold(&name) == from {
            true => to.map(str::to_owned),
            false => Some(name),
        };
        for list in self.lists.values_mut() {
            for names in list.aisle_order.iter_mut().chain([&mut list.folded]) {
                *names = names.drain(..).filter_map(follow).collect();
            }
        }
    }
}
