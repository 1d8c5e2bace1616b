//! Choosing an item's category from the catalogues that are in use.

use super::index;
use super::reading::Reading;
use super::words::Catalogue;
use crate::item::amount;
use crate::item::note::{self, Noted};
use crate::language::builtin::Builtin;
use crate::language::labels;
use crate::language::text::{normalise, normalise_with_accents};
use crate::Language;

/// A name says what it is within this many characters. Reading no more bounds the work.
const CHARS_READ: usize = 160;
const WORDS_READ: usize = 8;
const NOTE_PARTS: usize = 4;

/// The category for an item's text, or `None` if that is unsure.
///
/// The catalogue of `language` decides, unless another knows more of the name: to the English
/// one, "jus d'orange" is an orange.
pub(crate) fn categorise(text: &str, language: Language) -> Option<Builtin> {
    match by_name(text, language) {
        Some(Builtin::Produce | Builtin::Meat | Builtin::Frozen)
            if amount::is_tinned(text, language) =>
        {
            Some(Builtin::Pantry)
        }
        category => category,
    }
}

/// `name` as far as the "cut" in "carrots cut into ribbons".
fn uncut(name: &str, language: Language) -> &str {
    let mut starts = name.match_indices(' ').map(|(at, _)| at).take(WORDS_READ);
    let is_cut = |at: &usize| {
        let word = name[at + 1..]
            .split_once(' ')
            .map(|it| labels::spelled(it.0));
        word.is_some_and(|it| labels::has_stem(labels::CUTS, &it, language))
    };
    &name[..starts.find(is_cut).unwrap_or(name.len())]
}

fn by_name(text: &str, language: Language) -> Option<Builtin> {
    let Noted { label, note } = note::split(text, language);
    // A note can say anything, such as "for the cat". Only how the thing is kept counts.
    let parts = note.into_iter().flat_map(|note| note.split([',', ';']));
    let kept = parts
        .take(NOTE_PARTS)
        .filter(|part| tells_keeping(part, language));
    let name = kept.fold(uncut(label, language).to_owned(), |name, part| {
        name + ", " + part
    });
    let end = name.char_indices().nth(CHARS_READ).map(|(at, _)| at);
    let name = &name[..end.unwrap_or(name.len())];
    let (normalised, accented) = (normalise(name), normalise_with_accents(name));
    let tokens = index::tokens_with_accents(&normalised, &accented);
    let words = tokens.iter().filter(|token| !token.is_number());
    let letters: usize = words.map(|token| token.text.len()).sum();

    let Some(home) = Catalogue::own(language) else {
        // Any one word may mean something else in the user's language: "zubná pasta" is no pasta.
        let english = Catalogue::of(language).read(&tokens);
        return english
            .category
            .filter(|_| english.known >= letters && accented.is_ascii());
    };
    let Reading {
        category, known, ..
    } = home.read(&tokens);
    if category.is_some() && known >= letters {
        return category;
    }
    // A word or two can be foreign by chance, so overruling the user's language takes more.
    let needed = match category {
        Some(_) => letters * 3 / 4,
        None => letters / 3,
    };
    // The catalogues of every watch are not loaded for a name that has none of their letters.
    let foreign = Catalogue::foreign(language)
        .filter(|_| normalised.contains(|c: char| c.is_ascii_lowercase()))
        .map(|other| other.read(&tokens))
        .filter(|it| it.category.is_some() && it.known > known && it.known >= needed)
        .min_by(|a, b| b.known.cmp(&a.known).then(a.rank.cmp(&b.rank)));
    let category = foreign.map_or(category, |it| it.category);
    category.or_else(|| match &tokens[..] {
        [only] => home.misspelt(only.text),
        _ => None,
    })
}

/// Whether `words` say "frozen", "tinned" or the like, and nothing else.
fn tells_keeping(words: &str, language: Language) -> bool {
    let words = normalise(words);
    let mut catalogues = Catalogue::own(language)
        .into_iter()
        .chain(Catalogue::foreign(language));
    words.len() < CHARS_READ && catalogues.any(|it| it.tells_keeping(&index::tokens(&words)))
}
