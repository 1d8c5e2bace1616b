//! A line of an imported list that is clearly several products.

use super::wanted::{self, Fate, Found};
use crate::format::collect::Collector;
use crate::format::known::Known;
use crate::format::Detail;
use crate::item::{amount, note};
use crate::language::cues::{self, Cue};
use crate::language::text::normalise_with_accents;
use crate::language::words::{Role, Word};

/// A longer line is left whole, which bounds the work.
const LONGEST_LINE: usize = 1000;
const MOST_WORDS: usize = 5;

/// The items in the line with this `number`, if it is a request or a list of several.
pub(in crate::format) fn read(
    line: &str,
    is_lone_line: bool,
    number: usize,
    out: &mut Collector,
) -> Option<Vec<String>> {
    let Some(asked) = asked(line, out.known) else {
        return Some(
            listed(line, is_lone_line, out.known)?
                .into_iter()
                .map(str::to_owned)
                .collect(),
        );
    };
    out.skip_detail(Detail::Wording);
    let (items, others): (Vec<_>, Vec<_>) =
        asked.into_iter().partition(|it| it.fate == Fate::Wanted);
    others.iter().for_each(|it| out.skip_line(number, &it.text));
    Some(items.into_iter().map(|it| it.text).collect())
}

/// The pieces of `rice, lemons and tea`, in which every word but the "and" is kept.
fn listed<'a>(line: &'a str, is_lone_line: bool, known: Known) -> Option<Vec<&'a str>> {
    if line.len() > LONGEST_LINE || !line.contains([',', ';']) {
        return None;
    }
    let mut pieces = between_commas(line.trim_end_matches('.'));
    let last = pieces.pop()?;
    pieces.extend(around_and(last, known));
    pieces.retain(|piece| !piece.is_empty());
    let entries = Vec::from_iter(pieces.iter().map(|piece| product(piece, known)));
    let products = entries.iter().flatten().count();
    let has_amount = |piece| amount::split(piece, known.language()).amount.is_some();
    // "Oil, olive" is olive oil.
    let describes = |piece: &&str| product(&format!("{piece} {}", pieces[0]), known).is_some();
    let is_clear = match &entries[..] {
        [Some(_), Some(second)] => {
            // In a list with an item on each line, "200 g chocolate, milk" names a variety.
            has_amount(pieces[1])
                || (!matches!(second.role, Role::Flavour(_) | Role::Brand(_))
                    && (is_lone_line || !has_amount(pieces[0])))
        }
        _ => products >= 3 && 2 * products > pieces.len(),
    };
    let are_short = pieces
        .iter()
        .all(|it| note::split(it, known.language()).label.split(' ').count() <= MOST_WORDS);
    (is_clear && are_short && !pieces[1..].iter().all(describes)).then_some(pieces)
}

/// The items of `Could you get tea and jam?`, less the words around them.
fn asked(line: &str, known: Known) -> Option<Vec<Found>> {
    let word = |word: &str| cues::find(&normalise_with_accents(word), known.language());
    let is_joined = || line.contains(',') || line.split(' ').any(|it| word(it) == Some(Cue::And));
    if line.len() > LONGEST_LINE || line.split(' ').count() < 4 || !is_joined() {
        return None;
    }
    let found = wanted::find(line, known);
    let mut items = found.iter().filter(|it| it.fate == Fate::Wanted);
    (items.next()?.is_asked && items.next().is_some()).then_some(found)
}

/// A comma in a bracket or in "1,5 l" parts nothing.
fn between_commas(line: &str) -> Vec<&str> {
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, c) in line.char_indices() {
        depth += i32::from(c == '(') - i32::from(c == ')');
        let is_decimal = || {
            line[..at].ends_with(char::is_numeric) && line[at + 1..].starts_with(char::is_numeric)
        };
        if matches!(c, ',' | ';') && depth <= 0 && !is_decimal() {
            pieces.push(line[start..at].trim());
            start = at + 1;
        }
    }
    pieces.push(line[start..].trim());
    pieces
}

fn around_and<'a>(piece: &'a str, known: Known) -> Vec<&'a str> {
    let and = cues::and(known.language());
    let halves = [and, "&"].into_iter().find_map(|and| {
        let opened = piece
            .strip_prefix(&format!("{and} "))
            .map(|rest| ("", rest));
        opened.or_else(|| piece.split_once(&format!(" {and} ")))
    });
    let is_pair = || {
        cues::find(&normalise_with_accents(piece), known.language()).is_some()
            || product(piece, known).is_some()
    };
    let is_thing = |half: &str| half.is_empty() || product(half, known).is_some();
    match halves {
        Some((first, second))
            if first.is_empty() || (!is_pair() && is_thing(first) && is_thing(second)) =>
        {
            vec![first, second]
        }
        _ => vec![piece],
    }
}

fn product(piece: &str, known: Known) -> Option<Word> {
    let entry = known.entry(note::split(piece, known.language()).label, known.language());
    entry.filter(|it| it.is_product() && !matches!(it.role, Role::Hint(_)))
}
