//! Finding each record's line in a list file that may have changed since.

use std::collections::{HashMap, HashSet};

use super::intent::Intent;
use super::pairs::{words, Pairs};
use super::record::{Line, Record};
use crate::Language;

/// Who may have changed the list since the records last saw it.
#[derive(Clone, Copy)]
pub(crate) enum Editor<'a> {
    /// One save of ours.
    Shopper(&'a Intent),
    /// Any program, any number of times.
    Unknown,
}

/// Gives each record the place of its line in `lines`. One that gets none was removed.
pub(crate) fn place(records: &mut Vec<Record>, lines: &[Line], editor: Editor, language: Language) {
    // Shopper notes each removal as it saves. So this file was lost or emptied by another
    // program, and with no records its items come back from the server.
    if lines.is_empty() && matches!(editor, Editor::Unknown) {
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
    if let Editor::Shopper(intent) = editor {
        pairs.by_rewording(&intent.former, was_there);
    }
    pairs.by_name(was_there);
    // The records with a line come first, in the order of their lines.
    let count = (0..records.len()).take_while(|&at| was_there(at)).count();
    let guessed = match editor {
        Editor::Shopper(_) => HashSet::new(),
        Editor::Unknown => guess_reworded(&mut pairs, &seen[..count], lines),
    };
    // An undo, or adding it again, takes back a removal that has not been sent.
    let was_removed = |at: usize| !was_there(at) && !records[at].is_hidden;
    pairs.by_text(was_removed);
    pairs.by_name(was_removed);

    for (record, place) in records.iter_mut().zip(pairs.partners()) {
        let was_open = record.mine.as_ref().is_some_and(|mine| !mine.checked);
        let is_asked_for = |at: usize| match editor {
            Editor::Shopper(intent) => intent.needed.contains(&lines[at].text),
            // A wrong guess must not put someone's tick on a new item.
            Editor::Unknown => guessed.contains(&at),
        };
        let open = place.filter(|&at| !lines[at].checked);
        let is_asked = open.is_some_and(|at| !was_open || is_asked_for(at));
        let by = record.needed_by.filter(|_| record.is_needed_again);
        (record.is_needed_again, record.needed_by) = match editor {
            Editor::Shopper(intent) if by.is_some() && by == intent.undoes => (false, None),
            Editor::Shopper(intent) if is_asked && !record.is_needed_again => {
                (true, Some(intent.change))
            }
            _ => (
                is_asked || (open.is_some() && record.is_needed_again),
                by.filter(|_| !is_asked),
            ),
        };
        record.was_bought = place.is_none()
            && (record.mine.as_ref()).map_or(record.was_bought, |mine| mine.checked);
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
    let nothing = Intent::default();
    let editor = match after.is_empty() {
        true => Editor::Shopper(&nothing),
        false => editor,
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

/// Takes a new line that stands where a lost one stood for the same item, if it has only gained
/// or lost words. Returns the places of those lines.
fn guess_reworded(pairs: &mut Pairs, seen: &[Line], lines: &[Line]) -> HashSet<usize> {
    let (mut left, mut right, mut guessed) = (0, 0, HashSet::new());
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
            if is_within(&seen[old], &lines[new]) || is_within(&lines[new], &seen[old]) {
                pairs.join(old, new);
                guessed.insert(new);
            }
        }
        left += lost;
    }
    guessed
}

/// How many of the watch's changes the server has yet to show. `records` have been placed.
pub(crate) fn count_waiting(records: &[Record], lines: &[Line]) -> usize {
    let placed = records.iter().filter(|record| record.place.is_some());
    lines.len() - placed.count() + records.iter().filter(|it| it.is_waiting()).count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::list::edit::{self, Edit};
    use crate::Entry;

    /// What becomes of the line of a record for `text` in one save.
    fn followed(text: &str, edits: &[Edit]) -> Option<String> {
        let mut entries = vec![Entry::new(text, None, false)];
        let before = Line::all(&entries);
        let mut records = vec![Record::new("id".into(), before[0].clone())];
        edit::apply(&mut entries, edits);
        let intent = Intent::of(edits, 1, None, Language::ENGLISH);
        let (after, editor) = (Line::all(&entries), Editor::Shopper(&intent));
        follow(&mut records, &before, &after, editor, Language::ENGLISH);
        records.remove(0).mine.map(|line| line.text)
    }

    #[test]
    fn in_one_save_only_a_rewording_is_a_rewording() {
        let open = |text| Entry::new(text, None, false);
        let reword = |from, to| Edit::new(Some(&open(from)), Some(open(to)));
        for (old, new) in [("Tea", "Nappies"), ("Tea", "Tea towels")] {
            let replace = [
                Edit::new(Some(&open(old)), None),
                Edit::new(None, Some(open(new))),
            ];
            assert_eq!(followed(old, &replace), None);
            assert_eq!(followed(old, &[reword(old, new)]).unwrap(), new);
        }
    }
}
