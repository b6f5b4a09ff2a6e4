//! Exact determinants.

use std::sync::LazyLock;

use super::Integer;
use super::ring::Domain;
use super::word::{LARGE_PRIME_BITS, Modulus, large_primes};

/// Bareiss's fraction-free elimination, in n³/3 steps on numbers no larger than the minors.
/// `before_column` is called once a column, and its failure ends the work.
pub fn determinant<D: Domain, E>(rows: Vec<Vec<D>>, mut before_column: impl FnMut() -> Result<(), E>) -> Result<D, E> {
    watched_determinant(rows, |_, _| before_column())
}

/// The same, where `before_column` sees the rows that are left, and the column.
pub fn watched_determinant<D: Domain, E>(
    mut rows: Vec<Vec<D>>,
    mut before_column: impl FnMut(&[Vec<D>], usize) -> Result<(), E>,
) -> Result<D, E> {
    let (mut previous, mut negated) = (D::one(), false);
    for k in 0..rows.len() {
        before_column(&rows[k..], k)?;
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

/// The determinant of words, of order at most 15, from its residues modulo as many primes as Hadamard's bound needs.
pub fn word_determinant<const N: usize>(rows: &[[i64; N]; N]) -> Integer {
    /// Each prime with the product of the earlier ones, and the inverse of that product.
    static PRIMES: LazyLock<Vec<(Modulus, Integer, u64)>> = LazyLock::new(|| {
        let with_product = |product: &mut Integer, prime: Modulus| {
            let earlier = std::mem::replace(product, &*product * prime.value);
            let inverse = prime.invert(prime.residue_of(&earlier));
            Some((prime, earlier, inverse))
        };
        large_primes().take(17).scan(Integer::ONE, with_product).collect()
    });
    // A row's length is at most the sum of its absolute values.
    let length = |row: &[i64; N]| row.iter().map(|c| u128::from(c.unsigned_abs())).sum::<u128>().max(1).ilog2() + 1;
    let bits = rows.iter().map(length).sum::<u32>() as usize + 1;
    PRIMES[..bits.div_ceil(LARGE_PRIME_BITS)].iter().fold(Integer::ZERO, |value, (prime, earlier, inverse)| {
        let mut residues = rows.map(|row| row.map(|c| prime.residue(c)));
        let [above, below] = modular_determinant(residues.as_flattened_mut(), N, prime);
        let residue = prime.mul(above, prime.invert(below));
        prime.lifted(value, residue, earlier, *inverse)
    })
}

/// As a fraction, since the rows are scaled by the pivots. The caller can share the inversion among many.
#[inline]
pub fn modular_determinant(entries: &mut [u64], order: usize, prime: &Modulus) -> [u64; 2] {
    let (mut product, mut scale) = (prime.residue(1), prime.residue(1));
    for k in 0..order {
        let Some(found) = (k..order).find(|i| entries[i * order + k] != 0) else { return [0, scale] };
        let (pivot, below) = entries[k * order..].split_at_mut(order);
        if found > k {
            pivot.swap_with_slice(&mut below[(found - k - 1) * order..][..order]);
        }
        product = prime.mul(product, if found == k { pivot[k] } else { prime.value - pivot[k] });
        for row in below.chunks_exact_mut(order).filter(|row| row[k] != 0) {
            let (ours, theirs) = (u128::from(pivot[k]), u128::from(prime.value - row[k]));
            for (entry, &above) in row[k + 1..].iter_mut().zip(&pivot[k + 1..]) {
                *entry = prime.reduce(ours * u128::from(*entry) + theirs * u128::from(above));
            }
            scale = prime.mul(scale, pivot[k]);
        }
    }
    [product, scale]
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(proptest::prelude::ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]
    #[test]
    fn residues_agree_with_bareiss(rows: [[i64; 15]; 15], shift in 0..64, zeros: [u16; 15]) {
        let entry = |i: usize, j: usize| (rows[i][j] >> shift) * i64::from(zeros[i] >> j & 1);
        let rows: [[i64; 15]; 15] = std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j)));
        let integers = rows.iter().map(|row| row.map(Integer::from).to_vec()).collect();
        assert_eq!(Ok::<_, ()>(word_determinant(&rows)), determinant(integers, || Ok(())));
    }
}
