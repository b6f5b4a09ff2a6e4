//! What follows a value and acts on it: a method, an index, arguments, or the variables of a ring.

use super::expression::{Parsed, Parser, unknown_function};
use super::lists::arguments;
use super::value::Value;
use super::vocabulary::builtin;
use crate::error::InputError;
use crate::text::read::field::Field;
use crate::text::read::lex::{Dialect, Kind, Token, extent, find, group};

impl<'t> Parser<'_, '_, 't> {
    /// `start` is where the value starts.
    pub fn postfix(&mut self, mut value: Value, start: &'t [Token]) -> Parsed {
        loop {
            let (is_touching, before) = (self.is_touching(), self.rest);
            value = match (self.rest, value) {
                ([dot, Token { kind: Kind::Name(name), span }, ..], value) if dot.is('.') => {
                    self.skip(2);
                    let method = builtin(name).ok_or_else(|| unknown_function(name, span))?;
                    self.nested(|parser| parser.call(&method, name, Some(value), start))?
                }
                ([sign, rest @ ..], value @ (Value::Ring(_) | Value::List(_)))
                    if sign.is_any(&['.', '_', '#']) && !rest.is_empty() =>
                {
                    self.skip(1);
                    let index = self.nested(Self::atom)?;
                    self.scope.element(&value, &index, self.since(start))?
                }
                ([dot, one, ..], Value::Field) if dot.is('.') && one.count() == Some(1) => {
                    self.skip(2);
                    self.scope.field_generator(&extent(self.since(start)))?
                }
                ([sign, ..], place @ (Value::Ring(_) | Value::Field | Value::Ideal(_))) if sign.is('!') => {
                    self.skip(1);
                    let element = self.element(Self::signed)?;
                    return self.scope.converted(&place, element, self.since(start));
                }
                ([open, ..], base @ (Value::Ring(_) | Value::Field | Value::Ideal(_))) if open.opens("[") => {
                    let inside = self.takes_group("[").unwrap_or_default();
                    self.scope.adjoined(&base, inside, self.since(start))?
                }
                ([open, ..], list @ Value::List(_))
                    if open.opens("[") && is_touching && self.since(start).len() == 1 =>
                {
                    let inside = self.takes_group("[").unwrap_or_default();
                    // Mathematica doubles the brackets.
                    let inside = if let Some((inner, [])) = group(inside) { inner } else { inside };
                    let span = extent(self.since(start));
                    let index = self.scope.nested(&span, |scope| scope.whole(inside, &span))?;
                    self.scope.element(&list, &index, self.since(start))?
                }
                ([open, ..], place @ (Value::Ring(_) | Value::Field | Value::Ideal(_))) if open.opens("(") => {
                    let element = self.element(Self::atom)?;
                    self.scope.converted(&place, element, self.since(start))?
                }
                ([open, ..], function) if open.opens("([") && is_touching && self.is_applied(&function, start)? => {
                    let inside = self.takes_group("([").unwrap_or_default();
                    let whole = self.since(start);
                    self.scope.nested(&extent(before), |scope| scope.applied(function, &arguments(inside), whole))?
                }
                (_, value) => return Ok(value),
            };
        }
    }

    /// What is converted into a place. Going back from another field to Q is not followed.
    fn element(&mut self, parse: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        let is_rational = self.scope.statement.trace.field.is_none();
        let element = self.nested(parse);
        if is_rational && self.scope.statement.trace.field.is_some() {
            self.scope.doubt();
        }
        element
    }

    /// Whether the bracket that follows holds arguments, and not a factor.
    fn is_applied(&self, value: &Value, start: &'t [Token]) -> Result<bool, InputError> {
        let (Value::Polynomial(polynomial), [name]) = (value, self.since(start)) else {
            return Ok(matches!(value, Value::Function(..)));
        };
        let is_helper = name.name().is_some_and(|name| self.scope.get(name).is_some() && !self.scope.is_variable(name));
        if !is_helper || self.scope.budget.degree(polynomial) == 0 || !self.rest[0].opens("(") {
            return Ok(false);
        }
        let has_arguments = group(self.rest).is_some_and(|(inside, _)| find(inside, &[',', '=']).is_some());
        let is_univariate = (0..self.scope.variables.len()).filter(|&v| polynomial.has(v)).count() == 1;
        match self.scope.source.dialect {
            Dialect::Plain | Dialect::Latex if is_univariate && !has_arguments => {
                Err(InputError::at(&name.span, "this may be a product or a substitution; write * for a product"))
            }
            Dialect::Plain | Dialect::Latex | Dialect::Mathematica => Ok(has_arguments),
            _ => Ok(true),
        }
    }

    /// What follows the `/` after a field or a ring: Macaulay2's `ZZ/7` and `R/I`.
    pub fn quotient(&mut self, ring: &Value, start: &'t [Token]) -> Parsed {
        let before = self.rest;
        let divisor = self.nested(Self::atom)?;
        let value = if let Value::Ring(ring) = ring {
            let generators = self.scope.generators(&divisor, &extent(self.since(before)))?;
            self.scope.leave(ring, &extent(self.since(start)));
            Value::Ideal(generators)
        } else {
            self.scope
                .enter(Field::modulo(super::rings::integer(&divisor)).unwrap_or(Field::Unknown), self.since(start));
            Value::Field
        };
        self.postfix(value, start)
    }
}
