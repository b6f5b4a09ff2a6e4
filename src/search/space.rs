//! What is searched, and what is found.

use std::sync::LazyLock;

use dashu_int::ops::Abs;

use super::symmetry::is_canonical;
use crate::algebra::Integer;
use crate::arithmetic::moves::Coefficients;
use crate::curve::discriminant::short_discriminant;
use crate::curve::form::{Monomial, monomials};
use crate::error::Error;

pub type Point = Coefficients<i16>;

pub static MONOMIALS: LazyLock<Vec<Monomial>> = LazyLock::new(|| monomials(4).collect());

/// The most forms that a list may hold, in about 2 GB.
pub const MAX_HITS: usize = 30_000_000;

/// Like `a310`.
pub fn name([i, j, k]: Monomial) -> String {
    format!("a{i}{j}{k}")
}

/// The variable of which a coefficient's monomial is the fourth power.
pub fn pure_axis(coefficient: usize) -> Option<usize> {
    MONOMIALS[coefficient].iter().position(|&n| n == 4)
}

/// The forms whose coefficients are at most `bound` in size, with 0 < |Δ| ≤ `discriminant`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Space {
    pub bound: i16,
    pub discriminant: Integer,
    pub fixed: Coefficients<Option<i16>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    pub discriminant: Integer,
    pub point: Point,
}

impl Space {
    /// Then one form stands for each orbit under permutations and signs. A slice is listed in full.
    pub fn is_whole(&self) -> bool {
        self.fixed.iter().all(Option::is_none)
    }

    /// The number of values of one coefficient.
    pub fn width(&self) -> usize {
        2 * self.bound as usize + 1
    }

    /// `None` when the bound on Δ is so large that residues say nothing.
    pub fn window(&self) -> Option<Window> {
        u64::try_from(&self.discriminant).ok().filter(|&bound| bound < 1 << 48).map(|bound| Window(bound << 14))
    }

    /// Keeps a form if its exact discriminant is within the bound.
    pub fn examine(&self, point: &Point, found: &mut Vec<Found>) -> Result<(), Error> {
        if !self.is_whole() || is_canonical(point) {
            let discriminant = short_discriminant(point);
            if !discriminant.is_zero() && (&discriminant).abs() <= self.discriminant {
                found.push(Found { discriminant, point: *point });
            }
        }
        if found.len() > MAX_HITS { Err(Error::ListLimit(MAX_HITS)) } else { Ok(()) }
    }
}

/// The bound on Sylvester's determinant, which is ±2¹⁴Δ. It is below 2⁶².
#[derive(Clone, Copy)]
pub struct Window(pub u64);

impl Window {
    /// Whether a residue modulo 2⁶⁴ can be that of a determinant within the bound, other than zero.
    #[inline(always)]
    pub fn admits(self, residue: u64) -> bool {
        residue.wrapping_add(self.0) <= 2 * self.0 && residue != 0
    }
}
