//! The eight vertices of rank 3 of the Gram spectrahedron, and their Steiner graph (Theorems 6.2 and 6.3).

use super::diagonalise::Square;
use super::{GramMatrix, Symmetric, three_squares};
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::echelon::echelon;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::{scaled, try_array};
use crate::bitangents::{Bitangents, Lines, may_be_concurrent};
use crate::curve::conic::Conic;
use crate::curve::smooth::SmoothQuartic;
use crate::determinantal::{Blocks, Representation};
use crate::theta::{Label, SteinerComplex};

pub struct Vertex {
    pub complex: SteinerComplex,
    pub matrix: Symmetric<BigBall>,
    /// Real, with f as the sum of their squares.
    pub conics: [Conic<BigBall>; 3],
}

pub struct SteinerGraph {
    pub vertices: Vec<Vertex>,
    /// For each of the 28 pairs of vertices, the rank of their sum.
    pub ranks: Vec<([usize; 2], usize)>,
}

impl SteinerGraph {
    /// For a positive quartic.
    ///
    /// The rank of a sum is the dimension of the span of the six conics, and balls bound it from below. It is at
    /// most 5 when the complexes share a syzygetic quadruple (Lemma 6.4). If those lines are concurrent, then
    /// f = q² + b for a binary b, and both spans lie in that of q and the three binary conics.
    /// `prove_concurrent` proves that the quadruples which may be concurrent are.
    pub fn new<R: Coefficient>(
        quartic: &SmoothQuartic<R>,
        bitangents: &Bitangents,
        prove_concurrent: impl FnOnce(&Lines<BigBall>) -> Result<(), Halt>,
        bits: usize,
    ) -> Result<Self, Halt> {
        let (lines, term) = (bitangents.lines::<BigBall>(bits)?, quartic.largest_term(bits)?);
        let blocks = Blocks { lines: &lines, representations: &Representation::all(&lines, &term)? };
        let vertex = |complex: SteinerComplex| {
            let gram = GramMatrix::new(complex, &blocks, &term)?.matrix;
            let matrix = Symmetric::from_entries(gram.entries().each_ref().map(Ball::real_part));
            let squares = three_squares(&matrix)?;
            let conics = try_array(|k| {
                let Square { weight, form } = &squares[k];
                let root = weight.sqrt(bits)?.real_part();
                Ok(scaled(form, &root.times(root.sign()? as i32)))
            })?;
            Ok(Vertex { complex, matrix, conics })
        };
        let vertices = SteinerComplex::all().filter(|complex| complex.separates_conjugates()).map(vertex);
        let vertices: Vec<Vertex> = vertices.collect::<Result<_, Undecided>>()?;

        let mut ranks = Vec::new();
        for pair in Label::all().map(Label::points) {
            let [ours, theirs] = pair.map(|n| vertices[n].complex.pairs());
            let shared = ours.as_flattened().iter().copied().filter(|label| theirs.as_flattened().contains(label));
            let rank = match <[Label; 4]>::try_from(shared.collect::<Vec<Label>>()) {
                Ok(quadruple) => 5 - usize::from(may_be_concurrent(&lines, quadruple)),
                Err(_) => 6,
            };
            echelon(pair.iter().flat_map(|&n| vertices[n].conics.clone().map(Vec::from)).collect(), 6, rank)?;
            ranks.push((pair, rank));
        }
        if ranks.iter().any(|&(_, rank)| rank == 4) {
            prove_concurrent(&lines)?;
        }
        Ok(Self { vertices, ranks })
    }
}
