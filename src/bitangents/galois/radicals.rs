//! Building K one small generator at a time. Everything here is a guess, which `field` proves.

use std::sync::Arc;

use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::field::{Algebraic, Radical, Tower, guess_rationals, interpolate, principal, root_scale};
use crate::algebra::gcd::{height, primitive_integers};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::vector::dot;
use crate::algebra::{Integer, Rational};
use crate::theta::group::{Group, Permutation, find_maximal};

/// A number of K, as its image under each element of the Galois group.
pub type Conjugates<'a> = &'a dyn Fn(&Permutation) -> BigBall;

/// How many generators are compared for each floor.
const TRIES: usize = 40;

/// A subfield of K, with its embeddings.
pub struct Subfield {
    pub tower: Arc<Tower>,
    /// The elements of the Galois group that fix it.
    pub fixer: Group,
    /// One element for each embedding. Those that agree on the floor below are consecutive.
    embeddings: Vec<Permutation>,
    /// For each embedding, the images of the tower's basis.
    bases: Vec<Vec<BigBall>>,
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

impl Generator {
    /// Radicals of rationals come first, then the fewest and shortest terms, and then real ones.
    fn length(&self) -> (bool, usize, bool) {
        let coefficients = self.polynomial.coefficients();
        let integers = coefficients.iter().flat_map(Algebraic::numerators).filter(|n| !n.is_zero());
        let is_nested = coefficients.iter().any(|c| c.as_rational().is_none());
        (is_nested, integers.map(|n| height([n]) + 4).sum(), self.values[0].imaginary_part().excludes_zero())
    }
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

    fn guess_from(&self, values: Vec<BigBall>) -> Result<Algebraic, Undecided> {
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

    pub fn extended(mut self, generator: Generator) -> Result<Self, Undecided> {
        let Generator { fixer, embeddings, values, polynomial, radical } = generator;
        let floor = values.chunks(polynomial.degree()).map(|nodes| Ok(interpolate(nodes)?.1));
        self.lagrange.push(floor.collect::<Result<_, _>>()?);
        let d = polynomial.degree();
        let basis = |(n, x): (usize, &BigBall)| {
            (0..d).map(|k| x.power(k)).flat_map(|power| self.bases[n / d].iter().map(move |b| b.mul(&power))).collect()
        };
        let bases = values.iter().enumerate().map(basis).collect();
        Ok(Self {
            tower: self.tower.extended(&polynomial, &values[0], radical)?,
            fixer,
            embeddings,
            bases,
            lagrange: self.lagrange,
        })
    }

    /// The shortest generator of a smallest extension that traces of the `seeds` give.
    pub fn next_generator(&self, seeds: &[Conjugates], hint: &Integer) -> Result<Generator, Undecided> {
        let mut subgroups: Vec<Group> = Vec::new();
        find_maximal(
            &self.fixer,
            |_| true,
            |family| {
                subgroups.push(family.stabiliser(0));
                Ok::<Option<()>, Undecided>(None)
            },
        )?;
        let largest = subgroups.iter().map(Group::order).max().unwrap_or(1);
        subgroups.retain(|subgroup| subgroup.order() == largest);

        // A number that the subgroup fixes as it stands is likely to be shorter than a trace.
        let mut candidates = Vec::new();
        for (subgroup, seed) in subgroups.iter().flat_map(|subgroup| seeds.iter().map(move |seed| (subgroup, seed))) {
            let (value, elements) = (seed(&Permutation::identity()), subgroup.elements());
            let moved = elements.iter().filter(|g| seed(g).sub(&value).excludes_zero()).count();
            candidates.push((moved, subgroup, elements, seed));
        }
        candidates.sort_by_key(|(moved, ..)| *moved);
        let (mut seen, mut found) = (Vec::<BigBall>::new(), Vec::new());
        for (_, subgroup, elements, seed) in candidates {
            let cosets = self.cosets(subgroup);
            let trace = |g: &Permutation| BigBall::sum(elements.iter().map(|s| seed(&s.then(g))));
            let first = centred(cosets.iter().map(trace).collect()).swap_remove(0).square();
            if seen.len() == TRIES || !first.excludes_zero() || seen.iter().any(|old| !old.sub(&first).excludes_zero())
            {
                continue;
            }
            seen.push(first);
            let embeddings: Vec<_> =
                self.embeddings.iter().flat_map(|g| cosets.iter().map(move |c| c.then(g))).collect();
            let values = embeddings.chunks(cosets.len()).flat_map(|over| centred(over.iter().map(trace).collect()));
            // One that is too long to be guessed at this precision is no loss.
            found.extend(self.generator(subgroup, values.collect(), embeddings, hint));
        }
        // Its product with a member of the basis may be shorter still.
        let best = found.into_iter().min_by_key(Generator::length).ok_or(Undecided)?;
        let multiple = |k: usize| {
            let values =
                best.values.iter().enumerate().map(|(n, x)| x.mul(&self.bases[n / best.polynomial.degree()][k]));
            self.generator(&best.fixer, values.collect(), best.embeddings.clone(), hint).ok()
        };
        (0..self.embeddings.len()).filter_map(multiple).min_by_key(Generator::length).ok_or(Undecided)
    }

    /// Elements of the fixer that differ on the field of a subgroup, the identity first.
    fn cosets(&self, subgroup: &Group) -> Vec<Permutation> {
        let mut cosets: Vec<Permutation> = Vec::new();
        for element in self.fixer.elements() {
            let back = element.inverse();
            cosets.extend(cosets.iter().all(|known| !subgroup.contains(&known.then(&back))).then_some(element));
        }
        cosets
    }

    /// Scales a number to the least multiple whose polynomial has integer coordinates.
    fn generator(
        &self,
        fixer: &Group,
        values: Vec<BigBall>,
        embeddings: Vec<Permutation>,
        hint: &Integer,
    ) -> Result<Generator, Undecided> {
        let degree = embeddings.len() / self.embeddings.len();
        let products = values.chunks(degree).map(|nodes| Ok(interpolate(nodes)?.0)).collect::<Result<Vec<_>, _>>()?;
        let coefficient = |power: usize| self.guess_from(products.iter().map(|p| p.coefficient(power)).collect());
        let coefficients = (0..degree - 1).map(coefficient).collect::<Result<Vec<_>, _>>()?;
        let terms = coefficients.iter().zip((0..=degree).rev()).filter(|(c, _)| !c.is_zero());
        let sizes: Vec<(Rational, usize)> = terms.map(|(c, k)| (primitive_integers(&c.coordinates()).0, k)).collect();
        let mut scale = root_scale(&sizes, hint);
        if degree == 2 && principal(values[0].clone())?.sub(&values[0]).excludes_zero() {
            scale = -scale;
        }
        let scaled =
            coefficients.iter().zip((0..=degree).rev()).map(|(c, k)| c.mul(&Algebraic::rational(&scale.power(k))));
        let polynomial = Polynomial::new(scaled.chain([Algebraic::zero(), Algebraic::one()]).collect());
        let factor = BigBall::from_rational(&scale, self.tower.bits)?;
        let (values, radical) = (
            values.iter().map(|x| x.mul(&factor)).collect(),
            if degree == 2 { Radical::SquareRoot } else { Radical::Other },
        );
        Ok(Generator { fixer: fixer.clone(), embeddings, values, polynomial, radical })
    }
}

/// A multiple of the differences from the mean.
fn centred(values: Vec<BigBall>) -> Vec<BigBall> {
    let sum = BigBall::sum(values.clone());
    values.iter().map(|x| x.times(values.len() as i32).sub(&sum).half()).collect()
}
