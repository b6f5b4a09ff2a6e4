//! The flexes of a curve: where it meets its Hessian.

use super::dual::Dual;
use super::factors::Reduced;
use super::form::Form;
use super::frames::in_general_position;
use super::points::PointSet;
use super::regions::along;
use super::singularity::Singularity;
use crate::algebra::Integer;
use crate::algebra::coefficient::{Coefficient, primitive};
use crate::algebra::gcd::{gcd, squarefree};
use crate::algebra::matrix::adjugate;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::resultant::subresultants;
use crate::algebra::ring::{Domain, Ring};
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
        Self::of_curved(f, &[], progress)
    }

    /// Those of any reduced curve: its smooth points, off its lines, where the tangent meets it three times or more.
    pub fn new(
        curve: &Reduced<R>,
        singular_points: &[(Singularity, PointSet<R>)],
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        if curve.lines.degree() == 0 || curve.curved.degree() < 3 {
            return Self::of_curved(&curve.curved, singular_points, progress);
        }
        // A flex of the cubic that lies on the line is a singular point of the two together.
        let own = Dual::new(&Reduced::new(&curve.curved, false)).singular_points(progress)?;
        let Self { mut ordinary, double } = Self::of_curved(&curve.curved, &own, progress)?;
        let values = curve.lines.map(|c| Polynomial::constant(c.clone())).at(&ordinary.coordinates);
        let others = ordinary.polynomial.divide(&gcd(&ordinary.polynomial, &values));
        ordinary.polynomial = primitive(&others.expect("a gcd divides"));
        Ok(Self { ordinary, double })
    }

    fn of_curved(
        f: &Form<R>,
        singular_points: &[(Singularity, PointSet<R>)],
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        in_general_position("finding the flexes", progress, |frame| {
            let moved: Vec<_> =
                singular_points.iter().map(|(kind, set)| (*kind, set.transformed(&adjugate(frame)))).collect();
            let Self { ordinary, double } = Self::projected(&f.moved(frame), &moved)?;
            Some(Self { ordinary: ordinary.transformed(frame), double: double.transformed(frame) })
        })
    }

    /// All flexes of a reduced curve without lines, each over its root t = y/x, or `None` when the projection from
    /// (0 : 0 : 1) does not separate them from each other and from the singular points.
    ///
    /// The Hessian cuts the curve simply at an ordinary flex, and doubly at a hyperflex. Eliminating z
    /// gives a polynomial with those multiplicities, provided that one point lies over each root.
    pub fn projected(f: &Form<R>, singular_points: &[(Singularity, PointSet<R>)]) -> Option<Self> {
        let mut flexes = Self { ordinary: PointSet::empty(), double: PointSet::empty() };
        let d = f.degree();
        if d < 3 {
            return Some(flexes);
        }
        let second = Form::new(3 * (d - 2), R::primitive(f.hessian().coefficients()));
        let (curve, hessian) = (f.affine([0, 1, 2]), second.affine([0, 1, 2]));
        let hides = |(kind, set): &(Singularity, PointSet<R>)| hides_a_point([f, &second], kind.multiplicity(), set);
        if curve.degree() != d || hessian.degree() != 3 * (d - 2) || singular_points.iter().any(hides) {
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
        (singular == singular_points.iter().map(|(_, set)| set.len()).sum::<usize>()).then_some(flexes)
    }

    pub fn hyperflexes(&self) -> usize {
        self.double.len()
    }
}

/// Whether the line from (0 : 0 : 1) to one of some singular points meets the curve once more on its Hessian.
fn hides_a_point<R: Coefficient>(forms: [&Form<R>; 2], multiplicity: usize, points: &PointSet<R>) -> bool {
    let centre = [0, 0, 1].map(Polynomial::integer);
    let [curve, hessian] =
        forms.map(|f| along(&f.map(|c| Polynomial::constant(c.clone())), &centre, &points.coordinates));
    let others = Polynomial::new(curve.coefficients()[multiplicity..].to_vec());
    let rest = hessian.pseudo_remainder(&others);
    let term = |k: usize| {
        let powers = rest.coefficient(0).neg().power(k).mul(&rest.coefficient(1).power(others.degree() - k));
        others.coefficient(k).mul(&powers)
    };
    gcd(&points.polynomial, &Polynomial::sum((0..=others.degree()).map(term))).degree() > 0
}
