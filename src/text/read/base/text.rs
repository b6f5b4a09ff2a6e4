//! One text, whose coefficients are evaluated in a field.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::super::field::Declared;
use super::super::lex::Source;
use super::super::script::{Entry, Found, Goal, Irrational, Scope, Script, Style};
use super::super::{Reading, Span, curve, form, read_form};
use crate::algebra::Rational;
use crate::algebra::ring::{Ring, Scalar};
use crate::algebra::sparse::{Exponents, Sparse};
use crate::error::{Error, InputError};

/// What a text needs of its field. Each refusal is for a person.
pub trait Arithmetic {
    type Element: Scalar;

    fn rational(&self, value: &Rational) -> Result<Self::Element, String>;
    fn generator(&self) -> Result<Self::Element, String>;
    fn square_root(&mut self, square: &Self::Element, span: &Span) -> Result<Self::Element, Error>;

    /// Refuses a power that would be too long.
    fn check(&self, _base: &Self::Element, _exponent: usize, _span: &Span) -> Result<(), InputError> {
        Ok(())
    }
}

enum Content {
    Plain(Reading),
    Script(Box<Found>),
}

pub struct Text {
    /// That of the request.
    pub key: &'static str,
    pub given: String,
    degrees: RangeInclusive<usize>,
    content: Content,
}

struct Evaluation<'a, A: Arithmetic> {
    found: &'a Found,
    field: &'a mut A,
    known: BTreeMap<usize, A::Element>,
}

impl<A: Arithmetic> Evaluation<'_, A> {
    fn irrational(&mut self, variable: usize, number: &Irrational) -> Result<A::Element, Error> {
        if let Some(value) = self.known.get(&variable) {
            return Ok(value.clone());
        }
        let span = &self.found.variables[variable].1;
        let at = |cause: String| InputError {
            span: Some(span.clone()).filter(|span| !span.is_empty()),
            ..InputError::new(cause)
        };
        let value = match number {
            Irrational::Generator(Some(field)) if self.found.field.as_ref().is_none_or(|own| own.field != *field) => {
                return Err(at("this generator belongs to another field than the curve".into()).into());
            }
            Irrational::Generator(_) => self.field.generator().map_err(at)?,
            Irrational::SquareRoot(square) => {
                let square = self.constant(square, span)?;
                self.field.square_root(&square, span)?
            }
            Irrational::Inverse(divisor) => {
                self.constant(divisor, span)?.inverse().map_err(|_| at("division by zero".into()))?
            }
        };
        Ok(self.known.entry(variable).or_insert(value).clone())
    }

    fn constant(&mut self, polynomial: &Sparse, span: &Span) -> Result<A::Element, Error> {
        let zero = self.field.rational(&Rational::ZERO).map_err(InputError::new)?;
        Ok(self.terms(polynomial, span)?.pop_first().map_or(zero, |(_, value)| value))
    }

    /// The coefficients that are not zero, by the exponents of the true variables.
    fn terms(&mut self, polynomial: &Sparse, span: &Span) -> Result<BTreeMap<Exponents, A::Element>, Error> {
        let mut terms = BTreeMap::new();
        for (exponents, c) in polynomial.terms() {
            let mut value = self.field.rational(c).map_err(|cause| InputError::at(span, cause))?;
            let mut exponents = exponents.clone();
            for (variable, number) in &self.found.irrationals {
                if let Some(exponent @ 1..) = exponents.get_mut(*variable).map(std::mem::take) {
                    let base = self.irrational(*variable, number)?;
                    self.field.check(&base, exponent, span)?;
                    value = value.mul(&base.power(exponent));
                    self.field.check(&value, 1, span)?;
                }
            }
            while exponents.pop_if(|n| *n == 0).is_some() {}
            let sum: &mut A::Element = terms.entry(exponents).or_insert_with(Ring::zero);
            *sum = sum.add(&value);
            self.field.check(sum, 1, span)?;
        }
        terms.retain(|_, value| !value.is_zero());
        Ok(terms)
    }
}

impl Text {
    pub fn new(
        key: &'static str,
        text: &str,
        degrees: &RangeInclusive<usize>,
        has_generator: bool,
    ) -> Result<Self, InputError> {
        let style = Style { algebraic: true, has_generator, ..Style::default() };
        let content = Source::new(text).and_then(|source| match curve::is_plain(&source) {
            true => read_form(text, degrees).map(Content::Plain),
            false => {
                let script = Script::run(&source, Goal::Curve(degrees.clone()), style, &[], false);
                script.found().map(|found| Content::Script(Box::new(found)))
            }
        });
        Ok(Self {
            key,
            given: text.into(),
            degrees: degrees.clone(),
            content: content.map_err(|error| error.about(key))?,
        })
    }

    /// Numbers with commas between them.
    pub fn of_numbers(key: &'static str, text: &str) -> Result<Self, InputError> {
        let source = Source::without_comments(text)?;
        let mut scope = Scope::new(&source, Style { algebraic: true, ..Style::default() });
        let refusal = |cause: &str| InputError::new(format!("in the {key}, {cause}")).about(key);
        let value = scope.evaluate(&source.tokens, &(0..0)).map_err(|error| refusal(&error.message))?;
        if !scope.statement.trace.variables.is_empty()
            || scope.other_field.is_some()
            || value.entries(&(0..0)).is_none()
        {
            return Err(refusal("only numbers, sqrt and i are understood"));
        }
        let content = Content::Script(Box::new(scope.found(value, source.tokens.clone())));
        Ok(Self { key, given: text.into(), degrees: 0..=0, content })
    }

    fn found(&self) -> Option<&Found> {
        if let Content::Script(found) = &self.content { Some(found) } else { None }
    }

    pub fn declared(&self) -> Option<&Declared> {
        self.found()?.field.as_ref()
    }

    fn entries(&self) -> Vec<Entry> {
        self.found().and_then(|found| found.value.entries(&found.span())).unwrap_or_default()
    }

    /// Whether an irrational number occurs in the curve.
    pub fn has_generator(&self) -> bool {
        let irrationals = self.found().map_or(&[][..], |found| &found.irrationals);
        self.entries().iter().any(|(entry, _)| irrationals.iter().any(|(variable, _)| entry.has(*variable)))
    }

    /// The terms of each entry.
    pub fn evaluated<A: Arithmetic>(&self, field: &mut A) -> Result<Vec<BTreeMap<Exponents, A::Element>>, Error> {
        let Some(found) = self.found() else { return Ok(Vec::new()) };
        let mut evaluation = Evaluation { found, field, known: BTreeMap::new() };
        let all = self.entries().iter().map(|(entry, span)| evaluation.terms(entry, span)).collect::<Result<_, _>>();
        all.map_err(|error| error.about(self.key))
    }

    pub fn reading<A: Arithmetic>(&self, field: &mut A) -> Result<Reading<A::Element>, Error> {
        let refusal = |cause: String| InputError::new(cause).about(self.key);
        let mut values = vec![field.rational(&Rational::ZERO).map_err(refusal)?];
        // The reader over Q arranges the terms. It is given the place of each coefficient in this list.
        let mut place = |value: A::Element| {
            values.extend((!value.is_zero()).then(|| value.clone()));
            Rational::from(if value.is_zero() { 0 } else { values.len() - 1 })
        };
        let Reading { form, notes } = match &self.content {
            Content::Plain(Reading { form, notes }) => {
                let places = form.coefficients().iter().map(|c| field.rational(c).map(&mut place));
                let places = places.collect::<Result<_, _>>().map_err(refusal)?;
                let form = form::from_list(places, &(0..self.given.chars().count()), &self.degrees);
                Reading { form: form.map_err(|error| error.about(self.key))?, notes: notes.clone() }
            }
            Content::Script(found) => {
                let entry = |(terms, (_, span)): (BTreeMap<_, _>, Entry)| {
                    let mut entry = Sparse::default();
                    terms.into_iter().for_each(|(exponents, value)| entry.add_term(exponents, place(value)));
                    (entry, span)
                };
                let entries: Vec<Entry> = self.evaluated(field)?.into_iter().zip(self.entries()).map(entry).collect();
                let advised = |error: InputError| InputError { message: error.message + &found.advice, ..error };
                form::reading(found, &entries, &self.degrees).map_err(|error| advised(error).about(self.key))?
            }
        };
        Ok(Reading { form: form.map(|n| values[usize::try_from(n.numerator()).unwrap_or(0)].clone()), notes })
    }
}
