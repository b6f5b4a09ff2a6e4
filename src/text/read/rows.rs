//! The rows and entries of a matrix or of a list of points, in the notation of most systems.

use super::characters::{Placed, normalise, starts_with};
use super::tokens::{Kind, Token, extent, group, scan, split};
use crate::error::InputError;

/// Rows end with their brackets, or at `;`, LaTeX's `\\` or a line's end. Entries end at `,`, `:`, `&` or a space.
pub fn rows(text: &str) -> Result<Vec<Vec<Vec<Token>>>, InputError> {
    let tokens = scan(&with_separators(normalise(text)?))?;
    let mut inner = without_name(&tokens);
    while let Some((inside, [])) = group(inner) {
        inner = inside;
    }
    let rows = bracketed(inner).unwrap_or_else(|| split(inner, ';'));
    rows.into_iter().filter(|row| !row.is_empty()).map(entries).collect()
}

fn with_separators(mut characters: Vec<Placed>) -> Vec<Placed> {
    for n in 0..characters.len() {
        if starts_with(&characters[n..], "\\\\") {
            (characters[n].character, characters[n + 1].character) = (';', ' ');
        }
    }
    let end = characters.iter().rposition(|c| !matches!(c.character, ' ' | '\n' | ';')).unwrap_or(0);
    let (has_semicolons, mut depth) = (characters[..end].iter().any(|c| c.character == ';'), 0);
    for Placed { character, .. } in &mut characters {
        match *character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            '&' => *character = ',',
            '\n' if depth == 0 && !has_semicolons => *character = ';',
            _ => {}
        }
    }
    characters
}

/// Drops the likes of `M =` and `matrix`, and a final stop.
fn without_name(mut tokens: &[Token]) -> &[Token] {
    let is_mark = |token: &Token| matches!(token.kind, Kind::Sign(';' | '.' | ','));
    if let Some(n) = tokens.iter().take(6).position(|token| token.is('=') || token.is('≔')) {
        tokens = &tokens[n + 1..];
    }
    tokens = &tokens[tokens.iter().take_while(|token| is_mark(token)).count()..];
    tokens = &tokens[..tokens.iter().rposition(|token| !is_mark(token)).map_or(0, |n| n + 1)];
    match tokens {
        [Token { kind: Kind::Name(word), .. }, rest @ ..] if word.to_lowercase().starts_with("mat") => rest,
        _ => tokens,
    }
}

/// The insides of brackets, when there is nothing else but separators and each holds several entries.
fn bracketed(mut tokens: &[Token]) -> Option<Vec<&[Token]>> {
    let mut rows = Vec::new();
    while !tokens.is_empty() {
        let (inside, rest) = group(tokens)?;
        entries(inside).ok().filter(|entries| entries.len() > 3)?;
        rows.push(inside);
        tokens = &rest[rest.iter().take_while(|token| token.is(',') || token.is(';')).count()..];
    }
    Some(rows)
}

fn entries(mut row: &[Token]) -> Result<Vec<Vec<Token>>, InputError> {
    if let [rest @ .., Token { kind: Kind::Sign(','), .. }] = row {
        row = rest;
    }
    if let Some((inside, [])) = group(row) {
        row = inside;
    }
    let parts = [',', ':'].into_iter().map(|separator| split(row, separator)).find(|parts| parts.len() > 1);
    let is_spaced_sum = |part: &&[Token]| matches!(part.last(), Some(Token { kind: Kind::Sign(_), .. }));
    let parts = parts.unwrap_or_else(|| {
        let words: Vec<&[Token]> = row.chunk_by(Token::touches).collect();
        if words.iter().any(is_spaced_sum) { vec![row] } else { words }
    });
    if parts.iter().any(|part| part.is_empty()) {
        return Err(InputError::at(&extent(row), "an entry is missing in this row"));
    }
    Ok(parts.into_iter().map(<[Token]>::to_vec).collect())
}
