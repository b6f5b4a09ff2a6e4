//! The lines on which a quartic is a square, by exact elimination.

use super::chart::Chart;
use crate::algebra::coefficient::{Coefficient, primitive};
use crate::algebra::gcd::{Bivariate, gcd, squarefree};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::resultant::subresultants;
use crate::algebra::ring::{Domain, Ring};
use crate::curve::form::Form;
use crate::curve::points::PointSet;

/// The conditions on a line z = αx + βy, as polynomials in β over those in α.
pub(super) struct Elimination<R> {
    /// The restriction to the line is Σ gᵢ·x⁴⁻ⁱyⁱ.
    restriction: [Bivariate<R>; 5],
    /// A quartic, a cubic, and their subresultants.
    sequence: Vec<Bivariate<R>>,
    /// The product of the 28 lines, on y = 0. It is a polynomial in the coefficients of the form, so for a singular
    /// quartic it gives the limits of the bitangents of the smooth ones nearby, with their multiplicities.
    pub eliminant: Polynomial<R>,
}

fn alpha<R: Ring>() -> Polynomial<R> {
    Polynomial::new(vec![R::zero(), R::one()])
}

fn are_coprime<R: Coefficient>(a: &Polynomial<R>, b: &Polynomial<R>) -> bool {
    gcd(a, b).degree() == 0
}

impl<R: Coefficient> Elimination<R> {
    /// `None` when the coordinates are special.
    pub fn new(f: &Form<R>) -> Option<Self> {
        let charted = Chart::STANDARD.apply(&f.map(|c| Polynomial::constant(c.clone())));
        let (g0, [cubic, quartic]) = charted.square_conditions(&alpha());
        if cubic.degree() != 3 || quartic.degree() != 4 {
            return None;
        }
        let sequence = subresultants(&quartic, &cubic);
        let [.., linear, constant] = sequence.as_slice() else { return None };
        let eliminant = constant.leading().divide(&g0.power(8))?;
        (linear.degree() == 1 && constant.degree() == 0 && eliminant.degree() == 28).then(|| Self {
            restriction: charted.pencil(&alpha()),
            eliminant: primitive(&eliminant),
            sequence,
        })
    }

    /// The lines over the roots of a squarefree factor of the eliminant, if each root is proved to have only one.
    ///
    /// Where the quartic keeps its degree, the gcd of the two conditions is the last subresultant that keeps its own.
    /// That has to be a power of a linear polynomial in β.
    pub fn lines(&self, factor: &Polynomial<R>) -> Option<Vec<PointSet<R>>> {
        if self.sequence.len() != 5 || !are_coprime(factor, &self.sequence[0].leading()) {
            return None;
        }
        let (mut rest, mut sets) = (factor.clone(), Vec::new());
        for common in self.sequence[..4].iter().rev() {
            let later = gcd(&rest, &common.leading());
            let polynomial = primitive(&std::mem::replace(&mut rest, later.clone()).divide(&later)?);
            if polynomial.degree() == 0 {
                continue;
            }
            let n = common.degree();
            let linear = Polynomial::new(vec![common.coefficient(n - 1), common.leading().times(n as i32)]);
            let defect = || common.derivative().mul(&linear).sub(&common.scaled(&linear.leading().times(n as i32)));
            if n > 1 && !defect().coefficients().iter().all(|c| c.divide(&polynomial).is_some()) {
                return None;
            }
            sets.push(over_roots(polynomial, &linear));
        }
        Some(sets)
    }

    /// Simple lines, as those with two contacts and those with one. `None` when a contact lies on y = 0.
    pub fn by_contacts(&self, lines: PointSet<R>) -> Option<[PointSet<R>; 2]> {
        let [g0, g1, g2, ..] = &self.restriction;
        let (discriminant, [_, above, below]) = (g1.square().times(3).sub(&g0.mul(g2).times(8)), &lines.coordinates);
        let term = |k: usize| discriminant.coefficient(k).mul(&above.power(k)).mul(&below.neg().power(2 - k));
        let single = gcd(&lines.polynomial, &Polynomial::sum((0..3).map(term)));
        let double = lines.polynomial.divide(&single)?;
        are_coprime(&single, &g0.leading())
            .then(|| [double, single].map(|p| PointSet { polynomial: primitive(&p), ..lines.clone() }))
    }
}

/// The lines whose β is the root of a linear polynomial.
fn over_roots<R: Ring>(polynomial: Polynomial<R>, linear: &Bivariate<R>) -> PointSet<R> {
    let coordinates = [linear.leading().mul(&alpha()), linear.coefficient(0).neg(), linear.leading().neg()];
    PointSet { polynomial, coordinates }
}

/// The lines z = αx + βy whose α is a simple root, as functions of α.
pub(super) fn simple_solutions<R: Coefficient>(f: &Form<R>) -> Option<PointSet<R>> {
    let Elimination { sequence, eliminant, .. } = Elimination::new(f)?;
    let Some((1, polynomial)) = squarefree(&eliminant).into_iter().next() else { return Some(PointSet::empty()) };
    let linear = &sequence[sequence.len() - 2];
    are_coprime(&polynomial, &linear.leading()).then(|| over_roots(polynomial, linear))
}
