//! How each language builds the names of products.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Grammar {
    English,
    German,
    French,
}

impl Grammar {
    /// Whether the noun that names the product comes first: "jus de pomme", but "apple juice".
    pub(super) fn head_first(self) -> bool {
        self == Self::French
    }

    /// Whether nouns are written together: "Apfelsaft".
    pub(super) fn compounds(self) -> bool {
        self == Self::German
    }

    /// What a folded word shares with its plural and its common misspellings.
    pub(super) fn stem(self, word: &str) -> String {
        let mut stem = word.to_owned();
        let mut swap = |endings: &[(&str, &str)], least: usize| {
            let found = endings.iter().find_map(|&(ending, new)| {
                let kept = stem.strip_suffix(ending)?.len();
                (kept + new.len() >= least).then_some((kept, new))
            });
            if let Some((kept, new)) = found {
                stem.replace_range(kept.., new);
            }
        };
        match self {
            Self::English => {
                swap(&[("ss", "ss"), ("sses", "ss"), ("s", "")], 3);
                let endings = [
                    ("ie", "y"),
                    ("i", "y"),
                    ("oe", "o"),
                    ("che", "ch"),
                    ("she", "sh"),
                    ("xe", "x"),
                    ("ave", "af"),
                    ("lve", "lf"),
                ];
                swap(&endings, 3);
            }
            Self::French => swap(&[("eaux", "eau"), ("aux", "al"), ("s", ""), ("x", "")], 3),
            Self::German => {
                let endings = [
                    ("eier", "ei"),
                    ("tucher", "tuch"),
                    ("eln", "el"),
                    ("ern", "er"),
                    ("ss", "ss"),
                    ("eis", "eis"),
                    ("en", ""),
                    ("en", "e"),
                    ("e", ""),
                    ("s", ""),
                ];
                swap(&endings, 4);
                for (spelled, folded) in [("ae", "a"), ("oe", "o"), ("ue", "u")] {
                    if stem.contains(spelled) {
                        stem = stem.replace(spelled, folded);
                    }
                }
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
