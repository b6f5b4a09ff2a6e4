//! Balls with double-double midpoints: about 31 digits, and no allocation.
//!
//! The error bounds assume only IEEE rounding to nearest, with u = 2⁻⁵³, so they hold in WebAssembly. Overflow
//! leaves a ball that is not finite, which stands for all of C.

use super::lanes::Lanes;
use super::magnitude::SLACK;
use super::pair::Pair;
use super::wide::Wide;
use super::{Ball, BigBall, Magnitude, binary_exponent, choice, power_of_two};
use crate::algebra::Integer;
use crate::algebra::ring::{Ring, Scalar, Undecided};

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

    #[inline(always)]
    fn product<const FUSED: bool>(&self, other: &Self) -> Self {
        let (a, b) = (self.size(), other.size());
        let radius = a * other.radius + self.radius * (b + other.radius) + PRODUCT_ERROR * (a * b);
        // (r + si)·z = r·z + (−s, s)·(Im z, Re z)
        let (real, imaginary) = (self.middle.map(|x| Lanes(x.0, x.0)), self.middle.map(|x| Lanes(-x.1, x.1)));
        let middle = Pair::products::<FUSED>(real, other.middle, imaginary, other.middle.map(|x| Lanes(x.1, x.0)));
        Self { middle, radius: radius * ROUND_UP + UNDERFLOW }
    }

    /// With the instructions that every processor of this architecture has.
    #[cfg_attr(target_arch = "x86_64", inline(never))]
    #[cfg_attr(not(target_arch = "x86_64"), inline(always))]
    pub(super) fn portable_product(&self, other: &Self) -> Self {
        self.product::<{ cfg!(target_arch = "aarch64") }>(other)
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
        #[cfg(target_arch = "x86_64")]
        if let Some(simd) = fearless_simd::Level::new().as_avx2() {
            return fearless_simd::Simd::vectorize(
                simd,
                #[inline(always)]
                || self.product::<true>(other),
            );
        }
        self.portable_product(other)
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

    #[inline(always)]
    fn rounded(&self) -> (Integer, Integer, Magnitude) {
        let ([re, im], Lanes(x, y)) = self.middle.rounded();
        let distance = ((x * x + y * y).sqrt() + 8.0 * U + self.radius) * (1.0 + SLACK);
        (re, im, if self.is_finite() { Magnitude::new(distance, 0) } else { Magnitude::INFINITY })
    }

    fn largest(entries: &[Self]) -> [Magnitude; 2] {
        let (mut lower, mut upper, mut total) = (0.0, 0.0, 0.0);
        let larger = |a: f64, b: f64| if a > b { a } else { b };
        for entry in entries {
            let Lanes(re, im) = entry.middle.high;
            let modulus = (re * re + im * im).sqrt();
            lower = larger(lower, modulus * (1.0 - SLACK) - entry.radius);
            upper = larger(upper, modulus + entry.radius);
            total += modulus + entry.radius;
        }
        // Within these bounds nothing has overflowed, and an entry whose square has underflowed is far from the largest.
        if 1e-90 < lower && total < 1e90 {
            [Magnitude::new(lower * (1.0 - SLACK), 0), Magnitude::new(upper * (1.0 + SLACK), 0)]
        } else {
            super::largest(entries)
        }
    }

    #[inline]
    fn is_one(&self) -> bool {
        *self == Self::one()
    }
}
