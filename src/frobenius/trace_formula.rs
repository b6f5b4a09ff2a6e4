//! Power sums of Frobenius modulo p², by Harvey's trace formula.
//!
//! Let A_s have a row and a column for each monomial of degree 4s that x, y and z all divide, and at (v, u) the
//! coefficient of vᵖ/u in f^(s(p−1)). Then for r ≥ 2 the curve has 1 − 2·tr A₁ʳ + tr A₂ʳ points over the field with pʳ
//! elements, modulo p². The cost is about 50p² steps, in memory that grows as p.

use std::array;

use crate::curve::form::{Form, Monomial, monomials};
use crate::error::Error;

/// The time is some tens of seconds here.
pub const LIMIT: u32 = 1 << 13;

/// The zeros before the coefficients of a row, which stand for negative exponents.
const MARGIN: usize = 4;

/// Arithmetic modulo p², for p below 12,000. Multipliers carry a factor 2³², and values may reach twice the modulus.
struct Ring {
    p: i64,
    modulus: i64,
    /// −1/p², modulo 2³².
    inverse: u32,
}

/// For each j, the multipliers of the entries k, k − 1, … of the row that came j rows earlier.
type Stencil = [[u64; 5]; 5];
/// Five rows, the newest first.
type Window = [Vec<u32>; 5];

impl Ring {
    fn new(p: i64) -> Self {
        let modulus = (p * p) as u32;
        let inverse = (0..4).fold(modulus, |x: u32, _| x.wrapping_mul(2u32.wrapping_sub(modulus.wrapping_mul(x))));
        Self { p, modulus: p * p, inverse: inverse.wrapping_neg() }
    }

    fn multiplier(&self, n: i64) -> u64 {
        ((n.rem_euclid(self.modulus) << 32) % self.modulus) as u64
    }

    /// Miller's recurrence for g = fⁿ, from f·g′ = n·f′·g, is m·f₀·gₘ = Σ ((n + 1)j − m)·fⱼ·gₘ₋ⱼ. These are its
    /// weights over m. With n + 1 = sp, a factor p of m cancels, so no precision is lost.
    fn weights(&self, s: i64, m: usize) -> [i64; 5] {
        let (step, m) = if m as i64 % self.p == 0 { (s, m as i64 / self.p) } else { (s * self.p, m as i64) };
        let factor = step * power(m, self.modulus - self.p - 1, self.modulus) % self.modulus;
        array::from_fn(|j| factor * j as i64 - 1)
    }

    /// Makes the next row from the earlier ones and its own earlier entries, and adds `source`.
    fn advance(&self, window: &mut Window, stencil: &Stencil, source: &[u32]) {
        window.rotate_right(1);
        let [row, earlier @ ..] = window;
        row.resize(source.len(), 0);
        let earlier = earlier.each_ref().map(|row| &row[..source.len()]);
        let mut recent = [0u64; 4];
        for k in MARGIN..source.len() {
            let mut sum = u64::from(source[k]) * stencil[0][0];
            for j in 1..5 {
                (0..5 - j).for_each(|i| sum += stencil[j][i] * u64::from(earlier[j - 1][k - i]));
            }
            (0..4).rev().for_each(|i| sum += stencil[0][i + 1] * recent[i]);
            let value = (sum + u64::from((sum as u32).wrapping_mul(self.inverse)) * self.modulus as u64) >> 32;
            (row[k], recent) = (value as u32, [value, recent[0], recent[1], recent[2]]);
        }
    }

    /// The matrix A_s. The rows of a power of f hold the coefficients of yᵐ, as series in z, with x = 1.
    fn matrix(
        &self,
        f: &Form<i64>,
        s: usize,
        tick: &mut dyn FnMut() -> Result<(), Error>,
    ) -> Result<Vec<Vec<i64>>, Error> {
        let p = self.p as usize;
        let coefficient = |j: usize, i: usize| if i + j <= 4 { *f.coefficient([4 - i - j, j, i]) } else { 0 };
        let stencil = |weights: [i64; 5]| -> Stencil {
            array::from_fn(|j| {
                array::from_fn(|i| self.multiplier(if i + j == 0 { 1 } else { weights[j] * coefficient(j, i) }))
            })
        };
        let (width, division) = ((4 * s - 2) * p, stencil([-1; 5]));
        let mut first = vec![0; MARGIN + width];
        first[MARGIN] = 1;
        for k in 1..width {
            let weights = self.weights(s as i64, k);
            let sum: i64 =
                (1..5).map(|i| weights[i] * coefficient(0, i) % self.modulus * i64::from(first[MARGIN + k - i])).sum();
            first[MARGIN + k] = sum.rem_euclid(self.modulus) as u32;
        }

        let interior: Vec<Monomial> = monomials(4 * s - 3).map(|m| m.map(|n| n + 1)).collect();
        let mut matrix = vec![vec![0; interior.len()]; interior.len()];
        let zeros = vec![0; MARGIN + width];
        let [mut powers, mut quotients]: [Window; 2] = array::from_fn(|_| array::from_fn(|_| zeros.clone()));
        powers[0] = first;
        for m in 0..width {
            let length = MARGIN + width.min(width + p - m);
            if m > 0 {
                self.advance(&mut powers, &stencil(self.weights(s as i64, m)), &zeros[..length]);
            }
            // That was f^(sp−1), which for s = 2 has one factor too many.
            if s == 2 {
                self.advance(&mut quotients, &division, &powers[0]);
            }
            let row = if s == 2 { &quotients[0] } else { &powers[0] };
            for (v, entries) in interior.iter().zip(&mut matrix).filter(|(v, _)| v[1] == m / p + 1) {
                for (u, entry) in interior.iter().zip(entries).filter(|(u, _)| p * v[1] - u[1] == m) {
                    *entry = i64::from(row[MARGIN + p * v[2] - u[2]]) % self.modulus;
                }
            }
            if m % 64 == 63 {
                tick()?;
            }
        }
        Ok(matrix)
    }

    /// Of the square and the cube.
    fn traces(&self, a: &[Vec<i64>]) -> [i64; 2] {
        let places = || (0..a.len()).flat_map(|i| (0..a.len()).map(move |j| (i, j)));
        let square = |i: usize, j: usize| (0..a.len()).map(|k| a[i][k] * a[k][j]).sum::<i64>() % self.modulus;
        [(0..a.len()).map(|i| square(i, i)).sum(), places().map(|(i, j)| square(i, j) * a[j][i]).sum()]
    }
}

/// The sums of the squares and of the cubes of the eigenvalues, from 0 to p² − 1, for a monic f and p ≥ 7.
pub fn power_sums(f: &Form<i64>, p: i64, tick: &mut dyn FnMut() -> Result<(), Error>) -> Result<[i64; 2], Error> {
    let ring = Ring::new(p);
    let [first, second] = [ring.traces(&ring.matrix(f, 1, tick)?), ring.traces(&ring.matrix(f, 2, tick)?)];
    Ok(array::from_fn(|n| (2 * first[n] - second[n]).rem_euclid(p * p)))
}

/// For a modulus below 2³¹.
fn power(base: i64, exponent: i64, modulus: i64) -> i64 {
    let bits = (0..=exponent.ilog2()).rev().map(|bit| exponent >> bit & 1);
    bits.fold(1, |power, bit| power * power % modulus * if bit == 1 { base } else { 1 } % modulus)
}
