//! An exact Gram matrix for each Galois orbit of Steiner complexes.

use std::array;

use super::{FREE, Symmetric, doubled_gram};
use crate::algebra::Integer;
use crate::algebra::ball::Ball;
use crate::algebra::field::Parametrisation;
use crate::algebra::gcd::gcd;
use crate::algebra::matrix::{Matrix, apply, cofactors};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::dot;
use crate::curve::form::Form;
use crate::theta::SteinerComplex;

/// At the roots of its polynomial, in order, it is proved to give the Gram matrices of these complexes.
pub struct GramOrbit {
    pub complexes: Vec<SteinerComplex>,
    /// The free entries.
    pub exact: Parametrisation,
}

impl GramOrbit {
    /// `grams` are all 63 of f, and `hint` may clear the denominators. The exact matrix gives f by its shape,
    /// and is shown to have rank 3, so it is one of the 63 at each root.
    pub fn new<B: Ball>(
        f: &Form<Integer>,
        grams: &[Symmetric<B>],
        complexes: &[SteinerComplex],
        hint: &Integer,
        bits: usize,
    ) -> Result<Self, Undecided> {
        let all: Vec<Vec<B>> =
            grams.iter().map(|gram| FREE.iter().map(|&(i, j)| gram.at(i, j).clone()).collect()).collect();
        let places: Vec<usize> =
            SteinerComplex::all().enumerate().filter(|(_, c)| complexes.contains(c)).map(|(n, _)| n).collect();
        let exact = Parametrisation::guess(&places.iter().map(|&n| all[n].clone()).collect::<Vec<_>>(), hint, bits)?;
        let orbit = Self { complexes: complexes.to_vec(), exact };

        // A symmetric matrix of rank 3 has a principal minor of that order which is not zero.
        let triples = (0..6).flat_map(|i| (i + 1..6).flat_map(move |j| (j + 1..6).map(move |k| [i, j, k])));
        let is_regular = |rows: &[usize; 3]| {
            let block = block(&grams[places[0]], *rows);
            dot(&block[0], &cofactors(&block)[0]).excludes_zero()
        };
        let rows = triples.into_iter().find(is_regular).ok_or(Undecided)?;
        let minors =
            |entries: &[Integer]| minors(&Symmetric::from_entries(array::from_fn(|n| entries[n].clone())), rows);
        let minors = Parametrisation::evaluate(orbit.doubled(f).entries(), (4, 5), minors);
        let has_rank_3 = gcd(&orbit.exact.polynomial, &minors[0]).degree() == 0
            && minors[1..].iter().all(|p| orbit.exact.vanishes(p));
        if has_rank_3 && orbit.exact.identify(&all, bits)? == places { Ok(orbit) } else { Err(Undecided) }
    }

    /// Twice the matrix, over the denominator.
    pub fn doubled(&self, f: &Form<Integer>) -> Symmetric<Polynomial<Integer>> {
        doubled_gram(&f.map(|c| Polynomial::constant(c.clone())), &self.exact.numerators, &self.exact.denominator)
    }
}

fn block<R: Ring>(matrix: &Symmetric<R>, rows: [usize; 3]) -> Matrix<R> {
    rows.map(|i| rows.map(|j| matrix.at(i, j).clone()))
}

/// A principal minor of order 3, and the six minors of order 4 that border it.
fn minors<R: Ring>(matrix: &Symmetric<R>, rows: [usize; 3]) -> Vec<R> {
    let block = block(matrix, rows);
    let adjugate = cofactors(&block);
    let mut minors = vec![dot(&block[0], &adjugate[0])];
    let others: Vec<usize> = (0..6).filter(|i| !rows.contains(i)).collect();
    let border = |i: usize| rows.map(|k| matrix.at(i, k).clone());
    for (n, &i) in others.iter().enumerate() {
        let image = apply(&adjugate, &border(i));
        for &j in &others[n..] {
            minors.push(minors[0].mul(matrix.at(i, j)).sub(&dot(&border(j), &image)));
        }
    }
    minors
}
