//! How far from the origin of a chart the finite features of a curve can lie. It is found exactly, so that a point beyond
//! it is known to be at infinity, or on a branch that goes there.

use crate::algebra::Integer;
use crate::algebra::ball::Ball;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::Bivariate;
use crate::algebra::matrix::{Matrix, adjugate, transpose};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::resultant::subresultants;
use crate::curve::branches::Plane;
use crate::curve::form::Form;

/// Both coordinates are less than 2 to this power, in size.
#[derive(Clone, Copy)]
pub struct Reach(i64);

/// Fujiwara's bound on the roots, as a power of 2.
fn root_bound<R: Coefficient>(p: &Polynomial<R>) -> i64 {
    let (degree, leading) = (p.degree(), p.leading().size());
    let lower = p.coefficients().iter().enumerate().take(degree).filter(|(_, c)| !c.is_zero());
    lower.map(|(k, c)| 2 + (c.size() - leading + 1).div_euclid((degree - k) as i64)).fold(1, i64::max)
}

/// The first coefficient that is not zero: the polynomial on an axis, once that axis is no factor.
fn on_axis<R: Coefficient>(p: &Bivariate<R>) -> i64 {
    p.coefficients().iter().find(|c| !c.coefficients().is_empty()).map_or(1, root_bound)
}

impl Reach {
    /// For a form with no repeated factor.
    ///
    /// In its own plane this holds the singular points, and the points with a tangent along an axis: their coordinates are
    /// roots of the discriminants. In the dual plane it holds the lines of the curve, and the points of the dual with
    /// such a tangent: those tangents are the points of the curve on two lines.
    pub fn new<R: Coefficient>(form: &Form<R>, plane: Plane, chart: &Matrix<Integer>) -> Self {
        let is_plain = (0..9).all(|n| chart[n / 3][n % 3] == u8::from(n % 4 == 0).into());
        let inverse = if plane == Plane::Curve { adjugate(chart) } else { transpose(chart) };
        let form = if is_plain { form.clone() } else { form.moved(&inverse) };
        let along = |[first, second]: [usize; 2]| {
            if plane == Plane::Dual {
                return on_axis(&form.affine([first, 2, second]));
            }
            let affine = form.affine([2, first, second]);
            let critical = (affine.degree() > 0).then(|| subresultants(&affine, &affine.derivative()).pop()).flatten();
            on_axis(&affine).max(critical.map_or(1, |last| root_bound(&last.leading())))
        };
        Self(along([0, 1]).max(along([1, 0])))
    }

    /// Large enough for this point too, if that is proved to be finite.
    pub fn holding<B: Ball>(self, [x, y, w]: &[B; 3]) -> Self {
        let size = x.upper().max(y.upper());
        if w.excludes_zero() && !size.is_zero() { Self(self.0.max((size / w.lower()).parts().1 + 2)) } else { self }
    }

    /// Whether the point is proved to lie beyond it.
    pub fn misses<B: Ball>(self, [x, y, w]: &[B; 3]) -> bool {
        w.upper().shifted(self.0) < x.lower().max(y.lower())
    }
}
