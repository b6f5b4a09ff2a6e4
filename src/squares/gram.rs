//! The Gram matrix of rank 3 that belongs to a Steiner complex (Theorem 5.10).

use std::array;

use crate::algebra::ring::{Scalar, Undecided};
use crate::algebra::vector::scaled;
use crate::curve::conic::Conic;
use crate::curve::form::Monomial;
use crate::determinantal::Blocks;
use crate::theta::SteinerComplex;

/// A symmetric 6×6 matrix, held as its lower triangle.
#[derive(Clone)]
pub struct Symmetric<S>([S; 21]);

impl<S> Symmetric<S> {
    pub fn from_fn(mut entry: impl FnMut(usize, usize) -> S) -> Self {
        let mut places = (0..6).flat_map(|i| (0..=i).map(move |j| (i, j)));
        Self(array::from_fn(|_| places.next().map(|(i, j)| entry(i, j)).expect("21 places")))
    }

    pub fn from_entries(entries: [S; 21]) -> Self {
        Self(entries)
    }

    pub fn entries(&self) -> &[S; 21] {
        &self.0
    }

    pub fn at(&self, i: usize, j: usize) -> &S {
        &self.0[i.max(j) * (i.max(j) + 1) / 2 + i.min(j)]
    }
}

/// f = scale·(q₀q₂ − q₁²) = vᵀ·matrix·v, where v is the basis of conics.
///
/// Every conic q₀ + 2t·q₁ + t²·q₂ touches the curve at four points. At t = 0, ∞ and 1 it is the
/// first, second and third pair of the complex.
pub struct GramMatrix<S> {
    pub matrix: Symmetric<S>,
    pub scale: S,
    pub conics: [Conic<S>; 3],
}

impl<S: Scalar> GramMatrix<S> {
    pub fn new(complex: SteinerComplex, blocks: &Blocks<S>, term: &(Monomial, S)) -> Result<Self, Undecided> {
        Self::knowing(None, complex, blocks, term)
    }

    /// The same, which takes the matrix if that is known.
    pub fn knowing(
        matrix: Option<Symmetric<S>>,
        complex: SteinerComplex,
        blocks: &Blocks<S>,
        term: &(Monomial, S),
    ) -> Result<Self, Undecided> {
        let [first, second, third, ..] = complex.pairs();
        let expansion = blocks.expansion([first, second, third])?;
        let scale = expansion.scale(term)?.times(-4);
        let matrix = matrix.unwrap_or_else(|| {
            let [q0, q1, q2] = &expansion.0;
            let (outer, inner) = (scaled(q0, &scale.half()), scaled(q1, &scale));
            Symmetric::from_fn(|i, j| outer[i].mul(&q2[j]).add(&outer[j].mul(&q2[i])).sub(&inner[i].mul(&q1[j])))
        });
        Ok(Self { matrix, scale, conics: expansion.0 })
    }
}
