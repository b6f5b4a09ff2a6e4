//! The steps from one model over Z_p to a neighbour. Each is a matrix whose columns span a sublattice of Z³, and whose
//! first row is (1, 0, 0) unless the line or the point lies in x = 0.

use std::array;

use super::plane::{Vector, normalised};
use crate::algebra::Integer;
use crate::algebra::gcd::content;
use crate::algebra::matrix::Matrix;
use crate::algebra::ring::Ring;
use crate::curve::form::Form;

/// The vectors that reduce to a line: the weights (0, 0, 1). The column in the `place` that comes with it leaves the line.
pub fn on_line(line: &Vector, p: &Integer) -> (Matrix<Integer>, usize) {
    let place = line.iter().rposition(|c| !c.is_zero()).unwrap_or(0);
    let line = normalised(line, place);
    let entry = |i: usize, j: usize| match (i == place, j == place) {
        (true, true) => p.clone(),
        (true, false) => -line[j].lift(),
        (false, _) => u8::from(i == j).into(),
    };
    (array::from_fn(|i| array::from_fn(|j| entry(i, j))), place)
}

/// The vectors that reduce to a point: the weights (0, 1, 1).
pub fn at_point(point: &Vector, p: &Integer) -> Matrix<Integer> {
    let place = point.iter().position(|c| !c.is_zero()).unwrap_or(0);
    let point = normalised(point, place);
    let entry = |i: usize, j: usize| match (j == place, i == j) {
        (true, true) => Integer::ONE,
        (true, false) => point[i].lift(),
        (false, is_diagonal) => p * u8::from(is_diagonal),
    };
    array::from_fn(|i| array::from_fn(|j| entry(i, j)))
}

/// The primitive form on a sublattice, and the content that it has lost.
pub fn restricted(f: &Form<Integer>, lattice: &Matrix<Integer>) -> (Form<Integer>, Integer) {
    let moved = f.transformed(lattice);
    let common = content(moved.coefficients());
    (moved.map(|c| c / &common), common)
}
