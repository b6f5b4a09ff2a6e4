//! The exact critical values of a curve, seen from a point in general position.

use super::dual::Dual;
use super::flexes::Flexes;
use super::form::Form;
use super::frames::{in_general_position, pencil};
use super::points::PointSet;
use super::singularity::Singularity;
use crate::algebra::Integer;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::gcd;
use crate::algebra::matrix::{Matrix, adjugate};
use crate::error::Error;
use crate::progress::Progress;

/// Why a fibre of the projection is special.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// It is a tangent, so two branches meet.
    Turn,
    Singular(Singularity),
    Flex,
}

/// Coordinates in which the projection (x : y : z) ↦ (x : y) has one event in each special fibre,
/// and none over x = 0. Its centre is off the curve, and on no tangent at a singular point.
pub struct Projection<R = Integer> {
    /// From these coordinates to those of the input.
    pub frame: Matrix<Integer>,
    pub form: Form<R>,
    pub events: Vec<(Event, PointSet<R>)>,
}

impl<R: Coefficient> Projection<R> {
    /// For a reduced curve without lines. The special fibres are where the pencil meets the dual or
    /// the pencil of a singular point, so all is well when it does so transversally, at distinct points.
    pub fn new(f: &Form<R>, dual: &Dual<R>, progress: &mut dyn Progress) -> Result<Self, Error> {
        in_general_position("finding the critical values", progress, |frame| {
            let (form, pencil, inverse) = (f.moved(frame), pencil(frame), adjugate(frame));
            if form.coefficient([0, 0, f.degree()]).is_zero() {
                return None;
            }
            let points = |envelope: &Form<R>| Some(PointSet::tangents(envelope, &pencil)?.transformed(&inverse));
            let singular = dual.pencils.iter().map(|(kind, product)| Some((*kind, points(product)?)));
            let singular: Vec<_> = singular.collect::<Option<_>>()?;
            let Flexes { ordinary, double } = Flexes::projected(&form, &singular)?;
            let mut events: Vec<_> = singular.into_iter().map(|(kind, set)| (Event::Singular(kind), set)).collect();
            events.push((Event::Turn, points(&dual.form)?));
            events.extend([ordinary, double].into_iter().filter(|set| set.len() > 0).map(|set| (Event::Flex, set)));
            let are_apart = |i: usize, j: usize| gcd(&events[i].1.polynomial, &events[j].1.polynomial).degree() == 0;
            let is_general = (0..events.len()).all(|i| (0..i).all(|j| are_apart(i, j)));
            is_general.then(|| Self { frame: frame.clone(), form, events })
        })
    }
}
