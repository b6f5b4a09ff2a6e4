//! The values that can be written, and what all notations have in common.

use std::sync::Arc;

use super::radicals::Radicals;
use super::{Multivariate, VARIABLES};
use crate::algebra::Rational;
use crate::algebra::field::Tower;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::curve::conic::BASIS;
use crate::curve::form::{Form, Monomial, monomials};
use crate::text::decimal::Number;

#[derive(Clone)]
pub enum Value {
    Number(Number),
    /// That of a curve, which has only digits, letters and a point.
    Label(String),
    Polynomial(Terms),
    /// One that may have certified coefficients. Code has the list of those, so that its ring can stay exact.
    Equation(Terms),
    /// Its coefficients are rational.
    Multivariate(Multivariate),
    /// A rational times powers of such polynomials.
    Factored(String, Vec<(Multivariate, usize)>),
    /// Homogeneous coordinates.
    Point(Vec<Number>),
    Matrix(Vec<Vec<Value>>),
    List(Vec<Value>),
    /// Powers of integers, each marked if it is not known to be prime. Code has them as a list of pairs.
    Product(Vec<(String, isize, bool)>),
    /// The generator of a floor. Only a person is shown these.
    Generator(Arc<Tower>, usize),
    /// A multiple of a bitangent, by its label if that names this very scaling.
    Multiple {
        factor: Number,
        label: Option<String>,
        line: Terms,
    },
}

/// A polynomial in three variables. An exact coefficient may be a fraction, or a polynomial in t or s.
#[derive(Clone, Debug, PartialEq)]
pub struct Terms {
    pub variables: [&'static str; 3],
    pub terms: Vec<(Monomial, Number)>,
}

pub const T: [&str; 3] = ["t", "", ""];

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

impl Value {
    pub fn matrix<const N: usize>(rows: &[[Number; N]]) -> Self {
        Self::Matrix(rows.iter().map(|row| row.iter().cloned().map(Self::Number).collect()).collect())
    }

    pub fn rationals<const N: usize>(rows: &[[String; N]; N]) -> Self {
        Self::matrix(&rows.each_ref().map(|row| row.each_ref().map(|entry| Number::exact(entry))))
    }

    pub fn form(form: &Form<Rational>) -> Self {
        Self::Polynomial(Terms::exact(form, VARIABLES))
    }

    pub fn numbers(&mut self) -> Vec<&mut Number> {
        match self {
            Self::Number(number) => vec![number],
            Self::Polynomial(polynomial) | Self::Equation(polynomial) => {
                polynomial.terms.iter_mut().map(|(_, number)| number).collect()
            }
            Self::Point(coordinates) => coordinates.iter_mut().collect(),
            Self::Matrix(rows) => rows.iter_mut().flatten().flat_map(Self::numbers).collect(),
            Self::Label(_) | Self::Generator(..) | Self::Product(_) | Self::Multivariate(_) | Self::Factored(..) => {
                Vec::new()
            }
            Self::List(entries) => entries.iter_mut().flat_map(Self::numbers).collect(),
            Self::Multiple { factor, line, .. } => line.terms.iter_mut().map(|(_, n)| n).chain([factor]).collect(),
        }
    }
}

/// How one notation writes numbers and polynomials.
pub struct Notation {
    /// An integer, a fraction or a decimal, without its sign, for a system with that many `digits`.
    pub unsigned: fn(&str, usize) -> String,
    pub digits: usize,
    /// A certified number with its radius, for a system that computes with balls. None is then left out as small.
    pub ball: Option<fn(&Number) -> String>,
    /// The most terms of a polynomial in many variables that are shown.
    pub terms: usize,
    pub power: fn(&str, usize) -> String,
    pub times: &'static str,
    pub imaginary_unit: &'static str,
    /// What surrounds `+` and `-` between terms.
    pub space: &'static str,
    /// Code has none, and writes an algebraic number as its polynomial in t.
    pub radicals: Option<Radicals>,
}

pub fn is_decimal(text: &str) -> bool {
    text.contains(['.', 'e'])
}

impl Notation {
    /// Whether the product starts with a minus sign, and the rest of it. `None` stands for zero.
    pub(super) fn product(&self, coefficient: &Number, factors: &[String]) -> Option<(bool, String)> {
        if let Some(value) = &coefficient.value {
            let (is_negative, number) = match &self.radicals {
                Some(radicals) => self.algebraic(value, radicals, !factors.is_empty()),
                None => (false, format!("({})", sum(&Terms::in_t(coefficient.in_t.as_ref()?), self))),
            };
            return Some((is_negative, [&[number], factors].concat().join(self.times)));
        }
        if let Some(own) = super::base::powers(coefficient) {
            let text = sum(&own, self);
            return Some(match (&own.terms[..], text.strip_prefix('-')) {
                ([(power, c)], _) => self.product(c, &[&self.monomial(&own.variables, power), factors].concat())?,
                _ if !factors.is_empty() => (false, [&[format!("({text})")], factors].concat().join(self.times)),
                (_, rest) => (rest.is_some(), rest.unwrap_or(&text).into()),
            });
        }
        if let Some(ball) = self.ball.filter(|_| !coefficient.is_exact()) {
            return Some((false, [&[ball(coefficient)], factors].concat().join(self.times)));
        }
        let part = |text: &str| (text.starts_with('-'), (self.unsigned)(text.trim_start_matches('-'), self.digits));
        let ((re_is_negative, re), (im_is_negative, im)) = (part(&coefficient.re), part(&coefficient.im));
        let im = [im.as_str(), self.imaginary_unit].join(self.times);
        let (is_negative, number) = match (coefficient.re.as_str(), coefficient.im.as_str()) {
            ("0", "0") => return None,
            ("1" | "-1", "0") if !factors.is_empty() => return Some((re_is_negative, factors.join(self.times))),
            (_, "0") => (re_is_negative, re),
            ("0", _) => (im_is_negative, im),
            _ => {
                let both = signed_sum([(re_is_negative, re), (im_is_negative, im)], "");
                (false, if factors.is_empty() { both } else { format!("({both})") })
            }
        };
        Some((is_negative, [&[number], factors].concat().join(self.times)))
    }

    /// `None` for the power 0.
    pub(super) fn raised(&self, name: &str, exponent: usize) -> Option<String> {
        (exponent > 0).then(|| if exponent == 1 { name.into() } else { (self.power)(name, exponent) })
    }

    pub(super) fn monomial(&self, variables: &[&str; 3], exponents: &Monomial) -> Vec<String> {
        variables.iter().zip(exponents).filter_map(|(name, &exponent)| self.raised(name, exponent)).collect()
    }

    pub fn number(&self, number: &Number) -> String {
        signed_sum(self.product(number, &[]), "")
    }

    /// In `marked` and in `power`, `%` stands for the integer and `#` for its exponent.
    pub fn powers(&self, factors: &[(String, isize, bool)], [marked, power, times]: [&str; 3]) -> String {
        let factor = |(value, exponent, is_marked): &(String, isize, bool)| {
            let base = if *is_marked { marked } else { "%" }.replace('%', &(self.unsigned)(value, self.digits));
            if *exponent == 1 { base } else { power.replace('#', &exponent.to_string()).replace('%', &base) }
        };
        let (sign, factors) = match factors {
            [(unit, ..), rest @ ..] if unit == "-1" => ("-", rest),
            _ => ("", factors),
        };
        [
            sign,
            &if factors.is_empty() { "1".into() } else { factors.iter().map(factor).collect::<Vec<_>>().join(times) },
        ]
        .concat()
    }

    /// By the name of the line, if it has one.
    pub fn multiple(&self, number: &Number, name: Option<String>, line: &Terms) -> String {
        signed_sum(self.product(number, &[name.unwrap_or_else(|| format!("({})", sum(line, self)))]), "")
    }
}

pub(super) fn signed_sum(terms: impl IntoIterator<Item = (bool, String)>, space: &str) -> String {
    let mut text = String::new();
    for (is_negative, term) in terms {
        match (text.is_empty(), is_negative) {
            (true, false) => {}
            (true, true) => text.push('-'),
            (false, _) => text.extend([space, if is_negative { "-" } else { "+" }, space]),
        }
        text.push_str(&term);
    }
    if text.is_empty() { "0".into() } else { text }
}

/// A polynomial, without the terms whose coefficients print as 0.
pub fn sum(polynomial: &Terms, notation: &Notation) -> String {
    let term = |(monomial, coefficient): &(Monomial, Number)| {
        notation.product(coefficient, &notation.monomial(&polynomial.variables, monomial))
    };
    signed_sum(polynomial.terms.iter().filter_map(term), notation.space)
}
