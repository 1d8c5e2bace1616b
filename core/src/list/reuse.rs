//! What a list remembers so that the same steps give the same list every week.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// These bound the settings. What is past them is not remembered.
const MOST_ITEMS: usize = 200;
const MOST_BYTES: usize = 200;

/// How the amount of a row that a recipe has added to is made up. What the two parts leave over has
/// come back with last week's list, and is there for this week's recipes to use.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Share {
    /// The row's text without any recipe, unless only recipes have asked for it.
    pub(crate) own: Option<String>,
    /// What recipes have asked for since the row was last opened.
    pub(crate) recipes: Option<String>,
    /// Whether the row has been ticked since, so that those recipes have what they need.
    pub(crate) is_bought: bool,
}

impl Share {
    /// What recipes still need.
    pub(crate) fn needed(&self) -> Option<&str> {
        self.recipes.as_deref().filter(|_| !self.is_bought)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Reuse {
    /// By the row's text, so that an amount which someone has changed is their own.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) shares: BTreeMap<String, Share>,
    /// The lines that were dropped from the last trip, and the time of that trip's last tick.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) not_again: Option<(Vec<String>, u64)>,
    /// If this list has been used as a recipe, the lines that were dropped then.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) not_needed: Option<Vec<String>>,
}

impl Reuse {
    pub(crate) fn is_blank(&self) -> bool {
        *self == Self::default()
    }

    /// Makes the difference between `from` and `to`, in each part that is still as in `from`.
    pub(crate) fn revise(&mut self, from: &Self, to: &Self) {
        for text in from.shares.keys().chain(to.shares.keys()) {
            let (old, new) = (from.shares.get(text), to.shares.get(text));
            if old != new && self.shares.get(text) == old {
                self.shares.remove(text);
                let new =
                    new.filter(|_| text.len() <= MOST_BYTES && self.shares.len() < MOST_ITEMS);
                self.shares.extend(new.map(|it| (text.clone(), it.clone())));
            }
        }
        if self.not_again == from.not_again {
            self.not_again.clone_from(&to.not_again);
        }
        if self.not_needed == from.not_needed {
            self.not_needed.clone_from(&to.not_needed);
        }
    }

    pub(crate) fn note_bought(&mut self, texts: &[String], is_bought: bool) {
        for text in texts {
            (self.shares.get_mut(text).into_iter()).for_each(|it| it.is_bought = is_bought);
        }
    }
}

/// As many of `texts` as are remembered.
pub(crate) fn bounded<'a>(texts: impl Iterator<Item = &'a str>) -> Vec<String> {
    let short = texts.filter(|it| it.len() <= MOST_BYTES);
    short.take(MOST_ITEMS).map(str::to_owned).collect()
}
