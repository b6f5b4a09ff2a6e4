//! The products of equally many steps in a row, which are the leaves of the trees.
//!
//! The leaf j is a polynomial in j, so a table of differences gives one leaf after another by additions. Its values have
//! a large common factor, which is left out.

use dashu_int::ops::{Abs, BitTest, UnsignedAbs};

use super::system::System;
use crate::algebra::Integer;
use crate::algebra::dense::{self, Dense};
use crate::algebra::gcd::{content, height};
use crate::algebra::long::{BITS, Long, ORDER};
use crate::algebra::residues::vectorised;
use crate::algebra::ring::Ring;

/// A leaf has no more digits, and not many fewer. So products of leaves nearly fill transforms.
pub const DIGITS: usize = 32;
/// The most steps in a leaf. The table of differences has a matrix for each, and one more.
const MAX_STEPS: usize = 64;

pub struct Leaves {
    /// The leaf j is the product of the steps from j·steps + 1 to (j + 1)·steps, over the common factor.
    pub steps: usize,
    pub common: Integer,
    /// Of each order, at 0.
    differences: Vec<Dense<Integer>>,
}

fn product(system: &System, first: usize, steps: usize) -> Dense<Integer> {
    match steps / 2 {
        0 => system.whole_step(first),
        half => dense::product(&product(system, first, half), &product(system, first + half, steps - half)),
    }
}

/// About the bits of a leaf with so many steps, near this step.
fn leaf_bits(system: &System, near: u32, steps: usize) -> usize {
    let leaves = [0, 1, 2].map(|n| product(system, near as usize / steps * steps + n * steps + 1, steps));
    height(leaves[0].iter().flatten())
        .saturating_sub(content(leaves.iter().flatten().flatten()).unsigned_abs().bit_len())
}

/// The same for one step.
pub fn growth(system: &System, near: u32) -> f64 {
    (leaf_bits(system, near, 32) as f64 / 32.0).max(1.0)
}

/// The binomial coefficients of n, for so many orders.
fn binomials(n: usize, orders: usize) -> Vec<Integer> {
    let next = |c: &mut Integer, k: usize| Some(std::mem::replace(c, &*c * n.saturating_sub(k) / (k + 1)));
    (0..orders).scan(Integer::ONE, next).collect()
}

impl Leaves {
    /// For the steps up to the last one.
    pub fn new(system: &System, last: u32) -> Self {
        let guess = (((DIGITS * BITS) as f64 / growth(system, last)) as usize + 3).clamp(1, MAX_STEPS);
        let steps = (1..=guess).rev().find(|&steps| leaf_bits(system, last, steps) + 16 <= DIGITS * BITS).unwrap_or(1);
        let mut differences: Vec<Dense<Integer>> = (0..=steps).map(|j| product(system, j * steps + 1, steps)).collect();
        for n in (1..=steps).flat_map(|order| (order..=steps).rev()) {
            differences[n] = dense::difference(&differences[n], &differences[n - 1]);
        }
        let common = content(differences.iter().flatten().flatten());
        differences.iter_mut().flatten().flatten().for_each(|entry| *entry /= &common);
        Self { steps, common, differences }
    }

    /// For the leaves from `first` on, and before `end`.
    pub fn table(&self, first: usize, end: usize) -> Table {
        let largest =
            |matrix: &Dense<Integer>| matrix.iter().flatten().map(|n| n.clone().abs()).max().unwrap_or_default();
        let sizes: Vec<Integer> = self.differences.iter().map(largest).collect();
        let ([near, far], mut length) = ([first, end].map(|j| binomials(j, self.steps + 1)), 0);
        let difference = |order: usize| {
            // No difference outgrows this bound, and none is shorter than that of the next order.
            let bound = Integer::sum(far.iter().zip(&sizes[order..]).map(|(c, size)| c * size));
            length = (bound.unsigned_abs().bit_len() + 2).div_ceil(BITS).max(length);
            let entry = |i: usize, j: usize| {
                Integer::sum(near.iter().zip(&self.differences[order..]).map(|(c, d)| c * &d[i][j]))
            };
            Long::new(&dense::from_fn(ORDER, ORDER, entry), length)
        };
        Table { differences: (0..=self.steps).rev().map(difference).collect(), loose: 0 }
    }
}

pub struct Table {
    /// From the highest order down.
    differences: Vec<Long>,
    /// The additions since the last carry.
    loose: usize,
}

impl Table {
    pub fn next_leaf(&mut self) -> Long {
        let mut leaf = self.differences.last().cloned().unwrap_or_default();
        leaf.carry();
        vectorised!(simd => for n in (1..self.differences.len()).rev() {
            let (higher, lower) = self.differences.split_at_mut(n);
            lower[0].add_loosely(simd, &higher[n - 1]);
        });
        self.loose = (self.loose + 1) % 14;
        if self.loose == 0 {
            self.differences.iter_mut().for_each(Long::carry);
        }
        leaf.trimmed()
    }
}
