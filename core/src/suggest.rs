//! What to offer while an item is being added.

use crate::catalogue::plural::same_thing;
use crate::catalogue::search::{spell_umlauts, Place};
use crate::catalogue::Catalogue;
use crate::history::History;
use crate::text::{clean, fold};
use crate::{amount, Language};

/// An item that one tap adds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Suggestion {
    pub(crate) text: String,
    /// Whether it comes from the history, and so can be forgotten.
    pub(crate) remembered: bool,
}

/// Completions of `typed`, best first: from the history, then the catalogue. An amount is kept.
pub(crate) fn suggest(
    history: &History,
    language: Language,
    typed: &str,
    now: u64,
    limit: usize,
) -> Vec<Suggestion> {
    let typed = clean(typed);
    let name = amount::split(&typed).name;
    let mut found = complete(history, language, name, now, limit);
    let start = name.as_ptr() as usize - typed.as_ptr() as usize;
    let (before, after) = (&typed[..start], &typed[start + name.len()..]);
    for suggestion in &mut found {
        suggestion.text = format!("{before}{}{after}", suggestion.text);
    }
    if found.is_empty() && name != typed {
        // The number was the start of a name, as in "5 sp".
        return complete(history, language, &typed, now, limit);
    }
    found
}

/// What the user adds most often and most recently, then what most people do, less what is
/// `on_list`.
pub(crate) fn usual(
    history: &History,
    language: Language,
    now: u64,
    on_list: &dyn Fn(&str) -> bool,
    limit: usize,
) -> Vec<Suggestion> {
    let remembered = history.ranked(now, |_| true);
    let remembered = remembered.iter().map(|it| (it.name, it.folded, true));
    let common = std::iter::once(language)
        .flat_map(|language| Catalogue::of(language).commonest())
        .map(|word| (word.name, word.folded.as_str(), false));
    // Twins are dropped first: with the user's "Banana" on the list, "Bananas" is not offered.
    distinct(remembered.chain(common))
        .filter(|suggestion| !on_list(&suggestion.text))
        .take(limit)
        .collect()
}

fn complete(
    history: &History,
    language: Language,
    typed: &str,
    now: u64,
    limit: usize,
) -> Vec<Suggestion> {
    let typed = fold(typed);
    if typed.is_empty() {
        return Vec::new();
    }
    let may_spell_umlaut = ["ae", "oe", "ue"].iter().any(|pair| typed.contains(pair));
    let place = |name: &str, folded: &str| {
        let spelled = || spell_umlauts(name);
        Place::of(&typed, folded).or_else(|| Place::of(&typed, &may_spell_umlaut.then(spelled)??))
    };
    let (starting, inside): (Vec<_>, Vec<_>) = history
        .ranked(now, |it| place(it.name, it.folded).is_some())
        .into_iter()
        .partition(|it| place(it.name, it.folded) < Some(Place::End));
    // A letter or two are inside most names, which would crowd out those that start with them.
    let (early, late) = match typed.chars().count() {
        1 => (Vec::new(), inside),
        2 => inside
            .into_iter()
            .partition(|it| place(it.name, it.folded) == Some(Place::End)),
        _ => (inside, Vec::new()),
    };
    let first = starting.iter().chain(&early);
    let catalogue = Catalogue::of(language).search(&typed).map(|word| {
        match late.iter().find(|it| same_thing(it.folded, &word.folded)) {
            Some(it) => (it.name, it.folded, true),
            None => (word.name, word.folded.as_str(), false),
        }
    });
    let candidates = (first.map(|it| (it.name, it.folded, true)))
        .chain(catalogue)
        .chain(late.iter().map(|it| (it.name, it.folded, true)));
    distinct(candidates).take(limit).collect()
}

/// Suggestions from `(name, folded name, remembered)`, less repeats and singular or plural twins.
fn distinct<'a>(
    candidates: impl Iterator<Item = (&'a str, &'a str, bool)> + 'a,
) -> impl Iterator<Item = Suggestion> + 'a {
    let mut seen: Vec<&str> = Vec::new();
    candidates.filter_map(move |(name, folded, remembered)| {
        if seen.iter().any(|other| same_thing(other, folded)) {
            return None;
        }
        seen.push(folded);
        let text = name.to_owned();
        Some(Suggestion { text, remembered })
    })
}
