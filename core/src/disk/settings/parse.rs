//! Reading the settings so that one bad value costs that value alone.

use std::collections::HashSet;

use serde::Deserialize;
use serde_json::{json, Value};

use super::values::Settings;
use crate::disk::json::{Stored, Version};
use crate::error::Error;
use crate::language::text;
use crate::list::category::{self, Category};

pub(super) const VERSION: Version = Version(1);
/// How many bad values a warning names.
const MOST_NAMED: usize = 3;

/// What a settings file turned out to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Condition {
    Sound,
    Missing,
    /// All but these values could be used. Each is named by its place, such as `categories.2.color`.
    Repaired(Vec<String>),
    Damaged,
    /// From a later version. It is used as far as it is understood, and never written.
    Newer,
}

impl Condition {
    /// What to tell the user.
    pub(super) fn problem(&self) -> Option<Error> {
        match self {
            Self::Sound | Self::Missing => None,
            Self::Repaired(places) => {
                let more = if places.len() > MOST_NAMED {
                    ", …"
                } else {
                    ""
                };
                let named = &places[..places.len().min(MOST_NAMED)];
                Some(Error::SettingIgnored(named.join(", ") + more))
            }
            Self::Damaged => Some(Error::SettingsDamaged),
            Self::Newer => Some(Error::SettingsNewer),
        }
    }
}

pub(super) fn parse(bytes: &[u8]) -> (Settings, Condition) {
    let mut bad = Vec::new();
    match VERSION.read_with(bytes, |bytes| repaired(bytes, &mut bad)) {
        Stored::Current(settings) if bad.is_empty() => (settings, Condition::Sound),
        Stored::Current(settings) => (settings, Condition::Repaired(bad)),
        Stored::Newer(read) => (read.unwrap_or_else(Settings::fallback), Condition::Newer),
        Stored::Damaged => (Settings::fallback(), Condition::Damaged),
    }
}

/// The settings without their bad values, whose places are added to `bad`.
fn repaired(bytes: &[u8], bad: &mut Vec<String>) -> Option<Settings> {
    let mut settings = serde_json::from_slice(bytes).ok().or_else(|| {
        let mut tree: Value = serde_json::from_slice(bytes).ok()?;
        prune(&mut tree, &|it| Settings::deserialize(it).is_ok(), "", bad);
        Settings::deserialize(tree).ok()
    })?;
    repair_categories(&mut settings.categories, bad);
    if bad.iter().any(|place| place == "upgrade") {
        settings.upgrade = Settings::fallback().upgrade;
    }
    Some(settings)
}

/// Takes out of `value` the smallest parts that have the wrong type, and says whether anything
/// is left. `fits` tries a value at this `place` in settings that hold nothing else.
fn prune(
    value: &mut Value,
    fits: &dyn Fn(Value) -> bool,
    place: &str,
    bad: &mut Vec<String>,
) -> bool {
    let inner = |key: &dyn ToString| {
        [place, &key.to_string()]
            .join(".")
            .trim_start_matches('.')
            .to_owned()
    };
    match value {
        _ if fits(value.clone()) => {}
        Value::Object(members) if fits(json!({})) => members
            .retain(|key, member| prune(member, &|it| fits(json!({ key: it })), &inner(key), bad)),
        Value::Array(elements) if fits(json!([])) => {
            let mut at = 0;
            elements.retain_mut(|element| {
                at += 1;
                prune(element, &|it| fits(json!([it])), &inner(&at), bad)
            });
        }
        _ => {
            bad.push(place.to_owned());
            return false;
        }
    }
    true
}

/// Takes out the colours and names that have the right type but cannot be used. A category that
/// is left with no name of its own goes.
fn repair_categories(categories: &mut Vec<Category>, bad: &mut Vec<String>) {
    let (mut names, mut at) = (HashSet::new(), 0);
    categories.retain_mut(|category| {
        at += 1;
        if category
            .color
            .take_if(|color| !category::is_color(color))
            .is_some()
        {
            bad.push(format!("categories.{at}.color"));
        }
        let mut is_usable =
            |it: &Category| it.is_valid() && names.insert(text::normalise(it.stored()));
        is_usable(category) || {
            bad.push(format!("categories.{at}.name"));
            category.name = None;
            is_usable(category)
        }
    });
}
