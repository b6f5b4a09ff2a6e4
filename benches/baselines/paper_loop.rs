//! A baseline for the search: the inner loop of Sutherland, "A database of nonhyperelliptic genus-3 curves over Q", at
//! bound 9. It prints the nanoseconds for a form.
//!
//! It has the five lowest levels of the monomial tree, in their true shape and with arbitrary coefficients. The levels
//! above them would add a little to its time.

use std::hint::black_box;
use std::num::Wrapping;
use std::time::Instant;

type Word = Wrapping<u64>;

/// The power of x in the monomial of each level's coefficient. In a term of Δ they add up to at most 36.
const WEIGHTS: [usize; 5] = [4, 3, 3, 2, 2];
/// The highest power of a coefficient that is kept.
const MAX_POWER: usize = 12;
const BOUND: u64 = 9;
const LARGEST: u64 = 10_000_000;
const REPEATS: usize = 100;

/// The nodes come in the order of their power of the level's coefficient. With the power 0 there is one for each node of
/// the level below, in its place.
struct Level {
    /// For each positive power, the nodes below that have such a child.
    parents: Vec<Vec<u32>>,
    values: Vec<Word>,
}

fn tree() -> Vec<Level> {
    let mut spare = vec![36];
    let level = |weight: usize| {
        let with = |power: usize| (0..spare.len() as u32).filter(|&n| spare[n as usize] >= power * weight).collect();
        let parents: Vec<Vec<u32>> = (1..=MAX_POWER).map(with).collect();
        for (power, parents) in (1..).zip(&parents) {
            parents.iter().for_each(|&n| spare.push(spare[n as usize] - power * weight));
        }
        let values = (0..spare.len() as u64).map(|n| Wrapping(n + 3) * Wrapping(0x2545_f491_4f6c_dd1d)).collect();
        Level { parents, values }
    };
    WEIGHTS.map(level).into()
}

fn is_small(value: Word) -> bool {
    (value + Wrapping(LARGEST)).0 <= 2 * LARGEST && value.0 != 0
}

/// The values at c and at −c share their even and their odd part.
#[inline(always)]
fn hits_in_row(g: &[Word; 10]) -> usize {
    let mut hits = usize::from(is_small(g[0]));
    for c in 1..=BOUND {
        let (c, square) = (Wrapping(c), Wrapping(c * c));
        let part =
            |k: usize| (((g[k + 8] * square + g[k + 6]) * square + g[k + 4]) * square + g[k + 2]) * square + g[k];
        let (even, odd) = (part(0), part(1) * c);
        if is_small(even + odd) || is_small(even - odd) {
            hits = black_box(hits + 1);
        }
    }
    hits
}

/// On the second level the parents of each power are the first nodes, so its loops have fixed lengths and need no table.
#[inline(always)]
fn row(mut values: &[Word], power: &[Word; MAX_POWER + 1]) -> [Word; 10] {
    let mut sums = [Wrapping(0); 10];
    for (k, factor) in power.iter().enumerate() {
        let own;
        (own, values) = values.split_at((36 - k * WEIGHTS[1]) / WEIGHTS[0] + 1);
        sums.iter_mut().zip(own).for_each(|(sum, value)| *sum += value * factor);
    }
    sums
}

/// Gives the last level's coefficient each value in turn, which removes that level.
fn hits(levels: &mut [Level], powers: &[[Word; MAX_POWER + 1]]) -> usize {
    let (last, lower) = levels.split_last_mut().expect("there are two levels at least");
    let (next, mut count) = (lower.len() - 1, 0);
    if next == 0 {
        return powers.iter().map(|power| hits_in_row(&row(&last.values, power))).sum();
    }
    for power in powers {
        let sums = &mut lower[next].values[..];
        let (first, mut rest) = last.values.split_at(sums.len());
        sums.copy_from_slice(first);
        for (parents, factor) in last.parents.iter().zip(&power[1..]) {
            let own;
            (own, rest) = rest.split_at(parents.len());
            parents.iter().zip(own).for_each(|(&parent, value)| sums[parent as usize] += value * factor);
        }
        count += hits(lower, powers);
    }
    count
}

fn main() {
    let range = -(BOUND as i64)..=BOUND as i64;
    let powers: Vec<_> = range.map(|c| std::array::from_fn(|k| Wrapping(c.pow(k as u32) as u64))).collect();
    let (mut levels, start) = (tree(), Instant::now());
    for _ in 0..REPEATS {
        black_box(hits(black_box(&mut levels), &powers));
    }
    println!("{}", start.elapsed().as_nanos() as f64 / (REPEATS * powers.len().pow(5)) as f64);
}
