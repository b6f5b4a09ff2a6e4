//! Polynomials in brackets over Q(i), like `[01][23] - 2[02]^2`, `br[0, 1]`, `p01`, `p_{0,10}` or `x_(0,1)`.
//!
//! A letter in front of a bracket is its name only in the notations above, or when all brackets have that one name and
//! it cannot be a factor. Any other letter is refused, as a coefficient must be a number.

use super::lex::{ASSIGN, Kind, Source, Token, extent, group};
use super::script::{Goal, Script, Style};
use super::{Read, Span};
use crate::algebra::Rational;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::groebner::MAX_VARIABLES;
use crate::chow::brackets::{Bracket, Brackets, negated_if};
use crate::error::InputError;

/// A positive factor, times a real and an imaginary part that are integral.
pub type Gaussian = (Rational, [Brackets; 2]);

/// One bracket in the text.
struct Written {
    /// `None` in the notations that always mean a bracket. Otherwise its name.
    letter: Option<String>,
    indices: Vec<usize>,
    span: Span,
}

/// Without a separator each digit is an index. In Octad's own code, the letters a to f go on from 9.
fn indices(text: &str) -> Option<Vec<usize>> {
    let words: Vec<&str> = text.split([',', ' ', '\n']).filter(|word| !word.is_empty()).collect();
    match words[..] {
        [] => None,
        [digits] if !text.contains(',') => digits.chars().map(|digit| digit.to_digit(10).map(|n| n as usize)).collect(),
        _ => words
            .iter()
            .map(|word| word.bytes().all(|b| b.is_ascii_digit()).then(|| word.parse().unwrap_or(usize::MAX)))
            .collect(),
    }
}

/// The brackets that a name like `p01p23` or `p_01` is made of.
fn in_name(name: &str, span: &Span) -> Option<Vec<Written>> {
    let letter = name.chars().next().filter(|c| c.is_ascii_alphabetic() && !"iI".contains(*c))?;
    let own = (letter != 'p').then(|| letter.to_string());
    let hexadecimal =
        || name[1..].chars().map(|digit| digit.to_digit(16).map(|n| n as usize)).collect::<Option<Vec<_>>>();
    let parts: Vec<Vec<usize>> =
        match name[1..].split(letter).map(|digits| indices(digits.trim_start_matches('_'))).collect() {
            Some(parts) => parts,
            None => vec![
                hexadecimal()
                    .filter(|all| "bp".contains(letter) && all.first().is_some_and(|&n| n < 10) && all.is_sorted())?,
            ],
        };
    Some(parts.into_iter().map(|indices| Written { letter: own.clone(), indices, span: span.clone() }).collect())
}

/// The brackets that start here, and how many tokens they take.
fn brackets(source: &Source, tokens: &[Token]) -> Option<(Vec<Written>, usize)> {
    let name = tokens[0].name();
    let start =
        usize::from(name.is_some()) + usize::from(name.is_some() && tokens.get(1).is_some_and(|under| under.is('_')));
    let inside = tokens.get(start).filter(|open| open.opens("([{") && (start == 0 || tokens[start - 1].touches(open)));
    let inside = inside
        .and_then(|_| group(&tokens[start..tokens.len().min(start + 2 * MAX_VARIABLES + 8)]))
        .map(|(inside, _)| inside);
    let written = inside.and_then(|inside| {
        let length = start + inside.len() + 2;
        // Subscripts have only one place in the text for their braces.
        let text = super::lex::characters::text_of(&super::lex::characters::normalise(&source.text(inside)).ok()?);
        let (text, is_square) = (text.trim_start_matches("_{").trim_end_matches('}'), tokens[start].opens("["));
        let letter = match (name, start) {
            (None, _) if is_square => None,
            (Some("br" | "bracket"), _) | (Some("p"), 2) => None,
            (Some("x"), 2) if tokens[start].opens("(") => None,
            (Some(name @ ("p" | "P")), _) => Some(name.to_owned()).filter(|_| name == "P" || !text.contains(',')),
            (Some(name), _)
                if !["i", "I", "pi", "sqrt"].contains(&name)
                    && (start == 2 || ["x", "b"].contains(&name) && text.contains(',')) =>
            {
                Some(name.to_owned())
            }
            _ => return None,
        };
        Some((vec![Written { letter, indices: indices(text)?, span: extent(&tokens[..length]) }], length))
    });
    written.or_else(|| Some((in_name(name?, &tokens[0].span)?, 1)))
}

/// The text with a symbol like `[ab]` for each bracket, and a note on their name.
pub fn with_symbols(mut source: Source) -> Result<Read<Source>, InputError> {
    let tokens = &source.tokens;
    let is_head = |pair: &&[Token]| {
        pair[1].is_any(&['=', ASSIGN]) && !pair[0].name().is_some_and(|name| name.starts_with(['p', 'b', 'x']))
    };
    let heads: std::collections::BTreeSet<&str> =
        tokens.windows(2).filter(is_head).filter_map(|pair| pair[0].name()).collect();
    let (mut out, mut all, mut n) = (Vec::new(), Vec::<Written>::new(), 0);
    while n < tokens.len() {
        let is_free = tokens[n].name().is_none_or(|name| !heads.contains(name));
        let Some((found, length)) = is_free.then(|| brackets(&source, &tokens[n..])).flatten() else {
            out.push(tokens[n].clone());
            n += 1;
            continue;
        };
        for written in found {
            let Written { letter, indices, span } = &written;
            let cause = match all.first() {
                _ if indices.iter().any(|&index| index >= MAX_VARIABLES) => {
                    format!("indices go from 0 to {}", MAX_VARIABLES - 1)
                }
                Some(first) if first.indices.len() != indices.len() => {
                    format!("this bracket has {} indices, and the first has {}", indices.len(), first.indices.len())
                }
                Some(first) if first.letter != *letter => {
                    let letter =
                        letter.as_ref().or(first.letter.as_ref()).map_or(String::new(), |name| super::lex::shown(name));
                    format!(
                        "“{letter}” may be a coefficient or a name, as not all brackets have it; a coefficient must be a number"
                    )
                }
                _ => String::new(),
            };
            if !cause.is_empty() {
                return Err(InputError::at(span, cause));
            }
            let letters: String = indices.iter().map(|&n| char::from(b'a' + n as u8)).collect();
            out.push(Token { kind: Kind::Symbol(format!("[{letters}]")), span: span.clone() });
            all.push(written);
        }
        n += length;
    }
    let note = all
        .first()
        .and_then(|first| first.letter.as_deref())
        .map(super::lex::shown)
        .map(|letter| format!("{letter} was read as the name of the brackets"));
    source.tokens = out;
    Ok((source, note.into_iter().collect()))
}

pub const STYLE: Style = Style {
    imaginary: true,
    prefers_indices: true,
    long_names: false,
    algebraic: false,
    has_generator: false,
    parameters: false,
};

pub fn read_brackets(text: &str) -> Result<Read<Gaussian>, InputError> {
    let (source, mut notes) = with_symbols(Source::new(text)?)?;
    let mut found = Script::run(&source, Goal::Brackets, STYLE, &[], false).found()?.over_rationals()?;
    let Some([(polynomial, _)]) =
        found.value.entries(&found.span()).and_then(|entries| <[_; 1]>::try_from(entries).ok())
    else {
        return Err(super::script::several(&found.tokens));
    };
    let mut brackets = Vec::new();
    for (v, (name, span)) in found.variables.iter().enumerate() {
        let letters = name.strip_prefix('[').and_then(|name| name.strip_suffix(']'));
        if letters.is_none() && name != "i" && found.mentioned.contains(&v) {
            let cause = format!("“{name}” is no bracket and no number; write a bracket like [01] or [0, 10]");
            return Err(InputError::at(span, cause));
        }
        brackets.push(letters.map(|letters| Bracket::signed(letters.bytes().map(|b| usize::from(b - b'a')))));
    }
    let (scale, integers) = primitive_integers(&polynomial.terms().map(|(_, c)| c.clone()).collect::<Vec<_>>());
    let mut parts: [Brackets; 2] = Default::default();
    for ((exponents, _), c) in polynomial.terms().zip(integers) {
        let powers = || brackets.iter().zip(exponents);
        let turns: usize = powers().filter(|(bracket, _)| bracket.is_none()).map(|(_, n)| n).sum();
        let factors = powers().filter_map(|(bracket, &n)| Some(std::iter::repeat_n((*bracket)?, n))).flatten();
        if let Some((tableau, signs)) = factors.collect::<Option<(Vec<Bracket>, Vec<bool>)>>() {
            parts[turns % 2].add(tableau, negated_if(signs.into_iter().fold(turns % 4 > 1, |a, b| a ^ b), c));
        }
    }
    notes.append(&mut found.notes);
    Ok(((scale, parts), notes))
}
