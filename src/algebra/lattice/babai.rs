//! Babai's rounding, for rows of very different lengths. It subtracts multiples that no window of leading bits could see.

use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, power_of_two};
use crate::algebra::float::{add_multiple, inner};
use crate::algebra::gcd::height;
use crate::algebra::ring::Ring;

/// A row is worth shortening when the square of its distance from the span of shorter ones is below this share of its own.
const NEARLY_IN_SPAN: f64 = 1e-6;

/// Shortens the first row that lies nearly in the span of those before it, and tells whether there was one. The rows ascend
/// in the height of their first `measured` columns.
pub fn shorten_one(rows: &mut [Vec<Integer>], measured: usize) -> bool {
    let size = |row: &[Integer]| height(&row[..measured]) as i64;
    // Orthonormal vectors, each followed by the weights that give it from the rows, when those are scaled to the size 1.
    let mut directions: Vec<Vec<f64>> = Vec::new();
    for k in 0..rows.len() {
        let before = size(&rows[k]);
        let rest = loop {
            let own = size(&rows[k]);
            let cut = (own - 60).max(0);
            let scaled =
                rows[k][..measured].iter().map(|c| (c >> cut as usize).to_f64().value() * power_of_two(cut - own));
            let mut rest: Vec<f64> = scaled.chain((0..rows.len()).map(|j| f64::from(u8::from(j == k)))).collect();
            for direction in &directions {
                let share = inner(&rest[..measured], &direction[..measured]);
                add_multiple(&mut rest, -share, direction);
            }
            if inner(&rest[..measured], &rest[..measured]) > NEARLY_IN_SPAN {
                break Some(rest);
            }
            let weight = |j: usize| BigBall::from_f64(rest[measured + j]).shifted(own - size(&rows[j])).rounded().0;
            let weights: Vec<Integer> = (0..=k).map(weight).collect();
            let column = |i: usize| Integer::sum(weights.iter().zip(&*rows).map(|(weight, row)| weight * &row[i]));
            let shorter: Vec<Integer> = (0..rows[k].len()).map(column).collect();
            if size(&shorter) >= own {
                break None;
            }
            rows[k] = shorter;
        };
        if size(&rows[k]) < before {
            return true;
        }
        directions.extend(rest.map(|rest| {
            let length = inner(&rest[..measured], &rest[..measured]).sqrt();
            rest.iter().map(|x| x / length).collect()
        }));
    }
    false
}
