//! Telling a recipe by its shape: lines with amounts, beside servings, a method or spoons.

use super::{heading, line};
use crate::format::known::Known;
use crate::item::amount;
use crate::language::labels;
use crate::Language;

/// A longer text is no single recipe, which bounds the work.
const MOST_LINES: usize = 200;
/// A line with this many words and a full stop is a sentence, and so is any line with three times as many.
const SENTENCE_WORDS: usize = 4;

/// Whether `file` is a recipe though it has no heading that says so.
pub(super) fn is_recipe(file: &str, known: Known) -> bool {
    let language = known.language();
    let lines = Vec::from_iter(line::lines(file).map(|it| it.1).take(MOST_LINES + 1));
    // A shopping list has aisles or ticks, and a recipe has neither.
    let is_of_list = |it: &&str| {
        line::strip_own_marker(it).is_some()
            || line::strip_marks(it).is_some_and(|it| it.1)
            || known.has(heading::undressed(it))
            || it.contains('|')
    };
    if lines.len() > MOST_LINES || lines.iter().any(is_of_list) {
        return false;
    }
    let count = |test: &dyn Fn(&str) -> bool| lines.iter().filter(|it| test(body(it))).count();
    let (servings, steps) = (
        count(&|it| is_servings(it, language)),
        count(&|it| is_step(it, language)),
    );
    let amounts = count(&|it| has_amount(it, language) && !is_servings(it, language));
    let spoons = count(&|it| amount::is_for_cooking(it, language));
    let is_work = |word: &String| {
        [labels::PREPARATIONS, labels::CUTS]
            .iter()
            .any(|&it| labels::has_stem(it, word, language))
    };
    let worked = count(&|it| {
        it.split_once(", ")
            .is_some_and(|(_, tail)| labels::words(tail).iter().any(is_work))
    });
    let has_sign = servings > 0
        || spoons + usize::from(worked > 0) > 1
        || (steps > 0 && steps + spoons + worked > 1)
        || (steps > 0 && amounts > 2);
    has_sign && amounts > 1 && 2 * amounts >= lines.len().saturating_sub(servings + steps + 1)
}

pub(super) fn body(line: &str) -> &str {
    line::strip_marks(line).map_or(line, |(body, _)| body)
}

pub(super) fn has_amount(text: &str, language: Language) -> bool {
    amount::split(text, language).amount.is_some() || amount::opening(text, language).is_some()
}

/// Whether `text` says how many a recipe feeds: "Serves 4", "Für 4 Personen".
pub(super) fn is_servings(text: &str, language: Language) -> bool {
    let words = labels::words(text);
    let is_label = |word: &String| labels::has(labels::SERVINGS, word, language);
    // "2 portions of salmon" is something to buy.
    let ends = [
        words.first(),
        words.iter().rfind(|it| !it.starts_with(char::is_numeric)),
    ];
    words.len() <= 2 * SENTENCE_WORDS
        && text.contains(char::is_numeric)
        && ends.into_iter().flatten().any(is_label)
}

/// Whether `text` is a sentence of a method.
pub(super) fn is_step(text: &str, language: Language) -> bool {
    let words = text.split(' ').take(3 * SENTENCE_WORDS).count();
    let is_sentence = (words >= SENTENCE_WORDS && text.ends_with(['.', '!']))
        || (words == 3 * SENTENCE_WORDS && !text.contains('('));
    // "Salt and pepper to taste." and "Flour - 3 tbsp." end in a full stop too.
    let all = labels::words(text);
    let is_remark = |count| {
        all.len()
            .checked_sub(count)
            .is_some_and(|at| labels::has(labels::REMARKS, &all[at..].concat(), language))
    };
    is_sentence
        && amount::opening(text, language).is_none()
        && (words > 2 * SENTENCE_WORDS || !(has_amount(text, language) || is_remark(2)))
}

/// Whether `text` heads some of the ingredients: "For the sauce".
pub fn is_subheading(text: &str, language: Language) -> bool {
    let words = labels::words(text);
    let opens = |count| {
        words.len() > count && labels::has(labels::REMARKS, &words[..count].concat(), language)
    };
    !text.contains(char::is_numeric)
        && (text.ends_with(':')
            || (opens(1)
                && !opens(2)
                && !text.contains(':')
                && !labels::has(labels::SOME, &words[0], language)))
}
