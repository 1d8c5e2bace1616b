//! How well a name explains what was typed, if the finger or the spelling slipped.
//!
//! A cost is the negative logarithm of a likelihood, so costs add up and less is better.

use super::catalogue::search::{Place, WORD_BREAKS};
use super::keys::{Keys, Touch};
use crate::language::text::normalise;

/// How far a finger scatters around the middle of the key that it aims at, in keys.
const SCATTER: f32 = 0.28;

/// A touch in the very middle of the key beside the right one. No other slip costs less without a
/// touch to vouch for it.
pub(super) const NEXT_KEY: f32 = 1.0 / (2.0 * SCATTER * SCATTER);

/// Even on the line between two keys, the letter that was typed comes first.
const ANY_SLIP: f32 = 0.1;
/// A letter typed twice, or a double letter typed once.
const DOUBLED: f32 = 7.4;
const SWAPPED: f32 = 7.5;
const MISSING: f32 = 7.7;
const WRONG: f32 = 8.0;
const EXTRA: f32 = 8.0;
/// People seldom misspell the first letter.
const AT_START: f32 = 1.5;

/// Anything longer is a text of the user's own, and no slip on the way to a name.
const MOST_LETTERS: usize = 24;
/// How many letters can be missing or extra.
const DRIFT: usize = 2;

struct Letter {
    typed: char,
    /// What it costs if another letter was meant, where that is less than [`WRONG`].
    near: Vec<(char, f32)>,
}

/// Typed letters, to be compared with many names.
pub(super) struct Slips {
    letters: Vec<Letter>,
}

impl Slips {
    /// `touches` has one touch for each character of `typed`. Any that it lacks were in the middle.
    pub(super) fn new(typed: &str, keys: Keys, touches: &[Touch]) -> Self {
        let plain = |c: char| normalise(c.encode_utf8(&mut [0; 4]));
        let mut letters = Vec::new();
        for (at, typed) in typed.chars().enumerate().take(MOST_LETTERS + 1) {
            let key = typed.to_lowercase().next().unwrap_or(typed);
            let others = keys.others(key, touches.get(at).copied().unwrap_or_default());
            let mut near: Vec<_> = others
                .map(|(other, further)| (other, further.max(0.0) * NEXT_KEY + ANY_SLIP))
                .filter(|&(_, cost)| cost < WRONG)
                .filter_map(|(other, cost)| Some((plain(other).chars().next()?, cost)))
                .collect();
            near.sort_unstable_by(|a, b| a.1.total_cmp(&b.1));
            let spelled = if typed == ' ' {
                " ".into()
            } else {
                plain(typed)
            };
            letters.extend(spelled.chars().map(|typed| Letter {
                typed,
                near: std::mem::take(&mut near),
            }));
        }
        Self { letters }
    }

    /// The most that slips may cost. The more is typed, the less a name can fit it by chance.
    pub(super) fn allowance(&self) -> f32 {
        match self.letters.len() {
            1 | 2 => NEXT_KEY + 2.0 * ANY_SLIP,
            3..=7 => NEXT_KEY + WRONG + 2.0 * ANY_SLIP,
            8..=MOST_LETTERS => 2.0 * WRONG + ANY_SLIP,
            _ => 0.0,
        }
    }

    /// How much more than the best explanation another may cost and still be worth offering.
    pub(super) fn margin(&self) -> f32 {
        match self.letters.len() {
            ..=3 => NEXT_KEY + 2.0 * ANY_SLIP,
            _ => WRONG + ANY_SLIP,
        }
    }

    /// The cost of the slips on the way to the start of the normalised `name`, and to each of its
    /// later words, where that is no more than `most` gives for the place.
    pub(super) fn costs<'a>(
        &'a self,
        name: &'a str,
        most: impl Fn(Place) -> f32 + 'a,
    ) -> impl Iterator<Item = (Place, f32)> + 'a {
        let breaks = (name.bytes().enumerate()).filter(|(_, c)| WORD_BREAKS.contains(&(*c).into()));
        let later = breaks.map(|(at, _)| (Place::LaterWord, &name[at + 1..]));
        let starts = [(Place::Start, name)].into_iter().chain(later);
        starts.filter_map(move |(place, rest)| Some((place, self.cost(rest, most(place))?)))
    }

    /// The cheapest way to have typed these letters for a start of `name`: an edit distance, with
    /// a row for each letter of the name and a column for each typed one.
    fn cost(&self, name: &str, most: f32) -> Option<f32> {
        let count = self.letters.len();
        if most <= 0.0 || count > MOST_LETTERS {
            return None;
        }
        // Of three letters, too little is left if the first and another are both wrong.
        let is_doubtful = count <= 3 && !name.starts_with(self.letters.first()?.typed);
        let most = if is_doubtful { most.min(WRONG) } else { most };
        let mut rows = [[f32::INFINITY; MOST_LETTERS + 1]; 3];
        rows[0][0] = 0.0;
        rows[0][1] = EXTRA + AT_START;
        let (mut best, mut before, mut least_above) = (f32::INFINITY, '\0', 0.0);
        for (meant, row) in name.chars().zip(1..=count + DRIFT) {
            let [here, above, two_above] = [row % 3, (row + 2) % 3, (row + 1) % 3];
            let at_start = if row == 1 { AT_START } else { 0.0 };
            let missing = at_start + if meant == before { DOUBLED } else { MISSING };
            let (first, last) = (row.saturating_sub(DRIFT), count.min(row + DRIFT));
            rows[here] = [f32::INFINITY; MOST_LETTERS + 1];
            let mut least = f32::INFINITY;
            for column in first..=last {
                let mut cost = rows[above][column] + missing;
                if let [earlier @ .., letter] = &self.letters[..column] {
                    let earlier = earlier.last().map(|it| it.typed);
                    let replaced = letter.cost_for(meant).unwrap_or(WRONG + at_start);
                    let extra = if earlier == Some(letter.typed) {
                        DOUBLED
                    } else {
                        EXTRA
                    };
                    cost = cost.min(rows[above][column - 1] + replaced);
                    cost = cost.min(rows[here][column - 1] + extra);
                    if earlier == Some(meant) && letter.typed == before {
                        cost = cost.min(rows[two_above][column - 2] + SWAPPED);
                    }
                }
                rows[here][column] = cost;
                least = least.min(cost);
            }
            best = best.min(rows[here][count]);
            // A swap reaches over one row.
            if least.min(least_above + SWAPPED) > most.min(best) {
                break;
            }
            (before, least_above) = (meant, least);
        }
        (best <= most).then_some(best)
    }
}

impl Letter {
    fn cost_for(&self, meant: char) -> Option<f32> {
        if meant == self.typed || matches!((meant, self.typed), (' ', '-') | ('-', ' ')) {
            return Some(0.0);
        }
        let near = self.near.iter().find(|(other, _)| *other == meant);
        near.map(|&(_, cost)| cost)
    }
}
