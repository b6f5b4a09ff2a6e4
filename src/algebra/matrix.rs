//! Matrices of order 3, as changes of coordinates in the plane.

use std::array;

use super::ring::Ring;
use super::vector::{cross, dot};

pub type Matrix<R> = [[R; 3]; 3];

pub fn map<R, T>(matrix: &Matrix<R>, mut f: impl FnMut(&R) -> T) -> Matrix<T> {
    matrix.each_ref().map(|row| row.each_ref().map(&mut f))
}

pub fn transpose<R: Clone>(matrix: &Matrix<R>) -> Matrix<R> {
    array::from_fn(|i| array::from_fn(|j| matrix[j][i].clone()))
}

pub fn apply<R: Ring>(matrix: &Matrix<R>, vector: &[R; 3]) -> [R; 3] {
    matrix.each_ref().map(|row| dot(row, vector))
}

pub fn compose<R: Ring>(a: &Matrix<R>, b: &Matrix<R>) -> Matrix<R> {
    let columns = transpose(b);
    a.each_ref().map(|row| apply(&columns, row))
}

/// A multiple of the transposed inverse. When a matrix moves points, this moves lines.
pub fn cofactors<R: Ring>(matrix: &Matrix<R>) -> Matrix<R> {
    array::from_fn(|i| cross(&matrix[(i + 1) % 3], &matrix[(i + 2) % 3]))
}

/// A multiple of the inverse.
pub fn adjugate<R: Ring>(matrix: &Matrix<R>) -> Matrix<R> {
    transpose(&cofactors(matrix))
}

pub fn determinant<R: Ring>([a, b, c]: &Matrix<R>) -> R {
    dot(a, &cross(b, c))
}

pub fn identity<R: Ring>() -> Matrix<R> {
    array::from_fn(|i| array::from_fn(|j| R::integer((i == j).into())))
}

/// The matrix with these nine entries, row by row.
pub fn from_entries<R: Clone>(entries: &[R]) -> Matrix<R> {
    array::from_fn(|i| array::from_fn(|j| entries[3 * i + j].clone()))
}
