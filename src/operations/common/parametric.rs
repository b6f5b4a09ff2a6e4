//! Polynomials in the parameters of a family, for a report.

use crate::algebra::sparse::{Exponents, Sparse};
use crate::text::read::Family;
use crate::text::write::{Multivariate, VARIABLES, Variable};

/// The places of the variables in a monomial, each as often as it divides.
fn factors(exponents: &[usize], first: usize) -> impl Iterator<Item = u16> {
    exponents.iter().zip(first..).flat_map(|(&exponent, place)| std::iter::repeat_n(place as u16, exponent))
}

impl Family {
    fn variables(&self) -> Vec<Variable> {
        let parameters = self.parameters.iter().enumerate().map(|(place, name)| Variable::parameter(name, place));
        parameters.chain(VARIABLES.iter().enumerate().map(|(place, name)| Variable::coordinate(name, place))).collect()
    }

    /// One in the parameters alone, in descending lexicographic order.
    pub fn polynomial(&self, polynomial: &Sparse) -> Multivariate {
        let term = |(exponents, c): (&Exponents, &_)| (factors(exponents, 0).collect(), ToString::to_string(c));
        Multivariate {
            variables: self.variables(),
            terms: polynomial.terms().rev().map(term).collect(),
            imaginary: Vec::new(),
        }
    }

    pub fn equation(&self) -> Multivariate {
        let mut terms = Vec::new();
        for (monomial, coefficient) in self.form.terms() {
            for (mut own, c) in self.polynomial(coefficient).terms {
                own.extend(factors(&monomial, self.parameters.len()));
                terms.push((own, c));
            }
        }
        Multivariate { variables: self.variables(), terms, imaginary: Vec::new() }
    }
}
