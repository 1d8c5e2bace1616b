//! The units that amounts are written in.

use crate::language::pack::AmountWords;
use crate::language::text::{self, strip_word};
use crate::Language;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    /// Grams and millilitres, bought by the hundred.
    Small,
    /// Centilitres, decagrams and ounces, bought by the ten.
    Medium,
    /// Kilograms, litres and pounds, bought by the half.
    Large,
    /// Pieces and spoons, whose word is the same for one and for many.
    Piece,
    /// Something that holds the item.
    Container(Forms),
}

/// A container's name as `one/many` or `one/few/many`. Any further forms are only recognised.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Forms(&'static str);

impl Forms {
    /// The form that goes with `count`. With three forms it is as in Polish and Russian: the second
    /// for a fraction and after 2, 3, 4, 22 and so on.
    pub(super) fn agreeing(self, count: f64) -> &'static str {
        let mut forms = self.0.split('/');
        let [one, few] = [forms.next(), forms.next()].map(Option::unwrap_or_default);
        let Some(many) = forms.next() else {
            return if count > 1.0 { few } else { one };
        };
        match (count as u32, count as u32 % 100) {
            _ if count.fract() != 0.0 => few,
            (1, _) => one,
            (_, 12..=14) => many,
            (whole, _) if (2..=4).contains(&(whole % 10)) => few,
            _ => many,
        }
    }

    /// Whether `word` changes with its number. In "6 pack" it does not.
    pub(super) fn follows(self, word: &str, count: f64) -> bool {
        let is_singular = word == self.agreeing(1.0) && word != self.agreeing(2.0);
        self.0.split('/').count() > 2 || is_singular == (count <= 1.0)
    }
}

/// The words for amounts in the languages that are in use.
pub(super) fn words(language: Language) -> impl Iterator<Item = &'static AmountWords> {
    language.packs().map(|pack| &pack.amounts)
}

/// Whether `c` can be in a unit's word. Hebrew shortens its units with quotes, as in ק"ג.
pub(super) fn is_letter(c: char) -> bool {
    c.is_alphabetic() || "\"'״׳".contains(c)
}

/// A unit as the tables have it: in lower case, and without the signs between its words.
pub(super) fn letters(unit: &str) -> String {
    // Lower case leaves the dot of a Turkish İ, which is no letter, and so goes too.
    let mut letters = unit.to_lowercase();
    letters.retain(char::is_alphabetic);
    letters
}

/// Whether `start` is the first words of a unit such as "cuillère à soupe".
pub(super) fn goes_on(start: &str, language: Language) -> bool {
    let start = letters(start);
    words(language).any(|words| words.units.get(&start).any(|it| it == u16::MAX))
}

impl Unit {
    pub(super) fn named(word: &str, language: Language) -> Option<Self> {
        const PLAIN: [Unit; 4] = [Unit::Small, Unit::Medium, Unit::Large, Unit::Piece];
        let is_spelled = |c: char| is_letter(c) || " .()".contains(c);
        let word = letters(
            Some(word)
                .filter(|it| it.starts_with(char::is_alphabetic) && it.chars().all(is_spelled))?,
        );
        words(language).find_map(|words| {
            let number = usize::from(words.units.get(&word).next()?);
            PLAIN.get(number).copied().or_else(|| {
                let forms = words.containers.iter().nth(number - PLAIN.len())?;
                Some(Self::Container(Forms(forms)))
            })
        })
    }
}

/// Whether `name` can be what a container holds. A "can opener" is not a can of openers.
pub(super) fn is_content(name: &str, language: Language) -> bool {
    let mut others = words(language).flat_map(|words| words.not_contents.iter());
    !name.is_empty() && !others.any(|word| strip_word(name, word).is_some())
}

/// Whether `word` is a container that keeps food, such as a tin or a jar.
pub(super) fn is_tin(word: &str, language: Language) -> bool {
    let word = text::normalise(word);
    words(language).any(|words| words.tins.iter().any(|it| it == word))
}
