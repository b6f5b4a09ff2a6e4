//! The eight vertices of rank 3 of the Gram spectrahedron, and their Steiner graph (Theorems 6.2 and 6.3).

use std::array;

use super::diagonalise::Square;
use super::{GramMatrix, Symmetric, three_squares};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::echelon::echelon;
use crate::algebra::field::guess_rationals;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::{cross, dot, normalised, scaled, try_array};
use crate::bitangents::{Bitangents, Lines, may_be_concurrent};
use crate::curve::conic::Conic;
use crate::curve::form::Form;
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

/// Whether four bitangents are proved to pass through the centre of an involution that is a rational point. Four do pass
/// through any centre, so it is enough that no others can. This spares the Galois orbits of all the other centres.
fn has_rational_centre<R: Coefficient>(
    f: &Form<R>,
    lines: &Lines<BigBall>,
    quadruple: [Label; 4],
    bits: usize,
) -> Result<bool, Undecided> {
    let near = normalised(&cross(&lines[quadruple[0]], &lines[quadruple[1]]))?;
    let integers = primitive_integers(&guess_rationals(&near, &Integer::ONE, bits)?).1;
    let centre: [R; 3] = array::from_fn(|v| R::whole(&integers[v]));
    let axis = f.gradient().map(|partial| partial.at(&centre));
    let scale = dot(&axis, &centre);
    let entry = |i: usize, j: usize| scale.times((i == j).into()).sub(&centre[i].mul(&axis[j]).double());
    let reflected = f.transformed(&array::from_fn(|i| array::from_fn(|j| entry(i, j))));
    let point = centre.each_ref().map(|c| c.enclosure::<BigBall>(bits));
    let misses = |label: Label| dot(&lines[label], &point).excludes_zero();
    let (is_alone, factor) = (Label::all().all(|label| quadruple.contains(&label) || misses(label)), scale.power(4));
    Ok(is_alone && !scale.is_zero() && reflected == f.map(|c| c.mul(&factor)))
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

        let (mut ranks, mut concurrent) = (Vec::new(), Vec::new());
        for pair in Label::all().map(Label::points) {
            let [ours, theirs] = pair.map(|n| vertices[n].complex.pairs());
            let shared = ours.as_flattened().iter().copied().filter(|label| theirs.as_flattened().contains(label));
            let rank = match <[Label; 4]>::try_from(shared.collect::<Vec<Label>>()) {
                Ok(quadruple) if may_be_concurrent(&lines, quadruple) => {
                    concurrent.push(quadruple);
                    4
                }
                Ok(_) => 5,
                Err(_) => 6,
            };
            echelon(pair.iter().flat_map(|&n| vertices[n].conics.clone().map(Vec::from)).collect(), 6, rank)?;
            ranks.push((pair, rank));
        }
        if !concurrent
            .into_iter()
            .all(|quadruple| has_rational_centre(quartic.primitive(), &lines, quadruple, bits) == Ok(true))
        {
            prove_concurrent(&lines)?;
        }
        Ok(Self { vertices, ranks })
    }
}
