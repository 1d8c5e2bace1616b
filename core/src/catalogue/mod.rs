//! The supermarket words that Shopper knows, and filing an item by them.
//!
//! The words are in `core/data/`, and `docs/catalogue.md` has the rules.

mod data;
mod filing;
mod grammar;
mod index;
pub(crate) mod plural;
pub(crate) mod search;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::sync::OnceLock;

use crate::builtin::Builtin;
use crate::text::fold;
use crate::{amount, Language};
use data::Word;
use grammar::Grammar;
use index::Index;

/// A data file, read when it is first needed.
struct Source {
    code: &'static str,
    grammar: Grammar,
    file: &'static str,
    catalogue: OnceLock<Catalogue>,
}

/// The first one serves the languages that have none.
static SOURCES: [Source; 3] = [
    Source::new("en", Grammar::English, include_str!("../../data/en.txt")),
    Source::new("de", Grammar::German, include_str!("../../data/de.txt")),
    Source::new("fr", Grammar::French, include_str!("../../data/fr.txt")),
];

/// A name says what it is within this many characters. Reading no more bounds the work.
const CHARS_READ: usize = 160;

impl Source {
    const fn new(code: &'static str, grammar: Grammar, file: &'static str) -> Self {
        Self {
            code,
            grammar,
            file,
            catalogue: OnceLock::new(),
        }
    }

    fn of(language: Language) -> Option<&'static Self> {
        let code = language.code().split('_').next();
        SOURCES.iter().find(|source| Some(source.code) == code)
    }

    fn catalogue(&self) -> &Catalogue {
        self.catalogue.get_or_init(|| Catalogue {
            words: data::parse(self.file).unwrap_or_else(|line| {
                log::error!("the {} catalogue has a bad line: {line}", self.code);
                Vec::new()
            }),
            grammar: self.grammar,
            index: OnceLock::new(),
        })
    }
}

/// The words of one language.
pub(crate) struct Catalogue {
    /// Commonest first.
    words: Vec<Word>,
    grammar: Grammar,
    index: OnceLock<Index>,
}

impl Catalogue {
    /// The catalogue to suggest from.
    pub(crate) fn of(language: Language) -> &'static Self {
        Source::of(language).unwrap_or(&SOURCES[0]).catalogue()
    }

    fn index(&self) -> &Index {
        (self.index).get_or_init(|| Index::new(&self.words, self.grammar))
    }
}

/// Reads and indexes the catalogue of `language` now, so that the first key does not wait for it.
pub(crate) fn prepare(language: Language) {
    Catalogue::of(language).index();
}

/// The category for an item's text, or `None` if that is unsure.
///
/// The catalogue of `language` decides, unless another knows more of the name: to the English
/// one, "jus d'orange" is an orange.
pub(crate) fn file(text: &str, language: Language) -> Option<Builtin> {
    let name = amount::split(text).name;
    let end = name.char_indices().nth(CHARS_READ).map(|(at, _)| at);
    let name = name[..end.unwrap_or(name.len())].to_lowercase();
    // Folded, French paste would be pâté. Its plural is safe, and finds the same phrases.
    let folded = fold(&name.replace("pâte ", "pâtes "));
    let tokens = index::tokens(&folded);
    let words = tokens.iter().filter(|token| !token.is_number());
    let letters: usize = words.map(|token| token.text.len()).sum();

    let source = Source::of(language);
    let own = source.map(|source| source.catalogue().read(&tokens));
    let (category, known) = own.map_or((None, 0), |own| (own.category, own.known));
    if category.is_some() && known >= letters {
        return category;
    }
    // A word or two can be foreign by chance, so overruling the user's language takes more.
    let needed = match category {
        Some(_) => letters * 3 / 4,
        None => letters / 3,
    };
    let foreign = (SOURCES.iter())
        .filter(|other| source.is_none_or(|source| source.code != other.code))
        .map(|other| other.catalogue().read(&tokens))
        .filter(|it| it.category.is_some() && it.known > known && it.known >= needed)
        .min_by_key(|it| (Reverse(it.known), it.rank));
    let category = foreign.map_or(category, |it| it.category);
    category.or_else(|| match &tokens[..] {
        [only] => Catalogue::of(language).misspelt(only.text),
        _ => None,
    })
}
