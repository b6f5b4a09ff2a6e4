//! The singular points that a reduced curve of degree at most 4 can have.

use std::fmt;

use super::factors::Reduced;
use super::form::Form;
use crate::algebra::coefficient::Coefficient;

/// A type in Arnold's notation. The index is the Milnor number μ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Singularity {
    A(usize),
    D(usize),
    E(usize),
    /// Four concurrent lines.
    X9,
}

impl Singularity {
    /// The type of the points that each lower the class by `drop`. `pencils` is the product of their
    /// linear forms in the dual plane.
    ///
    /// By Teissier's lemma the drop is μ + m − 1, where m is the multiplicity. A point with m ≥ 3 is
    /// the only one, so it is rational. Of D6 and E6, which have the same drop, the first lies on a
    /// line of the curve and the second only on irreducible curves.
    pub fn new<R: Coefficient>(curve: &Reduced<R>, drop: usize, pencils: &Form<R>) -> Self {
        let is_triple = <&[R; 3]>::try_from(pencils.coefficients()).is_ok_and(|point| {
            curve.form.gradient().iter().flat_map(Form::gradient).all(|second| second.at(point).is_zero())
        });
        match drop {
            _ if !is_triple => Self::A(drop - 1),
            12 => Self::X9,
            9 => Self::E(7),
            8 if curve.lines.degree() == 0 => Self::E(6),
            _ => Self::D(drop - 2),
        }
    }

    pub fn multiplicity(self) -> usize {
        match self {
            Self::A(_) => 2,
            Self::D(_) | Self::E(_) => 3,
            Self::X9 => 4,
        }
    }

    /// The δ by which it lowers the genus. Milnor's formula is μ = 2δ − r + 1, for r branches.
    pub fn delta(self) -> usize {
        match self {
            Self::A(n) | Self::E(n) => n.div_ceil(2),
            Self::D(n) => n / 2 + 1,
            Self::X9 => 6,
        }
    }

    /// The greatest multiplicity of a line in the tangent cone.
    pub fn coinciding_tangents(self) -> usize {
        match self {
            Self::A(1) | Self::D(4) | Self::X9 => 1,
            Self::A(_) | Self::D(_) => 2,
            Self::E(_) => 3,
        }
    }

    /// What it is called, or what it looks like.
    pub fn description(self) -> &'static str {
        match self {
            Self::A(1) => "node",
            Self::A(2) => "cusp",
            Self::A(3) => "tacnode",
            Self::A(4) => "ramphoid cusp",
            Self::A(5) => "oscnode",
            Self::A(6) => "higher cusp",
            Self::A(_) => "two branches with fourfold contact",
            Self::D(4) => "ordinary triple point",
            Self::D(5) => "cusp crossed by a branch",
            Self::D(_) => "tacnode crossed by a branch",
            Self::E(6) => "triple point with one branch",
            Self::E(_) => "cusp with its tangent",
            Self::X9 => "four concurrent lines",
        }
    }
}

impl fmt::Display for Singularity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::A(n) => write!(out, "A{n}"),
            Self::D(n) => write!(out, "D{n}"),
            Self::E(n) => write!(out, "E{n}"),
            Self::X9 => out.write_str("X9"),
        }
    }
}
