//! The determinant of a symmetric 4×4 block of linear forms with a zero diagonal.

use std::array;

use crate::algebra::ring::{Scalar, Undecided};
use crate::curve::conic::{Conic, product_coefficient};
use crate::curve::form::Monomial;

/// The determinant of a block as 4·(q₁² − q₀q₂). If u₁, u₂ and u₃ are the products of its opposite
/// entries, then q₀ = u₁, q₂ = u₂, and q₀ + 2q₁ + q₂ = u₃.
pub struct Expansion<S>(pub [Conic<S>; 3]);

impl<S: Scalar> Expansion<S> {
    pub(super) fn new([u1, u2, u3]: [Conic<S>; 3]) -> Self {
        let middle = array::from_fn(|n| u3[n].sub(&u1[n]).sub(&u2[n]).half());
        Self([u1, middle, u2])
    }

    /// The ratio of f to the determinant, from one non-zero term of f.
    pub fn scale(&self, (monomial, coefficient): &(Monomial, S)) -> Result<S, Undecided> {
        let [q0, q1, q2] = &self.0;
        let quarter = product_coefficient(q1, q1, *monomial).sub(&product_coefficient(q0, q2, *monomial));
        Ok(coefficient.over(&quarter)?.half().half())
    }
}
