//! Complex balls: a midpoint and a radius. The result of an operation contains the result for
//! every choice of points in its operands. Every certified value rests on that one property.

mod big;
mod choice;
mod double;
pub mod elementary;
mod lanes;
mod magnitude;
mod pair;
mod short;
#[cfg(test)]
mod tests;
pub mod wide;

use std::cmp::Ordering;

pub use big::BigBall;
pub use choice::{only, position, ranking, sorted_order};
pub use double::DoubleBall;
pub use magnitude::{Magnitude, binary_exponent, power_of_two};

use self::wide::Wide;
use super::ring::{Scalar, Undecided};
use super::{Integer, Rational};

/// A closed disc in C. Kinds with a fixed precision ignore the `bits` that they are given.
pub trait Ball: Scalar + 'static {
    fn from_big(ball: &BigBall, bits: usize) -> Self;
    fn to_big(&self) -> BigBall;
    fn from_wide(value: Wide, bits: usize) -> Self;

    /// The same ball at another precision.
    fn trimmed_to(&self, bits: usize) -> Self;

    /// The midpoint, with an error of at most 2⁻⁵⁰ of its modulus.
    fn approximate(&self) -> Wide;
    fn radius(&self) -> Magnitude;
    fn midpoint(&self) -> Self;
    fn widened(&self, error: Magnitude) -> Self;
    fn conjugate(&self) -> Self;

    /// Encloses the real parts. For a number known to be real, it encloses the number.
    fn real_part(&self) -> Self;
    fn imaginary_part(&self) -> Self;

    /// The product with 2^exponent.
    fn shifted(&self, exponent: i64) -> Self;

    /// A Gaussian integer next to the midpoint, and a bound on its distance from the ball's points.
    fn rounded(&self) -> (Integer, Integer, Magnitude);

    /// Whether this is exactly 1.
    fn is_one(&self) -> bool;

    fn from_integer(n: &Integer, bits: usize) -> Self {
        Self::from_big(&BigBall::exact(n.clone()), bits)
    }

    fn from_rational(q: &Rational, bits: usize) -> Result<Self, Undecided> {
        let numerator = Self::from_integer(q.numerator(), bits);
        if q.is_int() { Ok(numerator) } else { numerator.over(&Self::from_integer(q.denominator().as_ibig(), bits)) }
    }

    /// An upper bound on the modulus.
    fn upper(&self) -> Magnitude {
        (self.approximate().modulus() + self.radius()).up()
    }

    /// A lower bound on the modulus.
    fn lower(&self) -> Magnitude {
        self.approximate().modulus().down().less(self.radius())
    }

    /// A lower and an upper bound on the largest modulus of some entries.
    fn largest(entries: &[Self]) -> [Magnitude; 2] {
        largest(entries)
    }

    /// Whether the value is proved not to be zero.
    fn excludes_zero(&self) -> bool {
        !self.lower().is_zero()
    }

    /// The sign of the real part, which is never `Equal`: balls cannot prove that.
    fn sign(&self) -> Result<Ordering, Undecided> {
        let real = self.real_part();
        if real.excludes_zero() { Ok(real.approximate().re.total_cmp(&0.0)) } else { Err(Undecided) }
    }

    /// One of the two square roots of a number that is not zero.
    fn sqrt(&self, bits: usize) -> Result<Self, Undecided> {
        let guess = self.approximate().sqrt();
        let mut root = Self::from_wide(guess, bits);
        let mut correct_bits = 45;
        while correct_bits < bits {
            correct_bits *= 2;
            let rounded = |x: &Self| Self::from_big(&x.to_big(), bits.min(correct_bits + 32)).midpoint();
            let last = rounded(&root);
            root = last.add(&rounded(self).over(&last)?).half();
        }
        // With self = y²(1 + w) and |w| < 1, a root is y√(1 + w), and |√(1 + w) − 1| ≤ |w|.
        let y = Self::from_big(&root.to_big(), bits).midpoint();
        let error = (self.sub(&y.square()).upper() / y.lower()).up();
        if error < y.lower() { Ok(y.widened(error)) } else { Err(Undecided) }
    }
}

fn largest<B: Ball>(entries: &[B]) -> [Magnitude; 2] {
    [B::lower, B::upper].map(|bound| entries.iter().map(bound).fold(Magnitude::ZERO, Magnitude::max))
}
