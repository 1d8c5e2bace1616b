//! The amount in an ingredient line, wherever it stands.

use shopper_core::format::Known;
use shopper_core::item::amount::{self, Opening};
use shopper_core::language::labels;
use shopper_core::Language;

/// A larger number after a name is part of it, as in "Mehl Type 405".
const MOST_AFTER_NAME: f64 = 48.0;
const SEPARATORS: [char; 8] = [' ', ',', ':', '=', '-', '–', '—', '/'];

/// The amount, which may be `""`, and the rest of the line.
pub(super) fn split(line: &str, language: Language) -> (String, String) {
    if let Some(found) = leading(line, language) {
        return found;
    }
    let starts = line
        .char_indices()
        .filter(|&(at, _)| line[..at].ends_with([' ', '\'', '’']));
    let mut outside = starts.take_while(|&(at, _)| !line[..at].contains('('));
    let found = outside.find_map(|(at, _)| {
        let (before, from) = line.split_at(at);
        let it = amount::opening(from, language)?;
        let last_word = before.trim_end().rfind(' ').map_or(0, |space| space + 1);
        // For "the juice of 2 lemons", one buys the lemons.
        if last_word > 0 && amount::unlinked(&line[last_word..], language).len() == from.len() {
            return leading(from, language);
        }
        let (name, after) = (before.trim_end_matches(SEPARATORS), &from[it.text.len()..]);
        let is_count = it.value <= MOST_AFTER_NAME && !after.starts_with([',', '.', '-']);
        (it.has_unit || is_count).then(|| (it.text.to_owned(), format!("{name}, {after}")))
    });
    found.unwrap_or((String::new(), line.to_owned()))
}

/// Reads `2 large`, `1 (15 ounce) can` and `1 cup plus 1 tbsp (240 g) of`.
fn leading(line: &str, language: Language) -> Option<(String, String)> {
    let first =
        amount::opening(line, language).filter(|it| !line[it.text.len()..].starts_with('-'))?;
    let (mut text, mut rest) = (first.text.to_owned(), &line[first.text.len()..]);
    if first.has_unit
        && amount::split(line, language)
            .amount
            .is_some_and(|it| it.len() < text.len())
    {
        // It was no unit after all, as in "2 clove oranges" or "1 can opener".
        text = amount::split(line, language).amount?.to_owned();
        rest = &line[text.len()..];
    } else if !first.has_unit {
        let (size, after) = size(after_sizes(rest, language), language).unzip();
        let after = after_sizes(after.unwrap_or(rest), language);
        let with_unit = format!("1 {after}");
        if let Some(unit) = amount::opening(&with_unit, language).filter(|it| it.has_unit) {
            let (unit, count) = (
                &after[..unit.text.len() - 2],
                text.trim_end_matches([' ', 'x']),
            );
            let sized = size.map(|size| format!("{count} x {size} {unit}"));
            let reads_back =
                |it: &String| amount::split(&format!("{it} x"), language).amount == Some(it);
            (text, rest) = (
                sized
                    .filter(reads_back)
                    .unwrap_or(format!("{count} {unit}")),
                &after[unit.len()..],
            );
        } else if size.is_some() {
            rest = after;
        }
    }
    loop {
        let start = rest.trim_start_matches(SEPARATORS);
        let after_word = start
            .split_once(' ')
            .filter(|(word, _)| is_joining(word, language));
        let more =
            amount::opening(after_word.map_or(start, |it| it.1), language).filter(|it| it.has_unit);
        rest = match more {
            Some(it) => {
                &start[start.len() - after_word.map_or(start, |it| it.1).len() + it.text.len()..]
            }
            None if start.starts_with('(') && start.contains(')') => start.split_once(')')?.1,
            None => break,
        };
    }
    let rest = rest.trim_start_matches(SEPARATORS);
    let after_size =
        Some(after_sizes(rest, language)).filter(|it| amount::unlinked(it, language) != *it);
    Some((
        text,
        amount::unlinked(after_size.unwrap_or(rest), language).to_owned(),
    ))
}

/// Whether `word` can stand between two amounts, as "plus", "or" and the "de" of "1 sachet de 50 g" do.
fn is_joining(word: &str, language: Language) -> bool {
    !word.contains(char::is_numeric)
        && (word.chars().count() <= 4
            || labels::has(labels::REMARKS, &labels::spelled(word), language))
}

/// The weight or the volume of each thing, perhaps in brackets, and what follows it.
fn size(text: &str, language: Language) -> Option<(&str, &str)> {
    let measure = |text| amount::opening(text, language).filter(|it: &Opening| it.is_measure);
    match text.strip_prefix('(') {
        Some(inside) => {
            let (inside, after) = inside.split_once(')')?;
            Some((measure(inside)?.text, after))
        }
        None => {
            let size = measure(text)?.text;
            // The tin in "15 ounce can" is read again as the unit.
            let size = size
                .rsplit_once(' ')
                .filter(|_| amount::is_tinned(text, language))
                .map_or(size, |it| it.0);
            Some((size, &text[size.len()..]))
        }
    }
}

fn after_sizes(mut text: &str, language: Language) -> &str {
    loop {
        text = text.trim_start();
        match text.split_once(' ') {
            Some((word, rest))
                if labels::has_stem(labels::SIZES, &labels::spelled(word), language) =>
            {
                text = rest
            }
            _ => return text,
        }
    }
}

/// Makes "2 garlic cloves" into "2 cloves garlic", so that it is the same item as "garlic".
pub(super) fn take_unit(amount: &mut String, name: &mut String, known: Known) {
    let language = known.language();
    let is_count = amount::opening(amount, language).is_some_and(|it| !it.has_unit);
    let is_part = |(product, unit): &(&str, &str)| {
        is_count
            && labels::has(labels::PARTS, &labels::spelled(unit), language)
            && known.names_product(product)
    };
    if let Some((product, unit)) = name.rsplit_once(' ').filter(is_part) {
        (*amount, *name) = (
            format!("{amount} {}", unit.to_lowercase()),
            product.to_owned(),
        );
    }
}
