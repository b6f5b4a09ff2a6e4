//! The names 12, 13, …, 78 of the bitangents.

use std::fmt;

/// The bitangent that belongs to two points of the octad (Proposition 3.3). Labels sort by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label(u8, u8);

impl Label {
    /// The label of two distinct points, in either order.
    pub fn new(i: usize, j: usize) -> Self {
        debug_assert!(i != j && i < 8 && j < 8);
        Self(i.min(j) as u8, i.max(j) as u8)
    }

    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..8).flat_map(|i| (i + 1..8).map(move |j| Self(i, j)))
    }

    /// The label with this [`index`](Self::index).
    pub fn at(index: usize) -> Self {
        Self::all().nth(index).expect("there are 28 labels")
    }

    pub fn points(self) -> [usize; 2] {
        [self.0.into(), self.1.into()]
    }

    /// As `to_string`, which takes far longer. A report has four thousand.
    pub fn name(self) -> String {
        let mut name = String::with_capacity(2);
        name.push(char::from(b'1' + (self.0 & 7)));
        name.push(char::from(b'1' + (self.1 & 7)));
        name
    }

    /// The place in [`Label::all`].
    pub fn index(self) -> usize {
        let [i, j] = self.points();
        i * (13 - i) / 2 + j - 1
    }

    pub(super) fn subset(self) -> u8 {
        1 << self.0 | 1 << self.1
    }

    /// The label of a subset with two or six points.
    pub(super) fn from_subset(subset: u8) -> Option<Self> {
        let pair = if subset.count_ones() == 6 { !subset } else { subset };
        (pair.count_ones() == 2).then(|| Self(pair.trailing_zeros() as u8, pair.ilog2() as u8))
    }
}

impl fmt::Display for Label {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.name())
    }
}
