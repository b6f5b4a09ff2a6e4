//! From characters to numbers, letters and signs.

use super::Span;
use super::budget::MAX_NESTING;
use super::characters::{Placed, THIN_SPACE, span_of, starts_with, text_of};
use super::latex::{self, Command};
use super::literal;
use crate::algebra::Rational;
use crate::error::InputError;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(Rational),
    /// A run of letters, until `names` cuts it into variables.
    Name(String),
    /// A function that `expression` knows.
    Function(Function),
    /// LaTeX's `\frac`.
    Fraction,
    Open(char),
    Close(char),
    /// One of `+ - * / ^ = , : ; . _ $`, or `≔` for an assignment, or `→` for a mapping.
    Sign(char),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    /// Its value is its first argument that is no bare name, as in `Curve(P, f)` and `Poly(f, x, y)`.
    Wrapper,
    Quotient,
    Power,
    Equation,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

impl Token {
    pub fn is(&self, sign: char) -> bool {
        self.kind == Kind::Sign(sign)
    }

    pub fn is_name(&self) -> bool {
        matches!(self.kind, Kind::Name(_))
    }

    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Number(_))
    }

    pub fn touches(&self, next: &Self) -> bool {
        self.span.end == next.span.start
    }
}

pub fn extent(tokens: &[Token]) -> Span {
    tokens.first().zip(tokens.last()).map_or(0..0, |(first, last)| first.span.start..last.span.end.max(first.span.end))
}

/// The tokens, with their brackets in balance.
pub fn scan(mut text: &[Placed]) -> Result<Vec<Token>, InputError> {
    let mut tokens: Vec<Token> = Vec::new();
    while !text.is_empty() {
        let (kind, length) = next(text, &tokens)?;
        tokens.extend(kind.map(|kind| Token { kind, span: span_of(&text[..length]) }));
        text = &text[length..];
    }
    check_brackets(&tokens)?;
    Ok(tokens)
}

/// The token at the start of `text`, if it means anything, and its length.
fn next(text: &[Placed], earlier: &[Token]) -> Result<(Option<Kind>, usize), InputError> {
    const PAIRS: [(&str, char); 6] = [("**", '^'), ("//", '/'), ("==", '='), (":=", '≔'), ("->", '→'), ("{,}", ',')];
    let first = text[0].character;
    // In `P.1` the full stop is no decimal point.
    let follows_name = earlier.last().is_some_and(|t| (t.is_name() || t.is('$')) && t.span.end == text[0].place);
    if literal::starts_number(text) && !(first == '.' && follows_name) {
        // In `\frac12` each digit is an argument.
        let is_argument = match earlier {
            [.., Token { kind: Kind::Fraction, .. }] => true,
            [.., Token { kind: Kind::Fraction, .. }, last] => last.is_number(),
            _ => false,
        };
        let (value, length) = literal::number(if is_argument && first != '.' { &text[..1] } else { text })?;
        return Ok((Some(Kind::Number(value)), length));
    }
    if let Some((pair, sign)) = PAIRS.iter().find(|(pair, _)| starts_with(text, pair)) {
        return Ok((Some(Kind::Sign(*sign)), pair.len()));
    }
    match first {
        '\\' => command(text),
        '$' if starts_with(text, "$.") && literal::starts_number(&text[1..]) => Ok((Some(Kind::Sign('$')), 1)),
        ' ' | '\n' | THIN_SPACE | '$' | '&' | '~' | '"' => Ok((None, 1)),
        '√' | '∛' => Ok((Some(Kind::Name("sqrt".into())), 1)),
        _ if first.is_alphabetic() => {
            let length = text.iter().take_while(|c| c.character.is_alphabetic()).count();
            Ok((Some(Kind::Name(text_of(&text[..length]))), length))
        }
        _ => match symbol(first) {
            Some(kind) => Ok((Some(kind), 1)),
            None => {
                let shown = if first.is_control() { first.escape_unicode().to_string() } else { first.to_string() };
                Err(InputError::at(
                    &span_of(&text[..1]),
                    format!("the character “{shown}” has no meaning in a polynomial"),
                ))
            }
        },
    }
}

fn symbol(c: char) -> Option<Kind> {
    match c {
        '(' | '[' | '{' => Some(Kind::Open(c)),
        ')' | ']' | '}' => Some(Kind::Close(c)),
        _ if c.is_alphabetic() => Some(Kind::Name(c.into())),
        _ => "+-*/^=,:;._≔→".contains(c).then_some(Kind::Sign(c)),
    }
}

fn command(text: &[Placed]) -> Result<(Option<Kind>, usize), InputError> {
    let letters = text[1..].iter().take_while(|c| c.character.is_ascii_alphabetic()).count();
    let length = (1 + letters.max(1)).min(text.len());
    let (name, rest) = (text_of(&text[1..length]), &text[length..]);
    let argument = || rest.iter().position(|c| c.character == '}').map_or(0, |close| close + 1);
    match latex::command(&name) {
        Some(Command::Ignored) => Ok((None, length)),
        Some(Command::IgnoredWithArgument) => Ok((None, length + if starts_with(rest, "{") { argument() } else { 0 })),
        Some(Command::Delimiter) => Ok((None, length + usize::from(starts_with(rest, ".")))),
        Some(Command::Fraction) => Ok((Some(Kind::Fraction), length)),
        Some(Command::Symbol(c)) => Ok((symbol(c), length)),
        Some(Command::Word) => Ok((Some(Kind::Name(name)), length)),
        None => {
            let shown: String = name.chars().filter(|c| !c.is_control()).take(30).collect();
            Err(InputError::at(
                &span_of(&text[..length]),
                format!("the LaTeX command \\{shown} has no meaning in a polynomial"),
            ))
        }
    }
}

fn check_brackets(tokens: &[Token]) -> Result<(), InputError> {
    let unclosed = |(open, span): (char, &Span)| InputError::at(span, format!("the bracket “{open}” is not closed"));
    let mut stack = Vec::new();
    for Token { kind, span } in tokens {
        match *kind {
            Kind::Open(_) if stack.len() == MAX_NESTING => {
                return Err(InputError::at(
                    span,
                    format!("brackets are nested more than {MAX_NESTING} deep, which is the limit"),
                ));
            }
            Kind::Open(open) => stack.push((open, span)),
            Kind::Close(close) => match stack.pop() {
                Some((open, _)) if matches!((open, close), ('(', ')') | ('[', ']') | ('{', '}')) => {}
                Some(open) => return Err(unclosed(open)),
                None => return Err(InputError::at(span, format!("the bracket “{close}” closes nothing"))),
            },
            _ => {}
        }
    }
    stack.pop().map_or(Ok(()), |open| Err(unclosed(open)))
}

/// The parts between the `separator`s that are outside all brackets.
pub fn split(tokens: &[Token], separator: char) -> Vec<&[Token]> {
    let mut depth = 0;
    let is_separator = |token: &Token| {
        depth += i32::from(matches!(token.kind, Kind::Open(_))) - i32::from(matches!(token.kind, Kind::Close(_)));
        depth == 0 && token.is(separator)
    };
    tokens.split(is_separator).collect()
}

/// What is inside the bracket that starts `tokens`, and what follows it.
pub fn group(tokens: &[Token]) -> Option<(&[Token], &[Token])> {
    let mut depth = 0;
    let end = tokens.iter().position(|token| {
        depth += i32::from(matches!(token.kind, Kind::Open(_))) - i32::from(matches!(token.kind, Kind::Close(_)));
        depth <= 0
    })?;
    (end > 0).then(|| (&tokens[1..end], &tokens[end + 1..]))
}
