//! Checking a language's letters and keys, and writing them as a `language::alphabet::Alphabet`.

use std::collections::BTreeSet;

use crate::normal::normalise;
use crate::rules::{Parsed, Rules, Value, YES_OR_NO};

/// The sections that are read here. A language needs no others to be typed and sorted.
pub(crate) const SECTIONS: [&str; 3] = ["language.", "letters.", "keys."];

const ALPHABETICAL: &str = "abcdefg hijklmn opqrstu vwxyz";
const FAMILIAR: &str = "qwertyuiop asdfghjkl zxcvbnm";
/// The most keys in each row of a layer, which has four rows or three. More would be too small to hit.
const SHAPES: [&[usize]; 2] = [&[9, 9, 8, 6], &[12, 12, 9]];
/// As many as the layer for them holds.
const MOST_ACCENTS: usize = 20;
/// The characters of a letter such as Hungarian "dzs".
const LONGEST_LETTER: usize = 3;

pub(crate) fn alphabet(rules: &Rules, code: &str) -> Parsed<String> {
    let text = |key: &str| String::from_iter(rules.all(key).iter().map(|it| &it.text[..]));
    let name = Some(text("language.name")).filter(|it| !it.is_empty());
    let name = name.as_deref().unwrap_or(code);
    let country = match rules.all("language.country")[..] {
        [] => &code[..2],
        [it] if it.text.len() == 2 && it.text.is_ascii() => &it.text,
        [.., it] => return Err(it.mistake("is not two letters")),
    };
    let capitals = [("yes", "Usual"), ("dotted", "Dotted"), ("no", "None")];
    let capitals = rules.choice("letters.capitals", &capitals)?;
    let right_to_left = rules.choice("letters.right_to_left", &YES_OR_NO)?;
    let needs_phone = rules.choice("keys.needs_phone", &YES_OR_NO)?;
    Ok(format!(
        "Alphabet {{ name: {name:?}, country: *b{country:?}, capitals: Capitals::{capitals}, \
        right_to_left: {right_to_left}, needs_phone: {needs_phone}, leading: {:?}, unsorted: {:?}, \
        {}, {} }}",
        text("letters.leading"),
        text("letters.unsorted"),
        order(rules)?,
        keys(rules)?
    ))
}

/// A letter that would not sort in its place by itself is sorted as the last one that does,
/// followed by a character that comes after all letters.
fn order(rules: &Rules) -> Parsed<String> {
    let (mut letters, mut moved) = (String::new(), Vec::new());
    let mut last = ' ';
    for (value, after) in (rules.all("letters.alphabet").iter()).zip('\u{10FF00}'..) {
        letters.extend(value.text.split('/').next());
        let mut place = [last, after];
        for (at, form) in value.text.split('/').enumerate() {
            let mut letter = Vec::from_iter(form.chars());
            match letter[..] {
                [only] if at == 0 && only > last && normalise(form) == form => {
                    (last, place) = (only, [only, '\0']);
                }
                _ if (1..=LONGEST_LETTER).contains(&letter.len()) => {
                    letter.resize(LONGEST_LETTER, '\0');
                    moved.push((letter, place));
                }
                _ => return Err(value.mistake("is not one letter")),
            }
        }
    }
    // "Dzs" must be tried before "dz".
    moved.sort_by(|a, b| b.0.cmp(&a.0));
    Ok(format!(
        "#[cfg(test)] letters: {letters:?}, sorted_as: &{moved:?}"
    ))
}

fn keys(rules: &Rules) -> Parsed<String> {
    let alphabetical = layout(rules, "keys.alphabetical")?;
    let familiar = layout(rules, "keys.familiar")?.or(alphabetical.clone());
    let alphabetical = alphabetical.as_deref().unwrap_or(ALPHABETICAL);
    let familiar = familiar.as_deref().unwrap_or(FAMILIAR);
    let letters = |layout: &str| BTreeSet::from_iter(layout.replace([' ', '|'], "").chars());
    if letters(alphabetical) != letters(familiar) {
        let given = rules.all("keys.familiar");
        return Err(given[0].mistake("starts other letters than the other layout has"));
    }
    let accents = match rules.all("keys.accents")[..] {
        [] => "",
        [row] if row.text.chars().count() <= MOST_ACCENTS => &row.text,
        [.., row] => return Err(row.mistake("is not one row of at most 20 keys")),
    };
    Ok(format!(
        "alphabetical: {alphabetical:?}, familiar: {familiar:?}, accents: {accents:?}"
    ))
}

/// A layer for each time that `key` is given, with `|` between them.
fn layout(rules: &Rules, key: &str) -> Parsed<Option<String>> {
    let mut layers = Vec::new();
    for rows in rules.each(key).into_iter().filter(|it| !it.is_empty()) {
        let fits = |(row, most): (&Value, &usize)| row.text.chars().count() <= *most;
        let has = |shape: &&[usize]| rows.len() == shape.len() && rows.iter().zip(*shape).all(fits);
        if !SHAPES.iter().any(has) {
            return Err(rows[0].mistake(&format!("must start rows of at most {SHAPES:?} keys")));
        }
        layers.push(Vec::from_iter(rows.iter().map(|it| &it.text[..])).join(" "));
    }
    Ok((!layers.is_empty()).then(|| layers.join("|")))
}
