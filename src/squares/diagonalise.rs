//! A Gram matrix of rank 3 as three weighted squares, with no square roots.

use std::array;

use super::Symmetric;
use crate::algebra::ring::{Scalar, Undecided};
use crate::algebra::vector::{scaled, try_array};
use crate::curve::conic::Conic;

/// The quartic weight·form².
pub struct Square<S> {
    pub weight: S,
    pub form: Conic<S>,
}

/// Lagrange's completion of squares. The rank is 3 by theorem, so three steps leave nothing.
///
/// A real matrix gives real squares, and by Sylvester's law the signs of the weights are its signature.
pub fn three_squares<S: Scalar>(matrix: &Symmetric<S>) -> Result<[Square<S>; 3], Undecided> {
    // The diagonal may vanish. An entry off it is taken only when it is about four times as large as
    // all on it, and then eᵢ + eⱼ is not isotropic.
    let off_diagonal = (0..6).flat_map(|i| (i + 1..6).map(move |j| (i, j)));
    let places: Vec<(usize, usize)> = (0..6).map(|i| (i, i)).chain(off_diagonal).collect();
    let mut rest = matrix.clone();
    try_array(|step| {
        let size = |&(i, j): &(usize, usize)| if i == j { rest.at(i, i).clone() } else { rest.at(i, j).half().half() };
        let (i, j) = places[S::pivot(&places.iter().map(size).collect::<Vec<S>>())?];
        let sum = |a: &S, b: &S| if i == j || a.is_zero() { b.clone() } else { a.add(b) };
        let row: Conic<S> = array::from_fn(|k| sum(rest.at(i, k), rest.at(j, k)));
        let weight = sum(&row[i], &row[j]);
        let mut form = scaled(&row, &weight.inverse()?);
        for (k, coefficient) in form.iter_mut().enumerate() {
            if i == j && k == i {
                *coefficient = S::one();
            } else if row[k].is_zero() {
                *coefficient = S::zero();
            }
        }
        if step < 2 {
            let cleared = |k: usize| (i == j && k == i) || (0..6).all(|l| rest.at(k, l).is_zero());
            let entry =
                |k, l| if cleared(k) || cleared(l) { S::zero() } else { rest.at(k, l).sub(&row[k].mul(&form[l])) };
            rest = Symmetric::from_fn(entry);
        }
        Ok(Square { weight, form })
    })
}
