//! Integer relations. They are guesses, for the caller to prove.

use super::reduce::{reduce, reduce_unequal};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::dense::{Dense, combination, identity};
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

/// A basis of the short whole vectors whose combination of the rows may be zero. The rows are real, and are scaled
/// to be known to 2^−`accuracy`. The search sees three quarters of that, and the rest tests what it finds.
pub fn relations(rows: &[Vec<BigBall>], accuracy: usize) -> Dense<Integer> {
    let (count, seen) = (rows.len(), 3 * accuracy / 4);
    let scaled = |row: &Vec<BigBall>| row.iter().map(|x| x.shifted(seen as i64).rounded().0).collect::<Vec<_>>();
    let mut lattice: Dense<Integer> =
        identity(count).into_iter().zip(rows).map(|(unit, row)| [unit, scaled(row)].concat()).collect();
    reduce_unequal(&mut lattice, count + rows[0].len());
    let holds = |weights: &Vec<Integer>| {
        let balls: Vec<BigBall> = weights.iter().cloned().map(BigBall::exact).collect();
        height(weights) < seen && !combination(&balls, rows).iter().any(BigBall::excludes_zero)
    };
    lattice.into_iter().map(|row| row[..count].to_vec()).filter(holds).collect()
}
