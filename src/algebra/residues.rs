//! Residues as floats, four in a vector. Every value is a whole number below 2⁵³, so nothing is rounded.

use fearless_simd::prelude::*;
use fearless_simd::{Level, f64x4};

/// Adding this to a float below 2⁵¹ rounds it to a whole number, which then stands in the low bits of the sum.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

/// Whether a product and a sum are one instruction with one rounding. [`Residues::wide_mul`] is slow without that.
pub fn is_fused() -> bool {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    return Level::new().as_avx2().is_some();
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    cfg!(target_arch = "aarch64")
}

/// Evaluates an expression with the best vector instructions of the processor. What it calls must be inlined.
macro_rules! vectorised {
    ($simd:ident => $work:expr) => {
        fearless_simd::dispatch!($crate::algebra::residues::level(), $simd => $work)
    };
}

pub(crate) use vectorised;

pub fn level() -> Level {
    Level::new()
}

/// Arithmetic modulo an odd number m.
#[derive(Clone, Copy)]
pub struct Residues<S: Simd> {
    pub simd: S,
    negated: f64x4<S>,
    inverse: f64x4<S>,
}

impl<S: Simd> Residues<S> {
    #[inline(always)]
    pub fn new(simd: S, modulus: f64) -> Self {
        Self { simd, negated: f64x4::splat(simd, -modulus), inverse: f64x4::splat(simd, 1.0 / modulus) }
    }

    #[inline(always)]
    pub fn splat(&self, value: f64) -> f64x4<S> {
        f64x4::splat(self.simd, value)
    }

    #[inline(always)]
    pub fn load(&self, values: &[f64; 4]) -> f64x4<S> {
        f64x4::load_array_ref(self.simd, values)
    }

    #[inline(always)]
    fn quotient(&self, x: f64x4<S>) -> f64x4<S> {
        x.mul_add(self.inverse, self.splat(ROUNDER)) - self.splat(ROUNDER)
    }

    /// For x below 2⁵², a residue no larger than m/2 + 1. For x below 2⁵⁰ it is the one nearest to zero.
    #[inline(always)]
    pub fn reduce(&self, x: f64x4<S>) -> f64x4<S> {
        self.quotient(x).mul_add(self.negated, x)
    }

    /// For a product below 2⁵².
    #[inline(always)]
    pub fn mul(&self, a: f64x4<S>, b: f64x4<S>) -> f64x4<S> {
        self.reduce(a * b)
    }

    /// The residue of a float of any size below 2⁵¹·m. It is no larger than m/2 + x/2⁵².
    #[inline(always)]
    pub fn wide_reduce(&self, x: f64x4<S>) -> f64x4<S> {
        self.quotient(x).mul_add_precise(self.negated, x)
    }

    /// For a product below 2⁵¹·m, a residue no larger than m/2 + ab/2⁵¹. A fused product gives what was rounded off.
    #[inline(always)]
    pub fn wide_mul(&self, a: f64x4<S>, b: f64x4<S>) -> f64x4<S> {
        let high = a * b;
        self.wide_reduce(high) + a.mul_sub_precise(b, high)
    }
}

/// The values of a polynomial with N coefficients at 16 arguments in a row, and then at the next 16, by additions.
pub struct Values<S: Simd, const N: usize>([[f64x4<S>; 4]; N]);

impl<S: Simd, const N: usize> Values<S, N> {
    /// After so many steps the differences have grown by up to as many bits, and must be reduced.
    pub const STEPS: usize = 16;

    /// From the differences that [`differences`] gives.
    #[inline(always)]
    pub fn new(ring: &Residues<S>, table: &[[f64; 16]; N]) -> Self {
        let mut vectors = [[ring.splat(0.0); 4]; N];
        for (vectors, row) in vectors.iter_mut().zip(table) {
            for (vector, four) in vectors.iter_mut().zip(row.as_chunks().0) {
                *vector = ring.load(four);
            }
        }
        Self(vectors)
    }

    /// The residues nearest to zero at the arguments of this quarter, which then moves on.
    #[inline(always)]
    pub fn next(&mut self, ring: &Residues<S>, quarter: usize) -> f64x4<S> {
        let value = ring.reduce(self.0[0][quarter]);
        for order in 1..N {
            self.0[order - 1][quarter] += self.0[order][quarter];
        }
        value
    }

    #[inline(always)]
    pub fn reduce(&mut self, ring: &Residues<S>) {
        for vector in self.0.as_flattened_mut() {
            *vector = ring.reduce(*vector);
        }
    }
}

/// The differences of step 16, of each order, at 0 to 15. The coefficients start from the constant term.
pub fn differences<const N: usize>(field: super::prime::Prime, coefficients: &[u32; N]) -> [[f64; 16]; N] {
    let at =
        |t: usize| coefficients.iter().rev().fold(0, |sum, &c| field.reduce(u64::from(sum) * t as u64 + u64::from(c)));
    let mut table: [[u32; 16]; N] = std::array::from_fn(|n| std::array::from_fn(|lane| at(16 * n + lane)));
    for n in (1..N).flat_map(|order| (order..N).rev()) {
        table[n] = std::array::from_fn(|lane| field.sub(table[n][lane], table[n - 1][lane]));
    }
    table.map(|row| row.map(f64::from))
}
