//! Which powers of the parameters can occur together in Δ, each of whose terms has the weight 36 in x, y and z.

use std::array;
use std::collections::HashMap;

use super::point::MONOMIALS;
use super::slice::Parameters;

/// That of Δ in all the coefficients together.
pub const MAX_DEGREE: usize = 27;
/// The weights in x, in y, in z, in each two of them, and in all three.
const GRADINGS: [[usize; 3]; 7] = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 1, 1], [1, 0, 1], [1, 1, 0], [1, 1, 1]];
const LIMITS: Weight = [36, 36, 36, 72, 72, 72, 108];

pub type Weight = [u8; 7];

/// What the powers of one parameter weigh at least.
#[derive(Clone, Copy)]
pub struct Power {
    pub weight: Weight,
    pub degree: usize,
}

impl Power {
    pub fn new(parameters: &Parameters, parameter: usize) -> Self {
        let direction = parameters.direction(parameter);
        let terms = || MONOMIALS.iter().zip(direction).filter(|(_, c)| *c != 0).map(|(monomial, _)| monomial);
        let least = |grading: [usize; 3]| terms().map(|m| (0..3).map(|v| m[v] * grading[v]).sum::<usize>()).min();
        // The degrees in one coefficient are those in Section 3 of the paper.
        let degree = match terms().collect::<Vec<_>>()[..] {
            [monomial] if monomial.contains(&4) => 9,
            [monomial] if monomial.contains(&0) => 12,
            [_] => 16,
            _ => MAX_DEGREE,
        };
        Self { weight: GRADINGS.map(|grading| least(grading).unwrap_or(0) as u8), degree }
    }

    pub fn below(self, limit: usize) -> Self {
        Self { degree: self.degree.min(limit - 1), ..self }
    }

    /// The weights that its powers make of another one.
    pub fn after(self, weight: Weight) -> impl Iterator<Item = Weight> {
        let weights = (0..=self.degree as u8).map(move |k| array::from_fn(|g| weight[g] + k * self.weight[g]));
        weights.take_while(|weight: &Weight| weight.iter().zip(LIMITS).all(|(&n, limit)| n <= limit))
    }
}

/// The numbers of monomials in the first 0, 1, … of some parameters, for as long as they stay within a limit.
pub fn sizes(powers: impl IntoIterator<Item = Power>, limit: usize) -> Vec<usize> {
    let (mut counts, mut sizes) = (HashMap::from([(Weight::default(), 1)]), vec![1]);
    for power in powers {
        for (weight, count) in std::mem::take(&mut counts) {
            power.after(weight).for_each(|weight| *counts.entry(weight).or_default() += count);
        }
        match counts.values().sum() {
            size if size <= limit => sizes.push(size),
            _ => break,
        }
    }
    sizes
}
