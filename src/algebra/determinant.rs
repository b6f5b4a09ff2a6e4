//! Exact determinants.

use super::ring::Domain;

/// Bareiss's fraction-free elimination, in n³/3 steps on numbers no larger than the minors.
/// `before_column` is called once a column, and its failure ends the work.
pub fn determinant<D: Domain, E>(
    mut rows: Vec<Vec<D>>,
    mut before_column: impl FnMut() -> Result<(), E>,
) -> Result<D, E> {
    let (mut previous, mut negated) = (D::one(), false);
    for k in 0..rows.len() {
        before_column()?;
        let Some(found) = (k..rows.len()).find(|&i| !rows[i][k].is_zero()) else {
            return Ok(D::zero());
        };
        rows.swap(k, found);
        negated ^= found != k;
        let pivot = std::mem::take(&mut rows[k]);
        for row in &mut rows[k + 1..] {
            for j in k + 1..row.len() {
                let minor = row[j].mul(&pivot[k]).sub(&row[k].mul(&pivot[j]));
                row[j] = minor.divide(&previous).expect("Sylvester's identity makes the division exact");
            }
        }
        previous = pivot[k].clone();
    }
    Ok(if negated { previous.neg() } else { previous })
}
