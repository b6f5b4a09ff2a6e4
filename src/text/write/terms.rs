//! A polynomial as a list of terms, whose coefficients are ready to be written.

use crate::algebra::Rational;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::curve::conic::BASIS;
use crate::curve::form::{Form, Monomial, monomials};
use crate::text::decimal::Number;

pub const VARIABLES: [&str; 3] = ["x", "y", "z"];

/// A polynomial in three variables. An exact coefficient may be a fraction, or a polynomial in t or s.
#[derive(Clone, Debug, PartialEq)]
pub struct Terms {
    pub variables: [&'static str; 3],
    pub terms: Vec<(Monomial, Number)>,
}

const T: [&str; 3] = ["t", "", ""];

impl Terms {
    pub fn exact(form: &Form<Rational>, variables: [&'static str; 3]) -> Self {
        Self::of(form, variables, Rational::to_string)
    }

    /// From a form in any ring, given how a coefficient is written.
    pub fn of<R: Ring>(form: &Form<R>, variables: [&'static str; 3], write: impl Fn(&R) -> String) -> Self {
        Self { variables, terms: form.terms().map(|(m, c)| (m, Number::exact(&write(c)))).collect() }
    }

    pub fn degree(&self) -> usize {
        self.terms.first().map_or(0, |(monomial, _)| monomial.iter().sum())
    }

    pub fn in_t(p: &Polynomial<Rational>) -> Self {
        let term = |(k, c): (usize, &Rational)| ([k, 0, 0], Number::exact(&c.to_string()));
        Self { variables: T, terms: p.coefficients().iter().enumerate().rev().map(term).collect() }
    }

    pub fn line(coefficients: &[Number; 3]) -> Self {
        Self { variables: VARIABLES, terms: monomials(1).zip(coefficients.clone()).collect() }
    }

    pub fn conic(coefficients: &[Number; 6]) -> Self {
        Self { variables: VARIABLES, terms: BASIS.into_iter().zip(coefficients.clone()).collect() }
    }
}

/// The terms of an exact number that is a polynomial in t or in s, as [`in_t`](super::in_t) writes it.
pub(super) fn powers(number: &Number) -> Option<Terms> {
    let letter = ["t", "s"].into_iter().find(|letter| number.radius == "0" && number.re.contains(letter))?;
    let term = |term: &str| {
        let (factor, power) = term.split_once(letter).map_or((term, "0"), |(a, b)| (a, b.trim_start_matches('^')));
        let factor = factor.strip_suffix('*').map_or_else(
            || if matches!(factor, "" | "-") { format!("{factor}1") } else { factor.into() },
            String::from,
        );
        ([power.parse().unwrap_or(1), 0, 0], Number::exact(&factor))
    };
    let terms = number.re.replace('-', "+-").split('+').filter(|term| !term.is_empty()).map(term).collect();
    Some(Terms { variables: [letter, "", ""], terms })
}
