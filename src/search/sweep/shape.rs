//! The exponents that the inner parameters can have in Δ, as a trie.

use crate::algebra::Integer;
use crate::search::slice::{Parameters, Span};
use crate::search::weights::{MAX_DEGREE, Power, Weight};

/// One more than the highest degree of Δ in one parameter.
pub const MAX_RUN: usize = MAX_DEGREE + 1;

/// An inner parameter. It takes the values from `centre` − `bound` to `centre` + `bound`, of which the first may lie
/// just below its range.
pub struct Axis {
    pub parameter: usize,
    pub centre: i16,
    pub bound: usize,
    /// Gauss's polynomials C(x + ⌊(k − 1)/2⌋, k), modulo 2⁶⁴, at each x from −bound up.
    pub basis: Vec<[u64; MAX_RUN]>,
}

impl Axis {
    pub fn width(&self) -> usize {
        2 * self.bound + 1
    }

    pub fn value(&self, place: usize) -> i16 {
        self.centre + place as i16 - self.bound as i16
    }
}

/// A polynomial at level m + 1 has a run of coefficients, one for each power of variable m, for each term at level m.
pub struct Shape {
    /// The fastest first.
    pub axes: Vec<Axis>,
    /// For each level, the lengths of those runs.
    pub runs: Vec<Vec<u8>>,
    sizes: Vec<usize>,
}

/// How many values a sweep gives to a parameter.
pub fn swept(range: Span) -> usize {
    range.width() | 1
}

/// A power that is as high as that number agrees with lower ones on those values.
pub fn reduced(parameters: &Parameters, parameter: usize) -> Power {
    Power::new(parameters, parameter).below(swept(parameters.ranges[parameter]))
}

impl Shape {
    pub fn new(parameters: &Parameters, variables: &[usize]) -> Self {
        let (mut weights, mut runs, mut sizes) = (vec![Weight::default()], Vec::new(), vec![1]);
        for (m, &variable) in variables.iter().enumerate() {
            let power = reduced(parameters, variable);
            let lengths: Vec<u8> = weights.iter().map(|&weight| power.after(weight).count() as u8).collect();
            sizes.push(lengths.iter().map(|&n| usize::from(n)).sum());
            runs.push(lengths);
            if m + 1 < variables.len() {
                weights = weights.iter().flat_map(|&weight| power.after(weight)).collect();
            }
        }
        let axis = |&parameter: &usize| {
            let range = parameters.ranges[parameter];
            let bound = swept(range) / 2;
            Axis { parameter, centre: range.high - bound as i16, bound, basis: gauss(bound) }
        };
        Self { axes: variables.iter().map(axis).collect(), runs, sizes }
    }

    pub fn size(&self, level: usize) -> usize {
        self.sizes[level]
    }

    /// From level m + 1 to level m, at the value in that place.
    pub fn substitute(&self, m: usize, mut upper: &[u64], place: usize, lower: &mut [u64]) {
        for (slot, &length) in lower.iter_mut().zip(&self.runs[m]) {
            let run;
            (run, upper) = upper.split_at(length.into());
            *slot =
                run.iter().zip(&self.axes[m].basis[place]).fold(0, |sum, (c, b)| sum.wrapping_add(c.wrapping_mul(*b)));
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
