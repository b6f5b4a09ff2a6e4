//! The flexes of a curve: where it meets its Hessian.

use super::form::Form;
use super::frames::in_general_position;
use super::points::PointSet;
use crate::algebra::Integer;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::{gcd, primitive, squarefree};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::resultant::subresultants;
use crate::algebra::ring::Ring;
use crate::error::Error;
use crate::progress::Progress;

/// The Hessian meets a node this often, and any other singular point more often.
const AT_A_NODE: usize = 6;

pub struct Flexes<R = Integer> {
    pub ordinary: PointSet<R>,
    /// Those where the tangent meets the curve four times. Each counts as two.
    pub double: PointSet<R>,
}

impl<R: Coefficient> Flexes<R> {
    pub fn of_smooth(f: &Form<R>, progress: &mut dyn Progress) -> Result<Self, Error> {
        in_general_position("finding the flexes", progress, |frame| {
            let Self { ordinary, double } = Self::projected(&f.moved(frame), 0)?;
            Some(Self { ordinary: ordinary.transformed(frame), double: double.transformed(frame) })
        })
    }

    /// The flexes of a reduced curve without lines, each over its root t = y/x, or `None` when the
    /// projection from (0 : 0 : 1) does not separate them. A flex behind a singular point is left out.
    ///
    /// The Hessian cuts the curve simply at an ordinary flex, and doubly at a hyperflex. Eliminating z
    /// gives a polynomial with those multiplicities, provided that one point lies over each root.
    pub fn projected(f: &Form<R>, singular_points: usize) -> Option<Self> {
        let mut flexes = Self { ordinary: PointSet::empty(), double: PointSet::empty() };
        let d = f.degree();
        if d < 3 {
            return Some(flexes);
        }
        let (curve, hessian) =
            (f.affine([0, 1, 2]), Form::new(3 * (d - 2), R::primitive(f.hessian().coefficients())).affine([0, 1, 2]));
        if curve.degree() != d || hessian.degree() != 3 * (d - 2) {
            return None;
        }
        let sequence = subresultants(&hessian, &curve);
        let [.., linear, constant] = sequence.as_slice() else { return None };
        if linear.degree() != 1 || constant.degree() != 0 || constant.leading().degree() != 3 * d * (d - 2) {
            return None;
        }
        let t = Polynomial::new(vec![R::zero(), R::one()]);
        let coordinates = [linear.leading(), linear.leading().mul(&t), linear.coefficient(0).neg()];
        let mut singular = 0;
        for (multiplicity, polynomial) in squarefree(&primitive(&constant.leading())) {
            // Where the linear subresultant keeps its degree, it leaves room for one point only.
            let set = match multiplicity {
                AT_A_NODE.. => {
                    singular += polynomial.degree();
                    continue;
                }
                _ if gcd(&polynomial, &linear.leading()).degree() > 0 => return None,
                1 => &mut flexes.ordinary,
                _ => &mut flexes.double,
            };
            *set = PointSet { polynomial, coordinates: coordinates.clone() };
        }
        (singular == singular_points).then_some(flexes)
    }

    pub fn hyperflexes(&self) -> usize {
        self.double.len()
    }
}
