//! Every rule for putting items on a list.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

pub(crate) use super::pairing::partner;
use super::pairing::{self, amount_of, MOST_COMPARED};
use crate::assist::catalogue;
use crate::error::Result;
use crate::item::amount;
use crate::item::same::{Likeness, NameIndex};
use crate::language::{cues, text};
use crate::list::edit::Edit;
use crate::list::items::Items;
use crate::{Entry, Language};

/// What becomes of items that name no category.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Filing {
    /// A new one gets the user's earlier choice, or else the catalogue's.
    #[default]
    Automatic,
    /// They stay as they are.
    Off,
    /// The user wants them in no category, whichever they have or would get.
    Unwanted,
}

/// Where the items of a request come from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Source {
    /// The user has typed them, and so may lower an amount.
    Typed,
    /// Someone asks for them, perhaps twice or without accents.
    Message,
    /// They are another list. One that is there twice is two items.
    #[default]
    List,
    /// They are from another program or person. That is a list too, unless it is to be summed.
    File,
    /// They are ingredients.
    Recipe,
    /// They are what was bought on the last trip.
    LastTime,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Mode {
    pub(crate) source: Source,
    pub(crate) sums: bool,
    pub(crate) filing: Filing,
}

impl Mode {
    /// Whether the items are needed on top of what the user buys anyway.
    pub(super) fn is_recipe(self) -> bool {
        self.sums && self.source != Source::Typed
    }

    fn is_list(self) -> bool {
        self.source == Source::List || (self.source == Source::File && !self.sums)
    }
}

/// One edit for each of `wanted`. It is added, unless the list has it. Then that one is needed again.
/// `categorise` gives the category for a new item that names none.
pub(super) fn items(
    list: &dyn Items,
    wanted: &[Entry],
    mode: Mode,
    categorise: &dyn Fn(&str) -> Option<String>,
) -> Result<Vec<Edit>> {
    let (language, mut taken) = (list.language(), HashSet::new());
    let categorise = |text: &str| (mode.filing == Filing::Automatic).then(|| categorise(text))?;
    let twins = match mode.is_list() && !mode.sums {
        true => pairing::twins(list, wanted, &categorise, &mut taken),
        false => vec![None; wanted.len()],
    };
    let loosest = match mode.source {
        Source::Typed | Source::Message => Likeness::Unaccented,
        _ => Likeness::Equivalent,
    };
    let can_join = |present: &Entry, new: &Entry| combined(present, new, mode, language).is_some();
    let partners = pairing::pair_up(list, wanted, twins, loosest, &can_join, &mut taken);
    let edit = |(new, id): (&Entry, Option<_>)| {
        let from = id.and_then(|id| list.get(id));
        let to = from.and_then(|from| combined(from, new, mode, language));
        let to = to.unwrap_or_else(|| Entry {
            category: new.category.clone().or_else(|| categorise(&new.text)),
            ..new.clone()
        });
        to.check()?;
        let asked = Some(new.clone());
        Ok(Edit {
            asked,
            id,
            ..Edit::new(from, Some(to))
        })
    };
    wanted.iter().zip(partners).map(edit).collect()
}

/// `text` under the name that the list has for that thing: "loo roll" may be its "Toilet paper".
pub(crate) fn as_on_list(list: &dyn Items, text: &str) -> String {
    let language = list.language();
    let is_there = |name: &&str| list.names().find(name).next().is_some();
    let other = cues::synonyms(amount::split(text, language).name, language).find(is_there);
    (other.filter(|_| !is_there(&text))).map_or(text.to_owned(), |name| {
        amount::with_name(text, name, language)
    })
}

pub(super) fn differ_in_amount(a: &Entry, b: &Entry, language: Language) -> bool {
    a.text != b.text
        && (amount_of(a, language).zip(amount_of(b, language))).is_some_and(|(a, b)| a != b)
}

/// What an item on the list becomes when it is added again: needed, unless both are ticked, and
/// with the amount or category that the new one names.
pub(super) fn added_again(present: &Entry, new: &Entry, language: Language) -> Entry {
    let (old_name, parts) = (
        amount::split(&present.text, language).name,
        amount::split(&new.text, language),
    );
    let lacks_accents = parts.name.is_ascii()
        && !old_name.is_ascii()
        && text::normalise(parts.name) == text::normalise(old_name);
    Entry {
        text: match parts.amount {
            None => present.text.clone(),
            Some(_) if lacks_accents => amount::with_name(&new.text, old_name, language),
            Some(_) => new.text.clone(),
        },
        category: new.category.clone().or_else(|| present.category.clone()),
        checked: present.checked && new.checked,
    }
}

/// The one item that `present` and `new` become, or `None` if both are to be kept.
pub(super) fn combined(
    present: &Entry,
    new: &Entry,
    mode: Mode,
    language: Language,
) -> Option<Entry> {
    let mut both = added_again(present, new, language);
    both.category.take_if(|_| mode.filing == Filing::Unwanted);
    match amount_of(present, language).zip(amount_of(new, language)) {
        // A bag of carrots has the two that a recipe needs.
        None if mode.is_recipe() && amount_of(present, language).is_none() => {
            both.text.clone_from(&present.text)
        }
        None if mode.source == Source::LastTime => both.text.clone_from(&new.text),
        None => {}
        // What has been bought is not needed a second time.
        Some(_) if present.checked && !new.checked => {}
        Some(_) if mode.sums && present.checked != new.checked => return None,
        Some(_) if mode.sums && mode.source == Source::Recipe => {
            both.text = amount::join(&present.text, &new.text, language)?
        }
        Some(_) if mode.sums => both.text = amount::sum(&present.text, &new.text, language)?,
        Some((a, b)) if a == b || mode.source == Source::Typed => {}
        Some(_) if amount::is_more(&new.text, &present.text, language)? => {}
        Some(_) => both.text.clone_from(&present.text),
    }
    Some(both)
}

/// Adds up "Carote 3" and "Carote 2". Elsewhere such a number may be part of the name, as in "Omega 3".
fn sum_counts_after_names(entries: &mut [Option<Entry>], language: Language) {
    let mut firsts = HashMap::<_, (usize, u32)>::new();
    for at in 0..entries.len() {
        let Some((name, count, checked)) = entries[at].as_ref().and_then(|it| {
            let (name, count) = it.text.rsplit_once(' ')?;
            let count = count
                .parse::<u8>()
                .ok()
                .filter(|_| !count.starts_with('0'))?;
            catalogue::entry(name, language).filter(|it| it.is_product())?;
            Some((name.to_owned(), count, it.checked))
        }) else {
            continue;
        };
        let (first, sum) = firsts
            .entry((text::normalise(&name), checked))
            .or_insert((at, 0));
        *sum += u32::from(count);
        entries[at].take_if(|_| *first != at);
        entries[*first]
            .iter_mut()
            .for_each(|it| it.text = format!("{name} {sum}"));
    }
}

/// Merges each entry that only repeats an earlier one into that, and leaves `None` in its place.
pub(super) fn merge_repeats(entries: &mut [Option<Entry>], mode: Mode, language: Language) {
    // A weight or a volume after the name can be a size, as in "Bin bags 30 l".
    let may_be_size = |it: &Entry| {
        let parts = amount::split(&it.text, language);
        let unit = parts
            .amount
            .and_then(|it| it.rsplit(|c: char| !c.is_alphabetic()).next());
        mode.source != Source::Recipe
            && it.text.starts_with(parts.name)
            && unit.is_some_and(|it| amount::is_measure(it, language))
    };
    let stay_two =
        |a: &Entry, b: &Entry| differ_in_amount(a, b, language) && (!mode.sums || may_be_size(b));
    if mode.sums && !mode.is_list() {
        sum_counts_after_names(entries, language);
    }
    let mut names = NameIndex::<usize>::new([], language);
    for number in (0..entries.len()).filter(|_| !mode.is_list()) {
        let Some(entry) = entries[number].take() else {
            continue;
        };
        // Whoever typed one of the two with accents meant the other to have none.
        let groups = names
            .find(&entry.text)
            .filter(|it| it.likeness < Likeness::Unaccented);
        let mut earlier = groups
            .flat_map(|group| group.ids.iter().rev())
            .take(MOST_COMPARED);
        let merged = earlier.find_map(|&at| {
            let first = entries[at].as_ref().filter(|it| {
                !stay_two(it, &entry) && (!mode.sums || it.checked == entry.checked)
            })?;
            // Within one recipe, a line with no amount takes the other's.
            let both = match amount_of(first, language) {
                None => added_again(first, &entry, language),
                Some(_) => combined(first, &entry, mode, language)?,
            };
            Some((at, both))
        });
        drop(earlier);
        let (at, entry) = merged.unwrap_or((number, entry));
        if at == number {
            names.insert(number, &entry.text);
        }
        entries[at] = Some(entry);
    }
}
