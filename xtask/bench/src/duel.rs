//! Compares two timings on a machine whose speed changes from moment to moment.

use std::time::{Duration, Instant};

const FEWEST_ROUNDS: usize = 8;
const LEAST_TIME: Duration = Duration::from_secs(2);

/// Medians over all rounds.
pub struct Duel {
    /// The first contestant's time.
    pub first: f64,
    /// The second's time as a multiple of the first's in the same round.
    pub ratio: f64,
}

/// Runs the two back to back, each going first in every other round. Each returns its own time.
///
/// Their best times would not do: only one of them may have met a quiet moment.
pub fn duel(first: impl Fn() -> f64, second: impl Fn() -> f64) -> Duel {
    let (mut rounds, start) = (Vec::new(), Instant::now());
    while rounds.len() < FEWEST_ROUNDS || start.elapsed() < LEAST_TIME {
        let [a, b, c, d] = [first(), second(), second(), first()];
        rounds.extend([(a, b / a), (d, c / d)]);
    }
    let (firsts, ratios) = rounds.into_iter().unzip();
    Duel { first: median(firsts), ratio: median(ratios) }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[(values.len() - 1) / 2].midpoint(values[values.len() / 2])
}

/// Seconds for each byte of `text`.
pub fn time_per_byte(text: &str, work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() / text.len() as f64
}
