//! Matrices of order 12 whose entries are integers of up to millions of digits.
//!
//! A row is a list of digits, each with twelve lanes, so one instruction serves four entries and no lanes are ever
//! shuffled. A product transforms each entry once: 432 transforms, where 1728 separate products would take 5184.

mod buffers;
mod digits;
mod product;
#[cfg(test)]
mod tests;
mod transform;

use std::array;

use fearless_simd::prelude::*;

pub use digits::{BITS, Digit, ORDER, combination};
pub use product::Multiplier;

use super::Integer;
use super::prime::Prime;
use super::residues::{Residues, vectorised};

/// The digits of a row run from the lowest up. None is above half the base in size.
#[derive(Clone, Default)]
pub struct Long {
    rows: [Vec<Digit>; ORDER],
}

impl Long {
    /// What a digit of the whole matrix takes in memory.
    pub const DIGIT_BYTES: usize = ORDER * size_of::<Digit>();

    /// With at least so many digits.
    pub fn new(entries: &[Vec<Integer>], length: usize) -> Self {
        Self { rows: array::from_fn(|i| digits::of(&entries[i], length)) }
    }

    pub fn digits(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// Adds a matrix that is no longer, and does not carry. That may be done 15 times before [`carry`](Self::carry).
    #[inline(always)]
    pub fn add_loosely<S: Simd>(&mut self, simd: S, other: &Self) {
        for (row, other) in self.rows.iter_mut().zip(&other.rows) {
            for (digit, other) in row.iter_mut().zip(other) {
                let ([a, b, c], [x, y, z]) = (digit.load(simd), other.load(simd));
                *digit = Digit::from([a + x, b + y, c + z]);
            }
        }
    }

    pub fn carry(&mut self) {
        vectorised!(simd => for row in &mut self.rows {
            digits::carry(simd, row);
        });
    }

    pub fn trimmed(mut self) -> Self {
        self.rows.iter_mut().for_each(digits::trim);
        self
    }

    /// The rows modulo a prime, whose [`powers`] reach far enough.
    #[inline(always)]
    pub fn modulo<S: Simd>(&self, ring: &Residues<S>, powers: &[Digit]) -> [Digit; ORDER] {
        assert!(self.digits() <= ORDER * powers.len(), "each digit has its power");
        let mut rows = [Digit::ZERO; ORDER];
        for (row, digits) in rows.iter_mut().zip(&self.rows) {
            let mut sums = row.load(ring.simd);
            for (digits, powers) in digits.chunks(ORDER).zip(powers) {
                let [a, b, c] = combination(ring, powers, digits);
                sums = [ring.reduce(sums[0] + a), ring.reduce(sums[1] + b), ring.reduce(sums[2] + c)];
            }
            *row = sums.into();
        }
        rows
    }

    /// The length of each row in eight bytes, and then each lane of its digits in five.
    pub fn write(&self, bytes: &mut Vec<u8>) {
        for row in &self.rows {
            bytes.extend((row.len() as u64).to_le_bytes());
            row.iter().flat_map(Digit::lanes).for_each(|&lane| bytes.extend(&(lane as i64).to_le_bytes()[..5]));
        }
    }

    pub fn read(mut bytes: &[u8]) -> Option<Self> {
        let mut matrix = Self::default();
        for row in &mut matrix.rows {
            let (length, rest) = bytes.split_first_chunk()?;
            let digits;
            (digits, bytes) =
                rest.split_at_checked(usize::try_from(u64::from_le_bytes(*length)).ok()?.checked_mul(5 * ORDER)?)?;
            let lane = |b: &[u8]| (i64::from_le_bytes([0, 0, 0, b[0], b[1], b[2], b[3], b[4]]) >> 24) as f64;
            *row = digits.chunks(5 * ORDER).map(|digit| Digit::from_fn(|k| lane(&digit[5 * k..]))).collect();
        }
        bytes.is_empty().then_some(matrix)
    }
}

/// The first powers of the base modulo a prime, twelve in a digit.
pub fn powers(field: Prime, count: usize) -> Vec<Digit> {
    let (base, mut power) = (field.reduce(1 << BITS), 1);
    let mut next = |_| {
        let following = field.mul(power, base);
        f64::from(std::mem::replace(&mut power, following))
    };
    (0..count.div_ceil(ORDER)).map(|_| Digit::from_fn(&mut next)).collect()
}
