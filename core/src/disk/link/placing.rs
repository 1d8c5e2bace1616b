//! Finding each record's line in a list file that may have changed since.

use std::collections::{HashMap, HashSet};

use super::pairs::{words, Pairs};
use super::record::{Line, Record};
use crate::Language;

/// Who may have changed the list since the records last saw it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Editor {
    /// One save of ours, which rewords a line where it stands.
    Shopper,
    /// Any program, any number of times.
    Unknown,
}

/// Gives each record the place of its line in `lines`. One that gets none was removed.
pub(crate) fn place(records: &mut Vec<Record>, lines: &[Line], editor: Editor, language: Language) {
    // Shopper notes each removal as it saves. So this file was lost or emptied by another
    // program, and with no records its items come back from the server.
    if lines.is_empty() && editor == Editor::Unknown {
        records.retain(|record| record.mine.is_none());
    }
    let last_seen =
        |record: &'_ Record| record.mine.clone().unwrap_or_else(|| record.agreed.clone());
    let seen: Vec<Line> = records.iter().map(last_seen).collect();
    let was_there = |at: usize| records[at].mine.is_some();
    let mut pairs = Pairs::new(&seen, lines, language);

    // Lines with one text keep their order while none of them comes or goes.
    let mut growth: HashMap<&str, isize> = HashMap::new();
    (lines.iter()).for_each(|line| *growth.entry(&line.text).or_default() += 1);
    let present = records.iter().filter_map(|record| record.mine.as_ref());
    present.for_each(|line| *growth.entry(&line.text).or_default() -= 1);
    pairs.in_order(|at| was_there(at) && growth[seen[at].text.as_str()] == 0);
    pairs.by_text(was_there);
    pairs.by_name(was_there);
    // The records with a line come first, in the order of their lines.
    let count = records
        .iter()
        .take_while(|record| record.mine.is_some())
        .count();
    pair_reworded(&mut pairs, &seen[..count], lines, editor);
    // An undo, or adding it again, takes back a removal that has not been sent.
    pairs.by_text(|at| !was_there(at));
    pairs.by_name(|at| !was_there(at));

    for (record, place) in records.iter_mut().zip(pairs.partners()) {
        // It is needed anew, so a tick or a removal on the server meanwhile does not count.
        record.agreed.checked |=
            record.mine.is_none() && place.is_some_and(|at| !lines[at].checked);
        record.place = place;
    }
    remember(records, lines);
}

/// Moves the records along with one of Shopper's own saves, which turns `before` into `after`.
pub(crate) fn follow(
    records: &mut Vec<Record>,
    before: &[Line],
    after: &[Line],
    editor: Editor,
    language: Language,
) {
    /// The id of a record that only holds a line for the moment. No server's id is like it.
    const STAND_IN: &str = "\0";
    place(records, before, Editor::Unknown, language);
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
    // Whoever wrote the text, it is Shopper that empties the list.
    let editor = if after.is_empty() {
        Editor::Shopper
    } else {
        editor
    };
    place(records, after, editor, language);
    records.retain(|record| record.id != STAND_IN);
}

/// Notes the line at each record's place, for the next time that it has to be found.
pub(crate) fn remember(records: &mut [Record], lines: &[Line]) {
    for record in records.iter_mut() {
        record.mine = record.place.map(|at| lines[at].clone());
    }
    records.sort_by_key(|record| record.place.unwrap_or(usize::MAX));
}

/// Takes a new line that stands where a lost one stood for the same item in other words.
///
/// A wrong guess could put someone's tick on a new item. So where it could as well be a removal
/// and an addition, the two lines must share a word.
fn pair_reworded(pairs: &mut Pairs, seen: &[Line], lines: &[Line], editor: Editor) {
    let (mut left, mut right) = (0, 0);
    while left < seen.len() {
        if let Some(partner) = pairs.partner(left) {
            (left, right) = (left + 1, partner + 1);
            continue;
        }
        let lost = (left..seen.len())
            .take_while(|&at| pairs.partner(at).is_none())
            .count();
        let new = (right..).take_while(|&at| pairs.is_free(at)).count();
        let is_sure = match editor {
            Editor::Shopper => lost <= new,
            // New items usually go at the end.
            Editor::Unknown => lost == 1 && new == 1 && right + 1 < lines.len(),
        };
        for (old, new) in (left..left + lost).zip(right..right + new) {
            let before = words(&seen[old], pairs.language);
            if is_sure
                || words(&lines[new], pairs.language)
                    .iter()
                    .any(|word| before.contains(word))
            {
                pairs.join(old, new);
            }
        }
        left += lost;
    }
}

/// How many of the watch's changes the server has yet to show. `records` have been placed.
pub(crate) fn count_waiting(records: &[Record], lines: &[Line]) -> usize {
    let is_waiting = |record: &&Record| match &record.mine {
        _ if record.unseen.is_some() => record.mine.is_some(),
        // A repeating task's tick and removal stay on the watch.
        Some(mine) if record.occurrence.is_some() => mine.text != record.agreed.text,
        Some(mine) => *mine != record.agreed,
        None => record.occurrence.is_none(),
    };
    let placed = records.iter().filter(|record| record.place.is_some());
    lines.len() - placed.count() + records.iter().filter(is_waiting).count()
}
