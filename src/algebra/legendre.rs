//! The nodes and weights of Gauss–Legendre quadrature on [−1, 1], as balls.
//!
//! Bonnet's recurrence runs in fixed point. By Johansson and Mezzarobba, "Fast and rigorous arbitrary-precision
//! computation of Gauss–Legendre quadrature nodes and weights", errors of ε in each step make one of at most
//! (n + 1)(n + 2)ε/4 in Pₙ. Here ε is three units.

use std::f64::consts::PI;

use super::Integer;
use super::ball::{Ball, BigBall, Magnitude};
use super::precision::Halt;
use super::ring::{Ring, Scalar, Undecided};
use crate::error::Error;

/// Pₙ and Pₙ₋₁ at x/2^places, in the same units.
fn values(n: usize, x: &Integer, places: usize) -> [Integer; 2] {
    let (mut last, mut before) = (x.clone(), Integer::ONE << places);
    for k in 1..n as u32 {
        let next = (((x * &last) >> places) * (2 * k + 1) - before * k) / (k + 1);
        (last, before) = (next, last);
    }
    [last, before]
}

/// The root that is `index` places from 1, to about 50 bits.
fn rough_root(n: usize, index: usize) -> f64 {
    let step = |x: f64, _| {
        let next = |[last, before]: [f64; 2], k: f64| [((2.0 * k + 1.0) * x * last - k * before) / (k + 1.0), last];
        let [last, before] = (1..n).map(|k| k as f64).fold([x, 1.0], next);
        x - last * (1.0 - x * x) / (n as f64 * (before - x * last))
    };
    (0..4).fold(libm::cos(PI * (index as f64 + 0.75) / (n as f64 + 0.5)), step)
}

/// A root and its weight. On [−1, 1] the second and third derivatives of Pₙ are at most n⁴ and n⁶.
fn node(n: usize, index: usize, bits: usize) -> Result<[BigBall; 2], Undecided> {
    let spare = 3 * n.ilog2() as usize + 8;
    let mut ladder = vec![bits + 2 * spare];
    while ladder[0] > 72 + spare {
        ladder.insert(0, (ladder[0] + spare) / 2);
    }
    let (mut x, mut held) = (Integer::from((rough_root(n, index) * (1u64 << 52) as f64) as i64), 52);
    let places = ladder.pop().expect("it has a rung").max(held);
    for rung in ladder.into_iter().filter(|&rung| rung > 52) {
        x <<= rung - held;
        let [last, before] = values(n, &x, rung);
        let span = (Integer::ONE << rung) - (x.square() >> rung);
        x -= &last * span / ((before - ((&x * &last) >> rung)) * n);
        held = rung;
    }
    x <<= places - held;
    // The last of Newton's steps is the proof.
    let (ball, size) = (|m: &Integer| BigBall::from_integer(m, places + 2).shifted(-(places as i64)), n as f64);
    let error = Magnitude::new((size + 1.0) * (size + 2.0), -(places as i64));
    let ([last, before], x) = (values(n, &x, places).map(|value| ball(&value).widened(error)), ball(&x));
    let (n, over_span) = (n as i32, BigBall::one().sub(&x.square()).inverse()?);
    let slope = before.sub(&x.mul(&last)).times(n).mul(&over_span);
    let bend = x.mul(&slope).double().sub(&last.times(n).times(n + 1)).mul(&over_span);
    let (step, square) = (last.over(&slope)?, size * size);
    let reach = step.upper().shifted(1);
    let error = ((reach * reach).scaled(square * square) / slope.lower()).up();
    if error > reach.shifted(-1) || (x.upper() + reach).up() >= Magnitude::ONE {
        return Err(Undecided);
    }
    let step = step.widened(error);
    let root = x.sub(&step);
    let slope = slope.sub(&bend.mul(&step)).widened((reach * reach).scaled(square * square * square).up());
    let weight = BigBall::one().sub(&root.square()).mul(&slope.square()).inverse()?.double();
    Ok([root, weight])
}

/// The positive nodes of the rule with an even number `n` of them, descending, each with its weight.
pub fn rule(n: usize, bits: usize, tick: &mut dyn FnMut() -> Result<(), Error>) -> Result<Vec<[BigBall; 2]>, Halt> {
    let mut nodes: Vec<[BigBall; 2]> = Vec::with_capacity(n / 2);
    for index in 0..n / 2 {
        tick()?;
        let found = node(n, index, bits)?;
        // So they are n/2 different roots.
        if found[0].sign()?.is_lt() || nodes.last().is_some_and(|[last, _]| last.lower() <= found[0].upper()) {
            return Err(Halt::Undecided);
        }
        nodes.push(found);
    }
    Ok(nodes)
}

#[cfg(test)]
#[test]
fn a_rule_is_exact_below_twice_its_size() {
    for (n, bits) in [(2, 40), (6, 100), (40, 64), (96, 400)] {
        let nodes = rule(n, bits, &mut || Ok(())).unwrap();
        let miss = |k: usize| {
            let sum = BigBall::sum(nodes.iter().map(|[x, weight]| x.power(k).mul(weight)));
            sum.times(k as i32 + 1).sub(&BigBall::one())
        };
        for k in [0, n, 2 * n - 2] {
            assert!(!miss(k).excludes_zero() && miss(k).radius() < Magnitude::power_of_two(8 - bits as i64), "{n}");
        }
        assert!(n == 40 || miss(2 * n).excludes_zero());
    }
}
