//! The one step from balls to floating point. It comes after the exact magnification.

use std::array;

use super::lens::{Lens, Vector, Vertex};
use super::scene::Path;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::gcd::{height, primitive_integers};
use crate::algebra::matrix::{self, Matrix, apply, cofactors, compose};
use crate::algebra::ring::Undecided;
use crate::algebra::wide::Wide;
use crate::algebra::{Integer, Rational};

/// The largest error of a vector, relative to its largest coordinate.
const ACCURACY: f64 = 1e-6;

/// A projective map, scaled so that its entries are at most 1.
pub struct Map<B>(pub Matrix<B>);

pub fn integral(matrix: &Matrix<Rational>) -> Matrix<Integer> {
    let entries = primitive_integers(matrix.as_flattened()).1;
    array::from_fn(|i| array::from_fn(|j| entries[3 * i + j].clone()))
}

impl<B: Ball> Map<B> {
    pub fn new(matrix: &Matrix<Integer>, bits: usize) -> Self {
        let top = height(matrix.as_flattened()) as i64;
        Self(matrix::map(matrix, |entry| B::from_big(&BigBall::exact(entry.clone()).shifted(-top), bits)))
    }

    pub fn vertex(&self, vector: &[B; 3]) -> Result<Vertex, Undecided> {
        let (at, error) = floats(&apply(&self.0, vector))?;
        Ok(Vertex { at, error })
    }
}

/// The real parts and the radii of a positive multiple whose largest entry is near 1.
pub fn floats<B: Ball, const N: usize>(balls: &[B; N]) -> Result<([f64; N], [f64; N]), Undecided> {
    let largest = balls.iter().map(B::lower).fold(Magnitude::ZERO, Magnitude::max);
    if largest.is_zero() || balls.iter().any(|ball| ball.radius() > largest.scaled(ACCURACY)) {
        return Err(Undecided);
    }
    let exponent = largest.parts().1;
    let value = |z: Wide| Wide { exponent: z.exponent - exponent, ..z }.to_f64().0;
    let error = |ball: &B| ball.radius().shifted(-exponent).to_f64_up();
    Ok((balls.each_ref().map(|ball| value(ball.approximate())), balls.each_ref().map(error)))
}

/// A window of a chart, seen through a lens.
pub struct Screen<'a, B> {
    /// From the coordinates of the input to those of the window.
    pub matrix: Matrix<Integer>,
    pub lens: &'a Lens,
    pub bits: usize,
    points: Map<B>,
    lines: Map<B>,
}

impl<'a, B: Ball> Screen<'a, B> {
    pub fn new(matrix: Matrix<Integer>, lens: &'a Lens, bits: usize) -> Self {
        Self { points: Map::new(&matrix, bits), lines: Map::new(&cofactors(&matrix), bits), matrix, lens, bits }
    }

    /// The map to the window from other coordinates.
    pub fn after(&self, frame: &Matrix<Integer>) -> Map<B> {
        Map::new(&compose(&self.matrix, frame), self.bits)
    }

    pub fn point(&self, point: &[B; 3]) -> Result<Option<[f32; 2]>, Undecided> {
        Ok(self.lens.point(self.points.vertex(point)?.at))
    }

    pub fn line(&self, line: &[B; 3]) -> Result<Vec<Path>, Undecided> {
        let line: Vector = self.lines.vertex(line)?.at;
        Ok(self.lens.line(line))
    }
}
