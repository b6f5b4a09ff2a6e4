//! The two kinds of complex float in which roots are sought.

use std::ops::{Add, Mul};

use crate::algebra::ball::Magnitude;
use crate::algebra::ring::Ring;
use crate::algebra::wide::Wide;

pub trait Float: Ring + Copy {
    type Size: Copy + PartialOrd + Add<Output = Self::Size> + Mul<Output = Self::Size>;

    fn from_wide(value: Wide) -> Self;
    fn size(magnitude: Magnitude) -> Self::Size;
    fn modulus(self) -> Self::Size;

    /// With 0 for 0.
    fn reciprocal(self) -> Self;

    /// `None` after an overflow.
    fn to_wide(self) -> Option<Wide>;
}

impl Float for Wide {
    type Size = Magnitude;

    fn from_wide(value: Wide) -> Self {
        value
    }

    fn size(magnitude: Magnitude) -> Magnitude {
        magnitude
    }

    fn modulus(self) -> Magnitude {
        self.modulus()
    }

    fn reciprocal(self) -> Self {
        self.reciprocal()
    }

    fn to_wide(self) -> Option<Wide> {
        Some(self)
    }
}

/// Two machine floats: several times as fast as [`Wide`], where their range is enough.
#[derive(Clone, Copy)]
pub struct Narrow(f64, f64);

impl Ring for Narrow {
    fn integer(n: i32) -> Self {
        Self(n.into(), 0.0)
    }

    fn add(&self, other: &Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }

    fn sub(&self, other: &Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1)
    }

    fn mul(&self, other: &Self) -> Self {
        Self(self.0 * other.0 - self.1 * other.1, self.0 * other.1 + self.1 * other.0)
    }

    fn neg(&self) -> Self {
        Self(-self.0, -self.1)
    }

    fn is_zero(&self) -> bool {
        self.0 == 0.0 && self.1 == 0.0
    }
}

impl Float for Narrow {
    type Size = f64;

    fn from_wide(value: Wide) -> Self {
        let (re, im) = value.to_f64();
        Self(re, im)
    }

    fn size(magnitude: Magnitude) -> f64 {
        magnitude.to_f64_up()
    }

    fn modulus(self) -> f64 {
        (self.0 * self.0 + self.1 * self.1).sqrt()
    }

    fn reciprocal(self) -> Self {
        let factor = 1.0 / (self.0 * self.0 + self.1 * self.1);
        if self.is_zero() { self } else { Self(self.0 * factor, -self.1 * factor) }
    }

    fn to_wide(self) -> Option<Wide> {
        (self.0 + self.1).is_finite().then(|| Wide::new(self.0, self.1, 0))
    }
}
