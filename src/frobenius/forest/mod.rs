//! The Cartier–Manin matrices at all primes of a range, in a time for each that is polynomial in log p.
//!
//! Every prime needs the product of the same integer matrices, up to the step p − 4 and modulo p. A remainder tree shares
//! that work. The trees are taken in turn, and between them one matrix holds the product so far, modulo the primes that are
//! still to come. The method is that of Costa, Harvey and Sutherland, "Counting points on smooth plane quartics", with a
//! smaller recurrence.

mod ends;
mod leaves;
mod shape;
mod system;
mod tree;

use dashu_int::ops::BitTest;

pub use leaves::growth;
pub use shape::Shape;
pub use system::System;

use super::weil::LEAST_LIFTED;
use crate::algebra::long::{BITS, Long, Multiplier, ORDER};
use crate::algebra::matrix::Matrix;
use crate::algebra::{Natural, dense};
use crate::error::Error;
use crate::progress::Spend;
use crate::threads::spread;
use leaves::{DIGITS as LEAF_DIGITS, Leaves};
use tree::{Soil, modulus};

pub struct Forest {
    soil: Soil,
    shape: Shape,
    /// Those that it will give, ascending.
    primes: Vec<u32>,
    /// The leaves that are done, and the primes.
    passed: usize,
    given: usize,
    /// The product of those leaves, modulo the product of the other primes.
    product: Long,
    modulus: Natural,
}

impl Forest {
    /// It leaves out the primes at which the recurrence says nothing. The form must be smooth at all. The leaves are laid out
    /// for `last`, and no prime is above it.
    pub fn new(system: System, shape: Shape, mut primes: Vec<u32>, last: u32) -> Self {
        let leaves = Leaves::new(&system, last);
        let excluded = &system.excluded * &leaves.common;
        primes.retain(|&p| p >= LEAST_LIFTED && &excluded % i64::from(p) != 0);
        let modulus = modulus(&primes);
        let multiplier = Multiplier::new(2 * shape.tree_leaves * LEAF_DIGITS, modulus.bit_len() / BITS + 2);
        let (soil, product) = (Soil { system, leaves, multiplier }, Long::new(&dense::identity(ORDER), 0));
        Self { soil, shape, primes, passed: 0, given: 0, product, modulus }
    }

    /// Every prime of it up to this one has been given.
    pub fn reached(&self) -> u32 {
        let steps = (self.passed as u64 * self.soil.leaves.steps as u64 + 3).min(u32::MAX.into());
        if self.given == self.primes.len() { u32::MAX } else { steps as u32 }
    }

    /// The matrices from the next trees, of which there is one for each thread. A failure leaves it of no use.
    pub fn advance(&mut self, threads: usize, spend: &mut Spend) -> Result<Vec<(u32, Matrix<u32>)>, Error> {
        let (soil, shape, waiting) = (&self.soil, self.shape, &self.primes[self.given..]);
        let Some(&last) = waiting.last() else { return Ok(Vec::new()) };
        let (mut plots, mut rest) = (Vec::new(), waiting);
        while plots.len() < shape.threads && !rest.is_empty() {
            let places = self.passed
                ..self.passed + (soil.leaf_of(last) + 1 - self.passed).next_power_of_two().min(shape.tree_leaves);
            let primes;
            (primes, rest) = rest.split_at(rest.partition_point(|&p| soil.leaf_of(p) < places.end));
            self.passed = places.end;
            plots.push((places, primes));
        }
        let trees = spread(threads, plots, spend, |(places, primes), (), spend| {
            soil.grow(places.clone(), primes, &mut soil.leaves.table(places.start, places.end), spend)
        })?;
        let mut ripe = Vec::new();
        for (tree, product) in trees {
            spend(shape.passage(self.modulus.bit_len() / BITS))?;
            let (earlier, multiplier) = (std::mem::take(&mut self.product), &soil.multiplier);
            let rows = shape.rows.min(threads);
            self.modulus /= &tree.modulus;
            let share = if tree.modulus.is_one() {
                Long::default()
            } else {
                multiplier.shortened(earlier.clone(), &tree.modulus, rows)
            };
            ripe.push((tree, share));
            if !self.modulus.is_one() {
                let product =
                    multiplier.product(&earlier, &multiplier.shortened(product, &self.modulus, rows), threads);
                drop(earlier);
                self.product = multiplier.shortened(product, &self.modulus, rows);
            }
        }
        let found = spread(threads, ripe, spend, |(tree, earlier), (), spend| {
            let mut found = Vec::new();
            soil.harvest(tree, earlier, &mut found, spend).map(|()| found)
        })?;
        self.given += waiting.len() - rest.len();
        Ok(waiting.iter().copied().zip(found.concat()).collect())
    }

    /// What tells its leaves from those of any other forest.
    fn signature(&self) -> String {
        let Soil { system, leaves, .. } = &self.soil;
        let (step, excluded, late) = (&system.step.numerators, &system.excluded, self.primes.last());
        format!("{step:?} {excluded} {} {} {BITS} {late:?}\n", leaves.steps, leaves.common)
    }

    /// The product so far. It is good for the primes that are still to come.
    pub fn save(&self) -> Vec<u8> {
        let mut bytes = self.signature().bytes().chain((self.passed as u64).to_le_bytes()).collect();
        self.product.write(&mut bytes);
        bytes
    }

    /// Takes that over, if its leaves are the same and its modulus had all the primes of this new forest.
    pub fn restore(&mut self, bytes: &[u8]) {
        let restored = || {
            let (passed, product) = bytes.strip_prefix(self.signature().as_bytes())?.split_first_chunk()?;
            let passed = usize::try_from(u64::from_le_bytes(*passed)).ok()?;
            self.primes.first().filter(|&&p| self.soil.leaf_of(p) >= passed)?;
            Some((Long::read(product)?, passed))
        };
        if let Some(restored) = restored() {
            (self.product, self.passed) = restored;
        }
    }
}
