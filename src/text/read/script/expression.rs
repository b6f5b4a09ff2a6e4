//! The grammar of expressions.
//!
//! Writing two factors side by side binds like `*` and `/`, from the left, so `1/2x` is x/2.
//! Powers bind from the right, and more tightly than a sign.

use super::names::resolve;
use super::scope::Scope;
use super::value::Value;
use super::vocabulary::{Builtin, builtin};
use crate::algebra::Rational;
use crate::algebra::sparse::Sparse;
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::budget::MAX_NESTING;
use crate::text::read::lex::{
    Dialect, EQUATION, FLAT_POWER, FLOOR, Kind, REPLACE, Token, check_brackets, extent, find, group, split,
};

pub type Parsed = Result<Value, InputError>;

const RELATIONS: [char; 6] = ['=', EQUATION, '≥', '>', '≤', '<'];

impl Scope<'_> {
    /// The value of tokens as they come from the text. They lie `within` a larger piece.
    pub fn evaluate(&mut self, tokens: &[Token], within: &Span) -> Parsed {
        check_brackets(tokens)?;
        let tokens = resolve(tokens, self);
        match self.items(&tokens, within)? {
            mut items if items.len() == 1 => Ok(items.remove(0).0),
            items => Ok(Value::List(items)),
        }
    }

    pub fn nested<T>(
        &mut self,
        span: &Span,
        work: impl FnOnce(&mut Self) -> Result<T, InputError>,
    ) -> Result<T, InputError> {
        if self.statement.depth > MAX_NESTING {
            return Err(InputError::at(
                span,
                format!("this is nested more than {MAX_NESTING} deep, which is the limit"),
            ));
        }
        self.statement.depth += 1;
        let value = work(self);
        self.statement.depth -= 1;
        value
    }

    /// The value of all of `tokens`, whose names are resolved. A relation stands for the difference of its sides.
    pub fn whole(&mut self, tokens: &[Token], within: &Span) -> Parsed {
        let span = if tokens.is_empty() { within.clone() } else { extent(tokens) };
        if let Some(n) = find(tokens, &[REPLACE]) {
            let value = self.whole(&tokens[..n], &span)?;
            return split(&tokens[n + 1..], REPLACE)
                .into_iter()
                .try_fold(value, |value, rules| self.replaced(value, &[rules], &span));
        }
        let Some(n) = find(tokens, &RELATIONS) else { return self.side(tokens, &span) };
        let (left, sign, right) = (&tokens[..n], &tokens[n], &tokens[n + 1..]);
        if let Some(second) = find(right, &RELATIONS) {
            return Err(InputError::at(&right[second].span, "there is more than one “=” or inequality"));
        }
        let [left, right] =
            [left, right].map(|side| self.side(side, &span).and_then(|value| self.polynomial(value, side)));
        let (left, right, trace) = (left?, right?, &mut self.statement.trace);
        if !sign.is_any(&['=', EQUATION]) {
            trace.note("the inequality was read as its greater side minus the lesser");
        } else if right != Sparse::default() && !self.style.prefers_indices {
            trace.note("the right side was subtracted from the left");
        }
        let (greater, lesser) = if sign.is_any(&['≤', '<']) { (right, left) } else { (left, right) };
        self.budget.add(greater, &lesser.neg(), &span).map(Value::Polynomial)
    }

    fn side(&mut self, tokens: &[Token], within: &Span) -> Parsed {
        if tokens.is_empty() {
            return Err(InputError::at(within, "a number or a polynomial is missing here"));
        }
        let mut parser = Parser { scope: self, rest: tokens, last: None };
        let value = parser.sum()?;
        parser.rest.first().map_or(Ok(value), |token| Err(unexpected(token)))
    }

    /// Brackets around one polynomial only group it, and a string is read as what it says.
    pub fn polynomial(&mut self, value: Value, tokens: &[Token]) -> Result<Sparse, InputError> {
        let span = extent(tokens);
        match value {
            Value::Polynomial(polynomial) | Value::Function(_, polynomial) => Ok(polynomial),
            Value::List(mut items) if items.len() == 1 => self.polynomial(items.remove(0).0, tokens),
            Value::Text(text) => self.quoted(&text, &span).and_then(|value| self.polynomial(value, tokens)),
            Value::List(_) => Err(several(tokens)),
            _ => Err(InputError::at(&span, "a number or a polynomial is needed here")),
        }
    }
}

pub struct Parser<'a, 's, 't> {
    pub scope: &'a mut Scope<'s>,
    pub rest: &'t [Token],
    /// The token that was taken last.
    last: Option<&'t Token>,
}

impl<'t> Parser<'_, '_, 't> {
    pub fn skip(&mut self, count: usize) {
        (self.last, self.rest) = (Some(&self.rest[count - 1]), &self.rest[count..]);
    }

    pub fn takes(&mut self, signs: &[char]) -> Option<&'t Token> {
        let token = self.rest.first().filter(|token| token.is_any(signs))?;
        self.skip(1);
        Some(token)
    }

    /// Takes one of these brackets, and gives what is inside.
    pub fn takes_group(&mut self, brackets: &str) -> Option<&'t [Token]> {
        let (inside, _) = self.rest.first().filter(|token| token.opens(brackets)).and(group(self.rest))?;
        self.skip(inside.len() + 2);
        Some(inside)
    }

    /// From the start of `earlier` to the last token taken.
    pub fn since(&self, earlier: &'t [Token]) -> &'t [Token] {
        &earlier[..earlier.len() - self.rest.len()]
    }

    pub fn is_touching(&self) -> bool {
        self.last.zip(self.rest.first()).is_some_and(|(last, next)| last.touches(next))
    }

    fn sum(&mut self) -> Parsed {
        let (start, mut sum) = (self.rest, None);
        loop {
            let before = self.rest;
            let term = self.product()?;
            if let (Value::Polynomial(term), 0) = (&term, self.scope.statement.depth) {
                let span = extent(self.since(&before[usize::from(before[0].is('+'))..]));
                self.scope.statement.summands.push((term.clone(), span));
            }
            let total = match sum {
                None => term,
                Some(sum) => self.scope.add(sum, term, self.since(start))?,
            };
            if !self.rest.first().is_some_and(|token| token.is_any(&['+', '-'])) {
                return Ok(total);
            }
            sum = Some(total);
        }
    }

    fn product(&mut self) -> Parsed {
        let start = self.rest;
        let mut product = self.signed()?;
        loop {
            let sign = self.takes(&['*', '/', FLOOR]);
            if sign.is_none()
                && !self.rest.first().is_some_and(|t| t.is_name() || t.opens("([{") || t.kind == Kind::Fraction)
            {
                return Ok(product);
            }
            let rounds = matches!(self.scope.source.dialect, Dialect::Python | Dialect::Macaulay2 | Dialect::Magma);
            if let Some(sign) = sign.filter(|sign| sign.is(FLOOR) && rounds) {
                return Err(InputError::at(&sign.span, "in this system “//” is no exact division; write /"));
            }
            let before = self.rest;
            product = match (sign.filter(|sign| !sign.is('*')), product) {
                (Some(_), ring @ (Value::Field | Value::Ring(_))) => self.quotient(&ring, start)?,
                (Some(_), product) => {
                    let divisor = self.signed()?;
                    let inverse = self.scope.reciprocal(divisor, self.since(before))?;
                    self.scope.multiply(product, inverse, self.since(start))?
                }
                (None, product) => {
                    let factor = self.signed()?;
                    self.scope.multiply(product, factor, self.since(start))?
                }
            };
        }
    }

    /// Signs, and then a power.
    pub fn signed(&mut self) -> Parsed {
        let (first, mut is_negative) = (self.rest, false);
        while let Some(sign) = self.takes(&['+', '-']) {
            is_negative ^= sign.is('-');
        }
        let start = self.rest;
        let atom = self.atom()?;
        let mut value = self.postfix(atom, start)?;
        if let Some(sign) = self.takes(&['^', FLAT_POWER]) {
            if sign.is(FLAT_POWER) {
                self.scope
                    .statement
                    .trace
                    .note("a number straight after a variable or a bracket was read as an exponent");
            }
            let exponent = self.nested(Self::signed)?;
            value = self.scope.power(value, exponent, self.since(start))?;
        }
        match value {
            _ if !is_negative => Ok(value),
            Value::Polynomial(polynomial) => Ok(Value::Polynomial(polynomial.neg())),
            _ => self.scope.multiply(Value::Polynomial(Sparse::constant(Rational::NEG_ONE)), value, self.since(first)),
        }
    }

    pub fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        let span = self.last.map_or(0..0, |token| token.span.clone());
        self.scope.nested(&span, |_| Ok(()))?;
        self.scope.statement.depth += 1;
        let value = parse(self);
        self.scope.statement.depth -= 1;
        value
    }

    pub fn atom(&mut self) -> Parsed {
        let start = self.rest;
        let Some(token) = start.first() else {
            let span = self.last.map_or(0..0, |token| token.span.clone());
            return Err(InputError::at(&span, "a number or a variable is missing after this"));
        };
        if let Some(inside) = self.takes_group("([{<") {
            let whole = self.since(start);
            return self.scope.nested(&token.span, |scope| scope.bracketed(inside, whole));
        }
        self.skip(1);
        match &token.kind {
            Kind::Number(value) => Ok(Value::Polynomial(Sparse::constant(value.clone()))),
            Kind::Text(text) => Ok(Value::Text(text.clone())),
            Kind::Symbol(name) => self.scope.symbol(name, &token.span),
            Kind::Name(name) => self.word(name, start),
            Kind::Fraction => {
                let numerator = self.nested(Self::atom)?;
                let before = self.rest;
                let denominator = self.nested(Self::atom)?;
                let inverse = self.scope.reciprocal(denominator, self.since(before))?;
                self.scope.multiply(numerator, inverse, self.since(start))
            }
            // PARI/GP quotes a variable like this.
            Kind::Sign('\'') if self.rest.first().is_some_and(Token::is_name) => {
                self.skip(1);
                self.scope.symbols(&start[1..2], None)
            }
            _ => Err(unexpected(token)),
        }
    }

    /// A name that is bound, a call, or a word that is not understood.
    fn word(&mut self, name: &str, start: &'t [Token]) -> Parsed {
        let span = &start[0].span;
        if self.scope.style.algebraic && name.eq_ignore_ascii_case("sqrt") && self.scope.get(name).is_none() {
            return self.radicand(start);
        }
        let is_receiver = matches!(self.rest, [dot, method, ..] if dot.is('.') && method.is_name());
        let short =
            [("S", Builtin::Same), ("V", Builtin::Zeros)].into_iter().find(|(own, _)| *own == name && !is_receiver);
        match builtin(name).or(short.map(|(_, function)| function)) {
            None if is_receiver && self.scope.is_undeclared_space(&start[0], &[]) => {
                self.scope.surroundings(&start[..1], span).map(|()| Value::Field)
            }
            Some(function) if self.scope.get(name).is_none() => {
                self.nested(|parser| parser.call(&function, name, None, start))
            }
            _ => self.scope.look_up(name, false, span).map_err(|error| {
                let is_call = self.is_touching() && self.rest[0].opens("([") && self.scope.get(name).is_none();
                if is_call && !super::vocabulary::is_irrational(name) { unknown_function(name, span) } else { error }
            }),
        }
    }
}

pub fn unknown_function(name: &str, span: &Span) -> InputError {
    let name = crate::text::read::lex::shown(name);
    InputError::at(
        span,
        format!("the function “{name}” is not understood; a polynomial with rational coefficients is needed"),
    )
}

/// Why a token cannot come here.
pub fn unexpected(token: &Token) -> InputError {
    let message = match &token.kind {
        Kind::Refused(cause) => cause.clone(),
        Kind::Number(_) => "an operator is missing before this number; write +, * or ^".into(),
        Kind::Sign('≔') => "“:=” is not expected here".into(),
        Kind::Sign(sign) if sign.is_ascii_punctuation() => format!("“{sign}” is not expected here"),
        Kind::Sign(_) => "this sign has no meaning in a polynomial".into(),
        Kind::Close(sign) => format!("“{sign}” is not expected here"),
        _ => "this is not expected here".into(),
    };
    InputError::at(&token.span, message)
}

/// Why a list cannot stand for one polynomial.
pub fn several(tokens: &[Token]) -> InputError {
    let Some(n) = tokens.iter().position(|token| token.is(',')) else {
        return InputError::at(&extent(tokens), "this is a list; give one polynomial");
    };
    let (Some(before), Some(after)) = (n.checked_sub(1).map(|n| &tokens[n]), tokens.get(n + 1)) else {
        return unexpected(&tokens[n]);
    };
    let (Kind::Number(whole), Kind::Number(part), true) = (&before.kind, &after.kind, tokens[n].touches(after)) else {
        return InputError::at(&tokens[n].span, "a comma is not expected here; give one polynomial");
    };
    let part = format!("{:0>1$}", part.to_string(), after.span.len().min(50));
    let message = if before.span.len() + part.len() > 40 {
        "a decimal comma is not understood; write a point".into()
    } else if part.len() == 3 && !whole.is_zero() {
        format!("a comma in a number is ambiguous; write {whole}.{part} for a decimal, or else {whole}{part}")
    } else {
        format!("a decimal comma is not understood; write {whole}.{part}")
    };
    InputError::at(&(before.span.start..after.span.end.max(before.span.end)), message)
}
