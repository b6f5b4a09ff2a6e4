//! Triples and quadruples of bitangents whose contact points lie on a conic (Remark 3.8).

use std::sync::LazyLock;

use super::{Class, Label};

/// The bitangent that completes a syzygetic triple to a syzygetic quadruple (Remark 2.4).
fn fourth([a, b, c]: [Label; 3]) -> Option<Label> {
    Label::from_subset(a.subset() ^ b.subset() ^ c.subset())
}

/// Whether the six contact points of three distinct bitangents lie on a conic.
pub fn is_syzygetic(triple: [Label; 3]) -> bool {
    fourth(triple).is_some()
}

/// The 3276 ascending triples.
pub fn triples() -> impl Iterator<Item = [Label; 3]> {
    let after = |label: Label| Label::all().skip(label.index() + 1);
    Label::all().flat_map(move |a| after(a).flat_map(move |b| after(b).map(move |c| [a, b, c])))
}

/// The 315 ascending quadruples whose eight contact points lie on a conic.
pub fn syzygetic_quadruples() -> impl Iterator<Item = [Label; 4]> {
    static ALL: LazyLock<Vec<[Label; 4]>> = LazyLock::new(|| {
        triples().filter_map(|[a, b, c]| fourth([a, b, c]).filter(|&d| d > c).map(|d| [a, b, c, d])).collect()
    });
    ALL.iter().copied()
}

/// Four points in the octad of a class: a principal 4×4 block of its bitangent matrix.
#[derive(Clone, Copy, Debug)]
pub struct Tetrad {
    pub class: Class,
    subset: u8,
}

impl Tetrad {
    /// The first block that holds all the given bitangents. There is one for a syzygetic
    /// quadruple, and for three pairs of a Steiner complex.
    pub fn holding(labels: &[Label]) -> Option<Self> {
        Class::all().find_map(|class| {
            let subset = labels.iter().fold(0, |subset, &label| subset | class.substitute(label).subset());
            (subset.count_ones() == 4).then_some(Self { class, subset })
        })
    }

    /// The block's three pairs of opposite entries ij·kl, ik·jl and il·jk, by their bitangents.
    pub fn pairs(self) -> [[Label; 2]; 3] {
        opposite_pairs(self.subset).map(|pair| pair.map(|entry| self.class.substitute(entry)))
    }
}

/// The three ways to cut four points into two pairs.
pub(super) fn opposite_pairs(subset: u8) -> [[Label; 2]; 3] {
    let mut points = super::points(subset);
    let [i, j, k, l] = std::array::from_fn(|_| points.next().expect("four points"));
    [[(i, j), (k, l)], [(i, k), (j, l)], [(i, l), (j, k)]].map(|pair| pair.map(|(a, b)| Label::new(a, b)))
}
