//! The positive semidefinite members of a family with one parameter, exactly.

use std::convert::Infallible;

use super::Family;
use crate::algebra::Rational;
use crate::algebra::ball::BigBall;
use crate::algebra::coefficient::radical;
use crate::algebra::determinant::determinant;
use crate::algebra::field::{Algebraic, Inclusion, SEPARATING_BITS, SimpleField};
use crate::algebra::gcd::gcd;
use crate::algebra::linear::{Rows, positive_squares};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::{gaps, real_roots};
use crate::progress::Progress;

/// The signs of the eigenvalues change only at the roots of the determinant on the support. If that is zero,
/// Kronecker's normal form has a block that is indefinite at every parameter.
pub struct Pencil<'a> {
    family: &'a Family,
    pub determinant: Polynomial<Algebraic>,
    /// A parameter at which it is definite on the support, after the number of real roots below that.
    inside: Option<(usize, Rational)>,
    roots: usize,
}

/// The real root of a polynomial that has `place` others below it.
fn real_root(
    p: &Polynomial<Algebraic>,
    place: usize,
    field: &SimpleField,
    progress: &mut dyn Progress,
) -> Result<(Inclusion, Algebraic), Halt> {
    let simple = radical(p);
    let root = |bits| real_roots(&simple.to_balls::<BigBall>(bits), bits)?.get(place).cloned().ok_or(Undecided);
    Ok(field.adjoin(p, &root, progress)?)
}

impl<'a> Pencil<'a> {
    /// For entries in a [`SimpleField`].
    pub fn new(family: &'a Family) -> Result<Self, Halt> {
        let support = family.support()?;
        let entry = |i: usize, j: usize| {
            Polynomial::new(vec![family.constant[i][j].clone(), family.directions[0][i][j].clone()])
        };
        let rows = support.iter().map(|&i| support.iter().map(|&j| entry(i, j)).collect()).collect();
        let Ok(determinant) = determinant(rows, || Ok::<(), Infallible>(()));
        let between = if determinant.is_zero() { Vec::new() } else { gaps(&determinant, SEPARATING_BITS)? };
        let (roots, mut inside) = (between.len().saturating_sub(1), None);
        for (place, t) in between.into_iter().enumerate() {
            if positive_squares(&family.at(&[Algebraic::rational(&t)]))?.is_some() {
                inside = Some((place, t));
            }
        }
        Ok(Self { family, determinant, inside, roots })
    }

    /// Whether they fill an interval.
    pub fn has_interior(&self) -> bool {
        self.inside.is_some()
    }

    /// The real root of the determinant that has `place` others below it, in the field that it generates.
    pub fn root(
        &self,
        place: usize,
        field: &SimpleField,
        progress: &mut dyn Progress,
    ) -> Result<(Inclusion, Algebraic), Halt> {
        if place < self.roots { real_root(&self.determinant, place, field, progress) } else { Err(Halt::Undecided) }
    }

    /// The upper or the lower end of the interval.
    pub fn end(
        &self,
        is_upper: bool,
        field: &SimpleField,
        progress: &mut dyn Progress,
    ) -> Result<(Inclusion, Algebraic), Halt> {
        let (below, _) = self.inside.as_ref().ok_or(Undecided)?;
        self.root(below.checked_sub((!is_upper).into()).ok_or(Undecided)?, field, progress)
    }

    /// One of the greatest rank, if the field has it. A member that stands alone is at a multiple root.
    pub fn inner(&self, field: &SimpleField, progress: &mut dyn Progress) -> Result<Option<Rows>, Halt> {
        if let Some((_, t)) = &self.inside {
            return Ok(Some(self.family.at(&[Algebraic::rational(t)])));
        } else if self.roots == 0 {
            return Ok(None);
        }
        let multiple = gcd(&self.determinant, &self.determinant.derivative());
        for place in 0..gaps(&multiple, SEPARATING_BITS)?.len() - 1 {
            let (inclusion, t) = real_root(&multiple, place, field, progress)?;
            if !inclusion.is_proper() && positive_squares(&self.family.at(std::slice::from_ref(&t)))?.is_some() {
                return Ok(Some(self.family.at(&[t])));
            }
        }
        Ok(None)
    }
}
