//! Putting back what another program's file lacks, or has as it was before someone asked anew.

use std::collections::HashSet;
use std::slice;

use shopper_core::sharing::{digest, Line, Past, Record};

use super::parts::one_line;
use super::sides::Sides;

/// How many digests of the past are kept. A week's shopping takes about a hundred.
const REMEMBERED: usize = 1000;

fn short_digest(lines: &[Line]) -> u32 {
    let whole = digest(lines);
    (whole ^ (whole >> 32)) as u32
}

/// Stands for a line's words and this tick.
fn line_digest(line: &Line, checked: bool) -> u32 {
    let text = line.text.clone();
    // A list of one line must not pass for that line.
    !short_digest(slice::from_ref(&Line { text, checked }))
}

/// The watch's lines with all that put back, which the records are moved on to.
///
/// A tick or a wording that the list has had before may come from an old copy. It ends a request
/// only in a file that is plainly an edit: one that differs in nothing but such lines, and is not
/// just what the list has been before.
pub(super) fn mend(sides: &Sides, records: &mut [Record]) -> Vec<Line> {
    let was = |digest: u32| sides.past.digests.contains(&digest);
    let differs = |record: &Record| {
        record.is_waiting() && record.displaced.as_ref().zip(record.place).is_none()
    };
    let is_old = records.iter().any(differs)
        || records.iter().filter(|it| it.place.is_some()).count() < sides.watch.len()
        || was(short_digest(sides.watch));
    let mut lines = sides.watch.to_vec();
    for record in records {
        let Some(own) = record.displaced.take() else {
            continue;
        };
        if let Some(place) = record.place {
            let line = &lines[place];
            if !is_old || own.checked || !was(line_digest(line, line.text == own.text)) {
                continue;
            }
            let both = one_line(line, &own, sides.language);
            if let Some(both) = both.or(line.checked.then(|| own.clone())) {
                (record.mine, lines[place]) = (Some(both.clone()), both);
                continue;
            }
        }
        (record.place, record.mine) = (Some(lines.len()), Some(own.clone()));
        lines.push(own);
    }
    lines
}

/// The past, once a merge has turned the list `before` into `after`. The server had `agreed`.
pub(super) fn past(earlier: &Past, agreed: &[Line], before: &[Line], after: &[Line]) -> Past {
    let stays = HashSet::<_>::from_iter(after.iter().map(|it| (&it.text, it.checked)));
    let gone = (agreed.iter().chain(before)).filter(|it| !stays.contains(&(&it.text, it.checked)));
    let mut new =
        Vec::from_iter(gone.flat_map(|it| [line_digest(it, false), line_digest(it, it.checked)]));
    new.extend([before, after].map(short_digest));
    // Each digest is kept once, at its newest place.
    let mut seen = HashSet::new();
    let newest_first = earlier.digests.iter().chain(&new).rev().copied();
    let mut digests = Vec::from_iter(newest_first.filter(|it| seen.insert(*it)).take(REMEMBERED));
    digests.reverse();
    Past { digests }
}
