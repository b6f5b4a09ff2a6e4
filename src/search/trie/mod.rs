//! The monomial tree of Section 3 of the paper, built from the terms of Δ₄.
//!
//! It takes seconds to build, and after that a cell needs no determinant. That wins where a cell has few forms for each
//! of its terms, as at the bounds 2 to 6.

mod lanes;
mod terms;
mod walk;

pub use lanes::{Plain, Vector};
pub use terms::{Terms, paper_levels, substitution};
pub use walk::{Tables, Walk};

use std::collections::HashMap;
use std::num::Wrapping;

use super::point::Point;
use super::slice::Parameters;
use crate::error::Error;
use crate::progress::Progress;

/// The first parameter is at the root, and is the last to get its value.
#[derive(Debug)]
pub struct Trie {
    /// The inner parameters, and then the outer ones.
    order: Vec<usize>,
    inner: usize,
    /// For each inner level and the first outer one, the number of children of each node. They stand for the powers 0, 1, … of its parameter.
    runs: Vec<Vec<u8>>,
    /// The nodes at each level, from the root to that one.
    sizes: Vec<usize>,
    /// Below that, the levels are kept as terms, modulo 2⁶⁴. Each has twice the number of its monomial, plus 1 if
    /// it is the last of its node.
    coefficients: Vec<u64>,
    places: Vec<u32>,
    /// Their exponents, one monomial after another.
    monomials: Vec<u8>,
}

impl Trie {
    /// Takes about 2 GB for a whole search.
    pub fn of_discriminant(
        parameters: &Parameters,
        order: &[usize],
        inner: usize,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        Ok(Self::new(&Terms::of_discriminant(parameters, order, progress)?, order, inner))
    }

    pub fn new(terms: &Terms, order: &[usize], inner: usize) -> Self {
        let room = terms.sorted.len() + terms.sorted.len() / 8;
        let mut trie = Self {
            order: order.into(),
            inner,
            runs: vec![Vec::new(); order.len().min(inner + 1)],
            sizes: Vec::new(),
            coefficients: Vec::with_capacity(room),
            places: Vec::with_capacity(room),
            monomials: Vec::new(),
        };
        trie.grow(terms, &terms.sorted, 0, &mut HashMap::new());
        let below = trie.runs.iter().map(|runs| runs.iter().map(|&n| usize::from(n)).sum());
        trie.sizes = [1].into_iter().chain(below).collect();
        trie
    }

    /// Adds the node of some terms, which agree in the exponents above a level. A power that is missing gets a zero.
    fn grow(&mut self, all: &Terms, mut terms: &[(u64, u64)], level: usize, numbers: &mut HashMap<u64, u32>) {
        if level < self.runs.len() {
            let length = terms.last().map_or(0, |&(key, _)| all.exponent(key, level)) + 1;
            self.runs[level].push(length);
            for power in 0..length {
                let own;
                (own, terms) = terms.split_at(terms.partition_point(|&(key, _)| all.exponent(key, level) == power));
                self.grow(all, own, level + 1, numbers);
            }
            return;
        }
        for &(key, coefficient) in if terms.is_empty() { &[(0, 0)] } else { terms } {
            let next = numbers.len() as u32;
            let number = numbers.entry(all.below(key, level)).or_insert_with(|| {
                self.monomials.extend((level..self.order.len()).map(|level| all.exponent(key, level)));
                next
            });
            self.coefficients.push(coefficient);
            self.places.push(2 * *number);
        }
        *self.places.last_mut().expect("one was just added") += 1;
    }

    /// The polynomial in the inner parameters, from the one that also has the first outer parameter.
    fn cell(&self, value: i16, mut upper: &[Wrapping<u64>], polynomial: &mut [Wrapping<u64>]) {
        for (slot, &length) in polynomial.iter_mut().zip(&self.runs[self.inner]) {
            let run;
            (run, upper) = upper.split_at(length.into());
            *slot = run.iter().rfold(Wrapping(0), |sum, c| sum * Wrapping(value as u64) + c);
        }
    }

    /// The polynomial at the lowest level that has nodes, at some values of the other parameters.
    fn gather(&self, values: &Point, polynomial: &mut [Wrapping<u64>]) {
        let powers = |&n: &usize| std::array::from_fn(|k| (values[n] as u64).wrapping_pow(k as u32));
        let powers: Vec<[u64; 32]> = self.order[self.runs.len()..].iter().map(powers).collect();
        let value = |exponents: &[u8]| {
            exponents.iter().zip(&powers).fold(1u64, |value, (&k, powers)| value.wrapping_mul(powers[usize::from(k)]))
        };
        let values: Vec<u64> =
            if powers.is_empty() { vec![1] } else { self.monomials.chunks(powers.len()).map(value).collect() };
        // No branch depends on the length of a node, which no processor could predict.
        let (mut sum, mut node) = (0u64, 0);
        for (coefficient, &place) in self.coefficients.iter().zip(&self.places) {
            sum = sum.wrapping_add(coefficient.wrapping_mul(values[place as usize / 2]));
            polynomial[node].0 = sum;
            node += place as usize % 2;
            sum &= u64::from(place % 2).wrapping_sub(1);
        }
    }
}
