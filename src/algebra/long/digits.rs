//! Twelve integers side by side, in signed digits that are floats.

use std::array;

use dashu_int::ops::{BitTest, UnsignedAbs};
use fearless_simd::f64x4;
use fearless_simd::prelude::*;

use crate::algebra::Integer;
use crate::algebra::residues::{ROUNDER, Residues};

pub const ORDER: usize = 12;
/// The base is 2 to this power.
pub const BITS: usize = 37;
pub const BASE: f64 = (1u64 << BITS) as f64;

#[derive(Clone, Copy, PartialEq)]
#[repr(align(32))]
pub struct Digit([[f64; 4]; 3]);

pub type Vectors<S> = [f64x4<S>; 3];

impl Digit {
    pub const ZERO: Self = Self([[0.0; 4]; 3]);

    pub fn from_fn(mut lane: impl FnMut(usize) -> f64) -> Self {
        Self(array::from_fn(|n| array::from_fn(|k| lane(4 * n + k))))
    }

    #[inline(always)]
    pub fn lanes(&self) -> &[f64] {
        self.0.as_flattened()
    }

    #[inline(always)]
    pub fn part<S: Simd>(&self, simd: S, n: usize) -> f64x4<S> {
        f64x4::load_array_ref(simd, &self.0[n])
    }

    #[inline(always)]
    pub fn set<S: Simd>(&mut self, n: usize, vector: f64x4<S>) {
        self.0[n] = vector.to_array();
    }

    #[inline(always)]
    pub fn load<S: Simd>(&self, simd: S) -> Vectors<S> {
        [self.part(simd, 0), self.part(simd, 1), self.part(simd, 2)]
    }
}

impl<S: Simd> From<Vectors<S>> for Digit {
    #[inline(always)]
    fn from([a, b, c]: Vectors<S>) -> Self {
        Self([a.to_array(), b.to_array(), c.to_array()])
    }
}

/// Up to twelve integers, with at least so many digits.
pub fn of(integers: &[Integer], length: usize) -> Vec<Digit> {
    let needed = integers.iter().map(|n| (n.unsigned_abs().bit_len() + 2).div_ceil(BITS)).max().unwrap_or(0);
    let mut row = vec![Digit::ZERO; length.max(needed)];
    for (lane, integer) in integers.iter().enumerate() {
        let (sign, mut bytes) =
            (if *integer < Integer::ZERO { -1 } else { 1 }, integer.unsigned_abs().to_le_bytes().into_vec());
        bytes.resize(needed * BITS / 8 + 8, 0);
        let mut carry = 0;
        for (place, digit) in row[..needed].iter_mut().enumerate() {
            let word = i64::from_le_bytes(array::from_fn(|k| bytes[place * BITS / 8 + k]));
            let value = (word >> (place * BITS % 8) & ((1 << BITS) - 1)) + carry;
            carry = i64::from(value > 1 << (BITS - 1));
            digit.0[lane / 4][lane % 4] = (sign * (value - (carry << BITS))) as f64;
        }
    }
    row
}

/// The nearest multiple of a power of two, over that power, and what is left.
#[inline(always)]
pub fn split<S: Simd>(x: f64x4<S>, power: f64) -> [f64x4<S>; 2] {
    let high = x.mul_add(1.0 / power, ROUNDER) - ROUNDER;
    [high, high.mul_add(-power, x)]
}

/// Brings every digit within half the base. The row grows if it must.
#[inline(always)]
pub fn carry<S: Simd>(simd: S, row: &mut Vec<Digit>) {
    let mut carries = Digit::ZERO.load(simd);
    for digit in row.iter_mut() {
        for (n, carry) in carries.iter_mut().enumerate() {
            let [high, low] = split(digit.part(simd, n) + *carry, BASE);
            *carry = high;
            digit.set(n, low);
        }
    }
    row.extend(Some(Digit::from(carries)).filter(|digit| *digit != Digit::ZERO));
}

pub fn trim(row: &mut Vec<Digit>) {
    row.truncate(row.iter().rposition(|digit| *digit != Digit::ZERO).map_or(0, |last| last + 1));
}

/// The residues of a sum of up to twelve digits, each times a lane of `weights`. No product may pass 2⁹⁷.
///
/// Beside a large offset, a running sum keeps only multiples of 2⁵⁰. A second fused product gives exactly what each step
/// has rounded off.
#[inline(always)]
pub fn combination<'a, S: Simd>(
    ring: &Residues<S>,
    weights: &Digit,
    digits: impl IntoIterator<Item = &'a Digit>,
) -> Vectors<S> {
    let offset = ring.splat(ROUNDER * (1u64 << 50) as f64);
    let (mut high, mut low) = ([offset; 3], [ring.splat(0.0); 3]);
    for (&weight, digit) in weights.lanes().iter().zip(digits) {
        let weight = ring.splat(weight);
        for n in 0..3 {
            let (before, entry) = (high[n], digit.part(ring.simd, n));
            high[n] = weight.mul_add_precise(entry, before);
            low[n] += weight.mul_add_precise(entry, before - high[n]);
        }
    }
    for n in 0..3 {
        low[n] = ring.wide_reduce(ring.wide_reduce(high[n] - offset) + low[n]);
    }
    low
}
