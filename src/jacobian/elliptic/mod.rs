//! Elliptic curves over Q, as far as the factors of a Jacobian need them.

mod isogeny;
mod lattice;
mod minimal;

pub use isogeny::Kinship;
pub use minimal::MinimalCurve;
#[cfg(test)]
pub use minimal::Weierstrass;

use crate::algebra::Rational;
use crate::algebra::ring::Ring;

/// The curve Y² = 4X³ − g₂X − g₃, with the differential dX/Y.
#[derive(Clone, PartialEq)]
pub struct Elliptic {
    pub g2: Rational,
    pub g3: Rational,
}

/// The imaginary quadratic orders of class number 1, each with its j. Every curve over Q with complex multiplication is here.
const SINGULAR_MODULI: [(i32, i64); 13] = [
    (-3, 0),
    (-4, 1728),
    (-7, -3375),
    (-8, 8000),
    (-11, -32_768),
    (-12, 54_000),
    (-16, 287_496),
    (-19, -884_736),
    (-27, -12_288_000),
    (-28, 16_581_375),
    (-43, -884_736_000),
    (-67, -147_197_952_000),
    (-163, -262_537_412_640_768_000),
];

impl Elliptic {
    pub fn discriminant(&self) -> Rational {
        self.g2.power(3) - self.g3.square().times(27)
    }

    pub fn j(&self) -> Rational {
        self.g2.power(3).times(1728) / self.discriminant()
    }

    /// The discriminant of its endomorphisms over the closure, when they are more than Z.
    pub fn complex_multiplication(&self) -> Option<i32> {
        let j = self.j();
        SINGULAR_MODULI.iter().find(|(_, other)| Rational::from(*other) == j).map(|(discriminant, _)| *discriminant)
    }
}
