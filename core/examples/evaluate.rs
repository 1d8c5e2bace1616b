//! Measures filing and suggestions on a labelled file of your own.
//!
//! ```text
//! cargo run --release -p shopper-core --example evaluate -- LANGUAGE FILE [--misses]
//! ```
//!
//! A line of the file is `text<TAB>category`. `Dairy|Drinks` accepts either, and a line with no
//! category counts only for suggestions. Your own lists and history are not touched.

use std::collections::{BTreeSet, HashMap};
use std::error::Error;
use std::io::{self, Write};
use std::{env, fs, process::ExitCode};

use shopper_core::format::{Format, Imported};
use shopper_core::{Entry, Language, Store};
use unicode_normalization::{char::is_combining_mark, UnicodeNormalization};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const USAGE: &str = "usage: evaluate LANGUAGE FILE [--misses]";
const LETTERS_TYPED: [usize; 2] = [3, 5];
/// How many suggestions are shown.
const PLACES: usize = 4;
/// Well within the size of a list.
const BATCH: usize = 2000;
/// Plurals that do more than add an ending, with their singulars.
const IRREGULAR: [(&str, &str); 5] = [
    ("leaves", "leaf"),
    ("loaves", "loaf"),
    ("blatter", "blatt"),
    ("tucher", "tuch"),
    ("eier", "ei"),
];

struct Sample<'a> {
    line: usize,
    text: String,
    labels: Vec<&'a str>,
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let args: Vec<String> = env::args().skip(1).collect();
    let (code, path, misses): (_, _, &mut dyn Write) = match &args[..] {
        [code, path] => (code, path, &mut io::sink()),
        [code, path, flag] if flag == "--misses" => (code, path, &mut io::stdout()),
        _ => return Err(USAGE.into()),
    };
    let language = Language::from_locale(code).ok_or(format!("unknown language: {code}"))?;
    let file = fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
    let samples = read(&file);
    if samples.is_empty() {
        return Err(format!("{path} has no items").into());
    }

    let folder = tempfile::tempdir()?;
    let store = Store::open(Some(folder.path().into()), language)?;
    for sample in &samples {
        if let Some(label) = sample.labels.iter().find(|it| !store.knows_category(it)) {
            return Err(format!("{path}:{}: unknown category: {label}", sample.line).into());
        }
    }
    let filing = measure_filing(&samples, language, misses)?;
    let suggestions = measure_suggestions(&samples, &store, misses)?;
    writeln!(io::stdout(), "{filing}\n{suggestions}")?;
    Ok(())
}

fn read(file: &str) -> Vec<Sample<'_>> {
    let lines = file.trim_start_matches('\u{FEFF}').lines().zip(1..);
    let samples = lines.map(|(content, line)| {
        let (text, labels) = content.split_once('\t').unwrap_or((content, ""));
        let labels = labels.split('|').map(str::trim);
        Sample {
            line,
            text: Entry::new(text, None, false).text,
            labels: labels.filter(|label| !label.is_empty()).collect(),
        }
    });
    samples.filter(|sample| !sample.text.is_empty()).collect()
}

/// The category that each entry's text shows under, once imported for a new user.
fn imported(entries: &[Entry], language: Language) -> Result<HashMap<String, String>> {
    let mut categories = HashMap::new();
    for batch in entries.chunks(BATCH) {
        let folder = tempfile::tempdir()?;
        let mut store = Store::open(Some(folder.path().into()), language)?;
        let file = Imported {
            entries: batch.to_vec(),
            ..Imported::gather(store.vocabulary(), |_| Ok(Format::Text))?
        };
        store.add("Samples", file.into())?;
        let shown = store.show("Samples")?.into_iter();
        categories.extend(shown.filter_map(|entry| Some((entry.text, entry.category?))));
    }
    Ok(categories)
}

fn measure_filing(samples: &[Sample], language: Language, out: &mut dyn Write) -> Result<String> {
    let samples: Vec<_> = samples.iter().filter(|it| !it.labels.is_empty()).collect();
    if samples.is_empty() {
        return Ok("filing: no item has a category".into());
    }
    // A label may be in any language, so it is compared by the name that it shows under.
    let labels: BTreeSet<_> = samples.iter().flat_map(|it| &it.labels).collect();
    let label = |name: &&&str| Entry::new(name, Some(name), false);
    let shown = imported(&Vec::from_iter(labels.iter().map(label)), language)?;
    let item = |sample: &&Sample| Entry::new(&sample.text, None, false);
    let filed = imported(&Vec::from_iter(samples.iter().map(item)), language)?;

    let (mut wrong, mut unfiled) = (0, 0);
    for Sample { text, labels, .. } in &samples {
        let wanted = labels.join("|");
        match filed.get(text) {
            Some(got) if labels.iter().any(|label| shown.get(*label) == Some(got)) => {}
            Some(got) => {
                wrong += 1;
                writeln!(out, "wrong\t{text}\t{wanted}\t{got}")?;
            }
            None => {
                unfiled += 1;
                writeln!(out, "unfiled\t{text}\t{wanted}")?;
            }
        }
    }
    let total = samples.len();
    let [right, wrong, unfiled] =
        [total - wrong - unfiled, wrong, unfiled].map(|n| share(n, total));
    Ok(format!(
        "filing: {total} items, {right} right, {wrong} wrong, {unfiled} unfiled"
    ))
}

fn measure_suggestions(samples: &[Sample], store: &Store, out: &mut dyn Write) -> Result<String> {
    let (mut soon, mut later, mut shortened) = (0, 0, 0);
    let mut rivals: HashMap<String, HashMap<String, usize>> = HashMap::new();
    for Sample { text, .. } in samples {
        let [few, more] = LETTERS_TYPED.map(|count| String::from_iter(text.chars().take(count)));
        let has_it = |offered: &[String]| offered.iter().any(|offer| same_name(offer, text));
        let offered = store.suggest(&few);
        if has_it(&offered) {
            soon += 1;
        } else {
            writeln!(out, "not offered\t{text}\t{}", offered.join("|"))?;
            let mut typed = (few.len() + 1..=more.len()).filter_map(|end| more.get(..end));
            later += usize::from(typed.any(|typed| has_it(&store.suggest(typed))));
            let short = last_initial(text).map(|initial| format!("{few} {initial}"));
            shortened += usize::from(short.is_some_and(|typed| has_it(&store.suggest(&typed))));
        }
        let names = rivals.entry(few.to_lowercase()).or_default();
        *names.entry(by_word(text)).or_default() += 1;
    }
    // Items that start alike compete for the same places, so no ranking can offer them all.
    let best = |names: HashMap<String, usize>| {
        let mut counts = Vec::from_iter(names.into_values());
        counts.sort_unstable();
        counts.iter().rev().take(PLACES).sum::<usize>()
    };
    let possible = rivals.into_values().map(best).sum();
    let total = samples.len();
    let [soon, possible, later, shortened] =
        [soon, possible, soon + later, soon + shortened].map(|n| share(n, total));
    let [few, more] = LETTERS_TYPED;
    Ok(format!(
        "suggestions: {total} items, {soon} offered after {few} letters \
        ({possible} possible), {later} within {more}, {shortened} with the last word's initial"
    ))
}

/// The first letter of the last word, if `name` has several.
fn last_initial(name: &str) -> Option<char> {
    name.rsplit_once([' ', '-', '\'', '’'])?.1.chars().next()
}

/// Whether two names differ only in case, accents, spaces and plural endings.
fn same_name(a: &str, b: &str) -> bool {
    // Without its accent, a last "é" would pass for an ending: "pâté" is not "pâtes".
    let acute = |name: &str| name.trim_end_matches('s').ends_with('é');
    let lookalike = acute(a) != acute(b) && !a.is_ascii() && !b.is_ascii();
    !lookalike && (outline(a) == outline(b) || by_word(a) == by_word(b))
}

fn by_word(name: &str) -> String {
    name.split([' ', '-']).map(outline).collect()
}

/// The letters and digits of `text`, without a plural ending.
fn outline(text: &str) -> String {
    let mut word = plain(text);
    word.retain(char::is_alphanumeric);
    if let Some((many, one)) = IRREGULAR.iter().find(|(many, _)| word.ends_with(many)) {
        word.replace_range(word.len() - many.len().., one);
    }
    for endings in ["sx", "n", "e", "iy"] {
        if word.len() > 3 && word.ends_with(|c| endings.contains(c)) {
            word.pop();
        }
    }
    word
}

/// `text` without its case and accents.
fn plain(text: &str) -> String {
    let text = text.to_lowercase().replace('œ', "oe").replace('ß', "ss");
    text.nfd().filter(|&c| !is_combining_mark(c)).collect()
}

fn share(count: usize, total: usize) -> String {
    format!("{:.1}%", 100.0 * count as f64 / total as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_the_same_written_apart_or_in_the_plural() {
        assert!(same_name("Apple sauce", "Applesauce"));
        assert!(same_name("choux verts", "Chou vert"));
        assert!(same_name("Bay leaves", "bay leaf") && same_name("Ei", "Eier"));
        assert!(!same_name("Apple sauce", "Apples"));
        assert!(!same_name("Pâté", "Pâtes"));
    }

    #[test]
    fn only_a_name_of_several_words_has_a_last_initial() {
        assert_eq!(last_initial("Huile d'olive"), Some('o'));
        assert_eq!(last_initial("Lait écrémé"), Some('é'));
        assert_eq!(last_initial("Poivre"), None);
    }
}
