//! Balls with double-double midpoints: about 31 digits, and no allocation.
//!
//! The error bounds assume only IEEE rounding to nearest, with u = 2⁻⁵³, and no fused
//! multiply-add, so they hold in WebAssembly. Overflow leaves a ball that is not finite, which
//! stands for all of C.

use std::ops::{Add, Mul, Sub};

use super::lanes::Lanes;
use super::magnitude::SLACK;
use super::wide::Wide;
use super::{Ball, BigBall, Magnitude, binary_exponent, choice, power_of_two};
use crate::algebra::Integer;
use crate::algebra::ring::{Ring, Scalar, Undecided};

/// The unevaluated sum high + low, with |low| ≤ u|high|.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Pair<T = f64> {
    high: T,
    low: T,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DoubleBall {
    /// The real and the imaginary part, side by side.
    middle: Pair<Lanes>,
    radius: f64,
}

const U: f64 = f64::EPSILON / 2.0;
/// Each part of a sum is off by at most 3u² times the sum of the terms' sizes.
const SUM_ERROR: f64 = 4.0 * U * U;
/// Each part of a product ab is off by at most 15u²|a||b|: see [`Pair::products`].
const PRODUCT_ERROR: f64 = 24.0 * U * U;
/// Covers the rounding of the radius itself, and the low words that `size` ignores.
const ROUND_UP: f64 = 1.0 + 32.0 * U;
/// Covers underflow, which costs a few times 2⁻¹⁰⁷⁴.
const UNDERFLOW: f64 = 1e-280;

// Forced inline, since the WebAssembly is optimised for size.
impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T> + From<f64>> Pair<T> {
    /// Exactly a + b (Knuth).
    #[inline(always)]
    fn sum(a: T, b: T) -> Self {
        let high = a + b;
        let from_b = high - a;
        Self { high, low: (a - (high - from_b)) + (b - from_b) }
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let sum = Self::sum(self.high, other.high);
        Self::sum(sum.high, sum.low + (self.low + other.low))
    }

    /// The product p + t, where p is the rounded product of the high words, |t| ≤ 3u|p|, and the
    /// error is at most 8u²|p|. Dekker's splitting finds the rounding error of p exactly.
    #[inline(always)]
    fn product(self, other: Self) -> (T, T) {
        let split = |x: T| {
            let scaled = x * T::from(134_217_729.0);
            let head = scaled - (scaled - x);
            (head, x - head)
        };
        let ((a, b), (c, d)) = (split(self.high), split(other.high));
        let p = self.high * other.high;
        let error = (((a * c - p) + a * d) + b * c) + b * d;
        (p, error + (self.high * other.low + self.low * other.high))
    }

    /// ab + cd. With s = |ab| + |cd|, the products cost 8u²s, and the two rounded sums of small
    /// terms 3u²s and 4u²s.
    #[inline(always)]
    fn products(a: Self, b: Self, c: Self, d: Self) -> Self {
        let ((p, s), (q, t)) = (a.product(b), c.product(d));
        let sum = Self::sum(p, q);
        Self::sum(sum.high, sum.low + (s + t))
    }

    #[inline(always)]
    fn scaled(self, factor: impl Into<T>) -> Self {
        let factor = factor.into();
        Self { high: self.high * factor, low: self.low * factor }
    }

    #[inline(always)]
    fn map<S>(self, change: impl Fn(T) -> S) -> Pair<S> {
        Pair { high: change(self.high), low: change(self.low) }
    }
}

impl Pair {
    const ZERO: Self = Self { high: 0.0, low: 0.0 };

    /// An integer next to the value, and the distance to it, within 4u.
    #[inline(always)]
    fn rounded(self) -> (Integer, f64) {
        if self.high.abs() < 1e18 {
            // As `round`, which is a slow call on processors that may lack SSE 4.1.
            let ([whole, carry], distance) = self.split(|x| (x + 0.5f64.next_down().copysign(x)) as i64, |n| n as f64);
            return ((whole + carry).into(), distance);
        }
        let (floats, distance) = self.split(f64::round, |x| x);
        (floats.map(|x| Integer::try_from(x).unwrap_or_default()).into_iter().sum(), distance)
    }

    /// The high word rounded, the rest rounded, and the size of what both leave.
    #[inline(always)]
    fn split<N: Copy>(self, round: impl Fn(f64) -> N, float: impl Fn(N) -> f64) -> ([N; 2], f64) {
        let whole = round(self.high);
        let rest = Self::sum(self.high - float(whole), self.low);
        let carry = round(rest.high);
        ([whole, carry], ((rest.high - float(carry)) + rest.low).abs())
    }
}

impl DoubleBall {
    pub const BITS: usize = 106;
    const EVERYTHING: Self = Self { radius: f64::INFINITY, ..Self::point(0.0, 0.0) };

    const fn point(re: f64, im: f64) -> Self {
        Self { middle: Pair { high: Lanes(re, im), low: Lanes(0.0, 0.0) }, radius: 0.0 }
    }

    fn from_parts(re: Pair, im: Pair, radius: f64) -> Self {
        Self { middle: Pair { high: Lanes(re.high, im.high), low: Lanes(re.low, im.low) }, radius }
    }

    #[inline(always)]
    fn parts(&self) -> (Pair, Pair) {
        (self.middle.map(|x| x.0), self.middle.map(|x| x.1))
    }

    /// At least the modulus of the high words, and at most 9% more.
    #[inline(always)]
    fn size(&self) -> f64 {
        let (a, b) = (self.middle.high.0.abs(), self.middle.high.1.abs());
        if a > b { a + 0.4143 * b } else { b + 0.4143 * a }
    }

    #[inline]
    fn is_finite(&self) -> bool {
        // The margin keeps clear of the exponents that `Wide` does not take.
        self.size() + self.radius < 1e300
    }

    /// The modulus of the high words, where plain floats give it and a bound made from it with no risk to the exponent.
    #[inline(always)]
    fn moderate_modulus(&self) -> Option<f64> {
        let Lanes(re, im) = self.middle.high;
        let norm = re * re + im * im;
        (1e-200 < norm && norm < 1e200 && self.radius < 1e200).then(|| norm.sqrt())
    }

    fn real(&self, part: Pair) -> Self {
        if self.is_finite() { Self::from_parts(part, Pair::ZERO, self.radius) } else { Self::EVERYTHING }
    }
}

impl Ring for DoubleBall {
    #[inline]
    fn integer(n: i32) -> Self {
        Self::point(n.into(), 0.0)
    }

    #[inline]
    fn add(&self, other: &Self) -> Self {
        let radius = self.radius + other.radius + SUM_ERROR * (self.size() + other.size());
        Self { middle: self.middle.add(other.middle), radius: radius * ROUND_UP + UNDERFLOW }
    }

    #[inline]
    fn sub(&self, other: &Self) -> Self {
        self.add(&other.neg())
    }

    #[inline]
    fn mul(&self, other: &Self) -> Self {
        let (a, b) = (self.size(), other.size());
        let radius = a * other.radius + self.radius * (b + other.radius) + PRODUCT_ERROR * (a * b);
        // (r + si)·z = r·z + (−s, s)·(Im z, Re z)
        let (real, imaginary) = (self.middle.map(|x| Lanes(x.0, x.0)), self.middle.map(|x| Lanes(-x.1, x.1)));
        let middle = Pair::products(real, other.middle, imaginary, other.middle.map(|x| Lanes(x.1, x.0)));
        Self { middle, radius: radius * ROUND_UP + UNDERFLOW }
    }

    #[inline]
    fn neg(&self) -> Self {
        Self { middle: self.middle.scaled(-1.0), radius: self.radius }
    }

    #[inline]
    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }
}

impl Scalar for DoubleBall {
    fn inverse(&self) -> Result<Self, Undecided> {
        // For any y, with e = 1 − self·y, the inverse is y + ye + ye²/(1 − e).
        let (re, im) = self.approximate().reciprocal().to_f64();
        let y = Self::point(re, im);
        let e = Self::one().sub(&self.mul(&y));
        let defect = (e.size() + e.radius) * ROUND_UP;
        if defect < 0.5 {
            let result = y.add(&y.mul(&e));
            Ok(Self { radius: (result.radius + 2.0 * y.size() * defect * defect) * ROUND_UP, ..result })
        } else {
            Err(Undecided)
        }
    }

    fn half(&self) -> Self {
        self.shifted(-1)
    }

    fn pivot(entries: &[Self]) -> Result<usize, Undecided> {
        choice::pivot(entries, Self::BITS)
    }
}

impl Ball for DoubleBall {
    fn from_big(ball: &BigBall, _: usize) -> Self {
        let (words, exponent, radius) = ball.to_words(-1022);
        let [(re, x), (im, y)] = words.map(|word| {
            let high = word as f64;
            let low = (word - high as i128) as f64;
            let error = (word - high as i128 - low as i128).unsigned_abs() as f64;
            (if word == 0 { Pair::ZERO } else { Pair { high, low }.scaled(power_of_two(exponent)) }, error)
        });
        let result = Self::from_parts(re, im, (radius + Magnitude::new(x + y, exponent)).up().to_f64_up());
        if result.is_finite() { result } else { Self::EVERYTHING }
    }

    fn trimmed_to(&self, _: usize) -> Self {
        *self
    }

    fn to_big(&self) -> BigBall {
        if !self.is_finite() {
            return BigBall::zero().widened(Magnitude::INFINITY);
        }
        // Each float is scaled exactly, or underflows, and loses less than 1 in becoming an integer.
        let exponent = (binary_exponent(self.size()) - 124).max(-1022);
        let (re, im) = self.parts();
        let floats = [re.high, re.low, im.high, im.low];
        let [a, b, c, d] = floats.map(|x| (x * power_of_two(-exponent)) as i128);
        let is_exact = [a, b, c, d].map(|word| word as f64 * power_of_two(exponent)) == floats;
        let radius = if is_exact { self.radius() } else { (self.radius() + Magnitude::new(3.0, exponent)).up() };
        BigBall::from_words([a + b, c + d], exponent, radius)
    }

    fn from_wide(value: Wide, _: usize) -> Self {
        let (re, im) = value.to_f64();
        Self { radius: UNDERFLOW, ..Self::point(re, im) }
    }

    #[inline]
    fn approximate(&self) -> Wide {
        Wide::new(self.middle.high.0, self.middle.high.1, 0)
    }

    #[inline]
    fn radius(&self) -> Magnitude {
        if self.is_finite() { Magnitude::new(self.radius, 0) } else { Magnitude::INFINITY }
    }

    /// As the default, but a subnormal midpoint, which `approximate` drops, is covered too.
    #[inline]
    fn upper(&self) -> Magnitude {
        if let Some(modulus) = self.moderate_modulus() {
            return Magnitude::new((modulus + self.radius) * (1.0 + SLACK), 0);
        }
        match self.approximate().modulus() {
            modulus if modulus.is_zero() && self.is_finite() => Magnitude::new(self.size() * 2.0 + self.radius, 0).up(),
            modulus => (modulus + self.radius()).up(),
        }
    }

    #[inline]
    fn lower(&self) -> Magnitude {
        match self.moderate_modulus() {
            Some(modulus) => Magnitude::new((modulus * (1.0 - SLACK) - self.radius).max(0.0) * (1.0 - SLACK), 0),
            None => self.approximate().modulus().down().less(self.radius()),
        }
    }

    fn midpoint(&self) -> Self {
        Self { radius: 0.0, ..*self }
    }

    fn widened(&self, error: Magnitude) -> Self {
        Self { radius: (self.radius + error.to_f64_up()) * ROUND_UP, ..*self }
    }

    fn conjugate(&self) -> Self {
        Self { middle: self.middle.scaled(Lanes(1.0, -1.0)), ..*self }
    }

    fn real_part(&self) -> Self {
        self.real(self.parts().0)
    }

    fn imaginary_part(&self) -> Self {
        self.real(self.parts().1)
    }

    fn shifted(&self, exponent: i64) -> Self {
        if exponent.abs() > 1000 {
            return Self::EVERYTHING;
        }
        let factor = power_of_two(exponent);
        let radius = self.radius * factor * ROUND_UP + UNDERFLOW;
        Self { middle: self.middle.scaled(factor), radius }
    }

    fn rounded(&self) -> (Integer, Integer, Magnitude) {
        let ((re, x), (im, y)) = (self.parts().0.rounded(), self.parts().1.rounded());
        let distance = Magnitude::new((x * x + y * y).sqrt() + 8.0 * U, 0);
        (re, im, (distance + self.radius()).up())
    }

    fn is_one(&self) -> bool {
        *self == Self::one()
    }
}
