//! Double-double arithmetic, for the midpoints of [`DoubleBall`](super::DoubleBall). Here u = 2⁻⁵³.
//!
//! Everything is forced inline, since the WebAssembly is optimised for size.

use std::ops::{Add, Mul, Sub};

use super::lanes::Lanes;
use crate::algebra::Integer;

/// The unevaluated sum high + low, with |low| ≤ u|high|.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair<T = f64> {
    pub high: T,
    pub low: T,
}

impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> Pair<T> {
    /// Exactly a + b (Knuth).
    #[inline(always)]
    fn sum(a: T, b: T) -> Self {
        let high = a + b;
        let from_b = high - a;
        Self { high, low: (a - (high - from_b)) + (b - from_b) }
    }

    #[inline(always)]
    pub fn add(self, other: Self) -> Self {
        let sum = Self::sum(self.high, other.high);
        Self::sum(sum.high, sum.low + (self.low + other.low))
    }

    #[inline(always)]
    pub fn scaled(self, factor: impl Into<T>) -> Self {
        let factor = factor.into();
        Self { high: self.high * factor, low: self.low * factor }
    }

    #[inline(always)]
    pub fn map<S>(self, change: impl Fn(T) -> S) -> Pair<S> {
        Pair { high: change(self.high), low: change(self.low) }
    }
}

impl Pair<Lanes> {
    /// The product p + t, where p is the rounded product of the high words, |t| ≤ 3u|p|, and the error is at most 8u²|p|.
    ///
    /// A fused multiply-add and Dekker's splitting both find the rounding error of p exactly, so processors agree.
    #[inline(always)]
    fn product<const FUSED: bool>(self, other: Self) -> (Lanes, Lanes) {
        let split = |x: Lanes| {
            let scaled = x * Lanes::from(134_217_729.0);
            let head = scaled - (scaled - x);
            (head, x - head)
        };
        let (x, y, p) = (self.high, other.high, self.high * other.high);
        let error = if FUSED {
            Lanes(x.0.mul_add(y.0, -p.0), x.1.mul_add(y.1, -p.1))
        } else {
            let ((a, b), (c, d)) = (split(x), split(y));
            (((a * c - p) + a * d) + b * c) + b * d
        };
        (p, error + (x * other.low + self.low * y))
    }

    /// ab + cd. With s = |ab| + |cd|, the products cost 8u²s, and the two rounded sums of small
    /// terms 3u²s and 4u²s.
    #[inline(always)]
    pub fn products<const FUSED: bool>(a: Self, b: Self, c: Self, d: Self) -> Self {
        let ((p, s), (q, t)) = (a.product::<FUSED>(b), c.product::<FUSED>(d));
        let sum = Self::sum(p, q);
        Self::sum(sum.high, sum.low + (s + t))
    }

    /// An integer next to each value, and the difference from it, within 4u.
    #[inline(always)]
    pub fn rounded(self) -> ([Integer; 2], Lanes) {
        /// A sum with it has a last place of 1, and its bits count those.
        const UNITS: f64 = (3u64 << 51) as f64;
        /// The same for 2³².
        const UPPER: f64 = UNITS * (1u64 << 32) as f64;
        if !(self.high.0.abs() < 1e18 && self.high.1.abs() < 1e18) {
            let ((re, x), (im, y)) = (self.map(|z| z.0).rounded(), self.map(|z| z.1).rounded());
            return ([re, im], Lanes(x, y));
        }
        let upper = self.high + UPPER.into();
        let rest = Self::sum(self.high - (upper - UPPER.into()), self.low);
        let lower = rest.high + UNITS.into();
        let count = |x: f64, zero: f64| x.to_bits() as i64 - zero.to_bits() as i64;
        let whole = |upper: f64, lower: f64| Integer::from((count(upper, UPPER) << 32) + count(lower, UNITS));
        ([whole(upper.0, lower.0), whole(upper.1, lower.1)], (rest.high - (lower - UNITS.into())) + rest.low)
    }
}

impl Pair {
    pub const ZERO: Self = Self { high: 0.0, low: 0.0 };

    /// The same for a value of any size.
    #[cold]
    fn rounded(self) -> (Integer, f64) {
        let whole = self.high.round();
        let rest = Self::sum(self.high - whole, self.low);
        let carry = rest.high.round();
        let integer = |x: f64| Integer::try_from(x).unwrap_or_default();
        (integer(whole) + integer(carry), (rest.high - carry) + rest.low)
    }
}
