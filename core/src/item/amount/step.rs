//! The edit dialog's plus and minus.

use super::quantity::{is_fraction, Quantity};
use super::split::{find, place, whole_name};
use super::units::Unit;
use crate::{limits, Language};

/// `text` with its amount one step up or down, and all else as typed. No amount counts as one.
///
/// The name never changes: if there is no way to write the next amount, `text` is returned.
pub(crate) fn step(text: &str, up: bool, language: Language) -> String {
    let candidates = match find(text, language) {
        Some((_, quantity)) => stepped(text, quantity, up, language),
        None if up => vec![
            format!("2 {}", text.trim()),
            format!("2x {}", text.trim()),
            format!("{} (2)", text.trim()),
        ],
        None => Vec::new(),
    };
    let name = whole_name(text, language);
    let mut sound = candidates.into_iter().filter(|new| {
        whole_name(new, language) == name.trim() && new.chars().count() <= limits::ITEM_CHARS
    });
    sound.next().unwrap_or_else(|| text.to_owned())
}

/// The ways to write the next amount, best first.
fn stepped(text: &str, quantity: Quantity, up: bool, language: Language) -> Vec<String> {
    let unit = quantity.unit.filter(|_| !quantity.times);
    let Some(value) = next(quantity.value, unit.map(|(kind, _)| kind), up) else {
        return Vec::new();
    };
    let [new, signed] = with_number(text, quantity, value, &write(value, quantity.number));
    match (value == 1.0, quantity.unit, quantity.multipack) {
        (true, None, false) => vec![whole_name(text, language).into_owned(), new, signed],
        _ => vec![new, signed],
    }
}

/// `text` with `number`, which stands for `value`, in its `quantity`. The second has a times sign.
pub(super) fn with_number(text: &str, quantity: Quantity, value: f64, number: &str) -> [String; 2] {
    let unit = quantity.unit.filter(|_| !quantity.times);
    let mut new = text.to_owned();
    if let Some((Unit::Container(forms), word)) = unit {
        if forms.follows(&word.to_lowercase(), quantity.value) {
            new.replace_range(place(text, word), &in_case_of(word, forms.agreeing(value)));
        }
    }
    let mut signed = new.clone();
    new.replace_range(place(text, quantity.number), number);
    // Six of "up" and one more must not become "7 up".
    signed.replace_range(place(text, quantity.number), &format!("{number}x"));
    [new, signed]
}

/// The next round value above or below `value`, if there is one above zero.
fn next(value: f64, unit: Option<Unit>, up: bool) -> Option<f64> {
    // The size of a step, by the value below which it applies.
    let ladder: &[(f64, f64)] = match unit {
        Some(Unit::Small) => &[
            (5.0, 1.0),
            (10.0, 5.0),
            (50.0, 10.0),
            (500.0, 50.0),
            (1000.0, 100.0),
            (f64::MAX, 250.0),
        ],
        Some(Unit::Medium) => &[(16.0, 1.0), (50.0, 5.0), (f64::MAX, 25.0)],
        Some(Unit::Large) => &[(1.0, 0.25), (3.0, 0.5), (f64::MAX, 1.0)],
        _ => &[(f64::MAX, 1.0)],
    };
    let nudged = value + if up { 1e-6 } else { -1e-6 };
    let (_, size) = ladder.iter().find(|(below, _)| nudged < *below)?;
    let steps = nudged / size;
    let new = size * if up { steps.ceil() } else { steps.floor() };
    (new > 0.0).then_some(new)
}

/// `value` in the manner of `old`: with its decimal mark, or as a fraction.
pub(super) fn write(value: f64, old: &str) -> String {
    let quarters = (value.fract() * 4.0) as usize;
    let whole = match value.trunc() {
        0.0 => String::new(),
        whole => whole.to_string(),
    };
    if old.contains(is_fraction) {
        whole + ["", "¼", "½", "¾"][quarters]
    } else if old.contains(['/', '⁄']) {
        let fraction = ["", "1/4", "1/2", "3/4"][quarters];
        format!("{whole} {fraction}").trim().to_owned()
    } else if old.contains(',') {
        value.to_string().replace('.', ",")
    } else {
        value.to_string()
    }
}

/// `word` with capitals where `model` has them.
fn in_case_of(model: &str, word: &str) -> String {
    if !model.contains(char::is_lowercase) {
        return word.to_uppercase();
    }
    let mut rest = word.chars();
    rest.next();
    model.chars().take(1).chain(rest).collect()
}
