//! The real points of a reduced curve, traced as finely as a screen needs.

use super::leap::{self, Piece};
use super::lens::Vector;
use super::scene::{Mark, MarkKind, Path};
use super::screen::Screen;
use crate::algebra::Integer;
use crate::algebra::ball::Ball;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::matrix::{Matrix, cofactors};
use crate::algebra::precision::Halt;
use crate::algebra::ring::Undecided;
use crate::algebra::vector::try_array;
use crate::curve::branches::{Branches, Plane};
use crate::curve::dual::Dual;
use crate::curve::factors::Reduced;
use crate::curve::points::PointSet;
use crate::curve::projection::Projection;
use crate::error::Error;
use crate::progress::Progress;

/// A component with a diameter below this many pixels is marked.
const SMALL: f64 = 4.0;

/// What exact arithmetic contributes, at every precision.
pub struct Skeleton<R> {
    lines: PointSet<R>,
    projection: Option<Projection<R>>,
}

impl<R: Coefficient> Skeleton<R> {
    pub fn new(curve: &Reduced<R>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let mut project = || {
            let curved = Reduced::new(&curve.curved, curve.is_known_smooth);
            Projection::new(&curved.form, &Dual::new(&curved), progress)
        };
        let projection = (curve.curved.degree() > 0).then(&mut project).transpose()?;
        Ok(Self { lines: PointSet::linear_factors(&curve.lines, progress)?, projection })
    }
}

pub struct Outline<B> {
    /// The real lines in the curve.
    pub lines: Vec<[B; 3]>,
    pub curved: Option<Curved<B>>,
}

/// The other components.
pub struct Curved<B> {
    pub branches: Branches<B>,
    frame: Matrix<Integer>,
}

impl<B: Ball> Outline<B> {
    pub fn new<R: Coefficient>(skeleton: &Skeleton<R>, bits: usize, max_bits: usize) -> Result<Self, Halt> {
        let curved = |projection: &Projection<R>| -> Result<_, Halt> {
            Ok(Curved { branches: Branches::new(projection, bits, max_bits)?, frame: projection.frame.clone() })
        };
        let curved = skeleton.projection.as_ref().map(curved).transpose()?;
        Ok(Self { lines: skeleton.lines.real(bits, max_bits)?, curved })
    }

    pub fn has_arcs(&self, plane: Plane) -> bool {
        self.curved.as_ref().is_some_and(|curved| curved.branches.components > 0)
            || (plane == Plane::Curve && !self.lines.is_empty())
    }

    /// The paths, and the marks for flexes, isolated points of the dual and small components.
    pub fn trace(&mut self, plane: Plane, screen: &Screen<B>) -> Result<(Vec<Path>, Vec<Mark>), Undecided> {
        let (mut paths, mut marks) = match &mut self.curved {
            Some(curved) => {
                let traced = curved.trace(plane, screen);
                // The cuts of a leap serve no other window.
                curved.branches.forget_parts();
                traced?
            }
            None => Default::default(),
        };
        for line in &self.lines {
            match plane {
                Plane::Curve => paths.extend(screen.line(line)?),
                Plane::Dual => marks.extend(screen.point(line)?.map(|at| Mark::new(MarkKind::Isolated, "", at))),
            }
        }
        Ok((paths, marks))
    }
}

impl<B: Ball> Curved<B> {
    /// From the coordinates of the branches to those of the input.
    pub fn frame(&self, plane: Plane) -> Matrix<Integer> {
        if plane == Plane::Curve { self.frame.clone() } else { cofactors(&self.frame) }
    }

    /// Cuts each arc until its triangle is out of view or flat.
    fn trace(&mut self, plane: Plane, screen: &Screen<B>) -> Result<(Vec<Path>, Vec<Mark>), Undecided> {
        let (map, lens) = (screen.after(&self.frame(plane)), screen.lens);
        let branches = &mut self.branches;
        let mut chains = Vec::new();
        // For each component, one of its points and how far the others are from it.
        let mut extents: Vec<Option<(Vector, f64)>> = vec![None; branches.components];
        let mut pieces: Vec<Piece> = branches.arcs.iter().rev().map(|&arc| arc.into()).collect();
        while let Some(piece @ Piece { arc, .. }) = pieces.pop() {
            let hull = branches.hull(arc, plane)?;
            let triangle = try_array(|k| map.vertex(&hull[k]))?;
            let (anchor, reach) = extents[arc.component].get_or_insert((triangle[0].at, 0.0));
            if lens.misses(&triangle) {
                *reach = f64::INFINITY;
            } else if let Some(chain) = lens.parabola(&triangle) {
                *reach = chain.iter().map(|&point| lens.distance(*anchor, point)).fold(*reach, f64::max);
                chains.push(chain);
            } else if screen.bits >= leap::LEAST_BITS
                && let Some(parts) = piece.leap(branches, plane, &map)?
            {
                pieces.extend(parts.into_iter().rev());
            } else {
                pieces.extend(branches.halves(arc)?.map(Piece::from).into_iter().rev());
            }
        }
        let mut marks = Vec::new();
        let mut mark =
            |kind, label: String, at: Vector| marks.extend(lens.point(at).map(|at| Mark::new(kind, label, at)));
        for flex in &branches.flexes {
            mark(MarkKind::Flex, String::new(), map.vertex(flex.seen_in(plane)[0])?.at);
        }
        for tangent in branches.isolated_tangents.iter().filter(|_| plane == Plane::Dual) {
            mark(MarkKind::Isolated, String::new(), map.vertex(tangent)?.at);
        }
        for (n, (anchor, _)) in extents.into_iter().flatten().enumerate().filter(|(_, (_, reach))| *reach < SMALL) {
            mark(MarkKind::Oval, n.to_string(), anchor);
        }
        Ok((lens.paths(chains), marks))
    }
}
