//! Keeps a spreadsheet from running a CSV cell as a formula, in a way that import undoes.
//!
//! An apostrophe goes before a cell that starts like a formula. Where the locale separates cells
//! by semicolons, a cell also starts after each of those.

use std::borrow::Cow;

const STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// Looks past apostrophes, so that text which has its own gets one more and keeps them.
fn is_risky(part: &str) -> bool {
    part.trim_start_matches(['\'', '"', ' '])
        .starts_with(STARTS)
}

pub fn guard(cell: &str) -> String {
    let mut guarded = String::with_capacity(cell.len());
    for part in cell.split_inclusive(';') {
        if is_risky(part) {
            guarded.push('\'');
        }
        guarded.push_str(part);
    }
    guarded
}

pub(in crate::format) fn unguard(cell: &str) -> Cow<'_, str> {
    if !cell.contains('\'') {
        return Cow::Borrowed(cell);
    }
    cell.split_inclusive(';')
        .map(|part| {
            part.strip_prefix('\'')
                .filter(|rest| is_risky(rest))
                .unwrap_or(part)
        })
        .collect()
}
