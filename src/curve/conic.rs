//! Quadratic forms, in the basis of Gram matrices.

use super::form::{Form, Monomial, product};
use crate::algebra::ring::Ring;

/// The coefficients of x², y², z², xy, xz and yz.
pub type Conic<R> = [R; 6];

pub const BASIS: [Monomial; 6] = [[2, 0, 0], [0, 2, 0], [0, 0, 2], [1, 1, 0], [1, 0, 1], [0, 1, 1]];

/// The product of two linear forms.
pub fn line_pair<R: Ring>(l: &[R; 3], m: &[R; 3]) -> Conic<R> {
    let mixed = |i: usize, j: usize| l[i].mul(&m[j]).add(&l[j].mul(&m[i]));
    [l[0].mul(&m[0]), l[1].mul(&m[1]), l[2].mul(&m[2]), mixed(0, 1), mixed(0, 2), mixed(1, 2)]
}

/// One coefficient of the quartic pq.
pub fn product_coefficient<R: Ring>(p: &Conic<R>, q: &Conic<R>, monomial: Monomial) -> R {
    let pairs = (0..6).flat_map(|i| (0..6).map(move |j| (i, j)));
    R::sum(pairs.filter(|&(i, j)| product(BASIS[i], BASIS[j]) == monomial).map(|(i, j)| p[i].mul(&q[j])))
}

pub fn to_form<R: Ring>(conic: &Conic<R>) -> Form<R> {
    Form::from_terms(2, BASIS.into_iter().zip(conic.clone()))
}
