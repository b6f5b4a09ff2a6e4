//! Lenstra, Lenstra and Lovász's reduction. Floats steer it on the leading bits, and the rows follow exactly.
//! So the lattice is always kept, but how short the rows become is not proved.

use super::babai::shorten_one;
use crate::algebra::Integer;
use crate::algebra::float::{add_multiple, inner};
use crate::algebra::gcd::height;
use crate::algebra::ring::Ring;

/// The leading bits that one round sees.
const WINDOW: usize = 36;
/// A round gains at most a window of bits. After so many the rows are given as they stand.
const MAX_ROUNDS: usize = 3000;
/// The δ of Lovász's condition. Nearer to 1 gives shorter rows, in more steps.
const LOVASZ: f64 = 0.9;
/// The bound of size reduction: a little above 1/2, so that rounding cannot keep it going.
const SIZE_REDUCED: f64 = 0.51;

/// Shortens the rows, as their first `measured` columns go, and puts the shortest first.
pub fn reduce(rows: &mut [Vec<Integer>], measured: usize) {
    in_rounds(rows, measured, false);
}

/// The same when many rows end far shorter than the others. Rounded down, those would look like noise in the window, and
/// feign a gain for ever.
pub fn reduce_unequal(rows: &mut [Vec<Integer>], measured: usize) {
    in_rounds(rows, measured, true);
}

fn in_rounds(rows: &mut [Vec<Integer>], measured: usize, are_unequal: bool) {
    let cut = |c: &Integer, shift: usize| if are_unequal && *c < Integer::ZERO { -(-c >> shift) } else { c >> shift };
    let size = |row: &Vec<Integer>| height(&row[..measured]);
    let mut active = rows.len();
    for _ in 0..MAX_ROUNDS {
        // A row that was set aside may be a long multiple of rows that have since become short.
        if active == 0 {
            rows.sort_by_cached_key(size);
            active = if shorten_one(rows, measured) { rows.len() } else { 0 };
        }
        let rows = &mut rows[..active];
        let Some(top) = rows.iter().map(size).max() else { break };
        let leading = |row: &Vec<Integer>| {
            row[..measured].iter().map(|c| cut(c, top.saturating_sub(WINDOW)).to_f64().value()).collect()
        };
        let (steps, gain) = transformation(rows.iter().map(leading).collect());
        let combination = |weights: &Vec<i64>| {
            let terms = || weights.iter().zip(&*rows).filter(|(weight, _)| **weight != 0);
            (0..rows[0].len()).map(|j| Integer::sum(terms().map(|(weight, row)| &row[j] * *weight))).collect()
        };
        let mut shorter: Vec<Vec<Integer>> = steps.iter().map(combination).collect();
        rows.swap_with_slice(&mut shorter);
        let total = |rows: &[Vec<Integer>]| rows.iter().map(size).sum::<usize>();
        let gain = if are_unequal && total(rows) >= total(&shorter) { 0.0 } else { gain };
        // The longest rows are done, and would hide the others from the window.
        if gain < 1.0 || (gain < 2.0 * active as f64 && rows.iter().all(|row| size(row) + WINDOW / 4 > top)) {
            rows.sort_by_cached_key(size);
            active = rows.partition_point(|row| size(row) + WINDOW / 4 <= top);
        }
    }
    rows.sort_by_cached_key(|row| Integer::sum(row[..measured].iter().map(Ring::square)));
}

/// Schnorr and Euchner's variant, on rows that carry a unit matrix along. Gives that matrix, and the bits that
/// the rows have lost. The integers in it stay exact, since it stops before any outgrows a float.
fn transformation(mut rows: Vec<Vec<f64>>) -> (Vec<Vec<i64>>, f64) {
    let (n, width) = (rows.len(), rows[0].len());
    rows.iter_mut().enumerate().for_each(|(k, row)| row.extend((0..n).map(|j| f64::from(u8::from(j == k)))));
    let mut squares: Vec<f64> = rows.iter().map(|row| inner(row, row)).collect();
    let bits = |squares: &[f64]| squares.iter().map(|s| (s.to_bits() >> 44) as f64 / 512.0).sum::<f64>();
    let before = bits(&squares);
    let (mut mu, mut r, mut products) = (vec![vec![0.0; n]; n], vec![0.0; n], vec![0.0; n]);
    let mut k = 0;
    'all: for _ in 0..200 * n * n {
        if k == n {
            break;
        }
        for j in 0..k {
            products[j] = inner(&rows[k], &rows[j]) - inner(&mu[j][..j], &products[..j]);
            mu[k][j] = products[j] / r[j];
        }
        if mu[k][..k].iter().any(|m| m.abs() > SIZE_REDUCED) {
            let ((lower, rest), (earlier, later)) = (rows.split_at_mut(k), mu.split_at_mut(k));
            for j in (0..k).rev() {
                let q = later[0][j].round();
                if (q * q * squares[j] < 1e27) && q != 0.0 {
                    add_multiple(&mut rest[0], -q, &lower[j]);
                    add_multiple(&mut later[0][..j], -q, &earlier[j]);
                } else if q != 0.0 {
                    break 'all;
                }
            }
            squares[k] = inner(&rows[k], &rows[k]);
            continue;
        }
        // The row sinks for as long as Lovász's condition fails.
        let rest = |j: usize| squares[k] - inner(&mu[k][..j], &products[..j]);
        let place = (1..=k).rev().find(|&j| rest(j - 1) >= LOVASZ * r[j - 1]).unwrap_or(0);
        r[place] = rest(place);
        rows[place..=k].rotate_right(1);
        mu[place..=k].rotate_right(1);
        squares[place..=k].rotate_right(1);
        k = place + 1;
    }
    let steps = rows.iter().map(|row| row[width..].iter().map(|&c| c as i64).collect()).collect();
    (steps, before - bits(&squares))
}

#[cfg(test)]
#[test]
fn finds_the_polynomial_of_a_cube_root() {
    let root = dashu_int::UBig::from(2u8).pow(3 * 400 + 1).nth_root(3) + (dashu_int::UBig::ONE << 400);
    let row = |k: usize| {
        let power = Integer::from(root.pow(k) << 300 >> (400 * k));
        (0..4).map(|j| u8::from(j == k).into()).chain([power]).collect()
    };
    let mut rows: Vec<Vec<Integer>> = (0..4).map(row).collect();
    reduce(&mut rows, 5);
    let monic: Vec<Integer> = rows[0][..4].iter().map(|c| c * &rows[0][3]).collect();
    assert_eq!(monic, [-3, 3, -3, 1].map(Integer::from));
}

/// The first relations that appear are short, and only nearly true.
#[cfg(test)]
#[test]
fn passes_a_near_relation_of_any_closeness() {
    for closeness in [20usize, 45, 100, 700] {
        // The numbers are 1 + (3 + 5i)/d, 1 and i, to 4,000 bits.
        let (d, unit): (Integer, Integer) = ((Integer::ONE << closeness) + 7, Integer::ONE << 4000);
        let values =
            [[&unit + unit.times(3) / &d, unit.times(5) / &d], [unit.clone(), Integer::ZERO], [Integer::ZERO, unit]];
        let row = |k: usize| (0..3).map(|j| u8::from(j == k).into()).chain(values[k].clone()).collect();
        let mut rows: Vec<Vec<Integer>> = (0..3).map(row).collect();
        reduce(&mut rows, 5);
        let weights: Vec<Integer> = rows[0][..3].iter().map(|c| c * rows[0][0].signum()).collect();
        assert_eq!(weights, [d.clone(), -d - Integer::from(3), Integer::from(-5)], "{closeness}");
    }
}
