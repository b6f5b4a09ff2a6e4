//! Calls of the functions in the vocabulary. Each understands all of its arguments, or refuses.

use super::expression::{Parsed, Parser};
use super::lists::arguments;
use super::rings::{count, integer, option};
use super::scope::Scope;
use super::substitution::{is_rules, variables};
use super::value::{Ring, Space, Value};
use super::vocabulary::{Builtin, builtin};
use crate::algebra::sparse::Sparse;
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::field::{Declared, Field, key};
use crate::text::read::lex::{Kind, Token, extent, shown, split};

/// The keys of the options that only spare a system some checks.
const HINTS: [&str; 9] =
    ["check", "saturated", "nonsingular", "reduced", "irreducible", "isradical", "coerce", "real", "expand"];

type Argument<'t> = (Value, &'t [Token]);

impl<'t> Parser<'_, '_, 't> {
    /// The name has been taken. A method has its `receiver` as the first argument.
    pub fn call(&mut self, function: &Builtin, name: &str, receiver: Option<Value>, start: &'t [Token]) -> Parsed {
        let mut values: Vec<Argument<'_>> = receiver.into_iter().map(|value| (value, self.since(start))).collect();
        let is_field = matches!(function, Builtin::Rationals | Builtin::Field(_));
        let before = self.rest;
        let parts = if let Some(inside) = self.takes_group(if is_field && name.len() <= 6 { "(" } else { "([" }) {
            // Magma's options follow a colon, and Julia's a semicolon.
            let end = inside.windows(3).position(|t| t[0].is_any(&[':', ';']) && option(&t[1..]).is_some());
            let (given, options) = inside.split_at(end.unwrap_or(inside.len()));
            [arguments(given), arguments(options.get(1..).unwrap_or_default())].concat()
        } else if let Some(inside) = (name == "ext").then(|| self.takes_group("<")).flatten() {
            split(inside, '|')
        } else if *function == Builtin::Symbols && self.rest.first().is_some_and(Token::is_name) {
            self.skip(1);
            vec![self.since(before)]
        } else {
            // Macaulay2 needs no brackets around one argument.
            let is_operand = |t: &Token| t.is_name() || t.opens("{<") || matches!(t.kind, Kind::Text(_));
            if name == "GF" && self.rest.first().is_some_and(Token::is_number) {
                self.skip(1);
                vec![self.since(before)]
            } else {
                if !is_field && values.is_empty() && self.rest.first().is_some_and(is_operand) {
                    let value = self.signed()?;
                    values.push((value, self.since(before)));
                }
                Vec::new()
            }
        };
        self.scope.call(function, name, values, &parts, self.since(start))
    }
}

impl Scope<'_> {
    fn call<'t>(
        &mut self,
        function: &Builtin,
        name: &str,
        mut values: Vec<Argument<'t>>,
        parts: &[&'t [Token]],
        whole: &[Token],
    ) -> Parsed {
        let span = extent(whole);
        let refusal = || InputError::at(&span, format!("“{}” is not understood with these arguments", shown(name)));
        match function {
            Builtin::Field(field) => return Ok(self.field(field, name, parts, whole)),
            Builtin::Ring(space) if values.is_empty() => return self.ring(*space, None, parts, whole),
            Builtin::Plane(space) if values.is_empty() => return self.ring(Some(*space), Some(2), parts, whole),
            Builtin::Symbols => {
                let mut parts: Vec<&[Token]> =
                    parts.iter().copied().filter(|part| option(part).is_none_or(|(key, _)| key != "real")).collect();
                let base = (name.starts_with("polygen") && !parts.is_empty()).then(|| parts.remove(0));
                let comma = Token { kind: Kind::Sign(','), span: span.clone() };
                let names = parts.iter().map(|part| part.to_vec()).collect::<Vec<_>>().join(&comma);
                return self.symbols(&names, base);
            }
            Builtin::Substitute if parts.last().is_some_and(|part| is_rules(part)) => {
                let given = usize::from(values.is_empty() && !parts.is_empty());
                let value = if given == 1 { self.whole(parts[0], &span)? } else { values.remove(0).0 };
                return self.replaced(value, &parts[given..], &span);
            }
            _ => {}
        }
        // Among the generators of an ideal, a lone name is a variable.
        let is_list = |part: &&[Token]| part.first().is_some_and(|open| open.opens("["));
        let lists_generators =
            self.style.prefers_indices && ["ideal", "v"].contains(&key(name).as_str()) && !parts.iter().any(is_list);
        let takes_space = *function == Builtin::Zeros && parts.len() == 2 && !lists_generators;
        let mut has_rationals = false;
        for &part in parts {
            match (option(part), part) {
                (Some((key, value)), _) => self.setting(&key, value, part)?,
                // The plane of an excerpt may have been declared before it.
                (_, [name]) if takes_space && self.is_undeclared_space(name, parts) => {
                    self.surroundings(part, &span)?;
                }
                _ => {
                    let earlier = self.statement.trace.field.take();
                    let (value, own) = (self.whole(part, &span), self.statement.trace.field.take());
                    let is_place = matches!(value, Ok(Value::Field | Value::Ring(_)));
                    has_rationals |= is_place && own.is_none();
                    self.statement.trace.field = Declared::merged(earlier, own.as_ref());
                    values.push((value?, part));
                }
            }
        }
        // Going back to Q is not followed.
        if has_rationals && self.statement.trace.field.is_some() {
            self.doubt();
        }
        // A ring or a field among the arguments has left its mark on the trace.
        let place = values.iter().position(|(value, _)| matches!(value, Value::Field | Value::Ring(_)));
        let place = place.map(|n| values.remove(n).0);
        if matches!(function, Builtin::Same | Builtin::Zeros) {
            values.retain(|(value, _)| !matches!(value, Value::Field));
        }
        let ring = if let Some(Value::Ring(ring)) = &place { Some(ring.clone()) } else { None };
        match (function, &place, &mut values[..]) {
            (Builtin::Rationals, None, []) | (Builtin::Fractions, Some(Value::Field), []) => Ok(Value::Field),
            (Builtin::Rationals, None, [(modulus, _)]) if key(name).starts_with("integer") => {
                Field::modulo(integer(modulus)).into_iter().for_each(|field| self.enter(field, whole));
                Ok(Value::Field)
            }
            // The argument of `RationalsExtra` is a precision.
            (Builtin::Rationals, None, [_]) if key(name) == "rationalsextra" => Ok(Value::Field),
            (Builtin::Rationals | Builtin::Quotient, None, [_, _]) => {
                let items = values.into_iter().map(|(value, part)| (value, extent(part)));
                self.converted(&Value::Field, Value::List(items.collect()), whole)
            }
            (Builtin::Rationals | Builtin::Quotient, None, [(value, part)]) => {
                if self.budget.constants.iter().any(|&v| matches!(value, Value::Polynomial(p) if p.has(v))) {
                    return Err(refusal());
                }
                self.polynomial(value.clone(), part).map(Value::Polynomial)
            }
            (Builtin::Fractions, Some(_), []) => {
                self.enter(Field::Parameters, whole);
                Ok(Value::Field)
            }
            (Builtin::Fractions, None, [(Value::Ideal(entries), _)]) => {
                self.residue_field(entries, whole);
                Ok(Value::Field)
            }
            (Builtin::Generator, Some(Value::Field), []) => self.field_generator(&span),
            (Builtin::BaseField, Some(_), []) | (Builtin::BaseField, None, [_]) => {
                self.forget_variables();
                Ok(Value::Field)
            }
            (Builtin::Parent, Some(Value::Ring(ring)), []) => {
                Ok(self.entered(Ring { space: None, ..(**ring).clone() }))
            }
            (Builtin::Parent, None, [_]) => self.statement.trace.ring.clone().map(Value::Ring).ok_or_else(refusal),
            (Builtin::Generators, Some(Value::Ring(ring)), []) => self.named(&ring.all_names(), Some(ring), &span),
            (Builtin::Generators, None, [(Value::Ideal(entries), _)]) => Ok(Value::list(entries.clone())),
            (Builtin::Generator, Some(ring @ Value::Ring(_)), [(index, _)]) => self.element(ring, index, whole),
            (Builtin::Generator, Some(Value::Ring(ring)), []) if ring.size() == 1 => {
                self.named(&ring.all_names(), Some(ring), &span)
            }
            (Builtin::Zeros, Some(Value::Ring(ring)), []) if ["proj", "spec"].contains(&key(name).as_str()) => {
                let space = if key(name) == "proj" { Space::Projective } else { Space::Affine };
                Ok(self.entered(Ring { space: Some(space), ..(**ring).clone() }))
            }
            (Builtin::Zeros, _, values) if place.is_none() || !values.is_empty() => {
                self.statement.trace.ambient = ring.or(self.statement.trace.ambient.take());
                let all = values.iter().map(|(value, part)| self.generators(value, &extent(part)));
                Ok(Value::Ideal(all.collect::<Result<Vec<_>, _>>()?.concat()))
            }
            (Builtin::Same | Builtin::Substitute, _, [(value, part), others @ ..])
                if (*function == Builtin::Same || others.is_empty() && place.is_some())
                    && others.iter().all(|(value, _)| variables(value).is_some()) =>
            {
                self.same(name, value.clone(), part)
            }
            // Sage's `R.change_ring(K)` is another ring, over whatever the trace now has.
            (Builtin::Same, Some(Value::Ring(ring)), []) => Ok(Value::Ring(ring.clone())),
            (Builtin::Residue, None, [(value, _), (modulus, _)]) => self.residue(name, [value, modulus], whole),
            (Builtin::Power, None, [(base, _), (exponent, _)]) => self.power(base.clone(), exponent.clone(), whole),
            (Builtin::Equation, None, [(left, a), (right, b)]) => {
                let (left, right) = (self.polynomial(left.clone(), a)?, self.polynomial(right.clone(), b)?);
                self.budget.add(left, &right.neg(), &span).map(Value::Polynomial)
            }
            (Builtin::Matrix, _, values) => matrix(values, &span).map(Value::Matrix).ok_or_else(refusal),
            (_, None, _) => self.operation(function, &values, &span)?.ok_or_else(refusal),
            _ => Err(refusal()),
        }
    }

    /// The functions on polynomials and matrices alone. `None` when the arguments do not fit.
    fn operation(
        &mut self,
        function: &Builtin,
        values: &[Argument<'_>],
        span: &Span,
    ) -> Result<Option<Value>, InputError> {
        let values: Vec<&Value> = values.iter().map(|(value, _)| value).collect();
        let constants = self.budget.constants.clone();
        let is_one = |all: &Vec<usize>| all.len() == 1 && !constants.contains(&all[0]);
        let variable = |value: &Value| variables(value).filter(is_one).map(|all| all[0]);
        Ok(Some(match (function, &values[..]) {
            (Builtin::Transpose, [value]) => {
                let Some(rows) = value.rows().filter(|rows| rows.iter().all(|row| row.len() == rows[0].len())) else {
                    return Ok(None);
                };
                Value::Matrix(
                    (0..rows.first().map_or(0, Vec::len))
                        .map(|j| rows.iter().map(|row| row[j].clone()).collect())
                        .collect(),
                )
            }
            (Builtin::Determinant, [value]) => {
                let Some(rows) = value.rows().filter(|rows| rows.iter().all(|row| row.len() == rows.len())) else {
                    return Ok(None);
                };
                Value::Polynomial(self.minors(&rows, rows.len(), span)?.remove(0).0)
            }
            (Builtin::Minors, [a, b]) => {
                let Some((rows, order)) = a.rows().zip(count(b)).or_else(|| b.rows().zip(count(a))) else {
                    return Ok(None);
                };
                Value::Ideal(self.minors(&rows, order, span)?)
            }
            // Macaulay2 has the variable first.
            (Builtin::Derivative, [a, b]) => match (variable(b).map(|v| (a, v)), variable(a).map(|v| (b, v))) {
                (Some((value, v)), _) | (_, Some((value, v))) => {
                    self.each((*value).clone(), &mut |_, p| Ok(p.derivative(v)))?
                }
                _ => return Ok(None),
            },
            (Builtin::Homogenise, [value @ (Value::Polynomial(_) | Value::Function(..)), v]) => {
                let Some(v) = variable(v) else { return Ok(None) };
                self.each((*value).clone(), &mut |_, p| Ok(p.homogenised(v, &constants)))?
            }
            (Builtin::Substitute, [value, images]) => {
                return self.evaluated((*value).clone(), images.entries(span), span);
            }
            (Builtin::Substitute, [value, from, to]) => match variables(from).zip(to.entries(span)) {
                Some((from, to)) if from.len() == to.len() => {
                    let images: Vec<_> = from.into_iter().zip(to).map(|(v, (image, _))| (v, image)).collect();
                    self.substitute((*value).clone(), &images, span)?
                }
                _ => return Ok(None),
            },
            _ => return Ok(None),
        }))
    }

    fn same(&mut self, name: &str, value: Value, part: &[Token]) -> Parsed {
        let span = extent(part);
        match (key(name).as_str(), value) {
            (_, Value::Text(text)) => self.quoted(&text, &span),
            ("definingpolynomial" | "definingequation", Value::Ideal(mut entries)) if entries.len() == 1 => {
                Ok(Value::Polynomial(entries.remove(0).0))
            }
            // The closure of anything but a plane curve takes more than homogenising, and the reader of ideals knows of no other.
            ("projectiveclosure", Value::Ideal(entries)) if entries.len() != 1 || self.style.prefers_indices => {
                Err(InputError::at(&span, "the closure is understood only for a plane curve"))
            }
            // With a list, these make a polynomial from coefficients.
            ("poly" | "polynomial", Value::List(_)) => Err(InputError::at(&span, "a polynomial is needed here")),
            (_, value) => Ok(value),
        }
    }

    fn setting(&mut self, key: &str, value: &[Token], whole: &[Token]) -> Result<(), InputError> {
        match key {
            "domain" | "ring" | "basering" => drop(self.base(value)),
            "modulus" => {
                let modulus = self.whole(value, &extent(whole)).ok().as_ref().and_then(integer);
                Field::modulo(modulus).into_iter().for_each(|field| self.enter(field, whole));
            }
            "extension" | "gaussian" | "gaussianintegers" => self.enter(Field::Number(None), whole),
            _ if HINTS.contains(&key) && value.len() == 1 && value[0].is_word("true false True False") => {}
            _ => {
                return Err(InputError::at(
                    &extent(whole),
                    format!("the option “{}” is not understood", self.source.excerpt(whole)),
                ));
            }
        }
        Ok(())
    }

    /// Whether a name with no meaning stands where a space would, in a text that declares none.
    pub fn is_undeclared_space(&self, token: &Token, parts: &[&[Token]]) -> bool {
        let is_elsewhere = |part: &&[Token]| part.len() > 1 && part.iter().any(|other| other.name() == token.name());
        self.ring.is_none()
            && token.name().is_some_and(|name| self.get(name).is_none() && is_space_name(name))
            && !parts.iter().any(is_elsewhere)
    }

    /// The ring, the field or the space that some polynomials are said to lie in.
    pub fn surroundings(&mut self, tokens: &[Token], within: &Span) -> Result<(), InputError> {
        match tokens {
            [token] if self.is_undeclared_space(token, &[]) => {
                let name = self.source.excerpt(tokens);
                self.statement.trace.note(format!("{name} is not declared here, and was taken to be over Q"));
            }
            _ => match self.whole(tokens, within)? {
                Value::Ring(ring) => self.statement.trace.ambient = Some(ring),
                Value::Field => {}
                _ => return Err(InputError::at(&extent(tokens), "a ring or a space is needed here")),
            },
        }
        Ok(())
    }
}

/// Like `P`, `P2`, `Pr` or `plane`.
pub fn is_space_name(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.len() <= 4 && builtin(name).is_none()
        || ["plane", "space", "ambient", "amb", "p2", "pp"].contains(&key(name).as_str())
}

/// From its rows, or from its entries after the numbers of rows and columns.
fn matrix(values: &[Argument<'_>], span: &Span) -> Option<Vec<Vec<(Sparse, Span)>>> {
    let ((last, _), sizes) = values.split_last()?;
    let sizes: Vec<usize> = sizes.iter().map(|(size, _)| count(size).filter(|&n| n > 0)).collect::<Option<_>>()?;
    let entries = last.entries(span)?;
    let rows = match (last.rows(), &sizes[..]) {
        (Some(rows), _) => rows,
        (_, &[_, width]) => entries.chunks(width).map(<[_]>::to_vec).collect(),
        // One number counts the rows in Sage and the columns in Magma, which agree on a square.
        (_, &[order]) if entries.len() == order * order => entries.chunks(order).map(<[_]>::to_vec).collect(),
        _ => return None,
    };
    let shape = [rows.len(), rows.first()?.len()];
    (rows.iter().all(|row| row.len() == shape[1]) && shape.starts_with(&sizes)).then_some(rows)
}
