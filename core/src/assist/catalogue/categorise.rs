//! Choosing an item's category from the catalogues that are in use.

use super::index;
use super::words::Catalogue;
use crate::item::amount;
use crate::language::builtin::Builtin;
use crate::language::text::{normalise, normalise_with_accents};
use crate::Language;

/// A name says what it is within this many characters. Reading no more bounds the work.
const CHARS_READ: usize = 160;

/// The category for an item's text, or `None` if that is unsure.
///
/// The catalogue of `language` decides, unless another knows more of the name: to the English
/// one, "jus d'orange" is an orange.
pub(crate) fn categorise(text: &str, language: Language) -> Option<Builtin> {
    let name = amount::split(text, language).name;
    let end = name.char_indices().nth(CHARS_READ).map(|(at, _)| at);
    let name = &name[..end.unwrap_or(name.len())];
    let (normalised, accented) = (normalise(name), normalise_with_accents(name));
    let tokens = index::tokens_with_accents(&normalised, &accented);
    let words = tokens.iter().filter(|token| !token.is_number());
    let letters: usize = words.map(|token| token.text.len()).sum();

    let home = Catalogue::own(language);
    let own = home.map(|home| home.read(&tokens));
    let (category, known) = own.map_or((None, 0), |own| (own.category, own.known));
    if category.is_some() && known >= letters {
        return category;
    }
    // A word or two can be foreign by chance, so overruling the user's language takes more.
    let needed = match category {
        Some(_) => letters * 3 / 4,
        None => letters / 3,
    };
    // A catalogue is not loaded for a name that has none of its letters.
    let foreign = Catalogue::foreign(language)
        .filter(|other| {
            normalised.contains(|c| other.pack.keys.alphabetical.contains(c) && c != ' ')
        })
        .map(|other| other.read(&tokens))
        .filter(|it| it.category.is_some() && it.known > known && it.known >= needed)
        .min_by(|a, b| b.known.cmp(&a.known).then(a.rank.cmp(&b.rank)));
    let category = foreign.map_or(category, |it| it.category);
    category.or_else(|| match &tokens[..] {
        [only] => Catalogue::of(language).misspelt(only.text),
        _ => None,
    })
}
