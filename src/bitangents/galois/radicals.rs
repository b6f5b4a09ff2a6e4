//! Building K one small generator at a time. Everything here is a guess, which `field` proves.

use super::subfield::{Conjugates, Generator, Subfield};
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::field::{Algebraic, Order, Radical, principal, root_scale, with_roots};
use crate::algebra::gcd::{height, primitive_integers};
use crate::algebra::modular::primes;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::{Integer, Rational};
use crate::theta::group::{Family, Group, Permutation, find_maximal};

/// How many generators are compared for each floor.
const TRIES: usize = 40;
/// An order is reduced only when its degree times its height in bits is at most this.
const MAX_ORDER_SIZE: usize = 200_000;

impl Generator {
    /// Radicals of rationals come first, then the fewest and shortest terms, and then real ones.
    fn length(&self) -> (bool, usize, bool) {
        let coefficients = self.polynomial.coefficients();
        let integers = coefficients.iter().flat_map(Algebraic::numerators).filter(|n| !n.is_zero());
        let is_nested = coefficients.iter().any(|c| c.as_rational().is_none());
        (is_nested, integers.map(|n| height([n]) + 4).sum(), self.values[0].imaginary_part().excludes_zero())
    }
}

/// A floor of K, with a short basis of nearly all its algebraic integers.
pub struct Floor {
    pub field: Subfield,
    pub integers: Vec<Algebraic>,
}

/// The field of a subgroup, over a floor.
struct Extension<'a> {
    below: &'a Subfield,
    fixer: &'a Group,
    elements: Vec<Permutation>,
    /// Those over the identity come first.
    embeddings: Vec<Permutation>,
    degree: usize,
    /// A multiple of the primes that may ramify.
    hint: &'a Integer,
}

impl Floor {
    pub fn new(field: Subfield) -> Self {
        Self { integers: Order::spanned(&field.tower, &[]).basis(), field }
    }

    /// A smallest extension that traces of the `seeds` give.
    pub fn next(&self, seeds: [&[Conjugates]; 2], hint: &Integer) -> Result<Self, Undecided> {
        let mut subgroups: Vec<Group> = Vec::new();
        let note = |family: &Family| {
            subgroups.push(family.stabiliser(0));
            Ok::<Option<()>, Undecided>(None)
        };
        find_maximal(&self.field.fixer, |_| true, note)?;
        let largest = subgroups.iter().map(Group::order).max().unwrap_or(1);
        subgroups.retain(|subgroup| subgroup.order() == largest);
        let extensions: Vec<Extension> =
            subgroups.iter().map(|fixer| Extension::new(&self.field, fixer, hint)).collect();
        let (extension, first) = seeds.iter().find_map(|seeds| shortest_trace(&extensions, seeds)).ok_or(Undecided)?;
        let rough = self.field.extended(&first)?;
        let order = self.order(extension, &rough, &seeds.concat());
        if order.height() * rough.tower.degree() > MAX_ORDER_SIZE {
            return Ok(Self::new(rough));
        }
        let suspects = primes().take_while(|&p| p < 2000).filter(|&p| p < 20 || hint % p == 0);
        let integers = order.shortened(&rough.bases, &suspects.map(|p| p as i64).collect::<Vec<_>>()).basis();
        let images: Vec<Vec<BigBall>> = integers.iter().map(|x| rough.images(x)).collect();

        let outside = integers.iter().zip(&images).filter(|(x, _)| x.numerators().len() > self.field.tower.degree());
        let short: Vec<&Vec<BigBall>> = outside.map(|(_, images)| images).take(TRIES).collect();
        let pairs = (0..short.len().min(6)).flat_map(|i| (0..i).flat_map(move |j| [(i, j, 1), (i, j, -1)]));
        let sums =
            pairs.map(|(i, j, sign)| short[i].iter().zip(short[j]).map(|(a, b)| a.add(&b.times(sign))).collect());
        let others = short.iter().map(|&x| x.clone()).chain(sums).filter_map(|x| extension.generator(x).ok());
        let best = [first].into_iter().chain(others).min_by_key(Generator::length).ok_or(Undecided)?;
        // Its product with a member of the basis may be shorter still.
        let multiple = |k: usize| {
            let values = best.values.iter().enumerate().map(|(n, x)| x.mul(&self.field.bases[n / extension.degree][k]));
            extension.generator(values.collect()).ok()
        };
        let best =
            (0..self.field.tower.degree()).filter_map(multiple).min_by_key(Generator::length).ok_or(Undecided)?;
        let field = self.field.extended(&best)?;
        Ok(Self { integers: images.into_iter().map(|x| field.guess_from(x)).collect::<Result<_, _>>()?, field })
    }

    /// One generator brings large primes into the index that only the coordinates explain. A few generators have
    /// none of those in common, so the ring of them all is free of them, with no factoring.
    fn order(&self, extension: &Extension, rough: &Subfield, seeds: &[Conjugates]) -> Order {
        let adjoin = |basis: Vec<Algebraic>, x: Algebraic| {
            let powers = std::iter::successors(Some(basis), |power| Some(power.iter().map(|b| b.mul(&x)).collect()));
            Order::spanned(&rough.tower, &powers.take(extension.degree).flatten().collect::<Vec<_>>())
        };
        let first = adjoin(self.integers.clone(), Algebraic::basis(&rough.tower, self.field.tower.degree()));
        let spread = (0..TRIES).map(|n| seeds[n * 37 % seeds.len()]);
        let mut seen = Vec::new();
        let fresh = spread.filter(|seed| extension.is_new(*seed, &mut seen));
        let others =
            fresh.filter_map(|seed| rough.guess_from(extension.generator(extension.traces(seed)).ok()?.values).ok());
        others.take(3).fold(first, |order, x| adjoin(order.basis(), x))
    }
}

fn shortest_trace<'a>(extensions: &'a [Extension], seeds: &[Conjugates]) -> Option<(&'a Extension<'a>, Generator)> {
    let mut candidates: Vec<_> = extensions.iter().flat_map(|e| seeds.iter().map(move |&seed| (e, seed))).collect();
    // A number that the subgroup fixes as it stands is likely to be shorter than a trace.
    candidates.sort_by_cached_key(|(extension, seed)| {
        let value = seed(&Permutation::identity());
        extension.elements.iter().filter(|g| seed(g).sub(&value).excludes_zero()).count()
    });
    let mut seen = Vec::new();
    let fresh = candidates.into_iter().filter(|(extension, seed)| extension.is_new(*seed, &mut seen)).take(TRIES);
    // One that is too long to be guessed at this precision is no loss.
    let found =
        fresh.filter_map(|(extension, seed)| Some((extension, extension.generator(extension.traces(seed)).ok()?)));
    found.min_by_key(|(_, generator)| generator.length())
}

impl<'a> Extension<'a> {
    fn new(below: &'a Subfield, fixer: &'a Group, hint: &'a Integer) -> Self {
        let mut cosets: Vec<Permutation> = Vec::new();
        for element in below.fixer.elements() {
            let back = element.inverse();
            cosets.extend(cosets.iter().all(|known| !fixer.contains(&known.then(&back))).then_some(element));
        }
        let embeddings = below.embeddings.iter().flat_map(|g| cosets.iter().map(move |c| c.then(g))).collect();
        Self { below, fixer, elements: fixer.elements(), embeddings, degree: cosets.len(), hint }
    }

    fn trace(&self, seed: Conjugates, embedding: &Permutation) -> BigBall {
        BigBall::sum(self.elements.iter().map(|s| seed(&s.then(embedding))))
    }

    fn traces(&self, seed: Conjugates) -> Vec<BigBall> {
        self.embeddings.iter().map(|g| self.trace(seed, g)).collect()
    }

    /// Whether the trace gives a generator, and another than those that were seen.
    fn is_new(&self, seed: Conjugates, seen: &mut Vec<BigBall>) -> bool {
        let traces: Vec<BigBall> = self.embeddings[..self.degree].iter().map(|g| self.trace(seed, g)).collect();
        let square = centred(&traces).swap_remove(0).square();
        let is_new = square.excludes_zero() && seen.iter().all(|old| old.sub(&square).excludes_zero());
        seen.extend(is_new.then_some(square));
        is_new
    }

    /// Removes the trace of a number, and scales it to the least multiple whose polynomial has integer coordinates.
    fn generator(&self, values: Vec<BigBall>) -> Result<Generator, Undecided> {
        let Self { below, degree, hint, .. } = *self;
        let values: Vec<BigBall> = values.chunks(degree).flat_map(centred).collect();
        if !values[0].sub(&values[1]).excludes_zero() {
            return Err(Undecided);
        }
        let products: Vec<_> = values.chunks(degree).map(|nodes| with_roots(nodes).0).collect();
        let coefficient = |power: usize| below.guess_from(products.iter().map(|p| p.coefficient(power)).collect());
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
        let factor = BigBall::from_rational(&scale, below.tower.bits)?;
        let (values, radical) = (
            values.iter().map(|x| x.mul(&factor)).collect(),
            if degree == 2 { Radical::SquareRoot } else { Radical::Other },
        );
        Ok(Generator { fixer: self.fixer.clone(), embeddings: self.embeddings.clone(), values, polynomial, radical })
    }
}

/// A multiple of the differences from the mean.
fn centred(values: &[BigBall]) -> Vec<BigBall> {
    let sum = BigBall::sum(values.to_vec());
    values.iter().map(|x| x.times(values.len() as i32).sub(&sum).half()).collect()
}
