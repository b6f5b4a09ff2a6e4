//! The exponents that the inner coefficients can have in Δ, as a trie.

use std::collections::HashMap;

use crate::algebra::Integer;
use crate::curve::form::Monomial;
use crate::search::space::MONOMIALS;

const WEIGHT: usize = 36;
/// One more than the highest degree of Δ in one coefficient.
pub const MAX_RUN: usize = 17;

/// A polynomial at level m + 1 has a run of coefficients, one for each power of variable m, for each term at level m.
pub struct Shape {
    /// The inner coefficients, the fastest first.
    pub variables: Vec<usize>,
    /// For each level, the lengths of those runs.
    pub runs: Vec<Vec<u8>>,
    sizes: Vec<usize>,
    /// Gauss's polynomials C(x + ⌊(k − 1)/2⌋, k), modulo 2⁶⁴, at each x from −bound up.
    pub basis: Vec<[u64; MAX_RUN]>,
}

/// The powers of a coefficient that can follow a weight, with their own. The degrees are those in Section 3 of the
/// paper. A power above 2·bound agrees with lower ones on the box.
fn powers(variable: usize, bound: i16, weight: Monomial) -> impl Iterator<Item = Monomial> {
    let monomial = MONOMIALS[variable];
    let degree = if monomial.contains(&4) {
        9
    } else if monomial.contains(&0) {
        12
    } else {
        16
    };
    let weights =
        (0..=degree.min(2 * bound as usize)).map(move |power| [0, 1, 2].map(|v| weight[v] + power * monomial[v]));
    weights.take_while(|weight| weight.iter().all(|&n| n <= WEIGHT))
}

/// The numbers of terms at the levels 0, 1, …, for as long as they stay within a limit.
pub fn sizes(variables: &[usize], bound: i16, limit: usize) -> Vec<usize> {
    let (mut counts, mut sizes) = (HashMap::from([([0; 3], 1)]), vec![1]);
    for &variable in variables {
        for (weight, count) in std::mem::take(&mut counts) {
            powers(variable, bound, weight).for_each(|weight| *counts.entry(weight).or_default() += count);
        }
        match counts.values().sum() {
            size if size <= limit => sizes.push(size),
            _ => break,
        }
    }
    sizes
}

impl Shape {
    pub fn new(variables: &[usize], bound: i16) -> Self {
        let (mut weights, mut runs, mut sizes) = (vec![[0u8; 3]], Vec::new(), vec![1]);
        for (m, &variable) in variables.iter().enumerate() {
            let after = |weight: &[u8; 3]| powers(variable, bound, weight.map(usize::from));
            let lengths: Vec<u8> = weights.iter().map(|weight| after(weight).count() as u8).collect();
            sizes.push(lengths.iter().map(|&n| usize::from(n)).sum());
            runs.push(lengths);
            if m + 1 < variables.len() {
                weights = weights.iter().flat_map(after).map(|weight| weight.map(|n| n as u8)).collect();
            }
        }
        Self { variables: variables.into(), runs, sizes, basis: gauss(bound as usize) }
    }

    pub fn size(&self, level: usize) -> usize {
        self.sizes[level]
    }

    /// From level m + 1 to level m, at the value in that place.
    pub fn substitute(&self, m: usize, mut upper: &[u64], place: usize, lower: &mut [u64]) {
        for (slot, &length) in lower.iter_mut().zip(&self.runs[m]) {
            let run;
            (run, upper) = upper.split_at(length.into());
            *slot = run.iter().zip(&self.basis[place]).fold(0, |sum, (c, b)| sum.wrapping_add(c.wrapping_mul(*b)));
        }
    }
}

/// By the product formula, and so independently of the additions that the kernels use.
pub fn gauss(bound: usize) -> Vec<[u64; MAX_RUN]> {
    let row = |x: i64| {
        let mut value = Integer::ONE;
        std::array::from_fn(|k| {
            let residue = u64::try_from(&value & Integer::from(u64::MAX)).expect("64 bits");
            value = &value * (x - i64::from(node(k))) / (k + 1);
            residue
        })
    };
    (-(bound as i64)..=bound as i64).map(row).collect()
}

/// 0, 1, −1, 2, −2, …: the kth polynomial of the basis is 0 at the earlier ones, and 1 at the kth.
pub fn node(k: usize) -> i16 {
    if k % 2 == 1 { k.div_ceil(2) as i16 } else { -(k as i16 / 2) }
}
