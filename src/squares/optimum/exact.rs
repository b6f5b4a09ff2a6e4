//! The proof that an exact matrix is optimal, and whether it is the only one.

use super::{Matrices, Optimum, Problem};
use crate::algebra::convex::{Family, pairing, relative_interior, unbounded_member};
use crate::algebra::linear::{Rows, Vector, kernel, positive_squares, unit_vectors};
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::progress::Progress;

impl Problem {
    /// The matrices with their range in a span whose pairing with each direction of a family is minus its gain.
    fn duals(&self, family: &Family, span: &[Vector]) -> Result<Option<Family>, Undecided> {
        let pairings = |dual: &Rows| family.directions.iter().map(|direction| pairing(direction, dual)).collect();
        let target: Vector = family.directions.iter().map(|direction| self.gain(direction).neg()).collect();
        Family::spanned(span, 6).constrained(&pairings, &target)
    }

    /// A certificate for all Gram matrices, given one for those of the face. There need not be any.
    fn whole_dual(&self, gram: &Rows, dual: &Rows, progress: &mut dyn Progress) -> Result<Option<Rows>, Halt> {
        let whole = &self.face.whole;
        if whole.directions.iter().all(|direction| pairing(direction, dual).add(&self.gain(direction)).is_zero()) {
            return Ok(Some(dual.clone()));
        }
        let Some(duals) = self.duals(whole, &kernel(gram.clone(), 6)?)? else { return Ok(None) };
        unbounded_member(&duals, &self.face.flag()?, 512 + 8 * self.height(), progress)
    }

    /// Undecided unless `gram` is optimal, and of the greatest rank among the optimal matrices.
    pub(super) fn verify(&self, gram: Rows, bits: usize, progress: &mut dyn Progress) -> Result<Optimum, Halt> {
        let rank = positive_squares(&gram)?.ok_or(Undecided)?.len();
        let dual = if self.block.gains.iter().all(Ring::is_zero) {
            Family::spanned(&[], 6).constant
        } else {
            let duals = self.duals(&self.face.family, &self.face.kernel_of(&gram)?)?;
            relative_interior(&duals.ok_or(Undecided)?, bits, progress)?.ok_or(Undecided)?
        };
        let dimension = self.optimal_dimension(&gram, rank, &dual, bits, progress)?;
        let (dual, steps) = match Halt::settle(self.whole_dual(&gram, &dual, progress))?.flatten() {
            Some(whole) => (whole, Vec::new()),
            None => (dual, self.face.steps.clone()),
        };
        let (matrices, inclusion) = (Matrices::Exact([gram, dual]), self.face.inclusion.clone());
        Ok(Optimum { rank, dimension, matrices, steps, inclusion, minimal: None })
    }

    /// Every optimal matrix kills Y. A semidefinite Z that kills G, and is orthogonal to the directions that are left,
    /// has the pairing 0 with all of them, so they kill Z too. This ends when G has the full rank there.
    fn optimal_dimension(
        &self,
        gram: &Rows,
        rank: usize,
        dual: &Rows,
        bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<usize, Halt> {
        let mut face = self.face.family.with_kernel(dual)?.ok_or(Undecided)?;
        loop {
            let support = face.support()?;
            if face.directions.is_empty() || support.len() == rank {
                return Ok(face.directions.len());
            }
            let outside = unit_vectors(6).into_iter().enumerate().filter(|(k, _)| !support.contains(k));
            let vectors = kernel(outside.map(|(_, v)| v).chain(gram.clone()).collect(), 6)?;
            let exposing = Family::spanned(&vectors, 6).orthogonal_to(&face.directions)?.ok_or(Undecided)?;
            let exposing = relative_interior(&exposing, bits, progress)?.ok_or(Undecided)?;
            face = face.with_kernel(&exposing)?.ok_or(Undecided)?;
        }
    }
}
