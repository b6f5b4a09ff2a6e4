//! The pieces into which an edge is cut for quadrature, and the proved bound on the error of a rule on one.
//!
//! On x = m + hu, a function that is holomorphic and at most M inside the ellipse with the foci u = ±1 and the sum of
//! half-axes ρ has an error of at most (64/15)·M·ρ^(2 − 2N)/(ρ² − 1) under the rule with N nodes (Trefethen, "Is Gauss
//! quadrature better than Clenshaw–Curtis?"). Bounds are binary logarithms in floats, and get a spare bit at the end.

use libm::{exp2, log2};

use super::graph::{Segment, offset, rough};
use super::projection::{BranchPoints, Projection};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::Ring;
use crate::progress::Effort;

/// The logarithm of the largest half-axis that is used.
const WIDEST: f64 = 30.0;

pub struct Piece {
    /// Its distance from the start of the edge, and its length, in steps of the grid.
    pub start: Integer,
    pub length: Integer,
    /// For each branch point, a lower bound on the logarithm of the half-axis of the ellipse through it.
    reaches: Vec<f64>,
    /// The half-axis of the ellipse that is used.
    axis: f64,
}

/// What the error of a rule is made of.
pub struct Bound {
    /// log ρ.
    rate: f64,
    /// The error with no nodes in the integrals of 1, u and y, each over g_y, against du.
    errors: [f64; 3],
    /// The typical size of 1/g_y.
    typical: f64,
}

impl Piece {
    fn new(edge: &Segment, start: Integer, length: Integer, branch: &BranchPoints) -> Self {
        let (ends, size) = ([edge.at(&start), edge.at(&(&start + &length))], rough(&length).modulus());
        // A branch point is known to 2⁻¹⁸ of its distance from the edge.
        let reach =
            |point| ((offset(&ends[0], point).modulus() + offset(&ends[1], point).modulus()) / size).log2() - 1e-4;
        let reaches: Vec<f64> = branch.points.iter().map(|(_, point)| reach(point)).collect();
        let nearest = exp2(reaches.iter().copied().fold(WIDEST, f64::min));
        Self { start, length, reaches, axis: 1.0 + 0.9 * (nearest - 1.0).max(0.0) }
    }

    fn rate(&self) -> f64 {
        log2(self.axis + (self.axis * self.axis - 1.0).sqrt())
    }

    /// Twice the nodes for one bit.
    pub fn cost(&self) -> f64 {
        1.0 / self.rate()
    }

    /// Halves the edge for as long as that saves nodes.
    pub fn cover(edge: &Segment, branch: &BranchPoints, effort: &mut Effort) -> Result<Vec<Self>, Halt> {
        let (mut pending, mut done) = (vec![Self::new(edge, Integer::ZERO, edge.length.clone(), branch)], Vec::new());
        while let Some(whole) = pending.pop() {
            effort.spend(20_000)?;
            let half = &whole.length >> 1;
            let parts = [(&whole.start + &half, &whole.length - &half), (whole.start.clone(), half)];
            let parts = parts.map(|(start, length)| Self::new(edge, start, length, branch));
            if whole.axis < 1.05 || whole.axis < 4.0 && parts[0].cost() + parts[1].cost() < whole.cost() {
                pending.extend(parts);
            } else {
                done.push(whole);
            }
        }
        Ok(done)
    }

    /// m and h.
    pub fn frame(&self, edge: &Segment, branch: &BranchPoints) -> [BigBall; 2] {
        let half = branch.number(&edge.vector(self.length.clone())).shifted(-1);
        [branch.number(&edge.at(&self.start)).add(&half), half]
    }

    /// From r, q and p as polynomials in u. Fujiwara's bound gives |y| ≤ Y on the ellipse. The discriminant is g_y²
    /// times three squared differences of sheets, so |1/g_y| ≤ (2Y)³/√|D|, and |D| is bounded below through its roots.
    pub fn bound<B: Ball>(&self, g: &[Polynomial<B>; 3], projection: &Projection, branch: &BranchPoints) -> Bound {
        let most = |c: &Polynomial<B>| {
            c.coefficients().iter().rfold(Magnitude::ZERO, |sum, c| sum.scaled(self.axis) + c.upper()).log2()
        };
        let sheets = 1.0 + (0..3).map(|k| most(&g[k]) / (4 - k) as f64).fold(f64::NEG_INFINITY, f64::max);
        let half = rough(&self.length).modulus().log2() + (branch.unit - 1) as f64;
        let discriminant = |axis: f64| {
            let distance = |reach: &f64| half + reach + log2(1.0 - axis * exp2(-reach));
            let roots =
                branch.points.iter().zip(&self.reaches).map(|((times, _), reach)| *times as f64 * distance(reach));
            projection.leading_bits + roots.sum::<f64>()
        };
        let rate = self.rate();
        let integrand = 3.0 * (sheets + 1.0) - discriminant(self.axis) / 2.0;
        let error = integrand + log2(64.0 / 15.0) - log2(1.0 - exp2(-2.0 * rate));
        Bound { rate, errors: [error, error + log2(self.axis), error + sheets], typical: -discriminant(0.0) / 4.0 }
    }
}

impl Bound {
    /// The nodes for a relative accuracy: an even number with few significant bits, so that few rules are needed.
    pub fn nodes(&self, accuracy: usize) -> usize {
        let least =
            ((self.errors[1] - self.typical + accuracy as f64) / (2.0 * self.rate)).clamp(2.0, 1e8) as usize + 1;
        least.next_multiple_of(1 << least.ilog2().saturating_sub(if least > 128 { 2 } else { 3 }).max(1))
    }

    pub fn errors(&self, nodes: usize) -> [Magnitude; 3] {
        self.errors.map(|error| Magnitude::above_log2(error - 2.0 * nodes as f64 * self.rate))
    }
}
