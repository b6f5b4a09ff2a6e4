//! Goodnight's sweep: elimination in place, on a positive definite block of a square matrix.

use super::ring::{Scalar, Undecided};

/// With P the indices and N the others, this leaves the inverse of the block PP in its place, that inverse times
/// the block PN beside it, and the Schur complement in NN. It fails unless each pivot `is_positive`.
pub fn sweep<S: Scalar>(
    matrix: &mut [S],
    n: usize,
    indices: &[usize],
    is_positive: impl Fn(&S) -> bool,
) -> Result<(), Undecided> {
    for &k in indices {
        let factor = Some(&matrix[k * n + k]).filter(|pivot| is_positive(pivot)).ok_or(Undecided)?.inverse()?;
        matrix[k * n + k] = S::one();
        matrix[k * n..][..n].iter_mut().for_each(|entry| *entry = entry.mul(&factor));
        for i in (0..n).filter(|&i| i != k) {
            let multiple = std::mem::replace(&mut matrix[i * n + k], S::zero());
            (0..n).for_each(|j| matrix[i * n + j] = matrix[i * n + j].sub(&multiple.mul(&matrix[k * n + j])));
        }
    }
    Ok(())
}

/// From a matrix that was swept on the first `rank` indices of `order`: its kernel, if the complement vanishes.
/// Each vector has a 1 at one of the later indices, and 0 at the others.
pub fn swept_kernel<S: Scalar>(matrix: &[S], order: &[usize], rank: usize) -> Vec<Vec<S>> {
    let n = order.len();
    let entry = |i: usize, k: usize| {
        if order[..rank].contains(&i) { matrix[i * n + k].neg() } else { S::integer((i == k).into()) }
    };
    order[rank..].iter().map(|&k| (0..n).map(|i| entry(i, k)).collect()).collect()
}
