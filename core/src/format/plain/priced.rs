//! The price at the end of a typed line: `Coffee - €4.79`, `Limes 0.30 € each`, `Honey - 3.20`.

use super::line;
use crate::format::bill;
use crate::item::amount;
use crate::language::labels;
use crate::{Language, Price};

/// No price is longer, with its currency and what it is for.
const PRICE_BYTES: usize = 40;
const SEPARATORS: [char; 9] = ['-', '–', '—', ':', '=', '@', '\t', '…', '|'];

/// Splits `text` into the item and its price as written.
pub(super) fn split(text: &str, language: Language) -> Option<(&str, &str)> {
    let body = text.strip_suffix(')').unwrap_or(text);
    let (earliest, is_bracketed) = (
        body.len().saturating_sub(PRICE_BYTES),
        body.len() < text.len(),
    );
    body.as_bytes()[earliest..]
        .iter()
        .any(u8::is_ascii_digit)
        .then_some(())?;
    let can_start = |&at: &usize| at > 0 && b" \t(@".contains(&body.as_bytes()[at - 1]);
    (earliest..body.len()).filter(can_start).find_map(|at| {
        let (before, price) = body.split_at(at);
        let before = if is_bracketed {
            before.strip_suffix('(')?
        } else {
            before
        };
        let (sum, tail) = bill::split_tail(price, language);
        sum.parse::<Price>()
            .ok()
            .filter(|_| !price.starts_with(' '))?;
        let before = before.trim_end_matches(' ');
        let is_set_apart = before.ends_with(SEPARATORS) || before.ends_with("..");
        let has_currency = sum.contains(|c: char| !c.is_ascii_digit() && !"., ".contains(c));
        let has_cents = sum.len() > 3 && b".,".contains(&sum.as_bytes()[sum.len() - 3]);
        let name = before.trim_end_matches(|c| SEPARATORS.contains(&c) || " ,".contains(c));
        let name = if name.ends_with("..") {
            line::trim(name.trim_end_matches('.'))
        } else {
            name
        };
        let is_limit = || {
            let words = Vec::from_iter(name.rsplit(' ').take(2).map(labels::spelled));
            let two = String::from_iter(words.iter().rev().map(String::as_str));
            [&words[0], &two]
                .iter()
                .any(|it| labels::has(labels::LIMITS, it, language))
        };
        let is_price = (has_currency || (has_cents && (is_set_apart || tail.is_some())))
            && !(price.contains(char::is_alphabetic) && amount::is_amount(price, language))
            && name.contains(char::is_alphabetic)
            && (is_set_apart || !is_limit());
        is_price.then_some((name, price))
    })
}
