//! Linear algebra in floats. It steers searches, and proves nothing.

/// The sums run in a fixed order, so every platform gives the same bits.
pub fn inner(u: &[f64], v: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (u.as_chunks::<4>(), v.as_chunks::<4>());
    let sums = a.iter().zip(b).fold([0.0; 4], |sums, (x, y)| std::array::from_fn(|k| sums[k] + x[k] * y[k]));
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(x, y)| x * y).sum::<f64>()
}

pub fn add_multiple(sum: &mut [f64], factor: f64, v: &[f64]) {
    sum.iter_mut().zip(v).for_each(|(s, x)| *s += factor * x);
}

/// Gaussian elimination on the rows of (A | B), which leaves A⁻¹B in place of B.
pub fn solve(rows: &mut [impl AsMut<[f64]>]) -> Option<()> {
    for k in 0..rows.len() {
        let sizes = rows.iter_mut().map(|row| row.as_mut()[k].abs()).enumerate().skip(k);
        let (found, _) = sizes.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|(_, size)| size.is_normal())?;
        rows.swap(k, found);
        let (above, rest) = rows.split_at_mut(k);
        let (pivot, below) = rest.split_first_mut()?;
        let pivot = &mut pivot.as_mut()[k..];
        let factor = 1.0 / pivot[0];
        pivot.iter_mut().for_each(|entry| *entry *= factor);
        for row in above.iter_mut().chain(below) {
            let row = &mut row.as_mut()[k..];
            add_multiple(row, -row[0], pivot);
        }
    }
    Some(())
}
