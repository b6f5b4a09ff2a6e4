//! The fields that a script builds, and their generators.

use super::expression::Parsed;
use super::rings::{count, integer, option};
use super::scope::{Binding, Role, Scope, variable_name};
use super::value::Irrational;
use super::value::{Entry, Trace, Value};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::sparse::Sparse;
use crate::algebra::{Integer, Rational};
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::field::{Declared, Field, key};
use crate::text::read::lex::{Dialect, Kind, Token, extent};

/// The keys of the options that change no field.
const HINTS: [&str; 7] = ["name", "names", "impl", "repr", "proof", "check", "cached"];

fn is_small_and_squarefree(n: Integer) -> bool {
    i32::try_from(n).map(i32::unsigned_abs).is_ok_and(|n| (2..=n.isqrt()).all(|k| !n.is_multiple_of(k * k)))
}

impl Scope<'_> {
    pub fn enter(&mut self, field: Field, tokens: &[Token]) {
        self.enter_declared(field.at(tokens, self.source.excerpt(tokens)));
    }

    fn enter_declared(&mut self, declared: Declared) {
        let own = Declared::merged(self.statement.trace.field.take(), Some(&declared)).unwrap_or(declared);
        let both = Declared::merged(self.other_field.take(), Some(&own));
        let is_sure = both.is_some_and(|both| both.is_sure && both.field == own.field);
        (self.other_field, self.statement.trace.field) = (Some(Declared { is_sure, ..own.clone() }), Some(own));
    }

    /// From now on the field of this statement is known only well enough to refuse it.
    pub fn doubt(&mut self) {
        self.statement.trace.field.iter_mut().chain(&mut self.other_field).for_each(|field| field.is_sure = false);
    }

    /// The field that a label or a printed type speaks of.
    pub fn mention(&mut self, tokens: &[Token]) {
        if let Some((field, words)) = Field::mentioned(tokens) {
            self.enter(field, words);
            self.doubt();
        }
    }

    /// The field that the words after `over` give. Its generator is t, unless Sage has printed another name.
    pub fn phrase(&mut self, words: &[Token]) {
        let Some(field) = Field::described(words) else { return };
        if !self.style.algebraic {
            return self.enter(field, words);
        }
        self.enter(Field::Phrase(self.source.text(words)), words);
        let named = words.windows(2).find(|pair| pair[0].is_word("in")).and_then(|pair| pair[1].name());
        let is_prime = field.prime().is_some() && words.iter().filter(|word| word.is_number()).count() == 1;
        if !is_prime && self.get(named.unwrap_or("t")).is_none() {
            self.bind_generator(named.unwrap_or("t"), &extent(words));
        }
    }

    /// That of this statement's field.
    pub fn field_generator(&mut self, span: &Span) -> Parsed {
        match self.statement.trace.field.clone() {
            Some(declared) if self.style.algebraic => {
                self.irrational(Irrational::Generator(Some(declared.field)), span)
            }
            _ => Err(InputError::at(span, "this field has no generator")),
        }
    }

    pub fn bind_generator(&mut self, name: &str, span: &Span) {
        let trace = Trace { field: self.statement.trace.field.clone(), ..Trace::default() };
        let value = self.field_generator(span);
        self.unbind(&variable_name(name));
        self.bind(name, Binding { value, trace, role: Role::Value(None) });
    }

    /// A polynomial over Q in one variable, with that variable.
    fn modulus(&self, polynomial: &Sparse) -> Option<(Polynomial<Rational>, usize)> {
        let variable = (0..self.variables.len()).find(|&v| polynomial.has(v))?;
        polynomial.as_univariate().filter(|_| self.budget.degree(polynomial) > 0).map(|found| (found, variable))
    }

    /// The field of this statement, with a root of the polynomial.
    fn with_root(&self, polynomial: Option<Polynomial<Rational>>) -> Field {
        match (self.statement.trace.field.as_ref().and_then(|below| below.field.prime()), polynomial) {
            (Some(p), Some(polynomial)) => Field::Extension(p.clone(), polynomial),
            (_, polynomial) => Field::Number(polynomial),
        }
    }

    /// Macaulay2's `QQ[a]/(a^2 + 7)`, whose variable becomes the generator.
    pub fn residue_field(&mut self, entries: &[Entry], whole: &[Token]) {
        let is_whole_ring = self.statement.trace.ring.as_ref().is_some_and(|ring| ring.size() == 1);
        let modulus = if let ([(only, _)], true) = (entries, is_whole_ring) { self.modulus(only) } else { None };
        let (polynomial, variable) = modulus.unzip();
        self.enter(self.with_root(polynomial), whole);
        if let Some(variable) = variable.filter(|_| self.style.algebraic) {
            self.forget_variables();
            if !matches!(self.source.dialect, Dialect::Python | Dialect::Julia | Dialect::Magma) {
                self.bind_generator(&self.variables[variable].0.clone(), &extent(whole));
            }
        }
    }

    /// `Mod(3, 7)` or `Mod(t, t^2 + 7)`. In some systems that is a remainder, and no residue.
    pub fn residue(&mut self, name: &str, [value, modulus]: [&Value; 2], whole: &[Token]) -> Parsed {
        let found = if let Value::Polynomial(p) = modulus { self.modulus(p) } else { None };
        let (polynomial, variable) = found.unzip();
        let field = match integer(modulus) {
            None if polynomial.is_some() => self.with_root(polynomial),
            modulus => Field::modulo(modulus).unwrap_or(Field::Unknown),
        };
        self.enter(field, whole);
        let is_residue = matches!(self.source.dialect, Dialect::Plain | Dialect::Gp | Dialect::Python)
            && whole.get(1).is_some_and(|open| open.opens("("))
            && !self.source.tokens.iter().any(|token| token.is_word("sympy"));
        if !is_residue && key(name) != "polynomialmod" {
            self.doubt();
        }
        let (Some(variable), span) = (variable.filter(|_| self.style.algebraic), extent(whole)) else {
            return Ok(value.clone());
        };
        let generator = self.field_generator(&span).and_then(|generator| self.polynomial(generator, whole))?;
        self.substitute(value.clone(), &[(variable, generator)], &span)
    }

    /// A call like `GF(7, 2)`, `NumberField(t^2 + 7, embedding=2.6*I)` or `ext<GF(7) | t^2 + 1>`.
    pub fn field(&mut self, kind: &Field, name: &str, parts: &[&[Token]], whole: &[Token]) -> Value {
        let (span, mut is_sure) = (extent(whole), true);
        let (mut values, mut near, mut generator) = (Vec::new(), None, None);
        for &part in parts {
            let (key, text) = option(part).unwrap_or((String::new(), part));
            match (key.as_str(), text) {
                ("", [Token { kind: Kind::Text(_), .. }] | [Token { kind: Kind::Sign(':'), .. }, _]) => {}
                ("" | "modulus", _) => values.push(self.whole(text, &span).ok()),
                ("embedding", _) => near = Some(self.source.text(text)),
                ("variable", [word]) => generator = word.name(),
                (key, _) => is_sure &= HINTS.contains(&key),
            }
        }
        let whole_at = |n: usize| values.get(n)?.as_ref().and_then(integer);
        let modulus_at = |n: usize| match values.get(n)? {
            Some(Value::Polynomial(p)) => self.modulus(p).map(|(polynomial, _)| polynomial),
            _ => None,
        };
        let prime = self.statement.trace.field.as_ref().and_then(|below| below.field.prime());
        let power = |base: Option<&_>| Some(Integer::pow(base?, count(values[1].as_ref()?)?));
        let field = match (kind, key(name).as_str(), values.len()) {
            (Field::Finite(_), "ffgen", _) => Field::Finite(None),
            (Field::Finite(_), _, 1) if prime.is_some() && modulus_at(0).is_some() => self.with_root(modulus_at(0)),
            (Field::Finite(_), _, 1) => Field::Finite(whole_at(0)),
            (Field::Finite(_), _, 2) => match whole_at(0).zip(modulus_at(1)) {
                Some((order, polynomial)) => {
                    let p = Integer::nth_root(&(&order * order.signum()), polynomial.degree());
                    is_sure &= p.pow(polynomial.degree()) == order;
                    Field::Extension(p, polynomial)
                }
                None => Field::Finite(power(whole_at(0).as_ref())),
            },
            (Field::Residues(_), _, count) => {
                is_sure &= count == 1;
                Field::modulo(whole_at(0)).unwrap_or(Field::Unknown)
            }
            (_, "quadraticfield", 1) => {
                let square = if let Some(Value::Polynomial(p)) = &values[0] { p.as_constant() } else { None };
                // Magma takes the root of the squarefree part.
                is_sure &= self.source.dialect != Dialect::Magma || whole_at(0).is_some_and(is_small_and_squarefree);
                Field::Number(square.map(|d| Polynomial::new(vec![-d, Rational::ZERO, Rational::ONE])))
            }
            (_, "cyclotomicfield", 1) => whole_at(0).map_or(kind.clone(), |n| Field::Phrase(format!("Q(zeta{n})"))),
            (_, "numberfield", 1) => Field::Number(modulus_at(0)),
            (_, "ext", 2) if matches!(values[0], Some(Value::Field)) => match power(prime) {
                Some(order) => Field::Finite(Some(order)),
                None => self.with_root(modulus_at(1)),
            },
            _ => kind.clone(),
        };
        let has_generator = field.prime().is_none() && self.style.algebraic;
        self.enter_declared(Declared { near, is_sure, ..field.at(whole, self.source.excerpt(whole)) });
        self.forget_variables();
        if let Some(name) = generator.filter(|_| has_generator) {
            self.bind_generator(name, &span);
        }
        Value::Field
    }
}
