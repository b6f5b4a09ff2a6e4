//! Integer relations. They are guesses, for the caller to prove.

use super::reduce;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::gcd::height;
use crate::algebra::ring::Ring;

/// Integers whose combination of the values may be zero, and that are much shorter than chance would give.
pub fn relation(values: &[BigBall], bits: usize) -> Option<Vec<Integer>> {
    let largest = |size: fn(&BigBall) -> Magnitude| values.iter().map(size).fold(Magnitude::ZERO, Magnitude::max);
    let top = largest(BigBall::upper).parts().1;
    let accuracy = (top - largest(BigBall::radius).parts().1).min(bits as i64);
    let row = |(n, x): (usize, &BigBall)| {
        let (re, im, _) = x.shifted(accuracy - top).rounded();
        (0..values.len()).map(|k| u8::from(k == n).into()).chain([re, im]).collect()
    };
    let mut rows: Vec<Vec<Integer>> = values.iter().enumerate().map(row).collect();
    reduce(&mut rows, values.len() + 2);
    let weights = &rows[0][..values.len()];
    let sum = BigBall::sum(weights.iter().zip(values).map(|(n, x)| x.mul(&BigBall::exact(n.clone()))));
    let is_short = ((height(weights) + 2) * values.len() + 24) as i64 <= accuracy;
    (is_short && !sum.excludes_zero()).then(|| weights.to_vec())
}
