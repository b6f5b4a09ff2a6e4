//! The rational roots of a polynomial over Z.

use super::real_roots;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::coefficient::radical;
use crate::algebra::gcd::height;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::doubling;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};

/// The square root that is not negative, if it is rational.
pub fn rational_sqrt(square: &Rational) -> Option<Rational> {
    let root = || Rational::from_parts(square.numerator().nth_root(2), square.denominator().nth_root(2));
    (*square >= Rational::ZERO).then(root).filter(|root| root.square() == *square)
}

/// All of them, once each and ascending, for a polynomial that is not zero. A denominator divides the leading coefficient.
pub fn rational_roots(p: &Polynomial<Integer>) -> Vec<Rational> {
    let p = radical(p);
    let attempt = |bits: usize| {
        let nearest = |root: &BigBall| {
            let scaled = root.mul(&BigBall::exact(p.leading()));
            let is_sharp = scaled.radius() < Magnitude::power_of_two(-2);
            is_sharp.then(|| Rational::from_parts_signed(scaled.rounded().0, p.leading()))
        };
        real_roots(&p.to_balls::<BigBall>(bits), bits).ok()?.iter().map(nearest).collect::<Option<Vec<_>>>()
    };
    let found = if p.degree() == 0 { None } else { doubling(2 * height(p.coefficients()) + 64).find_map(attempt) };
    let mut roots: Vec<Rational> = found.into_iter().flatten().filter(|x| p.to_rationals().at(x).is_zero()).collect();
    roots.dedup();
    roots
}
