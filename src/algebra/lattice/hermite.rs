//! A basis from generators.

use dashu_int::ops::ExtendedGcd;

use crate::algebra::Integer;

/// A triangular basis of the lattice that the vectors span together with `modulus`·Zⁿ. Row k ends at column k.
pub fn hermite(vectors: impl IntoIterator<Item = Vec<Integer>>, n: usize, modulus: &Integer) -> Vec<Vec<Integer>> {
    let unit = |k: usize| (0..n).map(|j| if j == k { modulus.clone() } else { Integer::ZERO }).collect();
    let mut rows: Vec<Vec<Integer>> = (0..n).map(unit).collect();
    for mut vector in vectors {
        for (k, row) in rows.iter_mut().enumerate().take(vector.len()).rev() {
            let entry = &vector[k] % modulus;
            let (quotient, remainder) = (&entry / &row[k], &entry % &row[k]);
            if !remainder.is_zero() {
                let (common, s, t) = (&row[k]).gcd_ext(&entry);
                let (a, b) = (&row[k] / &common, entry / &common);
                for (r, v) in row.iter_mut().zip(&mut vector).take(k) {
                    (*r, *v) = ((&s * &*r + &t * &*v) % modulus, (&a * &*v - &b * &*r) % modulus);
                }
                row[k] = common.into();
            } else if !quotient.is_zero() {
                vector.iter_mut().zip(&*row).take(k).for_each(|(v, r)| *v -= &quotient * r);
            }
        }
    }
    for k in 0..n {
        let (lower, rest) = rows.split_at_mut(k);
        for (j, pivot) in lower.iter().enumerate().rev() {
            let quotient = &rest[0][j] / &pivot[j];
            rest[0].iter_mut().zip(pivot).take(j + 1).for_each(|(v, r)| *v -= &quotient * r);
        }
    }
    rows
}

#[cfg(test)]
#[test]
fn the_index_of_a_span() {
    let rows = hermite([[6, 4], [2, 10]].map(|v| v.map(Integer::from).to_vec()), 2, &(52 * 7).into());
    assert_eq!(&rows[0][0] * &rows[1][1], 52.into());
    assert!(rows[0][1].is_zero() && ((&rows[1][0] + 10) % 26i32) == 0);
}
