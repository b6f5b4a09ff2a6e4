//! Finite sets of points that are defined over Q or a number field, held exactly and enclosed on demand.

use super::form::Form;
use super::frames::{in_general_position, pencil};
use crate::algebra::ball::{Ball, BigBall, Magnitude, only, ranking};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::gcd;
use crate::algebra::matrix::{self, Matrix};
use crate::algebra::modular::{primes, root_counts};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::{Attempt, Halt, climb, doubling};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::isolate;
use crate::algebra::vector::{normalised_at, rearranged, scaled, sorted_by};
use crate::algebra::{Integer, Rational};
use crate::error::Error;
use crate::progress::Progress;

/// The values of three polynomials at the roots of a squarefree one. They are distinct points.
#[derive(Clone)]
pub struct PointSet<R = Integer> {
    pub polynomial: Polynomial<R>,
    pub coordinates: [Polynomial<R>; 3],
}

pub struct Point<B> {
    /// Scaled by the pivot.
    pub coordinates: [B; 3],
    pub pivot: usize,
    pub is_real: bool,
    root: B,
}

/// A point of a list.
pub struct Located<B = BigBall> {
    /// Scaled by the pivot.
    pub coordinates: [B; 3],
    pub pivot: usize,
    pub is_real: bool,
    /// The same, when it was sought and is rational.
    pub exact: Option<[Rational; 3]>,
}

/// The points of disjoint sets, each after the tag of its set. The real ones come first, and the order depends on the
/// points alone.
pub fn located<'a, T: Copy, R: Coefficient + 'a, B: Ball>(
    sets: impl IntoIterator<Item = (T, &'a PointSet<R>)>,
    only_real: bool,
    tries_exact: bool,
    bits: usize,
) -> Result<Vec<(T, Located<B>)>, Undecided> {
    let mut found = Vec::new();
    for (tag, set) in sets {
        let points = set.enclose::<B>(only_real, bits)?;
        let exact = if tries_exact { set.rational(&points, bits)? } else { vec![None; points.len()] };
        let located =
            |(Point { coordinates, pivot, is_real, .. }, exact)| (tag, Located { coordinates, pivot, is_real, exact });
        found.extend(points.into_iter().zip(exact).map(located));
    }
    let keys: Vec<_> = found.iter().map(|(_, point)| (point.pivot, &point.coordinates)).collect();
    let order = sorted_by(ranking(&keys, bits)?, |&n| !found[n].1.is_real);
    Ok(rearranged(found, order))
}

impl<R: Coefficient> PointSet<R> {
    /// The tangents of a curve where it meets a line, if it does so transversally and at finite t.
    /// For a product of linear forms, those are its factors.
    pub fn tangents(form: &Form<R>, line: &[Polynomial<Integer>; 3]) -> Option<Self> {
        let along = |form: &Form<R>| form.on(line);
        let polynomial = along(form);
        let is_transversal = polynomial.degree() == form.degree()
            && gcd(&polynomial, &polynomial.derivative()).degree() == 0
            && !polynomial.is_zero();
        is_transversal.then(|| Self { polynomial, coordinates: form.gradient().each_ref().map(along) })
    }

    /// The coefficients of the factors of a product of distinct linear forms.
    pub fn linear_factors(product: &Form<R>, progress: &mut dyn Progress) -> Result<Self, Error> {
        if product.degree() == 0 {
            return Ok(Self::empty());
        }
        in_general_position("separating linear factors", progress, |frame| Self::tangents(product, &pencil(frame)))
    }

    pub fn empty() -> Self {
        Self { polynomial: Polynomial::one(), coordinates: std::array::from_fn(|_| Polynomial::one()) }
    }

    pub fn len(&self) -> usize {
        self.polynomial.degree()
    }

    pub fn transformed(&self, matrix: &Matrix<Integer>) -> Self {
        let matrix = matrix::map(matrix, |entry| Polynomial::constant(R::whole(entry)));
        Self { polynomial: self.polynomial.clone(), coordinates: matrix::apply(&matrix, &self.coordinates) }
    }

    /// All points, or the real ones alone, at a working precision.
    pub fn enclose<B: Ball>(&self, only_real: bool, bits: usize) -> Result<Vec<Point<B>>, Undecided> {
        let balls = |p: &Polynomial<R>| p.to_balls::<B>(bits);
        let coordinates = self.coordinates.each_ref().map(balls);
        let roots = isolate(&balls(&self.polynomial), bits)?.into_iter().filter(|root| root.is_real || !only_real);
        roots
            .map(|root| {
                let values = coordinates.each_ref().map(|p| p.at(&root.value));
                let pivot = B::pivot(&values)?;
                Ok(Point {
                    coordinates: normalised_at(&values, pivot)?,
                    pivot,
                    is_real: root.is_real,
                    root: root.value,
                })
            })
            .collect()
    }

    /// For each of all the enclosed points, its exact coordinates when it is rational and the set is given over Z. Its
    /// root is then a multiple of the inverse of the leading coefficient.
    fn rational<B: Ball>(&self, points: &[Point<B>], bits: usize) -> Result<Vec<Option<[Rational; 3]>>, Undecided> {
        let whole =
            |p: &Polynomial<R>| p.coefficients().iter().map(R::as_whole).collect::<Option<_>>().map(Polynomial::new);
        let mut exact = vec![None; points.len()];
        let (Some(polynomial), [Some(x), Some(y), Some(z)]) =
            (whole(&self.polynomial), self.coordinates.each_ref().map(whole))
        else {
            return Ok(exact);
        };
        // One prime without a root spares the precision that a long leading coefficient would take.
        if polynomial.degree() == 0 || primes().skip(9).take(20).any(|p| root_counts(&polynomial, p) == Some([0])) {
            return Ok(exact);
        }
        let leading = polynomial.leading();
        for point in points.iter().filter(|point| point.is_real) {
            let multiple = point.root.mul(&B::from_integer(&leading, bits));
            if multiple.radius() > Magnitude::power_of_two(-3) {
                return Err(Undecided);
            }
            let root = Rational::from_parts_signed(multiple.rounded().0, leading.clone());
            let value = |p: &Polynomial<Integer>| p.to_rationals().at(&root);
            if value(&polynomial).is_zero() {
                // It may be the root of a close neighbour.
                let ball = B::from_rational(&root, bits)?;
                let n = only((0..points.len()).filter(|&n| !points[n].root.sub(&ball).excludes_zero()))?;
                let coordinates = [&x, &y, &z].map(value);
                exact[n] = Some(scaled(&coordinates, &(Rational::ONE / &coordinates[points[n].pivot])));
            }
        }
        Ok(exact)
    }

    /// The real points as balls of a precision, with most of its bits correct.
    pub fn real<B: Ball>(&self, bits: usize, max_bits: usize) -> Result<Vec<[B; 3]>, Error> {
        let ladder = std::iter::once(bits).chain(doubling(2 * bits.next_multiple_of(128)));
        let points = climb(&mut RealPoints { set: self, accuracy: bits * 3 / 5 }, ladder, max_bits)?;
        Ok(points.iter().map(|point| point.each_ref().map(|x| B::from_big(x, bits))).collect())
    }
}

struct RealPoints<'a, R> {
    set: &'a PointSet<R>,
    accuracy: usize,
}

impl<R: Coefficient> Attempt for RealPoints<'_, R> {
    type Output = Vec<[BigBall; 3]>;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Self::Output, Halt> {
        let points = self.set.enclose::<B>(true, bits)?;
        let largest = Magnitude::power_of_two(-(self.accuracy as i64));
        if points.iter().flat_map(|point| &point.coordinates).any(|x| x.radius() > largest) {
            return Err(Halt::Undecided);
        }
        Ok(points.iter().map(|point| point.coordinates.each_ref().map(B::to_big)).collect())
    }
}
