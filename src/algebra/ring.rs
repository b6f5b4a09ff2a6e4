//! The traits over which formulas are written, and their exact instances.

use dashu_int::ops::{BitTest, UnsignedAbs};

use super::{Integer, Rational};

/// A commutative ring, or enclosures of the elements of one.
pub trait Ring: Clone {
    fn integer(n: i32) -> Self;
    fn add(&self, other: &Self) -> Self;
    fn sub(&self, other: &Self) -> Self;
    fn mul(&self, other: &Self) -> Self;
    fn neg(&self) -> Self;

    /// Whether this is exactly zero. A ball that merely contains zero is not.
    fn is_zero(&self) -> bool;

    fn zero() -> Self {
        Self::integer(0)
    }

    fn one() -> Self {
        Self::integer(1)
    }

    fn square(&self) -> Self {
        self.mul(self)
    }

    fn double(&self) -> Self {
        self.add(self)
    }

    fn times(&self, n: i32) -> Self {
        self.mul(&Self::integer(n))
    }

    fn power(&self, n: usize) -> Self {
        match n {
            0 => Self::one(),
            1 => self.clone(),
            _ if n.is_multiple_of(2) => self.power(n / 2).square(),
            _ => self.power(n - 1).mul(self),
        }
    }

    fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        terms.into_iter().reduce(|total, term| total.add(&term)).unwrap_or_else(Self::zero)
    }
}

/// An integral domain with exact arithmetic.
pub trait Domain: Ring + PartialEq {
    /// The quotient, when `divisor` is not zero and divides `self`.
    fn divide(&self, divisor: &Self) -> Option<Self>;
}

/// The enclosures are too wide to settle a question. More precision may settle it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Undecided;

/// A field, or enclosures of the elements of a subfield of C.
pub trait Scalar: Ring {
    /// Fails unless the value is proved not to be zero.
    fn inverse(&self) -> Result<Self, Undecided>;

    fn half(&self) -> Self;

    /// The index of the entry that scales a non-zero vector: roughly the first of largest modulus.
    /// It depends on the true values alone, never on how well they are known.
    fn pivot(entries: &[Self]) -> Result<usize, Undecided>;

    fn over(&self, divisor: &Self) -> Result<Self, Undecided> {
        Ok(self.mul(&divisor.inverse()?))
    }
}

macro_rules! exact_ring {
    ($type:ty, $is_zero:expr) => {
        impl Ring for $type {
            fn integer(n: i32) -> Self {
                n.into()
            }
            fn add(&self, other: &Self) -> Self {
                self + other
            }
            fn sub(&self, other: &Self) -> Self {
                self - other
            }
            fn mul(&self, other: &Self) -> Self {
                self * other
            }
            fn neg(&self) -> Self {
                -self
            }
            fn is_zero(&self) -> bool {
                $is_zero(self)
            }
        }
    };
}

exact_ring!(Integer, Integer::is_zero);
exact_ring!(Rational, Rational::is_zero);
// Whoever computes in words bounds the values first.
exact_ring!(i64, |n: &i64| *n == 0);

impl Domain for Integer {
    fn divide(&self, divisor: &Self) -> Option<Self> {
        use dashu_int::ops::DivRem;
        if divisor.is_zero() {
            return None;
        }
        let (quotient, remainder) = self.div_rem(divisor);
        remainder.is_zero().then_some(quotient)
    }
}

impl Domain for Rational {
    fn divide(&self, divisor: &Self) -> Option<Self> {
        self.over(divisor).ok()
    }
}

impl Scalar for Rational {
    fn inverse(&self) -> Result<Self, Undecided> {
        if self.is_zero() { Err(Undecided) } else { Ok(Self::ONE / self) }
    }

    fn half(&self) -> Self {
        self / Self::from(2)
    }

    fn pivot(entries: &[Self]) -> Result<usize, Undecided> {
        entries.iter().position(|entry| !entry.is_zero()).ok_or(Undecided)
    }
}

/// A power with a long exponent, whose sign is ignored. `product` may reduce its result.
pub fn raised<R: Ring>(base: &R, exponent: &Integer, product: impl Fn(&R, &R) -> R) -> R {
    let exponent = exponent.unsigned_abs();
    (0..exponent.bit_len()).rev().fold(R::one(), |power, bit| {
        let square = product(&power, &power);
        if exponent.bit(bit) { product(&square, base) } else { square }
    })
}
