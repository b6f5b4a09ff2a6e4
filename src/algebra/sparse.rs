//! Polynomials over Q in any number of variables.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use super::Rational;
use super::ring::Ring;

/// The exponents of variables 0, 1, …. The last is never 0.
pub type Exponents = Vec<usize>;

/// The non-zero terms.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sparse(BTreeMap<Exponents, Rational>);

impl Sparse {
    pub fn constant(value: Rational) -> Self {
        let mut polynomial = Self::default();
        polynomial.add_term(Vec::new(), value);
        polynomial
    }

    pub fn variable(index: usize) -> Self {
        Self(BTreeMap::from([((0..=index).map(|n| usize::from(n == index)).collect(), Rational::ONE)]))
    }

    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Exponents, &Rational)> + ExactSizeIterator + Clone {
        self.0.iter()
    }

    pub fn coefficient(&self, exponents: &Exponents) -> Option<&Rational> {
        self.0.get(exponents)
    }

    /// The total degree, with 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0.keys().map(|exponents| exponents.iter().sum()).max().unwrap_or(0)
    }

    /// The value, when no variable occurs.
    pub fn as_constant(&self) -> Option<Rational> {
        (self.degree() == 0).then(|| self.coefficient(&Vec::new()).cloned().unwrap_or_default())
    }

    pub fn add_term(&mut self, exponents: Exponents, value: Rational) {
        match self.0.entry(exponents) {
            Entry::Vacant(_) if value.is_zero() => {}
            Entry::Vacant(slot) => drop(slot.insert(value)),
            Entry::Occupied(mut slot) => {
                *slot.get_mut() += value;
                if slot.get().is_zero() {
                    slot.remove();
                }
            }
        }
    }

    pub fn neg(&self) -> Self {
        Self(self.terms().map(|(exponents, value)| (exponents.clone(), value.neg())).collect())
    }
}

/// The exponents of a product of two monomials.
pub fn product(a: &Exponents, b: &Exponents) -> Exponents {
    (0..a.len().max(b.len())).map(|n| a.get(n).unwrap_or(&0) + b.get(n).unwrap_or(&0)).collect()
}
