//! Cleaning, comparing and ordering the text that users type.

use unicode_normalization::char::{decompose_compatible, is_combining_mark};
use unicode_normalization::UnicodeNormalization;

/// Whether `c` is a space of any kind, seen or unseen.
pub(crate) fn is_blank(c: char) -> bool {
    c.is_whitespace() || c.is_control() || matches!(c, '\u{200B}' | '\u{2060}' | '\u{FEFF}')
}

/// `text` as it is stored: composed, trimmed, and with line breaks and control characters as spaces.
pub(crate) fn clean(text: &str) -> String {
    let text = text.trim_matches(is_blank);
    // Latin letters have nothing to compose.
    if (text.chars()).all(|c| matches!(c, ' '..='~' | '\u{A0}'..='\u{2FF}')) {
        return text.to_owned();
    }
    let breaks_line = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}');
    text.replace("\r\n", " ")
        .chars()
        .map(|c| if breaks_line(c) { ' ' } else { c })
        .nfc()
        .collect()
}

/// `text` as it is compared: lower case, with no accents and single spaces between words.
pub(crate) fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_ascii() {
            push_folded(&mut folded, c.to_ascii_lowercase());
        } else {
            decompose_compatible(c, |part| {
                for lower in part.to_lowercase() {
                    push_folded(&mut folded, lower);
                }
            });
        }
    }
    if folded.ends_with(' ') {
        folded.pop();
    }
    folded
}

fn push_folded(folded: &mut String, c: char) {
    match c {
        '!'..='~' => folded.push(c),
        'ß' => folded.push_str("ss"),
        'œ' => folded.push_str("oe"),
        'æ' => folded.push_str("ae"),
        'ø' => folded.push('o'),
        'ł' => folded.push('l'),
        'đ' => folded.push('d'),
        'ı' => folded.push('i'),
        'ς' => folded.push('σ'),
        '’' | '‘' => folded.push('\''),
        // Accents and emoji variation selectors. Other marks, such as Indic vowels, spell words.
        '\u{300}'..='\u{36F}' | '\u{FE00}'..='\u{FE0F}' => {}
        _ if is_blank(c) => {
            if !folded.is_empty() && !folded.ends_with(' ') {
                folded.push(' ');
            }
        }
        _ => folded.push(c),
    }
}

/// Bytes whose order is the display order: as [`fold`], with numbers by value and whatever
/// stands before the first letter or digit (an emoji, a quote) skipped.
///
/// ICU's collation data would not fit the size of a watch build, and the watch's Qt has none.
pub(crate) fn sort_key(text: &str) -> Vec<u8> {
    let mut folded = fold(text);
    let start = folded.find(|c: char| c.is_alphanumeric() && !is_combining_mark(c));
    folded.drain(..start.unwrap_or(0));
    if !folded.bytes().any(|byte| byte.is_ascii_digit()) {
        return folded.into_bytes();
    }

    let mut key = Vec::with_capacity(folded.len() + 6);
    for run in folded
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cleaning_composes_trims_and_joins_lines() {
        assert_eq!(clean("\u{a0} Cre\u{300}me\r\nfraîche\t"), "Crème fraîche");
    }

    #[test]
    fn folding_ignores_case_accents_and_stray_spaces() {
        assert_eq!(fold("  ŒUFS\u{a0} Süß  d’Été "), "oeufs suss d'ete");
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
