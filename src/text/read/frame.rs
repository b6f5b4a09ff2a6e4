//! What surrounds the polynomial: its name, the punctuation of a sentence, or a list's brackets.

use super::Span;
use super::tokens::{Kind, Token, extent, group, split};
use crate::error::InputError;

pub enum Content<'a> {
    List(Vec<&'a [Token]>, Span),
    Equation(&'a [Token]),
}

/// Drops the likes of `f :=`, `poly f =`, `f(x,y,z) =`, `C:`, `823543:` and `(x,y,z) ->`, and a final stop.
pub fn without_label(mut tokens: &[Token]) -> &[Token] {
    while let [rest @ .., Token { kind: Kind::Sign(';' | '.' | ',' | ':'), .. }] = tokens {
        tokens = rest;
    }
    // Labels come at most three deep, as in `C : f = lambda x, y, z:`.
    for _ in 0..3 {
        let Some(n) = tokens.iter().position(|t| matches!(t.kind, Kind::Sign('=' | '≔' | ':' | '→'))) else {
            break;
        };
        let (head, body) = (&tokens[..n], &tokens[n + 1..]);
        if !(is_heading(head) && (!tokens[n].is('=') || names_the_body(head, body))) {
            break;
        }
        tokens = body;
    }
    tokens
}

/// Whether there is no arithmetic here, apart from the sign of a lone number.
fn is_heading(head: &[Token]) -> bool {
    let is_arithmetic = |t: &Token| matches!(t.kind, Kind::Sign('+' | '-' | '*' | '/' | '^') | Kind::Fraction);
    let unsigned = if head.len() == 2 && head[0].is('-') && head[1].is_number() { &head[1..] } else { head };
    let depth = |kind: fn(&Kind) -> bool| head.iter().filter(|t| kind(&t.kind)).count();
    !unsigned.iter().any(is_arithmetic)
        && depth(|k| matches!(k, Kind::Open(_))) == depth(|k| matches!(k, Kind::Close(_)))
}

/// `f = x^4 + y^4 - 1` defines f, but `y = x^4`, `xy = 1` and `v = u^4` are equations.
fn names_the_body(head: &[Token], body: &[Token]) -> bool {
    let Some(Kind::Name(name)) = head.first().map(|token| &token.kind) else { return false };
    let words = body.iter().filter_map(|token| if let Kind::Name(word) = &token.kind { Some(word) } else { None });
    let mut letters: Vec<char> = words.flat_map(|word| word.chars()).collect();
    letters.sort_unstable();
    letters.dedup();
    let is_variable = |c: char| "xyzXYZ".contains(c) || letters.contains(&c);
    let is_usual = name.len() > 1 || "fFgGhHpPqQC".contains(name.as_str());
    !name.chars().all(is_variable) && (is_usual || letters.len() != 1)
}

/// Tells a list of coefficients from an equation.
pub fn content(tokens: &[Token]) -> Result<Content<'_>, InputError> {
    let mut inner = tokens;
    while let Some((inside, [])) = group(inner) {
        inner = inside;
    }
    if inner.is_empty() {
        return Err(InputError::new("there is no polynomial; try x^4 + y^4 - z^4"));
    }
    let parts = split(inner, ',');
    if !inner.iter().any(Token::is_name) {
        let entries = if parts.len() > 1 { parts } else { inner.chunk_by(Token::touches).collect() };
        if inner.iter().any(|t| t.is(',')) || inner.windows(2).any(|pair| pair.iter().all(Token::is_number)) {
            return Ok(Content::List(entries, extent(tokens)));
        }
    }
    Ok(Content::Equation(inner))
}
