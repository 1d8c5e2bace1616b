//! Reading a number, with its times sign and unit, from the start of some text.

use super::units::{self, Unit};
use crate::language::{cues, text::strip_word};
use crate::Language;

/// An amount. Every string is a slice of the text that was read.
#[derive(Clone, Copy, Debug)]
pub(super) struct Quantity<'a> {
    /// All of it.
    pub(super) text: &'a str,
    /// As far as its first unit, which is all of most amounts.
    pub(super) first: &'a str,
    /// Its first number, which is the one that plus and minus change.
    pub(super) number: &'a str,
    /// The value of `number`, or the top of a range such as "2-3".
    pub(super) value: f64,
    /// Whether `number` has a times sign.
    pub(super) times: bool,
    /// Whether a second number follows the sign, as in "2 x 400g".
    pub(super) multipack: bool,
    /// Whether it opens with a word such as "about".
    pub(super) is_rough: bool,
    pub(super) unit: Option<(Unit, &'a str)>,
    /// `text` as far as the unit.
    count: &'a str,
}

/// What stands between the parts of an amount in unlike units, and how many more of those are read.
pub(super) const PLUS: &str = " + ";
const MOST_PARTS: usize = 4;

/// The last two are Cyrillic.
const TIMES: [char; 6] = ['x', 'X', '×', '*', 'х', 'Х'];

impl<'a> Quantity<'a> {
    pub(super) fn read(text: &'a str, language: Language) -> Option<Self> {
        let up_to = |rest: &str| &text[..text.len() - rest.len()];
        let rough = strip_roughly(text, language);
        let signed = text.strip_prefix(TIMES).map(str::trim_start);
        let start = rough.or(signed).unwrap_or(text);
        let (mut value, mut rest) = range(start, language)?;
        let written = &start[..start.len() - rest.len()];
        let (mut times, mut multipack) = (signed.is_some(), false);

        if let Some(after) = rest.trim_start().strip_prefix(TIMES).filter(|_| !times) {
            let spaced = after.starts_with(char::is_whitespace);
            let size = number(after.trim_start()).filter(|&(_, end)| {
                unit(end, language).is_some()
                    || (spaced && (end.is_empty() || end.starts_with(' ')))
            });
            if let Some((_, end)) = size {
                (times, multipack, rest) = (true, true, end);
            } else if spaced || after.is_empty() {
                (times, rest) = (true, after);
            }
        }

        let count = up_to(rest);
        let unit = unit(rest, language).filter(|(kind, _, end)| {
            // In "x2 cans tomatoes" the sign opens the amount. In "2 x pots" it closes it.
            let counts = matches!(kind, Unit::Container(_) | Unit::Piece) && !end.is_empty();
            multipack || !times || (signed.is_some() && counts)
        });
        // ".5 lb" is an amount, but ".22 pellets" is a name.
        if written.starts_with('.') && unit.is_none() {
            return None;
        }
        if let Some((kind, _, end)) = unit {
            rest = end;
            // Nobody weighs to a thousandth of a gram: the mark in "1.000 g" groups digits.
            let grouped = written.rfind(['.', ',']).map(|at| written.len() - at) == Some(4);
            if kind == Unit::Small && grouped && !multipack && value >= 1.0 {
                value = (value * 1000.0).round();
            }
        }
        let first = up_to(rest);
        for _ in 0..MOST_PARTS {
            let Some(after) = after_more(rest, unit.map(|it| it.0), language) else {
                break;
            };
            rest = after;
        }
        Some(Self {
            first,
            text: up_to(rest),
            number: written,
            value,
            times,
            multipack,
            is_rough: rough.is_some(),
            unit: unit.map(|(kind, word, _)| (kind, word)),
            count,
        })
    }

    pub(super) fn is_whole(&self) -> bool {
        self.value.fract() == 0.0
    }

    pub(super) fn is_range(&self) -> bool {
        // "2 and 1/4" goes on too, but not as far as the next whole number.
        let goes_on = |(low, rest): (f64, &str)| {
            rest.contains(['-', '–'])
                || (!rest.is_empty() && (low.fract() > 0.0 || self.value >= low + 1.0))
        };
        number(self.number).is_some_and(goes_on)
    }

    pub(super) fn is_container(&self) -> bool {
        matches!(self.unit, Some((Unit::Container(..), _)))
    }

    pub(super) fn without_unit(self) -> Self {
        Self {
            text: self.count,
            first: self.count,
            unit: None,
            ..self
        }
    }
}

/// What follows a word such as "about" or "ca.", if `text` opens with one.
fn strip_roughly(text: &str, language: Language) -> Option<&str> {
    // Every item with a digit comes here when a list opens, so most are turned away before the words.
    let before = &text[..first_number(text)?];
    if before.is_empty() || before.ends_with(char::is_alphabetic) {
        return None;
    }
    units::words(language)
        .flat_map(|words| words.roughly.iter())
        .find_map(|word| {
            let rest = strip_word(text, word)?;
            // Letters need a space or a full stop after them, or "CA500" would be an amount.
            let is_apart = !word.ends_with(char::is_alphabetic) || rest.starts_with([' ', '.']);
            is_apart.then(|| rest.strip_prefix('.').unwrap_or(rest).trim_start())
        })
}

/// Where the first digit or fraction is. Going by bytes is quicker than going by characters.
pub(super) fn first_number(text: &str) -> Option<usize> {
    const OPENS_CHARACTER: u8 = 0xC0;
    (text.bytes().enumerate()).position(|(at, byte)| {
        byte.is_ascii_digit() || (byte >= OPENS_CHARACTER && text[at..].starts_with(is_fraction))
    })
}

pub(super) fn is_fraction(c: char) -> bool {
    fraction_sign(c).is_some()
}

fn fraction_sign(c: char) -> Option<f64> {
    match c {
        '⅛' => Some(0.125),
        '⅜' => Some(0.375),
        '⅝' => Some(0.625),
        '⅞' => Some(0.875),
        '¼' => Some(0.25),
        '⅓' => Some(1.0 / 3.0),
        '½' => Some(0.5),
        '⅔' => Some(2.0 / 3.0),
        '¾' => Some(0.75),
        _ => None,
    }
}

// Each reader below returns what it read, and the text after it.

fn unit(text: &str, language: Language) -> Option<(Unit, &str, &str)> {
    let text = text.trim_start();
    let end = text.find(|c: char| !units::is_letter(c));
    let (word, rest) = text.split_at(end.unwrap_or(text.len()));
    if word.eq_ignore_ascii_case("fl") {
        let ounces = rest.trim_start_matches(['.', ' ']).strip_prefix("oz")?;
        return Some((Unit::Medium, word, ounces));
    }
    let named = |end: usize| {
        let (word, rest) = text.split_at(end);
        let closing = if word.contains('(') { ')' } else { '.' };
        let rest = rest.strip_prefix(closing).unwrap_or(rest);
        let is_second_unit = rest.strip_prefix('/').and_then(number).is_some();
        let ends = rest.is_empty() || rest.starts_with(char::is_whitespace) || is_second_unit;
        Some((Unit::named(word, language).filter(|_| ends)?, word, rest))
    };
    let (mut end, mut found) = (word.len(), named(word.len()));
    while end > 0 && units::goes_on(&text[..end], language) {
        let next = text[end..].trim_start_matches([' ', '.', '(']);
        let length = next
            .find(|c: char| !c.is_alphabetic())
            .unwrap_or(next.len());
        if length == 0 {
            break;
        }
        end = text.len() - next.len() + length;
        found = named(end).or(found);
    }
    found
}

/// What follows the `/9oz` of "250g/9oz", the ` tin` of "400g tin", or the ` + 2 tbsp` of "200 g + 2 tbsp".
fn after_more(text: &str, first: Option<Unit>, language: Language) -> Option<&str> {
    if let Some(more) = text
        .strip_prefix(PLUS)
        .or(text.strip_prefix('/').filter(|_| first.is_some()))
    {
        let (_, rest) = range(more, language)?;
        let rest = rest
            .strip_prefix(" x ")
            .and_then(number)
            .map_or(rest, |it| it.1);
        let (kind, rest) = unit(rest, language).map_or((None, rest), |it| (Some(it.0), it.2));
        return (kind.or(first).is_some())
            .then(|| after_container(rest, kind, language).unwrap_or(rest));
    }
    after_container(text, first, language)
}

fn after_container(text: &str, size: Option<Unit>, language: Language) -> Option<&str> {
    size.filter(|it| matches!(it, Unit::Small | Unit::Medium | Unit::Large))?;
    let (_, word, rest) = unit(text, language)?;
    (units::is_tin(word, language) && units::is_content(rest.trim_start(), language))
        .then_some(rest)
}

fn range(text: &str, language: Language) -> Option<(f64, &str)> {
    let (mut low, mut rest) = number(text)?;
    let joined = rest.strip_prefix(' ').and_then(|it| it.split_once(' '));
    let part = joined.and_then(|(and, part)| Some((and, fraction(part)?)));
    if let Some((_, (part, after))) = part.filter(|(and, _)| cues::is_and(and, language)) {
        (low, rest) = (low + part, after);
    }
    let spaced = || {
        let (word, after) = rest.strip_prefix(' ')?.split_once(' ')?;
        let high = number(after)?;
        let mut words = units::words(language).flat_map(|words| words.ranges.iter());
        // "2 - 400 g tins" are two tins.
        let is_dash = matches!(word, "-" | "–") && high.0 <= 3.0 * low;
        (is_dash || words.any(|it| strip_word(word, it) == Some(""))).then_some(high)
    };
    let high = rest
        .strip_prefix(['-', '–'])
        .and_then(number)
        .or_else(spaced);
    high.filter(|&(high, _)| high > low).or(Some((low, rest)))
}

fn number(text: &str) -> Option<(f64, &str)> {
    if let Some(fraction) = fraction(text) {
        return Some(fraction);
    }
    let (whole, rest) = digits(text).or(text.starts_with('.').then_some((0.0, text)))?;
    if text.starts_with('0') && text.len() - rest.len() > 1 {
        return None;
    }
    let decimals = rest.strip_prefix(['.', ',']).and_then(|after| {
        let (value, end) = digits(after)?;
        Some((value / 10_f64.powi((after.len() - end.len()) as i32), end))
    });
    let (part, rest) = decimals
        .or_else(|| fraction(rest.strip_prefix(' ').unwrap_or(rest)))
        .unwrap_or((0.0, rest));
    (whole + part > 0.0).then_some((whole + part, rest))
}

fn fraction(text: &str) -> Option<(f64, &str)> {
    let mut chars = text.chars();
    if let Some(value) = fraction_sign(chars.next()?) {
        return Some((value, chars.as_str()));
    }
    let (above, rest) = digits(text)?;
    let (below, rest) = digits(rest.strip_prefix(['/', '⁄'])?)?;
    (0.0 < above && above < below && below <= 8.0).then_some((above / below, rest))
}

fn digits(text: &str) -> Option<(f64, &str)> {
    let length = text.bytes().take_while(u8::is_ascii_digit).count();
    let (digits, rest) = text.split_at(length);
    let value = digits.parse::<u32>().ok().filter(|_| length <= 5)?;
    Some((value.into(), rest))
}
