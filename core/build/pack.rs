//! Checking a pack's rules, and writing them as the fields of `language::pack::Pack`.

use std::collections::BTreeSet;

use crate::normal::{is_accent, normalise, normalise_with_accents};
use crate::rules::{Parsed, Rules, Value, YES_OR_NO};

/// In the order of the constants in `language::labels`.
const LABELS: [&str; 35] = [
    "item",
    "name",
    "loose_item",
    "description",
    "note",
    "category",
    "checked",
    "quantity",
    "loose_quantity",
    "unit",
    "price",
    "other",
    "in_stock",
    "fillers",
    "yes",
    "box_values",
    "totals",
    "no_category",
    "titles",
    "places",
    "deleted_messages",
    "ingredients",
    "method",
    "row_total",
    "loose_row_total",
    "each",
    "limits",
    "servings",
    "some",
    "sizes",
    "manners",
    "preparations",
    "cuts",
    "remarks",
    "parts",
];

/// In the order of `language::cues::Cue`.
const CUES: [&str; 21] = [
    "buy", "lists", "ask", "forget", "lack", "left", "have", "done", "not", "remove", "chat",
    "and", "but", "if", "asides", "within", "articles", "ones", "numbers", "pairs", "fillers",
];

pub(crate) fn is_everywhere(rules: &Rules) -> Parsed<bool> {
    rules.choice("everywhere", &YES_OR_NO)
}

pub(crate) fn fields(rules: &Rules) -> Parsed<String> {
    let everywhere = is_everywhere(rules)?;
    let fields = format!(
        "everywhere: {everywhere}, grammar: {}, \
        plurals: {}, amounts: {}, labels: {}, {}",
        grammar(rules)?,
        plurals(rules)?,
        amounts(rules)?,
        labels(rules)?,
        messages(rules)?,
    );
    Ok(fields)
}

fn grammar(rules: &Rules) -> Parsed<String> {
    let heads = [("last", "Last"), ("first", "First"), ("either", "Either")];
    let head = rules.choice("grammar.head", &heads)?;
    let compounds = rules.choice("grammar.compounds", &YES_OR_NO)?;
    let [adjectives, not_adjectives] = ["grammar.adjectives", "grammar.not_adjectives"]
        .map(|key| joined(&rules.all(key), "|", normalise));
    let swaps = |values: &mut dyn Iterator<Item = &Value>| -> Parsed<Vec<_>> {
        values.map(|value| swap(value, &value.text)).collect()
    };
    let mut steps = String::new();
    for step in rules.each("grammar.stem") {
        if let [least, endings @ ..] = step {
            let least: usize = number(least, &least.text)?;
            let swaps = swaps(&mut endings.iter())?;
            steps += &format!("Endings {{ least: {least}, swaps: &{swaps:?} }},");
        }
    }
    let spellings = swaps(&mut rules.all("grammar.spellings").into_iter())?;
    Ok(format!(
        "Grammar {{ head: Head::{head}, compounds: {compounds}, adjectives: Phrases({adjectives:?}), \
        not_adjectives: Phrases({not_adjectives:?}), endings: &[{steps}], spellings: &{spellings:?} }}"
    ))
}

fn plurals(rules: &Rules) -> Parsed<String> {
    let (mut forms, mut changing) = (String::new(), BTreeSet::new());
    for value in rules.all("plurals.forms") {
        let parts = value.text.split_once(':');
        let (endings, least) = parts.ok_or(value.mistake("is not like singular>plural:3"))?;
        let ((one, many), least) = (swap(value, endings)?, number::<usize>(value, least)?);
        let shared = (one.chars().zip(many.chars())).take_while(|(a, b)| a == b);
        let shared = shared.count();
        changing.extend(one.chars().skip(shared).chain(many.chars().skip(shared)));
        forms += &format!("Plural {{ one: {one:?}, many: {many:?}, least: {least} }},");
    }
    let marks = |key| {
        let mut marks = joined(&rules.all(key), "", normalise_with_accents);
        marks.retain(is_accent);
        marks
    };
    let lost = marks("plurals.accents");
    let added = marks("plurals.added_accents") + &lost;
    let endings = joined(
        &rules.all("plurals.accented_endings"),
        "|",
        normalise_with_accents,
    );
    let changing = Vec::from_iter(changing);
    Ok(format!(
        "Plurals {{ forms: &[{forms}], changing: &{changing:?}, added_accents: {added:?}, \
        lost_accents: {lost:?}, accented_endings: Phrases({endings:?}) }}"
    ))
}

fn amounts(rules: &Rules) -> Parsed<String> {
    // A unit's value is its place in this list, or 4 and the place of its container.
    let kinds = ["small", "medium", "large", "pieces"];
    let mut units = Vec::new();
    let mut add = |value: &Value, name: &str, kind: usize| {
        // A unit of several words is found by its letters, and its first words say to read on.
        let starts = name
            .match_indices(' ')
            .map(|(at, _)| (name[..at].replace(' ', ""), u16::MAX.into()));
        units.extend(starts.chain([(name.replace(' ', ""), kind)]));
        let is_word = !name.is_empty() && name.chars().all(|c| c.is_alphabetic() || c == ' ');
        is_word
            .then_some(())
            .ok_or(value.mistake("must be letters only"))
    };
    for (kind, key) in kinds.iter().enumerate() {
        for value in rules.all(&format!("amounts.{key}")) {
            add(value, &value.text, kind)?;
        }
    }
    let containers = rules.all("amounts.containers");
    for (value, kind) in containers.iter().zip(kinds.len()..) {
        if !value.text.contains('/') {
            return Err(value.mistake("is not like singular/plural"));
        }
        (value.text.split('/')).try_for_each(|name| add(value, name, kind))?;
    }
    let mut scales = String::new();
    for value in rules.all("amounts.scales") {
        let [names, size, base] = Vec::from_iter(value.text.split(':'))[..] else {
            return Err(value.mistake("is not like names:size:base"));
        };
        let size: f64 = number(value, size)?;
        if !size.is_normal() || size < 0.0 {
            return Err(value.mistake("needs a size above zero"));
        }
        let names = names.replace(' ', "");
        scales += &format!("Scale {{ names: {names:?}, size: {size:?}, base: {base:?} }},");
    }
    let mut fields = format!("units: {}, scales: &[{scales}]", table(units));
    for key in [
        "containers",
        "descriptions",
        "roughly",
        "ranges",
        "sizes",
        "links",
        "not_contents",
        "numbered_names",
    ] {
        let phrases = joined(&rules.all(&format!("amounts.{key}")), "|", str::to_owned);
        fields += &format!(", {key}: Phrases({phrases:?})");
    }
    for key in ["packed", "loose", "staples", "tins"] {
        let phrases = joined(&rules.all(&format!("amounts.{key}")), "|", normalise);
        fields += &format!(", {key}: Phrases({phrases:?})");
    }
    Ok(format!("AmountWords {{ {fields} }}"))
}

/// A label's value has its kind in the high byte, and its place among those in the low one.
fn labels(rules: &Rules) -> Parsed<String> {
    let mut labels = Vec::new();
    for (kind, key) in LABELS.iter().enumerate() {
        for (place, value) in rules.all(&format!("labels.{key}")).iter().enumerate() {
            let mut label = normalise(&value.text);
            label.retain(char::is_alphanumeric);
            if label.is_empty() {
                return Err(value.mistake("has no letters"));
            }
            labels.push((label, kind << 8 | place.min(255)));
        }
    }
    Ok(table(labels))
}

fn messages(rules: &Rules) -> Parsed<String> {
    let values = |key: &str| rules.all(&format!("messages.{key}"));
    for (key, sign, example) in [("numbers", ':', "two:2"), ("cases", '>', "old>new")] {
        if let Some(value) = values(key).iter().find(|it| !it.text.contains(sign)) {
            return Err(value.mistake(&format!("is not like {example}")));
        }
    }
    let phrases = |key: &str| format!("Phrases({:?})", joined(&values(key), "|", str::to_owned));
    Ok(format!(
        "cues: &[{}], cases: {}, definite: {}, joined_and: {}, synonyms: {}",
        CUES.map(phrases).join(","),
        phrases("cases"),
        phrases("definite"),
        phrases("joined_and"),
        phrases("synonyms")
    ))
}

fn table(mut entries: Vec<(String, usize)>) -> String {
    entries.sort();
    let (mut text, mut rows) = (String::new(), Vec::new());
    for (word, value) in entries {
        rows.push([text.len(), text.len() + word.len(), value]);
        text += &word;
    }
    format!("Table {{ text: {text:?}, rows: &{rows:?} }}")
}

fn joined(values: &[&Value], between: &str, spell: fn(&str) -> String) -> String {
    Vec::from_iter(values.iter().map(|value| spell(&value.text))).join(between)
}

/// The two sides of `old>new`, normalised.
fn swap(value: &Value, text: &str) -> Parsed<(String, String)> {
    let (old, new) = text.split_once('>').ok_or(value.mistake("has no >"))?;
    Ok((normalise(old), normalise(new)))
}

fn number<T: std::str::FromStr>(value: &Value, text: &str) -> Parsed<T> {
    text.parse().map_err(|_| value.mistake("needs a number"))
}
