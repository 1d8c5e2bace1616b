//! What this user adds and buys, and the categories that they choose.

use std::collections::BTreeMap;
use std::ops::Bound;
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::bought::{self, Basket, Purchases};
use crate::item::amount;
use crate::item::same::{self, Likeness, Name};
use crate::language::text::{clean, normalise, normalise_with_accents};
use crate::Language;

const MAX_ENTRIES: usize = 600;
/// For the names, categories and purchases of all entries together.
const MAX_BYTES: usize = 24 * 1024;
/// A longer name or category is not remembered.
const MAX_NAME_BYTES: usize = 200;
/// A name's purchases are kept for this many lists.
const MAX_LISTS: usize = 3;

/// The names that the user has added, bought or categorised, by their normalised form with its accents.
/// Stored as an array of entries. Copies share those, since every add is tried on a copy.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct History(pub(super) BTreeMap<Arc<str>, Arc<Memory>>);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Memory {
    /// As last typed, without its amount.
    pub(super) name: String,
    /// The number of adds, each faded by its age at the time `last`.
    pub(super) adds: f32,
    /// When it was last added, bought or categorised, in Unix seconds.
    pub(super) last: u64,
    /// The user's choice: absent if they made none, `null` if they chose no category.
    #[serde(skip_serializing_if = "Option::is_none", deserialize_with = "present")]
    pub(super) category: Option<Option<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) bought: Vec<Purchases>,
    #[serde(skip)]
    normalised: String,
    /// Keys that this version does not know. They are written back as they are.
    #[serde(flatten)]
    unknown: serde_json::Map<String, serde_json::Value>,
}

fn present<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Option<String>>, D::Error> {
    Option::deserialize(from).map(Some)
}

impl Memory {
    pub(super) fn rename(&mut self, name: String) {
        self.normalised = normalise(&name);
        self.name = name;
    }

    pub(super) fn faded_adds(&self, now: u64) -> f64 {
        f64::from(self.adds) * bought::fading(self.last, now)
    }

    /// What the user adds is mostly bought too, so the two counts are not summed.
    fn weight(&self, now: u64) -> f64 {
        let bought = self.bought.iter().map(|it| it.weight(now));
        self.faded_adds(now).max(bought.sum())
    }

    pub(super) fn is_habit(&self) -> bool {
        self.adds > 0.0 || !self.bought.is_empty()
    }

    pub(super) fn bought_on(&self, list: &str) -> Option<&Purchases> {
        self.bought.iter().find(|it| it.list == list)
    }

    fn as_added(&self) -> Added<'_> {
        Added {
            name: &self.name,
            normalised: &self.normalised,
        }
    }

    /// As `weight`, but a choice that was never added also counts for less as it ages.
    fn worth(&self, now: u64) -> f64 {
        self.weight(now).max(bought::fading(self.last, now))
    }

    fn touch(&mut self, adds: f64, now: u64) {
        // Rounded up, to be short in the file and never to fade to "not added".
        let faded = (self.faded_adds(now) * 100.0 - 1e-3).ceil().max(0.0) / 100.0;
        self.adds = (faded + adds).min(1000.0) as f32;
        self.last = now;
    }

    fn bytes(&self) -> usize {
        let category = self.category.as_ref().and_then(Option::as_ref);
        let bought: usize = self.bought.iter().map(Purchases::bytes).sum();
        self.name.len() + category.map_or(0, String::len) + bought
    }
}

/// An entry that a typed name can mean.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Form {
    likeness: Likeness,
    key: Arc<str>,
}

/// A name that has been added.
pub(crate) struct Added<'a> {
    pub(crate) name: &'a str,
    pub(crate) normalised: &'a str,
}

/// A name that has been bought on one list.
pub(crate) struct Bought<'a> {
    pub(crate) added: Added<'a>,
    /// With the amount that it had last.
    pub(crate) text: &'a str,
    pub(crate) weight: f64,
    /// Whether it was bought on the last whole shop, or since.
    pub(crate) is_recent: bool,
}

impl History {
    /// Counts one add of `text`.
    pub(crate) fn record(&mut self, text: &str, now: u64, language: Language) {
        if let Some((key, memory)) = self.habit(text, language) {
            memory.touch(1.0, now);
            self.trim(&key, now);
        }
    }

    /// Counts the items of `basket` as bought.
    pub(crate) fn buy(&mut self, basket: &Basket, now: u64, language: Language) {
        let list = basket.list.as_str();
        let trip = basket.trip(self.0.values().filter_map(|it| it.bought_on(list)), now);
        for earlier in self.purchases_mut().filter(|it| it.list == list) {
            (earlier.partial, earlier.held) = (false, false);
        }
        for text in &basket.texts {
            let Some((_, memory)) = self.habit(text, language) else {
                continue;
            };
            let mut own = (memory.bought_on(list).cloned()).unwrap_or(Purchases::on(list));
            own.add(trip, now);
            (own.partial, own.held) = (basket.leaves_open, basket.leaves_ticks);
            own.text =
                Some(clean(text)).filter(|it| *it != memory.name && it.len() <= MAX_NAME_BYTES);
            memory.bought.retain(|it| it.list != list);
            (memory.bought).sort_by(|a, b| b.weight(now).total_cmp(&a.weight(now)));
            memory.bought.truncate(MAX_LISTS - 1);
            memory.bought.push(own);
            memory.touch(0.0, now);
        }
        self.trim("", now);
    }

    /// What has been bought on `list`, in no order.
    pub(crate) fn bought_on(&self, list: &str, now: u64) -> Vec<Bought<'_>> {
        let all = || (self.0.values()).filter_map(|it| Some((it, it.bought_on(list)?)));
        let shop = bought::last_shop(&Vec::from_iter(all().map(|(_, own)| own.trip)));
        Vec::from_iter(all().map(|(memory, own)| Bought {
            added: memory.as_added(),
            text: own.text.as_ref().unwrap_or(&memory.name),
            weight: own.weight(now),
            is_recent: own.trip >= shop,
        }))
    }

    /// The purchases follow their list, in place of those of a deleted list of that name.
    pub(crate) fn rename_list(&mut self, from: &str, to: &str) {
        for memory in self.0.values_mut().map(Arc::make_mut) {
            memory.bought.retain(|it| it.list != to);
        }
        for own in self.purchases_mut().filter(|it| it.list == from) {
            to.clone_into(&mut own.list);
        }
        self.drop_choices(|_, _| false);
        self.trim("", self.latest());
    }

    fn purchases_mut(&mut self) -> impl Iterator<Item = &mut Purchases> {
        self.0
            .values_mut()
            .flat_map(|memory| &mut Arc::make_mut(memory).bought)
    }

    /// The entry for `text`, made if need be, and its key.
    fn habit(&mut self, text: &str, language: Language) -> Option<(String, &mut Memory)> {
        let (key, name) = key_and_name(text, language)?;
        // "creme" and "Crème" are one habit.
        let normalised = normalise(&name);
        let earlier = (self.forms(&name, language).into_iter()).find(|form| {
            form.likeness < Likeness::Unaccented && self.0[&form.key].normalised == normalised
        });
        let earlier = earlier.and_then(|form| self.0.remove(&form.key));
        let memory = Arc::make_mut(
            self.0
                .entry(key.as_str().into())
                .or_insert(earlier.unwrap_or_default()),
        );
        memory.rename(name);
        Some((key, memory))
    }

    /// Remembers the user's own category for `text`. `None` is the choice "no category".
    pub(crate) fn choose(
        &mut self,
        text: &str,
        category: Option<&str>,
        now: u64,
        language: Language,
    ) {
        let Some((key, name)) = key_and_name(text, language) else {
            return;
        };
        let mut forms = self.forms(&name, language);
        forms.retain(|form| form.likeness < Likeness::Unaccented);
        self.drop_choices(|other, _| forms.iter().any(|form| *form.key == *other));
        if category.is_some_and(|category| category.len() > MAX_NAME_BYTES) {
            return;
        }
        let memory = Arc::make_mut(self.0.entry(key.as_str().into()).or_default());
        if memory.name.is_empty() {
            memory.rename(name);
        }
        memory.category = Some(category.map(str::to_owned));
        memory.touch(0.0, now);
        self.trim(&key, now);
    }

    /// The user's choice for `text`, in the singular or the plural, if they made one.
    pub(crate) fn chosen(&self, text: &str, language: Language) -> Option<Option<&str>> {
        let choice = self
            .forms(text, language)
            .iter()
            .find_map(|form| self.0[&form.key].category.as_ref());
        choice.map(Option::as_deref)
    }

    /// Forgets the adds and the choice for `text`, singular and plural. False if there were none.
    pub(crate) fn forget(&mut self, text: &str, language: Language) -> bool {
        let before = self.0.len();
        for form in self.forms(text, language) {
            self.0.remove(&form.key);
        }
        self.0.len() < before
    }

    /// Whether there is anything to [`forget`](Self::forget) about `text`.
    pub(crate) fn contains(&self, text: &str, language: Language) -> bool {
        !self.forms(text, language).is_empty()
    }

    /// Follows a category that was renamed (`Some`) or deleted (`None`).
    pub(crate) fn recategorise(&mut self, from: &str, to: Option<&str>) {
        let from = normalise(from);
        let affected = |memory: &Memory| matches!(&memory.category, Some(Some(name)) if normalise(name) == from);
        let Some(to) = to.filter(|to| to.len() <= MAX_NAME_BYTES) else {
            return self.drop_choices(|_, memory| affected(memory));
        };
        for memory in self.0.values_mut().filter(|memory| affected(memory)) {
            Arc::make_mut(memory).category = Some(Some(to.to_owned()));
        }
        self.trim("", self.latest());
    }

    /// The names for which the user has chosen this category.
    pub(crate) fn chosen_for(&self, category: &str) -> Vec<String> {
        let category = normalise(category);
        let is_in_it = |it: &&Arc<Memory>| matches!(&it.category, Some(Some(name)) if normalise(name) == category);
        self.0
            .values()
            .filter(is_in_it)
            .map(|memory| memory.name.clone())
            .collect()
    }

    /// The added and bought names that are `wanted`, the most frequent and recent first.
    pub(crate) fn ranked(&self, now: u64, wanted: impl Fn(&Added) -> bool) -> Vec<Added<'_>> {
        let mut found = Vec::new();
        for memory in self.0.values() {
            let added = memory.as_added();
            if memory.is_habit() && wanted(&added) {
                found.push((memory.weight(now), added));
            }
        }
        found.sort_by(|a, b| b.0.total_cmp(&a.0));
        found.into_iter().map(|(_, added)| added).collect()
    }

    /// The entries for `text` in the singular and the plural, the closest first. One that has
    /// accents which `text` lacks counts only if there is no other.
    fn forms(&self, text: &str, language: Language) -> Vec<Form> {
        let Some((key, name)) = key_and_name(text, language) else {
            return Vec::new();
        };
        let (typed, normalised) = (Name::of(&name, language), normalise(&name));
        let initial: String = key.chars().take(1).collect();
        let mut forms: Vec<Form> = (self
            .0
            .range::<str, _>((Bound::Included(&*initial), Bound::Unbounded)))
        .take_while(|(key, _)| key.starts_with(&initial))
        .filter(|(_, memory)| same::may_be_alike(&memory.normalised, &normalised, language))
        .filter_map(|(key, memory)| {
            let likeness = typed.likeness(&Name::of(&memory.name, language))?;
            Some(Form {
                likeness,
                key: key.clone(),
            })
        })
        .collect();
        forms.sort_unstable();
        if forms
            .first()
            .is_some_and(|best| best.likeness < Likeness::Unaccented)
        {
            forms.retain(|form| form.likeness < Likeness::Unaccented);
        }
        forms
    }

    fn drop_choices(&mut self, unwanted: impl Fn(&str, &Memory) -> bool) {
        self.0.retain(|key, memory| {
            if unwanted(key, memory) {
                Arc::make_mut(memory).category = None;
            }
            memory.is_habit() || memory.category.is_some()
        });
    }

    fn latest(&self) -> u64 {
        self.0.values().map(|memory| memory.last).max().unwrap_or(0)
    }

    /// Evicts the least used entries, never `keep`, until the bounds hold. Choices go last, unless
    /// they fill over three quarters of the room, which would leave none to learn habits in.
    fn trim(&mut self, keep: &str, now: u64) {
        let fullness = |memories: &mut dyn Iterator<Item = &Arc<Memory>>| {
            let (count, bytes) = memories.fold((0, 0), |(n, sum), m| (n + 1, sum + m.bytes()));
            (count as f64 / MAX_ENTRIES as f64).max(bytes as f64 / MAX_BYTES as f64)
        };
        while fullness(&mut self.0.values()) > 1.0 {
            let crowded = fullness(&mut self.0.values().filter(|m| m.category.is_some())) > 0.75;
            let victim = (self.0.iter())
                .filter(|(key, memory)| ***key != *keep && memory.category.is_some() == crowded)
                .map(|(key, memory)| (key, memory.worth(now)))
                .min_by(|a, b| a.1.total_cmp(&b.1));
            let Some((key, _)) = victim else { return };
            self.0.remove(&key.clone());
        }
    }
}

fn key_and_name(text: &str, language: Language) -> Option<(String, String)> {
    let text = clean(text);
    let name = amount::split(&text, language).name;
    if name.len() > MAX_NAME_BYTES {
        return None;
    }
    let key = normalise_with_accents(name);
    (!key.is_empty()).then(|| (key, name.to_owned()))
}

impl Serialize for History {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(self.0.values().map(|memory| &**memory))
    }
}

impl<'de> Deserialize<'de> for History {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let mut history = Self::default();
        for mut memory in Vec::<Memory>::deserialize(from)? {
            memory.rename(clean(&memory.name));
            let is_kept = memory.category.is_some() || !memory.bought.is_empty();
            let least = if is_kept { 0.0 } else { 0.01 };
            memory.adds = memory.adds.clamp(least, 1000.0);
            let key = normalise_with_accents(&memory.name);
            let category = memory.category.iter().flatten().map(String::len);
            let fits = category.fold(memory.name.len(), usize::max) <= MAX_NAME_BYTES;
            if fits && !key.is_empty() && history.0.len() < 2 * MAX_ENTRIES {
                history.0.insert(key.into(), memory.into());
            }
        }
        history.trim("", history.latest());
        Ok(history)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const EN: Language = Language::ENGLISH;

    const DAY: u64 = 24 * 3600;

    fn names(history: &History, now: u64) -> Vec<&str> {
        let ranked = history.ranked(now, |_| true);
        ranked.iter().map(|added| added.name).collect()
    }

    #[test]
    fn adds_count_together_whatever_their_case_accents_and_amount() {
        let mut history = History::default();
        for text in ["Brie", "2 creme", "Crème x3", " "] {
            history.record(text, 0, EN);
        }
        assert_eq!(names(&history, 0), ["Crème", "Brie"]);
    }

    #[test]
    fn an_old_habit_gives_way_to_a_new_one() {
        let mut history = History::default();
        (0..5).for_each(|_| history.record("Tea", 0, EN));
        history.record("Coffee", DAY, EN);
        assert_eq!(names(&history, DAY), ["Tea", "Coffee"]);
        history.record("Coffee", 300 * DAY, EN);
        assert_eq!(names(&history, 300 * DAY), ["Coffee", "Tea"]);
    }

    #[test]
    fn the_latest_choice_serves_singular_and_plural_and_is_no_add() {
        let mut history = History::default();
        history.choose("Apples", Some("Snacks"), 0, EN);
        assert_eq!(history.chosen("1 apple", EN), Some(Some("Snacks")));
        history.choose("apple", None, 1, EN);
        assert_eq!(history.chosen("Apples", EN), Some(None));
        assert_eq!(history.chosen("Apple juice", EN), None);
        assert!(names(&history, 1).is_empty());
    }

    #[test]
    fn forgetting_drops_the_adds_and_the_choice() {
        let mut history = History::default();
        history.record("Eggs", 0, EN);
        history.choose("egg", Some("Farm"), 0, EN);
        assert!(history.contains("6 eggs", EN) && history.forget("6 eggs", EN));
        assert_eq!(history, History::default());
        assert!(!history.contains("Eggs", EN) && !history.forget("Eggs", EN));
    }

    #[test]
    fn choices_follow_a_renamed_category_and_go_with_a_deleted_one() {
        let mut history = History::default();
        history.record("Nails", 0, EN);
        history.choose("Nails", Some("Hardware"), 0, EN);
        history.recategorise("hardware", Some("DIY"));
        assert_eq!(history.chosen("Nails", EN), Some(Some("DIY")));
        history.recategorise("DIY", None);
        assert_eq!(history.chosen("Nails", EN), None);
        assert!(history.contains("Nails", EN));
    }

    #[test]
    fn a_flood_of_names_is_bounded_and_spares_choices_and_habits() {
        for padding in [0, 150] {
            let mut history = History::default();
            history.choose("Nails", Some("DIY"), 0, EN);
            (0..3).for_each(|_| history.record("Milk", DAY, EN));
            for n in 0..700 {
                history.record(&format!("Item {n}{}", "a".repeat(padding)), DAY, EN);
            }
            assert!(history.0.len() <= MAX_ENTRIES);
            assert!(history.0.values().map(|it| it.bytes()).sum::<usize>() <= MAX_BYTES);
            assert!(history.contains("Milk", EN) && history.chosen("Nails", EN).is_some());
        }
    }

    #[test]
    fn a_flood_of_choices_leaves_room_for_habits() {
        let mut history = History::default();
        (0..700).for_each(|n| history.choose(&format!("Item {n}"), None, n, EN));
        history.record("Milk", 700, EN);
        history.record("Tea", 701, EN);
        assert_eq!(names(&history, 701), ["Tea", "Milk"]);
        assert_eq!(history.chosen("Item 699", EN), Some(None));
    }

    #[test]
    fn the_stored_form_tells_no_choice_from_no_category() {
        let mut history = History::default();
        history.record("Milk", 7, EN);
        history.choose("Stamps", None, 8, EN);
        let json = serde_json::to_string(&history).unwrap();
        assert_eq!(
            json,
            r#"[{"name":"Milk","adds":1.0,"last":7},{"name":"Stamps","adds":0.0,"last":8,"category":null}]"#
        );
        assert_eq!(serde_json::from_str::<History>(&json).unwrap(), history);
    }

    #[test]
    fn missing_fields_cost_nothing_else() {
        let history: History = serde_json::from_str(r#"[{"name":"Milk","new":1}, {}]"#).unwrap();
        assert_eq!(names(&history, 0), ["Milk"]);
    }

    #[test]
    fn names_with_different_accents_have_their_own_habits_and_choices() {
        let mut history = History::default();
        for (text, category) in [
            ("Pâte", "Dairy"),
            ("Pâté", "Meat"),
            ("Rosé", "Cellar"),
            ("Rose", "Garden"),
        ] {
            history.record(text, 0, EN);
            history.choose(text, Some(category), 0, EN);
        }
        assert_eq!(history.chosen("pâte", EN), Some(Some("Dairy")));
        assert_eq!(history.chosen("rosé", EN), Some(Some("Cellar")));
        history.forget("Rose", EN);
        assert_eq!(names(&history, 0), ["Pâte", "Pâté", "Rosé"]);
    }
}
