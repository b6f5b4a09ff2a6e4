//! The points of a curve that a first view should show. Which components are bounded is proved.

use std::cmp::Ordering;

use super::outline::Curved;
use super::reach::Reach;
use super::screen::{Map, floats};
use crate::algebra::ball::{Ball, Magnitude};
use crate::algebra::matrix::{Matrix, apply, cofactors, compose};
use crate::algebra::ring::Undecided;
use crate::algebra::{Integer, Rational};
use crate::curve::branches::{Arc, Branches, Plane};

pub type Position = [Rational; 2];

/// A branch that goes to infinity may bend anywhere on the way, and the view need not show every bend. The search for one
/// gives up after this many halvings that leave it still rushing outwards.
const PATIENCE: usize = 24;

/// The coordinates of a point, or `None` when it is beyond the `reach` and not told from infinity.
pub fn position<B: Ball>(point @ [x, y, w]: &[B; 3], reach: Reach) -> Result<Option<Position>, Undecided> {
    if !w.excludes_zero() && reach.misses(point) {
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

/// The same for a point that may be all there is to see. The window then has a radius of a few units, however far out
/// the point is, so its error must be far less than that.
pub fn lone_position<B: Ball>(point: &[B; 3], reach: Reach) -> Result<Option<Position>, Undecided> {
    let Some(found) = position(point, reach)? else { return Ok(None) };
    let inverse = point[2].inverse()?;
    let is_sharp = point[..2].iter().all(|c| c.mul(&inverse).radius() < Magnitude::power_of_two(-20));
    if is_sharp { Ok(Some(found)) } else { Err(Undecided) }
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
    reach: Reach,
}

/// Normals to the four directions, as weights of a line's first two coefficients.
const DIRECTIONS: [[i32; 2]; 4] = [[1, 0], [0, 1], [1, 1], [1, -1]];

pub fn components<B: Ball>(
    curved: &mut Curved<B>,
    plane: Plane,
    chart: &Matrix<Integer>,
    reach: Reach,
    bits: usize,
) -> Result<Vec<Component>, Undecided> {
    let matrix = compose(chart, &curved.frame(plane));
    let (points, lines) = (Map::new(&matrix, bits), Map::new(&cofactors(&matrix), bits));
    let mut finder = Finder { branches: &mut curved.branches, plane, points, lines, reach };
    let mut components = vec![Component::default(); finder.branches.components];
    let mut arcs = Vec::new();
    for whole in finder.branches.arcs.clone() {
        arcs.extend(finder.branches.halves(whole)?);
    }
    // The dual also turns at its cusps, which are ends of arcs.
    let ends = arcs.iter().filter(|_| plane == Plane::Dual).flat_map(|&arc| finder.ends(arc, 0));
    let bound = ends.fold(reach, |reach, end| reach.holding(&end));
    for &arc in &arcs {
        components[arc.component].is_unbounded |= finder.crosses_infinity(arc);
    }
    for &arc in &arcs {
        let component = &mut components[arc.component];
        component.is_unbounded = component.is_unbounded || finder.escapes(arc, bound)?;
    }
    for arc in arcs {
        let component = &mut components[arc.component];
        component.samples.extend(position(&finder.ends(arc, 0)[0], reach)?);
        for direction in DIRECTIONS {
            let [first, last] = finder.sides(arc, direction);
            if first != last {
                component.extremes.extend(finder.extreme(arc, direction, component.is_unbounded)?);
            }
        }
    }
    Ok(components)
}

impl<B: Ball> Finder<'_, B> {
    fn crosses_infinity(&self, arc: Arc) -> bool {
        matches!(self.ends(arc, 0).map(|[.., w]| w.sign()), [Ok(first), Ok(last)] if first != last)
    }

    /// Whether the arc shows its component to be unbounded. A bounded one spans a box that its turning points bound, so
    /// it has no point beyond their `reach`. Each piece ends up either there, or in a triangle that misses infinity.
    fn escapes(&mut self, arc: Arc, reach: Reach) -> Result<bool, Undecided> {
        let mut pieces = vec![arc];
        while let Some(piece) = pieces.pop() {
            if self.crosses_infinity(piece) || self.ends(piece, 0).iter().any(|end| reach.misses(end)) {
                return Ok(true);
            }
            let signs = self.branches.hull(piece, self.plane)?.map(|vertex| apply(&self.points.0, &vertex)[2].sign());
            if signs.iter().any(|sign| sign.is_err() || *sign != signs[0]) {
                pieces.extend(self.branches.halves(piece)?);
            }
        }
        Ok(false)
    }

    /// The points (0) or the tangents (1) at the ends of an arc, in the chart.
    fn ends(&self, arc: Arc, which: usize) -> [[B; 3]; 2] {
        let map = [&self.points, &self.lines][which];
        self.branches.ends(arc).map(|element| apply(&map.0, element.seen_in(self.plane)[which]))
    }

    /// To which side of a direction the tangents at the ends lean.
    fn sides(&self, arc: Arc, [p, q]: [i32; 2]) -> [Ordering; 2] {
        self.ends(arc, 1).map(|[a, b, _]| a.times(p).add(&b.times(q)).sign().unwrap_or(Ordering::Equal))
    }

    /// Bisects until the arc is short. On a bounded component that always ends in a point.
    fn extreme(
        &mut self,
        mut arc: Arc,
        direction: [i32; 2],
        is_unbounded: bool,
    ) -> Result<Option<Position>, Undecided> {
        let (mut steps, mut futile_steps) = (0, 0);
        while futile_steps <= PATIENCE || !is_unbounded {
            let ([start, end], sides) = (self.ends(arc, 0), self.sides(arc, direction));
            if let Some(n) = sides.iter().position(|&side| side == Ordering::Equal) {
                return position([&start, &end][n], self.reach);
            }
            let [first, last] = self.ends(arc, 1).map(|[a, b, _]| floats(&[a, b]).map(|(normal, _)| normal));
            // Only the line at infinity has no direction.
            let (Ok([a, b]), Ok([c, d])) = (first, last) else {
                return if is_unbounded { Ok(None) } else { Err(Undecided) };
            };
            let is_straight = (a * d - b * c).abs() < 0.03 * (a * c + b * d);
            let is_steady = start[2].sub(&end[2]).upper() < start[2].lower().scaled(0.02);
            if is_straight && is_steady && steps >= 5 {
                return position(&start, self.reach);
            }
            (steps, futile_steps) = (steps + 1, futile_steps + usize::from(!is_steady));
            let halves = self.branches.halves(arc)?;
            arc = halves[usize::from(self.sides(halves[0], direction)[1] == sides[0])];
        }
        Ok(None)
    }
}
