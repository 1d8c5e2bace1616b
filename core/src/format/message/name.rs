//! Writing a name from a sentence as an item.

use super::token::{Tag, Token};
use crate::format::known::Known;
use crate::item::{amount, same};
use crate::language::cues::{self, Cue};
use crate::language::words::RAREST;
use crate::Language;

pub(super) fn item(line: &str, name: &[Token], known: Known, language: Language) -> String {
    let count = name
        .iter()
        .take_while(|it| matches!(it.tag, Tag::Cue(_)))
        .count();
    let text = &line[name[count].place.start..name[name.len() - 1].place.end];
    if let [number, Token {
        tag: Tag::Cue(Cue::Article),
        ..
    }, first, ..] = name
    {
        if number.tag == Tag::Detail {
            return format!(
                "{} {}",
                number.text,
                &line[first.place.start..name[name.len() - 1].place.end]
            );
        }
    }
    let words = || {
        name[..count]
            .iter()
            .filter(|it| it.tag == Tag::Cue(Cue::Number))
    };
    // An apostrophe parts the Ukrainian for five.
    let whole =
        (words().next().zip(words().next_back())).map(|(a, b)| &line[a.place.start..b.place.end]);
    let mut spellings = whole.into_iter().chain(words().map(|word| word.text));
    let number = spellings.find_map(|word| cues::number(word, language));
    // Polish and Russian have no article to say that it is one bottle.
    let is_counted = count > 0 || (cues::cases(language).next().is_some() && name.len() > 1);
    let is_unit = name[count].tag == Tag::Detail && amount::is_unit(name[count].text, language);
    match number.or((is_counted && is_unit).then_some("1")) {
        Some(number) => format!("{number} {text}"),
        None if amount::split(text, language).amount.is_some() => text.to_owned(),
        None => in_plain_case(text, known, language),
    }
}

/// "Купи сметану" asks for "сметана".
fn in_plain_case(text: &str, known: Known, language: Language) -> String {
    let endings = Vec::from_iter(cues::cases(language));
    if endings.is_empty() {
        return indefinite(text, known, language).to_owned();
    }
    let entry = known.entry(text, language).filter(|it| it.rank <= RAREST);
    let entry = entry.map(|it| it.name.to_lowercase());
    if entry.as_ref() == Some(&text.to_lowercase()) {
        return text.to_owned();
    }
    let plain = |word: &str| {
        (endings.iter())
            .find_map(|(ending, plain)| Some(word.strip_suffix(ending)?.to_owned() + plain))
    };
    let mut words = Vec::from_iter(text.split(' ').map(str::to_owned));
    // The words after the noun and its adjectives have a case of their own.
    let changed = Vec::from_iter(
        words
            .iter()
            .map_while(|word| plain(word).filter(|_| word.chars().count() > 3)),
    );
    let is_changed = !changed.is_empty();
    words.splice(..changed.len(), changed);
    let plain = words.join(" ");
    // The catalogue has either the singular or the plural, and the other is as good.
    let is_other_number = |entry: &str| {
        let (own, theirs) = (plain.chars().count(), entry.chars().count());
        let is_plain = is_changed || endings.iter().any(|(_, ending)| plain.ends_with(ending));
        (is_plain || own < theirs || (own == theirs + 1 && plain.to_lowercase().starts_with(entry)))
            && same::are_one(entry, &plain, language)
    };
    entry
        .filter(|entry| !is_other_number(entry))
        .unwrap_or(plain)
}

/// "Husk kaffen" asks for "kaffe". A word that the catalogue suggests as it is keeps its ending.
fn indefinite<'a>(text: &'a str, known: Known, language: Language) -> &'a str {
    let listed = |word: &str| {
        let entry = known.entry(word, language);
        entry.filter(|it| it.name.to_lowercase() == word.to_lowercase())
    };
    match listed(text) {
        Some(entry) if entry.rank <= RAREST => text,
        _ => (cues::without_the(text, language).find(|it| listed(it).is_some())).unwrap_or(text),
    }
}
