//! The whole solutions of linear equations.

use super::reduce::reduce_unequal;
use crate::algebra::Integer;
use crate::algebra::dense::{Dense, identity};
use crate::algebra::gcd::height;
use crate::algebra::ring::Ring;
use crate::algebra::vector::dot;

/// Euclid's algorithm on a basis. It takes out the one vector on which a linear form is left with a value.
pub(super) fn take_pivot(basis: &mut Dense<Integer>, form: &[Integer]) -> Option<Vec<Integer>> {
    loop {
        let values: Vec<Integer> = basis.iter().map(|vector| dot(vector, form)).collect();
        let least = (0..basis.len()).filter(|&k| !values[k].is_zero()).min_by_key(|&k| values[k].square())?;
        if values.iter().filter(|value| !value.is_zero()).count() == 1 {
            return Some(basis.remove(least));
        }
        let pivot = basis[least].clone();
        for k in (0..basis.len()).filter(|&k| k != least) {
            let quotient = &values[k] / &values[least];
            basis[k].iter_mut().zip(&pivot).for_each(|(entry, p)| *entry -= &quotient * p);
        }
    }
}

/// A short basis of the vectors of Z^`width` on which every equation vanishes.
pub fn kernel(equations: &[Vec<Integer>], width: usize) -> Dense<Integer> {
    let mut basis = identity(width);
    for equation in equations {
        if take_pivot(&mut basis, equation).is_some() && height(basis.iter().flatten()) > 1 {
            reduce_unequal(&mut basis, width);
        }
    }
    basis
}

/// A basis of the whole vectors in the span of some vectors, of which there is at least one.
pub fn saturated(vectors: &[Vec<Integer>]) -> Dense<Integer> {
    kernel(&kernel(vectors, vectors[0].len()), vectors[0].len())
}

/// By Bareiss's elimination.
pub fn rank(vectors: &[Vec<Integer>]) -> usize {
    let (mut rest, mut last) = (vectors.to_vec(), Integer::ONE);
    let mut found = 0;
    while let Some(pivot) = rest.pop() {
        let Some(column) = pivot.iter().position(|c| !c.is_zero()) else { continue };
        for row in &mut rest {
            *row = row.iter().zip(&pivot).map(|(x, p)| (x * &pivot[column] - p * &row[column]) / &last).collect();
        }
        (last, found) = (pivot[column].clone(), found + 1);
    }
    found
}

#[cfg(test)]
#[test]
fn a_kernel_is_saturated() {
    let rows = |rows: &[[i32; 3]]| rows.iter().map(|row| row.map(Integer::from).to_vec()).collect::<Vec<_>>();
    let line = kernel(&rows(&[[6, 10, 15], [2, 0, 3], [8, 10, 18]]), 3);
    assert!(line == rows(&[[15, 6, -10]]) || line == rows(&[[-15, -6, 10]]));
    let plane = saturated(&rows(&[[1, 1, 0], [1, -1, 0]]));
    assert_eq!(
        (plane.len(), height(plane.iter().flatten()), Integer::sum(plane.concat().iter().map(Ring::square))),
        (2, 1, 2.into())
    );
}
