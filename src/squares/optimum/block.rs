//! A problem as floats see it: the block of the matrices on the support of a face, where some member is definite.

use super::conditions::Conditions;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::convex::Family;
use crate::algebra::field::Algebraic;
use crate::algebra::linear::Vector;
use crate::algebra::ring::Ring;

pub(super) struct Block {
    pub family: Family,
    /// The objective at the constant matrix.
    pub offset: Algebraic,
    /// Its derivative in each parameter.
    pub gains: Vector,
    /// G and Y are divided by 2 to these, which gives them a size near 1.
    pub exponents: [i64; 2],
}

impl Block {
    pub fn size(&self) -> usize {
        self.family.constant.len()
    }

    /// Under an embedding of the field.
    pub fn conditions(&self, ball: impl Fn(&Algebraic) -> BigBall) -> Conditions<BigBall> {
        let (n, [primal, dual]) = (self.size(), self.exponents);
        let sparse = |direction: &Vec<Vector>| {
            let entries = direction.iter().flatten().enumerate().filter(|(_, x)| !x.is_zero());
            entries.map(|(place, x)| (place / n, place % n, ball(x))).collect()
        };
        Conditions {
            size: n,
            constant: self.family.constant.iter().flatten().map(|x| ball(x).shifted(-primal)).collect(),
            directions: self.family.directions.iter().map(sparse).collect(),
            objective: self.gains.iter().map(|c| ball(c).shifted(-dual)).collect(),
        }
    }
}

/// The entries of a member, row by row, at enclosed parameters.
pub(super) fn enclosed_member(family: &Family, x: &[BigBall], bits: usize) -> Vec<BigBall> {
    let n = family.constant.len();
    let entry = |(i, j): (usize, usize)| {
        let terms = family.directions.iter().zip(x).filter(|(direction, _)| !direction[i][j].is_zero());
        terms.fold(family.constant[i][j].ball(bits), |sum, (direction, x)| sum.add(&direction[i][j].ball(bits).mul(x)))
    };
    (0..n * n).map(|place| entry((place / n, place % n))).collect()
}
