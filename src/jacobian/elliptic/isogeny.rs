//! Isogenies between two given curves, proved by Vélu's formulas for the degrees 2 and 3.

use dashu_int::ops::UnsignedAbs;

use super::Elliptic;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::roots::rational_roots;
use crate::algebra::{Integer, Rational};
use crate::jacobian::weil::differ_by_square;

/// The isogenies that were found between two curves. Others may exist.
#[derive(Default)]
pub struct Kinship {
    pub over_q: bool,
    /// Whether one over the closure multiplies the differential by a real number, and whether one does so by an imaginary one.
    pub multipliers: [bool; 2],
}

fn is_power(q: &Rational, n: usize) -> bool {
    *q > Rational::ZERO && [&q.numerator().unsigned_abs(), q.denominator()].iter().all(|m| m.nth_root(n).pow(n) == **m)
}

impl Elliptic {
    /// The quotients by the subgroups of order 2 and 3 over Q, in the terms of y² = x³ + ax + b.
    fn neighbours(&self) -> Vec<Self> {
        let [a, b] = [&self.g2, &self.g3].map(|g| g / Integer::from(-4));
        let roots = |coefficients: &[Rational]| rational_roots(&Polynomial::new(primitive_integers(coefficients).1));
        let quotient = |t: Rational, w: Rational| Self { g2: &self.g2 + t.times(20), g3: &self.g3 + w.times(28) };
        let slope = |x: &Rational| x.square().times(3) + &a;
        let by_two = roots(&[b.clone(), a.clone(), Rational::ZERO, Rational::ONE]);
        let by_three = roots(&[-a.square(), b.times(12), a.times(6), Rational::ZERO, Rational::from(3)]);
        let by_three = by_three
            .iter()
            .map(|x| quotient(slope(x).double(), (x.power(3) + &a * x + &b).times(4) + slope(x).double() * x));
        by_two.iter().map(|x| quotient(slope(x), slope(x) * x)).chain(by_three).collect()
    }

    /// For curves with one j: u², u⁴ or u⁶, with that exponent, where u is the ratio of the differentials.
    fn twist(&self, other: &Self) -> (Rational, usize) {
        match (self.g2.is_zero(), self.g3.is_zero()) {
            (true, _) => (&other.g3 / &self.g3, 6),
            (_, true) => (&other.g2 / &self.g2, 4),
            _ => (&other.g3 * &self.g2 / (&self.g3 * &other.g2), 2),
        }
    }

    fn is_isomorphic(&self, other: &Self) -> bool {
        self.j() == other.j() && matches!(self.twist(other), (ratio, n) if is_power(&ratio, n))
    }

    pub fn kinship(&self, other: &Self) -> Kinship {
        // By Kenku's theorem, an isogeny class over Q has at most eight curves.
        let (mut class, mut done) = (vec![self.clone()], 0);
        while done < class.len() && !class.iter().any(|curve| curve.is_isomorphic(other)) {
            for next in class[done].neighbours() {
                class.extend((!class.iter().any(|curve| curve.is_isomorphic(&next))).then_some(next));
            }
            done += 1;
        }
        let mut kinship =
            Kinship { over_q: class.iter().any(|curve| curve.is_isomorphic(other)), ..Kinship::default() };
        if let [Some(a), Some(b)] = [self, other].map(Self::complex_multiplication) {
            kinship.multipliers = [differ_by_square(&a.into(), &b.into()); 2];
        } else if let Some(twin) = class.iter().find(|curve| curve.j() == other.j()) {
            kinship.multipliers[usize::from(twin.twist(other).0 < Rational::ZERO)] = true;
        }
        kinship
    }
}
