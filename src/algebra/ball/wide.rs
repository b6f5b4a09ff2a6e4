//! Complex floating point with 53 bits and an exponent that never overflows. It steers searches;
//! it proves nothing.

use super::{Magnitude, binary_exponent, power_of_two};
use crate::algebra::ring::Ring;

/// The number (re + i·im)·2^exponent. Unless it is zero, its larger part lies in [1, 2).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wide {
    pub re: f64,
    pub im: f64,
    pub exponent: i64,
}

impl Wide {
    /// So low that zero is the smaller term of every sum.
    const ZERO_EXPONENT: i64 = i64::MIN / 8;

    /// Parts that are not finite, or both subnormal, give zero.
    #[inline(always)]
    pub fn new(re: f64, im: f64, exponent: i64) -> Self {
        let larger = if re.abs() > im.abs() { re.abs() } else { im.abs() };
        let shift = binary_exponent(larger);
        if !(-1022..=1022).contains(&shift) || re.is_nan() {
            return Self { re: 0.0, im: 0.0, exponent: Self::ZERO_EXPONENT };
        }
        let factor = power_of_two(-shift);
        Self { re: re * factor, im: im * factor, exponent: exponent + shift }
    }

    /// A point of the unit circle. Successive `n` spread over it, and none is special.
    pub fn direction(n: usize) -> Self {
        // A rational parametrisation, since sines differ in the last bit between platforms.
        let t = 2.0 * ((n + 1) as f64 * 0.618_033_988_749_895).fract() - 1.0;
        let half = Self::new((1.0 - t * t) / (1.0 + t * t), 2.0 * t / (1.0 + t * t), 0);
        half.square()
    }

    #[inline(always)]
    pub fn modulus(self) -> Magnitude {
        Magnitude::new((self.re * self.re + self.im * self.im).sqrt(), self.exponent)
    }

    /// The reciprocal, with 0 for 0.
    #[inline(always)]
    pub fn reciprocal(self) -> Self {
        let norm = 1.0 / (self.re * self.re + self.im * self.im);
        Self::new(self.re * norm, -self.im * norm, -self.exponent)
    }

    pub fn sqrt(self) -> Self {
        let factor = if self.exponent % 2 == 0 { 1.0 } else { 2.0 };
        let (re, im) = (self.re * factor, self.im * factor);
        let larger = (((re * re + im * im).sqrt() + re.abs()) / 2.0).sqrt();
        let smaller = im / (2.0 * larger);
        let (re, im) = if re > 0.0 { (larger, smaller) } else { (smaller, larger) };
        Self::new(re, im, self.exponent.div_euclid(2))
    }

    /// The two parts as ordinary floats, flushed to zero or infinite when out of range.
    pub fn to_f64(self) -> (f64, f64) {
        let scale = |x: f64| if x == 0.0 { x } else { x * power_of_two(self.exponent) };
        (scale(self.re), scale(self.im))
    }
}

impl Ring for Wide {
    fn integer(n: i32) -> Self {
        Self::new(n.into(), 0.0, 0)
    }

    #[inline(always)]
    fn add(&self, other: &Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        let factor = |z: &Self| power_of_two((z.exponent - exponent).max(-200));
        let (a, b) = (factor(self), factor(other));
        Self::new(self.re * a + other.re * b, self.im * a + other.im * b, exponent)
    }

    #[inline(always)]
    fn sub(&self, other: &Self) -> Self {
        self.add(&other.neg())
    }

    #[inline(always)]
    fn mul(&self, other: &Self) -> Self {
        let re = self.re * other.re - self.im * other.im;
        let im = self.re * other.im + self.im * other.re;
        Self::new(re, im, self.exponent + other.exponent)
    }

    #[inline(always)]
    fn neg(&self) -> Self {
        Self { re: -self.re, im: -self.im, exponent: self.exponent }
    }

    fn is_zero(&self) -> bool {
        self.exponent == Self::ZERO_EXPONENT
    }
}
