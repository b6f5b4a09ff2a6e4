//! Exact reduction in rank 3, which copes with rows of any two lengths.

use dashu_int::ops::DivEuclid;

use crate::algebra::Integer;
use crate::algebra::ring::Ring;
use crate::algebra::vector::{dot, minor};

/// Semaev's greedy method: shortens the longest row by the other two, once those are reduced, for as long as that helps.
/// The first `measured` columns count, and must make the rows independent.
pub fn greedy(rows: &mut [Vec<Integer>; 3], measured: usize) {
    let inner = |a: &[Integer], b: &[Integer]| dot(&a[..measured], &b[..measured]);
    let nearest = |above: Integer, below: &Integer| (above.double() + below).div_euclid(below.double());
    let less = |row: &[Integer], times: &Integer, other: &[Integer]| -> Vec<Integer> {
        row.iter().zip(other).map(|(x, y)| x - times * y).collect()
    };
    loop {
        rows.sort_by_cached_key(|row| inner(row, row));
        let [a, b, c] = rows;
        let [aa, ab, bb, ac, bc] = [(&*a, &*a), (a, b), (b, b), (a, c), (b, c)].map(|(u, v)| inner(u, v));
        let shorter = less(b, &nearest(ab.clone(), &aa), a);
        if inner(&shorter, &shorter) < bb {
            *b = shorter;
            continue;
        }
        let partial = less(c, &nearest(minor(&aa, &ab, &ac, &bc), &minor(&aa, &ab, &ab, &bb)), b);
        let shorter = less(&partial, &nearest(inner(&partial, a), &aa), a);
        if inner(&shorter, &shorter) >= inner(c, c) {
            return;
        }
        *c = shorter;
    }
}
