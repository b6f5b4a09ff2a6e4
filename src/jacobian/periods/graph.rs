//! Paths among the branch points: a rectangle, cut again and again until each cell holds one of them.
//!
//! The coordinates are integers, so the graph is planar by construction, however tightly the points cluster.

use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::ring::Ring;
use crate::algebra::wide::Wide;

pub type Point = [Integer; 2];

/// A segment that runs east when its axis is 0, and north when it is 1.
#[derive(Clone)]
pub struct Segment {
    pub start: Point,
    pub axis: usize,
    pub length: Integer,
}

pub struct Edge {
    pub segment: Segment,
    /// The numbers of its vertices.
    pub ends: [usize; 2],
}

pub struct Graph {
    pub vertices: Vec<Point>,
    pub edges: Vec<Edge>,
}

pub fn rough(n: &Integer) -> Wide {
    BigBall::exact(n.clone()).approximate()
}

/// The vector from one point to another, to 50 bits.
pub fn offset(from: &Point, to: &Point) -> Wide {
    rough(&(&to[0] - &from[0])).add(&rough(&(&to[1] - &from[1])).mul(&Wide::new(0.0, 1.0, 0)))
}

impl Segment {
    /// The point at a distance from the start.
    pub fn at(&self, distance: &Integer) -> Point {
        let mut point = self.start.clone();
        point[self.axis] += distance;
        point
    }

    /// The vector of a length in its direction.
    pub fn vector(&self, length: Integer) -> Point {
        if self.axis == 0 { [length, Integer::ZERO] } else { [Integer::ZERO, length] }
    }
}

/// Cuts the cell between two corners through the widest gap between its points, and then the two parts.
fn cut([low, high]: [Point; 2], points: Vec<&Point>, cuts: &mut Vec<Segment>) {
    let gaps = (0..2).flat_map(|axis| {
        let mut places: Vec<&Integer> = points.iter().map(|point| &point[axis]).collect();
        places.sort();
        places.windows(2).map(|pair| (pair[1] - pair[0], axis, (pair[0] + pair[1]) >> 1)).collect::<Vec<_>>()
    });
    let Some((_, across, place)) = gaps.max() else { return };
    let (mut start, mut end, axis) = (low.clone(), high.clone(), 1 - across);
    (start[across], end[across]) = (place.clone(), place.clone());
    cuts.push(Segment { start: start.clone(), axis, length: &high[axis] - &low[axis] });
    let (before, after) = points.into_iter().partition(|point| point[across] < place);
    cut([low, end], before, cuts);
    cut([start, high], after, cuts);
}

impl Graph {
    pub fn around(points: &[&Point]) -> Self {
        let extreme = |pick: fn(Integer, Integer) -> Integer| {
            [0, 1].map(|axis| points.iter().map(|point| point[axis].clone()).reduce(pick).unwrap_or_default())
        };
        let (low, high) = (extreme(Integer::min), extreme(Integer::max));
        // It is odd, to keep the corners off the special points that small equations have.
        let margin = ((&high[0] - &low[0]).max(&high[1] - &low[1]) / 3i32) | Integer::ONE;
        let (low, high) = (low.map(|c| c - &margin), high.map(|c| c + &margin));
        let mut cuts = Vec::new();
        for axis in 0..2 {
            let (mut opposite, length) = (high.clone(), &high[axis] - &low[axis]);
            opposite[axis] = low[axis].clone();
            cuts.extend([low.clone(), opposite].map(|start| Segment { start, axis, length: length.clone() }));
        }
        cut([low, high], points.to_vec(), &mut cuts);
        let mut vertices: Vec<Point> = cuts.iter().flat_map(|cut| [cut.start.clone(), cut.at(&cut.length)]).collect();
        vertices.sort();
        vertices.dedup();
        let mut edges = Vec::new();
        for whole @ Segment { start, axis, length } in &cuts {
            let (span, axis) = (start.clone()..=whole.at(length), *axis);
            let is_on = |&n: &usize| vertices[n][1 - axis] == start[1 - axis] && span.contains(&vertices[n]);
            for pair in (0..vertices.len()).filter(is_on).collect::<Vec<_>>().windows(2) {
                let (start, end) = (vertices[pair[0]].clone(), &vertices[pair[1]]);
                let segment = Segment { length: &end[axis] - &start[axis], start, axis };
                edges.push(Edge { segment, ends: [pair[0], pair[1]] });
            }
        }
        Self { vertices, edges }
    }
}
