//! The 63 Steiner complexes (Theorem 5.10).

use std::fmt;

use super::syzygy::opposite_pairs;
use super::{Label, Split};

/// Six pairs of bitangents whose products lie in one system of contact conics.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SteinerComplex {
    /// Type ∨: for the points i and j, the pairs {ik, jk}.
    Pair(Label),
    /// Type ∥: the pairs {ij, kl} that fill a half of the split.
    Split(Split),
}

impl SteinerComplex {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Label::all().map(Self::Pair).chain(Split::all().map(Self::Split))
    }

    pub fn pairs(self) -> [[Label; 2]; 6] {
        match self {
            Self::Pair(label) => {
                let [i, j] = label.points();
                let mut others = super::points(!label.subset());
                std::array::from_fn(|_| {
                    let k = others.next().expect("six other points");
                    [Label::new(i, k), Label::new(j, k)]
                })
            }
            Self::Split(split) => {
                let halves = split.halves().map(opposite_pairs);
                std::array::from_fn(|n| halves[n / 3][n % 3])
            }
        }
    }

    /// The one complex in which two distinct bitangents form a pair.
    pub fn through([a, b]: [Label; 2]) -> Self {
        let subset = a.subset() ^ b.subset();
        Label::from_subset(subset).map_or_else(|| Self::Split(Split::from_subset(subset)), Self::Pair)
    }

    /// Whether Theorem 6.3 lists this among the semidefinite Gram matrices of an empty curve: the
    /// splits that separate each of the conjugate pairs 12, 34, 56 and 78.
    pub fn separates_conjugates(self) -> bool {
        matches!(self, Self::Split(split) if (0..4).all(|n| (split.halves()[0] >> (2 * n) & 3).count_ones() == 1))
    }
}

impl fmt::Display for SteinerComplex {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Pair(label) => label.fmt(out),
            Self::Split(split) => split.fmt(out),
        }
    }
}
