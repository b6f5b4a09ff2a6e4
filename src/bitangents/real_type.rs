//! The topology of the real curve.

use std::cmp::Ordering;
use std::fmt;

use serde::Serialize;

use crate::algebra::ball::Ball;
use crate::algebra::ring::Undecided;
use crate::algebra::vector::{cross, dot};
use crate::theta::{Conjugation, Label, SteinerComplex};

/// The six shapes of a smooth real quartic: Table 1 of Plaumann, Sturmfels and Vinzant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum RealType {
    /// 28 real bitangents.
    FourOvals,
    /// 16 real bitangents.
    ThreeOvals,
    /// Two ovals, neither inside the other, and 8 real bitangents.
    TwoOvals,
    /// 4 real bitangents.
    OneOval,
    /// One oval inside another, and 4 real bitangents.
    NestedOvals,
    /// No real points, and 4 real bitangents.
    Empty,
}

impl RealType {
    pub(super) fn new(conjugation: Conjugation, is_definite: bool) -> Self {
        match conjugation.swaps {
            0 => Self::FourOvals,
            1 => Self::ThreeOvals,
            2 => Self::TwoOvals,
            3 => Self::OneOval,
            _ if is_definite => Self::Empty,
            _ => Self::NestedOvals,
        }
    }
}

impl fmt::Display for RealType {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::FourOvals => "four ovals",
            Self::ThreeOvals => "three ovals",
            Self::TwoOvals => "two ovals",
            Self::OneOval => "one oval",
            Self::NestedOvals => "two nested ovals",
            Self::Empty => "empty real curve",
        })
    }
}

/// Whether the Gram matrix of a complex is real and semidefinite, from its lines alone.
///
/// The contact conics u(λ) of a real complex form a real conic, which has no real point exactly when
/// the matrix is semidefinite. Conjugation then acts on λ like the antipodal map, and not like a
/// reflection, so two conjugate pairs (λ₁, λ₂; λ₃, λ₄) have a negative cross-ratio. At a point on
/// lines of u(λₖ) and u(λ₅), the value of u(λ) is a multiple of (λ − λₖ)(λ − λ₅), which gives it.
pub fn is_semidefinite<'a, B: Ball>(
    complex: SteinerComplex,
    line: impl Fn(Label) -> &'a [B; 3],
    conjugate: impl Fn(Label) -> Label,
) -> Result<bool, Undecided> {
    let pairs = complex.pairs();
    if SteinerComplex::through(pairs[0].map(&conjugate)) != complex {
        return Ok(false);
    }
    let partner = |n: usize| (0..6).find(|&m| pairs[m].contains(&conjugate(pairs[n][0]))).unwrap_or(n);
    if (0..6).any(|n| partner(n) == n) {
        return Ok(false);
    }
    // The first of each of the three conjugate pairs.
    let firsts: Vec<usize> = (0..6).filter(|&n| n < partner(n)).collect();
    let ratio = |k: usize| {
        let point = cross(line(pairs[k][0]), line(pairs[firsts[2]][0]));
        let value = |n: usize| dot(line(pairs[n][0]), &point).mul(&dot(line(pairs[n][1]), &point));
        value(firsts[0]).over(&value(partner(firsts[0])))
    };
    Ok(ratio(firsts[1])?.over(&ratio(partner(firsts[1]))?)?.sign()? == Ordering::Less)
}
