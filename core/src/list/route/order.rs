//! The aisle order that agrees best with some trips.
//!
//! Every two ticks of a trip are a vote on which of their two aisles comes first. One tick at a
//! wrong moment is then outvoted by the rest, and the time between ticks plays no part.

/// What a trip counts for, beside the one after it.
const FADING: f64 = 0.9;
/// The share of its pairs of aisles that a trip must have the other way round to go against an
/// order. One stray tick among seven aisles stays below it.
const AGAINST: f64 = 0.3;
/// Sums that differ by less are equal.
const TIE: f64 = 1e-9;

/// For two aisles `a` and `b`, `lead[a][b]` is how much speaks for `a` first, less what speaks
/// against it.
struct Votes {
    aisles: Vec<String>,
    lead: Vec<Vec<f64>>,
}

impl Votes {
    /// Among those of `aisles` that a trip has visited, in their order. The newest trip is last.
    fn count(aisles: &[String], trips: &[Vec<String>]) -> Self {
        let is_visited = |aisle: &&String| trips.iter().any(|trip| trip.contains(aisle));
        let aisles: Vec<String> = aisles.iter().filter(is_visited).cloned().collect();
        let mut lead = vec![vec![0.0; aisles.len()]; aisles.len()];
        let mut weight = 1.0;
        for trip in trips.iter().rev() {
            let place = |name| aisles.iter().position(|aisle| aisle == name);
            let ticks: Vec<usize> = trip.iter().filter_map(place).collect();
            // Many items make an aisle's place surer, but must not drown the other trips.
            let share = |aisle| (ticks.iter().filter(|&&it| it == aisle).count() as f64).sqrt();
            let shares: Vec<f64> = (0..aisles.len()).map(share).collect();
            for (at, &first) in ticks.iter().enumerate() {
                for &second in ticks[at..].iter().filter(|&&it| it != first) {
                    let vote = weight / (shares[first] * shares[second]);
                    lead[first][second] += vote;
                    lead[second][first] -= vote;
                }
            }
            weight *= FADING;
        }
        Self { aisles, lead }
    }

    /// The move of one aisle, from a place to another, that wins the most votes.
    fn best_move(&self, order: &[usize]) -> Option<(usize, usize)> {
        let (mut best, mut most) = (None, 0.0);
        for (from, &aisle) in order.iter().enumerate() {
            let mut consider = |places: &mut dyn Iterator<Item = usize>, sign: f64| {
                let mut gain = 0.0;
                for to in places {
                    gain += sign * self.lead[aisle][order[to]];
                    if gain > most + TIE {
                        (best, most) = (Some((from, to)), gain);
                    }
                }
            };
            consider(&mut (0..from).rev(), 1.0);
            consider(&mut (from + 1..order.len()), -1.0);
        }
        best
    }
}

/// Rearranges `order` for as long as that fits `trips` better. The aisles in `fixed`, and those
/// that no trip has visited, keep their places.
pub(super) fn improve(order: &mut [String], trips: &[Vec<String>], fixed: &[String]) {
    let free = order.iter().filter(|aisle| !fixed.contains(aisle));
    let votes = Votes::count(&free.cloned().collect::<Vec<_>>(), trips);
    let mut best: Vec<usize> = (0..votes.aisles.len()).collect();
    while let Some((from, to)) = votes.best_move(&best) {
        let aisle = best.remove(from);
        best.insert(to, aisle);
    }
    let places = order.iter_mut().filter(|it| votes.aisles.contains(it));
    for (place, aisle) in places.zip(best) {
        place.clone_from(&votes.aisles[aisle]);
    }
}

/// Whether `trip` went through at least three aisles, and clearly not in this `order`.
pub(super) fn goes_against(order: &[String], trip: Vec<String>) -> bool {
    let Votes { aisles, lead } = Votes::count(order, &[trip]);
    let pairs = (lead.iter().enumerate()).flat_map(|(first, leads)| &leads[first + 1..]);
    let reversed = pairs.clone().filter(|&&lead| lead < -TIE).count();
    aisles.len() >= 3 && reversed as f64 >= AGAINST * pairs.count() as f64
}
