//! The graph and the cycles in floats, for a picture.

use super::Surface;
use super::graph::{Point, offset};
use crate::algebra::Integer;
use crate::algebra::ring::Ring;
use crate::algebra::wide::Wide;

/// A cycle that runs along its edges more often than this is drawn with each of them once.
const MOST_STEPS: usize = 160;

/// The rectangle of the graph has its centre at 0, and its longer side is 1.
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
        let diagonal = offset(corners[0], corners[1]);
        let scale = Wide::new(diagonal.re.max(diagonal.im), 0.0, diagonal.exponent + 1).reciprocal();
        let place =
            |point: &Point| offset(corners[0], point).add(&offset(corners[1], point)).mul(&scale).to_f64().into();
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
