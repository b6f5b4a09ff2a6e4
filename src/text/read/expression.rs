//! Arithmetic on tokens.
//!
//! Writing two factors side by side binds like `*` and `/`, from the left, so `1/2x` is x/2.
//! Powers bind from the right, and more tightly than a sign.

use super::Span;
use super::budget::{Budget, MAX_NESTING};
use super::tokens::{Function, Kind, Token, extent, group, split};
use crate::algebra::Rational;
use crate::algebra::sparse::Sparse;
use crate::error::InputError;

const MAX_VARIABLES: usize = 128;

/// An expanded polynomial, with the places that its parts came from.
#[derive(Default)]
pub struct Expanded {
    pub polynomial: Sparse,
    /// Each variable, and where it first occurs.
    pub variables: Vec<(String, Span)>,
    /// The terms as they were written, outside all brackets.
    pub summands: Vec<(Sparse, Span)>,
    pub span: Span,
}

/// The left side minus the right side, if there is one.
pub fn equation(tokens: &[Token], notes: &mut Vec<String>) -> Result<Expanded, InputError> {
    let mut parser = Parser::default();
    let span = extent(tokens);
    let polynomial = match split(tokens, '=').as_slice() {
        [only] => parser.whole(only, &span)?,
        [left, right] => {
            let (left, right) = (parser.whole(left, &span)?, parser.whole(right, &span)?);
            if right != Sparse::default() {
                notes.push("the right side was subtracted from the left".into());
            }
            parser.budget.add(left, &right.neg(), &span)?
        }
        [first, second, ..] => {
            return Err(InputError::at(&tokens[first.len() + second.len() + 1].span, "there is more than one “=”"));
        }
        [] => unreachable!("splitting gives at least one part"),
    };
    Ok(Expanded { polynomial, span, ..parser.expanded })
}

/// The values of expressions without variables.
pub fn constants(entries: &[&[Token]], span: &Span) -> Result<Vec<Rational>, InputError> {
    let mut parser = Parser::default();
    entries.iter().map(|entry| Ok(parser.whole(entry, span)?.as_constant().unwrap_or_default())).collect()
}

/// Polynomials in shared variables, each with its place. The last part has those variables, and as its polynomial
/// the sum of the terms that occur.
pub fn several(entries: &[Vec<Token>]) -> Result<(Vec<(Sparse, Span)>, Expanded), InputError> {
    let (mut parser, mut polynomial) = (Parser::default(), Sparse::default());
    let read = entries.iter().map(|entry| Ok((parser.whole(entry, &extent(entry))?, extent(entry))));
    let all: Vec<(Sparse, Span)> = read.collect::<Result<_, InputError>>()?;
    all.iter()
        .flat_map(|(entry, _)| entry.terms())
        .for_each(|(term, _)| polynomial.add_term(term.clone(), Rational::ONE));
    Ok((all, Expanded { polynomial, ..parser.expanded }))
}

#[derive(Default)]
struct Parser<'a> {
    rest: &'a [Token],
    /// The token that was taken last.
    last: Option<&'a Token>,
    depth: usize,
    budget: Budget,
    expanded: Expanded,
}

type Parsed = Result<Sparse, InputError>;

impl<'a> Parser<'a> {
    /// The value of all of `tokens`, which lie `within` a larger piece.
    fn whole(&mut self, tokens: &'a [Token], within: &Span) -> Parsed {
        if tokens.is_empty() {
            return Err(InputError::at(within, "a number or a polynomial is missing here"));
        }
        let outer = (std::mem::replace(&mut self.rest, tokens), self.last.take());
        let value = self.sum()?;
        if let Some(token) = self.rest.first() {
            return Err(self.unexpected(token));
        }
        (self.rest, self.last) = outer;
        Ok(value)
    }

    fn skip(&mut self, count: usize) {
        (self.last, self.rest) = (Some(&self.rest[count - 1]), &self.rest[count..]);
    }

    fn takes(&mut self, sign: char) -> bool {
        let found = self.rest.first().is_some_and(|token| token.is(sign));
        if found {
            self.skip(1);
        }
        found
    }

    /// From the start of `earlier` to the last token taken.
    fn since(&self, earlier: &[Token]) -> Span {
        extent(&earlier[..earlier.len() - self.rest.len()])
    }

    fn sum(&mut self) -> Parsed {
        let (start, mut sum) = (self.rest, Sparse::default());
        loop {
            let before = self.rest;
            let term = self.product()?;
            sum = self.budget.add(sum, &term, &self.since(start))?;
            if self.depth == 0 {
                self.expanded.summands.push((term, self.since(&before[usize::from(before[0].is('+'))..])));
            }
            if !self.rest.first().is_some_and(|token| token.is('+') || token.is('-')) {
                return Ok(sum);
            }
        }
    }

    fn product(&mut self) -> Parsed {
        let start = self.rest;
        let mut product = self.signed()?;
        loop {
            let factor = match self.rest.first().map(|token| &token.kind) {
                Some(Kind::Sign(sign @ ('*' | '/'))) => {
                    self.skip(1);
                    let before = self.rest;
                    let factor = self.signed()?;
                    if *sign == '/' { reciprocal(&factor, &self.since(before))? } else { factor }
                }
                Some(Kind::Name(_) | Kind::Function(_) | Kind::Fraction | Kind::Open(_)) => self.signed()?,
                _ => return Ok(product),
            };
            product = self.budget.mul(&product, &factor, &self.since(start))?;
        }
    }

    /// Signs, and then a power.
    fn signed(&mut self) -> Parsed {
        let mut is_negative = false;
        while self.takes('+') || self.takes('-') {
            is_negative ^= self.last.is_some_and(|token| token.is('-'));
        }
        let start = self.rest;
        let mut value = self.atom()?;
        if self.takes('^') {
            let exponent = self.nested(Self::signed)?;
            value = self.power(&value, &exponent, &self.since(start))?;
        }
        Ok(if is_negative { value.neg() } else { value })
    }

    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        if let Some(token) = self.last.filter(|_| self.depth > MAX_NESTING) {
            return Err(InputError::at(
                &token.span,
                format!("this is nested more than {MAX_NESTING} deep, which is the limit"),
            ));
        }
        self.depth += 1;
        let value = parse(self);
        self.depth -= 1;
        value
    }

    fn power(&mut self, base: &Sparse, exponent: &Sparse, span: &Span) -> Parsed {
        match exponent.as_constant() {
            Some(n) if n.is_int() && n < Rational::ZERO => {
                self.budget.power(&reciprocal(base, span)?, &-n.numerator(), span)
            }
            Some(n) if n.is_int() => self.budget.power(base, n.numerator(), span),
            Some(_) if base.degree() == 0 => {
                Err(InputError::at(span, "the coefficients must be rational, so an exponent must be a whole number"))
            }
            _ => Err(InputError::at(span, "an exponent must be a whole number")),
        }
    }

    fn atom(&mut self) -> Parsed {
        let start = self.rest;
        let Some(token) = start.first() else {
            let span = self.last.map_or(0..0, |token| token.span.clone());
            return Err(InputError::at(&span, "a number or a variable is missing after this"));
        };
        if let Some((inside, _)) = group(start) {
            self.skip(inside.len() + 2);
            let span = self.since(start);
            return self.nested(|parser| parser.whole(inside, &span));
        }
        if matches!(token.kind, Kind::Sign(_) | Kind::Close(_)) {
            return Err(self.unexpected(token));
        }
        self.skip(1);
        match &token.kind {
            Kind::Number(value) => Ok(Sparse::constant(value.clone())),
            Kind::Name(name) => self.variable(name, &token.span),
            Kind::Function(function) => self.nested(|parser| parser.call(*function, start)),
            _ => {
                let numerator = self.nested(Self::atom)?;
                let before = self.rest;
                let denominator = self.nested(Self::atom)?;
                self.budget.mul(&numerator, &reciprocal(&denominator, &self.since(before))?, &self.since(start))
            }
        }
    }

    fn variable(&mut self, name: &str, span: &Span) -> Parsed {
        let variables = &mut self.expanded.variables;
        let index = variables.iter().position(|(known, _)| known == name).unwrap_or(variables.len());
        if index == MAX_VARIABLES {
            return Err(InputError::at(span, format!("there are more than {MAX_VARIABLES} variables")));
        }
        if index == variables.len() {
            variables.push((name.into(), span.clone()));
        }
        Ok(Sparse::variable(index))
    }

    fn call(&mut self, function: Function, start: &[Token]) -> Parsed {
        let (inside, _) = group(self.rest).expect("a function is a word before a bracket");
        self.skip(inside.len() + 2);
        let (span, arguments) = (self.since(start), split(inside, ','));
        if function == Function::Wrapper {
            // The others may name the space or the variables, or set options.
            let is_value = |argument: &&&[Token]| {
                let is_word = argument.iter().enumerate().all(|(n, t)| t.is_name() || (n > 0 && t.is_number()));
                !is_word && split(argument, '=').len() == 1
            };
            let values: Vec<_> = arguments.iter().filter(is_value).collect();
            return match (arguments.as_slice(), values.as_slice()) {
                ([only], _) | (_, &[only]) => self.whole(only, &span),
                _ => Err(InputError::at(&span, "give one polynomial here")),
            };
        }
        let (a, b) = match arguments.as_slice() {
            [only] if function == Function::Quotient => return self.whole(only, &span),
            [a, b] => (self.whole(a, &span)?, self.whole(b, &span)?),
            _ => return Err(InputError::at(&span, "this function takes two arguments")),
        };
        match function {
            Function::Quotient => self.budget.mul(&a, &reciprocal(&b, &span)?, &span),
            Function::Power => self.power(&a, &b, &span),
            _ => self.budget.add(a, &b.neg(), &span),
        }
    }

    /// Why the next token cannot come here.
    fn unexpected(&self, token: &Token) -> InputError {
        if let (Some(before @ Token { kind: Kind::Number(whole), .. }), [comma, after, ..]) = (self.last, self.rest)
            && let Kind::Number(part) = &after.kind
            && comma.is(',')
            && comma.touches(after)
        {
            let part = format!("{:0>1$}", part.to_string(), after.span.len());
            let message = if before.span.len() + part.len() > 40 {
                "a decimal comma is not understood; write a point".into()
            } else if part.len() == 3 && !whole.is_zero() {
                format!("a comma in a number is ambiguous; write {whole}.{part} for a decimal, or else {whole}{part}")
            } else {
                format!("a decimal comma is not understood; write {whole}.{part}")
            };
            return InputError::at(&(before.span.start..after.span.end), message);
        }
        let message = match token.kind {
            Kind::Number(_) => "an operator is missing before this number; write +, * or ^".into(),
            Kind::Sign(',') => "a comma is not expected here; give one polynomial".into(),
            Kind::Sign('≔') => "“:=” is not expected here".into(),
            Kind::Sign(sign) | Kind::Close(sign) => format!("“{sign}” is not expected here"),
            _ => "this is not expected here".into(),
        };
        InputError::at(&token.span, message)
    }
}

fn reciprocal(divisor: &Sparse, span: &Span) -> Parsed {
    match divisor.as_constant() {
        Some(value) if value.is_zero() => Err(InputError::at(span, "division by zero")),
        Some(value) => Ok(Sparse::constant(Rational::ONE / value)),
        None => Err(InputError::at(span, "division by a variable does not give a polynomial")),
    }
}
