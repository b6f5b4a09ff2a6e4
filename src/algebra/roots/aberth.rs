//! The Ehrlich–Aberth iteration in 53 bits, started from the Newton polygon as Bini proposed.

use crate::algebra::ball::{Ball, Magnitude};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::wide::Wide;

const MAX_SWEEPS: usize = 200;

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

    /// The value, the derivative, and the uncertainty of the value.
    fn at(&self, z: Wide) -> (Wide, Wide, Magnitude) {
        let size = z.modulus();
        self.0.iter().rfold((Wide::zero(), Wide::zero(), Magnitude::ZERO), |(value, slope, noise), (c, error)| {
            (value.mul(&z).add(c), slope.mul(&z).add(&value), noise * size + *error)
        })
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
        let mut roots = self.starts(count);
        roots.extend(others);
        let mut settled = vec![false; count];
        for _ in 0..MAX_SWEEPS {
            for i in 0..count {
                if settled[i] {
                    continue;
                }
                let z = roots[i];
                let (value, slope, noise) = self.at(z);
                settled[i] = value.modulus() <= noise;
                if !settled[i] {
                    // The term for z itself is the reciprocal of 0, which is 0.
                    let repulsion = Wide::sum(roots.iter().map(|w| z.sub(w).reciprocal()));
                    roots[i] = z.sub(&value.mul(&slope.sub(&value.mul(&repulsion)).reciprocal()));
                }
            }
            if !settled.contains(&false) {
                break;
            }
        }
        let estimate = |&root: &Wide| {
            let (value, slope, noise) = self.at(root);
            Estimate { root, error: (value.modulus() + noise) / slope.modulus() }
        };
        roots[..count].iter().map(estimate).collect()
    }
}
