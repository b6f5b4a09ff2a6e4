//! Δ₄ on a slice, as sorted terms in its parameters.

use crate::algebra::vector::try_array;
use crate::arithmetic::moves::Coefficients;
use crate::error::Error;
use crate::progress::Progress;
use crate::search::polynomial;
use crate::search::slice::{Parameters, Slice};
use crate::search::weights::Power;

/// a400, a310, a301, a220, a202, a130, a040, a103, a004, a031, a013, a022, a211, a121, a112.
const PAPER_ORDER: [usize; 15] = [0, 1, 2, 3, 5, 6, 10, 9, 14, 11, 13, 12, 4, 7, 8];

pub struct Terms {
    /// The exponents as one number, with that of the first parameter highest, and the coefficient modulo 2⁶⁴.
    pub sorted: Vec<(u64, u64)>,
    /// Exponent m has the bits from `ends[m + 1]` up to `ends[m]`.
    ends: Vec<u32>,
}

/// Each coefficient as a constant, or as a multiple of one free parameter. Only then is a term of Δ a term in those.
pub fn substitution(parameters: &Parameters) -> Option<Coefficients<(i16, Option<usize>)>> {
    let free = parameters.free();
    let origin = parameters.form(&parameters.ranges.map(|range| if range.width() > 1 { 0 } else { range.low }));
    let multiple = |n: usize| {
        let terms = free.iter().map(|&k| (parameters.direction(k)[n], Some(k))).chain([(origin[n], None)]);
        match terms.filter(|(factor, _)| *factor != 0).collect::<Vec<_>>()[..] {
            [] => Ok((0, None)),
            [term] => Ok(term),
            _ => Err(()),
        }
    };
    try_array(multiple).ok()
}

impl Terms {
    /// With no terms yet. The 15 coefficients take 63 bits, and a tie saves more bits than it costs.
    pub fn new(degrees: impl DoubleEndedIterator<Item = usize>) -> Self {
        let mut ends = vec![0];
        degrees.rev().for_each(|degree| ends.insert(0, ends[0] + degree.ilog2() + 1));
        Self { sorted: Vec::new(), ends }
    }

    /// The number that stands for the first power of a parameter.
    pub fn unit(&self, level: usize) -> u64 {
        1 << self.ends[level + 1]
    }

    pub fn exponent(&self, key: u64, level: usize) -> u8 {
        (self.below(key, level) >> self.ends[level + 1]) as u8
    }

    /// Drops the exponents of the earlier parameters.
    pub fn below(&self, key: u64, level: usize) -> u64 {
        key & ((1 << self.ends[level]) - 1)
    }

    /// Puts the terms in order, and adds up those with the same exponents.
    pub fn sort(&mut self) {
        self.sorted.sort_unstable_by_key(|&(key, _)| key);
        self.sorted.dedup_by(|(key, coefficient), (kept, sum)| {
            *sum = sum.wrapping_add(if key == kept { *coefficient } else { 0 });
            key == kept
        });
        self.sorted.retain(|&(_, coefficient)| coefficient != 0);
    }

    /// The slice must have a [`substitution`], and `order` all its free parameters.
    pub fn of_discriminant(
        parameters: &Parameters,
        order: &[usize],
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let substitution = substitution(parameters).ok_or(Error::Contradiction("a slice has no monomial tree"))?;
        let mut terms = Self::new(order.iter().map(|&n| Power::new(parameters, n).degree));
        let level = |parameter: Option<usize>| order.iter().position(|&n| Some(n) == parameter);
        let units = substitution.map(|(_, parameter)| level(parameter).map_or(0, |level| terms.unit(level)));
        let scaled = (0..15).filter(|&n| substitution[n].0 != 1);
        let powers = |n: usize| (n, std::array::from_fn(|k| (substitution[n].0 as u64).wrapping_pow(k as u32)));
        let powers: Vec<(usize, [u64; 17])> = scaled.map(powers).collect();
        let mut take = |coefficient: i64, exponents: &[u8]| {
            let times =
                |value: u64, (n, powers): &(usize, [u64; 17])| value.wrapping_mul(powers[usize::from(exponents[*n])]);
            let value = powers.iter().fold(coefficient as u64, times);
            if value != 0 {
                terms.sorted.push((exponents.iter().zip(units).map(|(&k, unit)| u64::from(k) * unit).sum(), value));
            }
            Ok(())
        };
        polynomial::terms(4, &mut take, progress)?;
        terms.sort();
        Ok(terms)
    }
}

/// The paper's order of the coefficients, from the root, each with the number of nodes at its level.
pub fn paper_levels(progress: &mut dyn Progress) -> Result<Vec<(usize, usize)>, Error> {
    let terms = Terms::of_discriminant(&Slice::default().parameters(1), &PAPER_ORDER, progress)?;
    let nodes = |level: usize| terms.sorted.chunk_by(|a, b| (a.0 ^ b.0) < terms.unit(level)).count();
    Ok(PAPER_ORDER.into_iter().zip((0..15).map(nodes)).collect())
}
