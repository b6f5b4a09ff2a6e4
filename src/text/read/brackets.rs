//! Polynomials in brackets, like `[01][23] - 2[02]^2`, `br[0, 1]`, `p01`, `p_{0,10}` or `x_(0,1)`.

use super::characters::{Placed, normalise, span_of};
use super::expression::equation;
use super::tokens::{Kind, Token, scan};
use super::{Span, check_length, frame};
use crate::algebra::Rational;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::groebner::MAX_VARIABLES;
use crate::chow::brackets::{Bracket, Brackets, negated_if};
use crate::error::InputError;

/// The indices of the bracket that starts here, and its length. Without a separator each digit is an index.
fn bracket(text: &[Placed]) -> Option<(Vec<usize>, usize)> {
    let run =
        |from: usize, test: fn(char) -> bool| from + text[from..].iter().take_while(|c| test(c.character)).count();
    let start = run(run(0, |c| c.is_ascii_alphabetic()), |c| c == '_');
    let (inside, end) = match text.get(start)?.character {
        open @ ('[' | '(' | '{') if open == '[' || start > 0 => {
            let end = run(start + 1, |c| c.is_ascii_digit() || c == ',' || c == ' ');
            "])}".contains(text.get(end)?.character).then_some((start + 1..end, end + 1))?
        }
        _ => Some(run(start, |c| c.is_ascii_digit())).filter(|_| start > 0).map(|end| (start..end, end))?,
    };
    let inside: String = text[inside].iter().map(|c| c.character).collect();
    let indices: Vec<usize> = if inside.trim().contains([',', ' ']) {
        inside
            .split([',', ' '])
            .filter(|word| !word.is_empty())
            .map(|word| word.parse().unwrap_or(usize::MAX))
            .collect()
    } else {
        inside.trim().bytes().map(|digit| usize::from(digit - b'0')).collect()
    };
    (!indices.is_empty()).then_some((indices, end))
}

/// The polynomial is the positive factor times the integral one.
pub fn read_brackets(text: &str) -> Result<(Rational, Brackets), InputError> {
    check_length(text)?;
    // A bracket is blanked out for the reader of tokens, and comes back as a name.
    let (mut characters, mut found, mut n) = (normalise(text)?, Vec::<(Vec<usize>, Span)>::new(), 0);
    while n < characters.len() {
        let is_within_word =
            n > 0 && (characters[n - 1].character.is_alphabetic() || characters[n - 1].character == '\\');
        let Some((indices, length)) =
            (!is_within_word || characters[n].character == '[').then(|| bracket(&characters[n..])).flatten()
        else {
            n += 1;
            continue;
        };
        let span = span_of(&characters[n..n + length]);
        if indices.iter().any(|&index| index >= MAX_VARIABLES) {
            return Err(InputError::at(&span, format!("indices go from 0 to {}", MAX_VARIABLES - 1)));
        }
        if let Some((first, _)) = found.first().filter(|(first, _)| first.len() != indices.len()) {
            return Err(InputError::at(
                &span,
                format!("this bracket has {} indices, and the first has {}", indices.len(), first.len()),
            ));
        }
        characters[n..n + length].iter_mut().for_each(|c| c.character = ' ');
        characters[n].character = 'b';
        found.push((indices, span));
        n += length;
    }
    let mut tokens = frame::without_label(&scan(&characters)?).to_vec();
    for token in tokens.iter_mut().filter(|token| token.is_name()) {
        let place = found.binary_search_by_key(&token.span.start, |(_, span)| span.start);
        let (indices, span) = &found
            [place.map_err(|_| InputError::at(&token.span, "this is no bracket; write one like [01] or [0, 10]"))?];
        *token = Token {
            kind: Kind::Name(indices.iter().map(|&n| char::from(b'a' + n as u8)).collect()),
            span: span.clone(),
        };
    }
    if tokens.is_empty() {
        return Err(InputError::new("there is no polynomial; try [03][12]"));
    }
    let expanded = equation(&tokens, &mut Vec::new())?;
    let brackets: Vec<_> = expanded
        .variables
        .iter()
        .map(|(name, _)| Bracket::signed(name.bytes().map(|b| usize::from(b - b'a'))))
        .collect();
    let (scale, integers) =
        primitive_integers(&expanded.polynomial.terms().map(|(_, c)| c.clone()).collect::<Vec<_>>());
    let mut polynomial = Brackets::default();
    for ((exponents, _), c) in expanded.polynomial.terms().zip(integers) {
        let factors = brackets.iter().zip(exponents).flat_map(|(bracket, &n)| std::iter::repeat_n(*bracket, n));
        if let Some((tableau, signs)) = factors.collect::<Option<(Vec<Bracket>, Vec<bool>)>>() {
            polynomial.add(tableau, negated_if(signs.into_iter().fold(false, |a, b| a ^ b), c));
        }
    }
    Ok((scale, polynomial))
}
