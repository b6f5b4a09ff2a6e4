//! Linear equations whose rank is known beforehand, so that balls never have to prove a zero.

use super::ring::{Scalar, Undecided};

/// Gauss–Jordan elimination in the first `columns` columns. Gives `rank` rows, each with the column in which
/// it has 1 and the others have 0. The remaining rows vanish there by assumption, and are dropped.
pub fn echelon<S: Scalar>(
    mut rows: Vec<Vec<S>>,
    columns: usize,
    rank: usize,
) -> Result<Vec<(usize, Vec<S>)>, Undecided> {
    let mut done: Vec<(usize, Vec<S>)> = Vec::with_capacity(rank);
    for _ in 0..rank {
        let entries: Vec<S> = rows.iter().flat_map(|row| row[..columns].to_vec()).collect();
        let place = S::pivot(&entries)?;
        let (column, factor) = (place % columns, entries[place].inverse()?);
        let mut pivot: Vec<S> =
            rows.remove(place / columns).iter().map(|x| if x.is_zero() { S::zero() } else { x.mul(&factor) }).collect();
        pivot[column] = S::one();
        for row in rows.iter_mut().chain(done.iter_mut().map(|(_, row)| row)).filter(|row| !row[column].is_zero()) {
            let multiple = row[column].clone();
            row.iter_mut().zip(&pivot).filter(|(_, p)| !p.is_zero()).for_each(|(x, p)| *x = x.sub(&multiple.mul(p)));
            row[column] = S::zero();
        }
        done.push((column, pivot));
    }
    Ok(done)
}
