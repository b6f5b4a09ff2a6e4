//! From runs of letters and digits to variables, indices and exponents.

use super::tokens::{Function, Kind, Token};
use crate::algebra::Rational;
use crate::error::InputError;

const IRRATIONAL: [&str; 8] = ["sqrt", "cbrt", "surd", "root", "rootof", "pi", "π", "im"];
const TRANSCENDENTAL: [&str; 9] = ["sin", "cos", "tan", "exp", "log", "ln", "abs", "sinh", "cosh"];

pub fn function(word: &str) -> Option<Function> {
    Some(match word {
        "Curve" | "curve" | "Poly" | "ideal" | "expand" | "Expand" | "sympify" | "QQ" | "ZZ" | "Integer" | "S" => {
            Function::Wrapper
        }
        "Rational" | "Fraction" => Function::Quotient,
        "pow" | "Power" => Function::Power,
        "Eq" | "Equal" => Function::Equation,
        _ => return None,
    })
}

/// Leaves one token for each variable, named like `x` or `x_1`.
pub fn resolve(tokens: &[Token], notes: &mut Vec<String>) -> Result<Vec<Token>, InputError> {
    resolve_as(tokens, meaning_of_digits(tokens), notes)
}

/// In an ideal, `x1*y2` has indices too, since nobody writes the exponent 1.
pub fn resolve_in_ideal(tokens: &[Token], notes: &mut Vec<String>) -> Result<Vec<Token>, InputError> {
    let has_one =
        |pair: &[Token]| pair[0].is_name() && pair[0].touches(&pair[1]) && pair[1].kind == Kind::Number(Rational::ONE);
    resolve_as(tokens, if tokens.windows(2).any(has_one) { Digits::Index } else { meaning_of_digits(tokens) }, notes)
}

fn resolve_as(tokens: &[Token], digits: Digits, notes: &mut Vec<String>) -> Result<Vec<Token>, InputError> {
    let has_powers = tokens.iter().any(|token| token.is('^'));
    let (mut out, mut rest, mut was_flat) = (Vec::new(), tokens, false);
    while let [token, tail @ ..] = rest {
        rest = tail;
        match &token.kind {
            Kind::Name(word) => {
                let is_call = matches!(tail.first(), Some(Token { kind: Kind::Open('(' | '['), .. }));
                if let Some(function) = function(word).filter(|_| is_call) {
                    out.push(Token { kind: Kind::Function(function), span: token.span.clone() });
                    continue;
                }
                check_word(word, token)?;
                let start = token.span.start;
                out.extend(
                    word.chars().zip(start..).map(|(c, n)| Token { kind: Kind::Name(c.into()), span: n..n + 1 }),
                );
            }
            Kind::Sign('$') => out.push(Token { kind: Kind::Name("$".into()), span: token.span.clone() }),
            Kind::Close(')') => out.push(token.clone()),
            _ => {
                out.push(token.clone());
                continue;
            }
        }
        let last = out.last_mut().expect("just pushed");
        // An index may also follow the exponent, as in x^3_1.
        let power = if last.is_name() { power_before_index(rest) } else { 0 };
        if let (Kind::Name(name), Some((index, length))) = (&last.kind, index(last, &rest[power..], digits)) {
            *last = Token {
                kind: Kind::Name(format!("{name}_{index}")),
                span: last.span.start..rest[power + length - 1].span.end,
            };
            out.extend_from_slice(&rest[..power]);
            rest = &rest[power + length..];
        } else if let Some(number) =
            rest.first().filter(|t| t.is_number() && (!has_powers || (last.is_name() && last.touches(t))))
        {
            out.push(Token { kind: Kind::Sign('^'), span: number.span.clone() });
            was_flat = true;
        }
    }
    if was_flat {
        notes.push("a number straight after a variable or a bracket was read as an exponent".into());
    }
    Ok(out)
}

pub fn check_word(word: &str, token: &Token) -> Result<(), InputError> {
    let lower = word.to_lowercase();
    let is_imaginary = word.contains(['i', 'I']) && word.chars().all(|c| "iIxyzXYZ".contains(c));
    if is_imaginary || IRRATIONAL.contains(&lower.as_str()) || lower.ends_with("sqrt") || word.contains('π') {
        let shown: String = if is_imaginary { "i".into() } else { word.chars().take(20).collect() };
        return Err(InputError::at(
            &token.span,
            format!("the coefficients must be rational, so “{shown}” cannot be used"),
        ));
    }
    if TRANSCENDENTAL.contains(&lower.as_str()) {
        let message = format!("“{word}” cannot be used: the input must be a polynomial with rational coefficients");
        return Err(InputError::at(&token.span, message));
    }
    Ok(())
}

#[derive(Clone, Copy, PartialEq)]
enum Digits {
    Index,
    Exponent,
}

/// Whether `x3` is a variable, or a power as Singular and PDF readers write it. It is a variable if
/// any such name has a power or the digit 0, or if one letter serves for everything.
fn meaning_of_digits(tokens: &[Token]) -> Digits {
    let suffixed = |n: &usize| tokens.get(n + 1).is_some_and(|next| next.is_number() && tokens[*n].touches(next));
    let names = || (0..tokens.len()).filter(|&n| tokens[n].is_name());
    let is_plainly_index =
        |n: usize| tokens[n + 1].kind == Kind::Number(Rational::ZERO) || tokens.get(n + 2).is_some_and(|t| t.is('^'));
    let first = names().next().unwrap_or(0);
    let one_letter = names().all(|n| suffixed(&n) && tokens[n].kind == tokens[first].kind && tokens[n].span.len() == 1);
    if one_letter || names().filter(suffixed).any(is_plainly_index) { Digits::Index } else { Digits::Exponent }
}

fn power_before_index(tokens: &[Token]) -> usize {
    let kinds: Vec<&Kind> = tokens.iter().take(5).map(|token| &token.kind).collect();
    match kinds.as_slice() {
        [Kind::Sign('^'), Kind::Number(_), Kind::Sign('_'), ..] => 2,
        [Kind::Sign('^'), Kind::Open('{'), Kind::Number(_), Kind::Close(_), Kind::Sign('_')] => 4,
        _ => 0,
    }
}

/// The index that follows a name, in any system's notation, and how many tokens it takes.
fn index(name: &Token, tokens: &[Token], digits: Digits) -> Option<(u16, usize)> {
    let kinds: Vec<&Kind> = tokens.iter().take(5).map(|token| &token.kind).collect();
    let (value, length) = match kinds.as_slice() {
        [Kind::Number(n), ..] if digits == Digits::Index && name.touches(&tokens[0]) => (n, 1),
        [Kind::Sign('_' | '.'), Kind::Number(n), ..] => (n, 2),
        [Kind::Open('(' | '['), Kind::Number(n), Kind::Close(_), ..] if name.touches(&tokens[0]) => (n, 3),
        [Kind::Sign('_'), Kind::Open(_), Kind::Number(n), Kind::Close(_), ..] => (n, 4),
        [Kind::Open('['), Kind::Open('['), Kind::Number(n), Kind::Close(_), Kind::Close(_)] => (n, 5),
        _ => return None,
    };
    Some((u16::try_from(value.numerator()).ok().filter(|_| value.is_int())?, length))
}
