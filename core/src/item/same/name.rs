//! Comparing two names.

use crate::item::amount;
use crate::language::plural::Rooter;
use crate::language::words::{Role, Word, RAREST};
use crate::language::{plural, text};
use crate::Language;
use std::cmp::Ordering;

/// How closely an item's name answers to a typed one, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    /// They differ in letter case at most.
    Exact,
    /// They differ in the number of a word, or in accents that make no other word of it.
    Equivalent,
    /// The typed one lacks the item's accents. It finds the item, but may well mean another
    /// thing: "Rose" and "Rosé".
    Unaccented,
}

/// An item's name, ready to be compared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Name {
    /// Normalised.
    plain: String,
    /// Normalised, with its accents.
    pub(super) exact: String,
    /// Its plurals and its words are those that count.
    language: Language,
}

/// Whether two texts are one item, whichever of them was there first.
pub fn are_one(a: &str, b: &str, language: Language) -> bool {
    Name::of(a, language).is_one_with(&Name::of(b, language))
}

/// A quick test on two normalised names. If it fails, they have no likeness.
pub(crate) fn may_be_alike(a: &str, b: &str, language: Language) -> bool {
    if a.bytes().next() != b.bytes().next() {
        return false;
    }
    let alike =
        |a, b| a == b || plural::is_plural(a, b, language) || plural::is_plural(b, a, language);
    let mut others = words(b);
    words(a).all(|word| others.next().is_some_and(|other| alike(word, other)))
        && others.next().is_none()
}

/// A number that all names with some likeness to the normalised `name` share, and few others.
pub(crate) fn roots(name: &str, rooter: Rooter) -> u64 {
    // This is FNV-1a. Every start works it out for each price, and the standard hasher is slower.
    let add = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    words(name).fold(0xcbf2_9ce4_8422_2325, |hash, word| {
        add(rooter.root(word).bytes().fold(hash, add), 0)
    })
}

fn words(name: &str) -> impl Iterator<Item = &str> {
    name.split([' ', '-'])
}

/// Which of two names has accents where the other has none.
#[derive(Clone, Copy, Default, PartialEq)]
struct Accented {
    first: bool,
    second: bool,
}

impl Name {
    /// The name in an item's whole text.
    pub(crate) fn of(text: &str, language: Language) -> Self {
        Self::new(&amount::whole_name(text, language), language)
    }

    /// A name whose amount has been taken off already.
    pub(crate) fn new(name: &str, language: Language) -> Self {
        Self {
            plain: text::normalise(name),
            exact: text::normalise_with_accents(name),
            language,
        }
    }

    pub(crate) fn roots(&self) -> u64 {
        roots(&self.plain, Rooter::new(self.language))
    }

    pub(crate) fn is_one_with(&self, other: &Self) -> bool {
        matches!(
            self.likeness(other),
            Some(Likeness::Exact | Likeness::Equivalent)
        )
    }

    /// How closely the item `listed` answers to this name, or `None` if it is another item.
    pub(crate) fn likeness(&self, listed: &Self) -> Option<Likeness> {
        if self.exact == listed.exact {
            return Some(Likeness::Exact);
        }
        let accented = self.accents_beside(listed)?;
        let verdict = catalogue_verdict(self, listed);
        let is_typed_plainly = accented
            == Accented {
                first: false,
                second: true,
            };
        match verdict {
            Verdict::Same => Some(Likeness::Equivalent),
            Verdict::Unknown if accented == Accented::default() => Some(Likeness::Equivalent),
            Verdict::Unknown if is_typed_plainly => Some(Likeness::Unaccented),
            Verdict::Different if is_typed_plainly && self.plain == listed.plain => {
                Some(Likeness::Unaccented)
            }
            _ => None,
        }
    }

    /// Compares the words in pairs. Gives `None` if a pair differs in more than its number and
    /// in one of the two having no accents.
    fn accents_beside(&self, other: &Self) -> Option<Accented> {
        let language = self.language;
        if !may_be_alike(&self.plain, &other.plain, language) {
            return None;
        }
        let mut accented = Accented::default();
        for (first, second) in words(&self.exact).zip(words(&other.exact)) {
            let [first, second] = [first, second].map(|it| Letters::of(it, language));
            let [in_first, in_second] = [
                first.accents_beside(&second, language)?,
                second.accents_beside(&first, language)?,
            ];
            match (in_first.is_empty(), in_second.is_empty()) {
                _ if in_first == in_second => {}
                (false, true) => accented.first = true,
                (true, false) => accented.second = true,
                _ => return None,
            }
        }
        Some(accented)
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Accent {
    /// How many letters stand before the mark.
    after: usize,
    mark: char,
}

/// One word: how many letters it has, and its accents.
struct Letters {
    count: usize,
    accents: Vec<Accent>,
}

impl Letters {
    fn of(word: &str, language: Language) -> Self {
        let ending = plural::accented_ending(word, language);
        let (mut count, mut accents) = (0, Vec::new());
        for (at, mark) in word.char_indices() {
            match text::is_accent(mark) {
                true if at >= ending => {}
                true => accents.push(Accent { after: count, mark }),
                false => count += 1,
            }
        }
        Self { count, accents }
    }

    /// The accents that count when this word is compared with `other`, or `None` if one shows
    /// that this is no plural of it: "Praliné" is not several "Pralin".
    fn accents_beside(&self, other: &Self, language: Language) -> Option<Vec<Accent>> {
        let is_plural = self.count > other.count;
        let changes_with_number = |accent: &Accent| {
            let may_change = match self.count.cmp(&other.count) {
                Ordering::Greater => plural::may_add_accent(accent.mark, language),
                Ordering::Less => plural::may_lose_accent(accent.mark, language),
                Ordering::Equal => false,
            };
            may_change && !other.accents.contains(accent)
        };
        let is_in_ending = |accent: &Accent| is_plural && accent.after > other.count;
        let counted = self
            .accents
            .iter()
            .copied()
            .filter(|it| !changes_with_number(it));
        (!self.accents.iter().any(is_in_ending)).then(|| counted.collect())
    }
}

/// What the word lists say about two names that look alike.
enum Verdict {
    Same,
    Different,
    Unknown,
}

/// One language that tells the two apart is enough, since keeping both loses nothing.
fn catalogue_verdict(a: &Name, b: &Name) -> Verdict {
    let language = a.language;
    let root = Rooter::new(language).root(words(&a.plain).next().unwrap_or_default());
    let mut verdict = Verdict::Unknown;
    for pack in language.packs() {
        let alike = pack.words.all().filter(|word| {
            word.normalised.starts_with(root)
                && (word.role.category().is_some() || word.role == Role::Other)
                && [a, b]
                    .iter()
                    .any(|name| may_be_alike(word.normalised, &name.plain, language))
        });
        let alike: Vec<_> = alike
            .map(|word| (word, Name::new(word.name, language)))
            .collect();
        if let (Some(a), Some(b)) = (entry_for(a, &alike), entry_for(b, &alike)) {
            // A list names a second form of a word only to recognise it, and suggests just one.
            let both_suggested = a.name != b.name && a.rank.max(b.rank) <= RAREST;
            if both_suggested || a.role.category() != b.role.category() {
                return Verdict::Different;
            }
            verdict = Verdict::Same;
        }
    }
    verdict
}

/// The word among `alike` that `name` is most likely to mean.
fn entry_for(name: &Name, alike: &[(Word, Name)]) -> Option<Word> {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Distance {
        lacks_accents: bool,
        other_number: bool,
    }

    let distances = alike.iter().filter_map(|(word, known)| {
        let accented = name.accents_beside(known).filter(|it| !it.first)?;
        let distance = Distance {
            lacks_accents: accented.second,
            other_number: name.plain != known.plain,
        };
        Some((distance, *word))
    });
    distances.min_by(|a, b| a.0.cmp(&b.0)).map(|(_, word)| word)
}
