//! What is searched, and what is found.

use dashu_int::ops::Abs;

use super::point::Point;
use super::slice::{Parameters, Slice};
use super::symmetry::is_canonical;
use crate::algebra::Integer;
use crate::curve::discriminant::short_discriminant;
use crate::error::Error;

/// The most forms that a list may hold, in about 5 GB with its text.
pub const MAX_HITS: usize = 30_000_000;

/// The forms of a slice whose coefficients are at most `bound` in size, with 0 < |Δ| ≤ `discriminant`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Space {
    pub bound: i16,
    pub discriminant: Integer,
    pub slice: Slice,
    /// Every method runs through these. In a whole search they are the coefficients.
    pub parameters: Parameters,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    pub discriminant: Integer,
    pub point: Point,
}

impl Space {
    pub fn new(bound: i16, discriminant: Integer, slice: Slice) -> Self {
        Self { bound, discriminant, parameters: slice.parameters(bound), slice }
    }

    /// Then one form stands for each orbit under permutations and signs. A slice is listed in full.
    pub fn is_whole(&self) -> bool {
        self.slice == Slice::default()
    }

    /// `None` when the bound on Δ is so large that residues say nothing.
    pub fn window(&self) -> Option<Window> {
        u64::try_from(&self.discriminant).ok().filter(|&bound| bound < 1 << 48).map(|bound| Window(bound << 14))
    }

    /// Keeps the form with these parameters, if it is in the space.
    pub fn examine(&self, values: &Point, found: &mut Vec<Found>) -> Result<(), Error> {
        let point = self.parameters.form(values);
        if if self.is_whole() { is_canonical(&point) } else { self.slice.contains(self.bound, &point) } {
            let discriminant = short_discriminant(&point);
            if !discriminant.is_zero() && (&discriminant).abs() <= self.discriminant {
                found.push(Found { discriminant, point });
            }
        }
        if found.len() > MAX_HITS { Err(Error::ListLimit(MAX_HITS)) } else { Ok(()) }
    }
}

/// A bound on Δ, or on Sylvester's determinant, which is ±2¹⁴Δ. It is below 2⁶².
#[derive(Clone, Copy)]
pub struct Window(pub u64);

impl Window {
    /// Whether a residue modulo 2⁶⁴ can be that of a value within the bound, other than zero.
    #[inline(always)]
    pub fn admits(self, residue: u64) -> bool {
        residue.wrapping_add(self.0) <= 2 * self.0 && residue != 0
    }
}
