//! How the automorphisms of the curve act on its differentials.

use crate::algebra::Integer;
use crate::algebra::ball::BigBall;
use crate::algebra::dense::Dense;
use crate::algebra::matrix::Matrix;
use crate::algebra::ring::Undecided;
use crate::arithmetic::isomorphism::{Automorphism, Labelled, Pair, automorphisms};
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Progress;

pub struct Symmetry {
    curve: Labelled,
    group: Vec<Automorphism>,
}

pub struct Action {
    pub on_tangents: Dense<BigBall>,
    /// A multiple in integers, if it is defined over Q.
    pub exact: Option<Matrix<Integer>>,
}

impl Symmetry {
    pub fn new(f: &Form<Integer>, max_bits: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let curve = Labelled::of_smooth(f, max_bits, progress)?;
        Ok(Self { group: automorphisms(&curve, max_bits, progress)?, curve })
    }

    pub fn actions(&self, bits: usize) -> Result<Vec<Action>, Undecided> {
        let pair = Pair::<BigBall>::new([&self.curve; 2], bits + self.curve.bitangents.bits)?;
        let action = |element: &Automorphism| {
            let t = pair.matrix(element.matching)?.ok_or(Undecided)?;
            let exact = if element.is_rational { Some(pair.rational(&t)?.ok_or(Undecided)?) } else { None };
            Ok(Action { on_tangents: t.map(Vec::from).to_vec(), exact })
        };
        self.group.iter().map(action).collect()
    }
}
