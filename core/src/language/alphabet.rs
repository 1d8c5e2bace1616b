//! A language's letters and keys. `build/alphabet.rs` fills them in from a `.rules` file.

pub(crate) struct Alphabet {
    /// What the language calls itself, in lower case.
    pub(super) name: &'static str,
    /// Where it is most spoken, as at the end of a web address.
    pub(super) country: [u8; 2],
    pub(super) capitals: Capitals,
    pub(crate) right_to_left: bool,
    /// Whether it has too many signs for keys, as Chinese has.
    pub(crate) needs_phone: bool,
    #[cfg(test)]
    pub(crate) letters: &'static str,
    /// The letters that normalising would sort out of their place, and what they sort as. Both
    /// are filled up with zeros.
    pub(super) sorted_as: &'static [([char; 3], [char; 2])],
    /// The vowels that are written before their consonant and sorted after it, as in Thai.
    pub(super) leading: &'static str,
    /// The marks that sorting passes over.
    pub(super) unsorted: &'static str,
    /// A layout has `|` between its layers, and spaces between their rows.
    pub(crate) alphabetical: &'static str,
    pub(crate) familiar: &'static str,
    pub(crate) accents: &'static str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Capitals {
    Usual,
    /// As in Turkish, where i and İ are one letter, and ı and I another.
    Dotted,
    /// Unicode has capitals for Georgian, but no word starts with one.
    None,
}

impl Alphabet {
    /// Whether its keys have Latin letters.
    pub(crate) fn is_latin(&self) -> bool {
        (self.alphabetical).contains(|c: char| c.is_ascii_lowercase())
    }

    /// Whether it has no letters but those from A to Z, which are all that a watch can recognise.
    pub(crate) fn suits_handwriting(&self) -> bool {
        self.alphabetical.is_ascii() && self.sorted_as.is_empty()
    }

    /// The capital of `letter`. One that has none of its own, such as "ß" or "ς", stays.
    pub(crate) fn capital(&self, letter: char) -> char {
        let capital = letter.to_uppercase().next().unwrap_or(letter);
        match (self.capitals, letter) {
            (Capitals::Dotted, 'i') => 'İ',
            (Capitals::None, _) if !letter.is_ascii() => letter,
            _ if self.small(capital) == letter => capital,
            _ => letter,
        }
    }

    pub(super) fn small(&self, letter: char) -> char {
        match (self.capitals, letter) {
            (Capitals::Dotted, 'I') => 'ı',
            _ => letter.to_lowercase().next().unwrap_or(letter),
        }
    }

    /// The language's name for itself, as it stands in a list.
    pub(super) fn title(&self) -> String {
        let word = |word: &str| {
            let mut letters = word.chars();
            let first = letters.next().map(|it| self.capital(it));
            String::from_iter(first.into_iter().chain(letters))
        };
        self.name.split_inclusive(' ').map(word).collect()
    }
}
