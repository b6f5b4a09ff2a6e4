//! Polynomials over Q in any number of variables.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use super::Rational;
use super::polynomial::Polynomial;
use super::ring::{Domain, Ring};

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

    /// In the first variable.
    pub fn from_univariate(p: &Polynomial<Rational>) -> Self {
        p.map(|c| Self::constant(c.clone())).at(&Self::variable(0))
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

    /// The same where some variables count as constants.
    pub fn degree_without(&self, constants: &[usize]) -> usize {
        self.0.keys().map(|exponents| total_without(exponents, constants)).max().unwrap_or(0)
    }

    /// The value, when no variable occurs.
    pub fn as_constant(&self) -> Option<Rational> {
        (self.degree() == 0).then(|| self.coefficient(&Vec::new()).cloned().unwrap_or_default())
    }

    /// The variable that it is, if it is one.
    pub fn as_variable(&self) -> Option<usize> {
        self.0.keys().next()?.len().checked_sub(1).filter(|&index| *self == Self::variable(index))
    }

    /// The polynomial, when it has one variable.
    pub fn as_univariate(&self) -> Option<Polynomial<Rational>> {
        let variable = self.0.keys().map(Vec::len).max()?.checked_sub(1)?;
        let mut coefficients = vec![Rational::ZERO; self.degree() + 1];
        self.terms().for_each(|(exponents, c)| coefficients[exponents.iter().sum::<usize>()] = c.clone());
        (0..variable).all(|other| !self.has(other)).then(|| Polynomial::new(coefficients))
    }

    pub fn has(&self, variable: usize) -> bool {
        self.0.keys().any(|exponents| exponents.get(variable).is_some_and(|&n| n > 0))
    }

    /// Each term with its exponent of one variable changed, given that and all exponents, and with a factor.
    fn reshaped(&self, variable: usize, change: impl Fn(usize, &Exponents) -> (usize, usize)) -> Self {
        let mut result = Self::default();
        for (exponents, c) in self.terms() {
            let mut exponents = product(exponents, &vec![0; variable + 1]);
            let (exponent, factor) = change(exponents[variable], &exponents);
            exponents[variable] = exponent;
            while exponents.pop_if(|n| *n == 0).is_some() {}
            result.add_term(exponents, c * Rational::from(factor));
        }
        result
    }

    pub fn derivative(&self, variable: usize) -> Self {
        self.reshaped(variable, |n, _| (n.saturating_sub(1), n))
    }

    pub fn homogenised(&self, variable: usize, constants: &[usize]) -> Self {
        let degree = self.degree_without(constants);
        self.reshaped(variable, |n, all| (n + degree - total_without(all, constants), 1))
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
        let mut negated = self.clone();
        negated.0.values_mut().for_each(|value| *value = Ring::neg(value));
        negated
    }
}

impl Ring for Sparse {
    fn integer(n: i32) -> Self {
        Self::constant(n.into())
    }

    fn add(&self, other: &Self) -> Self {
        let mut sum = self.clone();
        other.terms().for_each(|(exponents, c)| sum.add_term(exponents.clone(), c.clone()));
        sum
    }

    fn sub(&self, other: &Self) -> Self {
        self.add(&other.neg())
    }

    fn mul(&self, other: &Self) -> Self {
        let mut sum = Self::default();
        self.terms().for_each(|(m, a)| other.terms().for_each(|(n, b)| sum.add_term(product(m, n), a * b)));
        sum
    }

    fn neg(&self) -> Self {
        Self::neg(self)
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }
}

impl Domain for Sparse {
    /// The terms are in lexicographic order, so the last of a product is the product of the last.
    fn divide(&self, divisor: &Self) -> Option<Self> {
        let ((leading, unit), mut rest, mut quotient) = (divisor.0.last_key_value()?, self.clone(), Self::default());
        while let Some((top, c)) = rest.0.last_key_value() {
            let lowered = |v: usize| top.get(v).unwrap_or(&0).checked_sub(*leading.get(v).unwrap_or(&0));
            let mut exponents: Exponents = (0..top.len().max(leading.len())).map(lowered).collect::<Option<_>>()?;
            while exponents.pop_if(|n| *n == 0).is_some() {}
            // Dividing integers first spares a gcd of long numbers.
            let whole = c.numerator().divide(unit.numerator()).filter(|_| c.is_int() && unit.is_int());
            let factor = whole.map_or_else(|| c / unit, Rational::from);
            divisor.terms().for_each(|(n, b)| rest.add_term(product(&exponents, n), -(&factor * b)));
            quotient.add_term(exponents, factor);
        }
        Some(quotient)
    }
}

pub fn total_without(exponents: &Exponents, constants: &[usize]) -> usize {
    exponents.iter().sum::<usize>() - constants.iter().filter_map(|&v| exponents.get(v)).sum::<usize>()
}

/// The exponents of a product of two monomials.
pub fn product(a: &Exponents, b: &Exponents) -> Exponents {
    (0..a.len().max(b.len())).map(|n| a.get(n).unwrap_or(&0) + b.get(n).unwrap_or(&0)).collect()
}
