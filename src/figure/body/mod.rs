//! Figures of the Gram spectrahedron: its Steiner graph, and its plane slices.

mod graph;
mod slice;

use std::array;

use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::squares::SteinerGraph;
use crate::theta::SteinerComplex;

/// Both sides of either figure, in pixels.
const SIZE: f64 = 480.0;
const VERTICES: usize = 8;
/// The rank of the sum of the two ends of a general edge. A special edge has less, and other pairs have 6.
const EDGE_RANK: usize = 5;
/// An entry must be known to this many binary places before it is rounded to a float.
const FLOAT_PLACES: i64 = 45;

type Matrix<T = f64> = [[T; 6]; 6];

/// The eight vertices in floats, in a basis of the conics in which their mean is the identity. The body is then round
/// enough to draw, however badly the quartic is scaled.
#[derive(Clone, Debug, PartialEq)]
pub struct GramBody {
    vertices: Vec<(SteinerComplex, Matrix)>,
    /// Pairs of vertices, with the rank of their sum.
    edges: Vec<([usize; 2], usize)>,
}

impl GramBody {
    pub fn new(graph: &SteinerGraph, bits: usize) -> Result<Self, Undecided> {
        let mut matrices: [Matrix<BigBall>; VERTICES] =
            array::from_fn(|n| array::from_fn(|i| array::from_fn(|j| graph.vertices[n].matrix.at(i, j).clone())));
        (0..6).try_for_each(|k| clear_mean(&mut matrices, k, bits))?;
        let is_rough = |entry: &BigBall| entry.radius() > Magnitude::power_of_two(-FLOAT_PLACES);
        if matrices.iter().flatten().flatten().any(is_rough) {
            return Err(Undecided);
        }
        let rounded = matrices.map(|matrix| matrix.map(|row| row.map(|entry| entry.approximate().to_f64().0)));
        Ok(Self {
            vertices: graph.vertices.iter().map(|vertex| vertex.complex).zip(rounded).collect(),
            edges: graph.ranks.iter().copied().filter(|&(_, rank)| rank <= EDGE_RANK).collect(),
        })
    }

    /// The first half of its split.
    fn name(&self, vertex: usize) -> String {
        self.vertices[vertex].0.to_string()[..4].into()
    }
}

/// A step of Cholesky's method on the mean, done to every matrix. Row and column k of the mean become those of the
/// identity, as the earlier ones are already.
fn clear_mean(matrices: &mut [Matrix<BigBall>; VERTICES], k: usize, bits: usize) -> Result<(), Undecided> {
    let halvings = i64::from(VERTICES.ilog2());
    let mean: [BigBall; 6] = array::from_fn(|j| BigBall::sum(matrices.iter().map(|m| m[k][j].shifted(-halvings))));
    let factor = mean[k].sqrt(bits)?.inverse()?;
    let ratios = mean.map(|entry| entry.mul(&factor));
    let clear = |line: &mut [BigBall; 6]| {
        line[k] = line[k].mul(&factor);
        (k + 1..6).for_each(|j| line[j] = line[j].sub(&ratios[j].mul(&line[k])));
    };
    for matrix in matrices {
        // Once along the columns, and once along the rows.
        for _ in 0..2 {
            *matrix = array::from_fn(|i| array::from_fn(|j| matrix[j][i].clone()));
            matrix.iter_mut().for_each(clear);
        }
    }
    Ok(())
}
