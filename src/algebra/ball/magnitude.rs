//! Non-negative floats with an exponent that never overflows, for radii and bounds.

use std::ops::{Add, Div, Mul};

/// The number mantissa·2^exponent, with the mantissa in [1, 2); or zero; or infinity.
///
/// WebAssembly has no rounding modes, so `+`, `*` and `/` round to nearest, each within a factor
/// 1 ± 2⁻⁵². As all terms are non-negative, one [`up`](Self::up) or [`down`](Self::down) at the
/// end turns a formula of up to a thousand such steps into a bound.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Magnitude {
    // In this order, so that the derived comparison is that of the numbers.
    exponent: i64,
    mantissa: f64,
}

/// The share by which `up` and `down` move a value.
pub(super) const SLACK: f64 = 1.0 / (1u64 << 40) as f64;

/// 2ⁿ, or 0 or infinity when that is no normal float.
#[inline(always)]
pub fn power_of_two(n: i64) -> f64 {
    f64::from_bits(((n.clamp(-1023, 1024) + 1023) as u64) << 52)
}

/// The floor of log₂|x| for a normal float, −1023 for a smaller one, and 1024 for any other.
#[inline(always)]
pub fn binary_exponent(x: f64) -> i64 {
    ((x.to_bits() >> 52) & 0x7ff) as i64 - 1023
}

impl Magnitude {
    pub const ZERO: Self = Self { exponent: i64::MIN / 4, mantissa: 0.0 };
    pub const ONE: Self = Self::power_of_two(0);
    pub const INFINITY: Self = Self { exponent: i64::MAX / 4, mantissa: f64::INFINITY };

    pub const fn power_of_two(exponent: i64) -> Self {
        Self { exponent, mantissa: 1.0 }
    }

    /// Exactly x·2^exponent, for x ≥ 0. NaN counts as infinity.
    #[inline(always)]
    pub fn new(x: f64, exponent: i64) -> Self {
        let (x, exponent) =
            if binary_exponent(x) == -1023 { (x * power_of_two(64), exponent - 64) } else { (x, exponent) };
        match binary_exponent(x) {
            1024 => Self::INFINITY,
            -1023 => Self::ZERO,
            shift => {
                let mantissa = f64::from_bits(x.to_bits() & ((1 << 52) - 1) | 1f64.to_bits());
                Self { exponent: exponent + shift, mantissa }
            }
        }
    }

    pub fn parts(self) -> (f64, i64) {
        (self.mantissa, self.exponent)
    }

    pub fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    #[inline(always)]
    pub fn scaled(self, factor: f64) -> Self {
        Self::new(self.mantissa * factor, self.exponent)
    }

    #[inline(always)]
    pub fn shifted(self, exponent: i64) -> Self {
        Self::new(self.mantissa, self.exponent + exponent)
    }

    #[inline(always)]
    pub fn up(self) -> Self {
        self.scaled(1.0 + SLACK)
    }

    #[inline(always)]
    pub fn down(self) -> Self {
        self.scaled(1.0 - SLACK)
    }

    /// A lower bound on the difference, or zero.
    #[inline(always)]
    pub fn less(self, other: Self) -> Self {
        if self <= other {
            return Self::ZERO;
        }
        let subtrahend = other.mantissa * power_of_two((other.exponent - self.exponent).max(-100));
        Self::new(self.mantissa - subtrahend, self.exponent).down()
    }

    pub fn max(self, other: Self) -> Self {
        if self < other { other } else { self }
    }

    /// The binary logarithm, to the accuracy of a float.
    pub fn log2(self) -> f64 {
        libm::log2(self.mantissa) + self.exponent as f64
    }

    /// A power of two above 2^`log`, with a bit to spare for the rounding of a formula in floats.
    pub fn above_log2(log: f64) -> Self {
        if log < 1e15 { Self::power_of_two(log.max(-1e15).ceil() as i64 + 1) } else { Self::INFINITY }
    }

    /// A float that is no smaller.
    pub fn to_f64_up(self) -> f64 {
        self.mantissa * power_of_two(self.exponent.max(-1022))
    }
}

impl Add for Magnitude {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let (large, small) = if self.exponent < other.exponent { (other, self) } else { (self, other) };
        let aligned = small.mantissa * power_of_two((small.exponent - large.exponent).max(-100));
        Self::new(large.mantissa + aligned, large.exponent)
    }
}

impl Mul for Magnitude {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Div for Magnitude {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        Self::new(self.mantissa / other.mantissa, self.exponent - other.exponent)
    }
}
