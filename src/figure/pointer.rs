//! Between the paper and exact points of the plane.

use super::chart::AffineChart;
use super::lens::Lens;
use super::screen::{Screen, integral};
use super::window::Window;
use crate::algebra::Rational;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::gcd::height;
use crate::algebra::matrix::{Matrix, adjugate, apply, compose};
use crate::algebra::vector::{cross, dot, scaled};
use crate::curve::regions::Point;

/// Where a point is drawn, if it is in the picture.
pub fn place(point: &Point, chart: &AffineChart, window: &Window, lens: &Lens) -> Option<[f32; 2]> {
    let matrix = integral(&compose(&window.matrix(lens), &chart.matrix()));
    let bits = 128 + height(matrix.as_flattened()) + height(point);
    Screen::new(matrix, lens, bits).point(&point.each_ref().map(|n| BigBall::from_integer(n, bits))).ok()?
}

fn solve(matrix: &Matrix<Rational>, image: &[Rational; 3]) -> [Rational; 3] {
    scaled(&apply(&adjugate(matrix), image), &(Rational::ONE / dot(&matrix[0], &cross(&matrix[1], &matrix[2]))))
}

/// A short rational point within a pixel or two of a place on the paper, scaled so that the chart's form is 1.
pub fn point_near([x, y]: [f64; 2], chart: &AffineChart, window: &Window, lens: &Lens) -> Option<[Rational; 3]> {
    let affine = |at: [f64; 2]| {
        let lifted = lens.lift(at)?.map(|c| Rational::try_from(c).unwrap_or_default());
        let [a, b, c] = solve(&window.matrix(lens), &lifted);
        (!c.is_zero()).then(|| [a / &c, b / c])
    };
    let (low, high) = (affine([x - lens.pixel, y - lens.pixel])?, affine([x + lens.pixel, y + lens.pixel])?);
    let [a, b] = [0, 1].map(|k| Rational::simplest_in(low[k].clone(), high[k].clone()));
    Some(solve(&chart.matrix(), &[a, b, Rational::ONE]))
}
