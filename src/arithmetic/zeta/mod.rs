//! The points of a quartic over finite fields, and its L-polynomials.

mod count;
mod small_field;
mod trace_formula;

use std::array;

pub use count::Counter;

use crate::algebra::Integer;
use crate::algebra::ball::only;
use crate::algebra::matrix::Matrix;
use crate::curve::form::Form;
use crate::error::Error;

/// Past this, the tables of a [`Counter`] outgrow the processor's caches, and all primes together take minutes.
pub const MAX_COUNT_PRIME: u32 = 1 << 18;
/// The cost grows as p², and is some tens of seconds here.
pub const MAX_L_PRIME: u32 = 1 << 13;

/// A quartic modulo a prime at which it is smooth, with coefficients from 0 to p − 1.
pub struct Reduction {
    pub p: u32,
    form: Form<i64>,
}

impl Reduction {
    /// `None` when the prime divides the discriminant.
    pub fn new(f: &Form<Integer>, discriminant: &Integer, p: u32) -> Option<Self> {
        (discriminant % i64::from(p) != 0).then(|| Self::of(f, p))
    }

    fn of(f: &Form<Integer>, p: u32) -> Self {
        let modulus = i64::from(p);
        Self { p, form: f.map(|c| (c % modulus).rem_euclid(modulus)) }
    }

    /// The same curve with 1 as the coefficient of x⁴, for p ≥ 5. No quartic vanishes on a grid of 5 by 5 points.
    fn monic(&self) -> Form<i64> {
        let p = i64::from(self.p);
        let point = (0..25).map(|n| [1, n / 5, n % 5]).find(|point| self.form.at(point) % p != 0);
        let [_, y, z] = point.expect("the form is not zero");
        let frame: Matrix<i64> = [[1, 0, 0], [y, 1, 0], [z, 0, 1]];
        let moved = if [y, z] == [0, 0] { self.form.clone() } else { self.form.transformed(&frame) };
        let factor = power(moved.coefficients()[0] % p, p - 2, p);
        moved.map(|c| c % p * factor % p)
    }

    /// The coefficients of L(T), from the constant term, for p up to [`MAX_L_PRIME`].
    pub fn l_polynomial(&self, tick: &mut dyn FnMut() -> Result<(), Error>) -> Result<[i64; 7], Error> {
        let p = i64::from(self.p);
        let s1 = p + 1 - Counter::new(self.p).points(self);
        let found = if p < 17 {
            let [s2, s3] = [2, 3].map(|r| p.pow(r) + 1 - small_field::points(self, r));
            from_power_sums(p, [s1, s2, s3])
        } else {
            // By Weil's bounds, s₂ is in a range shorter than p², and so is s₃ once s₁ and s₂ are known.
            let [s2, s3] = trace_formula::power_sums(&self.monic(), p, tick)?;
            let s2 = (s2 + 6 * p) % (p * p) - 6 * p;
            only((-3..3).filter_map(|k| from_power_sums(p, [s1, s2, s3 + k * p * p]))).ok()
        };
        found.ok_or(Error::Contradiction("the point counts break Weil's bounds"))
    }
}

/// The number of points of a primitive quartic, which may be singular, over F_p or a small extension of degree 2 or 3.
pub fn points(f: &Form<Integer>, p: u32, degree: u32) -> i64 {
    let curve = Reduction::of(f, p);
    if degree == 1 { Counter::new(p).points(&curve) } else { small_field::points(&curve, degree) }
}

/// For a modulus below 2³¹.
fn power(base: i64, exponent: i64, modulus: i64) -> i64 {
    let bits = (0..=exponent.ilog2()).rev().map(|bit| exponent >> bit & 1);
    bits.fold(1, |power, bit| power * power % modulus * if bit == 1 { base } else { 1 } % modulus)
}

/// L(T) by Newton's identities, if it is integral and all its reciprocal roots have the modulus √p.
fn from_power_sums(p: i64, [s1, s2, s3]: [i64; 3]) -> Option<[i64; 7]> {
    let exact = |n: i64, k: i64| (n % k == 0).then_some(n / k);
    let (a1, a2) = (-s1, exact(s1 * s1 - s2, 2)?);
    let a3 = exact(-(s3 + a1 * s2 + a2 * s1), 3)?;
    let upper = [1, a1, a2, a3];
    is_weil(p, [a1, a2 - 3 * p, a3 - 2 * p * a1])
        .then(|| array::from_fn(|n| if n < 4 { upper[n] } else { upper[6 - n] * p.pow(n as u32 - 3) }))
}

/// Whether the roots of t³ + at² + bt + c are real and at most 2√p in size, as the sums α + p/α must be. Given that they
/// are real, the signs of the cubic and its derivatives at ±2√p decide that.
pub fn is_weil(p: i64, [a, b, c]: [i64; 3]) -> bool {
    let [q, a, b, c] = [4 * p, a, b, c].map(i128::from);
    let discriminant = a * a * b * b - 4 * b.pow(3) - 4 * a.pow(3) * c + 18 * a * b * c - 27 * c * c;
    let at_ends =
        [q + b >= 0 && q * (q + b).pow(2) >= (q * a + c).pow(2), (3 * q + b).pow(2) >= 4 * q * a * a, 9 * q >= a * a];
    discriminant >= 0 && at_ends == [true; 3]
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(proptest::prelude::ProptestConfig {
        cases: 60, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]
    #[test]
    fn the_three_ways_to_count_agree(values: [i8; 15], sparse: [u16; 2], n in 0..9usize) {
        let kept = sparse[0] & sparse[1] | 1 << 2 | 1 << 10 | 1 << 14;
        let f = Form::new(4, (0..15).map(|k| (i16::from(values[k]) * (kept >> k & 1) as i16).into()).collect());
        let discriminant = crate::curve::discriminant::integer_discriminant(&f, &mut ()).unwrap();
        for curve in crate::algebra::word::primes_up_to(100).iter().filter_map(|&p| Reduction::new(&f, &discriminant, p)) {
            assert_eq!(Counter::new(curve.p).points(&curve), small_field::points(&curve, 1), "at {}", curve.p);
        }
        if let Some(curve) = Reduction::new(&f, &discriminant, [17, 17, 17, 17, 19, 2, 3, 5, 7][n]) {
            let sums = [1, 2, 3].map(|r| i64::from(curve.p).pow(r) + 1 - small_field::points(&curve, r));
            assert_eq!(curve.l_polynomial(&mut || Ok(())).unwrap(), from_power_sums(curve.p.into(), sums).unwrap());
        }
    }
}
