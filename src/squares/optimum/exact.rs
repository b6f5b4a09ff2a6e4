//! The proof that an exact matrix is optimal, and whether it is the only one.

use super::{Optimum, Problem};
use crate::algebra::convex::{Family, pairing, relative_interior};
use crate::algebra::field::Algebraic;
use crate::algebra::linear::{Rows, Vector, kernel, positive_squares, unit_vectors};
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::progress::Progress;

/// G lies in the relative interior of the optimal face.
pub struct ExactOptimum {
    pub rank: usize,
    /// That of the face, so 0 when the optimum is unique.
    pub dimension: usize,
    /// G and Y.
    pub matrices: [Rows; 2],
}

impl Problem {
    /// Undecided unless `gram` is optimal, and of the greatest rank among the optimal matrices.
    pub(super) fn verify(&self, gram: Rows, bits: usize, progress: &mut dyn Progress) -> Result<Optimum, Halt> {
        let rank = positive_squares(&gram)?.ok_or(Undecided)?.len();
        let pairings = |dual: &Rows| self.family.directions.iter().map(|direction| pairing(direction, dual)).collect();
        let target: Vector = self.objective.iter().map(|c| Algebraic::whole(c).neg()).collect();
        let dual = if target.iter().all(Ring::is_zero) {
            Family::spanned(&[], 6).constant
        } else {
            let duals = Family::spanned(&kernel(gram.clone(), 6)?, 6).constrained(&pairings, &target)?;
            relative_interior(&duals.ok_or(Undecided)?, bits, progress)?.ok_or(Undecided)?
        };

        // Every optimal matrix kills Y. A semidefinite Z that kills G, and is orthogonal to the directions that are
        // left, has the pairing 0 with all of them, so they kill Z too. This ends when G has the full rank there.
        let mut face = self.family.with_kernel(&dual)?.ok_or(Undecided)?;
        loop {
            let support = face.support()?;
            if face.directions.is_empty() || support.len() == rank {
                let dimension = face.directions.len();
                return Ok(Optimum::Exact(ExactOptimum { rank, dimension, matrices: [gram, dual] }));
            }
            let outside = unit_vectors(6).into_iter().enumerate().filter(|(k, _)| !support.contains(k));
            let vectors = kernel(outside.map(|(_, v)| v).chain(gram.clone()).collect(), 6)?;
            let exposing = Family::spanned(&vectors, 6).orthogonal_to(&face.directions)?.ok_or(Undecided)?;
            let exposing = relative_interior(&exposing, bits, progress)?.ok_or(Undecided)?;
            face = face.with_kernel(&exposing)?.ok_or(Undecided)?;
        }
    }
}
