//! Choices among algebraic numbers that never end in a tie.
//!
//! "The largest entry" cannot be found with balls, because a symmetric curve has entries of equal
//! modulus and no precision separates them. So comparisons are weighted by the transcendental
//! number ε = 2⁻⁸ + 2⁻¹⁶ + 2⁻³² + … (Kempner, 1916). No polynomial with algebraic coefficients
//! vanishes at ε, so each comparison is strict, and enough precision decides it. The outcome then
//! depends on the true values alone: not on the precision, the search or the platform.
//!
//! Labels and scalings are defined by these rules, so they must never change.

use std::cmp::Ordering;

use super::wide::Wide;
use super::{Ball, Magnitude};
use crate::algebra::ring::Undecided;

/// 1 − ε, within 2⁻⁵³.
const DISCOUNT: f64 = 1.0 - 1.0 / 256.0 - 1.0 / 65_536.0 - 1.0 / 4_294_967_296.0;

fn epsilon<B: Ball>(bits: usize) -> B {
    let terms = (3..=bits.max(1).ilog2()).map(|k| B::from_wide(Wide::new(1.0, 0.0, -(1 << k)), bits));
    B::sum(terms).widened(Magnitude::new(1.0, -(bits as i64)))
}

/// The index k at which (1 − ε)ᵏ·|entry k| is largest.
pub fn pivot<B: Ball>(entries: &[B], bits: usize) -> Result<usize, Undecided> {
    let discounts = || std::iter::successors(Some(1.0), |d| Some(d * DISCOUNT));
    let weighted = |k: usize| entries[k].mul(&entries[k].conjugate()).mul(&B::one().sub(&epsilon(bits)).power(2 * k));
    let uppers: Vec<Magnitude> = entries.iter().zip(discounts()).map(|(x, d)| x.upper().scaled(d).up()).collect();
    let mut best = (0..entries.len()).fold(0, |best, k| if uppers[k] > uppers[best] { k } else { best });
    // The pivot is no smaller than this, so entries below it need no closer look.
    let floor = entries[best].lower().scaled(discounts().nth(best).ok_or(Undecided)?).down();
    let first = best;
    for k in (0..entries.len()).filter(|&k| k != first && uppers[k] >= floor) {
        if weighted(k).sub(&weighted(best)).sign()? == Ordering::Greater {
            best = k;
        }
    }
    Ok(best)
}

/// For each vector v, the real number Re v₀ + ε Im v₀ + ε² Re v₁ + …. Distinct vectors of algebraic
/// numbers have distinct positions, and their order is close to the lexicographic one.
pub fn position<B: Ball>(bits: usize) -> impl Fn(&[B]) -> B {
    let epsilon = epsilon::<B>(bits);
    move |v| {
        let parts = v.iter().flat_map(|x| [x.real_part(), x.imaginary_part()]);
        parts.rev().fold(B::zero(), |value, part| value.mul(&epsilon).add(&part))
    }
}

/// The indices of vectors, each given after its pivot and scaled by it, sorted by pivot and then by
/// position. Success proves that they are distinct as projective points.
pub fn ranking<B: Ball>(vectors: &[(usize, &[B; 3])], bits: usize) -> Result<Vec<usize>, Undecided> {
    let position = position::<B>(bits);
    let mut order = Vec::with_capacity(vectors.len());
    for pivot in 0..3 {
        let members: Vec<usize> = (0..vectors.len()).filter(|&n| vectors[n].0 == pivot).collect();
        let positions: Vec<B> = members.iter().map(|&n| position(vectors[n].1)).collect();
        order.extend(sorted_order(&positions)?.into_iter().map(|n| members[n]));
    }
    Ok(order)
}

/// The indices of real numbers from the least to the greatest. Success proves that they differ.
pub fn sorted_order<B: Ball>(values: &[B]) -> Result<Vec<usize>, Undecided> {
    let mut order: Vec<usize> = Vec::with_capacity(values.len());
    for (index, value) in values.iter().enumerate() {
        let (mut low, mut high) = (0, order.len());
        while low < high {
            let middle = (low + high) / 2;
            match value.sub(&values[order[middle]]).sign()? {
                Ordering::Less => high = middle,
                _ => low = middle + 1,
            }
        }
        order.insert(low, index);
    }
    Ok(order)
}

/// The one candidate that balls could not rule out.
pub fn only<T>(mut candidates: impl Iterator<Item = T>) -> Result<T, Undecided> {
    candidates.next().filter(|_| candidates.next().is_none()).ok_or(Undecided)
}
