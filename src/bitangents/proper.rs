//! What is left of the 28 bitangents on a singular quartic.

use super::chart::Chart;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::{gcd, primitive, squarefree};
use crate::algebra::matrix::cofactors;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::resultant::subresultants;
use crate::algebra::ring::{Domain, Ring};
use crate::curve::form::Form;
use crate::curve::frames::in_general_position;
use crate::curve::points::PointSet;
use crate::error::Error;
use crate::progress::Progress;

/// The lines that touch a reduced quartic without lines at two smooth points.
///
/// They are the simple roots of the eliminant of degree 28: a line through a singular point counts
/// more than once. Two roots may also coincide by an accident of the coordinates, which is not ruled
/// out, so this takes the better of two frames and serves pictures only.
pub fn proper_bitangents<R: Coefficient>(f: &Form<R>, progress: &mut dyn Progress) -> Result<PointSet<R>, Error> {
    let mut first: Option<PointSet<R>> = None;
    in_general_position("finding the bitangents", progress, |frame| {
        let lines = simple_solutions(&f.moved(frame))?.transformed(&cofactors(frame));
        let other = first.replace(lines.clone())?;
        Some(if other.len() < lines.len() { lines } else { other })
    })
}

/// The lines z = αx + βy whose α is a simple root, as functions of α.
pub(super) fn simple_solutions<R: Coefficient>(f: &Form<R>) -> Option<PointSet<R>> {
    let alpha = Polynomial::new(vec![R::zero(), R::one()]);
    let charted = Chart::STANDARD.apply(&f.map(|c| Polynomial::constant(c.clone())));
    let (g0, [cubic, quartic]) = charted.square_conditions(&alpha);
    if cubic.degree() != 3 || quartic.degree() != 4 {
        return None;
    }
    let sequence = subresultants(&quartic, &cubic);
    let [.., linear, constant] = sequence.as_slice() else { return None };
    let eliminant = constant.leading().divide(&g0.power(8))?;
    if linear.degree() != 1 || constant.degree() != 0 || eliminant.degree() != 28 {
        return None;
    }
    let Some((1, polynomial)) = squarefree(&primitive(&eliminant)).into_iter().next() else {
        return Some(PointSet::empty());
    };
    let coordinates = [linear.leading().mul(&alpha), linear.coefficient(0).neg(), linear.leading().neg()];
    (gcd(&polynomial, &linear.leading()).degree() == 0).then_some(PointSet { polynomial, coordinates })
}
