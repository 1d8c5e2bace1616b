//! An exact sum of money, and the ways in which people write one.

use std::fmt;
use std::str::FromStr;

use serde::{de, Deserialize, Deserializer, Serialize, Serializer};

use crate::error::{Error, Result};
use crate::language::text;

/// Digits before the decimal mark. A longer number is more likely a barcode than a price.
const MOST_DIGITS: usize = 6;
/// No item costs more hundredths, so that the sum of a whole list cannot overflow.
const DEAREST: f64 = 1e13;
const MARKS: [char; 2] = ['.', ','];
/// What groups thousands and is never a decimal mark.
const GAPS: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];
/// Signs for hundredths, such as `¢` and `p`, are not among these: `99p` must not pass for 99.00.
const CURRENCIES: &str = "€ $ £ ¥ ₽ ₹ ₺ ₴ ₩ ₪ r$ us$ a$ c$ ca$ nz$ eur euro euros usd gbp chf fr \
    sek nok dkk kr pln zł zl czk kč huf ft ron lei rub руб р brl mxn cad aud nzd jpy inr uah грн";

/// A sum of money in hundredths, with no currency. It is displayed as `1.29`.
///
/// ```
/// use shopper_core::Price;
///
/// assert_eq!("1,29 €".parse::<Price>()?.to_string(), "1.29");
/// assert!("1,299".parse::<Price>().is_err());
/// # Ok::<(), shopper_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Price(pub(super) u64);

impl Price {
    /// `factor` times this, to the nearest hundredth.
    pub(crate) fn times(self, factor: f64) -> Self {
        Self((self.0 as f64 * factor).round().min(DEAREST) as u64)
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }

    /// Whether a sum that was rounded this many `times` could be `other`.
    pub(crate) fn is_near(self, other: Self, times: usize) -> bool {
        self.0.abs_diff(other.0) <= times as u64
    }

    /// Whether `word` names a currency.
    pub(crate) fn is_currency(word: &str) -> bool {
        let word = word.trim_end_matches('.').to_lowercase();
        !word.is_empty() && CURRENCIES.split(' ').any(|known| known == word)
    }

    /// A price as it was typed, or none for `""`.
    pub(crate) fn typed(text: &str) -> Result<Option<Self>> {
        (!text.trim().is_empty()).then(|| text.parse()).transpose()
    }
}

impl fmt::Display for Price {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}.{:02}", self.0 / 100, self.0 % 100)
    }
}

impl FromStr for Price {
    type Err = Error;

    /// Takes a point or a comma before the decimals, grouped thousands, and a currency at either end.
    fn from_str(written: &str) -> Result<Self> {
        read(written).map_err(|reason| Error::BadPrice {
            text: text::clean(&written.chars().take(40).collect::<String>()),
            reason,
        })
    }
}

impl Serialize for Price {
    fn serialize<S: Serializer>(&self, to: S) -> std::result::Result<S::Ok, S::Error> {
        to.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Price {
    fn deserialize<D: Deserializer<'de>>(from: D) -> std::result::Result<Self, D::Error> {
        String::deserialize(from)?
            .parse()
            .map_err(de::Error::custom)
    }
}

const MALFORMED: &str = "write it like 1.29 or 1,29";

fn read(written: &str) -> std::result::Result<Price, &'static str> {
    let number = number_in(written);
    let signs = ['-', '−', '–'];
    if !number.contains(|c: char| c.is_ascii_digit()) {
        return Err(MALFORMED);
    } else if number.starts_with(signs) || number.ends_with(signs) {
        return Err("it is negative");
    }

    // A mark that comes twice groups thousands.
    let mark = (number.rfind(MARKS)).filter(|&at| !number[..at].contains(&number[at..=at]));
    let (whole, decimals) = mark.map_or((number, ""), |at| (&number[..at], &number[at + 1..]));
    let digits = ungrouped(whole).filter(|_| is_digits(decimals));
    let digits = digits.ok_or(MALFORMED)?;
    if decimals.len() == 3 && is_first_group(whole) {
        return Err("its last three digits could be decimals or not; write it like 1.29 or 1290");
    } else if decimals.trim_end_matches('0').len() > 2 {
        return Err("it has more than two decimals");
    } else if digits.trim_start_matches('0').len() > MOST_DIGITS {
        return Err("it is a million or more");
    }
    let hundredths = digits.bytes().chain(decimals.bytes().chain(*b"00").take(2));
    Ok(Price(
        hundredths.fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0')),
    ))
}

/// `written` without what may stand around its number.
fn number_in(written: &str) -> &str {
    // Nothing stands around a stored price, and a start may read thousands of those.
    let is_digit = |c: char| c.is_ascii_digit();
    if written.starts_with(is_digit) && written.ends_with(is_digit) {
        return written;
    }
    let number = without_currency(written.trim());
    // Price tags write "2,-" for a round sum.
    let round = [",-", ".-", ":-", ",–", ".–"].map(|ending| number.strip_suffix(ending));
    round.into_iter().flatten().next().unwrap_or(number)
}

fn without_currency(text: &str) -> &str {
    let is_sign = |c: char| !c.is_ascii_digit() && !c.is_whitespace() && !".,-−–".contains(c);
    let after = text.trim_start_matches(is_sign);
    let before = text.trim_end_matches('.').trim_end_matches(is_sign);
    if Price::is_currency(&text[..text.len() - after.len()]) {
        // The full stop in "Fr. 2.50" is no decimal mark, but the one in "$.99" is.
        let is_word = text.starts_with(char::is_alphabetic);
        let rest = after.strip_prefix('.').filter(|_| is_word);
        rest.unwrap_or(after).trim_start()
    } else if Price::is_currency(&text[before.len()..]) {
        before.trim_end()
    } else {
        text
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_first_group(text: &str) -> bool {
    is_digits(text) && (1..=3).contains(&text.len()) && !text.starts_with('0')
}

/// The digits of a whole number, if its thousands are grouped properly or not at all.
fn ungrouped(whole: &str) -> Option<String> {
    let Some(gap) = whole.chars().find(|c| !c.is_ascii_digit()) else {
        return Some(whole.to_owned());
    };
    let mut groups = whole.split(gap);
    let is_grouped = (GAPS.contains(&gap) || MARKS.contains(&gap))
        && groups.next().is_some_and(is_first_group)
        && groups.all(|group| group.len() == 3 && is_digits(group));
    is_grouped.then(|| whole.replace(gap, ""))
}
