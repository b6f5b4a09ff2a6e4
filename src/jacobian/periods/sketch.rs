//! The graph and the cycles in floats, for a picture.

use super::Surface;
use super::graph::{Point, rough};
use crate::algebra::Integer;
use crate::algebra::ring::Ring;

/// A cycle that runs along its edges more often than this is drawn with each of them once.
const MOST_STEPS: usize = 160;
/// A gap that is the share s of its axis is drawn in proportion to the first plus √s, or plus the second if that is less.
const LEAST_GAP: f64 = 0.25;
const WIDEST_GAP: f64 = 0.3;

/// The rectangle of the graph is the unit square about 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Sketch {
    /// Each with its multiplicity.
    pub branch_points: Vec<([f64; 2], usize)>,
    pub vertices: Vec<[f64; 2]>,
    /// Each with whether a cycle uses it.
    pub edges: Vec<([usize; 2], bool)>,
    /// Each cycle as closed walks through the vertices.
    pub cycles: Vec<Vec<Vec<usize>>>,
}

/// A rising map of one axis that evens out the gaps between some marks, so that the tightest cluster opens up. It keeps
/// the edges parallel to the axes, and each point in its cell.
struct Scale(Vec<(Integer, f64)>);

fn ratio(above: &Integer, below: &Integer) -> f64 {
    rough(above).mul(&rough(below).reciprocal()).to_f64().0
}

impl Scale {
    fn new(mut marks: Vec<Integer>) -> Self {
        marks.sort();
        // Conjugate points share a mark, whichever way they were rounded.
        marks.dedup_by(|later, earlier| &*later - &*earlier < 8.into());
        let span = &marks[marks.len() - 1] - &marks[0];
        let widths =
            marks.windows(2).map(|pair| LEAST_GAP + ratio(&(&pair[1] - &pair[0]), &span).sqrt().min(WIDEST_GAP));
        let places: Vec<f64> = [0.0]
            .into_iter()
            .chain(widths)
            .scan(0.0, |sum, width| Some(std::mem::replace(sum, *sum + width) + width))
            .collect();
        Self(marks.into_iter().zip(places.iter().map(|place| place / places[places.len() - 1] - 0.5)).collect())
    }

    fn at(&self, x: &Integer) -> f64 {
        let next = self.0.partition_point(|(mark, _)| mark < x).clamp(1, self.0.len() - 1);
        let [(a, from), (b, to)] = [&self.0[next - 1], &self.0[next]];
        from + (to - from) * ratio(&(x - a), &(b - a))
    }
}

impl Surface {
    /// Closed walks on the four sheets that add up to a cycle, seen from above.
    fn walks(&self, cycle: &[Integer]) -> Vec<Vec<usize>> {
        let mut left: Vec<i64> = cycle.iter().map(|times| i64::try_from(times).unwrap_or(0)).collect();
        let is_long = left.iter().map(|times| times.unsigned_abs() as usize).sum::<usize>() > MOST_STEPS;
        let mut walks = Vec::new();
        while let Some(first) = left.iter().position(|&times| times != 0) {
            let ends = |edge: usize| [0, 1].map(|side| self.ends[edge][side ^ usize::from(left[edge] < 0)]);
            // As much flows out of a vertex as into it, so a walk goes on until it meets itself.
            let mut path = vec![first];
            let start = loop {
                let here = ends(path[path.len() - 1])[1];
                if let Some(start) = path.iter().position(|&edge| ends(edge)[0] == here) {
                    break start;
                }
                let Some(next) = (0..left.len()).find(|&edge| left[edge] != 0 && ends(edge)[0] == here) else {
                    return walks;
                };
                path.push(next);
            };
            walks.push(path[start..].iter().map(|&edge| ends(edge)[0] / 4).collect());
            let times = path[start..].iter().map(|&edge| left[edge].abs()).min().filter(|_| is_long).unwrap_or(1);
            path[start..].iter().for_each(|&edge| left[edge] -= times * left[edge].signum());
        }
        walks
    }

    pub fn sketch(&self) -> Sketch {
        let vertices = &self.graph.vertices;
        let corners = [&vertices[0], &vertices[vertices.len() - 1]];
        let marks = || self.branch.points.iter().map(|(_, point)| point).chain(corners);
        let scales = [0, 1].map(|axis| Scale::new(marks().map(|point| point[axis].clone()).collect()));
        let place = |point: &Point| [0, 1].map(|axis| scales[axis].at(&point[axis]));
        let is_used =
            |edge: usize| self.cycles.iter().any(|cycle| cycle[4 * edge..][..4].iter().any(|times| !times.is_zero()));
        Sketch {
            branch_points: self.branch.points.iter().map(|(times, point)| (place(point), *times)).collect(),
            vertices: vertices.iter().map(place).collect(),
            edges: self.graph.edges.iter().enumerate().map(|(n, edge)| (edge.ends, is_used(n))).collect(),
            cycles: self.cycles.iter().map(|cycle| self.walks(cycle)).collect(),
        }
    }
}
