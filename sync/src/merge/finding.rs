//! Which of the server's items each record stands for.

use std::collections::{HashMap, HashSet};

use shopper_core::sharing::{Line, Pairs, Part, Record, Unseen};
use shopper_core::Language;

use super::parts::{Parts, PATIENCE};
use super::sides::Sides;

/// Whether an add has been missed so often that it is not there. One that the server may yet make
/// gets longer: more reads than one sync makes.
pub(super) fn is_overdue(unseen: &Unseen) -> bool {
    unseen.misses
        >= PATIENCE
            * if unseen.is_accepted && !unseen.is_made {
                2
            } else {
                1
            }
}

/// For each record, the place of its item among the server's, which `theirs` shows as lines.
///
/// Most are found by their id. Home Assistant tells nobody the id of a new item, and Bring!
/// changes it with the name, so those are found among the new items by the text that was sent.
pub(super) fn find(sides: &Sides, records: &[Record], theirs: &[Line]) -> Vec<Option<usize>> {
    let ids = sides.server.iter().map(|item| item.id.as_str());
    let places: HashMap<&str, usize> = ids.zip(0..).collect();
    let by_id = |record: &Record| places.get(record.id.as_str()).copied();
    let found: Vec<_> = records.iter().map(by_id).collect();
    if found.iter().all(Option::is_some) {
        return found;
    }

    let expected: Vec<Line> = records
        .iter()
        .map(|it| as_last_sent(it, sides.language))
        .collect();
    let mut pairs = Pairs::new(&expected, theirs, sides.language);
    for (record, item) in found.into_iter().enumerate() {
        item.into_iter().for_each(|item| pairs.join(record, item));
    }
    let is_sought = |at: usize| records[at].unseen.is_some() || expected[at] != records[at].agreed;
    let is_on_watch = |at: usize| is_sought(at) && records[at].place.is_some();
    pairs.by_text(is_on_watch);

    // What the watch no longer wants gets removed once it is found. A late add is therefore
    // looked for only while it would be a second copy, never the last.
    let on_watch: HashSet<&str> = sides.watch.iter().map(|line| line.text.as_str()).collect();
    let is_late = |at: usize| records[at].unseen.as_ref().is_some_and(is_overdue);
    let is_copy = |at: usize| on_watch.contains(expected[at].text.as_str());
    pairs
        .by_text(|at| !sides.habits.adds_as_sent && is_sought(at) && (!is_late(at) || is_copy(at)));

    // Mealie parses what it is sent, and gives it back in its own words.
    pairs.by_name(is_on_watch);
    let is_accepted = |at: usize| {
        records[at]
            .unseen
            .as_ref()
            .is_some_and(|add| add.is_accepted)
    };
    pairs.by_word(|at| {
        !sides.habits.adds_as_sent && is_on_watch(at) && is_accepted(at) && !is_late(at)
    });
    pairs.partners()
}

/// The agreed line, with any new wording that is on its way to the server.
fn as_last_sent(record: &Record, language: Language) -> Line {
    let sent = record.sent.iter().map(|write| &write.part);
    let words = sent.filter(|part| !matches!(part, Part::Checked(_)));
    (words.fold(Parts::of(&record.agreed, language), Parts::with)).line(&[&record.agreed])
}
