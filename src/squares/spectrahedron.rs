//! All the Gram matrices of a quartic: the matrix (6.1), with its six parameters λ.

use std::array;

use super::Symmetric;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::convex::Family;
use crate::algebra::field::Algebraic;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::linear::{Rows, Vector, positive_squares};
use crate::algebra::ring::{Ring, Scalar};
use crate::algebra::{Integer, Rational};
use crate::curve::conic::BASIS;
use crate::curve::form::{Form, product};

/// The entries that are λ₁ to λ₆.
pub const FREE: [(usize, usize); 6] = [(0, 1), (0, 2), (1, 2), (0, 5), (1, 4), (2, 3)];
/// The entry that shares a monomial with each, and makes up for it.
pub const TIED: [(usize, usize); 6] = [(3, 3), (4, 4), (5, 5), (3, 4), (3, 5), (4, 5)];

/// Twice the Gram matrix of f that has these free entries, all over a denominator.
pub fn doubled_gram<R: Ring>(f: &Form<R>, free: &[R], denominator: &R) -> Symmetric<R> {
    Symmetric::from_fn(|i, j| {
        if let Some(n) = FREE.iter().position(|&place| place == (j, i)) {
            return free[n].double();
        }
        let whole = f.coefficient(product(BASIS[i], BASIS[j])).mul(denominator);
        let rest =
            TIED.iter().position(|&place| place == (j, i)).map_or(whole.clone(), |n| whole.sub(&free[n].double()));
        if i == j { rest.double() } else { rest }
    })
}

/// The derivative of the matrix in λₖ is the sum of these four signed unit matrices.
pub fn direction(k: usize) -> [(usize, usize, bool); 4] {
    let ((i, j), (p, q)) = (FREE[k], TIED[k]);
    [(i, j, true), (j, i, true), (p, q, false), (q, p, false)]
}

pub fn gram_family<R: Coefficient>(f: &Form<R>) -> Family {
    let doubled = doubled_gram(f, &vec![R::zero(); 6], &R::one());
    let entry = |i: usize, j: usize| match doubled.at(i, j) {
        zero if zero.is_zero() => Algebraic::zero(),
        twice => twice.algebraic().half(),
    };
    let matrix = |k: usize| {
        let mut matrix = vec![vec![Algebraic::zero(); 6]; 6];
        for (i, j, is_positive) in direction(k) {
            matrix[i][j] = Algebraic::integer(if is_positive { 1 } else { -1 - i32::from(i == j) });
        }
        matrix
    };
    Family {
        constant: (0..6).map(|i| (0..6).map(|j| entry(i, j)).collect()).collect(),
        directions: (0..6).map(matrix).collect(),
    }
}

/// The functional on conics that polarises evaluation at two points.
pub fn evaluation(p: &[Algebraic], q: &[Algebraic]) -> Vector {
    let factors = [(0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2)];
    factors.iter().map(|&(i, j)| p[i].mul(&q[j]).add(&p[j].mul(&q[i]))).collect()
}

/// A rational Gram matrix as its weighted squares, each of a conic with coprime integer coefficients.
pub fn rational_squares(gram: &Rows) -> Option<Vec<(Rational, [Integer; 6])>> {
    let square = |(weight, form): (Algebraic, Vector)| {
        let (scale, conic) = primitive_integers(&form.iter().map(Algebraic::as_rational).collect::<Option<Vec<_>>>()?);
        Some((weight.as_rational()? * scale.square(), array::from_fn(|n| conic[n].clone())))
    };
    positive_squares(gram).ok()??.into_iter().map(square).collect()
}
