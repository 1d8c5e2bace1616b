//! Pairing the lines of two lists that have no ids in common.

use std::collections::{HashMap, VecDeque};
use std::hash::Hash;

use super::record::Line;
use crate::item::note;
use crate::item::same::{Likeness, NameIndex};
use crate::language::text;
use crate::Language;

/// Words shorter than this, such as "of", say nothing about an item.
const SHORTEST_WORD: usize = 3;

/// Pairs are made in passes, the surest first. Each pass takes a test for the lines on the left
/// that it is to look at. No line gets two partners.
pub struct Pairs<'a> {
    left: Vec<&'a Line>,
    right: Vec<&'a Line>,
    partners: Vec<Option<usize>>,
    is_taken: Vec<bool>,
    pub(super) language: Language,
}

impl<'a> Pairs<'a> {
    /// Starts with no pairs.
    pub fn new(
        left: impl IntoIterator<Item = &'a Line>,
        right: impl IntoIterator<Item = &'a Line>,
        language: Language,
    ) -> Self {
        let (left, right) = (Vec::from_iter(left), Vec::from_iter(right));
        Self {
            partners: vec![None; left.len()],
            is_taken: vec![false; right.len()],
            left,
            right,
            language,
        }
    }

    /// For each line on the left, the place of its partner on the right.
    pub fn partners(self) -> Vec<Option<usize>> {
        self.partners
    }

    pub(super) fn partner(&self, left: usize) -> Option<usize> {
        self.partners[left]
    }

    /// Whether there is such a line on the right, with no partner.
    pub(super) fn is_free(&self, right: usize) -> bool {
        self.is_taken.get(right) == Some(&false)
    }

    /// Makes a pair of two lines that have no partner.
    pub fn join(&mut self, left: usize, right: usize) {
        self.partners[left] = Some(right);
        self.is_taken[right] = true;
    }

    /// Pairs lines with the same text, those with the same tick first.
    pub fn by_text(&mut self, wanted: impl Fn(usize) -> bool) {
        self.by_keys(&wanted, |line| [(line.text.as_str(), line.checked)]);
        self.in_order(&wanted);
    }

    /// Pairs lines with the same text in the order in which they stand.
    pub(super) fn in_order(&mut self, wanted: impl Fn(usize) -> bool) {
        self.by_keys(wanted, |line| [line.text.as_str()]);
    }

    /// Pairs lines with those that `former` gives as their new wordings.
    pub(super) fn by_rewording(
        &mut self,
        former: &'a HashMap<String, String>,
        wanted: impl Fn(usize) -> bool,
    ) {
        self.by_two_keys(wanted, |old| Some(&old.text), |new| former.get(&new.text));
    }

    /// Pairs lines that name the same item.
    pub fn by_name(&mut self, wanted: impl Fn(usize) -> bool) {
        let Some((single, free)) = self.unpaired(wanted) else {
            return;
        };
        let names = NameIndex::new(
            free.map(|at| (at, self.right[at].text.as_str())),
            self.language,
        );
        // How far each group of namesakes is used up, which keeps a long list linear.
        let mut used: HashMap<usize, usize> = HashMap::new();
        // The closer pairs are made first, so that no line takes the partner of a later one.
        for loosest in [Likeness::Exact, Likeness::Equivalent] {
            for &left in &single {
                if self.partners[left].is_some() {
                    continue;
                }
                let groups = names.find(&self.left[left].text);
                let partner = groups
                    .take_while(|group| group.likeness <= loosest)
                    .find_map(|group| {
                        let next = used.entry(*group.ids.first()?).or_default();
                        *next +=
                            (group.ids.get(*next..)?.iter()).position(|&at| self.is_free(at))?;
                        Some(group.ids[*next])
                    });
                partner.into_iter().for_each(|right| self.join(left, right));
            }
        }
    }

    /// Pairs lines that share a word.
    pub fn by_word(&mut self, wanted: impl Fn(usize) -> bool) {
        let language = self.language;
        self.by_keys(wanted, |line| words(line, language));
    }

    fn by_keys<Keys>(&mut self, wanted: impl Fn(usize) -> bool, keys: impl Fn(&'a Line) -> Keys)
    where
        Keys: IntoIterator<Item: Hash + Eq>,
    {
        self.by_two_keys(wanted, &keys, &keys);
    }

    fn by_two_keys<Keys: IntoIterator<Item: Hash + Eq>>(
        &mut self,
        wanted: impl Fn(usize) -> bool,
        left_keys: impl Fn(&'a Line) -> Keys,
        right_keys: impl Fn(&'a Line) -> Keys,
    ) {
        let Some((single, free)) = self.unpaired(wanted) else {
            return;
        };
        let mut index: HashMap<_, VecDeque<usize>> = HashMap::new();
        for right in free {
            for key in right_keys(self.right[right]) {
                index.entry(key).or_default().push_back(right);
            }
        }
        for left in single {
            let partner = left_keys(self.left[left]).into_iter().find_map(|key| {
                let places = index.get_mut(&key)?;
                std::iter::from_fn(|| places.pop_front()).find(|&right| self.is_free(right))
            });
            partner.into_iter().for_each(|right| self.join(left, right));
        }
    }

    /// The places with no partner on the left and on the right, unless a side has none.
    fn unpaired(
        &self,
        wanted: impl Fn(usize) -> bool,
    ) -> Option<(Vec<usize>, std::vec::IntoIter<usize>)> {
        let is_single = |&at: &usize| self.partners[at].is_none() && wanted(at);
        let single = Vec::from_iter((0..self.left.len()).filter(is_single));
        let free = Vec::from_iter((0..self.right.len()).filter(|&at| self.is_free(at)));
        (!single.is_empty() && !free.is_empty()).then(|| (single, free.into_iter()))
    }
}

/// Finds the lines that name the same item as a text does.
pub struct Names(NameIndex<usize>);

impl Names {
    /// Starts with these texts, each under its number.
    pub fn new<'a>(texts: impl Iterator<Item = (usize, &'a str)>, language: Language) -> Self {
        Self(NameIndex::new(texts, language))
    }

    /// Adds a text.
    pub fn insert(&mut self, number: usize, text: &str) {
        self.0.insert(number, text);
    }

    /// The numbers of the texts that name the item of `text`, the closest first.
    pub fn find(&self, text: &str) -> impl Iterator<Item = usize> + '_ {
        let groups = self.0.find(text);
        let alike = groups.take_while(|group| group.likeness <= Likeness::Equivalent);
        alike.flat_map(|group| group.ids).copied()
    }
}

/// The whole name of an item, and the words in it.
pub(super) fn words(line: &Line, language: Language) -> Vec<String> {
    let name = text::normalise(note::split(&line.text, language).label);
    let words = name.split(|c: char| !c.is_alphabetic());
    let words = words.filter(|word| word.chars().count() >= SHORTEST_WORD);
    [name.as_str()]
        .into_iter()
        .chain(words)
        .map(str::to_owned)
        .collect()
}
