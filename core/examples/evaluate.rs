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

use shopper_core::{Entry, Filing, Language, Store};
use unicode_normalization::UnicodeNormalization;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const USAGE: &str = "usage: evaluate LANGUAGE FILE [--misses]";
const LETTERS_TYPED: usize = 3;
/// Well within the size of a list.
const BATCH: usize = 2000;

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
        store.import("Samples", batch, Filing::Automatic)?;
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
    let mut found = 0;
    for Sample { text, .. } in samples {
        let typed: String = text.chars().take(LETTERS_TYPED).collect();
        let offered = store.suggest(&typed);
        match offered.iter().any(|offer| outline(offer) == outline(text)) {
            true => found += 1,
            false => writeln!(out, "not offered\t{text}\t{}", offered.join("|"))?,
        }
    }
    let total = samples.len();
    let found = share(found, total);
    Ok(format!(
        "suggestions: {total} items, {found} offered after {LETTERS_TYPED} letters"
    ))
}

/// `name` without its case, accents, spaces and plural endings.
fn outline(name: &str) -> String {
    let name = name.to_lowercase().replace('œ', "oe").replace('ß', "ss");
    let words = name.split([' ', '-']).map(|word| {
        let mut word: String = word.nfd().filter(|c| c.is_alphanumeric()).collect();
        for endings in ["sx", "n", "e", "iy"] {
            if word.len() > 3 && word.ends_with(|c| endings.contains(c)) {
                word.pop();
            }
        }
        word
    });
    words.collect()
}

fn share(count: usize, total: usize) -> String {
    format!("{:.1}%", 100.0 * count as f64 / total as f64)
}
