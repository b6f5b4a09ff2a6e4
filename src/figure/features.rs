//! The points of a curve that a first view should show. Nothing here affects what is drawn.

use std::cmp::Ordering;

use super::outline::Curved;
use super::screen::{Map, floats};
use crate::algebra::ball::Ball;
use crate::algebra::matrix::{Matrix, apply, cofactors, compose};
use crate::algebra::ring::Undecided;
use crate::algebra::{Integer, Rational};
use crate::curve::branches::{Arc, Branches, Plane};

pub type Position = [Rational; 2];

/// The coordinates of a point, or `None` when it is at infinity to half of the precision.
pub fn position<B: Ball>([x, y, w]: &[B; 3], bits: usize) -> Result<Option<Position>, Undecided> {
    if w.upper() < x.lower().max(y.lower()).shifted(-(bits as i64) / 2) && !w.excludes_zero() {
        return Ok(None);
    }
    if w.radius() > w.lower().shifted(-20) {
        return Err(Undecided);
    }
    let inverse = w.inverse()?;
    Ok(Some([x, y].map(|c| {
        let [re, _] = c.mul(&inverse).to_big().centre();
        if c.excludes_zero() { re } else { Rational::ZERO }
    })))
}

#[derive(Clone, Default)]
pub struct Component {
    /// Where the tangent is horizontal, vertical or diagonal. These span an oval, and they sit in the
    /// bends of a branch.
    pub extremes: Vec<Position>,
    /// Some other points, for a branch that hardly bends.
    pub samples: Vec<Position>,
    pub is_unbounded: bool,
}

struct Finder<'a, B> {
    branches: &'a mut Branches<B>,
    plane: Plane,
    points: Map<B>,
    lines: Map<B>,
    bits: usize,
}

/// Normals to the four directions, as weights of a line's first two coefficients.
const DIRECTIONS: [[i32; 2]; 4] = [[1, 0], [0, 1], [1, 1], [1, -1]];

pub fn components<B: Ball>(
    curved: &mut Curved<B>,
    plane: Plane,
    chart: &Matrix<Integer>,
    bits: usize,
) -> Result<Vec<Component>, Undecided> {
    let matrix = compose(chart, &curved.frame(plane));
    let (points, lines) = (Map::new(&matrix, bits), Map::new(&cofactors(&matrix), bits));
    let mut finder = Finder { branches: &mut curved.branches, plane, points, lines, bits };
    let mut components = vec![Component::default(); finder.branches.components];
    for whole in finder.branches.arcs.clone() {
        for arc in finder.branches.halves(whole)? {
            let (component, points) = (&mut components[arc.component], finder.ends(arc, 0));
            component.is_unbounded |= points[0][2].sign().is_err() || points[0][2].sign() != points[1][2].sign();
            component.samples.extend(position(&points[0], bits)?);
            for direction in DIRECTIONS {
                let [first, last] = finder.sides(arc, direction);
                if first != last {
                    let extreme = finder.extreme(arc, direction)?;
                    component.is_unbounded |= extreme.is_none();
                    component.extremes.extend(extreme);
                }
            }
        }
    }
    Ok(components)
}

impl<B: Ball> Finder<'_, B> {
    /// The points (0) or the tangents (1) at the ends of an arc, in the chart.
    fn ends(&self, arc: Arc, which: usize) -> [[B; 3]; 2] {
        let map = [&self.points, &self.lines][which];
        self.branches.ends(arc).map(|element| apply(&map.0, element.seen_in(self.plane)[which]))
    }

    /// To which side of a direction the tangents at the ends lean.
    fn sides(&self, arc: Arc, [p, q]: [i32; 2]) -> [Ordering; 2] {
        self.ends(arc, 1).map(|[a, b, _]| a.times(p).add(&b.times(q)).sign().unwrap_or(Ordering::Equal))
    }

    /// Bisects until the arc is short, or is seen to close in on a point at infinity.
    fn extreme(&mut self, mut arc: Arc, direction: [i32; 2]) -> Result<Option<Position>, Undecided> {
        let (mut steps, mut futile_steps) = (0, 0);
        while futile_steps <= 24 {
            let ([start, end], sides) = (self.ends(arc, 0), self.sides(arc, direction));
            if let Some(n) = sides.iter().position(|&side| side == Ordering::Equal) {
                return position([&start, &end][n], self.bits);
            }
            let [first, last] = self.ends(arc, 1).map(|[a, b, _]| floats(&[a, b]).map(|(normal, _)| normal));
            // Only the line at infinity has no direction.
            let (Ok([a, b]), Ok([c, d])) = (first, last) else { break };
            let is_straight = (a * d - b * c).abs() < 0.03 * (a * c + b * d);
            let is_steady = start[2].sub(&end[2]).upper() < start[2].lower().scaled(0.02);
            if is_straight && is_steady && steps >= 5 {
                return position(&start, self.bits);
            }
            (steps, futile_steps) = (steps + 1, futile_steps + usize::from(!is_steady));
            let halves = self.branches.halves(arc)?;
            arc = halves[usize::from(self.sides(halves[0], direction)[1] == sides[0])];
        }
        Ok(None)
    }
}
