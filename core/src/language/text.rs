//! Cleaning and comparing the text that users type.

pub use unicode_normalization::char::is_combining_mark as is_mark;
use unicode_normalization::UnicodeNormalization;

pub use super::normal::normalise;
pub use super::normal::{is_accent, is_blank, is_direction, normalise_with_accents};

/// `text` as it is stored: composed, trimmed, and with line breaks and control characters as spaces.
pub fn clean(text: &str) -> String {
    let text = text.trim_matches(|c| is_blank(c) || is_direction(c));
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

/// Whether `c` is of a script that is read from the right, such as Hebrew or Arabic.
pub fn is_right_to_left(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{8FF}')
}

/// `name` as it goes into `sentence`. If either is read from the right, the name is set apart, so
/// that its digits stay with its words.
pub(crate) fn set_apart(name: &str, sentence: &str) -> String {
    match [name, sentence]
        .iter()
        .any(|it| it.contains(is_right_to_left))
    {
        true => format!("\u{2068}{name}\u{2069}"),
        false => name.to_owned(),
    }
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
}
