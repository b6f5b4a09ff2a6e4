//! The root of a polynomial that places a number field in C, at any precision.

use std::sync::Mutex;

use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude, only};
use crate::algebra::gcd::height;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::doubling;
use crate::algebra::ring::Ring;
use crate::algebra::roots::polished_root;

/// Of the generator θ, which is the algebraic integer `leading`·t.
#[derive(Debug)]
pub struct Embedding {
    /// That of θ, which is monic.
    pub polynomial: Polynomial<Integer>,
    pub leading: Integer,
    /// Disjoint discs around all its roots.
    pub(super) roots: Vec<BigBall>,
    pub(super) place: usize,
    pub is_real: bool,
    /// The narrowest ball around θ so far.
    pub(super) best: Mutex<BigBall>,
}

impl Embedding {
    /// θ, within 2^−`bits`. A finer disc holds a root, and that is θ if it meets no other root's disc.
    pub fn root(&self, bits: usize) -> BigBall {
        let mut best = self.best.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        let first = bits + bits / 2 + 64 + 2 * height(self.polynomial.coefficients());
        for working in doubling(first).take(6) {
            if best.radius() <= Magnitude::power_of_two(-(bits as i64)) {
                break;
            }
            let Ok(finer) = polished_root(&self.polynomial.to_balls(working), &*best, working) else { continue };
            let met = (0..self.roots.len()).filter(|&n| !self.roots[n].sub(&finer).excludes_zero());
            if only(met) == Ok(self.place) {
                *best = if self.is_real { finer.real_part() } else { finer };
            }
        }
        BigBall::from_big(&best, bits + self.reach())
    }

    /// Every root is below 2 to this power.
    pub fn reach(&self) -> usize {
        self.roots.iter().map(|root| root.upper().parts().1 + 1).fold(1, i64::max) as usize
    }

    /// The same for every conjugate of a polynomial in θ.
    pub fn house(&self, digits: &[Integer]) -> usize {
        let terms = digits.iter().enumerate().map(|(k, digit)| height([digit]) + k * self.reach());
        terms.max().unwrap_or(0) + (digits.len() + 1).ilog2() as usize + 1
    }

    /// A polynomial in θ that is not zero, to that many bits of its own size, however much cancels.
    pub fn value(&self, digits: &[Integer], bits: usize) -> BigBall {
        let (polynomial, mut value) = (Polynomial::new(digits.to_vec()), BigBall::from_f64(f64::NAN));
        for working in doubling(bits + 32).take(16) {
            value = polynomial.to_balls::<BigBall>(working).at(&self.root(working));
            if value.radius() <= value.lower().shifted(-(bits as i64)) {
                break;
            }
        }
        BigBall::from_big(&value, bits)
    }
}
