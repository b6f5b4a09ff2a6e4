//! Rational numbers between the real roots of a polynomial.

use std::cmp::Ordering;

use dashu_int::ops::Abs;

use super::real_roots;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::coefficient::{Coefficient, radical};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::climb_big;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::{Integer, Rational};
use crate::error::Error;

/// A short rational well inside each of the open intervals on which a non-zero polynomial has no root.
pub fn gaps<R: Coefficient>(p: &Polynomial<R>, max_bits: usize) -> Result<Vec<Rational>, Error> {
    let p = radical(p);
    climb_big(128, max_bits, |bits| {
        let roots = if p.degree() == 0 { Vec::new() } else { real_roots(&p.to_balls::<BigBall>(bits), bits)? };
        let mut ends: Vec<Rational> = roots.iter().map(|root| root.centre()[0].clone()).collect();
        let reach = ends.iter().map(|end| end.clone().abs()).fold(Rational::ONE, Rational::max).times(4);
        ends.insert(0, -&reach);
        ends.push(reach);
        let between = |pair: &[Rational]| {
            let third = (&pair[1] - &pair[0]) / Integer::from(3);
            Rational::simplest_in(&pair[0] + &third, &pair[1] - third)
        };
        let points: Vec<Rational> = ends.windows(2).map(between).collect();
        for (root, pair) in roots.iter().zip(points.windows(2)) {
            let side = |point: &Rational| BigBall::from_rational(point, bits)?.sub(root).sign();
            if (side(&pair[0])?, side(&pair[1])?) != (Ordering::Less, Ordering::Greater) {
                return Err(Undecided.into());
            }
        }
        Ok(points)
    })
}
