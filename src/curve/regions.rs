//! Rational points in the regions that a real curve cuts from the plane.

use std::array;

use super::dual::Dual;
use super::factors::Reduced;
use super::form::Form;
use super::frames::pencil;
use super::points::PointSet;
use crate::algebra::ball::BigBall;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::{content, primitive_integers};
use crate::algebra::matrix::{self, Matrix, transpose};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::resultant::subresultants;
use crate::algebra::ring::Ring;
use crate::algebra::roots::gaps;
use crate::algebra::vector::{dot, sorted_by};
use crate::algebra::{Integer, Rational};
use crate::error::Error;
use crate::progress::{Progress, Task};

/// Coprime integers, of which the last that is not zero is positive.
pub type Point = [Integer; 3];

pub fn point(coordinates: &[Rational; 3]) -> Point {
    let integers = primitive_integers(coordinates).1;
    let sign = integers.iter().rfind(|n| !n.is_zero()).map_or(Integer::ONE, Integer::signum);
    array::from_fn(|v| &integers[v] * &sign)
}

/// The points with coordinates up to 3, from (1 : 0 : 0), (0 : 1 : 0) and (0 : 0 : 1) on. No quartic holds them all.
pub fn small_points() -> impl Iterator<Item = Point> {
    let all = (0..343).map(|n: i32| [n % 7, n / 7 % 7, n / 49].map(|digit| [0, 1, -1, 2, -2, 3, -3][digit as usize]));
    let points: Vec<[i32; 3]> = all.filter(|p| p.iter().rfind(|&&c| c != 0).is_some_and(|&c| c > 0)).collect();
    let points = sorted_by(points, |p| p.iter().map(|c| c * c).sum::<i32>());
    points.into_iter().map(|p| p.map(Integer::from)).filter(|p| content(p).is_one())
}

/// Bases that start with a point. Their second points give more than twelve lines through it.
pub fn bases(first: &Point) -> impl Iterator<Item = [Point; 3]> {
    let unit = |v: usize| array::from_fn(|k| u8::from(k == v).into());
    let last = first.iter().rposition(|c| !c.is_zero()).unwrap_or(0);
    let [second, third]: [Point; 2] = [[1, 2], [0, 2], [0, 1]][last].map(unit);
    let slopes = (0..14).map(|n: i32| if n % 2 == 1 { n / 2 + 1 } else { -n / 2 });
    slopes.map(move |slope| [first.clone(), array::from_fn(|v| &second[v] + &third[v] * slope), third.clone()])
}

/// The points t·direction + origin.
pub fn line<R: Ring>(direction: &[R; 3], origin: &[R; 3]) -> [Polynomial<R>; 3] {
    array::from_fn(|v| Polynomial::new(vec![origin[v].clone(), direction[v].clone()]))
}

/// A form on them.
pub fn along<R: Ring>(f: &Form<R>, direction: &[R; 3], origin: &[R; 3]) -> Polynomial<R> {
    f.map(|c| Polynomial::constant(c.clone())).at(&line(direction, origin))
}

/// The frame whose (0 : 0 : 1) is the point.
fn centred_at(centre: &Point) -> Matrix<Integer> {
    let [centre, second, third] = bases(centre).next().expect("there are several");
    transpose(&[third, second, centre])
}

/// At least one point in each region, by a cylindrical decomposition: between the critical lines through a centre,
/// the branches neither meet nor end.
fn samples<R: Coefficient>(
    curve: &Reduced<R>,
    max_bits: usize,
    progress: &mut dyn Progress,
) -> Result<Vec<Point>, Error> {
    let centre = small_points().find(|p| !curve.form.at_whole(p).is_zero()).expect("no quartic holds them all");
    let frame = centred_at(&centre);
    let moved = curve.form.moved(&frame);
    let affine = moved.affine([0, 1, 2]);
    let critical = subresultants(&affine, &affine.derivative()).pop().expect("there are two at least").leading();
    let lines = gaps(&critical, max_bits)?;
    let (mut task, mut points) = (Task::new(progress, "sampling the regions", lines.len(), 0), Vec::new());
    let frame = matrix::map(&frame, |entry| Rational::from(entry.clone()));
    for y in lines {
        task.tick()?;
        let [below, above] = [y.denominator().as_ibig(), y.numerator()].map(|n| Polynomial::constant(n.clone()));
        let fibre = moved.on(&[below.clone(), above, below.mul(&Polynomial::new(vec![Integer::ZERO, Integer::ONE]))]);
        for z in gaps(&fibre, max_bits)? {
            points.push(point(&matrix::apply(&frame, &[Rational::ONE, y.clone(), z])));
        }
    }
    Ok(sorted_by(points, |p| dot(p, p)))
}

/// The values of a form of even degree at real points.
pub enum Values {
    Positive,
    /// None is negative. The zeros are the real singular points of the reduced curve, or else fill an arc.
    WithZeros {
        are_isolated: bool,
    },
    NegativeAt(Point),
}

impl Values {
    pub fn new<R: Coefficient>(f: &Form<R>, max_bits: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let is_negative = |p: &Point| f.at_whole(p).real_sign() < 0;
        if let Some(point) = small_points().find(is_negative) {
            return Ok(Self::NegativeAt(point));
        }
        let curve = Reduced::new(f, false);
        let samples = samples(&curve, max_bits, progress)?;
        if let Some(point) = samples.iter().find(|p| is_negative(p)) {
            return Ok(Self::NegativeAt(point.clone()));
        }
        let sign = |p: &Point| curve.form.at_whole(p).real_sign();
        if curve.form.degree() % 2 == 1 || samples.iter().any(|p| sign(p) != sign(&samples[0])) {
            return Ok(Self::WithZeros { are_isolated: false });
        }
        // The reduced form keeps its sign, so each real zero is a singular point.
        for (_, product) in Dual::new(&curve).pencils {
            if !PointSet::linear_factors(&product, progress)?.real::<BigBall>(128, max_bits)?.is_empty() {
                return Ok(Self::WithZeros { are_isolated: true });
            }
        }
        Ok(Self::Positive)
    }
}

/// The inside of the inner oval of a smooth quartic.
pub struct InnerOval<R> {
    curve: Reduced<R>,
    dual: Form<R>,
    max_bits: usize,
}

impl<R: Coefficient> InnerOval<R> {
    pub fn new(f: &Form<R>, max_bits: usize) -> Self {
        let curve = Reduced::new(f, true);
        Self { dual: Dual::new(&curve).form, curve, max_bits }
    }

    /// Whether every real line through the point meets the curve in four real points. That is so when one does,
    /// and none is a tangent.
    pub fn contains(&self, point: &Point) -> Result<bool, Error> {
        let frame = centred_at(point);
        let line = self.curve.form.on(&line(point, &transpose(&frame)[0]));
        if line.degree() < 4 || gaps(&line, self.max_bits)?.len() < 5 {
            return Ok(false);
        }
        let tangents = self.dual.on(&pencil(&frame));
        Ok(tangents.degree() == 12 && gaps(&tangents, self.max_bits)?.len() == 1)
    }

    /// For a curve that is known to have nested ovals.
    pub fn point(&self, progress: &mut dyn Progress) -> Result<Point, Error> {
        let first = |points: Vec<Point>| {
            let mut tests = points.into_iter().map(|point| Ok::<_, Error>(self.contains(&point)?.then_some(point)));
            tests.find_map(Result::transpose).transpose()
        };
        match first(small_points().take(13).collect())? {
            Some(point) => Ok(point),
            None => first(samples(&self.curve, self.max_bits, progress)?)?
                .ok_or(Error::Contradiction("nested ovals have no inner point")),
        }
    }
}

#[cfg(test)]
#[test]
fn every_basis_is_one() {
    let is_basis = |[a, b, c]: [Point; 3]| !dot(&a, &crate::algebra::vector::cross(&b, &c)).is_zero();
    assert!(small_points().all(|point| bases(&point).all(is_basis)));
}
