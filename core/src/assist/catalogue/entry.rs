//! Looking up one whole name, for the readers that must tell a product from other words.

use super::index;
use super::words::Catalogue;
use crate::language::text::{normalise, normalise_with_accents};
use crate::language::words::{Word, RAREST};
use crate::Language;

const LONGEST_NAME: usize = 120;

/// The entry that `name` is a form of, or the one that ends it if it is a compound. Another
/// language's entry counts only if it is spelled the same, since stems meet by chance.
pub(crate) fn entry(name: &str, language: Language) -> Option<Word> {
    if name.len() > LONGEST_NAME {
        return None;
    }
    let (normalised, accented) = (normalise(name), normalise_with_accents(name));
    let tokens = index::tokens_with_accents(&normalised, &accented);
    let whole = |catalogue: &Catalogue| {
        let (at, taken) = catalogue.index().phrase(&tokens)?;
        let found = (taken == tokens.len()).then(|| catalogue.words().get(at))?;
        // An inflected form can have an entry of its own, which is never suggested.
        let is_form = found.rank > RAREST && taken == 1;
        let plain = is_form
            .then(|| catalogue.index().by_stem(tokens[0].text))
            .flatten();
        let plain = plain.map(|at| catalogue.words().get(at));
        Some(
            plain
                .filter(|it| it.role.category() == found.role.category())
                .unwrap_or(found),
        )
    };
    let home = Catalogue::of(language);
    let foreign = || {
        (Catalogue::foreign(language).filter(|_| normalised.is_ascii()))
            .filter_map(whole)
            .find(|it| it.is_product() && it.normalised == normalised)
    };
    let compound = || match &tokens[..] {
        [only] if home.grammar().compounds => home.compound(only.text)[1],
        _ => None,
    };
    (whole(home).or_else(foreign)).or_else(|| Some(home.words().get(compound()?.0)))
}
