//! What a caller may ask for.

use crate::algebra::precision::digits_to_bits;
use crate::error::InputError;

/// Settings of a computation. Start from [`Options::default`] and set fields.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Every radius is at most 10^−`digits` times the largest entry of its vector or matrix. It may be
    /// from 1 to [`Options::MAX_DIGITS`], and is 15 by default.
    pub digits: usize,
    /// The cap on the working precision, which rises by itself until everything is proved.
    pub max_bits: usize,
    /// Whether to add the Galois group and exact values. The other numbers stay the same.
    pub exact: bool,
    /// About how long to spend on factoring a discriminant; 1000 by default. The time is estimated from a count of
    /// the operations, so the factors that are found do not depend on the machine.
    pub factoring_milliseconds: u32,
}

impl Default for Options {
    fn default() -> Self {
        Self::USUAL
    }
}

impl Options {
    /// The most digits that can be asked for. A report takes about 20 kB for each.
    pub const MAX_DIGITS: usize = 20_000;

    pub(crate) const LEAST_BITS: usize = 64;

    pub(crate) const USUAL: Self = Self { digits: 15, max_bits: 1 << 19, exact: false, factoring_milliseconds: 1000 };

    pub(crate) fn new(digits: usize, max_bits: usize, exact: bool) -> Self {
        Self { digits, max_bits, exact, ..Self::USUAL }
    }

    pub(crate) fn capped(max_bits: usize) -> Self {
        Self { max_bits, ..Self::USUAL }
    }

    pub(crate) fn factoring(seconds: f64) -> Self {
        Self { factoring_milliseconds: (1000.0 * seconds) as u32, ..Self::USUAL }
    }

    /// The precision at which a climb starts: that of the digits, and `guard` bits for what its formulas lose to
    /// rounding. A guard that is too small costs a second attempt, and never a wrong digit.
    pub(crate) fn first_bits(&self, guard: usize) -> usize {
        digits_to_bits(self.digits) + guard
    }

    pub(crate) fn check(&self) -> Result<(), InputError> {
        if !(1..=Self::MAX_DIGITS).contains(&self.digits) {
            let cause = format!("the number of digits must be from 1 to {}", Self::MAX_DIGITS);
            return Err(InputError::new(cause).about("digits"));
        }
        if self.max_bits < Self::LEAST_BITS {
            let cause = format!("the limit on the working precision must be at least {} bits", Self::LEAST_BITS);
            return Err(InputError::new(cause).about("max_bits"));
        }
        Ok(())
    }
}
