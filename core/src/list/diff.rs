//! The changes that turn one sequence of rows into another.

use std::{collections::HashMap, hash::Hash};

/// Past this many scattered changes, replacing the stretch that holds them is quicker for a
/// view than replaying each.
const MOST_RUNS: usize = 64;

/// One step from the rows a view has to the rows it should have. Each index counts in the rows
/// as the steps before it left them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)] // The fields are described with their variants.
pub enum RowChange<T> {
    /// Another list was opened, and these are its rows.
    Reset(Vec<T>),
    /// `rows` go in before the row `at`.
    Insert { at: usize, rows: Vec<T> },
    /// `count` rows go, starting with the row `at`.
    Remove { at: usize, count: usize },
    /// The row `from` ends up as the row `to`.
    Move { from: usize, to: usize },
    /// The rows starting `at` now hold these values.
    Change { at: usize, rows: Vec<T> },
}

impl<T> RowChange<T> {
    /// Makes this change to `target`.
    ///
    /// # Panics
    /// If `target` is not the rows that the change was made for.
    pub fn apply(self, target: &mut Vec<T>) {
        match self {
            Self::Reset(rows) => *target = rows,
            Self::Insert { at, rows } => drop(target.splice(at..at, rows)),
            Self::Remove { at, count } => drop(target.drain(at..at + count)),
            Self::Move { from, to } => {
                let row = target.remove(from);
                target.insert(to, row);
            }
            Self::Change { at, rows } => drop(target.splice(at..at + rows.len(), rows)),
        }
    }
}

/// A row with an identity that is unique among its neighbours and outlasts changes to it.
pub(crate) trait Keyed: Clone + PartialEq {
    type Key<'a>: Eq + Hash
    where
        Self: 'a;

    fn key(&self) -> Self::Key<'_>;
}

pub(crate) fn diff<T: Keyed>(old: &[T], new: &[T]) -> Vec<RowChange<T>> {
    let same = |(a, b): &(&T, &T)| a.key() == b.key();
    let head = old.iter().zip(new).take_while(same).count();
    let tails = old[head..].iter().rev().zip(new[head..].iter().rev());
    let tail = tails.take_while(same).count();
    let (old_end, new_end) = (old.len() - tail, new.len() - tail);

    let (mut changes, kept) = rearrange(&old[head..old_end], &new[head..new_end], head);

    let pairs = (0..head)
        .map(|at| (at, at))
        .chain(kept.into_iter().map(|(from, to)| (head + from, head + to)))
        .chain((old_end..old.len()).zip(new_end..));
    let changed = pairs.filter_map(|(from, to)| (old[from] != new[to]).then_some(to));
    changes.extend(runs(changed).into_iter().map(|(at, count)| {
        let rows = new[at..at + count].to_vec();
        RowChange::Change { at, rows }
    }));
    changes
}

/// Where a row was and where it is now.
type Pair = (usize, usize);

/// The inserts, removals and moves, and the rows that outlast them.
fn rearrange<T: Keyed>(old: &[T], new: &[T], offset: usize) -> (Vec<RowChange<T>>, Vec<Pair>) {
    let places: HashMap<_, _> = old.iter().map(|row| row.key()).zip(0..).collect();
    let common: Vec<Pair> = (new.iter().zip(0..))
        .filter_map(|(row, to)| Some((*places.get(&row.key())?, to)))
        .collect();
    let mut kept = longest_in_order(&common);

    // One row out of order is a move. More are removed and inserted again.
    let mut moved = None;
    if kept.len() + 1 == common.len() {
        let to = common.iter().zip(&kept).take_while(|(a, b)| a == b).count();
        let from = common.iter().filter(|pair| pair.0 < common[to].0).count();
        moved = Some(RowChange::Move {
            from: offset + from,
            to: offset + to,
        });
        kept = common;
    }

    let gaps = |kept: &[Pair]| {
        let (mut gone, mut fresh) = (vec![true; old.len()], vec![true; new.len()]);
        for &(from, to) in kept {
            (gone[from], fresh[to]) = (false, false);
        }
        [gone, fresh].map(|marks| runs((0..marks.len()).filter(|&at| marks[at])))
    };
    let [mut removed, mut inserted] = gaps(&kept);
    if removed.len() + inserted.len() > MOST_RUNS {
        (kept, moved) = (Vec::new(), None);
        [removed, inserted] = gaps(&kept);
    }

    let removals = removed.into_iter().rev().map(|(at, count)| {
        let at = offset + at;
        RowChange::Remove { at, count }
    });
    let inserts = inserted.into_iter().map(|(at, count)| RowChange::Insert {
        at: offset + at,
        rows: new[at..at + count].to_vec(),
    });
    (removals.chain(moved).chain(inserts).collect(), kept)
}

/// The most pairs whose old places rise as their new ones do.
fn longest_in_order(pairs: &[Pair]) -> Vec<Pair> {
    let mut ends: Vec<usize> = Vec::new();
    let mut before = vec![None; pairs.len()];
    for (at, pair) in pairs.iter().enumerate() {
        let length = ends.partition_point(|&end| pairs[end].0 < pair.0);
        before[at] = length.checked_sub(1).map(|shorter| ends[shorter]);
        match ends.get_mut(length) {
            Some(end) => *end = at,
            None => ends.push(at),
        }
    }
    let chain = std::iter::successors(ends.last().copied(), |&at| before[at]);
    let mut longest: Vec<Pair> = chain.map(|at| pairs[at]).collect();
    longest.reverse();
    longest
}

/// Rising indexes as `(first, count)`.
fn runs(indexes: impl Iterator<Item = usize>) -> Vec<(usize, usize)> {
    let mut runs: Vec<(usize, usize)> = Vec::new();
    for at in indexes {
        match runs.last_mut() {
            Some((first, count)) if *first + *count == at => *count += 1,
            _ => runs.push((at, 1)),
        }
    }
    runs
}

#[cfg(test)]
mod tests {
    use proptest::{bool::weighted, collection::vec, prelude::*, sample::Index};

    use super::*;
    use crate::seeded;

    impl Keyed for (u32, bool) {
        type Key<'a> = u32;

        fn key(&self) -> u32 {
            self.0
        }
    }

    #[test]
    fn one_row_out_of_order_is_one_move() {
        let rows = |keys: [u32; 4]| keys.map(|key| (key, false));
        let changes = diff(&rows([1, 2, 3, 4]), &rows([1, 3, 4, 2]));
        assert!(matches!(changes[..], [RowChange::Move { from: 1, to: 3 }]));
    }

    #[test]
    fn replaying_a_diff_gives_the_new_rows() {
        let replay = |[mut old, new]: [Vec<(u32, bool)>; 2]| {
            for change in diff(&old, &new) {
                change.apply(&mut old);
            }

            assert_eq!(old, new);
        };
        seeded::check(900, [some_rows(12), some_rows(12)], replay);
        seeded::check(100, [some_rows(400), some_rows(400)], replay);
    }

    /// Most of `size` rows, with a few out of order.
    fn some_rows(size: usize) -> impl Strategy<Value = Vec<(u32, bool)>> {
        let rows = vec((weighted(0.8), weighted(0.25)), size);
        (rows, vec(any::<[Index; 2]>(), 0..3)).prop_map(|(rows, moves)| {
            let kept = (0..).zip(rows).filter(|(_, (is_there, _))| *is_there);
            let mut rows: Vec<_> = kept.map(|(key, (_, value))| (key, value)).collect();
            for [from, to] in moves.into_iter().take(rows.len()) {
                let row = rows.remove(from.index(rows.len()));
                rows.insert(to.index(rows.len() + 1), row);
            }
            rows
        })
    }
}
