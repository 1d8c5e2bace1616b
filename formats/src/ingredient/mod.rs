//! A line of a recipe: amount, unit, size, product, preparation, remark.
//!
//! A shopper needs the amount and the product. The words for the other parts are in the packs' `[labels]`.

mod measure;
mod product;
mod tidy;

use std::collections::HashMap;

use shopper_core::format::{Detail, Imported, Known, LeftOut};
use shopper_core::item::{amount, note};

/// A longer line is no ingredient, and is left as it is.
const LONGEST_LINE: usize = 500;

/// Makes each line of a recipe into what there is to buy for it.
pub(crate) fn shorten_all(file: &mut Imported, known: Known) {
    let (mut entries, mut renamed) = (Vec::new(), HashMap::new());
    for entry in std::mem::take(&mut file.entries) {
        let texts = shorten(&entry.text, known);
        entries.extend(
            texts
                .iter()
                .map(|text| entry.worded(text, entry.category.as_deref())),
        );
        if texts != [entry.text.as_str()] {
            renamed.insert(entry.text, texts.into_iter().next());
        }
    }
    file.entries = entries;
    for (text, _) in &mut file.prices {
        renamed
            .get(text)
            .into_iter()
            .flatten()
            .for_each(|new| text.clone_from(new));
    }
    if !renamed.is_empty() {
        file.left_out.push(LeftOut::Detail(Detail::Preparation));
    }
}

/// The items in one line. That is one, except in "salt, pepper". A line that is not understood stays as it is.
fn shorten(line: &str, known: Known) -> Vec<String> {
    let language = known.language();
    if line.len() > LONGEST_LINE {
        return vec![line.to_owned()];
    }
    let tidied = tidy::tidy(line, known);
    let (mut amount, rest) = measure::split(&tidied, language);
    let is_tinned = amount::is_tinned(&format!("{amount} x"), language);
    let Some(mut found) = product::read(&rest, amount.is_empty(), is_tinned, known) else {
        return vec![line.to_owned()];
    };
    measure::take_unit(&mut amount, &mut found.name, known);
    let as_written = note::split(line, language);
    if as_written.label == found.name
        && as_written.note == found.note.as_deref()
        && amount::split(line, language).amount.unwrap_or("") == amount
    {
        return vec![line.to_owned()];
    }
    let noted = note::with_note(&found.name, found.note.as_deref().unwrap_or(""), language);
    let (number, unit) = amount.split_once(' ').unwrap_or((&amount, ""));
    let text = shopper_core::format::fields::with_amount(&noted, number, unit, language);
    [text.into_owned()]
        .into_iter()
        .chain(found.others)
        .collect()
}
