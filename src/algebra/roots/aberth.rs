//! The Ehrlich–Aberth iteration in 53 bits, started from the Newton polygon as Bini proposed.

use super::float::{Float, Narrow};
use crate::algebra::ball::{Ball, Magnitude};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::wide::Wide;

/// A root that has not settled by then is given as it stands, with its error.
const MAX_SWEEPS: usize = 200;
/// Machine floats serve when no power of a root has a larger binary exponent.
const NARROW_RANGE: i64 = 200;

/// A polynomial rounded to 53 bits, with the uncertainty of each coefficient.
pub struct Rounded(Vec<(Wide, Magnitude)>);

/// An approximate root, and about how far off it may be.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub root: Wide,
    pub error: Magnitude,
}

impl Rounded {
    pub fn new<B: Ball>(p: &Polynomial<B>) -> Self {
        Self(p.coefficients().iter().map(|c| (c.approximate(), c.radius() + c.upper().shifted(-50))).collect())
    }

    /// Starting points for the `count` smallest roots: an edge of the Newton polygon with width m
    /// and slope −s stands for m roots of modulus near 2ˢ.
    fn starts(&self, count: usize) -> Vec<Wide> {
        let logarithm = |k: usize| {
            let (mantissa, exponent) = (self.0[k].0.modulus() + self.0[k].1).parts();
            (exponent as f64).max(-1e9) + mantissa.min(2.0)
        };
        let mut starts = Vec::with_capacity(count);
        while starts.len() < count {
            let from = starts.len();
            let fall = |k: usize| (logarithm(from) - logarithm(k)) / (k - from) as f64;
            let to = (from + 1..=count).fold(count, |to, k| if fall(k) < fall(to) { k } else { to });
            let radius = Wide::new(1.0 + fall(to) - fall(to).floor(), 0.0, fall(to).floor() as i64);
            starts.extend((from..to).map(|k| radius.mul(&Wide::direction(k))));
        }
        starts
    }

    /// The roots that remain when those near `others` are set aside. They should be the smallest.
    pub fn remaining_roots(&self, others: &[Wide]) -> Vec<Estimate> {
        let count = self.0.len() - 1 - others.len();
        let starts = [&self.starts(count), others].concat();
        let top = self.0.iter().map(|(c, _)| c.exponent).max().unwrap_or(0);
        let scaled = |(c, error): &(Wide, Magnitude)| (c.mul(&Wide::new(1.0, 0.0, -top)), error.shifted(-top));
        let terms: Vec<(Wide, Magnitude)> = self.0.iter().map(scaled).collect();
        let is_narrow = starts.iter().all(|z| z.exponent.abs() < NARROW_RANGE / self.0.len() as i64);
        let narrow = is_narrow.then(|| iterate::<Narrow>(&terms, &starts, count)).flatten();
        let estimate = |root: Wide| {
            let (value, slope, noise) = evaluate(&terms, root);
            Estimate { root, error: (value.modulus() + noise) / slope.modulus() }
        };
        narrow.or_else(|| iterate::<Wide>(&terms, &starts, count)).into_iter().flatten().map(estimate).collect()
    }
}

/// The value, the derivative, and the uncertainty of the value.
fn evaluate<F: Float>(terms: &[(F, F::Size)], z: F) -> (F, F, F::Size) {
    let size = z.modulus();
    terms.iter().rfold((F::zero(), F::zero(), F::size(Magnitude::ZERO)), |(value, slope, noise), (c, error)| {
        (value.mul(&z).add(c), slope.mul(&z).add(&value), noise * size + *error)
    })
}

/// Improves the first `count` of the starting points until their values are lost in the noise.
fn iterate<F: Float>(terms: &[(Wide, Magnitude)], starts: &[Wide], count: usize) -> Option<Vec<Wide>> {
    let terms: Vec<(F, F::Size)> = terms.iter().map(|&(c, error)| (F::from_wide(c), F::size(error))).collect();
    let mut roots: Vec<F> = starts.iter().copied().map(F::from_wide).collect();
    let mut unsettled: Vec<usize> = (0..count).collect();
    for _ in 0..MAX_SWEEPS {
        unsettled.retain(|&i| {
            let z = roots[i];
            let (value, slope, noise) = evaluate(&terms, z);
            let is_settled = value.modulus() <= noise;
            if !is_settled {
                // The term for z itself is the reciprocal of 0, which is 0.
                let repulsion = F::sum(roots.iter().map(|w| z.sub(w).reciprocal()));
                roots[i] = z.sub(&value.mul(&slope.sub(&value.mul(&repulsion)).reciprocal()));
            }
            !is_settled
        });
        if unsettled.is_empty() {
            break;
        }
    }
    roots[..count].iter().map(|root| root.to_wide()).collect()
}
