//! Finding each record's line in a list file that may have changed since.

use std::collections::{HashMap, HashSet};

use super::intent::Intent;
use super::pairs::{words, Pairs};
use super::record::{Line, Record};
use super::ticks::Ticks;
use crate::Language;

/// Gives each record the place of its line in `lines`, if it has one. With an `intent`, the list
/// has been changed by that one save of Shopper's. Without one, it has been changed by `ticks` and
/// by any other program.
pub(crate) fn place(
    records: &mut [Record],
    lines: &[Line],
    intent: Option<&Intent>,
    ticks: &Ticks,
    language: Language,
) {
    let seen = Vec::from_iter(records.iter().map(|it| it.last_seen().clone()));
    let was_there = |at: usize| records[at].mine.is_some();
    let mut pairs = Pairs::new(&seen, lines, language);

    // Lines with one text keep their order while none of them comes or goes.
    let mut growth: HashMap<&str, isize> = HashMap::new();
    (lines.iter()).for_each(|line| *growth.entry(&line.text).or_default() += 1);
    let present = records.iter().filter_map(|record| record.mine.as_ref());
    present.for_each(|line| *growth.entry(&line.text).or_default() -= 1);
    pairs.in_order(|at| was_there(at) && growth[seen[at].text.as_str()] == 0);
    pairs.by_text(was_there);
    if let Some(intent) = intent {
        pairs.by_rewording(&intent.former, was_there);
    }
    pairs.by_name(was_there);
    // The records with a line come first, in the order of their lines.
    let count = (0..records.len()).take_while(|&at| was_there(at)).count();
    if intent.is_none_or(|it| it.is_whole_text) {
        guess_reworded(&mut pairs, &seen[..count], lines);
    }
    // An undo, or adding it again, takes back a removal that has not been sent.
    let was_removed = |at: usize| !was_there(at) && !records[at].is_hidden;
    pairs.by_text(was_removed);
    pairs.by_name(was_removed);

    for (record, place) in records.iter_mut().zip(pairs.partners()) {
        let line = place.map(|at| &lines[at]);
        match intent {
            Some(intent) => note_own_change(record, line, intent, ticks),
            None => note_outside_change(record, line, ticks),
        }
        record.was_bought = place.is_none()
            && (record.mine.as_ref()).map_or(record.was_bought, |mine| mine.checked);
        record.place = place;
    }
    remember(records, lines);
}

fn note_own_change(record: &mut Record, line: Option<&Line>, intent: &Intent, ticks: &Ticks) {
    if record.mine.as_ref() != line {
        record.displaced = None;
    }
    let is_asked_for = line.is_some_and(|Line { text, checked }| {
        let is_unticked = intent.unticked.contains(text) && !ticks.is_fresh(text);
        !checked && (is_unticked || intent.needed.contains(text))
    });
    if record.needed_by.is_some() && record.needed_by == intent.undoes {
        (record.is_needed_again, record.needed_by) = (false, None);
    } else if is_asked_for {
        record.needed_by = Some(intent.change).filter(|_| !record.is_needed_again);
        record.is_needed_again = true;
        // A tick or a removal before this request has ended those of others.
        record.is_theirs_too &= record.mine.as_ref().is_some_and(|mine| !mine.checked);
    }
}

fn note_outside_change(record: &mut Record, line: Option<&Line>, ticks: &Ticks) {
    let own = record.mine.clone().map(|mine| Line {
        checked: mine.checked || ticks.has(&mine.text),
        ..mine
    });
    if line.is_some_and(|it| !it.checked) && record.mine.as_ref().is_none_or(|it| it.checked) {
        (record.is_needed_again, record.needed_by) = (true, None);
    }
    record.displaced = (record.displaced.take().or(own)).filter(|own| Some(own) != line);
}

/// Moves the records along with one of Shopper's own saves, which turns `before` into `after`.
pub(crate) fn follow(
    records: &mut Vec<Record>,
    [before, after]: [&[Line]; 2],
    intent: &Intent,
    ticks: &Ticks,
    language: Language,
) {
    /// The id of a record that only holds a line for the moment. No server's id is like it.
    const STAND_IN: &str = "\0";
    place(records, before, None, ticks, language);
    // A line that has no record yet would pass for a rewording of a removed neighbour.
    let placed: HashSet<usize> = records.iter().filter_map(|record| record.place).collect();
    let stand_in = |at: usize| Record {
        place: Some(at),
        ..Record::new(STAND_IN.into(), before[at].clone())
    };
    records.extend(
        (0..before.len())
            .filter(|at| !placed.contains(at))
            .map(stand_in),
    );
    remember(records, before);
    place(records, after, Some(intent), ticks, language);
    records.retain(|record| record.id != STAND_IN);
}

/// Whether the last of `lines`, which reads `text` and has no line break, is the stump of a line
/// that they lack. It can have broken off in the item's text, or before that in one of `prefixes`.
pub(crate) fn is_stump(
    text: &str,
    records: &[Record],
    lines: &[Line],
    mut prefixes: impl Iterator<Item = String>,
) -> bool {
    let known = records
        .iter()
        .filter_map(|it| it.displaced.as_ref().or(it.mine.as_ref()));
    let mut lacking = HashSet::<_>::from_iter(known.map(|line| &line.text));
    let is_known = lines
        .last()
        .is_some_and(|last| lacking.contains(&last.text));
    lines.iter().for_each(|line| _ = lacking.remove(&line.text));
    let goes_on = |whole: &String| whole.starts_with(text);
    !is_known
        && !lacking.is_empty()
        && (lacking.into_iter().any(goes_on) || prefixes.any(|it| goes_on(&it)))
}

/// Notes the line at each record's place, for the next time that it has to be found.
pub(crate) fn remember(records: &mut [Record], lines: &[Line]) {
    for record in records.iter_mut() {
        record.mine = record.place.map(|at| lines[at].clone());
    }
    records.sort_by_key(|record| record.place.unwrap_or(usize::MAX));
}

/// Takes a new line that stands where a lost one stood for the same item, if it has only gained
/// words. A wrong guess loses nothing, as no tick holds for other words.
fn guess_reworded(pairs: &mut Pairs, seen: &[Line], lines: &[Line]) {
    let (mut left, mut right) = (0, 0);
    let language = pairs.language;
    let is_within = |short: &Line, long: &Line| {
        let (short, long) = (words(short, language), words(long, language));
        short[0] == long[0] || (short.len() > 1 && short[1..].iter().all(|it| long.contains(it)))
    };
    while left < seen.len() {
        if let Some(partner) = pairs.partner(left) {
            (left, right) = (left + 1, partner + 1);
            continue;
        }
        let lost = (left..seen.len())
            .take_while(|&at| pairs.partner(at).is_none())
            .count();
        let new = (right..).take_while(|&at| pairs.is_free(at)).count();
        for (old, new) in (left..left + lost).zip(right..right + new) {
            if is_within(&seen[old], &lines[new]) {
                pairs.join(old, new);
            }
        }
        left += lost;
    }
}

/// How many of the watch's changes the server has yet to show. `records` have been placed.
pub(crate) fn count_waiting(records: &[Record], lines: &[Line]) -> usize {
    let placed = records.iter().filter(|record| record.place.is_some());
    lines.len() - placed.count() + records.iter().filter(|it| it.is_waiting()).count()
}
