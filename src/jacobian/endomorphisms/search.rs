//! The matrices R of integers with MΠ = ΠR for some M, as lattice reduction finds them. They are numerical: balls can
//! refute such a matrix, and never confirm it.

use super::algebra::Algebra;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::dense::{self, Dense};
use crate::algebra::lattice::{relations, saturated};
use crate::algebra::ring::{Ring, Undecided};
use crate::jacobian::torus::{Torus, on_cycles};

/// With fewer bits the search for relations is not tried, as chance would give short ones too.
const LEAST_PLACES: i64 = 48;

/// The real and imaginary parts of the entries.
pub fn flattened(matrix: &[Vec<BigBall>]) -> Vec<BigBall> {
    matrix.iter().flatten().flat_map(|x| [x.real_part(), x.imaginary_part()]).collect()
}

/// The M of an endomorphism.
pub fn on_tangents(torus: &Torus, r: &[Vec<Integer>]) -> Result<Dense<BigBall>, Undecided> {
    let ([a, _], [image, _]) = (dense::halves(&torus.periods), dense::halves(&on_cycles(&torus.periods, r)));
    Ok(dense::product(&image, &dense::inverse(&a)?))
}

/// The accuracy of rows whose unit is 1, up to a cap that keeps the search quick.
fn places(rows: &[Vec<BigBall>], cap: usize) -> Result<usize, Undecided> {
    let places = (dense::accuracy(rows) as i64 - dense::size(rows).parts().1.max(0)).min(cap as i64);
    if places < LEAST_PLACES { Err(Undecided) } else { Ok(places as usize) }
}

/// Over the closure. With (I | τ)·R = (M | N), the condition is Mτ = N.
pub fn over_closure(torus: &Torus, bits: usize) -> Result<Algebra, Undecided> {
    let normal: Dense<BigBall> =
        dense::identity(3).into_iter().zip(&torus.tau).map(|(unit, row)| [&unit[..], row].concat()).collect();
    let residual = |n: usize| {
        let (row, column) = (n / 6, n % 6);
        let weight = |j: usize| {
            if column < 3 { torus.tau[column][j].clone() } else { BigBall::integer(-i32::from(j == column - 3)) }
        };
        flattened(&dense::from_fn(3, 3, |i, j| normal[i][row].mul(&weight(j))))
    };
    let rows: Dense<BigBall> = (0..36).map(residual).collect();
    Algebra::new(relations(&rows, places(&rows, bits / 2)?))
}

/// Those that are defined over Q, which are the ones with a rational M.
pub fn over_q(torus: &Torus, all: &Algebra) -> Result<Algebra, Undecided> {
    let mut rows = all.matrices().map(|r| Ok(flattened(&on_tangents(torus, &r)?))).collect::<Result<Dense<_>, _>>()?;
    rows.extend(dense::identity(18).into_iter().step_by(2));
    let found = relations(&rows, places(&rows, torus.bits)?);
    let elements: Dense<Integer> =
        found.iter().map(|weights| dense::combination(&weights[..all.rank()], &all.basis)).collect();
    if elements.is_empty() { Err(Undecided) } else { Algebra::new(saturated(&elements)) }
}
