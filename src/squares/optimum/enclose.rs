//! An optimum of a given rank, solved by Newton's method and proved by Krawczyk's test.
//!
//! If the block of G and W are positive definite, both matrices are semidefinite. A direction along an optimal face would
//! kill K, and so lie in the kernel of the Jacobian: the optimum is unique.

use std::cmp::Ordering;

use super::block::Block;
use super::conditions::{Chart, Conditions};
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::convex::{Estimate, Real};
use crate::algebra::dense::inverse;
use crate::algebra::krawczyk::krawczyk;
use crate::algebra::ring::Undecided;
use crate::algebra::vector::dot;

/// Near a regular optimum each step doubles the correct bits, so these reach any precision.
const MAX_NEWTON_STEPS: usize = 30;

/// A unique optimum on a block, at which the ranks of G and Y add up to its size.
pub(super) struct Enclosed {
    pub rank: usize,
    /// G is definite on the first `rank` of these indices, and Y on the others.
    pub order: Vec<usize>,
    pub x: Vec<BigBall>,
    /// Y, row by row.
    pub dual: Vec<BigBall>,
}

pub(super) fn is_positive<B: Ball>(x: &B) -> bool {
    x.sign() == Ok(Ordering::Greater)
}

/// The last point of Newton's method, and an approximate inverse of the Jacobian there.
fn newton<R: Real>(
    conditions: &Conditions<R>,
    chart: &Chart<R>,
    mut x: Vec<R>,
    bits: usize,
) -> Result<(Vec<R>, Vec<Vec<R>>), Undecided> {
    let mut last = Magnitude::INFINITY;
    for _ in 0..MAX_NEWTON_STEPS {
        let evaluation = conditions.at(chart, &x)?;
        let inverse = inverse(&conditions.jacobian(chart, &evaluation))?;
        let values = conditions.values(chart, &evaluation);
        let step: Vec<R> = inverse.iter().map(|row| dot(row, &values)).collect();
        x.iter_mut().zip(&step).for_each(|(x, step)| *x = x.sub(step));
        let length = step[R::pivot(&step)?].to_big().upper();
        if length < Magnitude::power_of_two(8 - bits as i64) || length > last.shifted(-2) {
            return Ok((x, inverse));
        }
        last = length;
    }
    Err(Undecided)
}

/// The optimum near an estimate, if it has this rank. Floats of the kind R find it, and balls of the kind B prove it.
pub(super) fn prove<R: Real, B: Ball>(
    block: &Block,
    estimate: &Estimate,
    rank: usize,
    bits: usize,
) -> Result<Enclosed, Undecided> {
    let (exact, [primal, dual], order) = (block.conditions(|x| x.ball(bits)), block.exponents, &estimate.order[..]);
    let reals = |balls: &[BigBall], exponent: i64| {
        balls.iter().map(|x| R::from_big(&x.shifted(-exponent), bits)).collect::<Vec<R>>()
    };
    let chart = Chart { order, rank, is_positive: Some(R::is_positive) };
    let start = chart.unknowns(&reals(&estimate.x, primal), &reals(&estimate.dual, dual));
    let (x, inverse) = newton(&exact.map(|x| R::from_big(x, bits)), &chart, start, R::bits(bits))?;

    let points = |reals: &Vec<R>| reals.iter().map(|x| x.to_ball::<B>(bits)).collect::<Vec<B>>();
    let (conditions, chart) =
        (exact.map(|x| B::from_big(x, bits)), Chart { order, rank, is_positive: Some(is_positive) });
    let (x, inverse): (_, Vec<_>) = (points(&x), inverse.iter().map(points).collect());
    let values = conditions.values(&chart, &conditions.at(&chart, &x)?);
    let step: Vec<B> = inverse.iter().map(|row| dot(row, &values)).collect();
    let jacobian = |at: &[B]| Ok(conditions.jacobian(&chart, &conditions.at(&chart, at)?));
    // The polydisc is its own conjugate, so its one zero is real.
    let zero = krawczyk(&x, &inverse, &step, Magnitude::power_of_two(-(bits as i64)), jacobian)?;
    let found = conditions.at(&chart, &zero.coordinates)?;
    let restored = |balls: &[B], exponent| balls.iter().map(|x| x.to_big().shifted(exponent)).collect();
    let x = restored(&zero.coordinates[..block.gains.len()], primal);
    Ok(Enclosed { rank, order: order.into(), x, dual: restored(&found.dual, dual) })
}
