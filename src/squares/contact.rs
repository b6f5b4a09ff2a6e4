//! The real members of a system of contact conics.

use std::array;

use super::diagonalise::three_squares;
use super::{GramMatrix, Symmetric};
use crate::algebra::ball::Ball;
use crate::algebra::ring::Undecided;
use crate::algebra::vector::{dot, scaled, try_array};
use crate::curve::conic::Conic;

/// Real conics with ±f = a² + b² − c². Each c + a·cos θ + b·sin θ touches the curve four times.
pub struct RealContactConics<B>([Conic<B>; 3]);

impl<B: Ball> RealContactConics<B> {
    /// For a Gram matrix that is known to be real. A semidefinite one has no real contact conic.
    pub fn new(gram: &GramMatrix<B>, bits: usize) -> Result<Option<Self>, Undecided> {
        let squares = three_squares(&Symmetric::from_entries(gram.matrix.entries().each_ref().map(B::real_part)))?;
        let signs: [_; 3] = try_array(|k| squares[k].weight.sign())?;
        let Some(odd) = (0..3).find(|&k| signs.iter().filter(|&&sign| sign == signs[k]).count() == 1) else {
            return Ok(None);
        };
        let conics = try_array(|n| {
            let k = (odd + 1 + n) % 3;
            let root = squares[k].weight.times(signs[k] as i32).sqrt(bits)?.real_part();
            Ok(scaled(&squares[k].form, &root.times(root.sign()? as i32)))
        });
        conics.map(|conics| Some(Self(conics)))
    }

    /// The member with tan(θ/2) = p/q.
    pub fn member(&self, p: &B, q: &B) -> Conic<B> {
        let weights = [q.square().sub(&p.square()), p.mul(q).double(), q.square().add(&p.square())];
        array::from_fn(|n| dot(&weights, &self.0.each_ref().map(|conic| conic[n].clone())))
    }
}
