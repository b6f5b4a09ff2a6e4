//! The floors of K, with the embeddings by which their numbers are recognised.

use std::sync::Arc;

use crate::algebra::Integer;
use crate::algebra::ball::BigBall;
use crate::algebra::field::{Algebraic, Radical, Tower, guess_rationals, interpolate};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::dot;
use crate::theta::group::{Group, Permutation};

/// A number of K, as its image under each element of the Galois group.
pub type Conjugates<'a> = &'a dyn Fn(&Permutation) -> BigBall;

/// A subfield of K, with its embeddings.
pub struct Subfield {
    pub tower: Arc<Tower>,
    /// The elements of the Galois group that fix it.
    pub fixer: Group,
    /// One element for each embedding. Those that agree on the floor below are consecutive.
    pub embeddings: Vec<Permutation>,
    /// For each embedding, the images of the tower's basis.
    pub bases: Vec<Vec<BigBall>>,
    /// For each floor and each embedding of the floor below, the Lagrange polynomials of the generator.
    lagrange: Vec<Vec<Vec<Vec<BigBall>>>>,
}

/// A generator over a subfield.
pub struct Generator {
    pub fixer: Group,
    pub embeddings: Vec<Permutation>,
    /// Its image under each of those.
    pub values: Vec<BigBall>,
    pub polynomial: Polynomial<Algebraic>,
    pub radical: Radical,
}

impl Subfield {
    pub fn rationals(group: &Group, bits: usize) -> Self {
        let embeddings = vec![Permutation::identity()];
        Self {
            tower: Tower::rationals(bits),
            fixer: group.clone(),
            embeddings,
            bases: vec![vec![BigBall::one()]],
            lagrange: Vec::new(),
        }
    }

    pub fn guess(&self, x: Conjugates) -> Result<Algebraic, Undecided> {
        self.guess_from(self.embeddings.iter().map(x).collect())
    }

    /// From its image under each embedding.
    pub fn guess_from(&self, values: Vec<BigBall>) -> Result<Algebraic, Undecided> {
        let mut parts = vec![values];
        for floor in self.lagrange.iter().rev() {
            let degree = floor[0].len();
            let coefficient = |values: &[BigBall], power: usize| -> Vec<BigBall> {
                let weights = floor.iter().map(|rows| rows.iter().map(|row| row[power].clone()).collect::<Vec<_>>());
                values.chunks(degree).zip(weights).map(|(values, weights)| dot(values, &weights)).collect()
            };
            parts = parts.iter().flat_map(|values| (0..degree).map(|power| coefficient(values, power))).collect();
        }
        Ok(Algebraic::new(&self.tower, &guess_rationals(&parts.concat(), &Integer::ONE, self.tower.bits)?))
    }

    pub fn images(&self, x: &Algebraic) -> Vec<BigBall> {
        self.bases.iter().map(|basis| x.image(basis, self.tower.bits)).collect()
    }

    pub fn extended(&self, generator: &Generator) -> Result<Self, Undecided> {
        let Generator { fixer, embeddings, values, polynomial, radical } = generator;
        let d = polynomial.degree();
        let floor = values.chunks(d).map(|nodes| Ok(interpolate(nodes)?.1)).collect::<Result<_, _>>()?;
        let basis = |(n, x): (usize, &BigBall)| {
            (0..d).map(|k| x.power(k)).flat_map(|power| self.bases[n / d].iter().map(move |b| b.mul(&power))).collect()
        };
        Ok(Self {
            tower: self.tower.extended(polynomial, &values[0], *radical)?,
            fixer: fixer.clone(),
            embeddings: embeddings.clone(),
            bases: values.iter().enumerate().map(basis).collect(),
            lagrange: [&self.lagrange[..], &[floor]].concat(),
        })
    }
}
