//! Principal 4×4 blocks of the bitangent matrices. Each has a multiple of f as its determinant
//! (equation 3.7), and that one identity gives the conics of the quadruples and the Gram matrices.

use super::Representation;
use super::expansion::Expansion;
use crate::algebra::ring::{Scalar, Undecided};
use crate::algebra::vector::{normalised, scaled};
use crate::bitangents::Lines;
use crate::curve::conic::{Conic, line_pair};
use crate::theta::{Label, Tetrad};

/// The blocks of all 36 bitangent matrices.
pub struct Blocks<'a, S> {
    pub lines: &'a Lines<S>,
    pub representations: &'a [Representation<S>],
}

impl<S: Scalar> Blocks<'_, S> {
    /// The block whose opposite entries are three pairs of one Steiner complex, scaled so that q₀ is
    /// the product of the first pair of lines.
    pub fn expansion(&self, pairs: [[Label; 2]; 3]) -> Result<Expansion<S>, Undecided> {
        let class = Tetrad::holding(pairs.as_flattened()).expect("three pairs of a complex fill a block").class;
        let representation = self.representations.iter().find(|r| r.class == class).expect("all 36 are given");
        let factor = |label: Label| &representation.factors[class.substitute(label).index()];
        let [first, second, third] = pairs.map(|[a, b]| factor(a).mul(factor(b)));
        let unit = first.inverse()?;
        let product =
            |[a, b]: [Label; 2], factor: S| line_pair(&scaled(&self.lines[a], &factor.mul(&unit)), &self.lines[b]);
        let [a, b] = pairs[0];
        let u1 = line_pair(&self.lines[a], &self.lines[b]);
        Ok(Expansion::new([u1, product(pairs[1], second), product(pairs[2], third)]))
    }

    /// The conic through the eight contact points of a syzygetic quadruple, scaled by its pivot.
    /// Where q₀q₂ vanishes, f is a multiple of q₁².
    pub fn conic(&self, quadruple: [Label; 4]) -> Result<Conic<S>, Undecided> {
        let mut pairs = Tetrad::holding(&quadruple).expect("a syzygetic quadruple lies in a block").pairs();
        pairs.sort_by_key(|pair| !quadruple.contains(&pair[0]));
        normalised(&self.expansion(pairs)?.0[1])
    }
}
