//! The sizes of a forest, which follow from its range, its memory and its threads.

use std::ops::RangeInclusive;

use super::leaves::DIGITS;
use super::tree::TWIG;
use crate::algebra::long::{BITS, Long, Multiplier};
use crate::frobenius::cost;

/// The matrix between the trees is half as long again as its modulus, and is held twice during a product.
const COPIES: usize = 4;
/// The most leaves in a tree.
const MAX_TREE: usize = 1 << 16;

#[derive(Clone, Copy)]
pub struct Shape {
    /// In all, and before the first prime.
    leaves: usize,
    barren: usize,
    /// In each tree: a power of two.
    pub(super) tree_leaves: usize,
    /// The trees that grow at the same time.
    pub(super) threads: usize,
    /// The rows of the matrix between them that are shortened at the same time. Each takes half the memory of the whole.
    pub(super) rows: usize,
    /// Those of the product of all its primes.
    digits: usize,
    primes: usize,
}

impl Shape {
    /// The longest range that one forest can take in so many bytes. The product of its primes has 1.44 bits for each number.
    pub fn reach(memory: u64) -> u32 {
        let digits = (memory / Long::DIGIT_BYTES as u64 / (COPIES as u64 + 3)).min(Multiplier::MAX_MODULUS as u64 / 2);
        (digits * BITS as u64 * 2 / 3) as u32
    }

    /// For the primes among so many numbers of a range within that reach, when a step adds so many bits. More threads need
    /// smaller trees, and the matrix between those moves more often. So the shape that should end soonest may leave some idle.
    pub fn new(range: &RangeInclusive<u32>, width: u32, growth: f64, memory: u64, threads: usize) -> Self {
        let leaves_to = |p: u32| (f64::from(p) * growth / (DIGITS * BITS) as f64) as usize;
        let (digits, leaves) = (width as usize / BITS * 3 / 2 + 1, leaves_to(*range.end()) + 1);
        let primes = width as usize * 10 / (7 * range.end().max(&4).ilog2() as usize);
        let room = ((memory / Long::DIGIT_BYTES as u64) as usize).saturating_sub(COPIES * digits) / DIGITS;
        let shape = |threads: usize| {
            // In trees: those that grow, with their transforms; or those that wait, and the transforms of one passage.
            let need = (7 * threads).max(3 * threads + 7);
            let tree_leaves =
                1 << (digits / DIGITS).min(leaves / threads / 2).min(room / need).clamp(TWIG, MAX_TREE).ilog2();
            let rows = 2 + 2 * room.saturating_sub(tree_leaves * need) / (digits / DIGITS + tree_leaves);
            Self { leaves, barren: leaves_to(*range.start()), tree_leaves, threads, rows, digits, primes }
        };
        let wait = |shape: &Self| {
            shape.trees() / shape.threads as u64 + shape.passages() / threads.min(shape.rows).min(6) as u64
        };
        (1..=threads).map(shape).min_by_key(wait).unwrap_or_else(|| shape(1))
    }

    /// What moving past one tree costs, while the modulus has so many digits.
    pub(super) fn passage(&self, digits: usize) -> u64 {
        cost::forest_passage(self.tree_leaves + digits / DIGITS)
    }

    fn passages(&self) -> u64 {
        let [barren, all] = [self.barren, self.leaves].map(|leaves| leaves.div_ceil(self.tree_leaves) as u64);
        barren * self.passage(self.digits) + (all - barren) * self.passage(self.digits / 2)
    }

    fn trees(&self) -> u64 {
        cost::forest_level(self.leaves) * (1 + u64::from(self.tree_leaves.ilog2()))
            + cost::FOREST_PRIME * self.primes as u64
    }

    /// In nanoseconds, on one core.
    pub fn cost(&self) -> u64 {
        cost::FOREST_START + self.trees() + self.passages()
    }
}
