//! The extensions of one finite field.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use dashu_int::ops::Gcd;

use super::{FiniteField, Fq, Homomorphism, root};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;

pub fn lcm(a: usize, b: usize) -> usize {
    a / a.gcd(b) * b
}

impl Homomorphism {
    /// Where the source's generator can go, ascending. Its degree divides that of the target.
    pub fn choices(source: &FiniteField, target: &FiniteField) -> Vec<Fq> {
        let prime = FiniteField::prime(source.p());
        let modulus = Polynomial::new(source.modulus().iter().map(|&c| prime.element(&[c])).collect());
        let first = match source == target {
            true => target.generator(),
            false => root(&modulus, &Self::new(&prime, target, &Fq::zero())),
        };
        let conjugates = std::iter::successors(Some(first), |x| Some(x.raised(&source.p().into())));
        let mut all: Vec<Fq> = conjugates.take(source.degree()).collect();
        all.sort();
        all
    }

    /// By the least of those.
    pub fn between(source: &FiniteField, target: &FiniteField) -> Self {
        Self::new(source, target, &Self::choices(source, target)[0])
    }
}

pub struct Extension {
    pub degree: usize,
    pub inclusion: Homomorphism,
    /// The power by the number of elements of the base.
    pub frobenius: Homomorphism,
    /// The powers of that map that have been needed, by their exponents.
    powers: RefCell<BTreeMap<usize, Homomorphism>>,
}

impl Extension {
    pub fn field(&self) -> &FiniteField {
        &self.inclusion.target
    }

    pub fn conjugate<const N: usize>(&self, vector: &[Fq; N]) -> [Fq; N] {
        vector.each_ref().map(|x| self.frobenius.of(x))
    }

    /// Whether these lie in the subfield of that degree over the base.
    fn lie_within(&self, elements: &[Fq], degree: usize) -> bool {
        let (field, mut powers) = (self.field(), self.powers.borrow_mut());
        let power = powers.entry(degree).or_insert_with(|| {
            Homomorphism::new(field, field, &(0..degree).fold(field.generator(), |t, _| self.frobenius.of(&t)))
        });
        elements.iter().all(|x| power.of(x) == *x)
    }

    /// That of the field which these generate over the base. It descends through the subfields of prime index.
    pub fn degree_of(&self, elements: &[Fq]) -> usize {
        let mut degree = self.degree;
        for prime in (2..=self.degree).filter(|&n| self.degree.is_multiple_of(n) && (2..n).all(|d| n % d != 0)) {
            while degree.is_multiple_of(prime) && self.lie_within(elements, degree / prime) {
                degree /= prime;
            }
        }
        degree
    }

    /// A map that keeps the base, into an extension whose degree is a multiple.
    pub fn inside(&self, other: &Self) -> Homomorphism {
        let (source, target, t) = (self.field(), other.field(), self.inclusion.source.generator());
        if self.degree == other.degree {
            return Homomorphism::frobenius(source, 0);
        }
        let mut maps = Homomorphism::choices(source, target).into_iter().map(|x| Homomorphism::new(source, target, &x));
        maps.find(|map| map.of(&self.inclusion.of(&t)) == other.inclusion.of(&t)).expect("Galois is transitive")
    }
}

/// One of each degree, built when it is first needed.
pub struct Extensions {
    pub base: FiniteField,
    known: RefCell<BTreeMap<usize, Rc<Extension>>>,
}

impl Extensions {
    pub fn new(base: &FiniteField) -> Self {
        Self { base: base.clone(), known: RefCell::default() }
    }

    pub fn of_degree(&self, degree: usize) -> Rc<Extension> {
        let base = &self.base;
        let extension = || {
            let inclusion = match degree {
                1 => Homomorphism::frobenius(base, 0),
                _ => Homomorphism::between(base, &FiniteField::sparse(base.p(), degree * base.degree())),
            };
            let frobenius = Homomorphism::frobenius(&inclusion.target, base.degree());
            Rc::new(Extension { degree, inclusion, frobenius, powers: RefCell::default() })
        };
        self.known.borrow_mut().entry(degree).or_insert_with(extension).clone()
    }
}
