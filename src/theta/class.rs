//! The 36 classes of determinantal representations, and the bifid substitutions between them.

use std::fmt;

use super::Label;

/// One of the 35 partitions of the octad into two halves, held as the half with the first point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Split(u8);

/// In the order of their names, in which the first point counts most. Searches through them are frequent.
static SPLITS: [Split; 35] = {
    let (mut splits, mut count, mut reversed) = ([Split(0); 35], 0, u8::MAX);
    while count < 35 {
        if reversed.count_ones() == 4 {
            splits[count] = Split(reversed.reverse_bits());
            count += 1;
        }
        reversed -= 1;
    }
    splits
};

impl Split {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        SPLITS.iter().copied()
    }

    /// The split of which `half` is either half.
    pub(super) fn from_subset(half: u8) -> Self {
        debug_assert_eq!(half.count_ones(), 4);
        Self(if half & 1 == 1 { half } else { !half })
    }

    pub(super) fn halves(self) -> [u8; 2] {
        [self.0, !self.0]
    }

    /// The bifid substitution (Corollary 3.11): a pair inside a half goes to the rest of that half,
    /// and a pair across the halves stays. It is an involution.
    pub fn substitute(self, label: Label) -> Label {
        Label::from_subset(self.0 ^ label.subset()).unwrap_or(label)
    }
}

impl fmt::Display for Split {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [first, second] = self.halves().map(super::name);
        write!(out, "{first}|{second}")
    }
}

/// The octad that gives the labels, or its Cremona transform at either half of a split (Theorem 3.9).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Base,
    Bifid(Split),
}

impl Class {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        std::iter::once(Self::Base).chain(Split::all().map(Self::Bifid))
    }

    /// The bitangent that two points of this class's octad give; and, the other way, the two
    /// points that give a bitangent. Over all classes this is Hesse's table (Remark 3.13).
    pub fn substitute(self, label: Label) -> Label {
        match self {
            Self::Base => label,
            Self::Bifid(split) => split.substitute(label),
        }
    }

    /// The one class in whose octad three bitangents form a triangle. A syzygetic triple has none.
    pub fn with_triangle(labels: [Label; 3]) -> Option<Self> {
        let points = |class: Self| labels.iter().fold(0, |points, &label| points | class.substitute(label).subset());
        Self::all().find(|&class| points(class).count_ones() == 3)
    }

    /// The class of the Cremona transform of this octad, at either half of a split of its own points.
    pub fn moved(self, split: Split) -> Self {
        match self {
            Self::Bifid(own) if own == split => Self::Base,
            Self::Bifid(own) if (own.0 & split.0).count_ones() == 2 => Self::Bifid(Split::from_subset(own.0 ^ split.0)),
            _ => Self::Bifid(split),
        }
    }
}

impl fmt::Display for Class {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Base => out.write_str("base"),
            Self::Bifid(split) => split.fmt(out),
        }
    }
}
