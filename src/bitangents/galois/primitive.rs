//! A generator of K with a short polynomial.

use super::radicals::Floor;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::dice::SignedDice;
use crate::algebra::field::{Algebraic, PowerBasis, with_roots};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::wide::Wide;

/// How many combinations are drawn, and how many of the smallest have their polynomials compared.
const DRAWS: usize = 1500;
const FINALISTS: usize = 12;

/// A quadratic or cyclotomic field keeps its own generator. For the others this compares sums of a few short
/// integers, and multiples of a radical, whose polynomials often lack most of their terms.
pub fn power_basis(Floor { field, integers }: &Floor) -> Result<PowerBasis, Undecided> {
    let (tower, n) = (&field.tower, integers.len());
    let top = tower.steps.last().map_or_else(Algebraic::zero, |step| Algebraic::basis(tower, step.below));
    if tower.steps.len() < 2 {
        return PowerBasis::new(tower, top).ok_or(Undecided);
    }
    let multiples = |k: usize| -> Vec<Algebraic> {
        (0..n).filter(|&m| tower.exponents(m).nth(k) == Some(1)).map(|m| Algebraic::basis(tower, m)).collect()
    };
    let rough = |x: &Algebraic| field.images(x).iter().map(Ball::approximate).collect::<Vec<Wide>>();
    let mut dice = SignedDice(1);
    let mut finalists = Vec::new();
    for family in (0..tower.steps.len()).rev().take(3).map(multiples).chain([integers.clone()]) {
        let images: Vec<Vec<Wide>> = family.iter().map(rough).collect();
        let mut drawn = Vec::new();
        for draw in 0..DRAWS.min(20 * n * n) {
            let mut term = || {
                let (number, sign) = dice.roll();
                (number as usize % family.len(), sign)
            };
            let terms: Vec<(usize, i32)> = (0..=draw % 7).map(|_| term()).collect();
            let conjugate = |k: usize| Wide::sum(terms.iter().map(|&(m, sign)| images[m][k].times(sign)));
            let conjugates: Vec<Wide> = (0..n).map(conjugate).collect();
            let size = conjugates.iter().fold(Magnitude::ZERO, |sum, z| sum + z.square().modulus());
            // K is normal, so a number generates it when it differs from its other conjugates.
            if conjugates[1..].iter().all(|z| z.sub(&conjugates[0]).square().modulus() > size.shifted(-80)) {
                let (mantissa, exponent) = size.parts();
                drawn.push(((exponent, (mantissa * 1e9) as i64), terms));
            }
        }
        drawn.sort_by_key(|(size, _)| *size);
        drawn.dedup_by_key(|(size, _)| *size);
        let sum = |terms: &[(usize, i32)]| Algebraic::sum(terms.iter().map(|&(m, sign)| family[m].times(sign)));
        finalists.extend(drawn.iter().take(FINALISTS).map(|(_, terms)| sum(terms)));
    }
    let length = |c: &BigBall| if c.excludes_zero() { c.upper().parts().1 + 16 } else { 0 };
    finalists.sort_by_cached_key(|x| with_roots(&field.images(x)).0.coefficients().iter().map(length).sum::<i64>());
    finalists.into_iter().find_map(|x| PowerBasis::new(tower, x)).ok_or(Undecided)
}
