//! Facial reduction: the Gram matrices that have the kernel which the real zeros force.
//!
//! A step is a positive semidefinite Z whose pairing with every matrix that is left is zero. A semidefinite one among
//! them then kills Z. Each step is checked here, so nothing rests on how it was found.

use super::gram_family;
use super::spectrahedron::evaluation;
use super::zeros::moment_matrix;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::convex::{Family, MACHINE_BITS, Pencil, inner_member, pairing, restriction};
use crate::algebra::dense::{self, combination, product, transpose};
use crate::algebra::field::{Algebraic, Inclusion, SimpleField};
use crate::algebra::linear::{Rows, Vector, kernel, positive_squares, unit_vectors};
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Progress;

/// It holds every positive semidefinite Gram matrix of a quartic.
///
/// | The real zeros | Parameters | Support |
/// | --- | --- | --- |
/// | None | 6 | 6 |
/// | One node | 3 | 5 |
/// | Two nodes, or one tacnode | 1 | 4 |
/// | A point of multiplicity 4 | 1 | 3 |
/// | Any others | 0 | at most 3 |
#[derive(Clone)]
pub struct Face {
    /// The field of the quartic, in that of these matrices.
    pub inclusion: Inclusion,
    /// All Gram matrices.
    pub whole: Family,
    pub steps: Vec<Rows>,
    /// Those that kill the steps.
    pub family: Family,
    /// Indices of a complement to their common kernel. Some member is definite there.
    pub support: Vec<usize>,
}

/// The sum of the vvᵀ.
fn squares_of(vectors: &[Vector]) -> Rows {
    product(&transpose(vectors), vectors)
}

impl Face {
    /// That of a positive quartic.
    pub fn whole<R: Coefficient>(f: &Form<R>) -> Self {
        let whole = gram_family(f);
        let field = SimpleField::of(whole.entries()).expect("a field that is given has an embedding");
        let inclusion = Inclusion::identity(&field);
        Self { inclusion, family: whole.clone(), whole, steps: Vec::new(), support: (0..6).collect() }
    }

    /// For a quartic that is non-negative, and has a real zero.
    ///
    /// By Hilbert's theorem a conic q occurs in some sum of squares as soon as f − εq² is non-negative for some ε. That
    /// depends on the zeros alone, and for a node it says only that q vanishes there.
    pub fn of_zeros<R: Coefficient>(f: &Form<R>, progress: &mut dyn Progress) -> Result<Self, Error> {
        Self::reduce(f, progress).map_err(Halt::of_exact_work)
    }

    fn reduce<R: Coefficient>(f: &Form<R>, progress: &mut dyn Progress) -> Result<Self, Halt> {
        let whole = Self::whole(f);
        let (inclusion, zeros) = moment_matrix(f, &whole.inclusion.target, progress)?;
        let mut face = whole.lifted(&inclusion);
        face.expose(zeros)?;
        if let Some(point) = face.node() {
            // On the derivatives at the zero every member is half the Hessian.
            let others = unit_vectors(3).into_iter().enumerate().filter(|(v, _)| face.support.contains(v));
            let derivatives: Rows = others.map(|(_, direction)| evaluation(&point, &direction)).collect();
            let flat = kernel(restriction(&face.family.constant, &derivatives), 2)?;
            if !flat.is_empty() {
                face.expose(squares_of(&flat.iter().map(|v| combination(v, &derivatives)).collect::<Rows>()))?;
            }
        }
        if face.family.directions.len() == 1 {
            let pencil = Pencil::new(&face.family)?;
            if !pencil.has_interior() {
                let gram = pencil.inner(&face.inclusion.target, progress)?.ok_or(Undecided)?;
                let exposing = Family::spanned(&face.kernel_of(&gram)?, 6).orthogonal_to(&face.family.directions)?;
                face.expose(inner_member(&exposing.ok_or(Undecided)?, MACHINE_BITS, progress)?.ok_or(Undecided)?)?;
            }
        }
        Ok(face)
    }

    fn expose(&mut self, step: Rows) -> Result<(), Halt> {
        let Family { constant, directions } = &self.family;
        let is_orthogonal = directions.iter().chain([constant]).all(|matrix| pairing(matrix, &step).is_zero());
        let family = self.family.with_kernel(&step)?.filter(|_| is_orthogonal);
        let (Some(family), Some(_)) = (family, positive_squares(&step)?) else {
            return Err(Error::Contradiction("the zeros of a quartic expose no face").into());
        };
        (self.family, self.support) = family.balanced()?;
        self.steps.push(Algebraic::primitive(&step.concat()).chunks(6).map(<[_]>::to_vec).collect());
        Ok(())
    }

    /// The one real zero, when that is all that the steps have used.
    pub fn node(&self) -> Option<Vector> {
        let values = self.steps.first()?.iter().find(|row| !row.iter().all(Ring::is_zero))?;
        let rows = [[0, 3, 4], [3, 1, 5], [4, 5, 2]].map(|row| row.map(|k| values[k].clone()).to_vec());
        rows.into_iter().find(|row| !row.iter().all(Ring::is_zero)).filter(|_| self.family.directions.len() == 3)
    }

    /// The unit vectors of the support.
    pub fn basis(&self) -> Rows {
        self.support.iter().map(|&k| unit_vectors(6).swap_remove(k)).collect()
    }

    /// The vectors on the support that some rows kill.
    pub fn kernel_of(&self, rows: &[Vector]) -> Result<Rows, Undecided> {
        let outside = unit_vectors(6).into_iter().enumerate().filter(|(k, _)| !self.support.contains(k));
        kernel(outside.map(|(_, v)| v).chain(rows.iter().cloned()).collect(), 6)
    }

    /// The steps, and then a matrix whose range is all of the common kernel.
    pub fn flag(&self) -> Result<Vec<Rows>, Undecided> {
        Ok(self.steps.iter().cloned().chain([squares_of(&self.family.common_kernel()?)]).collect())
    }

    /// The same in a larger field.
    pub fn lifted(&self, next: &Inclusion) -> Self {
        let lift = |matrix: &Rows| dense::map(matrix, |x| next.lift(x));
        Self {
            inclusion: self.inclusion.then(next),
            whole: self.whole.map(lift),
            steps: self.steps.iter().map(lift).collect(),
            family: self.family.map(lift),
            support: self.support.clone(),
        }
    }
}
