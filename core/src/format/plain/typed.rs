//! The text of an item that a person typed, or that another app wrote.

use std::borrow::Cow;

use super::line::{self, Dialect};
use super::{inline, markdown, task};
use crate::format::collect::{Collector, RAW_ITEM_BYTES};
use crate::format::known::Known;
use crate::format::Detail;
use crate::item::amount;
use crate::language::labels;
use crate::language::text::is_blank;
use crate::Language;

/// Text without its markup.
pub struct Plain<'a> {
    pub(in crate::format) text: Cow<'a, str>,
    /// Whether the markup says that the item is done.
    pub(super) checked: bool,
    had_address: bool,
    had_details: bool,
}

impl<'a> Plain<'a> {
    /// Takes the markup off `text`. Text that is nothing but markup stays as it is.
    pub(in crate::format) fn new(text: &'a str, dialect: Dialect, language: Language) -> Self {
        let unchanged = || Self {
            text: text.into(),
            checked: false,
            had_address: false,
            had_details: false,
        };
        let (mut plain, is_org) = (unchanged(), dialect == Dialect::Org);
        if dialect == Dialect::Literal || text.len() > RAW_ITEM_BYTES {
            return plain;
        }
        if let Some((rest, checked)) = task::strip_state(text, is_org) {
            (plain.text, plain.checked) = (rest.into(), checked);
        }
        if inline::may_be_marked(&plain.text, is_org) {
            let bare = inline::with_bare_count(&inline::without_tags(&plain.text));
            let (text, had_address) = inline::without_links(&bare);
            (plain.text, plain.had_address) = (text.into(), had_address);
        }
        if let Some((text, is_done)) = task::without_details(&plain.text, is_org, language) {
            (plain.text, plain.had_details) = (text.into(), true);
            plain.checked |= is_done;
        }
        if inline::may_be_marked(&plain.text, is_org) {
            let (text, is_struck) = inline::without_emphasis(&plain.text, is_org, language);
            plain.text = text.into();
            plain.checked |= is_struck;
        }
        match line::trim(&plain.text) {
            "" => return unchanged(),
            trimmed if trimmed.len() < plain.text.len() => plain.text = trimmed.to_owned().into(),
            _ => {}
        }
        plain
    }

    /// Whether Markdown would take something off `text`, in any language.
    pub fn has_markup(text: &str) -> bool {
        Language::all().any(|language| Plain::new(text, Dialect::Markdown, language).text != text)
    }

    /// Notes what was taken off besides the signs of markup.
    pub(super) fn report(&self, out: &mut Collector) {
        if self.had_address {
            out.skip_detail(Detail::Links);
        }
        if self.had_details {
            out.skip_detail(Detail::TaskDetails);
        }
    }
}

/// Splits `[Category:]text`. In `Leeks: 3 large`, the leeks are the item and not its category.
///
/// In a line that `is_bulleted`, the same goes for `Milk: semi-skimmed`.
pub(in crate::format) fn split<'a>(
    body: &'a str,
    is_bulleted: bool,
    known: Known,
) -> (Option<&'a str>, &'a str) {
    if let Some((category, text)) = markdown::bold_category(body) {
        return (Some(category), text);
    }
    let (name, text) = match line::split_category(body, known) {
        (Some(name), text) if !known.has(name) => (name, text),
        split => return split,
    };
    let language = known.language();
    let is_spaced = body[..body.len() - text.len()].ends_with(is_blank);
    let is_detail = || {
        text.starts_with(char::is_numeric)
            || amount::split(text, language)
                .amount
                .is_some_and(|amount| text.starts_with(amount))
            || (is_bulleted && is_spaced && text.starts_with(char::is_lowercase))
    };
    let is_place = || {
        let words = labels::words(name);
        let last = words
            .iter()
            .rfind(|word| !word.starts_with(char::is_numeric));
        last.is_some_and(|word| labels::has(labels::PLACES, word, language))
    };
    let is_item = text.len() <= RAW_ITEM_BYTES
        && (name.matches('(').count() > name.matches(')').count()
            || amount::split(body, language).amount == Some(text)
            || ((is_spaced || is_bulleted) && is_detail() && !is_place()));
    match is_item {
        true => (None, body),
        false => (Some(name), text),
    }
}
