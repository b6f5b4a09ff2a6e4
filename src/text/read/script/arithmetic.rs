//! Sums, products and powers of values, and the other operations on polynomials that scripts use.

use super::expression::Parsed;
use super::scope::Scope;
use super::value::{Entry, Value};
use super::value::{IRRATIONALS, Irrational};
use crate::algebra::Rational;
use crate::algebra::sparse::Sparse;
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::field::not_rational;
use crate::text::read::lex::characters::span_of;
use crate::text::read::lex::{Dialect, Token, extent};

/// A determinant is expanded by minors, at a cost that grows as the factorial of this.
const MAX_ORDER: usize = 6;

type Rows = Vec<Vec<Entry>>;

impl Scope<'_> {
    /// In Mathematica a list of lists is a matrix. Elsewhere arithmetic on lists means other things.
    fn operand(&self, value: Value) -> Value {
        let is_matrix = matches!(self.source.dialect, Dialect::Mathematica | Dialect::Plain) && value.size().1 == 2;
        is_matrix.then(|| value.rows().filter(|rows| rows.len() > 1)).flatten().map_or(value, Value::Matrix)
    }

    pub fn add(&mut self, a: Value, b: Value, tokens: &[Token]) -> Parsed {
        let span = extent(tokens);
        let (a, b) = match (a, b) {
            (Value::Polynomial(a), Value::Polynomial(b)) => {
                return self.budget.add(a, &b, &span).map(Value::Polynomial);
            }
            (a, b) => (self.operand(a), self.operand(b)),
        };
        match (a, b) {
            (Value::Ideal(a), Value::Ideal(b)) => Ok(Value::Ideal([a, b].concat())),
            (Value::Matrix(mut a), Value::Matrix(b)) if a.iter().map(Vec::len).eq(b.iter().map(Vec::len)) => {
                for ((entry, _), (other, _)) in a.iter_mut().flatten().zip(b.iter().flatten()) {
                    *entry = self.budget.add(std::mem::take(entry), other, &span)?;
                }
                Ok(Value::Matrix(a))
            }
            (a, b) => {
                let (a, b) = (self.term(a, tokens)?, self.term(b, tokens)?);
                self.budget.add(a, &b, &span).map(Value::Polynomial)
            }
        }
    }

    /// A string is no operand.
    fn term(&mut self, value: Value, tokens: &[Token]) -> Result<Sparse, InputError> {
        self.polynomial(if let Value::Text(_) = value { Value::Field } else { value }, tokens)
    }

    pub fn multiply(&mut self, a: Value, b: Value, tokens: &[Token]) -> Parsed {
        let span = extent(tokens);
        let (a, b) = match (a, b) {
            (Value::Polynomial(a), Value::Polynomial(b)) => {
                return self.budget.mul(&a, &b, &span).map(Value::Polynomial);
            }
            (a, b) => (self.operand(a), self.operand(b)),
        };
        match (a, b) {
            (Value::Ideal(a), Value::Ideal(b)) => {
                let pairs = a.iter().flat_map(|(f, _)| b.iter().map(move |(g, _)| (f, g)));
                pairs
                    .map(|(f, g)| Ok((self.budget.mul(f, g, &span)?, span.clone())))
                    .collect::<Result<_, _>>()
                    .map(Value::Ideal)
            }
            (Value::Polynomial(factor), matrix @ Value::Matrix(_))
            | (matrix @ Value::Matrix(_), Value::Polynomial(factor)) => {
                self.each(matrix, &mut |scope, entry| scope.budget.mul(entry, &factor, &span))
            }
            (a, b) => {
                let (a, b) = (self.term(a, tokens)?, self.term(b, tokens)?);
                self.budget.mul(&a, &b, &span).map(Value::Polynomial)
            }
        }
    }

    pub fn reciprocal(&mut self, divisor: Value, tokens: &[Token]) -> Parsed {
        let divisor = self.term(divisor, tokens)?;
        match divisor.as_constant() {
            Some(value) if value.is_zero() => Err(InputError::at(&extent(tokens), "division by zero")),
            Some(value) => Ok(Value::Polynomial(Sparse::constant(Rational::ONE / value))),
            None if self.budget.degree(&divisor) == 0 => self.irrational(Irrational::Inverse(divisor), &extent(tokens)),
            None => Err(InputError::at(&extent(tokens), "division by a variable does not give a polynomial")),
        }
    }

    pub fn power(&mut self, base: Value, exponent: Value, tokens: &[Token]) -> Parsed {
        let (span, exponent) = (extent(tokens), self.term(exponent, tokens)?.as_constant());
        let is_negative = exponent.as_ref().is_some_and(|n| n.is_int() && *n < Rational::ZERO);
        let base = if is_negative { self.reciprocal(base, tokens)? } else { base };
        let base = self.term(base, tokens)?;
        match exponent {
            Some(n) if n.is_int() => {
                self.budget.power(&base, (&n * n.signum()).numerator(), &span).map(Value::Polynomial)
            }
            Some(n) if self.style.algebraic && self.budget.degree(&base) == 0 => {
                if *n.denominator() != 2u8.into() {
                    return Err(InputError::at(&span, format!("only a square root is understood; {IRRATIONALS}")));
                }
                let root = self.square_root(base, &span)?;
                self.power(root, Value::Polynomial(Sparse::constant(n.numerator().clone().into())), tokens)
            }
            Some(_) if base.degree() == 0 => Err(not_rational(&span, "so an exponent must be a whole number")),
            _ => Err(InputError::at(&span, "an exponent must be a whole number")),
        }
    }

    /// The value with each of its polynomials changed. A string is read as what it says.
    pub fn each(
        &mut self,
        value: Value,
        change: &mut dyn FnMut(&mut Self, &Sparse) -> Result<Sparse, InputError>,
    ) -> Parsed {
        let mut all = |scope: &mut Self, entries: Vec<Entry>| {
            entries
                .into_iter()
                .map(|(entry, span)| Ok((change(scope, &entry)?, span)))
                .collect::<Result<Vec<_>, InputError>>()
        };
        Ok(match value {
            Value::Ideal(entries) => Value::Ideal(all(self, entries)?),
            Value::Matrix(rows) => Value::Matrix(rows.into_iter().map(|row| all(self, row)).collect::<Result<_, _>>()?),
            Value::Polynomial(polynomial) | Value::Function(_, polynomial) => {
                Value::Polynomial(change(self, &polynomial)?)
            }
            Value::List(items) => {
                let item = |(item, span)| Ok((self.each(item, change)?, span));
                Value::List(items.into_iter().map(item).collect::<Result<_, InputError>>()?)
            }
            Value::Text(text) => {
                let said = self.quoted(&text, &span_of(&text))?;
                self.each(said, change)?
            }
            place @ (Value::Field | Value::Ring(_)) => place,
        })
    }

    /// All the variables are replaced at once.
    pub fn substitute(&mut self, value: Value, images: &[(usize, Sparse)], span: &Span) -> Parsed {
        images.iter().try_for_each(|(variable, _)| self.check_variable(*variable, span).map(drop))?;
        let value = self.each(value, &mut |scope, polynomial| {
            polynomial.terms().try_fold(Sparse::default(), |sum, (exponents, c)| {
                let mut term = Sparse::constant(c.clone());
                for (v, &n) in exponents.iter().enumerate().filter(|(_, n)| **n > 0) {
                    let image = images
                        .iter()
                        .find(|(own, _)| *own == v)
                        .map_or_else(|| Sparse::variable(v), |(_, image)| image.clone());
                    let power = scope.budget.power(&image, &n.into(), span)?;
                    term = scope.budget.mul(&term, &power, span)?;
                }
                scope.budget.add(sum, &term, span)
            })
        })?;
        let is_gone =
            |v: &usize| images.iter().any(|(own, _)| own == v) && !images.iter().any(|(_, image)| image.has(*v));
        self.statement.trace.variables.retain(|v| !is_gone(v));
        Ok(value)
    }

    /// The minors of one order.
    pub fn minors(&mut self, rows: &Rows, order: usize, span: &Span) -> Result<Vec<Entry>, InputError> {
        let width = rows.first().map_or(0, Vec::len);
        if rows.iter().any(|row| row.len() != width) || !(1..=rows.len().min(width)).contains(&order) {
            return Err(InputError::at(span, format!("this matrix has no minors of order {order}")));
        }
        if order > MAX_ORDER || rows.len().max(width) > 16 {
            return Err(InputError::at(
                span,
                format!("minors are limited to order {MAX_ORDER}, in 16 rows and columns"),
            ));
        }
        let choices = |count: usize| -> Vec<Vec<usize>> {
            let sets = (0..1u32 << count).rev().filter(|set| set.count_ones() as usize == order);
            sets.map(|set| (0..count).filter(|n| set >> (count - 1 - n) & 1 == 1).collect()).collect()
        };
        self.budget.spend(4 << rows.len().max(width), span)?;
        let (mut minors, all_columns) = (Vec::new(), choices(width));
        for chosen in choices(rows.len()) {
            for columns in &all_columns {
                minors.push((self.expansion(rows, &chosen, columns, span)?, span.clone()));
            }
        }
        Ok(minors)
    }

    fn expansion(
        &mut self,
        rows: &Rows,
        chosen: &[usize],
        columns: &[usize],
        span: &Span,
    ) -> Result<Sparse, InputError> {
        let [first, others @ ..] = chosen else { return Ok(Sparse::constant(Rational::ONE)) };
        self.budget.spend(200, span)?;
        (0..columns.len()).try_fold(Sparse::default(), |sum, n| {
            let minor = self.expansion(rows, others, &[&columns[..n], &columns[n + 1..]].concat(), span)?;
            let term = self.budget.mul(&rows[*first][columns[n]].0, &minor, span)?;
            self.budget.add(sum, &if n % 2 == 0 { term } else { term.neg() }, span)
        })
    }
}
