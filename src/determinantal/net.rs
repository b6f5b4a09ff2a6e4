//! Nets of quadrics: symmetric 4×4 matrices of linear forms.

use std::array;

use crate::algebra::matrix::Matrix;
use crate::algebra::ring::Ring;
use crate::algebra::vector::{cross, dot};
use crate::curve::form::Form;

pub type Quadric<R> = [[R; 4]; 4];

/// The coefficients A, B and C of x, y and z.
pub type Net<R> = [Quadric<R>; 3];

pub fn map<R, T>(net: &Net<R>, mut f: impl FnMut(&R) -> T) -> Net<T> {
    net.each_ref().map(|quadric| quadric.each_ref().map(|row| row.each_ref().map(&mut f)))
}

pub fn entry<R: Ring>(net: &Net<R>, i: usize, j: usize) -> [R; 3] {
    net.each_ref().map(|quadric| quadric[i][j].clone())
}

pub fn member<R: Ring>(net: &Net<R>, point: &[R; 3]) -> Quadric<R> {
    array::from_fn(|i| array::from_fn(|j| dot(&entry(net, i, j), point)))
}

pub fn polar<R: Ring>(quadric: &Quadric<R>, p: &[R; 4], q: &[R; 4]) -> R {
    dot(p, &quadric.each_ref().map(|row| dot(row, q)))
}

fn without<T: Clone>(matrix: &[[T; 4]; 4], i: usize, j: usize) -> Matrix<T> {
    array::from_fn(|k| array::from_fn(|l| matrix[k + usize::from(k >= i)][l + usize::from(l >= j)].clone()))
}

pub fn cofactor<R: Ring>(matrix: &[[R; 4]; 4], i: usize, j: usize) -> R {
    let [a, b, c] = without(matrix, i, j);
    let minor = dot(&a, &cross(&b, &c));
    if (i + j).is_multiple_of(2) { minor } else { minor.neg() }
}

pub fn determinant<R: Ring>(matrix: &[[R; 4]; 4]) -> R {
    R::sum((0..4).map(|j| matrix[0][j].mul(&cofactor(matrix, 0, j))))
}

/// An entry of the adjugate, a contact cubic on the diagonal.
pub fn cubic<R: Ring>(net: &Net<R>, i: usize, j: usize) -> Form<R> {
    let forms = array::from_fn(|k| array::from_fn(|l| Form::new(1, entry(net, k, l).into())));
    Form::determinant(&without(&forms, i, j)).times(if (i + j).is_multiple_of(2) { 1 } else { -1 })
}

pub fn quartic<R: Ring>(net: &Net<R>) -> Form<R> {
    let term = |j: usize| Form::new(1, entry(net, 0, j).into()).mul(&cubic(net, 0, j));
    (1..4).fold(term(0), |sum, j| sum.add(&term(j)))
}

/// The matrix (1.5), whose determinant is the Edge quartic.
pub fn edge<R: Ring>() -> Net<R> {
    let entry = |i: usize, j: usize| match (i.min(j), i.max(j)) {
        (0, 1) => [1, 2, 0],
        (0, 2) => [2, 0, 1],
        (0, 3) => [0, 1, -2],
        (1, 2) => [0, 1, 2],
        (1, 3) => [-2, 0, 1],
        (2, 3) => [1, -2, 0],
        _ => [0; 3],
    };
    array::from_fn(|v| array::from_fn(|i| array::from_fn(|j| R::integer(entry(i, j)[v]))))
}
