//! What recipe sites do to a line, undone before it is read.

use shopper_core::format::Known;
use shopper_core::item::amount;
use shopper_core::language::cues::{self, Cue};
use shopper_core::language::{labels, text};

/// The marks of footnotes and of brands.
const MARKS: [char; 7] = ['*', '®', '™', '†', '▢', '\u{2063}', '\u{200B}'];
/// The most words in a phrase such as "a little bit of".
const PHRASE_WORDS: usize = 4;

/// `line` with its count in digits, and with one form of each word.
pub(super) fn tidy(line: &str, known: Known) -> String {
    let line = line.replace(MARKS, " ");
    let mut words = Vec::<String>::new();
    let is_one =
        amount::opening(line.trim_start(), known.language()).is_none_or(|it| it.value <= 1.0);
    let mut rest = line.split_whitespace();
    while let Some(word) = rest.next() {
        if word == "|" {
            // "1 lata | latas" has the singular and the plural.
            let other = rest.next().filter(|_| !is_one);
            words
                .last_mut()
                .zip(other)
                .into_iter()
                .for_each(|(last, other)| other.clone_into(last));
        } else if !words
            .last()
            .is_some_and(|it| it.to_lowercase() == word.to_lowercase() && is_doubled(word, known))
        {
            words.push(unhyphenated(&inflected(word, is_one), known));
        }
    }
    with_number(words, known).join(" ").replace(" ,", ",")
}

/// Sites that keep the unit apart from the text often have it in both.
fn is_doubled(word: &str, known: Known) -> bool {
    amount::is_unit(word, known.language())
        || labels::has(labels::SOME, &labels::spelled(word), known.language())
}

/// "Ei(er)" and "Zwiebel/n" in the singular or the plural.
fn inflected(word: &str, is_one: bool) -> String {
    let body = word.trim_end_matches(',');
    let parts = (body.strip_suffix(')').and_then(|it| it.split_once('('))).or(body.split_once('/'));
    let is_ending = |(stem, ending): &(&str, &str)| {
        stem.chars().count() > 1
            && stem.ends_with(char::is_alphabetic)
            && (1..=3).contains(&ending.len())
            && ending.chars().all(|c| "aeinrsx".contains(c))
    };
    match parts.filter(is_ending) {
        Some((stem, ending)) => {
            [stem, if is_one { "" } else { ending }, &word[body.len()..]].concat()
        }
        None => word.to_owned(),
    }
}

/// "14-ounce" as "14 ounce".
fn unhyphenated(word: &str, known: Known) -> String {
    let is_size = |(number, unit): &(&str, &str)| {
        number.ends_with(char::is_numeric)
            && (unit.is_empty()
                || amount::is_unit(unit.trim_end_matches([')', ',']), known.language()))
    };
    (word.rsplit_once('-').filter(is_size)).map_or(word.to_owned(), |(number, unit)| {
        format!("{number} {unit}").trim_end().to_owned()
    })
}

/// Takes off an "a little", and writes the 1 of "a lemon" and of "pinch of salt".
fn with_number(mut words: Vec<String>, known: Known) -> Vec<String> {
    let language = known.language();
    let is_some = |count: &usize| {
        labels::has(
            labels::SOME,
            &labels::spelled(&words[..*count].concat()),
            language,
        )
    };
    if let Some(count) = (1..=PHRASE_WORDS.min(words.len().saturating_sub(1)))
        .rev()
        .find(is_some)
    {
        let rest = words[count..].join(" ");
        words = amount::unlinked(&rest, language)
            .split(' ')
            .map(str::to_owned)
            .collect();
    }
    // "1 e meia" has its half in words, and some sites write a half as "0 and 1/2".
    if let [whole, and, part, _, ..] = &mut words[..] {
        if whole.parse::<u8>().is_ok() && cues::is_and(and, language) {
            cues::number(part, language)
                .into_iter()
                .for_each(|number| number.clone_into(part));
            let count = 2 * usize::from(whole == "0");
            words.drain(..count);
        }
    }
    // A fraction has a link before its unit: "1/4 de cucharadita".
    if words.len() > 3 && words[0].contains('/') {
        let linked = words[1..].join(" ");
        let rest = format!("{} {}", words[0], amount::unlinked(&linked, language));
        if amount::opening(&rest, language).is_some_and(|it| it.has_unit) {
            words = rest.split(' ').map(str::to_owned).collect();
        }
    }
    let [first, second, ..] = &words[..] else {
        return words;
    };
    let cue = |word: &str| cues::find(&text::normalise_with_accents(word), language);
    if let Some(number) =
        cues::number(first, language).or((cue(first) == Some(Cue::One)).then_some("1"))
    {
        let count = 1 + usize::from(cue(second) == Some(Cue::One) && words.len() > 2);
        words.splice(..count, [number.to_owned()]);
    } else if !first.starts_with(char::is_numeric) {
        let size = usize::from(labels::has_stem(
            labels::SIZES,
            &labels::spelled(first),
            language,
        ));
        let counted = format!("1 {}", words[size..].join(" "));
        let has_unit = amount::split(&counted, language)
            .amount
            .is_some_and(|it| it.chars().count() > 4);
        if has_unit
            && known
                .entry(&words[..2].join(" "), language)
                .is_none_or(|it| !it.name.contains(' '))
        {
            words.insert(0, "1".to_owned());
        }
    }
    words
}
