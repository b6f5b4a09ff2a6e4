//! Number-theoretic transforms of rows of digits, modulo two primes below 2⁴⁹.
//!
//! With m for the prime, a product of x and a root of unity is at most m/2 + x/16, and x may reach 8m. So a forward step
//! of radix 4 keeps its values below 2m with one reduction, and a backward step keeps them below 1.5m.

use fearless_simd::prelude::*;

use super::buffers::{Buffer, Buffers};
use super::digits::{BASE, Digit, split};
use crate::algebra::residues::{Residues, vectorised};
use crate::algebra::word::Modulus;

/// Each is 1 modulo 2²⁶, and comes with a generator.
const PRIMES: [(u64, i64); 2] = [(562_949_282_332_673, 3), (562_948_879_679_489, 3)];
/// A block of so many digits stays in the first cache.
const CACHED: usize = 256;

/// The transforms of up to some size, modulo one prime.
pub struct Transforms {
    pub prime: f64,
    modulus: Modulus,
    /// The block j of any level is a remainder modulo xⁿ − (the square of the root j).
    roots: Vec<f64>,
    inverse_roots: Vec<f64>,
}

fn balanced(modulus: &Modulus, residue: u64) -> f64 {
    let plain = modulus.plain(residue);
    plain as f64 - if plain > modulus.value / 2 { modulus.value as f64 } else { 0.0 }
}

impl Transforms {
    pub const MAX_SIZE: usize = 1 << 26;

    pub fn both(size: usize) -> [Self; 2] {
        PRIMES.map(|(prime, generator)| {
            let modulus = Modulus::new(prime);
            let table = |generator: u64| {
                let mut roots = vec![modulus.residue(1)];
                while roots.len() < size / 2 {
                    let root = modulus.power(generator, (prime - 1) / (4 * roots.len() as u64));
                    (0..roots.len()).for_each(|n| roots.push(modulus.mul(roots[n], root)));
                }
                roots.into_iter().map(|root| balanced(&modulus, root)).collect()
            };
            let generator = modulus.residue(generator);
            Self {
                prime: prime as f64,
                modulus,
                roots: table(generator),
                inverse_roots: table(modulus.invert(generator)),
            }
        })
    }

    pub fn max_size(&self) -> usize {
        2 * self.roots.len()
    }

    /// 1/size, for a power of two.
    pub fn reciprocal(&self, size: usize) -> f64 {
        -(((self.modulus.value - 1) / size as u64) as f64)
    }

    /// The values of a row at the roots of unity of an order that is a power of two, from 4 on. They are below 2m.
    pub fn forward<'a>(&self, digits: &[Digit], size: usize, buffers: &'a Buffers) -> Buffer<'a> {
        let mut values = buffers.take(size);
        values.extend_from_slice(digits);
        let is_odd = size.ilog2() % 2 == 1;
        if is_odd && digits.len() <= size / 2 {
            values.resize(size / 2, Digit::ZERO);
            values.extend_from_within(..);
        } else {
            values.resize(size, Digit::ZERO);
            if is_odd {
                vectorised!(simd => halves(&Residues::new(simd, self.prime), &mut values));
            }
        }
        let length = size >> u32::from(is_odd);
        values.chunks_mut(length).enumerate().for_each(|(j, block)| self.pass::<true>(block, j));
        values
    }

    /// From values below 1.5m to the digits times the size, below 3m.
    pub fn backward(&self, values: &mut [Digit]) {
        let is_odd = values.len().ilog2() % 2 == 1;
        values
            .chunks_mut(values.len() >> u32::from(is_odd))
            .enumerate()
            .for_each(|(j, block)| self.pass::<false>(block, j));
        if is_odd {
            vectorised!(simd => halves(&Residues::new(simd, self.prime), values));
        }
    }

    /// All levels of a block whose length is a power of 4.
    fn pass<const FORWARD: bool>(&self, block: &mut [Digit], j: usize) {
        let levels = if block.len() > CACHED { 1 } else { block.len().ilog2() / 2 };
        let quarters = |block: &mut [Digit]| {
            if block.len() > CACHED {
                block
                    .chunks_mut(block.len() / 4)
                    .zip(4 * j..)
                    .for_each(|(quarter, j)| self.pass::<FORWARD>(quarter, j));
            }
        };
        if !FORWARD {
            quarters(block);
        }
        let roots = if FORWARD { &self.roots } else { &self.inverse_roots };
        vectorised!(simd => for level in 0..levels {
            let (ring, shift) = (Residues::new(simd, self.prime), 2 * if FORWARD { level } else { levels - 1 - level });
            for (part, j) in block.chunks_exact_mut(block.len() >> shift).zip(j << shift..) {
                step::<_, FORWARD>(&ring, part, [roots[j], roots[2 * j], roots[2 * j + 1]]);
            }
        });
        if FORWARD {
            quarters(block);
        }
    }
}

#[inline(always)]
fn halves<S: Simd>(ring: &Residues<S>, values: &mut [Digit]) {
    let (low, high) = values.split_at_mut(values.len() / 2);
    for (low, high) in low.iter_mut().zip(high) {
        for n in 0..3 {
            let (a, b) = (low.part(ring.simd, n), high.part(ring.simd, n));
            low.set(n, a + b);
            high.set(n, a - b);
        }
    }
}

#[inline(always)]
fn step<S: Simd, const FORWARD: bool>(ring: &Residues<S>, block: &mut [Digit], roots: [f64; 3]) {
    let (outer, even, odd) = (ring.splat(roots[0]), ring.splat(roots[1]), ring.splat(roots[2]));
    let (low, high) = block.split_at_mut(block.len() / 2);
    let ((first, second), (third, fourth)) = (low.split_at_mut(low.len() / 2), high.split_at_mut(high.len() / 2));
    for ((first, second), (third, fourth)) in first.iter_mut().zip(second).zip(third.iter_mut().zip(fourth)) {
        for n in 0..3 {
            let (a, b) = (first.part(ring.simd, n), second.part(ring.simd, n));
            let (c, d) = (third.part(ring.simd, n), fourth.part(ring.simd, n));
            let [a, b, c, d] = if FORWARD {
                let (a, c, d) = (ring.wide_reduce(a), ring.wide_mul(c, outer), ring.wide_mul(d, outer));
                let (sum, difference) = (ring.wide_mul(b + d, even), ring.wide_mul(b - d, odd));
                [a + c + sum, a + c - sum, a - c + difference, a - c - difference]
            } else {
                let (left, right, x, y) = (a + b, c + d, ring.wide_mul(a - b, even), ring.wide_mul(c - d, odd));
                [ring.wide_reduce(left + right), x + y, ring.wide_mul(left - right, outer), ring.wide_mul(x - y, outer)]
            };
            first.set(n, a);
            second.set(n, b);
            third.set(n, c);
            fourth.set(n, d);
        }
    }
}

/// The inverse of the first prime modulo the second.
pub fn garner([first, second]: &[Transforms; 2]) -> f64 {
    balanced(&second.modulus, second.modulus.invert(second.modulus.residue(first.modulus.value as i64)))
}

/// Adds to a row, from a place on, the digits that have these residues and are below 2⁹⁶·1.99 in size.
pub fn accumulate(primes: [f64; 2], garner: f64, [first, second]: [&[Digit]; 2], row: &mut Vec<Digit>, start: usize) {
    row.resize(row.len().max(start + first.len()), Digit::ZERO);
    vectorised!(simd => {
        let (one, other) = (Residues::new(simd, primes[0]), Residues::new(simd, primes[1]));
        let (mut next, mut after) = (Digit::ZERO.load(simd), Digit::ZERO.load(simd));
        for (digit, (first, second)) in row[start..].iter_mut().zip(first.iter().zip(second)) {
            for n in 0..3 {
                let residue = one.wide_reduce(first.part(simd, n));
                let multiple = other.wide_reduce(other.wide_mul(second.part(simd, n) - residue, other.splat(garner)));
                let high = multiple * primes[0];
                let [top, rest] = split(high, BASE * BASE);
                let [middle, bottom] = split(rest, BASE);
                let low = multiple.mul_sub_precise(primes[0], high) + residue + bottom + digit.part(simd, n);
                let [carry, low] = split(low + next[n], BASE);
                digit.set(n, low);
                (next[n], after[n]) = (after[n] + middle + carry, top);
            }
        }
        let mut place = start + first.len();
        while Digit::from(next) != Digit::ZERO || Digit::from(after) != Digit::ZERO {
            row.resize(row.len().max(place + 1), Digit::ZERO);
            for n in 0..3 {
                let [carry, low] = split(row[place].part(simd, n) + next[n], BASE);
                row[place].set(n, low);
                (next[n], after[n]) = (after[n] + carry, one.splat(0.0));
            }
            place += 1;
        }
    });
}
