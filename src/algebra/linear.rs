//! Exact linear algebra of any size and rank. It is undecided only in a tower that turns out to be no field.

use std::cmp::Ordering;

use super::dense::identity;
use super::field::Algebraic;
use super::ring::{Ring, Scalar, Undecided};
use super::vector::dot;

pub type Vector = Vec<Algebraic>;
pub type Rows = Vec<Vector>;

pub fn unit_vectors(size: usize) -> Rows {
    identity(size)
}

pub fn apply(matrix: &[Vector], v: &[Algebraic]) -> Vector {
    matrix.iter().map(|row| dot(row, v)).collect()
}

/// Adds a multiple of `v` to `sum`.
pub fn add_multiple(sum: &mut [Algebraic], factor: &Algebraic, v: &[Algebraic]) {
    if !factor.is_zero() {
        sum.iter_mut().zip(v).filter(|(_, x)| !x.is_zero()).for_each(|(s, x)| *s = s.add(&factor.mul(x)));
    }
}

/// The reduced row echelon form, each row after the column of its leading 1.
pub fn reduced(mut rows: Rows) -> Result<Vec<(usize, Vector)>, Undecided> {
    let mut done: Vec<(usize, Vector)> = Vec::new();
    for column in 0..rows.first().map_or(0, Vec::len) {
        let Some(found) = rows.iter().position(|row| !row[column].is_zero()) else { continue };
        let factor = rows[found][column].inverse()?;
        let pivot: Vector = rows.remove(found).iter().map(|x| x.mul(&factor)).collect();
        for row in rows.iter_mut().chain(done.iter_mut().map(|(_, row)| row)) {
            let multiple = row[column].neg();
            add_multiple(row, &multiple, &pivot);
        }
        done.push((column, pivot));
    }
    Ok(done)
}

/// The basis that has 1 in one free column and 0 in the others, in the order of those columns.
pub fn kernel(rows: Rows, columns: usize) -> Result<Rows, Undecided> {
    let rows = reduced(rows)?;
    let free = unit_vectors(columns).into_iter().enumerate().filter(|(n, _)| rows.iter().all(|(lead, _)| lead != n));
    let solution = |(n, mut v): (usize, Vector)| {
        rows.iter().for_each(|(lead, row)| v[*lead] = row[n].neg());
        v
    };
    Ok(free.map(solution).collect())
}

/// A real symmetric matrix as a sum of terms weight·form·formᵀ with positive weights, as many as its rank.
/// There is none unless it is positive semidefinite.
pub fn positive_squares(matrix: &[Vector]) -> Result<Option<Vec<(Algebraic, Vector)>>, Undecided> {
    let (mut rest, mut squares) = (matrix.to_vec(), Vec::new());
    for k in 0..rest.len() {
        let (weight, row) = (rest[k][k].clone(), rest[k].clone());
        match weight.sign()? {
            Ordering::Greater => {}
            Ordering::Equal if row.iter().all(Ring::is_zero) => continue,
            _ => return Ok(None),
        }
        let factor = weight.inverse()?;
        let form: Vector = row.iter().map(|x| x.mul(&factor)).collect();
        rest.iter_mut().zip(&row).for_each(|(other, x)| add_multiple(other, &x.neg(), &form));
        squares.push((weight, form));
    }
    Ok(Some(squares))
}
