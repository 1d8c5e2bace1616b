//! Cleaning, comparing and ordering the text that users type.

use unicode_normalization::char::is_combining_mark;
use unicode_normalization::UnicodeNormalization;

pub(crate) use super::normal::{is_accent, is_blank, normalise, normalise_with_accents};
use super::packs;

/// `text` as it is stored: composed, trimmed, and with line breaks and control characters as spaces.
pub(crate) fn clean(text: &str) -> String {
    let text = text.trim_matches(is_blank);
    // Latin letters have nothing to compose.
    let is_plain = text.bytes().all(|byte| matches!(byte, b' '..=b'~'));
    if is_plain || (text.chars()).all(|c| matches!(c, ' '..='~' | '\u{A0}'..='\u{2FF}')) {
        return text.to_owned();
    }
    let breaks_line = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}');
    text.replace("\r\n", " ")
        .chars()
        .map(|c| if breaks_line(c) { ' ' } else { c })
        .nfc()
        .collect()
}

/// Bytes whose order is the display order: as [`normalise`], with numbers by value and whatever
/// stands before the first letter or digit (an emoji, a quote) skipped. The letters of the user's
/// alphabet have their own places, as "ñ" has after "n".
///
/// ICU's collation data would not fit the size of a watch build, and the watch's Qt has none.
pub(crate) fn sort_key(text: &str) -> Vec<u8> {
    let sorted_as = packs::own().map_or(&[][..], |pack| pack.sorted_as);
    let mut normalised = match sorted_as.is_empty() {
        true => normalise(text),
        false => normalise(&respelled(text, sorted_as)),
    };
    let start = normalised.find(|c: char| c.is_alphanumeric() && !is_combining_mark(c));
    normalised.drain(..start.unwrap_or(0));
    if !normalised.bytes().any(|byte| byte.is_ascii_digit()) {
        return normalised.into_bytes();
    }

    let mut key = Vec::with_capacity(normalised.len() + 6);
    for run in normalised
        .as_bytes()
        .chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit())
    {
        if run[0].is_ascii_digit() {
            let digits = &run[run.iter().take_while(|&&digit| digit == b'0').count()..];
            let length = u16::try_from(digits.len()).unwrap_or(u16::MAX);
            key.push(b'0');
            key.extend(length.to_be_bytes());
            key.extend(digits);
        } else {
            key.extend(run);
        }
    }
    key
}

fn respelled(text: &str, sorted_as: &[(char, [char; 2])]) -> String {
    let mut respelled = String::with_capacity(text.len());
    for letter in text.chars().flat_map(char::to_lowercase) {
        match sorted_as.iter().find(|(moved, _)| *moved == letter) {
            Some((_, place)) => respelled.extend(place),
            None => respelled.push(letter),
        }
    }
    respelled
}

/// Whether the normalised letters `typed` could hold an umlaut that is spelled out.
pub(crate) fn may_spell_umlaut(typed: &str) -> bool {
    ["ae", "oe", "ue"].iter().any(|pair| typed.contains(pair))
}

/// `name` normalised with "ae", "oe" and "ue" for its umlauts, if it has any.
pub(crate) fn spell_umlauts(name: &str) -> Option<String> {
    name.contains(['ä', 'ö', 'ü', 'Ä', 'Ö', 'Ü']).then(|| {
        let name = name.to_lowercase();
        normalise(
            &name
                .replace('ä', "ae")
                .replace('ö', "oe")
                .replace('ü', "ue"),
        )
    })
}

/// Whether `c` is a letter with an accent. "ß" and "œ" are not: they have other spellings.
pub(crate) fn is_accented(c: char) -> bool {
    !c.is_ascii() && normalise_with_accents(c.encode_utf8(&mut [0; 4])).contains(is_accent)
}

/// `text` after the lower-case `word`, if it starts with that in any letter case.
pub(crate) fn strip_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let mut rest = text.chars();
    let lower = |c: char| match c.is_ascii() {
        true => Some(c.to_ascii_lowercase()),
        false => c.to_lowercase().next(),
    };
    word.chars()
        .all(|wanted| rest.next().and_then(lower) == Some(wanted))
        .then_some(rest.as_str())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cleaning_composes_trims_and_joins_lines() {
        assert_eq!(clean("\u{a0} Cre\u{300}me\r\nfraîche\t"), "Crème fraîche");
    }

    #[test]
    fn normalising_ignores_case_accents_and_stray_spaces() {
        assert_eq!(normalise("  ŒUFS\u{a0} Süß  d’Été "), "oeufs suss d'ete");
    }

    #[test]
    fn names_sort_by_letter_and_by_the_value_of_numbers() {
        let sorted = [
            "7up",
            "Apples",
            "🍌 Bananas",
            "Éclairs",
            "milk",
            "Öl",
            "Shelf B2",
            "Shelf B010",
            "Shelf B11",
        ];
        let mut names = sorted;
        names.reverse();
        names.sort_by_key(|name| sort_key(name));
        assert_eq!(names, sorted);
    }
}
