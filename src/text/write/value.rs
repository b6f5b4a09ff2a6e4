//! The values that can be written.

use std::sync::Arc;

use super::{Multivariate, Terms, VARIABLES};
use crate::algebra::Rational;
use crate::algebra::field::Tower;
use crate::curve::form::Form;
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
