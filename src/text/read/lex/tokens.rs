//! Numbers, names and signs, and the structure that brackets give them.

use super::characters::Placed;
use crate::algebra::Rational;
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::budget::MAX_NESTING;

/// `:=`.
pub const ASSIGN: char = '≔';
/// `==`.
pub const EQUATION: char = '≡';
/// `//`, which gives a fraction in Julia, and rounds in Python.
pub const FLOOR: char = '⫽';
/// Mathematica's `/.`.
pub const REPLACE: char = '⇐';
/// LaTeX's `\\`.
pub const ROW_END: char = '⏎';
/// The `^` that `x3` lacks.
pub const FLAT_POWER: char = 'ˆ';

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(Rational),
    /// Letters, digits and underscores, from a letter on.
    Name(String),
    /// A letter or an indexed one, once names are resolved. It is a variable unless something defines it.
    Symbol(String),
    /// What stands between quotes.
    Text(Vec<Placed>),
    /// LaTeX's `\frac`.
    Fraction,
    Open(char),
    Close(char),
    /// Any other character, or one of the constants above. `→` is `->` or `=>`, and `…` is `..`.
    Sign(char),
    /// The start of a line.
    Break(Margin),
    /// Something that cannot be read, with the cause.
    Refused(String),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Margin {
    pub prompt: Prompt,
    pub indent: usize,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

impl Token {
    pub fn is(&self, sign: char) -> bool {
        matches!(self.kind, Kind::Sign(own) if own == sign)
    }

    pub fn is_any(&self, signs: &[char]) -> bool {
        matches!(self.kind, Kind::Sign(own) if signs.contains(&own))
    }

    pub fn opens(&self, brackets: &str) -> bool {
        matches!(self.kind, Kind::Open(own) if brackets.contains(own))
    }

    pub fn name(&self) -> Option<&str> {
        if let Kind::Name(name) | Kind::Symbol(name) = &self.kind { Some(name) } else { None }
    }

    pub fn is_name(&self) -> bool {
        self.name().is_some()
    }

    /// Whether it is one of these words, which spaces separate.
    pub fn is_word(&self, words: &str) -> bool {
        self.name().is_some_and(|name| words.split(' ').any(|word| word == name))
    }

    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Number(_))
    }

    /// Its value, if it could be an index or a size.
    pub fn count(&self) -> Option<usize> {
        let Kind::Number(value) = &self.kind else { return None };
        u16::try_from(value.numerator()).ok().filter(|_| value.is_int()).map(usize::from)
    }

    pub fn is_break(&self) -> bool {
        matches!(self.kind, Kind::Break(_))
    }

    pub fn touches(&self, next: &Self) -> bool {
        self.span.end >= next.span.start
    }

    pub fn depth_change(&self) -> isize {
        isize::from(matches!(self.kind, Kind::Open(_))) - isize::from(matches!(self.kind, Kind::Close(_)))
    }
}

pub fn extent(tokens: &[Token]) -> Span {
    tokens.first().zip(tokens.last()).map_or(0..0, |(first, last)| first.span.start..last.span.end.max(first.span.end))
}

pub fn check_brackets(tokens: &[Token]) -> Result<(), InputError> {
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
                Some((open, _)) if matches!((open, close), ('(', ')') | ('[', ']') | ('{', '}') | ('<', '>')) => {}
                Some(open) => return Err(unclosed(open)),
                None => return Err(InputError::at(span, format!("the bracket “{close}” closes nothing"))),
            },
            _ => {}
        }
    }
    stack.pop().map_or(Ok(()), |open| Err(unclosed(open)))
}

/// The tokens that are outside all brackets, with their places. A bracket itself is inside.
pub fn outside(tokens: &[Token]) -> impl Iterator<Item = (usize, &Token)> {
    let mut depth = 0;
    tokens.iter().enumerate().filter(move |(_, token)| {
        depth += token.depth_change();
        depth == 0 && token.depth_change() == 0
    })
}

/// The place of the first of these signs that is outside all brackets.
pub fn find(tokens: &[Token], signs: &[char]) -> Option<usize> {
    outside(tokens).find(|(_, token)| token.is_any(signs)).map(|(n, _)| n)
}

/// The parts between the `separator`s that are outside all brackets.
pub fn split(tokens: &[Token], separator: char) -> Vec<&[Token]> {
    let mut depth = 0;
    let is_separator = |token: &Token| {
        depth += token.depth_change();
        depth == 0 && token.is(separator)
    };
    tokens.split(is_separator).collect()
}

/// What is inside the bracket that starts `tokens`, and what follows it. Past the limit on nesting there is none, so
/// that peeling off one bracket after another cannot take quadratic time.
pub fn group(tokens: &[Token]) -> Option<(&[Token], &[Token])> {
    let mut depth = 0;
    let end = tokens.iter().position(|token| {
        depth += token.depth_change();
        !(1..=MAX_NESTING as isize).contains(&depth)
    })?;
    (end > 0 && depth <= 0).then(|| (&tokens[1..end], &tokens[end + 1..]))
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Prompt {
    #[default]
    None,
    Input,
    /// The input goes on.
    More,
    Output,
    /// Macaulay2's line with the type of a result.
    Type,
}
