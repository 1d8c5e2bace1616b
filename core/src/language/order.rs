//! The alphabetical order of names.

use unicode_normalization::char::is_combining_mark;

use super::{alphabet::Alphabet, text::normalise, Language};

/// Bytes whose order is the display order: as [`normalise`], with numbers by value and whatever
/// stands before the first letter or digit (an emoji, a quote) skipped. The letters of the user's
/// alphabet have their own places, as "ñ" has after "n".
///
/// ICU's collation data would not fit the size of a watch build, and the watch's Qt has none.
pub fn sort_key(text: &str, language: Language) -> Vec<u8> {
    let alphabet = language.alphabet();
    let mut normalised = match alphabet.sorted_as.is_empty() && alphabet.leading.is_empty() {
        true => normalise(text),
        false => normalise(&respelled(text, alphabet)),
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

fn respelled(text: &str, alphabet: &Alphabet) -> String {
    let sorted = text.chars().filter(|it| !alphabet.unsorted.contains(*it));
    let mut letters = Vec::from_iter(sorted.map(|it| alphabet.small(it)));
    for at in (1..letters.len()).rev() {
        if alphabet.leading.contains(letters[at - 1]) {
            letters.swap(at - 1, at);
        }
    }
    let (mut respelled, mut rest) = (String::with_capacity(text.len()), &letters[..]);
    while let Some(first) = rest.first() {
        let mut moved = alphabet.sorted_as.iter().filter(|it| it.0[0] == *first);
        let (letter, place) = match moved.find(|it| rest.starts_with(unpadded(&it.0))) {
            Some((letter, place)) => (unpadded(letter), unpadded(place)),
            None => (&rest[..1], &rest[..1]),
        };
        respelled.extend(place);
        rest = &rest[letter.len()..];
    }
    respelled
}

fn unpadded(letters: &[char]) -> &[char] {
    letters.split(|it| *it == '\0').next().unwrap_or(letters)
}

#[cfg(test)]
mod tests {
    use super::*;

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
        names.sort_by_key(|name| sort_key(name, Language::ENGLISH));
        assert_eq!(names, sorted);
    }
}
