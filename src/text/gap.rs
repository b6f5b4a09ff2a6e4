//! The least difference that printed digits must show, so that distinct things differ and what is not real looks so.

use std::f64::consts::LOG10_2;

use crate::algebra::ball::{Ball, Magnitude};
use crate::algebra::ring::Undecided;

/// A proved lower bound on such a difference, if there is one to show.
#[derive(Clone, Copy)]
pub struct Gap(Option<Magnitude>);

impl Gap {
    pub const NONE: Self = Self(None);

    pub fn of(bound: Magnitude) -> Self {
        Self(Some(bound))
    }

    /// From lower bounds on sizes of which one at least is known not to be zero.
    fn largest(sizes: impl Iterator<Item = Magnitude>) -> Result<Self, Undecided> {
        Some(sizes.fold(Magnitude::ZERO, Magnitude::max))
            .filter(|largest| !largest.is_zero())
            .map(|gap| Self(Some(gap)))
            .ok_or(Undecided)
    }

    /// For entries that are known not to be all real.
    pub fn from_reals<B: Ball>(entries: &[B]) -> Result<Self, Undecided> {
        Self::largest(entries.iter().map(|entry| entry.imaginary_part().lower()))
    }

    /// For each of some vectors that are known to differ: from the nearest other, and from the reals unless it is real.
    pub fn among<B: Ball>(vectors: &[&[B]], is_real: &dyn Fn(usize) -> bool) -> Result<Vec<Self>, Undecided> {
        let own = |n: usize| if is_real(n) { Ok(Self::NONE) } else { Self::from_reals(vectors[n]) };
        let mut gaps = (0..vectors.len()).map(own).collect::<Result<Vec<_>, _>>()?;
        let sizes: Vec<Magnitude> = vectors.iter().map(|vector| B::largest(vector)[1]).collect();
        for (m, n) in (0..vectors.len()).flat_map(|n| (0..n).map(move |m| (m, n))) {
            // Nearly all pairs differ in the first digits of their first entries, and the rest need not be compared.
            let plain = sizes[m].max(sizes[n]).shifted(-8);
            let differences = || vectors[m].iter().zip(vectors[n]).map(|(a, b)| a.sub(b).lower());
            let gap = differences()
                .find(|gap| *gap > plain)
                .map_or_else(|| Self::largest(differences()), |gap| Ok(Self(Some(gap))))?;
            (gaps[m], gaps[n]) = (gaps[m].least(gap), gaps[n].least(gap));
        }
        Ok(gaps)
    }

    pub fn least(self, other: Self) -> Self {
        match (self.0, other.0) {
            (Some(a), Some(b)) if a <= b => self,
            (_, None) => self,
            _ => other,
        }
    }

    /// The exponent of a place in which it is four units or more. Two numbers that are each printed to within one unit
    /// then differ in print.
    pub fn place(self) -> Option<i64> {
        let (mantissa, exponent) = self.0?.parts();
        Some(((mantissa / 4.0).log10() + exponent as f64 * LOG10_2).floor() as i64)
    }
}
