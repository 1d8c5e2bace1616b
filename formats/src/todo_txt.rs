//! The todo.txt format: `[x ][(A) ][dates ]text`, with `+project`, `@context` and `key:value` tags.

use shopper_core::format::collect::Collector;
use shopper_core::format::plain::line::{self, Dialect};
use shopper_core::format::plain::page;
use shopper_core::format::{Detail, ReadError};

/// Tags that only mean something to a to-do app. Any other word with a colon is text.
const BOOKKEEPING: [&str; 4] = ["due:", "t:", "pri:", "rec:"];
/// Whether `text` is in this format. Unless the file `is_named` so, a tick, a priority or a date
/// must show it. A file with more markers and bullets than those is a text list in any case.
pub(crate) fn matches(text: &str, is_named: bool) -> bool {
    let is_telling = |line: &str| match strip_tick(line) {
        // Not the `x 2` of an amount.
        Some(rest) => !rest.starts_with(char::is_numeric) || strip_date(rest).is_some(),
        None => strip_priority(line).or_else(|| strip_date(line)).is_some(),
    };
    let (mut marked, mut telling) = (0, 0);
    for (_, line) in line::lines(text) {
        marked += usize::from(line::is_marked(line));
        telling += usize::from(is_telling(line));
    }
    telling > marked || (is_named && marked == 0)
}

pub(crate) fn read(text: &str, out: &mut Collector) -> Result<(), ReadError> {
    page::for_each_item(text, Dialect::Literal, out, |found, out| {
        let (body, checked) = (found.body, found.checked);
        let (mut rest, checked) = strip_tick(body).map_or((body, checked), |rest| (rest, true));
        // A finished task has two dates, and some apps leave its priority among them.
        for strip in [strip_priority, strip_date, strip_priority, strip_date] {
            if let Some(after) = strip(rest) {
                out.skip_detail(Detail::TaskDates);
                rest = after;
            }
        }
        let (mut category, rest) = line::split_known_category(rest, out.known);
        let mut item = String::new();
        for word in rest.split_inclusive(' ') {
            let tag = word.trim_end().strip_prefix(['+', '@']);
            if category.is_none() && tag.is_some_and(|tag| out.known.has(tag)) {
                category = tag;
            } else if is_bookkeeping(word.trim_end()) {
                out.skip_detail(Detail::TaskDates);
            } else {
                item.push_str(word);
            }
        }
        let item = if line::trim(&item).is_empty() {
            rest
        } else {
            &item
        };
        found.push(item, category.or(found.section), checked, out)
    })
}

fn is_bookkeeping(word: &str) -> bool {
    let has_value = |key: &&str| {
        word.strip_prefix(key)
            .is_some_and(|value| !value.is_empty())
    };
    BOOKKEEPING.iter().any(has_value)
}

/// `rest` without the space that must start it. Lines are trimmed, so something is left.
fn after_space(rest: &str) -> Option<&str> {
    rest.starts_with(char::is_whitespace)
        .then(|| line::trim(rest))
}

fn strip_tick(text: &str) -> Option<&str> {
    let dated = || after_space(text.strip_prefix('X')?).filter(|rest| strip_date(rest).is_some());
    text.strip_prefix('x').and_then(after_space).or_else(dated)
}

fn strip_priority(text: &str) -> Option<&str> {
    match text.as_bytes() {
        [b'(', b'A'..=b'Z', b')', ..] => after_space(&text[3..]),
        _ => None,
    }
}

fn strip_date(text: &str) -> Option<&str> {
    let (date, rest) = text.split_at_checked(10)?;
    let fits = |(index, byte): (usize, u8)| match index {
        4 | 7 => byte == b'-',
        _ => byte.is_ascii_digit(),
    };
    after_space(rest).filter(|_| date.bytes().enumerate().all(fits))
}
