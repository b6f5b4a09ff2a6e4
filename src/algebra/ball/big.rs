//! Balls of any precision, with an exponent that never overflows.

use dashu_int::Word;
use dashu_int::ops::UnsignedAbs;

use super::short::{self, short_product};
use super::wide::Wide;
use super::{Ball, Magnitude, binary_exponent, choice, power_of_two};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::{Integer, Rational};

/// The disc around (re + i·im)·2^exponent.
#[derive(Clone, Debug)]
pub struct BigBall {
    re: Integer,
    im: Integer,
    exponent: i64,
    radius: Magnitude,
    /// Results are rounded to the larger precision of the operands. Constants have 0, and
    /// arithmetic among them is exact.
    bits: usize,
}

/// Above this, three multiplications and three more additions beat four multiplications.
const KARATSUBA_BITS: usize = 1024;

const WORD: i64 = Word::BITS as i64;

/// The number of bits of |n|.
fn length(n: &Integer) -> i64 {
    let words = n.as_sign_words().1;
    words.last().map_or(0, |top| words.len() as i64 * WORD - i64::from(top.leading_zeros()))
}

/// How many of its lowest words a product at this precision can do without, for factors of these lengths. What they hold
/// is then far below the last bit that is kept.
fn words_to_skip(lengths: [i64; 2], bits: usize) -> usize {
    let suits =
        bits > 0 && lengths.iter().all(|length| short::WORDS.contains(&(((length + WORD - 1) / WORD) as usize)));
    if suits { ((lengths[0] + lengths[1] - bits as i64 - 16) / WORD - 1).max(0) as usize } else { 0 }
}

/// n·2^shift, rounded down.
fn shift(n: &Integer, shift: i64) -> Integer {
    if shift >= 0 { n << shift as usize } else { n >> (-shift).min(length(n) + 1) as usize }
}

/// n·2^exponent within a factor 1 ± 2⁻⁵¹, or within 2⁻⁹⁰⁰. It reads the top words only.
fn to_f64(n: &Integer, exponent: i64) -> f64 {
    let (sign, words) = n.as_sign_words();
    let skipped = words.len().saturating_sub(128 / Word::BITS as usize);
    let top = words[skipped..].iter().rfold(0u128, |top, &word| top << Word::BITS | u128::from(word));
    sign * (top as f64 * power_of_two(exponent + skipped as i64 * WORD))
}

impl BigBall {
    pub fn exact(n: Integer) -> Self {
        Self { re: n, im: Integer::ZERO, exponent: 0, radius: Magnitude::ZERO, bits: 0 }
    }

    /// Exactly x, or all of C when x is not finite.
    pub fn from_f64(x: f64) -> Self {
        let exponent = binary_exponent(x);
        if exponent == 1024 {
            return Self::zero().widened(Magnitude::INFINITY);
        }
        let hidden_bit = i64::from(exponent > -1023) << 52;
        let mantissa = (x.to_bits() & ((1 << 52) - 1)) as i64 | hidden_bit;
        let re = Integer::from(if x < 0.0 { -mantissa } else { mantissa });
        Self { exponent: exponent.max(-1022) - 52, ..Self::exact(re) }
    }

    /// The real and imaginary parts of the midpoint.
    pub fn centre(&self) -> [Rational; 2] {
        let (up, down) = (self.exponent.max(0) as usize, (-self.exponent).max(0) as usize);
        [&self.re, &self.im].map(|part| Rational::from_parts_signed(part << up, Integer::ONE << down))
    }

    /// The parts of the midpoint times 2^`places`, rounded towards zero.
    pub fn fixed_point(&self, places: usize) -> [Integer; 2] {
        let shift = self.exponent + places as i64;
        let part = |n: &Integer| {
            let size = n.unsigned_abs();
            n.sign() * if shift >= 0 { size << shift as usize } else { size >> (-shift).min(length(n)) as usize }
        };
        [&self.re, &self.im].map(part)
    }

    pub fn into_midpoint(self) -> Self {
        Self { radius: Magnitude::ZERO, ..self }
    }

    pub fn times_i(&self) -> Self {
        self.with_parts(-&self.im, self.re.clone())
    }

    /// The constant around (re + i·im)·2^exponent, in its lowest terms.
    pub(super) fn from_words([re, im]: [i128; 2], exponent: i64, radius: Magnitude) -> Self {
        let zeros = (re | im).trailing_zeros() % 128;
        let exponent = if re | im == 0 { 0 } else { exponent + i64::from(zeros) };
        Self { re: (re >> zeros).into(), im: (im >> zeros).into(), exponent, radius, bits: 0 }
    }

    /// The other way: parts of at most 120 bits, an exponent of at least `lowest`, and a radius.
    pub(super) fn to_words(&self, lowest: i64) -> ([i128; 2], i64, Magnitude) {
        let cut = (self.length() - 120).max(lowest - self.exponent).max(0);
        let words = [&self.re, &self.im].map(|part| i128::try_from(shift(part, -cut)).expect("120 bits"));
        let exponent = self.exponent + cut;
        let is_exact = [&self.re, &self.im].iter().all(|part| part.trailing_zeros().is_none_or(|n| n as i64 >= cut));
        (words, exponent, if is_exact { self.radius } else { (self.radius + Magnitude::new(1.5, exponent)).up() })
    }

    fn with_parts(&self, re: Integer, im: Integer) -> Self {
        Self { re, im, exponent: self.exponent, radius: self.radius, bits: self.bits }
    }

    fn length(&self) -> i64 {
        length(&self.re).max(length(&self.im))
    }

    fn size(&self) -> Magnitude {
        self.approximate().modulus()
    }

    /// Drops the bits beyond the precision, and rounds the radius up.
    fn trimmed(mut self) -> Self {
        let excess = self.length() - self.bits as i64;
        if self.bits > 0 && excess > 0 {
            self.re >>= excess as usize;
            self.im >>= excess as usize;
            self.exponent += excess;
            self.radius = self.radius + Magnitude::new(1.5, self.exponent);
        }
        self.radius = self.radius.up();
        self
    }

    /// A sum or a difference.
    fn combine(&self, other: &Self, operation: impl Fn(&Integer, &Integer) -> Integer) -> Self {
        let bits = self.bits.max(other.bits);
        let terms = [self, other].into_iter().filter(|term| term.length() > 0);
        let finest = terms.clone().map(|term| term.exponent).min().unwrap_or(0);
        let top = terms.map(|term| term.exponent + term.length()).max().unwrap_or(0);
        // A term far below the other is cut first, so that no gap in the exponents costs memory.
        let exponent = if bits > 0 { finest.max(top - bits as i64) } else { finest };
        let cut = if exponent > finest { Magnitude::new(3.0, exponent) } else { Magnitude::ZERO };
        let part = |a: &Integer, b: &Integer| match (self.exponent - exponent, other.exponent - exponent) {
            (0, 0) => operation(a, b),
            (0, n) => operation(a, &shift(b, n)),
            (m, 0) => operation(&shift(a, m), b),
            (m, n) => operation(&shift(a, m), &shift(b, n)),
        };
        let (re, im) = (part(&self.re, &other.re), part(&self.im, &other.im));
        Self { re, im, exponent, radius: self.radius + other.radius + cut, bits }.trimmed()
    }
}

impl Ring for BigBall {
    fn integer(n: i32) -> Self {
        Self::exact(n.into())
    }

    fn add(&self, other: &Self) -> Self {
        self.combine(other, Integer::add)
    }

    fn sub(&self, other: &Self) -> Self {
        self.combine(other, Integer::sub)
    }

    fn mul(&self, other: &Self) -> Self {
        let (a, b, c, d) = (&self.re, &self.im, &other.re, &other.im);
        let bits = self.bits.max(other.bits);
        let skipped = words_to_skip([self.length(), other.length()], bits);
        let product = |x: &Integer, y: &Integer| if skipped > 0 { short_product(x, y, skipped) } else { x * y };
        let (re, im) = if d.is_zero() {
            (product(a, c), product(b, c))
        } else {
            let (ac, bd) = (product(a, c), product(b, d));
            let all_long = [a, b, c, d].iter().all(|part| length(part) > KARATSUBA_BITS as i64);
            let im = if all_long { product(&(a + b), &(c + d)) - &ac - &bd } else { product(a, d) + product(b, c) };
            (ac - bd, im)
        };
        let exponent = self.exponent + other.exponent + skipped as i64 * WORD;
        let mut radius = self.size() * other.radius + self.radius * (other.size() + other.radius);
        if skipped > 0 {
            // Two short products make one part and three the other, and a sum may have one more word.
            radius = radius + Magnitude::new(4.0 * (*short::WORDS.end() + 1) as f64, exponent + WORD);
        }
        let exponent = if re.is_zero() && im.is_zero() { 0 } else { exponent };
        Self { re, im, exponent, radius, bits }.trimmed()
    }

    fn neg(&self) -> Self {
        self.with_parts(-&self.re, -&self.im)
    }

    fn is_zero(&self) -> bool {
        self.length() == 0 && self.radius.is_zero()
    }
}

impl Scalar for BigBall {
    fn inverse(&self) -> Result<Self, Undecided> {
        if !self.excludes_zero() {
            return Err(Undecided);
        }
        // Formulas divide by the constants ±2ⁿ, which have no precision of their own to round to.
        if self.radius.is_zero() && self.im.is_zero() && self.length() == 1 {
            return Ok(Self { exponent: -self.exponent, ..self.clone() });
        }
        // 1/m is the conjugate of m over its norm, and |1/z − 1/m| = |z − m|/|zm|.
        let centre = Self { bits: self.bits.max(64), ..self.midpoint() };
        let norm = self.re.square() + self.im.square();
        let scale = length(&norm) + centre.bits as i64;
        let exponent = -scale - 2 * self.exponent;
        let quotient = Self::exact((Integer::ONE << scale as usize) / norm).widened(Magnitude::ONE);
        let spread = (self.radius / (centre.lower() * self.lower())).up();
        Ok(centre.conjugate().mul(&quotient.shifted(exponent)).widened(spread))
    }

    fn half(&self) -> Self {
        self.shifted(-1)
    }

    fn pivot(entries: &[Self]) -> Result<usize, Undecided> {
        choice::pivot(entries, entries.iter().map(|entry| entry.bits).fold(64, usize::max))
    }
}

impl Ball for BigBall {
    fn from_big(ball: &BigBall, bits: usize) -> Self {
        Self { bits, ..ball.clone() }.trimmed()
    }

    fn trimmed_to(&self, bits: usize) -> Self {
        Self::from_big(self, bits)
    }

    fn to_big(&self) -> BigBall {
        self.clone()
    }

    fn from_wide(value: Wide, bits: usize) -> Self {
        let exact = Self::from_f64(value.re).add(&Self::from_f64(value.im).times_i());
        Self { bits, ..exact.shifted(if value.is_zero() { 0 } else { value.exponent }) }.trimmed()
    }

    fn approximate(&self) -> Wide {
        let top = self.length();
        Wide::new(to_f64(&self.re, -top), to_f64(&self.im, -top), self.exponent + top)
    }

    fn radius(&self) -> Magnitude {
        self.radius
    }

    fn midpoint(&self) -> Self {
        Self { radius: Magnitude::ZERO, ..self.clone() }
    }

    fn widened(&self, error: Magnitude) -> Self {
        Self { radius: (self.radius + error).up(), ..self.clone() }
    }

    fn conjugate(&self) -> Self {
        self.with_parts(self.re.clone(), -&self.im)
    }

    fn real_part(&self) -> Self {
        self.with_parts(self.re.clone(), Integer::ZERO)
    }

    fn imaginary_part(&self) -> Self {
        self.with_parts(self.im.clone(), Integer::ZERO)
    }

    fn shifted(&self, exponent: i64) -> Self {
        Self { exponent: self.exponent + exponent, radius: self.radius.shifted(exponent), ..self.clone() }
    }

    fn rounded(&self) -> (Integer, Integer, Magnitude) {
        let nearest = |n: &Integer| (shift(n, self.exponent + 1) + Integer::ONE) >> 1;
        let point = Self { im: nearest(&self.im), bits: self.bits, ..Self::exact(nearest(&self.re)) };
        let distance = self.sub(&point).upper();
        (point.re, point.im, distance)
    }

    fn is_one(&self) -> bool {
        self.radius.is_zero() && self.exponent == 0 && self.re.is_one() && self.im.is_zero()
    }
}
