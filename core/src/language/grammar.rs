//! How each language builds the names of products.

pub(crate) struct Grammar {
    /// Whether the noun that names the product comes first: "jus de pomme", but "apple juice".
    pub(crate) head_first: bool,
    /// Whether nouns are written together: "Apfelsaft".
    pub(crate) compounds: bool,
    /// Tells the words that look like compounds and are not.
    pub(crate) is_adjective: fn(&str) -> bool,
    /// The steps from a word to its stem, in order.
    pub(super) endings: &'static [Endings],
    /// Other ways to write a letter, each with that letter normalised: "ae" for "ä".
    pub(super) spellings: &'static [(&'static str, &'static str)],
}

/// One step towards a stem. The first ending that fits is replaced.
pub(super) struct Endings {
    /// Each ending, and what takes its place.
    pub(super) swaps: &'static [(&'static str, &'static str)],
    /// The fewest letters that the word may be left with.
    pub(super) least: usize,
}

impl Grammar {
    /// Words stand apart, the product comes last, and no word changes its form.
    pub(super) const PLAIN: Self = Self {
        head_first: false,
        compounds: false,
        is_adjective: |_| false,
        endings: &[],
        spellings: &[],
    };

    /// What a normalised word shares with its plural and its common misspellings.
    pub(crate) fn stem(&self, word: &str) -> String {
        let mut stem = word.to_owned();
        for step in self.endings {
            let found = step.swaps.iter().find_map(|&(ending, new)| {
                let kept = stem.strip_suffix(ending)?.len();
                (kept + new.len() >= step.least).then_some((kept, new))
            });
            if let Some((kept, new)) = found {
                stem.replace_range(kept.., new);
            }
        }
        for (spelled, letter) in self.spellings {
            if stem.contains(spelled) {
                stem = stem.replace(spelled, letter);
            }
        }
        single_consonants(stem)
    }
}

/// Makes "brocolli" and "broccoli" one word. Short words keep theirs: "mousse" is not "mouse".
fn single_consonants(word: String) -> String {
    let doubled = |a: u8, b: u8| a == b && a.is_ascii_lowercase() && !b"aeiou".contains(&a);
    if word.len() < 7 || !word.as_bytes().windows(2).any(|it| doubled(it[0], it[1])) {
        return word;
    }
    let mut bytes = word.into_bytes();
    bytes.dedup_by(|a, b| doubled(*a, *b));
    String::from_utf8(bytes).unwrap_or_default()
}
