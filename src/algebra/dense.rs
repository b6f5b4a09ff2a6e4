//! Matrices of any shape, as lists of rows.

use super::ball::{Ball, Magnitude};
use super::echelon::echelon;
use super::ring::{Ring, Scalar, Undecided};
use super::vector::dot;

pub type Dense<R> = Vec<Vec<R>>;

pub fn from_fn<R>(rows: usize, columns: usize, mut entry: impl FnMut(usize, usize) -> R) -> Dense<R> {
    (0..rows).map(|i| (0..columns).map(|j| entry(i, j)).collect()).collect()
}

pub fn identity<R: Ring>(size: usize) -> Dense<R> {
    from_fn(size, size, |i, j| R::integer((i == j).into()))
}

pub fn map<R, T>(matrix: &[Vec<R>], mut f: impl FnMut(&R) -> T) -> Dense<T> {
    from_fn(matrix.len(), matrix.first().map_or(0, Vec::len), |i, j| f(&matrix[i][j]))
}

pub fn transpose<R: Clone>(matrix: &[Vec<R>]) -> Dense<R> {
    from_fn(matrix.first().map_or(0, Vec::len), matrix.len(), |i, j| matrix[j][i].clone())
}

pub fn product<R: Ring>(a: &[Vec<R>], b: &[Vec<R>]) -> Dense<R> {
    let columns = transpose(b);
    from_fn(a.len(), columns.len(), |i, j| dot(&a[i], &columns[j]))
}

pub fn difference<R: Ring>(a: &[Vec<R>], b: &[Vec<R>]) -> Dense<R> {
    from_fn(a.len(), a[0].len(), |i, j| a[i][j].sub(&b[i][j]))
}

/// The sum of the rows, each times its weight.
pub fn combination<R: Ring>(weights: &[R], rows: &[Vec<R>]) -> Vec<R> {
    product(&[weights.to_vec()], rows).remove(0)
}

/// The left half of the columns, and the right half.
pub fn halves<R: Clone>(matrix: &[Vec<R>]) -> [Dense<R>; 2] {
    let width = matrix[0].len() / 2;
    [0, width].map(|start| from_fn(matrix.len(), width, |i, j| matrix[i][start + j].clone()))
}

/// A⁻¹B.
pub fn solve<S: Scalar>(a: &[Vec<S>], b: &[Vec<S>]) -> Result<Dense<S>, Undecided> {
    let rows = a.iter().zip(b).map(|(left, right)| [&left[..], right].concat()).collect();
    let mut solved = echelon(rows, a.len(), a.len())?;
    solved.sort_by_key(|(column, _)| *column);
    Ok(solved.into_iter().map(|(_, row)| row[a.len()..].to_vec()).collect())
}

pub fn inverse<S: Scalar>(a: &[Vec<S>]) -> Result<Dense<S>, Undecided> {
    solve(a, &identity(a.len()))
}

/// A bound on the largest entry.
pub fn size<B: Ball>(matrix: &[Vec<B>]) -> Magnitude {
    matrix.iter().flatten().map(B::upper).fold(Magnitude::ZERO, Magnitude::max)
}

/// The bits by which every radius is below the largest entry.
pub fn accuracy<B: Ball>(matrix: &[Vec<B>]) -> usize {
    let radius = matrix.iter().flatten().map(B::radius).fold(Magnitude::ZERO, Magnitude::max);
    (size(matrix).parts().1 - radius.parts().1 - 1).clamp(0, 1 << 30) as usize
}
