//! The kinds of complex float in which critical points are followed. They prove nothing.

use num_complex::Complex64;

use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::wide::Wide;

pub trait Complex: Scalar {
    /// The midpoint.
    fn from_big(ball: &BigBall, bits: usize) -> Self;
    fn to_big(&self) -> BigBall;
    fn from_f64(re: f64, im: f64, bits: usize) -> Self;
    /// The modulus, within a factor of 2.
    fn size(&self) -> Magnitude;
}

#[derive(Clone, Copy)]
pub struct Short(Complex64);

/// The midpoints of a kind of ball.
#[derive(Clone)]
pub struct Rounded<B>(B);

impl Ring for Short {
    #[inline]
    fn integer(n: i32) -> Self {
        Self(Complex64::new(n.into(), 0.0))
    }
    #[inline]
    fn add(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }
    #[inline]
    fn sub(&self, other: &Self) -> Self {
        Self(self.0 - other.0)
    }
    #[inline]
    fn mul(&self, other: &Self) -> Self {
        Self(self.0 * other.0)
    }
    #[inline]
    fn neg(&self) -> Self {
        Self(-self.0)
    }
    #[inline]
    fn is_zero(&self) -> bool {
        self.0.re == 0.0 && self.0.im == 0.0
    }
}

fn largest<T: PartialOrd>(sizes: impl Iterator<Item = T>) -> Result<usize, Undecided> {
    sizes.enumerate().reduce(|best, next| if next.1 > best.1 { next } else { best }).map(|(k, _)| k).ok_or(Undecided)
}

impl Scalar for Short {
    fn inverse(&self) -> Result<Self, Undecided> {
        if self.0.norm_sqr().is_normal() { Ok(Self(self.0.inv())) } else { Err(Undecided) }
    }

    fn half(&self) -> Self {
        Self(self.0 / 2.0)
    }

    fn pivot(entries: &[Self]) -> Result<usize, Undecided> {
        largest(entries.iter().map(|x| x.0.norm_sqr()))
    }
}

impl Complex for Short {
    fn from_big(ball: &BigBall, bits: usize) -> Self {
        let (re, im) = ball.approximate().to_f64();
        Self::from_f64(re, im, bits)
    }

    fn to_big(&self) -> BigBall {
        BigBall::from_f64(self.0.re).add(&BigBall::from_f64(self.0.im).times_i())
    }

    fn from_f64(re: f64, im: f64, _: usize) -> Self {
        Self(Complex64::new(re, im))
    }

    fn size(&self) -> Magnitude {
        let sum = self.0.re.abs() + self.0.im.abs();
        if sum.is_finite() { Magnitude::new(sum, 0) } else { Magnitude::INFINITY }
    }
}

impl<B: Ball> Ring for Rounded<B> {
    fn integer(n: i32) -> Self {
        Self(B::integer(n))
    }
    fn add(&self, other: &Self) -> Self {
        Self(self.0.add(&other.0))
    }
    fn sub(&self, other: &Self) -> Self {
        Self(self.0.sub(&other.0))
    }
    fn mul(&self, other: &Self) -> Self {
        Self(self.0.mul(&other.0).midpoint())
    }
    fn neg(&self) -> Self {
        Self(self.0.neg())
    }
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<B: Ball> Scalar for Rounded<B> {
    fn inverse(&self) -> Result<Self, Undecided> {
        Ok(Self(self.0.midpoint().inverse()?))
    }

    fn half(&self) -> Self {
        Self(self.0.half())
    }

    fn pivot(entries: &[Self]) -> Result<usize, Undecided> {
        largest(entries.iter().map(Self::size))
    }
}

impl<B: Ball> Complex for Rounded<B> {
    fn from_big(ball: &BigBall, bits: usize) -> Self {
        Self(B::from_big(ball, bits).midpoint())
    }

    fn to_big(&self) -> BigBall {
        self.0.midpoint().to_big()
    }

    fn from_f64(re: f64, im: f64, bits: usize) -> Self {
        Self(B::from_wide(Wide::new(re, im, 0), bits).midpoint())
    }

    fn size(&self) -> Magnitude {
        self.0.approximate().modulus()
    }
}
