//! Products of long matrices, and shorter matrices that are congruent to them.

use std::array;

use dashu_int::ops::BitTest;
use fearless_simd::prelude::*;

use super::Long;
use super::buffers::{Buffer, Buffers};
use super::digits::{self, BITS, Digit, ORDER, combination};
use super::transform::{Transforms, accumulate, garner};
use crate::algebra::residues::{Residues, vectorised};
use crate::algebra::{Integer, Natural};
use crate::threads::each;

/// Twelve sums of so many products of digits stay below half the product of the primes.
const MAX_TERMS: usize = 1 << 21;
/// The points of a transform that one thread takes at a time. Fewer are not worth a thread.
const STRETCH: usize = 256;

pub struct Multiplier {
    transforms: [Transforms; 2],
    garner: f64,
    buffers: Buffers,
    /// No transform for a product is longer, which bounds the memory.
    max_size: usize,
}

/// Each lane times a factor, and reduced.
#[inline(always)]
fn scaled<S: Simd>(ring: &Residues<S>, digit: &Digit, factor: f64) -> Digit {
    let ([a, b, c], factor) = (digit.load(ring.simd), ring.splat(factor));
    [ring.wide_mul(a, factor), ring.wide_mul(b, factor), ring.wide_mul(c, factor)].into()
}

#[inline(always)]
fn reduced<S: Simd>(ring: &Residues<S>, digit: &Digit) -> Digit {
    let [a, b, c] = digit.load(ring.simd);
    [ring.wide_reduce(a), ring.wide_reduce(b), ring.wide_reduce(c)].into()
}

fn piece(row: &[Digit], start: usize, length: usize) -> &[Digit] {
    &row[start.min(row.len())..(start + length).min(row.len())]
}

impl Multiplier {
    /// The most digits that a modulus may have.
    pub const MAX_MODULUS: usize = Transforms::MAX_SIZE / 4;

    /// For moduli of up to so many digits. The size is a power of two.
    pub fn new(max_size: usize, modulus: usize) -> Self {
        let max_size = max_size.clamp(8, MAX_TERMS);
        let transforms = Transforms::both((2 * modulus + 8).max(max_size).next_power_of_two());
        Self { garner: garner(&transforms), transforms, buffers: Buffers::default(), max_size }
    }

    fn accumulate(&self, residues: [&[Digit]; 2], row: &mut Vec<Digit>, start: usize) {
        accumulate(self.transforms.each_ref().map(|transforms| transforms.prime), self.garner, residues, row, start);
    }

    /// The size of the transforms and the lengths of the pieces of both factors, for the least work.
    fn layout(&self, a: usize, b: usize) -> [usize; 3] {
        let (short, sizes) = (a.min(b), (2..=self.max_size.ilog2()).map(|bits| 1usize << bits));
        let layouts = sizes.flat_map(|size| [short, short.div_ceil(2), size / 2].map(|cut| (size, cut.min(size - 1))));
        let cost = |&(size, cut): &(usize, usize)| {
            (short.div_ceil(cut) * a.max(b).div_ceil(size + 1 - cut)) as u64
                * (size as u64 + 4)
                * u64::from(size.ilog2() + 6)
        };
        let (size, cut) = layouts.min_by_key(cost).expect("there is a size");
        if a <= b { [size, cut, size + 1 - cut] } else { [size, size + 1 - cut, cut] }
    }

    pub fn product(&self, a: &Long, b: &Long, threads: usize) -> Long {
        let (lengths, mut sum) = ([a, b].map(|factor| factor.digits().max(1)), Long::default());
        let [size, cut_a, cut_b] = self.layout(lengths[0], lengths[1]);
        let threads = threads.min(size.div_ceil(STRETCH));
        sum.rows.iter_mut().for_each(|row| row.reserve_exact(lengths[0] + lengths[1] + 2));
        for (i, j) in (0..lengths[0]).step_by(cut_a).flat_map(|i| (0..lengths[1]).step_by(cut_b).map(move |j| (i, j))) {
            let pieces = |factor, start, cut| Long::pieces(factor, start, cut);
            let [first, second] = self.transforms.each_ref().map(|transforms| {
                let forward = |pieces: Vec<&[Digit]>| {
                    each(threads, pieces, |piece| transforms.forward(piece, size, &self.buffers))
                };
                let mut rows = forward(pieces(a, i, cut_a));
                multiply(transforms, &mut rows, &forward(pieces(b, j, cut_b)), threads);
                each(threads, rows.iter_mut().collect(), |row| transforms.backward(row));
                rows
            });
            let length = cut_a.min(lengths[0] - i) + cut_b.min(lengths[1] - j) - 1;
            let rows = sum.rows.iter_mut().zip(first.iter().zip(&second)).collect();
            each(threads, rows, |(row, (first, second))| {
                self.accumulate([&first[..length], &second[..length]], row, i + j)
            });
        }
        sum.trimmed()
    }

    /// A matrix that is congruent to this one, and at most about half as long again as the modulus. No entry is ever
    /// divided: the high pieces of the digits are multiplied by their powers of the base, reduced.
    pub fn shortened(&self, mut matrix: Long, modulus: &Natural, threads: usize) -> Long {
        let n = (modulus.bit_len() + 2).div_ceil(BITS);
        while matrix.digits() > n + n / 2 + 6 {
            let excess = matrix.digits() - n;
            let wanted = excess.div_ceil(3).min(4 * n).min(self.max_size / 2);
            let size = (n + wanted).next_power_of_two().min(self.transforms[0].max_size());
            let cut = (size - n).min(excess.div_ceil(2)).min(MAX_TERMS);
            let count = (excess.div_ceil(cut) - 1).min(ORDER);
            // With more than twelve pieces, the highest are folded into those below them.
            let start = excess.saturating_sub((count + 1) * cut);
            let powers = std::iter::successors(Some((Natural::ONE << (n * BITS)) % modulus), |power| {
                Some((power << (cut * BITS)) % modulus)
            });
            let powers = digits::of(&powers.skip(1).take(count).map(Integer::from).collect::<Vec<_>>(), 0);
            let weights = self.transforms.each_ref().map(|transforms| {
                let (mut values, factor) =
                    (transforms.forward(&powers, size, &self.buffers), transforms.reciprocal(size));
                vectorised!(simd => for value in values.iter_mut() {
                    *value = scaled(&Residues::new(simd, transforms.prime), value, factor);
                });
                values
            });
            each(threads.min(size.div_ceil(STRETCH)), matrix.rows.iter_mut().collect(), |row| {
                let [first, second] = [0, 1].map(|side| {
                    let pieces = (1..=count).map(|k| piece(row, start + n + k * cut, cut));
                    fold(&self.transforms[side], &weights[side], pieces, &self.buffers)
                });
                row.truncate(start + n + cut);
                self.accumulate([&first[..n + cut - 1], &second[..n + cut - 1]], row, start);
                digits::trim(row);
            });
        }
        matrix.rows.iter_mut().for_each(Vec::shrink_to_fit);
        matrix
    }
}

impl Long {
    fn pieces(&self, start: usize, length: usize) -> Vec<&[Digit]> {
        self.rows.iter().map(|row| piece(row, start, length)).collect()
    }
}

/// At each point, replaces the first matrix by its product with the second, over the size.
fn multiply(transforms: &Transforms, a: &mut [Buffer], b: &[Buffer], threads: usize) {
    let (size, mut stretches) = (b[0].len(), a.iter_mut().map(|row| row.chunks_mut(STRETCH)).collect::<Vec<_>>());
    let stretch = |start: usize| (start, array::from_fn(|i| stretches[i].next().expect("the rows have one size")));
    let factor = transforms.reciprocal(size);
    each(
        threads,
        (0..size).step_by(STRETCH).map(stretch).collect(),
        |(start, mut rows): (usize, [&mut [Digit]; ORDER])| {
            vectorised!(simd => {
                let ring = Residues::new(simd, transforms.prime);
                // The 24 rows lie alike in the cache and would drive each other out, so a few points are copied together.
                let [mut left, mut right] = [[[Digit::ZERO; ORDER]; 4]; 2];
                for first in (0..rows[0].len()).step_by(4) {
                    for (k, (row, b)) in rows.iter().zip(b).enumerate() {
                        for (n, (a, b)) in row[first..first + 4].iter().zip(&b[start + first..][..4]).enumerate() {
                            (left[n][k], right[n][k]) = (reduced(&ring, a), scaled(&ring, b, factor));
                        }
                    }
                    for (i, row) in rows.iter_mut().enumerate() {
                        for (n, digit) in row[first..first + 4].iter_mut().enumerate() {
                            *digit = combination(&ring, &left[n][i], &right[n]).into();
                        }
                    }
                }
            });
        },
    );
}

/// The residues of the sum of the pieces, each times its lane of the weights.
fn fold<'a, 'b>(
    transforms: &Transforms,
    weights: &[Digit],
    pieces: impl Iterator<Item = &'a [Digit]>,
    buffers: &'b Buffers,
) -> Buffer<'b> {
    let mut sum = buffers.take(0);
    for (lane, piece) in pieces.enumerate() {
        let mut values = transforms.forward(piece, weights.len(), buffers);
        vectorised!(simd => for (point, (value, weights)) in values.iter_mut().zip(weights).enumerate() {
            let ring = Residues::new(simd, transforms.prime);
            *value = scaled(&ring, value, weights.lanes()[lane]);
            if let Some(earlier) = sum.get(point) {
                for n in 0..3 {
                    value.set(n, ring.wide_reduce(value.part(simd, n) + earlier.part(simd, n)));
                }
            }
        });
        sum = values;
    }
    transforms.backward(&mut sum);
    sum
}
