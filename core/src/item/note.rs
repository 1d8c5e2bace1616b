//! An item's note: the bracket at the end of its name, as in "Yoghurt (lactose free)".
//!
//! The note is part of the text, so the list file needs no place for it, and the C++ Shopper
//! shows it too. A bracket that holds an amount is no note.

use super::amount;
use crate::language::text;
use crate::Language;

/// An item's name, taken apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Noted<'a> {
    /// The name without its note. Empty only if the text is.
    pub label: &'a str,
    pub note: Option<&'a str>,
}

/// The label and the note in an item's whole text. Its amount is in neither.
pub fn split(text: &str, language: Language) -> Noted<'_> {
    let parts = amount::split(text, language);
    bracket(parts.name, language).unwrap_or_else(|| Noted {
        label: parts.name,
        note: (parts.bracket_after(text)).map(|it| it[1..it.len() - 1].trim()),
    })
}

fn bracket(name: &str, language: Language) -> Option<Noted<'_>> {
    let body = name.strip_suffix(')')?;
    let mut depth = 1;
    let open = body.rfind(|c| {
        depth += i32::from(c == ')') - i32::from(c == '(');
        depth == 0
    })?;
    let (label, note) = (body[..open].trim_end(), body[open + 1..].trim());
    // In "Egg(s)", the bracket is part of the word.
    let is_ending = label.len() == open && note.chars().count() <= 2;
    let is_note =
        !label.is_empty() && !note.is_empty() && !is_ending && !amount::is_amount(note, language);
    is_note.then_some(Noted {
        label,
        note: Some(note),
    })
}

/// `text` with `note` in place of the one that it has, or with none for `""`. Its amount stays.
pub fn with_note(text: &str, note: &str, language: Language) -> String {
    let label = split(text, language).label;
    let after = amount::split(text, language).bracket_after(text);
    let text = after.map_or(text, |it| {
        text.trim_end()[..text.trim_end().len() - it.len()].trim_end()
    });
    match balanced(&text::clean(note)) {
        note if note.is_empty() => amount::with_name(text, label, language),
        note if after.is_some() && !amount::is_amount(&note, language) => {
            format!("{text} ({note})")
        }
        note => amount::with_name(text, &format!("{label} ({note})"), language),
    }
}

/// `text` with `more` after the note that it has, if any.
pub(crate) fn with_more(text: &str, more: &str, language: Language) -> String {
    match (split(text, language).note, text::clean(more)) {
        (_, more) if more.is_empty() => text.to_owned(),
        (Some(note), more) if note != more => with_note(text, &format!("{note}; {more}"), language),
        (_, more) => with_note(text, &more, language),
    }
}

/// A round bracket with no partner would end the note early, so then all become square ones.
fn balanced(note: &str) -> String {
    let depth = note.chars().try_fold(0_usize, |depth, c| match c {
        '(' => Some(depth + 1),
        ')' => depth.checked_sub(1),
        _ => Some(depth),
    });
    match depth {
        Some(0) => note.to_owned(),
        _ => note.replace('(', "[").replace(')', "]"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const EN: Language = Language::ENGLISH;

    #[test]
    fn the_bracket_at_the_end_of_the_name_is_the_note() {
        for (text, label, note) in [
            ("Yoghurt (lactose free)", "Yoghurt", "lactose free"),
            ("2 l Milk(oat)", "Milk", "oat"),
            ("Milk (oat) x2", "Milk", "oat"),
            ("Milk (oat) (2 l)", "Milk", "oat"),
            ("Plums: 1 kg (ripe)", "Plums", "ripe"),
            ("Tea (green (loose))", "Tea", "green (loose)"),
            ("Tea (green) (loose)", "Tea (green)", "loose"),
            ("Eggs (6 if they are large)", "Eggs", "6 if they are large"),
        ] {
            let note = Some(note);
            assert_eq!(split(text, EN), Noted { label, note });
        }
    }

    #[test]
    fn an_amount_an_ending_or_a_lone_bracket_is_no_note() {
        for text in [
            "Mince (500 g)",
            "2 Mince (ca. 500 g)",
            "Lemons (3)",
            "Egg(s)",
            "(misc)",
            "Tea ()",
            "Tea :)",
            "Tea (green) bags",
        ] {
            assert_eq!(split(text, EN).note, None, "{text}");
        }
    }

    #[test]
    fn setting_a_note_keeps_the_amount() {
        assert_eq!(with_note("Milk x2", " oat\n", EN), "Milk (oat) x2");
        assert_eq!(with_note("2 Milk (oat)", "soy", EN), "2 Milk (soy)");
        assert_eq!(with_note("Milk (oat) (2 l)", "", EN), "Milk (2 l)");
        assert_eq!(with_note("Cake", "a big one :)", EN), "Cake (a big one :])");
        assert_eq!(with_note("Milk 2 l (oat)", "soy", EN), "Milk 2 l (soy)");
        assert_eq!(with_note("Milk 2 l (oat)", "", EN), "Milk 2 l");
        assert_eq!(with_more("Milk (oat)", "cold", EN), "Milk (oat; cold)");
        assert_eq!(with_more("Milk (oat)", "oat", EN), "Milk (oat)");
    }
}
