//! The two kinds of real float in which a path is followed. They prove nothing.

use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::wide::Wide;

pub const MACHINE_BITS: usize = 53;

pub trait Real: Scalar {
    /// The real part of the midpoint.
    fn from_big(ball: &BigBall, bits: usize) -> Self;
    fn to_big(&self) -> BigBall;
    fn is_positive(&self) -> bool;

    /// The nearest machine float, which may overflow.
    fn rough(&self) -> f64;

    fn from_f64(x: f64, bits: usize) -> Self {
        Self::from_big(&BigBall::from_f64(x), bits)
    }

    /// Exactly, or rounded to a point.
    fn to_ball<B: Ball>(&self, bits: usize) -> B {
        B::from_big(&self.to_big(), bits).midpoint()
    }

    /// The precision that this kind has when some bits are asked for.
    fn bits(asked: usize) -> usize {
        asked
    }

    fn size(&self) -> Self {
        if self.is_positive() { self.clone() } else { self.neg() }
    }

    fn exceeds(&self, other: &Self) -> bool {
        self.sub(other).is_positive()
    }
}

fn largest<R: Real>(entries: &[R]) -> Result<usize, Undecided> {
    let larger = |best: usize, k: usize| if entries[k].size().exceeds(&entries[best].size()) { k } else { best };
    (0..entries.len()).reduce(larger).ok_or(Undecided)
}

#[derive(Clone, Copy)]
pub struct Machine(pub f64);

#[derive(Clone)]
pub struct Long(BigBall);

macro_rules! real_ring {
    ($type:ty, $integer:expr, $round:expr, $is_zero:expr) => {
        impl Ring for $type {
            #[inline]
            fn integer(n: i32) -> Self {
                Self($integer(n))
            }
            #[inline]
            fn add(&self, other: &Self) -> Self {
                Self($round((&self.0).add(&other.0)))
            }
            #[inline]
            fn sub(&self, other: &Self) -> Self {
                Self($round((&self.0).sub(&other.0)))
            }
            #[inline]
            fn mul(&self, other: &Self) -> Self {
                Self($round((&self.0).mul(&other.0)))
            }
            #[inline]
            fn neg(&self) -> Self {
                Self((&self.0).neg())
            }
            fn is_zero(&self) -> bool {
                $is_zero(&self.0)
            }
        }
    };
}

real_ring!(Long, BigBall::integer, BigBall::into_midpoint, BigBall::is_zero);

mod operators {
    use std::ops::{Add, Mul, Neg, Sub};

    use super::{Machine, Ring};

    real_ring!(Machine, f64::from, std::convert::identity, |x: &f64| *x == 0.0);
}

impl Scalar for Machine {
    fn inverse(&self) -> Result<Self, Undecided> {
        if self.0.is_normal() { Ok(Self(1.0 / self.0)) } else { Err(Undecided) }
    }

    fn half(&self) -> Self {
        Self(self.0 / 2.0)
    }

    fn pivot(entries: &[Self]) -> Result<usize, Undecided> {
        largest(entries)
    }
}

impl Real for Machine {
    fn from_big(ball: &BigBall, _: usize) -> Self {
        Self(ball.approximate().to_f64().0)
    }

    fn to_ball<B: Ball>(&self, bits: usize) -> B {
        B::from_wide(Wide::new(self.0, 0.0, 0), bits).midpoint()
    }

    fn bits(_: usize) -> usize {
        MACHINE_BITS
    }

    fn from_f64(x: f64, _: usize) -> Self {
        Self(x)
    }

    fn to_big(&self) -> BigBall {
        BigBall::from_f64(self.0)
    }

    fn is_positive(&self) -> bool {
        self.0 > 0.0
    }

    fn rough(&self) -> f64 {
        self.0
    }
}

impl Scalar for Long {
    fn inverse(&self) -> Result<Self, Undecided> {
        Ok(Self(self.0.inverse()?.into_midpoint()))
    }

    fn half(&self) -> Self {
        Self(self.0.half())
    }

    fn pivot(entries: &[Self]) -> Result<usize, Undecided> {
        largest(entries)
    }
}

impl Real for Long {
    fn from_big(ball: &BigBall, bits: usize) -> Self {
        Self(BigBall::from_big(&ball.real_part(), bits).into_midpoint())
    }

    fn to_big(&self) -> BigBall {
        self.0.clone()
    }

    fn is_positive(&self) -> bool {
        self.0.approximate().re > 0.0
    }

    fn rough(&self) -> f64 {
        self.0.approximate().to_f64().0
    }
}
